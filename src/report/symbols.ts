import type { Channel, Point } from '../points/point.js';

/** A letter or word with its indices. */
export interface Glyph {
  readonly base: string;
  readonly sub?: string;
  readonly sup?: string;
  /** A particle, not a variable. */
  readonly upright?: boolean;
}

/** Text with mathematics in it, for SVG, HTML and LaTeX to set. Strings are never read as markup. */
export type Rich = readonly (string | Glyph)[];

/** Single Latin and small Greek letters are variables. */
export function isItalic({ base, upright }: Glyph): boolean {
  return !upright && /^[A-Za-zα-ω]$/.test(base);
}

const SINE_SQUARED: Glyph = { base: 'sin', sup: '2' };

const SYMBOLS: ReadonlyMap<string, Rich> = new Map<string, Rich>([
  ['MZ', [{ base: 'M', sub: 'Z' }]],
  ['MW', [{ base: 'M', sub: 'W' }]],
  ['MH', [{ base: 'M', sub: 'H' }]],
  ['mt', [{ base: 'm', sub: 't' }]],
  ['GammaZ', [{ base: 'Γ', sub: 'Z' }]],
  ['GammaW', [{ base: 'Γ', sub: 'W' }]],
  ['alphaS', [{ base: 'α', sub: 's' }]],
  ['dalphaHad', [{ base: 'Δ' }, { base: 'α', sub: 'had', sup: '(5)' }]],
  ['delta_r', [{ base: 'Δ' }, { base: 'r' }]],
  ['alpha_inv', [{ base: 'α', sup: '−1' }]],
  ['sin2_W', [SINE_SQUARED, { base: 'θ', sub: 'W' }]],
  ['sigma', [{ base: 'σ' }]],
  ['afb', [{ base: 'A', sub: 'FB' }]],
  ['alr', [{ base: 'A', sub: 'LR' }]],
  ['ptau', [{ base: 'P', sub: 'τ' }]],
  ['afb_ptau', [{ base: 'A', sub: 'FB', sup: 'pol' }]],
  ['lifetime', [{ base: 'τ', sub: 'Z' }]],
  ['theta', [{ base: 'θ' }]],
  ['M_Zprime', [{ base: 'M', sub: "Z'" }]],
  ['inv_mass2', [{ base: 'M', sub: "Z'", sup: '−2' }]],
  ['Lambda_plus', [{ base: 'Λ', sup: '+' }]],
  ['Lambda_minus', [{ base: 'Λ', sup: '−' }]],
  ['epsilon', [{ base: 'ε' }]],
  ...['R', 'S', 'T', 'U', 'W', 'Y'].map((base): [string, Rich] => [base, [{ base }]]),
  ['dsigma', ['d', { base: 'σ' }, '/d cos ', { base: 'θ' }]],
]);

/** The names that end in a fermion, such as `Gamma_mu`. */
const FAMILIES: ReadonlyMap<string, (f: string) => Rich> = new Map<string, (f: string) => Rich>([
  ['Gamma', (f) => [{ base: 'Γ', sub: f }]],
  ['sigma0', (f) => [{ base: 'σ', sub: f, sup: '0' }]],
  ['R', (f) => [{ base: 'R', sub: f }]],
  ['A', (f) => [{ base: 'A', sub: f }]],
  ['N', (f) => [{ base: 'N', sub: f }]],
  ['AFB0', (f) => [{ base: 'A', sub: 'FB', sup: `0,${f}` }]],
  ['sin2eff', (f) => [SINE_SQUARED, { base: 'θ', sub: 'eff', sup: f }]],
  ['rho', (f) => [{ base: 'ρ', sub: f }]],
  ['gV', (f) => [{ base: 'g', sub: `V${f}` }]],
  ['gA', (f) => [{ base: 'g', sub: `A${f}` }]],
  ['gV2', (f) => [{ base: 'g', sub: `V${f}`, sup: '2' }]],
  ['gA2', (f) => [{ base: 'g', sub: `A${f}`, sup: '2' }]],
  ['ratio', (f) => [{ base: 'g', sub: `V${f}` }, { base: '/' }, { base: 'g', sub: `A${f}` }]],
  ['r_tot', (f) => [{ base: 'r', sub: f, sup: 'tot' }]],
  ['j_tot', (f) => [{ base: 'j', sub: f, sup: 'tot' }]],
  ['r_fb', (f) => [{ base: 'r', sub: f, sup: 'fb' }]],
  ['j_fb', (f) => [{ base: 'j', sub: f, sup: 'fb' }]],
]);

const FERMION_LETTERS: Readonly<Record<string, string>> = { nu: 'ν', mu: 'μ', tau: 'τ', l: 'ℓ' };

/** A Wilson coefficient in WCxf's naming: the fields, perhaps the singlet or triplet, and perhaps the generations. */
const COEFFICIENT = /^(phi(?:WB|D|[lqeud])|ll|lq|l[eud]|qe|e[eud])([13]?)(?:_(\d{2}|\d{4}))?$/;

function coefficientSymbol(name: string): Rich | undefined {
  const [, fields, multiplet, generations] = COEFFICIENT.exec(name) ?? [];
  if (!fields) return undefined;
  const sub = fields.replace('phi', 'φ').replaceAll('l', 'ℓ') + (generations ? `,${generations}` : '');
  return [{ base: 'C', sub, sup: multiplet ? `(${multiplet})` : undefined }];
}

/** `Gamma` and `mu` for `Gamma_mu`; nothing unless the name is of a known family. */
function familyMember(name: string): { family: string; fermion: string } | undefined {
  const [, family, fermion] = /^(\w+)_(nu|mu|tau|had|inv|[eludcsb])$/.exec(name) ?? [];
  return FAMILIES.has(family) ? { family, fermion } : undefined;
}

/** The usual symbol of a quantity or observable; a name that has none stands for itself. */
export function symbolOf(name: string): Rich {
  const { family = '', fermion = '' } = familyMember(name) ?? {};
  return (
    SYMBOLS.get(name) ??
    FAMILIES.get(family)?.(FERMION_LETTERS[fermion] ?? fermion) ??
    coefficientSymbol(name) ?? [name]
  );
}

function isLepton(name: string): boolean {
  return ['e', 'mu', 'tau', 'l'].includes(familyMember(name)?.fermion ?? '');
}

/** The name under which a quantity of the charged leptons shares an axis: `R_l` for `R_e`, `R_mu` and `R_tau`. */
export function familyOf(name: string): string {
  return isLepton(name) ? `${familyMember(name)?.family}_l` : name;
}

/** The symbol for an axis that shows these quantities, which are of one `familyOf`. */
export function commonSymbol(names: readonly string[]): Rich {
  return symbolOf(names.length === 1 ? names[0] : familyOf(names[0]));
}

/** `M_Z [GeV]`. */
export function withBracketedUnit(label: Rich, unit: string): Rich {
  return unit ? [...label, ` [${unit}]`] : label;
}

export const CHI2: Glyph = { base: 'χ', sup: '2' };

function chargedPair(base: string): Rich {
  return ['+', '−'].map((sup) => ({ base, sup, upright: true }));
}

/** `μ⁺μ⁻`. */
export function finalState(channel: Channel = 'hadrons'): Rich {
  if (channel === 'hadrons') return ['hadrons'];
  if (channel === 'bhabha') return chargedPair('e');
  if (channel === 'e') return [...chargedPair('e'), ' (s channel)'];
  const letter = FERMION_LETTERS[channel] ?? channel;
  return channel === 'mu' || channel === 'tau' ? chargedPair(letter) : [`${letter}${letter}\u0305`];
}

/** `e⁺e⁻ → μ⁺μ⁻`. */
export function processOf({ channel }: Point): Rich {
  return channel === undefined ? [] : [...chargedPair('e'), ' → ', ...finalState(channel)];
}

/** A hyphen before a digit is a minus sign. For numbers that we wrote, not for users' text. */
export function withMinus(text: string): string {
  return text.replace(/-(?=\d)/g, '−');
}
