import { sm } from '../built-in/sm.js';
import type { Model, Options, Parameter } from '../model.js';
import { FOUR_ELECTRON, GENERAL, UNIVERSAL, universalShifts, warsawShifts } from './warsaw.js';

/** Each kind of operator, and about the error that LEP and SLD give its coefficient. */
const OPERATORS: Readonly<Record<string, readonly [operator: string, scale: number]>> = {
  phiD: ['|φ†D_μφ|²', 0.007],
  phiWB: ['φ†τφ W_μν B^μν', 0.003],
  phil1: ['(φ†i↔Dφ)(l̄γl)', 0.005],
  phil3: ['(φ†i↔Dτφ)(l̄γτl)', 0.005],
  phie: ['(φ†i↔Dφ)(ēγe)', 0.005],
  phiq1: ['(φ†i↔Dφ)(q̄γq)', 0.02],
  phiq3: ['(φ†i↔Dτφ)(q̄γτq)', 0.01],
  phiu: ['(φ†i↔Dφ)(ūγu)', 0.04],
  phid: ['(φ†i↔Dφ)(d̄γd)', 0.05],
  ll1: ['(l̄ᵢγlⱼ)(l̄ⱼγlᵢ)', 0.006],
  ll: ['(l̄γl)(l̄γl)', 0.03],
  ee: ['(ēγe)(ēγe)', 0.05],
  le: ['(l̄γl)(ēγe)', 0.08],
  lq1: ['(l̄γl)(q̄γq)', 0.05],
  lq3: ['(l̄γτl)(q̄γτq)', 0.05],
  eu: ['(ēγe)(ūγu)', 0.1],
  ed: ['(ēγe)(d̄γd)', 0.1],
  lu: ['(l̄γl)(ūγu)', 0.2],
  ld: ['(l̄γl)(d̄γd)', 0.2],
  qe: ['(q̄γq)(ēγe)', 0.2],
};

function coefficient(name: string): Parameter {
  const [stem, generations] = name.split('_');
  const [operator, scale] = OPERATORS[stem];
  const description = `coefficient of ${operator}${generations ? `, generations ${generations}` : ''}`;
  return { name, unit: 'TeV⁻²', description, default: 0, limits: [-1000, 1000], scale };
}

function coefficientNames({ flavour }: Options): readonly string[] {
  return flavour === 'universal' ? Object.keys(UNIVERSAL) : GENERAL;
}

export const smeft: Model = {
  name: 'smeft',
  description: 'dimension-six operators in the Warsaw basis, at tree level, with the names of WCxf',
  options: {
    linear: {
      description: 'expands each prediction to first order in the coefficients',
      default: true,
      values: [true, false],
    },
    flavour: {
      description: 'a coefficient for each generation, or one for all',
      default: 'general',
      values: ['general', 'universal'],
    },
  },
  parameters: (options) => coefficientNames(options).map(coefficient),
  unsupported: Object.fromEntries(
    FOUR_ELECTRON.map((name) => [name, 'it is a four-electron operator, which needs a t channel']),
  ),
  derived: sm.derived,
  linear: ({ linear }) => linear === true,
  physics: (values, { sm, options }) => ({
    shifts: options.flavour === 'universal' ? universalShifts(values, sm) : warsawShifts((name) => values[name], sm),
  }),
};
