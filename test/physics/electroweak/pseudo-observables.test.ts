import { expect, test } from 'vitest';
import { GEV2_TO_NB } from '../../../src/physics/constants.js';
import { PSEUDO_OBSERVABLES, zProperties } from '../../../src/physics/electroweak/pseudo-observables.js';
import { standardModel } from '../../../src/physics/electroweak/standard-model.js';
import { uncertaintyOptions } from '../../../src/physics/electroweak/uncertainty.js';
import { createTheory } from '../../../src/physics/theory.js';

/** hep-ph/9908433, table 2.1: minimal, preferred, maximal. Widths in GeV. */
const TABLE = [
  ['MW', '80.3669', '80.3738', '80.3742'],
  ['sin2_W', '0.22309', '0.22310', '0.22323'],
  ['Gamma_nu', '0.167215', '0.167234', '0.167239'],
  ['Gamma_e', '0.083983', '0.083995', '0.083999'],
  ['Gamma_mu', '0.083982', '0.083995', '0.083998'],
  ['Gamma_tau', '0.083793', '0.083805', '0.083808'],
  ['Gamma_u', '0.300092', '0.300154', '0.300168'],
  ['Gamma_d', '0.382928', '0.382996', '0.383012'],
  ['Gamma_c', '0.300031', '0.300092', '0.300106'],
  ['Gamma_b', '0.375886', '0.375993', '0.375995'],
  ['Gamma_inv', '0.50165', '0.50170', '0.50172'],
  ['Gamma_had', '1.74187', '1.74223', '1.74227'],
  ['GammaZ', '2.49527', '2.49573', '2.49578'],
  ['R_l', '20.7406', '20.7420', '20.7421'],
  ['R_b', '0.215786', '0.215811', '0.215813'],
  ['R_c', '0.172243', '0.172246', '0.172252'],
  ['sigma0_had', '41.4777', '41.4777', '41.4785'],
  ['sigma0_l', '1.9997', '1.9997', '1.9999'],
  ['sin2eff_l', '0.231594', '0.231601', '0.231653'],
  ['sin2eff_b', '0.232941', '0.232950', '0.233004'],
  ['sin2eff_c', '0.231488', '0.231495', '0.231547'],
  ['rho_e', '1.00516', '1.00528', '1.00532'],
  ['rho_b', '0.99403', '0.99424', '0.99424'],
  ['rho_c', '1.00586', '1.00598', '1.00601'],
  ['A_e', '0.145988', '0.146396', '0.146452'],
  ['A_b', '0.934573', '0.934607', '0.934613'],
  ['A_c', '0.667416', '0.667595', '0.667620'],
  ['AFB0_l', '0.015984', '0.016074', '0.016086'],
  ['AFB0_b', '0.102327', '0.102617', '0.102657'],
  ['AFB0_c', '0.073076', '0.073300', '0.073331'],
];

/** The table's pole cross sections are 1.7e-5 above what the paper's own (ħc)² gives, as with this older value. */
const TABLE_GEV2_TO_NB = 0.389386e6;

const theory = createTheory();
const zAt = (flags) => zProperties(standardModel(theory.defaults, createTheory('zfitter-6.21', flags)));
const central = zAt({});
const variants = [central, ...uncertaintyOptions(theory).map(zAt)];

test.each(TABLE)("%s and its theory band are the paper's, to the last digit", (name, ...printed) => {
  const scale = name.startsWith('sigma0') ? TABLE_GEV2_TO_NB / GEV2_TO_NB : 1;
  const values = variants.map((z) => scale * PSEUDO_OBSERVABLES.get(name).value(z));
  const digits = printed[1].split('.')[1].length;
  expect([Math.min(...values), values[0], Math.max(...values)].map((value) => value.toFixed(digits))).toEqual(printed);
});

test("σ0_had is 41.4771 nb with the paper's own conversion constant", () => {
  expect(PSEUDO_OBSERVABLES.get('sigma0_had').value(central).toFixed(4)).toBe('41.4771');
});

// From reference/po_flags.csv, at the default flags.
test.each([
  ['alpha_inv', 128.885245],
  ['delta_r', 0.0356417943],
  ['GammaW', 2.08521219],
  ['R_mu', 20.7421643],
  ['R_tau', 20.7890904],
])('%s, which the table lacks, is that of DIZET', (name, value) => {
  expect(PSEUDO_OBSERVABLES.get(name).value(central) / value).toBeCloseTo(1, 6);
});

test('the observables of the Z follow the properties that a model overrides', () => {
  const value = (name) =>
    PSEUDO_OBSERVABLES.get(name).value({ ...central, GammaZ: central.GammaZ + 0.1, ratio: () => 1 });
  expect(value('Gamma_inv')).toBeCloseTo(3 * central.width('nu') + 0.1, 12);
  expect(value('AFB0_b')).toBe(0.75);
});

test.each([
  ['zfitter-6.21', {}, 215],
  ['zfitter-6.21', { AMT4: 3 }, 11],
  ['modern', {}, 80],
])('every option of the band is a valid theory for %s with %o', (name, flags, count) => {
  const options = uncertaintyOptions(createTheory(name, flags));
  const theories = options.map((changes) => JSON.stringify(createTheory(name, { ...flags, ...changes }).flags));
  expect(new Set(theories).size).toBe(count);
});
