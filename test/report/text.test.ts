import { expect, test } from 'vitest';
import { formatResult } from '../../src/report/formats/text.js';
import { fitAtLimit, globalFit, higgsScan, invalidFit, lineShapeFit, massToys, widthContour } from './samples.js';

const RESULTS = { lineShapeFit, globalFit, fitAtLimit, invalidFit, higgsScan, widthContour, massToys };

test.each(Object.entries(RESULTS))('%s prints as its golden file', async (name, result) => {
  await expect(formatResult(result)).toMatchFileSnapshot(`fixtures/golden/${name}.txt`);
});

test('a parameter at a limit shows its interval in place of a tiny error', () => {
  const MH = { ...fitAtLimit.parameters.MH, error: 0.00042 };
  const text = formatResult({ ...fitAtLimit, parameters: { MH } });
  expect(text).toMatch(/MH +10 +GeV +68% profile: < 33 +at its lower limit/);
});

test('a correlation just short of 1 is not rounded to it', () => {
  const correlation = { MH: { MH: 1, alphaS: -0.99996 }, alphaS: { MH: -0.99996, alphaS: 1 } };
  expect(formatResult({ ...globalFit, correlation })).toContain('-0.999960');
});

test('a scan that finds no upper end says so', () => {
  const text = formatResult({ ...higgsScan, interval68: [71.28, null], upperLimit95: null, band: undefined });
  expect(text).toMatch(/68% interval +above 71 GeV/);
  expect(text).toMatch(/one-sided +none inside the limits/);
});
