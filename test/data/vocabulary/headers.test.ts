import { expect, test } from 'vitest';
import { interpretHeader } from '../../../src/data/vocabulary/headers.js';
import { parseChannel } from '../../../src/data/vocabulary/spellings.js';
import { refusal } from '../helpers.js';

const each = (table) =>
  Object.entries<string[]>(table).flatMap(([meaning, names]) => names.map((name) => [name, meaning]));

test.each(
  each({
    sqrts: ['energy', 'Ecm', 'E_cm', 'sqrt(s)', '√s', 'SQRT(S) [GEV]', '$\\sqrt{s}$ (GeV)', 'E / MeV'],
    error: ['err', 'STAT', 'Uncertainty', 'stat. error', 'error (stat)', 'sigma_err', 'Δσ', 'ΔA_FB', 'rel. error [%]'],
    sqrts_error: ['sqrts_error', 'dE', 'energy error (MeV)'],
    sprime_min: ["s'/s min", 'SPRIME_MIN'],
    cos_max: ['cos max', 'cos(θ)_max'],
    sys: ['syst', 'Systematic error', 'sys:x', 'sys,lumi +', 'sigma_sys'],
  }),
)('%s is the column %s', (header, field) => {
  expect(interpretHeader(header)?.field).toBe(field);
});

test.each(
  each({
    sigma: ['sigma', 'SIG [NB]', 'xsec', 'Cross Section (pb)', 'σ', 'sigma_fb'],
    afb: ['afb', 'A_FB', 'A FB', 'A(FB)', 'A_{FB} [%]', 'ASYM', 'asym_fb'],
    dsigma: ['dσ/dcosθ', 'D(SIG)/DCOS(THETA) [PB]'],
  }),
)('%s holds values of %s', (header, observable) => {
  expect(interpretHeader(header)).toMatchObject({ field: 'value', of: { observable } });
});

test.each([
  ['sigma [pb]', 'pb'],
  ['sigma (µb)', 'µb'],
  ['sigma in pb', 'pb'],
  ['xsec_fb', 'fb'],
  ['sigma ± error [pb]', 'pb'],
  ['A_FB', undefined],
  ['sys:fsr_rad', undefined],
])('the unit of %s is %s', (header, unit) => {
  expect(interpretHeader(header)).toHaveProperty('unit', unit);
});

test.each([
  'R_b',
  'SIG(BORN)',
  'σ(pp → mumu)',
  'sigma_E',
  "sqrt(s')",
  '|cos theta|',
  'relative error',
  'total',
  'nb',
  'data',
  'sigma [nb] ± error [%]',
  'constructor',
  '',
])('%j is not guessed at', (header) => {
  expect(interpretHeader(header)).toBeUndefined();
});

test.each(
  each({
    hadrons: ['had', 'qq', 'Hadrons', 'q qbar', 'E+ E- --> Z0 --> HADRONS'],
    mu: ['mumu', 'μμ', 'µ+µ-', 'μ⁺μ⁻', 'e+e- → mu+ mu- (gamma)'],
    tau: ['ττ', 'TAU+ TAU-'],
    b: ['bb', 'b b̄'],
  }),
)('%s is the channel %s', (name, channel) => {
  expect(parseChannel(name)).toBe(channel);
});

test('an electron pair is ambiguous, and a slip gets a suggestion', async () => {
  expect(await refusal(() => parseChannel('e+e-'))).toMatch(/bhabha.*s channel alone/);
  expect(await refusal(() => parseChannel('hadorns'))).toMatch(/Did you mean "hadrons"/);
});
