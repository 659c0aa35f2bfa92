import { CHANNELS, type Channel, type EnergyObservable } from '../../points/point.js';
import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { quote } from '../../support/wording.js';

const SYMBOLS: Readonly<Record<string, string>> = {
  σ: 'sigma',
  ς: 'sigma',
  μ: 'mu',
  τ: 'tau',
  ν: 'nu',
  θ: 'theta',
  ϑ: 'theta',
  δ: 'delta',
  '∆': 'delta',
  '√': 'sqrt',
  "'": 'prime',
  '′': 'prime',
  '’': 'prime',
  // These change the meaning, so a name that has them must not pass for one that has not.
  '|': 'abs',
  '<': 'below',
  '>': 'above',
  '%': 'percent',
};

/** A name without its case, punctuation or TeX, and with Greek spelt out: `$\sqrt{s}$` and `√s` are both `sqrts`. */
export function squash(text: string): string {
  if (/^[a-z0-9_ ]*$/.test(text)) return text.replace(/[_ ]/g, '');
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\\(mathrm|text|rm|frac)\b/g, '')
    .replace(/[^a-z0-9]/g, (symbol) => SYMBOLS[symbol] ?? (/\p{L}/u.test(symbol) ? symbol : ''));
}

/** From each meaning with its squashed spellings, separated by spaces, to a look-up of the meaning. */
export function bySpelling<Meaning extends string>(
  table: Partial<Record<Meaning, string>>,
): ReadonlyMap<string, Meaning> {
  const entries = Object.entries(table) as [Meaning, string][];
  return new Map(
    entries.flatMap(([meaning, others]) =>
      [squash(meaning), ...others.split(' ').filter(Boolean)].map((spelling) => [spelling, meaning] as const),
    ),
  );
}

const CHANNEL_SPELLINGS = bySpelling<Channel>({
  hadrons: 'had hadr hadron hadronic hadronen h qq qqbar qbarq quarkquarkbar multihadron multihadrons',
  mu: 'mumu mm muon muons muonpair muonpairs mupair mupairs dimuon myon myonen',
  tau: 'tautau taus taupair taupairs tauonen',
  nu: 'nunu nunubar neutrino neutrinos',
  e: '',
  bhabha: 'bhabhas',
  u: 'uu uubar up uquqbar',
  d: 'dd ddbar down dqdqbar',
  s: 'ss ssbar strange sqsqbar',
  c: 'cc ccbar cbarc charm cqcqbar charmcharmbar',
  b: 'bb bbbar bbarb bottom beauty bqbqbar bottombottombar',
});
const ELECTRON_PAIRS = /^(ee|electrons?|elektronen)$/;

const OBSERVABLE_SPELLINGS = bySpelling<EnergyObservable>({
  sigma:
    'sig xs xsec xsect xsection cross crosssection crosssections sigmameas sigmatot sigtot totalcrosssection wirkungsquerschnitt',
  afb: 'asym asymmetry asymmetrie asymfb asymnamefb fbasymmetry forwardbackwardasymmetry',
  dsigma: 'dsigmadcostheta dsigdcostheta dsigmadcos dsigdcos',
  ptau: 'taupolarization taupolarisation',
  afb_ptau: 'afbpol',
  alr: 'asymlr asymnamelr leftrightasymmetry',
  fraction: '',
});

const ARROW = /-+>|→|⟶|\\to(?![a-z])|\\(?:long)?rightarrow| to /i;
/** What may stand before the first arrow. */
const OUR_BEAMS = /^(ee|electronpositron|z0?|gammaz0?|)$/;

/** An electron pair, which may be the channel `bhabha` or `e`. */
export type FinalState = Channel | 'ee';

/** The complaint, for a reaction that does not start from e⁺e⁻. */
export function foreignBeams(text: string): string | undefined {
  const [beams, ...products] = text.split(ARROW);
  if (products.length === 0 || OUR_BEAMS.test(squash(beams))) return undefined;
  return `the beams of ${quote(text)} are not e+ e-, the only ones that zpole predicts`;
}

/** What follows the last arrow of a reaction. */
export function productsOf(reaction: string): string {
  return reaction.split(ARROW).at(-1) ?? '';
}

/** Of a channel's name or a reaction, such as `e+ e- --> Z0 --> mu+ mu- (gamma)` or `E+ E- --> Z0 < HADRONS >`. */
export function findFinalState(text: string): FinalState | undefined {
  if (foreignBeams(text)) return undefined;
  const products = productsOf(text).replace(/^\s*Z0?\s*<(.*)>\s*$/i, '$1');
  const name = squash(products.replace(/\(n? ?\\?(gammas?|γ)\)/i, ''));
  return ELECTRON_PAIRS.test(name) ? 'ee' : CHANNEL_SPELLINGS.get(name);
}

export function findChannel(text: string): Channel | undefined {
  const channel = CHANNEL_SPELLINGS.get(text) ?? findFinalState(text);
  return channel === 'ee' ? undefined : channel;
}

export function parseChannel(text: string): Channel {
  const channel = findChannel(text);
  if (channel) return channel;
  const beams = foreignBeams(text);
  if (beams) throw new InputError(`${beams}.`);
  if (findFinalState(text) !== 'ee') throw unknownName('channel', text, CHANNELS);
  throw new InputError(`${quote(text)} could be "bhabha" (s and t channel) or "e" (the s channel alone). Write which.`);
}

/** The final state in the squashed part of a header. There `tt` is a τ pair, as in `xs_mm, xs_tt`. */
export function channelInName(part: string): FinalState | undefined {
  if (ELECTRON_PAIRS.test(part)) return 'ee';
  return part === 'tt' ? 'tau' : CHANNEL_SPELLINGS.get(part);
}

export interface NamedObservable {
  readonly observable: EnergyObservable;
  readonly channel?: FinalState;
}

/** The observable that a squashed name stands for, with its final state if it has one, as `sigmahad` does. */
export function findNamedObservable(name: string): NamedObservable | undefined {
  // R takes no channel after it: R_b and its kin are pseudo-observables.
  const plain = name === 'r' ? 'R' : OBSERVABLE_SPELLINGS.get(name);
  if (plain) return { observable: plain };
  // σ_E is an energy spread as often as a cross section.
  if (/^sig(ma)?e$/.test(name)) return undefined;
  for (const [spelling, observable] of OBSERVABLE_SPELLINGS) {
    if (!name.includes(spelling)) continue;
    const before = name.endsWith(spelling) && name.length > spelling.length + 1 ? name.slice(0, -spelling.length) : '';
    const channel = channelInName(name.startsWith(spelling) ? name.slice(spelling.length) : before);
    if (channel) return { observable, channel };
  }
  return undefined;
}

/** As `findNamedObservable`, but an electron pair leaves the channel open. */
export function findObservable(name: string): { observable: EnergyObservable; channel?: Channel } | undefined {
  const { observable, channel } = findNamedObservable(name) ?? {};
  return observable && (channel && channel !== 'ee' ? { observable, channel } : { observable });
}
