import { BoundedCache } from '../../support/bounded-cache.js';
import { nearestName } from '../../support/names.js';
import { errorLabelled, totalLabelled } from './error-labels.js';
import { COUNT_FIELDS, type Column, type Field, isAmong } from './fields.js';
import { bySpelling, channelInName, findFinalState, findNamedObservable, squash } from './spellings.js';
import { findUnit } from './units.js';

const FIELD_SPELLINGS = bySpelling<Field>({
  id: 'label name',
  observable: 'obs quantity parameter',
  channel: 'chan finalstate process reaction re',
  unit: 'units',
  sqrts: 'e energy energies ecm ecms ecom roots rts cmenergy cmsenergy energycm centreofmassenergy centerofmassenergy',
  value: 'val values measured measurement',
  error: 'stat statistical std stdev stddev stderr standarddeviation standarderror',
  spread: 'energyspread beamspread beamenergyspread espread ecmspread sqrtsspread',
  sprime_min: 'sprimesmin spmin sprimecut',
  cos_min: 'costhetamin mincos mincostheta',
  cos_max: 'costhetamax maxcos maxcostheta',
  acol_max: 'acollmax maxacol acolcut acollinearitymax maxacollinearity',
  e_min: 'energymin minenergy',
  cos_theta: 'cos costh',
  polarization: 'polarisation beampolarization beampolarisation',
  positron_polarization: 'positronpolarisation',
  sqrts_min: '',
  sqrts_max: '',
  sqrts_error: '',
  esys_point: '',
  spread_error: '',
  removed: 'correctionsremoved',
  events: 'n nev nevt nevents nsel nobs counts ereignisse anzahl',
  background: 'bkg bg nbkg nbg untergrund',
  efficiency: 'eff epsilon eps ε ϵ effizienz',
  luminosity: 'l lumi lum lint intlumi integratedluminosity luminosität luminositaet',
  forward: 'nf fwd nfwd nforward vorwärts vorwaerts',
  backward: 'bwd nbwd nbackward rückwärts rueckwaerts',
});
const LOOSE_SPELLINGS = bySpelling<Field>({
  sqrts: 'energie schwerpunktsenergie schwerpunktenergie',
  value: 'wert messwert',
  error: 'fehler unsicherheit statfehler statistischerfehler',
  unit: 'einheit',
  efficiency: 'acceptance akzeptanz',
});
/** Words that may stand before any name. The last is MadGraph's. */
const ADJECTIVE = /^(mean|average|avg|measured|observed|mittlere|runcard)(?=.)/;
const BEAM_ENERGY = /^(?:beamenergy|ebeam|strahlenergie)([12]?)$/;

/** The columns' own names, for suggestions. */
export const COLUMN_NAMES = [
  ...new Set(FIELD_SPELLINGS.values()),
  ...['beam_energy', 'luminosity_error', 'sys:NAME', 'esys:NAME', 'spread_sys:NAME', 'corr:ID'],
];

const LONGEST_HEADER = 200;
/** These are known even with one letter wrong. */
const LONG_SPELLINGS = [...FIELD_SPELLINGS].filter(([{ length }]) => length >= 15);
const COUNT_SPELLINGS = [...FIELD_SPELLINGS].filter(([, field]) => isAmong(COUNT_FIELDS, field));
const ERROR_WORDS =
  /(?:stat(?:istical)?|tot(?:al)?|abs(?:olute)?)?(?:err(?:ors(?!tat)|or)?|unc(?:ert(?:ainty|ainties)?)?|fehler)|stat/;
const ERROR_FIRST = new RegExp(`^(?:${ERROR_WORDS.source}|delta|d)(?:stat|tot(?:al)?)?(?:on|of)?(.*)$`);
const ERROR_LAST = new RegExp(`^(.+?)(?:${ERROR_WORDS.source})$`);
const SYSTEMATIC =
  /^sys(?:t(?:ematics?|ematischer)?)?(?:err(?:or)?|unc(?:ertainty)?|fehler)?$|^(?:err(?:or)?|unc|delta)syst?$/;
/** A part of the error that says only that it is uncorrelated, such as `MC stat`. */
const INDEPENDENT = /^(mcstat(istics|istical)?|uncor(r(elated)?)?|pointtopoint|p2p)(syst?)?(err(or)?|unc(ertainty)?)?$/;
/** The columns for the uncorrelated and the correlated error of what is not the value. */
const ERRORS_OF: Partial<Record<Field, readonly [Field, Field]>> = {
  sqrts: ['sqrts_error', 'esys'],
  spread: ['spread_error', 'spread_sys'],
  luminosity: ['luminosity_stat', 'luminosity_error'],
  efficiency: ['efficiency_error', 'efficiency_error'],
  background: ['background_error', 'background_error'],
  events: ['error', 'sys'],
};

const IN_PARENTHESES = /^(.+)\((?:in )?([^()]*)\)([^,;]*)$/;
const AS_SUFFIX = /^([^:]+?)(?:\s+in\s+|[\s_/,]+|(?=%))((?:1\/)?[^\s_/,]+)$/i;
/** The FB of A_FB is no femtobarn. */
const ASYMMETRY = /(^d?|[^a-z]|delta|err)a[\s_]*$|asym/i;
/** `SIG(total)`, `SIG(C=HAD)` or `σ(e+e- → hadrons)`. */
const WITH_NOTE = /^([^(]+)\((?:\w+=)?(.+)\)\$?$/;

/** Takes the unit off `sigma [pb]`, `sigma (pb)`, `sigma / pb`, `sigma in pb` or `sigma_pb`. */
export function splitUnit(header: string): { name: string; unit?: string } {
  const bracketed = /^([^[]+)\[(?:in )?([^\]]*)\]([^,;]*)$/.exec(header);
  if (bracketed) return { name: (bracketed[1] + bracketed[3]).trim(), unit: bracketed[2].trim() || undefined };
  for (const pattern of [IN_PARENTHESES, AS_SUFFIX]) {
    const [, before, unit, after = ''] = pattern.exec(header) ?? [];
    const found = unit && !/^[1-]$/.test(unit) ? findUnit(unit) : undefined;
    if (found && !(found.name === 'fb' && ASYMMETRY.test(before))) return { name: (before + after).trim(), unit };
  }
  return { name: header };
}

/** Whether one letter, added, dropped or changed, makes one word of the other. */
function isOneSlipFrom(a: string, b: string): boolean {
  let same = 0;
  while (same < a.length && a[same] === b[same]) same++;
  const [restA, restB] = [a.slice(same + 1), b.slice(same + 1)];
  return restA === restB || restA === b.slice(same) || restB === a.slice(same);
}

/** `events`, or with a channel `N_had` and `mu_efficiency`. */
function countColumn(name: string): Column | undefined {
  for (const [spelling, field] of COUNT_SPELLINGS) {
    if (!name.includes(spelling)) continue;
    const before = name.endsWith(spelling) && spelling.length > 2 ? name.slice(0, -spelling.length) : '';
    const rest = name.startsWith(spelling) ? name.slice(spelling.length) : before;
    const channel =
      field !== 'luminosity' && rest.length > (spelling === 'n' ? 1 : 0) ? channelInName(rest) : undefined;
    if (name !== spelling && !channel) continue;
    const observable = field === 'events' ? 'sigma' : field === 'forward' ? 'afb' : undefined;
    return { field, of: observable || channel ? { observable, channel } : undefined };
  }
  return undefined;
}

/** The column with this squashed name, if it is no uncertainty of something else. */
function namedColumn(name: string): Column | undefined {
  const field = FIELD_SPELLINGS.get(name);
  if (field) return countColumn(name) ?? { field };
  const of = findNamedObservable(name);
  if (of)
    return { field: 'value', of, weak: of.observable === 'R' || of.observable === 'fraction' || name === 'cross' };
  const beam = BEAM_ENERGY.exec(name)?.[1];
  if (beam !== undefined) return { field: beam === '2' ? 'other_beam' : 'sqrts', beam: true, weak: true };
  const near = LONG_SPELLINGS.find(([known]) => isOneSlipFrom(name, known));
  const loose = LOOSE_SPELLINGS.get(name) ?? near?.[1];
  if (loose) return { field: loose, weak: true };
  const described = ADJECTIVE.test(name) ? namedColumn(name.replace(ADJECTIVE, '')) : undefined;
  return described ? { ...described, weak: true } : countColumn(name);
}

/**
 * The column for an uncertainty of `subject`, with the header `label`. An error of the luminosity is a source, unless
 * it is called statistical.
 */
export function errorOf(subject: Column, isSystematic: boolean, label: string): Column | undefined {
  const { field, of, beam, weak } = subject;
  if (field === 'value') return { field: isSystematic ? 'sys' : 'error', of, weak };
  const isSource = isSystematic || (field === 'luminosity' && !/stat/i.test(label));
  const error = ERRORS_OF[field]?.[Number(isSource)];
  return error && { field: error, of, beam, weak, ofCount: field === 'events' };
}

/** `err`, `sigma_err`, `err_had`, `Δσ`, `dE` and `lumi_sys` are uncertainties of what the rest of the name says. */
function errorColumn(name: string): Column | undefined {
  for (const pattern of [/^(.+?)syst?(?:err(?:or)?)?$/, ERROR_FIRST, ERROR_LAST]) {
    const subject = pattern.exec(name)?.[1];
    if (subject === undefined || name === 'd') continue;
    if (subject === '') return { field: 'error' };
    // Shorter names of channels, such as `s` or `up`, mean other things too.
    const channel = /^(had|mu|tau|(ee|mm|tt|qq)$)/.test(subject) ? channelInName(subject) : undefined;
    const column = namedColumn(subject) ?? (channel && { field: 'value' as const, of: { channel } });
    const error = column && errorOf(column, pattern !== ERROR_FIRST && pattern !== ERROR_LAST, name);
    if (error) return error;
  }
  return undefined;
}

function notedColumn(text: string): Column | undefined {
  const [, name = '', note = ''] = WITH_NOTE.exec(text) ?? [];
  const of = findNamedObservable(squash(name));
  const channel = findFinalState(note);
  const isIdle = /^(tot(al)?|meas(ured)?|obs(erved)?|data)$/i.test(note);
  return of && (channel || isIdle)
    ? { field: 'value', of: { ...of, channel: channel ?? of.channel }, weak: true }
    : undefined;
}

function plainColumn(text: string): Column | undefined {
  const [, prefix, label] = /^(e?sys|corr|spread_sys|esys_point)t?\s*:\s*(.+)$/is.exec(text) ?? [];
  if (prefix) return { field: prefix.toLowerCase() as Field, name: label };
  // Squashed, N_B would be a nanobarn.
  if (/^N_?\{?[Bb]\}?$/.test(text) && text !== 'NB') return { field: 'backward' };
  const name = squash(text);
  const named = namedColumn(name);
  if (named) return named;
  if (SYSTEMATIC.test(name)) return { field: 'sys' };
  if (/^syst?(?:[\s_,.(-]+|(?=\d))[^()]+\)?$/i.test(text)) return errorLabelled(text);
  if (INDEPENDENT.test(name)) return { field: 'error', name: text, weak: true };
  if (/^percent(age)?(err(or)?|uncertainty)$/.test(name)) return { field: 'error', unit: '%' };
  // A bare "total" may be that of anything.
  const total = /^(tot(al)?|combined)$/.test(name) ? undefined : totalLabelled(text);
  return total ?? errorColumn(name) ?? notedColumn(text);
}

/** `stat +`, `err_down`, `SQRT(S) LOW`. */
function sidedColumn(text: string): Column | undefined {
  const [, name, sign, word] = /^(.+?)(?:\s*([+−-])|[\s_](plus|minus|up|down|high|low|hi|lo))$/i.exec(text) ?? [];
  const column = name === undefined ? undefined : plainColumn(name);
  if (!column) return undefined;
  const side = /^(\+|plus|up|hi)/i.test(sign ?? word) ? 'up' : 'down';
  if (isBinned(column.field)) return /^(high|low|hi|lo)$/i.test(word ?? '') ? { ...column, side } : undefined;
  // After a colon, "low" and "up" may well be part of a source's name.
  if (word && name.includes(':')) return undefined;
  return ['error', 'sys', 'esys', 'sqrts_error'].includes(column.field) ? { ...column, side } : undefined;
}

/** Whether the two sides of the column are the edges of a bin. */
export function isBinned(field: Field): boolean {
  return field === 'sqrts' || field === 'cos_theta';
}

function meaningOf(header: string): Column | undefined {
  const { name, unit } = splitUnit(header.replace(/\s+/g, ' ').trim());
  // In "sigma ± error" the cells hold both, and one unit must do for both.
  const [first, ...others] = name.split(/ ?(?:±|\+\/-) ?/);
  if (others.length > 0 && first && (unit === '%' || /[%[]/.test(name))) return undefined;
  const afterSign = /^e?sys/i.test(others[0] ?? '') ? others[0] : 'error';
  const bare = others.length > 0 ? splitUnit(first || afterSign) : { name, unit };
  // A relative error without its % might be a fraction or in per cent, so it stays unknown.
  const known = unit === '%' ? bare.name.replace(/^rel(ative|\.)?/i, '') : bare.name;
  const column = sidedColumn(known) ?? plainColumn(known);
  return column && { ...column, unit: bare.unit ?? unit ?? column.unit };
}

/** Finding a file's shape asks for each header several times, and files share their headers. */
const meanings = new BoundedCache<string, Column | null>(500);

/** What a header means, if it is one that we know. */
export function interpretHeader(header: string): Column | undefined {
  return (header.length <= LONGEST_HEADER && meanings.get(header, () => meaningOf(header) ?? null)) || undefined;
}

/** A column's name in our own spelling, such as `sys:lumi`. */
export function columnName({ field, name }: Pick<Column, 'field' | 'name'>): string {
  return name === undefined ? field : `${field}:${name}`;
}

/** The column that an unknown header may be a slip for. */
export function nearestColumn(header: string): string | undefined {
  if (header.length > LONGEST_HEADER) return undefined;
  const [name, label] = splitUnit(header).name.split(':');
  if (label === undefined) return name.length > 3 ? nearestName(name, COLUMN_NAMES) : undefined;
  const prefix = nearestName(name, ['sys', 'esys', 'corr']);
  return prefix && `${prefix}:${label}`;
}
