// Excel's .xlsx. A sheet is read as the text that it would be with tabs between its cells.
import { strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { InputError } from '../../support/input-error.js';
import { counted } from '../../support/wording.js';
import { LIMITS } from '../limits.js';
import { InputFile, type Members, type ReadTables } from './input-file.js';
import type { Table } from './table.js';

const SHEET = /^xl\/worksheets\/[^/]+\.xml$/;
const CELL = /<((?:\w+:)?)c\s([^<>]*[^/<>])>((?:(?!<(?:\w+:)?c\s)[\s\S])*?)<\/\1c>/g;
/** Neither cells that have only a style, nor empty rows, nor the declared range may make a sheet larger. */
const EMPTY_CELL = /<(\w+:)?c\s(?=[^<>]*\br=)[^<>]*(\/>|>\s*<\/(\w+:)?c>)/g;
const EMPTY_RANGE = /<(\w+:)?(row|dimension)\s(?=[^<>]*\b(r|ref)=)[^<>]*(\/>|>\s*<\/(\w+:)?(row|dimension)>)/g;
/** The built-in number formats 0% and 0.00%. */
const PER_CENT_FORMATS = ['9', '10'];

function attribute(tag: string, name: string): string | undefined {
  return new RegExp(`(?:^|\\s)${name}="([^"]*)"`).exec(tag)?.[1];
}

/** For each style of cell, whether it shows its number in per cent. */
function perCentStyles(styles: string): boolean[] {
  const custom = (styles.match(/<(\w+:)?numFmt\s[^<>]*>/g) ?? [])
    .filter((tag) =>
      attribute(tag, 'formatCode')
        ?.replace(/&quot;.*?&quot;|\\./g, '')
        .includes('%'),
    )
    .map((tag) => attribute(tag, 'numFmtId'));
  const formats = new Set([...PER_CENT_FORMATS, ...custom]);
  const cellStyles = styles.split(/<\/?(?:\w+:)?cellXfs\b/)[1] ?? '';
  return (cellStyles.match(/<(\w+:)?xf\b[^<>]*>/g) ?? []).map((tag) => formats.has(attribute(tag, 'numFmtId')));
}

/**
 * The sheet with text in the cells whose meaning the library would lose: 0.5% is not the absolute error 0.005, and
 * a formula that failed or was never computed is not an empty cell.
 */
function asShown(sheet: string, isPerCent: readonly boolean[]): string {
  return sheet.replace(CELL, (cell, space: string, attributes: string, content: string) => {
    const value = /<(?:\w+:)?v>([^<]+)</.exec(content)?.[1];
    const type = attribute(attributes, 't') ?? 'n';
    let text: string | undefined;
    if (type === 'e') text = value;
    else if (type === 'n' && value === undefined && /<(\w+:)?f\b/.test(content)) text = 'uncomputed formula';
    else if (type === 'n' && value && isPerCent[Number(attribute(attributes, 's') ?? 0)]) {
      text = `${Number((100 * Number(value)).toPrecision(15))}%`;
    }
    const place = attribute(attributes, 'r');
    const start = `<${space}c${place ? ` r="${place}"` : ''} t="str">`;
    return text === undefined ? cell : `${start}<${space}v>${text}</${space}v></${space}c>`;
  });
}

/** The cells of the rectangle that the library will fill, out to the furthest that is named. */
function extentOf(sheet: string): number {
  let [columns, rows] = [1, 1];
  for (const [, letters, row] of sheet.matchAll(/\sr="([A-Z]*)(\d+)"/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
    rows = Math.max(rows, Number(row));
  }
  return columns * rows;
}

function cellText(cell: unknown): string {
  const text = cell instanceof Date ? cell.toJSON()?.slice(0, 10) : String(cell ?? '').replace(/\s+/g, ' ');
  return text?.includes('"') ? `"${text.replaceAll('"', '""')}"` : (text ?? '');
}

export async function readWorkbook(members: Members, file: InputFile, readInner: ReadTables): Promise<Table[]> {
  const isPerCent = perCentStyles(strFromU8(members.get('xl/styles.xml') ?? new Uint8Array()));
  let cells = 0;
  for (const [path, bytes] of members) {
    if (!SHEET.test(path)) continue;
    const sheet = strFromU8(bytes).replace(EMPTY_CELL, '').replace(EMPTY_RANGE, '');
    cells += extentOf(sheet);
    members.set(path, strToU8(asShown(sheet, isPerCent)));
  }
  if (cells > LIMITS.cells) {
    const limit = counted(LIMITS.cells, 'cell');
    throw new InputError(`the sheets span more than the limit of ${limit}. Save the table as CSV.`, {
      file: file.name,
    });
  }
  // The library takes only a zip archive. This one holds no more than was checked against the limits.
  const packed = zipSync(Object.fromEntries(members), { level: 0 });
  const sheets = await readXlsxFile(packed.slice().buffer).catch((error: Error) => {
    const cause = `the workbook cannot be read (${error.message.slice(0, 200)})`;
    throw new InputError(`${cause}. Save it again, or save the table as CSV.`, { file: file.name });
  });
  const filled = sheets.filter(({ data }) => data.length > 0).map(({ sheet, data }) => ({ name: sheet, data }));
  const { name, data } = file.pick(filled);
  const text = data.map((row) => row.map(cellText).join('\t')).join('\n');
  const tables = await readInner(new InputFile(file.name, text, { width: file.request.width }));
  return tables.map((table) => ({ ...table, format: `sheet "${name}" of a workbook` }));
}
