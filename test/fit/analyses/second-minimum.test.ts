import { expect, test } from 'vitest';
import { bounds } from '../../../src/fit/analyses/bounds.js';
import { contour } from '../../../src/fit/analyses/contour.js';
import { scan } from '../../../src/fit/analyses/scan.js';
import { closed } from './closed-forms.js';

// The minima are at (a, b) = (1, 2) and (4, −1). The fit meets both: one from its start, and one from the defaults.
const problem = closed(
  ['a', 'b'],
  [
    ['waves', 0, 0.3],
    ['sum', 3, 0.1],
    ['a', 1, 4],
  ],
  { set: { a: 5 } },
);

test.each([
  ['a scan', () => scan(problem, { param: 'a', at: [1, 4] }), /second minimum: a = 4 is allowed too/],
  ['a scan that misses it', () => scan(problem, { param: 'a', at: [1, 2] }), /^Another minimum fits/],
  ['a contour', () => contour(problem, { params: ['a', 'b'], points: 8 }), /several parts/],
  ['bounds', () => bounds(problem), /^a, b: a second minimum at 3\.99\d, -0\.99\d+ is allowed too/],
])('a second minimum gives one warning in %s', async (_, analyse, message) => {
  const { fit, warnings } = await analyse();
  expect(fit.warnings).toContainEqual(expect.stringMatching(/^Another minimum fits/));
  expect(warnings.filter((warning) => /minim/.test(warning))).toEqual([expect.stringMatching(message)]);
});
