import { expect, test } from 'vitest';
import { contour } from '../../../src/fit/analyses/contour.js';
import { encloses, signedArea } from '../../../src/fit/analyses/regions/geometry.js';
import { normalStream } from '../../../src/math/random.js';
import { loadFit } from '../../../src/node/load-fit.js';
import { chi2Of, closed, type Given } from './closed-forms.js';

const partsOf = ({ points, parts = [{ points, holes: [] }] }) => parts;
const holds = (level, point) =>
  partsOf(level).some(({ points, holes }) => encloses(points, point) && !holes.some((hole) => encloses(hole, point)));

// Each has a least χ² of 0. The numbers are parts and holes at 68% and at 95%.
test.each<[string, Given[], number[][]]>([
  [
    'two islands that merge',
    [
      ['square', 1, 0.5],
      ['b', 0, 1],
    ],
    [
      [2, 0],
      [1, 0],
    ],
  ],
  [
    'four islands',
    [
      ['product', 1, 0.1],
      ['radius', Math.hypot(2, 0.5), 0.05],
    ],
    [
      [4, 0],
      [4, 0],
    ],
  ],
  [
    'an island that is no mirror image',
    [
      ['waves', 0, 0.3],
      ['sum', 1, 1],
    ],
    [
      [2, 0],
      [2, 0],
    ],
  ],
  [
    'a banana',
    [
      ['bend', 0, 0.2],
      ['a', 0, 1],
    ],
    [
      [1, 0],
      [1, 0],
    ],
  ],
  [
    'a ring',
    [
      ['radius', 2, 0.1],
      ['a', 1.2, 2],
      ['b', 1.6, 2],
    ],
    [
      [1, 0],
      [1, 1],
    ],
  ],
  [
    'a thin ring',
    [
      ['radius', 2, 0.004],
      ['a', 2, 2],
      ['b', 0, 2],
    ],
    [
      [1, 0],
      [1, 1],
    ],
  ],
])('%s: the curves hold the points that χ² allows, and no others', async (_, rows, shapes) => {
  const { valid, contours, warnings } = await contour(closed(['a', 'b'], rows), { params: ['a', 'b'] });
  expect(valid).toBe(true);
  expect(contours.map((level) => [partsOf(level).length, partsOf(level).flatMap(({ holes }) => holes).length])).toEqual(
    shapes,
  );
  expect(warnings.some((warning) => /several parts/.test(warning))).toBe(shapes[0][0] > 1);
  expect(warnings.join()).not.toMatch(/incomplete/);
  const normal = normalStream(1, 0);
  const samples = Array.from({ length: 20_000 }, () => [2.5 * normal(), 2.5 * normal()]);
  for (const level of contours) {
    const riseAt = ([a, b]) => Math.sqrt(chi2Of(rows, { a, b })) - Math.sqrt(level.deltaChi2);
    for (const point of partsOf(level).flatMap(({ points, holes }) => [points, ...holes].flat())) {
      expect(Math.abs(riseAt(point))).toBeLessThan(1e-3);
    }
    const telling = samples.filter((point, k) => Math.abs(riseAt(point)) > 0.05 && (riseAt(point) < 2 || k < 300));
    expect(telling.filter((point) => riseAt(point) < 0).length).toBeGreaterThan(5);
    expect(telling.slice(0, 1500).filter((point) => holds(level, point) !== riseAt(point) < 0)).toEqual([]);
  }
});

test('a banana has the area of the ellipse that it is a shear of, also with a third parameter fitted', async () => {
  const problem = closed(
    ['c'],
    [
      ['bend', 0, 0.2],
      ['a', 0, 1],
      ['total', 1, 0.1],
    ],
  );
  const { contours } = await contour(problem, { params: ['a', 'b'], levels: [99, 39.3] });
  expect(contours.map(({ confidence }) => confidence)).toEqual([0.393, 0.99]);
  expect(contours.map(({ deltaChi2 }) => deltaChi2)).toEqual([expect.closeTo(1, 2), expect.closeTo(9.21, 2)]);
  for (const { deltaChi2, points } of contours)
    expect(signedArea(points) / (Math.PI * 0.2 * deltaChi2)).toBeCloseTo(1, 1.7);
});

test('it can be aborted', async () => {
  const controller = new AbortController();
  const progress = (done, total) => done === total && controller.abort('stop');
  const problem = closed(
    ['a', 'b'],
    [
      ['bend', 0, 0.2],
      ['a', 0, 1],
    ],
  );
  await expect(contour(problem, { params: ['a', 'b'], progress, signal: controller.signal })).rejects.toBe('stop');
});

test('the mirror images of the couplings are parts of the region', async () => {
  const { data } = closed(
    [],
    [
      ['AFB0_l', 0.005, 0.003],
      ['Gamma_e', 0.0839, 0.0002],
    ],
  );
  const problem = {
    data,
    model: 'couplings',
    options: { universality: true },
    free: [],
    limits: { gA_e: [-1, -0.3] as const },
  };
  const { contours, warnings } = await contour(problem, { params: ['gA_e', 'gV_e'] });
  // χ² is even in gV_e, and has risen by (0.005/0.003)² = 2.8 at 0.
  expect(contours.map((level) => [-0.02, 0, 0.02].map((gV) => holds(level, [-0.502, gV])))).toEqual([
    [true, false, true],
    [true, true, true],
  ]);
  expect(warnings).toContainEqual(expect.stringMatching(/several parts: 2 at 68%\./));
});

test('a limit cuts a ring open', async () => {
  const problem = closed(
    ['a', 'b'],
    [
      ['radius', 2, 0.1],
      ['a', 1.2, 2],
      ['b', 1.6, 2],
    ],
    { limits: { a: [-1, 9] } },
  );
  const { contours, warnings } = await contour(problem, { params: ['a', 'b'], levels: [95] });
  expect(contours[0].parts).toBeUndefined();
  expect(
    [
      [0, 2],
      [0, -2],
      [0, 0],
      [-2, 0],
    ].map((point) => holds(contours[0], point)),
  ).toEqual([true, true, false, false]);
  expect(warnings).toContainEqual(expect.stringMatching(/cut off by the limits/));
});

test('the contour of two derived quantities is that of their measurements', async () => {
  const rows: Given[] = [
    ['growth', 2, 0.3],
    ['sum', 1, 0.1],
    ['total', 5, 0.1],
  ];
  const problem = closed(['a', 'b', 'c'], rows, { derive: { twice: '2 * sum' } });
  const { contours } = await contour(problem, { params: ['growth', 'twice'], points: 12 });
  for (const { deltaChi2, points } of contours) {
    const rises = points.map(([growth, twice]) => ((growth - 2) / 0.3) ** 2 + ((twice - 2) / 0.2) ** 2);
    expect(rises).toEqual(new Array(12).fill(expect.closeTo(deltaChi2, 2)));
  }
});

test("the Standard Model's point has three neutrinos, and a pseudo-observable keeps its unit", async () => {
  const problem = await loadFit(['lep-lineshape'], {
    model: 'lep5',
    free: ['MZ', 'GammaZ', 'sigma0_had', 'R_l', 'AFB0_l'],
  });
  const { standardModel, fit } = await contour(problem, {
    params: ['N_nu', 'Gamma_mu'],
    points: 4,
    standardModel: true,
  });
  expect(standardModel).toEqual([expect.closeTo(3, 3), expect.closeTo(0.084, 3)]);
  expect(fit.derived.Gamma_mu).toMatchObject({ unit: 'GeV', error: expect.closeTo(8.6e-5, 5) });
});

test.each([
  [{ params: ['a', 'growth'] }, /move only together/],
  [{ params: ['a', 'grwth'] }, /growth/],
  [{ params: ['a', 'b'], levels: [0.68] }, /level 0.68 is out of range. Give per cent/],
  [{ params: ['a', 'b'], levels: [100] }, /out of range/],
])('refused: %j', async (options, message) => {
  await expect(
    contour(
      closed(
        ['a', 'b'],
        [
          ['a', 1, 1],
          ['b', 1, 1],
        ],
      ),
      options as never,
    ),
  ).rejects.toThrow(message);
});
