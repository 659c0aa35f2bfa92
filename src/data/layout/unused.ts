import { describePlace } from '../../support/input-error.js';
import { abridged, quote } from '../../support/wording.js';
import type { Table } from '../formats/table.js';
import { interpretHeader, nearestColumn } from '../vocabulary/headers.js';
import type { FileWideContext } from './file-wide.js';
import type { Heading } from './headings.js';
import type { Series } from './series.js';

const COLUMNS_LISTED = 50;
/** What prose may mention, with the columns of which one would put it into effect. */
const MENTIONS: readonly (readonly [RegExp, readonly string[]])[] = [
  [/\bcos[^,;<>]{0,12}[<>≤≥]=? ?-?[\d.]/i, ['cos_max', 'cos_min']],
  [/\bacol[^,;<>]{0,16}[<≤]=? ?[\d.]/i, ['acol_max']],
  [/(\bs['′’]|sprime)[^,;<>]{0,8}[>≥]=? ?[\d.]/i, ['sprime_min']],
];
/** Not the inverse, in which luminosities are given. */
const SMALL_UNIT = /(?<![/\w])(pb|picobarns?)\b(?!\s?[-−^⁻*])/;

/** Lists the columns that have no meaning, since one may be a misspelt cut. */
export function warnOfUnusedColumns({ rows }: Table, headings: readonly Heading[], context: FileWideContext): void {
  const unused = headings.filter(({ column, chosen, label, index }) => {
    return !column && !chosen && (label !== `${index + 1}` || rows.some(({ cells }) => cells[index]));
  });
  if (unused.length === 0) return;
  const listed = unused.map(({ label, index }, i) => {
    const nearest = i < COLUMNS_LISTED && !interpretHeader(label) ? nearestColumn(label) : undefined;
    const hint = nearest && !context.present.has(nearest) ? ` (did you mean "${nearest}"?)` : '';
    return label === `${index + 1}` ? `number ${label}` : `${quote(label)}${hint}`;
  });
  context.warnings.push(`${context.file}: columns not used: ${abridged(listed, COLUMNS_LISTED)}.`);
}

/** Points out a cut or a unit that stands only in a title or a comment, where it has no effect. */
export function warnOfUnusedProse(
  { remarks, format }: Table,
  { slots, named }: Series,
  { file, warnings }: FileWideContext,
): void {
  const warn = (pattern: RegExp, advice: string): void => {
    const remark = remarks.find(({ text, qualifier }) => !qualifier && pattern.test(text));
    if (remark) warnings.push(`${describePlace({ file, line: remark.line })}: ${quote(remark.text)} ${advice}`);
  };
  for (const [pattern, cuts] of MENTIONS) {
    if (!cuts.some((cut) => slots.has(cut))) warn(pattern, `applies no cut. For that, add a line "# ${cuts[0]}: …".`);
  }
  const value = slots.get('value')?.plain;
  if (value && !value.unit && !slots.has('unit')) {
    if (format === 'YODA' && /sigma/.test(named?.observable ?? slots.get('observable')?.fileWide?.text ?? '')) {
      warnings.push(`${file}: YODA names no units, so cross sections are read as nb. For pb, give --with unit=pb.`);
    }
    warn(SMALL_UNIT, 'sets no unit, so cross sections are read as nb. If they are in pb, add a line "# unit: pb".');
  }
}
