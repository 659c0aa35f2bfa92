// Each message is followed to the letter, and must then give the right numbers.
import { expect, test } from 'vitest';
import { parseMeasurements } from '../../src/data/measurements.js';
import { hepdata, optionsIn, refusal } from './helpers.js';

const YODA = (rows) => rows.map((row, i) => `BEGIN YODA_SCATTER2D /d${i}\n${row}\nEND YODA_SCATTER2D\n`).join('');
const numbers = ({ measurements: [{ point, value, error }] }) => [point.sqrts, value, error];

test.each([
  ['an unknown value header', 'E,Y,err\n89,30,3'],
  ['no known header', 'run,W,Y,dY\nA,89,30,3'],
  ['the value before the energy', 'Y,W,err\n3e-1,89,3', [89, 0.3, 3]],
  ['headers with commas', 'W, mean;Y, corrected;dY\n89;30;3'],
  ['an unknown quantity of HEPData', hepdata({ name: 'YIELD' })],
  ['two error columns', 'E,sigma_mu,stat,error\n89,30,3,4'],
  [
    'two pairs of error columns',
    hepdata({
      errors: [
        ['stat', 3],
        ['error', 4],
      ],
    }),
  ],
  ['two value columns', 'E,sigma_mu,xs_mu,err\n89,30,31,3'],
  [
    'a total that is not the sum',
    hepdata({
      errors: [
        ['stat', 3],
        ['total', 9],
      ],
    }),
  ],
  ['electron pairs', '# cos_min: -0.7\n# cos_max: 0.7\nE,sigma_ee,err,sigma_had,err\n89,30,3,1,1'],
  ['YODA', YODA(['89 0 0 30 3 3'])],
  ['several tables', '\\begin{tabular}{ccc}E & sigma_mu & err\\\\89 & 30 & 3\\end{tabular}\n'.repeat(2)],
])('the remedy for %s works', async (_, text, expected = [89, 30, 3]) => {
  const options = optionsIn(await refusal(parseMeasurements(text)));
  expect(numbers(await parseMeasurements(text, options))).toEqual(expected);
});

test("a remedy keeps the user's own choices", async () => {
  const text = 'W,Y,dY\n89,30,3';
  const options = optionsIn(await refusal(parseMeasurements(text, { columns: 'Y=sigma_mu' })));
  expect(numbers(await parseMeasurements(text, options))).toEqual([89, 30, 3]);
});

test.each([
  [
    'a guessed correlation',
    hepdata({
      errors: [
        ['stat', 3],
        ['sys,trigger', 4],
      ],
    }),
    [89, 30, 5],
  ],
  ['a doubtful error', 'E,sigma_mu,x,err\n89,30,1,3', [89, 30, 3]],
  ['a doubtful source', 'E,sigma_mu,err,x,sys\n89,30,3,1,1', [89, 30, 3]],
  ['overlapping quantities', hepdata({}, { qualifiers: { CUT: 'tight' } }), [89, 30, 3]],
])('the advice on %s works, and ends the warning', async (_, text, expected) => {
  const advice = (await parseMeasurements(text)).warnings.find((warning) => warning.includes(' --'));
  const dataset = await parseMeasurements(text, optionsIn(advice));
  expect(numbers(dataset)).toEqual(expected);
  expect(dataset.warnings ?? []).not.toContainEqual(expect.stringContaining(' --'));
});
