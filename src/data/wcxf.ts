// The Wilson coefficient exchange format (Aebischer et al., arXiv:1712.05298), to and from the parameters of `smeft`.
// A file has GeV⁻², the parameters TeV⁻².
import type { Options, Values } from '../models/model.js';
import { smeft } from '../models/new-physics/smeft.js';
import { FOUR_ELECTRON, FROM_UNIVERSAL, fromUniversal, GENERAL, UNIVERSAL } from '../models/new-physics/warsaw.js';
import { resolveModel } from '../models/resolve.js';
import { TEV2 } from '../physics/born/added-amplitudes.js';
import { addToGroup } from '../support/groups.js';
import { InputError } from '../support/input-error.js';
import { nearestName } from '../support/names.js';
import { abridged, quote, rounded } from '../support/wording.js';
import { parseYaml, type YamlDocument } from './yaml.js';

/** What a WCxf file gives the model `smeft`. */
export interface WilsonCoefficients {
  /** The parameters that are not 0, in TeV⁻²: for the setting `set`. */
  readonly set: Readonly<Record<string, number>>;
  /** The entries that were left out, with the reason; and a scale that is not the Z's. */
  readonly warnings: readonly string[];
}

/** These differ by rotations with the CKM matrix, which is taken as 1. */
const BASES = ['Warsaw', 'Warsaw up', 'Warsaw mass'];
/** The scale of a written file, in GeV. */
const Z_SCALE = 91.1876;

/** The Warsaw basis's operators, by the number of their flavour indices. */
const STEMS: Readonly<Record<number, readonly string[]>> = {
  0: 'G Gtilde W Wtilde phi phiBox phiD phiG phiB phiW phiWB phiGtilde phiBtilde phiWtilde phiWtildeB'.split(' '),
  2: 'uphi dphi ephi eW eB uG uW uB dG dW dB phil1 phil3 phie phiq1 phiq3 phiu phid phiud llphiphi'.split(' '),
  4: 'll qq1 qq3 lq1 lq3 ee uu dd eu ed ud1 ud8 le lu ld qe qu1 qd1 qu8 qd8 ledq quqd1 quqd8 lequ1 lequ3 duql qque qqql duue'.split(
    ' ',
  ),
};

function isUniversal(options: Options): boolean {
  return resolveModel(smeft, { options }).settings.options.flavour === 'universal';
}

function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** YAML 1.1, which most programs write, may have left a number such as 1e-6 as text. */
function numberOf(value: unknown): number {
  if (typeof value === 'string' && value.trim() !== '') return Number(value);
  return typeof value === 'number' ? value : Number.NaN;
}

/** The scale and the entries, from a file in a basis that can be used. */
function contentsOf({ name: file, value, lineOf }: YamlDocument): { scale: number; entries: Record<string, unknown> } {
  const refusal = (key: string, message: string): InputError => new InputError(message, { file, line: lineOf([key]) });
  const missing = ['eft', 'basis', 'scale', 'values'].find((key) => !isMapping(value) || !(key in value));
  if (missing || !isMapping(value))
    throw new InputError(`this is no WCxf file: it has no "${missing}". Give eft, basis, scale and values.`, { file });
  const remedy = 'Convert the file to the Warsaw basis of the SMEFT, for example with the program wilson.';
  if (value.eft !== 'SMEFT') throw refusal('eft', `the EFT ${quote(String(value.eft))} is not supported. ${remedy}`);
  if (!BASES.includes(value.basis as string))
    throw refusal('basis', `the basis ${quote(String(value.basis))} is not supported. ${remedy}`);
  const scale = numberOf(value.scale);
  if (!(scale > 0 && scale < Number.POSITIVE_INFINITY))
    throw refusal('scale', `the scale is not a positive number. Give it in GeV, such as ${Z_SCALE}.`);
  const entries = value.values ?? {};
  if (!isMapping(entries)) throw refusal('values', 'values must pair names with numbers, as in phiD: 1.0e-8.');
  return { scale, entries };
}

/** An entry is a number, or has the parts Re and Im. */
function partsOf(entry: unknown): [re: number, im: number] {
  if (!isMapping(entry)) return [numberOf(entry), 0];
  const { Re = 0, Im = 0, ...others } = entry;
  return [Object.keys(others).length > 0 ? Number.NaN : numberOf(Re), numberOf(Im)];
}

function isInBasis(name: string): boolean {
  const [, stem, indices = ''] = /^([A-Za-z\d]+)(?:_([1-3]+))?$/.exec(name) ?? [];
  return STEMS[indices.length]?.includes(stem) ?? false;
}

/** The name of `ll` or `ee` in WCxf's order of indices. The two currents commute, and by Fierz ee_ijji is ee_iijj. */
function reordered(name: string): string {
  const [, stem, first, second] = /^(ll|ee)_(\d\d)(\d\d)$/.exec(name) ?? [];
  if (stem === 'ee' && first === second[1] + second[0]) return `ee_${[...first, ...second].sort().join('')}`;
  return stem ? `${stem}_${[first, second].sort().join('')}` : name;
}

function whyUnused(name: string): string {
  if (GENERAL.includes(reordered(name))) return `WCxf has this operator only as ${reordered(name)}; add it to that`;
  if (!isInBasis(name)) {
    const nearest = nearestName(name, GENERAL);
    return `no such name in the Warsaw basis${nearest ? `; did you mean ${nearest}?` : ''}`;
  }
  if (FOUR_ELECTRON.includes(name)) return 'four-electron operators are not supported';
  const isDiagonal = /^[^_]+(_(\d)\2((\d)\4)?|_(\d)(\d)\6\5)?$/.test(name);
  return isDiagonal ? 'no term linear in them at tree level, in what is predicted here' : 'they change flavour';
}

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(Math.abs(a), Math.abs(b));
}

/** The flavour-universal coefficients. The entries that each stands for must agree, where they are used. */
function universalOf(given: ReadonlyMap<string, number>, file: string): Record<string, number> {
  const set: Record<string, number> = {};
  for (const [stem, terms] of Object.entries(UNIVERSAL)) {
    const used = terms.filter(([name]) => GENERAL.includes(name));
    const implied = used.map(([name, weight]) => (given.get(name) ?? 0) / weight);
    const other = implied.findIndex((value) => !isClose(value, implied[0]));
    if (other > 0) {
      const cause = `${used[0][0]} and ${used[other][0]} differ, so the file is not flavour-universal`;
      throw new InputError(`${cause}. Use the option flavour=general.`, { file });
    }
    if (implied[0] !== 0) set[stem] = implied[0];
  }
  return set;
}

/**
 * Reads the text of a WCxf file, in YAML or JSON. It takes the real, flavour-diagonal coefficients that `smeft` has,
 * as they stand: nothing is run to the Z's scale.
 *
 * @param text The file's content, with coefficients in GeV⁻².
 * @param options Those of `smeft`. Default: `flavour: 'general'`.
 * @param file The name that messages give the text. Default: `WCxf`.
 * @returns `set`, the parameters that are not 0, in TeV⁻²; and `warnings`, which name the entries left out.
 * @throws InputError if it is not in the SMEFT's Warsaw basis, has an entry that is no number, or lacks the flavour
 * universality that `options` ask for.
 * @example
 * const { set, warnings } = await readWcxf('{eft: SMEFT, basis: Warsaw, scale: 91.19, values: {phiD: 1.0e-8}}');
 * observables({ model: 'smeft', set }).observables.MW;
 */
export async function readWcxf(text: string, options: Options = {}, file = 'WCxf'): Promise<WilsonCoefficients> {
  const document = await parseYaml(text, file);
  const { scale, entries } = contentsOf(document);
  const given = new Map<string, number>();
  const unused = new Map<string, string[]>();
  for (const [name, entry] of Object.entries(entries)) {
    const [re, im] = partsOf(entry).map((part) => Number((part * TEV2).toPrecision(15)));
    if (!Number.isFinite(re + im)) {
      const place = { file, line: document.lineOf(['values', name]) };
      throw new InputError(`${quote(name)} is not a number. Give one in GeV⁻², or its parts Re and Im.`, place);
    }
    if (re !== 0) given.set(name, re);
    if (im !== 0) addToGroup(unused, 'imaginary parts are not supported', `Im ${name}`);
  }

  const universal = isUniversal(options) ? universalOf(given, file) : undefined;
  const set = universal ?? Object.fromEntries([...given].filter(([name]) => GENERAL.includes(name)));
  for (const [name, value] of given) {
    if (GENERAL.includes(name) || isClose(value, fromUniversal(universal ?? {}, name))) continue;
    addToGroup(unused, whyUnused(name), isInBasis(name) ? name : quote(name));
  }
  const warnings = [...unused].map(([reason, names]) => `${file}: left out ${abridged(names, 30)} (${reason}).`);
  if (Math.abs(scale / Z_SCALE - 1) > 0.02) {
    const remedy = 'Run them to the Z mass first, for example with the program wilson.';
    warnings.push(`${file}: the coefficients are at ${rounded(scale)} GeV, and are used without running. ${remedy}`);
  }
  return { set, warnings };
}

/**
 * The text of a WCxf file in the Warsaw basis, at the Z's mass. A flavour-universal coefficient becomes all the
 * entries that it stands for.
 *
 * @param values Parameters of `smeft`, in TeV⁻². Other names, and those that are 0, are left out.
 * @param options Those of `smeft`. Default: `flavour: 'general'`.
 * @param format `json` (the default) or `yaml`.
 * @throws InputError for an option that `smeft` lacks, or a value that is not finite.
 * @example
 * writeWcxf({ phiD: 0.01, phil3: -0.02 }, { flavour: 'universal' }, 'yaml');
 */
export function writeWcxf(values: Values, options: Options = {}, format: 'json' | 'yaml' = 'json'): string {
  const universal = isUniversal(options);
  const faulty = (universal ? Object.keys(UNIVERSAL) : GENERAL).find((name) => !Number.isFinite(values[name] ?? 0));
  if (faulty) throw new InputError(`${faulty} = ${values[faulty]} cannot be written. Give a number, in TeV⁻².`);
  const entries = (universal ? [...FROM_UNIVERSAL.keys()] : GENERAL).flatMap((name) => {
    const value = universal ? fromUniversal(values, name) : values[name];
    return value ? [[name, Number((value / TEV2).toPrecision(15))] as const] : [];
  });
  const header = { eft: 'SMEFT', basis: 'Warsaw', scale: Z_SCALE };
  if (format === 'json') return `${JSON.stringify({ ...header, values: Object.fromEntries(entries) }, null, 2)}\n`;
  // YAML 1.1 takes an exponent for a number only after a decimal point.
  const lines = entries.map(([name, value]) => `  ${name}: ${value.toExponential().replace(/^(-?\d)e/, '$1.0e')}\n`);
  const head = Object.entries(header).map(([key, value]) => `${key}: ${value}\n`);
  return `${head.join('')}values:${lines.length === 0 ? ' {}' : ''}\n${lines.join('')}`;
}
