// Fits and limits in the new-physics models, against the tables in reference/new-physics.
import { fileURLToPath } from 'node:url';
import { bounds } from '../../src/fit/analyses/bounds.js';
import { fit } from '../../src/fit/analyses/fit.js';
import type { FitResult } from '../../src/fit/results/types.js';
import type { Options } from '../../src/models/model.js';
import type { ModelSettings } from '../../src/models/resolve.js';
import { loadFit } from '../../src/node/load-fit.js';
import { BoundedCache } from '../../src/support/bounded-cache.js';
import { type Check, limits } from './table.js';

const INPUTS = ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'];

const fits = new BoundedCache<string, Promise<FitResult>>(4);

/** Under nnlo, with the five inputs free too. The rows of one fit share it. */
function globalFit(data: string, model: string, options: Options, free: readonly string[]): Promise<FitResult> {
  return fits.get(`${data} ${free}`, async () =>
    fit(await loadFit([data], { theory: 'nnlo', model, options, free: [...INPUTS, ...free] })),
  );
}

const AS_CODED = fileURLToPath(new URL('../../reference/new-physics/ewpd4lhc-2024-as-coded.csv', import.meta.url));
const EIGHT = ['ll1', 'phil1', 'phil3', 'phie', 'phiq1', 'phiq3', 'phiu', 'phid'];

const SMEFT_FITS: Check = {
  table: 'new-physics/smeft-fits',
  tolerances: {
    ...limits({ 'expected, in σ': 0.03, 'ewpd4lhc, in σ': 0.15 }),
    'expected, error': { limit: 0.02, relative: true },
    'ewpd4lhc, error': { limit: 0.08, relative: true },
  },
  async compare(row) {
    const free = row.fit === 'eight together' ? EIGHT : [row.coefficient];
    const comparisons: [string, number, number][] = [];
    for (const [column, data] of Object.entries({ expected: 'ewpd4lhc-2024', ewpd4lhc: AS_CODED })) {
      const { value, error } = (await globalFit(data, 'smeft', { flavour: 'universal' }, free)).parameters[
        row.coefficient
      ];
      const sigma = Number(row[`${column}_error`]);
      comparisons.push(
        [`${column}, in σ`, value / sigma, +row[column] / sigma],
        [`${column}, error`, Number(error), sigma],
      );
    }
    return comparisons;
  },
};

const OBLIQUE_FITS: Check = {
  table: 'new-physics/oblique-fits',
  tolerances: {
    ...limits({
      expected: 0.003,
      'published, hepfit': 0.01,
      'published, gfitter': 0.05,
      'published correlation': 0.03,
    }),
    'published error': { limit: 0.05, relative: true },
  },
  async compare(row) {
    const { parameters, correlation } = await globalFit(row.data, 'oblique', {}, row.free.split(' '));
    if (row.quantity.startsWith('corr_')) {
      const ours = Number(correlation[row.quantity[5]][row.quantity[6]]);
      return [
        ['expected', ours, +row.expected],
        ['published correlation', ours, +row.published],
      ];
    }
    const { value, error } = parameters[row.quantity];
    return [
      ['expected', value, +row.expected],
      ['expected', Number(error), +row.expected_error],
      [`published, ${row.data.split('-')[0]}`, value, +row.published],
      ['published error', Number(error), +row.published_error],
    ];
  },
};

async function boundsOf(data: string, settings: ModelSettings, parameter: string, others: readonly string[] = []) {
  return bounds(await loadFit([data], { theory: 'modern', ...settings, free: [...others, parameter] }), {
    params: [parameter],
  });
}

const CONTACT_LIMITS: Check = {
  table: 'new-physics/contact-limits',
  tolerances: {
    // Half of the table's last digit, and 2% of its largest error.
    'ε and its errors': { limit: 2e-4 },
    Λ: { limit: 0.02, relative: true },
    'Λ, published': { limit: 0.15, relative: true },
  },
  async compare(row) {
    const settings = { model: 'contact-interaction', options: { type: row.model, fermions: row.channel } };
    const result = await boundsOf('lep2-preliminary', settings, 'epsilon');
    const [{ value, intervals }] = result.bounds;
    return [
      ['ε and its errors', Number(value), +row.epsilon],
      ...['minus', 'plus'].flatMap((side, k): [string, number, number][] => [
        ['ε and its errors', Number(intervals[0].interval[k]) - Number(value), +row[`error_${side}`]],
        ['Λ', Number(result.limits[k].value), +row[`Lambda_${side}`]],
        ['Λ, published', Number(result.limits[k].value), +row[`published_${side}`]],
      ]),
    ];
  },
};

const Z_PRIME_LIMITS: Check = {
  table: 'new-physics/zprime-limits',
  tolerances: { mass: { limit: 0.05, relative: true }, 'mixing angle': { limit: 0.05, relative: true } },
  async compare(row) {
    const settings = { model: 'z-prime', options: { type: row.model } };
    const mass = await boundsOf('lep2-preliminary', settings, 'inv_mass2');
    const angle = await boundsOf(
      'gfitter-2018',
      { ...settings, theory: 'nnlo', set: { inv_mass2: 1 } },
      'theta',
      INPUTS,
    );
    const [lower, upper] = angle.bounds[0].intervals[1].interval;
    return [
      ['mass', 1000 * Number(mass.limits[0].value), +row.mass_limit],
      ['mixing angle', Number(lower), +row.theta_min],
      ['mixing angle', Number(upper), +row.theta_max],
    ];
  },
};

export const FIT_CHECKS: Check[] = [SMEFT_FITS, OBLIQUE_FITS, CONTACT_LIMITS, Z_PRIME_LIMITS];
