// The page in Chromium: what one move of a slider costs, for the OPAL data in lep5.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hasBrowser, launchBrowser } from '../test/support/browser.js';
import { report } from './timing.js';

const FRAMES = 120;
const MOVES = [
  ...['MZ', 'GammaZ', 'sigma0_had', 'R_l', 'AFB0_l'].map((name) => ({ name, what: 'one move of', events: ['input'] })),
  { name: 'MZ', what: 'letting go of', events: ['input', 'change'] },
];

/** In the page: drags a slider from its middle to both ends and back, one move in each frame. */
async function drag(slider: HTMLInputElement, { frames, events }: { frames: number; events: string[] }): Promise<void> {
  const [min, max] = [Number(slider.min), Number(slider.max)];
  for (let frame = 1; frame <= frames; frame++) {
    slider.valueAsNumber = (min + max + (max - min) * Math.sin((2 * Math.PI * frame) / frames)) / 2;
    for (const type of events) slider.dispatchEvent(new Event(type, { bubbles: true }));
    await new Promise(requestAnimationFrame);
  }
}

/** The CPU time of the page's thread: χ², pulls, the curve, its SVG, layout and paint. Nothing is warmed up. */
export async function benchApp(): Promise<void> {
  if (!hasBrowser) return console.log('The page is not timed: there is no Chromium on the PATH or in CHROME_BIN.');
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(pathToFileURL(resolve('dist/app.html')).href);
    await page.getByText('Fit: valid').waitFor();
    const devtools = await page.context().newCDPSession(page);
    await devtools.send('Performance.enable');
    const timed = async (task: () => Promise<unknown>): Promise<number> => {
      const now = async (): Promise<number> =>
        (await devtools.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
      const start = await now();
      await task();
      return (await now()) - start;
    };
    for (const { name, what, events } of MOVES) {
      const slider = await page.getByRole('slider', { name: new RegExp(`^${name},`) }).elementHandle();
      const time = await timed(() => slider.evaluate(drag, { frames: FRAMES, events }));
      report(`Page: ${what} the slider ${name}`, time / FRAMES, 'ms');
    }
  } finally {
    await browser.close();
  }
}
