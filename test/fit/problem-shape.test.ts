import { expect, test } from 'vitest';
import { parseMeasurements } from '../../src/data/measurements.js';
import { contour } from '../../src/fit/analyses/contour.js';
import { fit } from '../../src/fit/analyses/fit.js';
import { forecast } from '../../src/fit/analyses/forecast/forecast.js';
import { scan } from '../../src/fit/analyses/scan.js';
import { toys } from '../../src/fit/analyses/toys.js';
import { loadFit } from '../../src/node/load-fit.js';
import { refusal } from '../data/helpers.js';
import { measured, problemOf } from './formulas.js';

const problem = problemOf(['MZ'], [measured('MZ', 91.2, 0.1)]);

test.each([
  [/"flag". Did you mean "flags"/, fit, [{ ...problem, flag: { ISPP: 0 } }]],
  [/"data" must be a list of datasets/, fit, [{ ...problem, data: ['d.csv'] }]],
  [/"free" must be a list/, scan, [{ ...problem, free: 'MZ' }, { param: 'MZ' }]],
  [/"profil". Did you mean "profile"/, fit, [problem, { profil: true }]],
  [/unknown option of a scan "step"/, scan, [problem, { param: 'MZ', step: 1 }]],
  [/needs "param"/, scan, [problem, {}]],
  [/needs "params"/, contour, [problem, {}]],
  [/needs a problem/, fit, []],
  [/needs "param"/, scan, [problem]],
  [/needs "params"/, contour, [problem]],
  [/needs "sqrts"/, forecast, []],
  [/unknown option of toys "n"/, toys, [problem, { n: 3 }]],
  [/unknown option of reading "channel"/, parseMeasurements, ['', { channel: 'mu' }]],
  [/takes a list of files/, loadFit, ['opal-sigma-mu']],
  [/"fre". Did you mean "free"/, loadFit, [['opal-sigma-mu'], { fre: ['MZ'] }]],
])('a slip in plain JavaScript is refused: %s', async (message, call, args) => {
  expect(await refusal(Reflect.apply(call, undefined, args))).toMatch(message);
});
