// Results made by hand for the figures of the newer analyses. No number here is a measurement.
import { globalFit, lineShapeFit, saved, widthContour } from '../samples.js';

const analysis = { valid: true, problems: [], warnings: [] };

export const indirect = {
  kind: 'indirect',
  ...analysis,
  fit: globalFit,
  determinations: globalFit.rows.map((row, i) =>
    i === 5
      ? { ...row, indirect: null, deltaChi2: null, truePull: null, note: 'the others do not determine it' }
      : {
          ...row,
          indirect: { value: row.prediction - 0.25 * row.pull * row.error, error: row.error / 2 },
          deltaChi2: 1.25 * row.pull ** 2,
          truePull: Math.sqrt(1.25) * row.pull,
        },
  ),
};

function bound(parameter, mode, value, error) {
  const interval = (n) => (error ? [value - n * error, value + n * error] : [null, null]);
  const intervals = [
    { confidence: 0.68, interval: interval(1) },
    { confidence: 0.95, interval: interval(1.96) },
  ];
  return { parameter, unit: 'TeV⁻²', mode, value, chi2: 13.95, intervals };
}

export const coefficientBounds = {
  kind: 'bounds',
  ...analysis,
  fit: globalFit,
  bounds: [
    ...[bound('phiWB', 'together', 0.02, 0.03), bound('phiWB', 'alone', -0.002, 0.003)],
    ...[bound('phil3_11', 'together', -0.004, 0.002), bound('phil3_11', 'alone', -0.003, 0.001)],
    ...[bound('phid', 'together', -0.6, 0.3), bound('phid', 'alone', -0.12, 0.1)],
    ...[bound('ll_1221', 'together', null, null), bound('ll_1221', 'alone', 0.01, 0.01)],
  ],
  limits: [],
};

export function contactLimits(plus, minus) {
  const limit = (name, value) => ({ name, unit: 'TeV', description: 'a scale', mode: 'alone', value });
  const bounds = [bound('epsilon', 'alone', 1 / plus ** 2 - 1 / minus ** 2, 0.5 / plus ** 2)];
  return { ...coefficientBounds, bounds, limits: [limit('Lambda_plus', plus), limit('Lambda_minus', minus)] };
}

/** The sample line shape as another experiment would have found it: other data, and MZ higher by `shift`. */
export function experiment(shift, error = 0.003) {
  const { MZ } = lineShapeFit.parameters;
  const rows = lineShapeFit.rows.map((row) => ({ ...row, value: row.value * (1 + 10 * shift) }));
  const parameters = { ...lineShapeFit.parameters, MZ: { ...MZ, value: MZ.value + shift, error } };
  return saved({ ...lineShapeFit, parameters, rows, sources: {} });
}

/** The sample contour under other names, moved by `shift` along its first axis. */
export function renamedContour(names, shift = 0) {
  const { GammaZ, sigma0_had } = lineShapeFit.parameters;
  const parameters = {
    [names[0]]: { ...GammaZ, value: GammaZ.value + shift, unit: '' },
    [names[1]]: { ...sigma0_had, unit: '' },
  };
  const contours = widthContour.contours.map((level) => ({
    ...level,
    points: level.points.map(([x, y]) => [x + shift, y]),
  }));
  return {
    ...widthContour,
    parameters: names,
    contours,
    fit: { ...globalFit, parameters, constraints: {}, correlation: {} },
  };
}
