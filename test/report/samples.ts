// Results made by hand, so that the golden files do not move with the physics. No number here is a measurement.

import { campaignTable } from '../../src/report/saved/campaign-table.js';

const round = (x) => Number(x.toPrecision(6));
const lineShape = (e) => round(30 / (1 + ((e - 91.25) / 1.4) ** 2));
const estimate = (value, error, unit = '', more = {}) => ({ value, error, unit, ...more });

function row(dataset, point, prediction, error, pull, more = {}) {
  return { dataset, point, unit: '', value: round(prediction + pull * error), error, prediction, pull, ...more };
}

const HADRONS = { observable: 'sigma', channel: 'hadrons', sprimeMin: 0.01 };
const MUONS = { observable: 'afb', channel: 'mu', cosMin: -0.95, cosMax: 0.95, acolMax: 15 };

export const lineShapeFit = {
  kind: 'fit',
  valid: true,
  status: 'converged',
  chi2: 7.6312,
  ndf: 5,
  pValue: 0.17776,
  parameters: {
    MZ: estimate(91.185234, 0.003012, 'GeV', {
      errorParts: { statistical: 0.00241, sources: { luminosity: 0.0001, energy: 0.0018 } },
    }),
    GammaZ: estimate(2.494812, 0.004104, 'GeV', {
      interval68: [2.490812, 2.499112],
      errorParts: { statistical: 0.00389, sources: { luminosity: 0.0005, energy: 0.0012 } },
    }),
    sigma0_had: estimate(41.50123, 0.0553, 'nb', {
      errorParts: { statistical: 0.031, sources: { luminosity: 0.0456, energy: 0.004 } },
    }),
  },
  derived: {
    Gamma_e: estimate(0.083912, 0.00012, 'GeV'),
    sin2eff_l: estimate(0.23251, 0.000996),
    my_ratio: estimate(-1.2345e-8, 5.6e-10),
  },
  correlation: {
    MZ: { MZ: 1, GammaZ: 0.0512, sigma0_had: -0.0001 },
    GammaZ: { MZ: 0.0512, GammaZ: 1, sigma0_had: -0.3524 },
    sigma0_had: { MZ: -0.0001, GammaZ: -0.3524, sigma0_had: 1 },
  },
  problems: [],
  warnings: ['hadrons.csv: the column "run" is not used.'],
  datasets: [
    { name: 'data/hadrons.csv', rows: 5, chi2: 5.15 },
    { name: 'data/muons.csv', rows: 3, chi2: 1.77 },
  ],
  rows: [
    ...[0.4, -1.3, 0.2, 1.7, -0.6].map((pull, i) =>
      row('data/hadrons.csv', { ...HADRONS, sqrts: 89.25 + i }, lineShape(89.25 + i), 0.5, pull, {
        unit: 'nb',
        line: i + 2,
      }),
    ),
    ...[-0.8, 0.7, 0.8].map((pull, i) =>
      row('data/muons.csv', { ...MUONS, sqrts: 89.25 + 2 * i }, 0.15 * (i - 1), 0.03, pull, { id: `point ${i + 1}` }),
    ),
  ],
  sources: { luminosity: { pull: 0.31, error: 0.97 }, energy: { pull: -0.784, error: 0.62 } },
  constraints: {},
  evaluations: 31,
};

const pseudo = (observable, prediction, error, pull, unit = '', id = observable) =>
  row('world.csv', { observable }, prediction, error, pull, { unit, id });

export const globalFit = {
  ...lineShapeFit,
  chi2: 13.95,
  ndf: 5,
  pValue: 0.01593,
  parameters: { MH: estimate(94.31, 26.2, 'GeV'), alphaS: estimate(0.11853, 0.0027) },
  derived: {},
  correlation: { MH: { MH: 1, alphaS: 0.06 }, alphaS: { MH: 0.06, alphaS: 1 } },
  warnings: [],
  datasets: [{ name: 'world.csv', rows: 6, chi2: 13.86 }],
  rows: [
    pseudo('MW', 80.377, 0.015, 0.5, 'GeV'),
    pseudo('sigma0_had', 41.478, 0.037, 1.7, 'nb'),
    pseudo('A_l', 0.1481, 0.0033, -0.5, '', 'tau polarisation'),
    pseudo('AFB0_b', 0.1038, 0.0016, -2.9),
    pseudo('sin2eff_l', 0.23139, 0.0012, 0.8),
    pseudo('dalphaHad', 0.02759, 0.00033, -1.2),
  ],
  sources: {},
  constraints: { alphaS: { prediction: 0.11853, pull: -0.3 } },
};

export const fitAtLimit = {
  ...globalFit,
  chi2: 104.1,
  pValue: 1.0004e-20,
  parameters: {
    MH: estimate(10, null, 'GeV', { atLimit: 'lower', interval68: [10, 33.21], note: 'at its lower limit' }),
    alphaS: estimate(0.11853, 0.0027),
  },
  correlation: { MH: { MH: null, alphaS: null }, alphaS: { MH: null, alphaS: 1 } },
};

export const invalidFit = {
  ...lineShapeFit,
  valid: false,
  status: 'singular',
  ndf: 0,
  pValue: null,
  parameters: { Gamma_b: estimate(0.3759123, null, 'GeV', { note: 'the data do not depend on it' }) },
  derived: {},
  correlation: { Gamma_b: { Gamma_b: null } },
  problems: ['The data do not depend on Gamma_b. Fix it, or add data that see it.'],
  sources: {},
};

const rise = (mass, best) => round((Math.log(mass / best) / 0.28) ** 2);
const analysis = { valid: true, problems: [], warnings: [] };

export const higgsScan = {
  kind: 'scan',
  ...analysis,
  parameter: 'MH',
  unit: 'GeV',
  logarithmic: true,
  points: [30, 40, 50, 65, 80, 100, 125, 160, 200, 250, 300].map((value) => {
    if (value === 200) return { value, chi2: null, deltaChi2: null, failure: 'no convergence' };
    const rises = [89, 94.31, 100].map((best) => rise(value, best));
    return {
      value,
      chi2: round(13.95 + rises[1]),
      deltaChi2: rises[1],
      band: [Math.min(...rises), Math.max(...rises)],
    };
  }),
  best: { value: 94.31, chi2: 13.95 },
  interval68: [71.28, 124.78],
  upperLimit95: 149.48,
  band: { best: [89, 100], interval68: [67.26, 132.3], upperLimit95: 158.5 },
  fit: globalFit,
};

function ellipse(deltaChi2) {
  return Array.from({ length: 16 }, (_, i) => {
    const [angle, radius] = [(i * Math.PI) / 8, Math.sqrt(deltaChi2)];
    return [2.494812 + 0.004104 * radius * Math.cos(angle), 41.50123 + 0.0553 * radius * Math.sin(angle - 0.36)].map(
      round,
    );
  });
}

export const widthContour = {
  kind: 'contour',
  ...analysis,
  parameters: ['GammaZ', 'sigma0_had'],
  contours: [
    { confidence: 0.68, deltaChi2: 2.279, points: ellipse(2.279) },
    { confidence: 0.95, deltaChi2: 5.991, points: ellipse(5.991) },
  ],
  fit: lineShapeFit,
};

const PULLS = [-1.9, -1.2, -0.9, -0.6, -0.3, -0.1, 0.1, 0.2, 0.5, 0.7, 1.1, 2.1];

export const massToys = {
  kind: 'toys',
  ...analysis,
  seed: 7,
  count: 13,
  failed: 1,
  parameters: {
    MZ: {
      unit: 'GeV',
      truth: 91.185234,
      bias: -0.000075,
      biasError: 0.00093,
      pullMean: -0.025,
      pullWidth: 1.0712,
      coverage: 8 / 12,
      values: PULLS.map((pull) => 91.185 + 0.003 * pull),
      pulls: PULLS,
    },
  },
  chi2: PULLS.map((pull) => round(5 * (1 + 0.21 * pull) ** 3)),
  fit: lineShapeFit,
};

export const settings = { model: 'lep5', options: {}, theory: 'zfitter-6.21', flags: { ISPP: 0 }, set: { mt: 173.2 } };

/** What `saveResult` would add to a result. */
export function saved(result) {
  const fit = result.fit ?? result;
  const energies = Array.from({ length: 19 }, (_, i) => 89 + i / 4);
  return {
    formatVersion: 1,
    version: '0.1.0',
    ...result,
    settings: {
      ...settings,
      free: Object.keys(fit.parameters),
      limits: { GammaZ: [2, null] },
      constraints: 'alphaS' in fit.constraints ? { alphaS: [0.118, 0.0018] } : {},
      derive: {},
      minimizer: 'lm',
    },
    options: {},
    inputs: fit.datasets.map(({ name }) => ({ role: 'data', name, sha256: '0123456789abcdef'.repeat(4) })),
    data: fit.datasets.map(({ name }) => ({
      name,
      source: 'made up for this test',
      notes: ['statistical errors only'],
      skipped: [{ line: 9, reason: 'the value is empty' }],
      measurements: fit.rows
        .filter((r) => r.dataset === name)
        .map(({ point, value, error }) => ({ point, value, error })),
    })),
    covariances: [],
    curves: [{ point: HADRONS, samples: energies.map((e) => [e, lineShape(e)]) }],
  };
}

function shifted(mass, width) {
  const { MZ, GammaZ } = lineShapeFit.parameters;
  const parameters = { MZ: { ...MZ, value: MZ.value + mass }, GammaZ: { ...GammaZ, value: GammaZ.value + width } };
  return { ...lineShapeFit, parameters, derived: {} };
}

export const outcomes = [
  { label: 'base', kind: 'fit', settings: {}, result: shifted(0, 0) },
  { label: 'ISPP=0', kind: 'fit', settings: { ISPP: '0' }, result: shifted(0.00052, 0.0013) },
  { label: 'FOT2=-1', kind: 'fit', settings: { FOT2: '-1' }, result: shifted(-0.00417, -0.00002) },
  { label: 'model=widths', kind: 'fit', settings: { model: 'widths' }, result: invalidFit },
  { label: 'theory=modern', kind: 'fit', settings: { theory: 'modern' }, failure: 'the worker stopped' },
  { label: 'higgs', kind: 'scan', settings: {}, result: higgsScan },
  { label: 'toys', kind: 'toys', settings: {}, result: massToys },
];

export const campaign = { ...campaignTable('options', outcomes), version: '0.1.0' };

export const predictions = {
  settings,
  predictions: [89.25, 90.25, 91.25, 92.25, 93.25].flatMap((sqrts) => [
    { point: { ...HADRONS, sqrts }, value: lineShape(sqrts), unit: 'nb' },
    { point: { ...HADRONS, channel: 'b', sqrts }, value: round(0.216 * lineShape(sqrts)), unit: 'nb' },
    { point: { ...MUONS, sqrts }, value: round(0.075 * (sqrts - 91.25)), unit: '' },
  ]),
  warnings: [],
};
