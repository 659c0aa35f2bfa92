// The theory nnlo against its published formulae, and against GRIFFIN, which calculates the same orders without them.

import { type FitResult, fit } from '../../src/index.js';
import { loadDataset } from '../../src/node.js';
import type { Point } from '../../src/points/point.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { type Check, limits, type Row } from './table.js';

const INPUTS = ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'];

function settingsOf(row: Row) {
  return { theory: 'nnlo', set: Object.fromEntries(INPUTS.map((name) => [name, Number(row[name])])) };
}

/** Compares the columns that have a limit, in GeV and nb. */
function pseudoObservables(table: string, sizes: Readonly<Record<string, number>>): Check {
  return {
    table,
    tolerances: limits(sizes),
    compare(row) {
      if (row.order?.includes('three-loop')) return 'three-loop fermionic terms, which nnlo lacks';
      const ours = observables(settingsOf(row)).observables;
      return Object.keys(sizes).map((name) => [name, ours[name], Number(row[name])]);
    },
  };
}

const each = (stem: string, fermions: string, limit: number): Record<string, number> =>
  Object.fromEntries(fermions.split(' ').map((fermion) => [`${stem}_${fermion}`, limit]));

const BORN_CHECK: Check = {
  table: 'griffin-born',
  tolerances: {
    'sigma, near the Z': { limit: 4e-4, relative: true },
    ...limits({ 'afb, near the Z': 4e-4, 'alr, near the Z': 6e-4 }),
    'sigma, 80 and 100 GeV': { limit: 5e-4, relative: true },
    ...limits({ 'afb, 80 and 100 GeV': 7e-4, 'alr, 80 and 100 GeV': 9e-4 }),
  },
  compare(row) {
    const sqrts = Number(row.sqrts);
    const where = sqrts > 85 && sqrts < 95 ? 'near the Z' : '80 and 100 GeV';
    const points = ['sigma', 'afb', 'alr'].map((observable) => ({ observable, channel: row.channel, sqrts }) as Point);
    const flags = { BORN: 1, FINR: -1, INTF: 0, POWR: 0 };
    const { predictions } = predict(points, { ...settingsOf(row), flags });
    return predictions.map(({ point: { observable }, value }) => [`${observable}, ${where}`, value, +row[observable]]);
  },
};

const fits = new Map<string, Promise<FitResult>>();

/** "NAME", or "NAME without its row OBSERVABLE". */
async function globalFit(description: string): Promise<FitResult> {
  const [name, leftOut] = description.split(' without its row ');
  const dataset = await loadDataset(name);
  const measurements = dataset.measurements.filter(({ point }) => point.observable !== leftOut);
  return fit({ data: [{ ...dataset, measurements }], theory: 'nnlo', free: INPUTS });
}

const GLOBAL_FIT_CHECK: Check = {
  table: 'global-fits',
  tolerances: { ...limits({ chi2: 0.05, ndf: 0, 'value / error': 0.02 }), error: { limit: 0.02, relative: true } },
  async compare(row) {
    if (!fits.has(row.fit)) fits.set(row.fit, globalFit(row.fit));
    const result = (await fits.get(row.fit)) as FitResult;
    const [expected, expectedError] = [Number(row.expected), Number(row.expected_error)];
    if (row.quantity === 'chi2')
      return [
        ['chi2', result.chi2, expected],
        ['ndf', result.ndf, expectedError],
      ];
    const { value, error } = result.parameters[row.quantity] ?? result.derived[row.quantity];
    return [
      ['value / error', value / expectedError, expected / expectedError],
      ['error', error ?? Number.NaN, expectedError],
    ];
  },
};

export const NNLO_CHECKS: Check[] = [
  pseudoObservables('two-loop-observables', {
    MW: 1e-5,
    ...each('Gamma', 'e tau nu u c d b', 1e-6),
    GammaZ: 2e-6,
    sigma0_had: 5e-5,
    R_l: 1e-5,
    ...each('R', 'b c', 1e-7),
    ...each('sin2eff', 'e u d b', 1e-7),
  }),
  pseudoObservables('two-loop-griffin', {
    MW: 7e-4,
    GammaZ: 6e-4,
    sigma0_had: 0.01,
    R_l: 0.008,
    R_b: 1e-4,
    ...each('sin2eff', 'e u d', 8e-5),
    sin2eff_b: 1.2e-4,
  }),
  BORN_CHECK,
  GLOBAL_FIT_CHECK,
];
