import { checkFields } from '../../support/check-fields.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { FORMATS } from '../formats/index.js';
import { splitLines, tooManyRows } from '../formats/lines.js';
import type { Format, InputFile, Table } from '../formats/table.js';
import { LIMITS } from '../limits.js';
import { decodeText } from '../text.js';
import type { ReadOptions } from '../types.js';
import { parseColumnChoices, splitColumnList } from './headings.js';
import { type Layout, layOut } from './layout.js';

/** A file taken apart, with the meaning of each column settled. */
export interface LaidOutFile {
  readonly file: string;
  readonly encoding: string;
  readonly layouts: readonly Layout[];
}

const EXAMPLE = '"sqrts,value,error"';

function checkTables(tables: readonly Table[], file: string, columns: string | undefined): void {
  const rows = tables.reduce((sum, table) => sum + table.rows.length, 0);
  if (rows > LIMITS.rows) throw tooManyRows(file);
  if (rows === 0) {
    const remedy = tables[0]?.header
      ? 'Add them below the header.'
      : `Give a header such as ${EXAMPLE}, and rows below.`;
    throw new InputError(`no rows of numbers are found. ${remedy}`, { file });
  }
  const headless = tables.find(({ header }) => !header);
  if (headless && columns === undefined) {
    throw new InputError(
      `no header names the columns. Add one such as ${EXAMPLE}, or name them in order with --columns.`,
      { file, line: headless.rows[0]?.line },
    );
  }
}

/** Of HEPData's several quantities, those that we know. The others, such as luminosities, are named in a warning. */
function withKnownValues(layouts: readonly Layout[]): readonly Layout[] {
  const known = layouts.filter(({ series }) => series[0].slots.has('value'));
  if (known.length === 0) return layouts;
  for (const { file, table, headings } of layouts.filter((layout) => !known.includes(layout))) {
    const names = headings.filter(({ column }) => !column).map(({ label }) => quote(label));
    known[0].warnings.push(`${file}, line ${table.header?.line}: the quantity ${names.join(', ')} is not used.`);
  }
  return known;
}

/** Bytes → text → tables → the meaning of their columns. */
export async function layOutFile(
  input: string | Uint8Array,
  options: ReadOptions,
  pointsOnly: boolean,
): Promise<LaidOutFile> {
  checkFields(options, 'option of reading', [
    'name',
    'with',
    'columns',
    'skipBadRows',
    'table',
    'quantity',
    'luminosities',
    'efficiencies',
    'errorsElsewhere',
  ]);
  const { name: file = 'input', columns, with: given } = options;
  const { text, encoding, doubt } = decodeText(input, file);
  let lines: InputFile['lines'] | undefined;
  const opened: InputFile = {
    name: file,
    bytes: input,
    text,
    get lines() {
      lines ??= splitLines(text, file);
      return lines;
    },
    width: columns === undefined || columns.includes('=') ? undefined : splitColumnList(columns).length,
  };
  const tables = await (FORMATS.find(({ detect }) => detect(opened)) as Format).read(opened);
  checkTables(tables, file, columns);
  const choices = atPlace({ file }, () => parseColumnChoices(columns, tables));
  const layouts = withKnownValues(tables.map((table) => layOut(table, { file, choices, given, pointsOnly })));
  if (doubt) layouts[0].warnings.push(`${file}: ${doubt}. If labels look wrong, save it as UTF-8.`);
  return { file, encoding, layouts };
}
