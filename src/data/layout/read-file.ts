import { checkFields } from '../../support/check-fields.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { choose } from '../formats/choice.js';
import { readTables } from '../formats/index.js';
import { InputFile, type Request } from '../formats/input-file.js';
import type { Table } from '../formats/table.js';
import { tooManyRows } from '../formats/text/lines.js';
import { LIMITS } from '../limits.js';
import { checkSize } from '../text.js';
import type { ReadOptions } from '../types.js';
import { type Purpose, parseColumnChoices, splitColumnList } from './headings.js';
import { type Layout, layOut } from './layout.js';
import { usableQuantities } from './quantities.js';

/** A file taken apart, with the meaning of each column settled. */
export interface LaidOutFile {
  readonly file: string;
  readonly encoding: string;
  readonly layouts: readonly Layout[];
}

const EXAMPLE = '"sqrts,value,error"';
const OPTIONS: readonly (keyof ReadOptions)[] = [
  'name',
  'with',
  'columns',
  'table',
  'quantity',
  'luminosities',
  'efficiencies',
  'errorsElsewhere',
  'skipBadRows',
];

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

/** Bytes → text → tables → the meaning of their columns. */
export async function layOutFile(
  input: string | Uint8Array,
  options: ReadOptions,
  purpose: Purpose,
  asFormat1 = false,
): Promise<LaidOutFile> {
  checkFields(options, 'option of reading', OPTIONS);
  const { name: file = 'input', columns } = options;
  const [table, quantity] = [options.table, options.quantity].map((name) => name?.toString());
  checkSize(input.length, file);
  const width = columns === undefined || columns.includes('=') ? undefined : splitColumnList(columns).length;
  const request: Request = { table, width };
  const found = await readTables(new InputFile(file, input, request));
  const quantities = found.flatMap((table) => (table.hepdata ? [{ name: table.hepdata.quantity, table }] : []));
  const isChosen = quantity !== undefined && quantities.length > 0;
  const tables = isChosen ? [choose('quantity', quantities, quantity, file).table] : found;
  checkTables(tables, file, columns);
  const choices = atPlace({ file }, () => parseColumnChoices(columns, tables));
  const own = { ...options, quantity: isChosen ? undefined : quantity };
  const layouts = usableQuantities(
    tables.map((table) => {
      const record = options.with?.record === undefined ? table.hepdata?.record : undefined;
      const otherRecord = record && record !== tables[0].hepdata?.record ? ` of ${record}` : undefined;
      return layOut(table, { choices, options: own, purpose, asFormat1, otherRecord });
    }),
  );
  const { encoding = 'UTF-8', doubt } = request.decoded ?? {};
  const { warnings } = layouts[0];
  if (doubt) warnings.push(`${file}: ${doubt}. If labels look wrong, save it as UTF-8.`);
  if (request.table !== undefined)
    warnings.push(`${file}: it has one table, so the given ${quote(request.table)} is not used.`);
  return { file, encoding, layouts };
}
