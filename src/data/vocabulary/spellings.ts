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
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\\(mathrm|text|rm)\b/g, '')
    .replace(/[^a-z0-9]/g, (symbol) => SYMBOLS[symbol] ?? (/\p{L}/u.test(symbol) ? symbol : ''));
}

/** From each meaning with its squashed spellings, separated by spaces, to a look-up of the meaning. */
export function bySpelling<Meaning extends string>(table: Record<Meaning, string>): ReadonlyMap<string, Meaning> {
  const entries = Object.entries(table) as [Meaning, string][];
  return new Map(
    entries.flatMap(([meaning, others]) =>
      [squash(meaning), ...others.split(' ').filter(Boolean)].map((spelling) => [spelling, meaning] as const),
    ),
  );
}

const CHANNEL_SPELLINGS = bySpelling<Channel>({
  hadrons: 'had hadr hadron hadronic h qq qqbar quarkquarkbar multihadron multihadrons',
  mu: 'mumu mm muon muons muonpair muonpairs mupair mupairs dimuon',
  tau: 'tautau taus taupair taupairs',
  nu: 'nunu nunubar neutrino neutrinos',
  e: '',
  bhabha: 'bhabhas',
  u: 'uu uubar up uquqbar',
  d: 'dd ddbar down dqdqbar',
  s: 'ss ssbar strange sqsqbar',
  c: 'cc ccbar charm cqcqbar charmcharmbar',
  b: 'bb bbbar bottom beauty bqbqbar bottombottombar',
});
const ELECTRON_PAIRS = /^(ee|electrons?)$/;

const OBSERVABLE_SPELLINGS = bySpelling<Exclude<EnergyObservable, 'R' | 'fraction'>>({
  sigma: 'sig xs xsec xsect xsection crosssection crosssections sigmameas sigmatot sigtot totalcrosssection',
  afb: 'asym asymmetry asymfb asymnamefb fbasymmetry forwardbackwardasymmetry',
  dsigma: 'dsigmadcostheta dsigdcostheta dsigmadcos dsigdcos',
  ptau: 'taupolarization taupolarisation',
  afb_ptau: 'afbpol',
  alr: 'asymlr asymnamelr leftrightasymmetry',
});

/** The final state of `e+ e- --> Z0 --> mu+ mu- (gamma)`, squashed. */
function finalState(text: string): string {
  const products = text.split(/->|→|\\to\b|\\rightarrow/).at(-1) ?? '';
  return squash(products.replace(/\(n? ?(gammas?|γ)\)/i, ''));
}

export function findChannel(text: string): Channel | undefined {
  return CHANNEL_SPELLINGS.get(text) ?? CHANNEL_SPELLINGS.get(finalState(text));
}

export function parseChannel(text: string): Channel {
  const channel = findChannel(text);
  if (channel) return channel;
  if (!ELECTRON_PAIRS.test(finalState(text))) throw unknownName('channel', text, CHANNELS);
  throw new InputError(`${quote(text)} could be "bhabha" (s and t channel) or "e" (the s channel alone). Write which.`);
}

export interface NamedObservable {
  readonly observable: EnergyObservable;
  readonly channel?: Channel;
}

/** The observable that a squashed name stands for, with its channel if it has one, as `sigmahad` does. */
export function findObservable(name: string): NamedObservable | undefined {
  const plain = OBSERVABLE_SPELLINGS.get(name);
  if (plain) return { observable: plain };
  // σ_E is an energy spread as often as a cross section.
  if (/^sig(ma)?e$/.test(name)) return undefined;
  for (const [spelling, observable] of OBSERVABLE_SPELLINGS) {
    const before = name.endsWith(spelling) && name.length > spelling.length + 1 ? name.slice(0, -spelling.length) : '';
    const rest = name.startsWith(spelling) ? name.slice(spelling.length) : before;
    if (ELECTRON_PAIRS.test(rest)) return { observable };
    const channel = CHANNEL_SPELLINGS.get(rest);
    if (channel) return { observable, channel };
  }
  return undefined;
}
