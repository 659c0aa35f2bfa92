import fc from 'fast-check';
import { expect, test } from 'vitest';
import { horizontalRuler } from '../../../src/report/figures/drawing/canvas.js';
import { textWidth, wrap } from '../../../src/report/figures/drawing/lettering.js';
import { sampledCurve } from '../../../src/report/figures/drawing/marks.js';
import { shiftFigures } from '../../../src/report/figures/index.js';
import { renderFigures } from '../../../src/report/files.js';
import { overlayFigures } from '../../../src/report/overlay/files.js';
import { campaign, globalFit, higgsScan, lineShapeFit, massToys, saved, widthContour } from '../samples.js';
import { coefficientBounds, contactLimits, indirect } from './samples.js';
import { parse, textBoxes, textsOf } from './svg.js';

const LONG =
  'FOT2=5,ISPP=2,IPFC=5,IPSC=0,IPTO=3,theory=modern,model=s-matrix WWWWWWWWWWWWWWWWWWWWWWWWWWWWWW exclude=opal:1993*';
const longCampaign = { ...campaign, jobs: campaign.jobs.map((job, i) => (i === 1 ? { ...job, label: LONG } : job)) };

test('the numbers of an axis never touch, however many digits they need', () => {
  const property = fc.property(
    fc.double({ min: -200, max: 200, noNaN: true }),
    fc.double({ min: -6, max: 2, noNaN: true }),
    fc.integer({ min: 150, max: 600 }),
    (centre, power, width) => {
      const { numbers } = horizontalRuler({ domain: [centre - 10 ** power, centre + 10 ** power] }, width);
      expect(numbers.length).toBeGreaterThanOrEqual(width < 300 ? 1 : 2);
      for (const [i, next] of numbers.slice(1).entries()) {
        expect(next.at - next.width / 2 - (numbers[i].at + numbers[i].width / 2)).toBeGreaterThan(10);
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test('wrapped text loses nothing, and every line fits', () => {
  const property = fc.property(
    fc.string({ maxLength: 200, size: 'max' }),
    fc.integer({ min: 30, max: 300 }),
    (label, width) => {
      const lines = wrap([label], width, 14);
      expect(lines.flat().join('')).toBe(label);
      for (const line of lines) expect(textWidth(line, 14)).toBeLessThanOrEqual(width + 1e-9);
    },
  );
  fc.assert(property, { seed: 5, numRuns: 100 });
});

test("a campaign's long label is drawn whole", () => {
  const [{ svg, narrowSvg }] = shiftFigures(longCampaign);
  for (const each of [svg, narrowSvg]) expect(textsOf(each).join('')).toContain(LONG);
});

test('in every figure, no text leaves the page or meets another, and a phone gets 380 pixels of legible type', async () => {
  const results = [
    lineShapeFit,
    globalFit,
    higgsScan,
    widthContour,
    massToys,
    indirect,
    coefficientBounds,
    contactLimits(9, 12),
  ].map(saved);
  const figures = [
    ...(await Promise.all(results.map((result) => renderFigures(result)))).flat(),
    ...(await overlayFigures(results.map((result, i) => ({ label: `${i} ${LONG}`, result })))),
    ...shiftFigures(longCampaign),
  ];
  for (const { name, svg, narrowSvg } of figures) {
    expect(parse(narrowSvg).getAttribute('width'), name).toBe('380');
    for (const node of parse(narrowSvg).querySelectorAll('text'))
      expect(Number(node.getAttribute('font-size'))).toBeGreaterThanOrEqual(12);
    for (const each of [svg, narrowSvg]) {
      const width = Number(parse(each).getAttribute('width'));
      const boxes = textBoxes(each).filter(({ isPlain, text }) => isPlain && text);
      const meets = (a) =>
        boxes.some((b) => a !== b && Math.abs(a.y - b.y) < 10 && a.left < b.right && b.left < a.right);
      expect(
        boxes.filter((box) => box.left < 0 || box.right > width || meets(box)),
        name,
      ).toEqual([]);
      expect(each).not.toMatch(/NaN|Infinity|undefined/);
    }
  }
});

test('viewers are told to keep the spaces beside symbols', async () => {
  const [{ svg }] = await renderFigures(saved(widthContour));
  expect(parse(svg).getAttribute('xml:space')).toBe('preserve');
  expect(textsOf(svg)).toContain('σ0had against ΓZ');
});

test('a curve rounds a peak that lies between its samples', () => {
  const samples = [-50, -30, -10, 10, 40, 60].map((x) => [x, 400 - x * x] as const);
  const path = sampledCurve(samples, { colour: '#000' })({ x: (x) => x, y: (y) => y });
  const [, first, , second, , end] = path
    .split('C')[3]
    .match(/-?[\d.]+/g)
    .map(Number);
  expect((300 + 3 * first + 3 * second + end) / 8).toBeCloseTo(400, 1);
});
