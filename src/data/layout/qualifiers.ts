// HEPData's qualifiers that can mean only one thing: the reaction, and the cuts on s′ and cosθ.
import { describePlace } from '../../support/input-error.js';
import { quote, rounded } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import { findChannel, squash } from '../vocabulary/spellings.js';
import type { FileWideContext } from './file-wide.js';
import type { Statement } from './remarks.js';

type Cuts = Readonly<Record<string, number>>;
type Range = readonly [from: number | undefined, to: number | undefined];

const NUMBER = String.raw`([+-]?(?:\d+\.?\d*|\.\d+))`;
const INTERVAL = new RegExp(String.raw`^[[(]?${NUMBER} ?(?:,|;|to|-|\.\.) ?${NUMBER}[\])]?$`, 'i');
const BOUND = new RegExp(String.raw`^(?:(>|≥|\\geq?|\\gt|\.?G[ET]\.?)|<|≤|\\leq?|\\lt|\.?L[ET]\.?)=? ?${NUMBER}$`, 'i');

/** By the qualifier's squashed name. The cuts are undefined for a range that zpole cannot apply. */
const CUTS: readonly (readonly [RegExp, (range: Range) => Cuts | undefined])[] = [
  [/^sp(rime)?s$/, ([from, to = 1]) => (from !== undefined && to === 1 ? { sprime_min: from } : undefined)],
  [
    /^sqrtsp(rime)?(sqrt)?s$/,
    ([from, to = 1]) => (from !== undefined && to === 1 ? { sprime_min: from ** 2 } : undefined),
  ],
  [/^cos(theta)?$/, ([from = -1, to = 1]) => ({ cos_min: from, cos_max: to })],
  [/^abscos(theta)?(abs)?$/, ([from = 0, to]) => (from === 0 && to ? { cos_min: -to, cos_max: to } : undefined)],
];
/** Columns of which any one, from elsewhere, takes the place of the qualifier. */
const RIVALS = [
  ['sprime_min', 'acol_max', 'e_min'],
  ['cos_min', 'cos_max', 'cos_theta'],
];

function rangeOf(value: string): Range | undefined {
  const text = value.replaceAll('$', '').replaceAll('−', '-').replace(/\s+/g, ' ').trim();
  const [, from, to] = INTERVAL.exec(text) ?? [];
  if (from !== undefined) return [Number(from), Number(to)];
  const [, isLower, bound] = BOUND.exec(text) ?? [];
  if (bound === undefined) return undefined;
  return isLower ? [Number(bound), undefined] : [undefined, Number(bound)];
}

function cutsOf({ key, value, qualifier }: Statement): Cuts | undefined {
  const range = qualifier ? rangeOf(value) : undefined;
  const isFraction = range?.every((end) => Math.abs(end ?? 0) <= 1);
  return range && isFraction ? CUTS.find(([name]) => name.test(squash(key)))?.[1](range) : undefined;
}

/** The statements with the qualifiers in our own words. `stated` names the columns that the user or the table gives. */
export function translateQualifiers(
  statements: readonly Statement[],
  { hepdata }: Table,
  stated: ReadonlySet<string>,
  { file, warnings }: FileWideContext,
): Statement[] {
  const { reaction } = hepdata ?? {};
  const channel = reaction && findChannel(reaction.text);
  const translated = statements.flatMap((statement): Statement[] => {
    const cuts = Object.entries(cutsOf(statement) ?? {}).map(([key, cut]) => ({
      ...statement,
      key,
      value: rounded(cut, 12),
    }));
    if (cuts.length === 0) return [statement];
    const rival = RIVALS.find((names) => names.includes(cuts[0].key))?.find((name) => stated.has(name));
    const outcome = rival
      ? `gives way to ${rival}`
      : `is applied as ${cuts.map(({ key, value }) => `${key} = ${value}`).join(', ')}`;
    warnings.push(`${describePlace({ file, line: statement.line })}: ${quote(statement.text)} ${outcome}.`);
    return rival ? [] : cuts;
  });
  return channel ? [{ ...reaction, key: 'channel', value: channel }, ...translated] : translated;
}
