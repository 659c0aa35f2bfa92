import { expect, test } from 'vitest';
import { scan } from '../../src/fit/analyses/scan.js';
import { loadFit } from '../../src/node/load-fit.js';
import { uncertaintyOptions } from '../../src/physics/electroweak/uncertainty.js';
import { createTheory } from '../../src/physics/theory.js';

test("the band is the envelope of separate scans under the theory's options", async () => {
  // With this flag there are 12 combinations of options, in place of 216.
  const base = { AMT4: 3 };
  const problem = await loadFit(['fits/higgs-2012.yaml'], { flags: base });
  const options = { param: 'MH', at: [60, 200] };
  const { band, points } = await scan(problem, { ...options, band: true });
  const variants = [{}, ...uncertaintyOptions(createTheory('zfitter-6.21', base))];
  const singly = await Promise.all(
    variants.map((flags) => scan({ ...problem, flags: { ...base, ...flags } }, options)),
  );
  const least = (of) => expect.closeTo(Math.min(...singly.map(of)), 1);
  const most = (of) => expect.closeTo(Math.max(...singly.map(of)), 1);
  expect(band.best[1] - band.best[0]).toBeGreaterThan(5);
  expect(band).toEqual({
    best: [least, most].map((end) => end(({ best }) => best.value)),
    interval68: [least(({ interval68 }) => interval68[0]), most(({ interval68 }) => interval68[1])],
    upperLimit95: most(({ upperLimit95 }) => upperLimit95),
  });
  for (const [k, point] of points.entries()) {
    expect(point.band).toEqual([least, most].map((end) => end((single) => single.points[k].deltaChi2)));
  }
});
