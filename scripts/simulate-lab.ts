/** Writes examples/lab.csv, the simulated counts of docs/tutorial.md: npx tsx scripts/simulate-lab.ts */
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { predict } from '../src/index.js';
import { normalStream } from '../src/math/random.js';

const SEED = 1;
/** √s in GeV, and the luminosity in 1/nb. */
const SCAN = [
  [88.25, 700],
  [89.25, 800],
  [90.25, 800],
  [91.25, 3000],
  [92.25, 800],
  [93.25, 800],
  [94.25, 700],
];
/** The background is a cross section after the selection, in nb. */
const SELECTIONS = [
  { channel: 'hadrons', efficiency: 0.98, background: 0.06 },
  { channel: 'mu', efficiency: 0.88, background: 0.005 },
] as const;
const LUMINOSITY_ERROR = 0.005;

/** The table's text. The counts scatter as Gaussians, which is good enough: the smallest is above 100. */
export function simulateLab(): string {
  const normal = normalStream(SEED, 0);
  const trueOverMeasured = 1 + LUMINOSITY_ERROR * normal();
  const rows = SELECTIONS.flatMap(({ channel, efficiency, background }) =>
    SCAN.map(([sqrts, luminosity]) => {
      const [sigma] = predict([{ observable: 'sigma', channel, sqrts }]).predictions;
      const others = Math.round(background * luminosity);
      const mean = sigma.value * efficiency * luminosity * trueOverMeasured + others;
      const events = Math.round(mean + Math.sqrt(mean) * normal());
      return [channel, sqrts, events, others, efficiency, luminosity, `${100 * LUMINOSITY_ERROR}%`].join();
    }),
  );
  return [
    '# source: SIMULATED by zpole from the Standard Model, with scripts/simulate-lab.ts. Not a measurement',
    'channel,sqrts [GeV],events,background,efficiency,luminosity [1/nb],luminosity_error',
    ...rows,
    '',
  ].join('\n');
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  writeFileSync(new URL('../examples/lab.csv', import.meta.url), simulateLab());
}
