// HEPData's CSV: `#:` lines, then a block for each dependent variable or, packed, one block for all.
import { InputError } from '../../../support/input-error.js';
import { interpretHeader } from '../../vocabulary/headers.js';
import { isNumeric } from '../../vocabulary/numbers.js';
import type { InputFile } from '../input-file.js';
import type { Table, TableRow } from '../table.js';
import { readDelimited } from '../text/delimited.js';
import { type Line, remarkOf, trimPadding } from '../text/lines.js';
import { type About, ERROR_HEADER, type Qualifier, type Quantity, toTables } from './tables.js';

const ABOUT_TABLE = /^:\s*(table_doi|name|description|data_file|keyword [\w ]+|[a-z_]+(?=: )):(.*)$/s;
const ERROR_IN_HEADER = /[a-z\d] \+["']?[,;\t]/i;
/** Unlike the years in prose, the cells of a row have no space after their separator. */
const ROW_OF_NUMBERS = /^[-+.\d"]+[,;\t][^a-df-z ]*$/i;
/** A cell of a qualifier's line. A separator inside quotes or brackets is part of it. */
const QUALIFIER_CELL = String.raw`(?:"[^"]*"|\([^()]*\)|\[[^[\]]*\]|[^SEPARATOR])*`;

function isMetadata({ comment, text }: Line): boolean {
  return comment && text.startsWith(':');
}

/**
 * Where the description in `lines[at]` ends. Its further lines may have a `#:` too, if one of the table's keys follows.
 * Otherwise it ends at the first that has one, or at the header.
 */
function descriptionEnd(lines: readonly Line[], at: number): number {
  let firstMarked: number | undefined;
  for (let end = at + 1; end < lines.length; end++) {
    const { text, comment } = lines[end];
    if (!comment && ERROR_IN_HEADER.test(text)) return firstMarked ?? end;
    if (!comment && ROW_OF_NUMBERS.test(text)) break;
    if (!isMetadata(lines[end])) continue;
    if (/^:\s*(data_file|keyword \w+):/.test(text)) return end;
    firstMarked ??= end;
    // The reaction and the energy are no prose, wherever they stand.
    if (/^:\s*(RE|SQRT\(S\)[^,;\t]*)[,;\t]/.test(text)) break;
  }
  return firstMarked ?? at + 1;
}

function withDescriptionsJoined(lines: readonly Line[]): Line[] {
  const joined: Line[] = [];
  for (let at = 0, end = 1; at < lines.length; at = end++) {
    if (isMetadata(lines[at]) && /^:\s*description:/.test(lines[at].text)) end = descriptionEnd(lines, at);
    const texts = lines.slice(at, end).map(({ text }, i) => (i > 0 ? text.replace(/^:/, '') : text));
    joined.push({ ...lines[at], text: texts.join(' ') });
  }
  return joined;
}

/** A new block starts where `#:` lines follow rows, or where a header with an error column does. */
function splitBlocks(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [[]];
  let hasRows = false;
  for (const line of lines) {
    if (hasRows && (isMetadata(line) || (!line.comment && ERROR_IN_HEADER.test(line.text)))) {
      blocks.push([]);
      hasRows = false;
    }
    blocks[blocks.length - 1].push(line);
    hasRows ||= !line.comment && line.text.split(/[",;\t]/).some(isNumeric);
  }
  return blocks.filter((block) => block.some(({ comment }) => !comment));
}

/** Some exports quote a header as `'sys,lumi +'`. */
function withDoubleQuotes(line: Line): Line {
  return { ...line, text: line.text.replace(/(?<=^|[,;\t])'([^']{1,200})'(?=[,;\t]|$)/g, '"$1"') };
}

/** Undefined for a block that goes on with the table before it. */
function aboutTable(block: readonly Line[]): About | undefined {
  const matches = block.filter(isMetadata).map(({ text }) => ABOUT_TABLE.exec(trimPadding(text)));
  const entries = new Map(matches.flatMap((match) => (match ? [[match[1], match[2].trim()]] : [])));
  const [name, description, doi] = ['name', 'description', 'table_doi'].map((key) => entries.get(key));
  return entries.size > 0
    ? { name, description, doi, reactions: entries.get('keyword reactions')?.split('|') }
    : undefined;
}

/** The lines such as `#: RE,,,E+ E- --> HADRONS`, whose values stand above the columns that they qualify. */
function qualifierRows(block: readonly Line[], { delimiter = ',' }: Table): TableRow[] {
  return block
    .filter((line) => isMetadata(line) && !ABOUT_TABLE.test(line.text))
    .map(({ line, text }) => {
      const separator = [delimiter, ',', ';', '\t'].find((mark) => mark !== ' ' && text.includes(mark)) ?? ':';
      const pattern = new RegExp(`(?<=^|[${separator}])${QUALIFIER_CELL.replace('SEPARATOR', separator)}`, 'g');
      const cells = text.slice(1).match(pattern) ?? [];
      return { line, cells: cells.map((cell) => cell.trim().replace(/^"(.*)"$/s, '$1')) };
    });
}

/** The qualifiers of the quantity in the column `starts[k]`. */
function qualifiersOf(rows: readonly TableRow[], starts: readonly number[], k: number, file: string): Qualifier[] {
  return rows.flatMap(({ line, cells: [name, ...cells] }) => {
    const values = cells.filter(Boolean);
    const isAligned = cells.every((cell, i) => !cell || starts.includes(i + 1));
    let value: string | undefined;
    if (starts.length === 1) value = values.join(', ');
    else if (isAligned && (values.length > 1 || !cells[0])) value = cells[starts[k] - 1];
    else if (values.length === starts.length || values.length <= 1) value = values[k] ?? values[0];
    else
      throw new InputError(`it is not clear which quantity each ${name} is for. Put each above its column.`, {
        file,
        line,
      });
    return value ? [{ line, name, value }] : [];
  });
}

/** The dependent variables begin with the first column that has errors or holds an observable, or else are the last. */
function valueIndices(header: readonly string[]): number[] {
  const plain = header.flatMap((text, i) => (text && !ERROR_HEADER.test(text) ? [i] : []));
  const hasErrors = (i: number): boolean => ERROR_HEADER.test(header[i + 1] ?? '');
  const isValue = (i: number): boolean => interpretHeader(header[i])?.field === 'value';
  const first = plain.find((i) => hasErrors(i) || isValue(i)) ?? plain.at(-1) ?? 0;
  // Columns of our own, such as "error" or "spread", stay with the quantity before them.
  return [first, ...plain.filter((i) => i > first && (hasErrors(i) || isValue(i)))];
}

function quantitiesOf(block: readonly Line[], file: InputFile): Quantity[] {
  const table = readDelimited(block.filter(({ comment }) => !comment).map(withDoubleQuotes), file);
  const { header } = table;
  if (!header) {
    const line = table.rows[0]?.line;
    throw new InputError('no header names the columns. Check that the download is complete.', {
      file: file.name,
      line,
    });
  }
  const starts = valueIndices(header.cells);
  const comments = file.lines.filter((line) => line.comment && !isMetadata(line));
  const remarks = [...comments.map(remarkOf), ...table.remarks];
  const qualifiers = qualifierRows(block, table);
  return starts.map((start, k) => {
    const own = ({ line, cells }: TableRow): TableRow => ({
      line,
      cells: [...cells.slice(0, starts[0]), ...cells.slice(start, starts[k + 1])],
    });
    return {
      ...table,
      format: 'HEPData CSV',
      header: own(header),
      rows: table.rows.map(own),
      remarks,
      valueIndex: starts[0],
      qualifiers: qualifiersOf(qualifiers, starts, k, file.name),
    };
  });
}

/** Downloads that were joined into one file are all read, unless the user chooses one. */
export function read(file: InputFile): Table[] {
  const tables: { name: string; about?: string; described: About; blocks: Line[][] }[] = [];
  for (const block of splitBlocks(withDescriptionsJoined(file.lines))) {
    const described = aboutTable(block) ?? (tables.length === 0 ? {} : undefined);
    if (described) tables.push({ name: described.name ?? '', about: described.description, described, blocks: [] });
    tables[tables.length - 1].blocks.push(block);
  }
  return (file.request.table === undefined ? tables : [file.pick(tables)]).flatMap(({ described, blocks }) =>
    toTables(
      blocks.flatMap((block) => quantitiesOf(block, file)),
      described,
    ),
  );
}
