// The kinds of file that are read. All but plain text load on first use.
import { InputError } from '../../support/input-error.js';
import { hasVariables, isFitFile, isHepdataJson, isHepdataRecord, isSavedResult } from './fit-files.js';
import type { InputFile, ReadTables } from './input-file.js';
import type { Table } from './table.js';
import { readDelimited } from './text/delimited.js';

interface Format {
  readonly name: string;
  detect(file: InputFile): boolean;
  read(file: InputFile): Promise<Table[]>;
}

function format(
  name: string,
  detect: Format['detect'],
  load: () => Promise<{ read(file: InputFile, readInner: ReadTables): Table[] | Promise<Table[]> }>,
): Format {
  return { name, detect, read: async (file) => (await load()).read(file, readTables) };
}

/** A kind of file that people mistake for a table. */
function refused(name: string, remedy: string, detect: Format['detect']): Format {
  const read = (file: InputFile): never => {
    throw new InputError(`this is ${name}, not a table that zpole reads. ${remedy}`, { file: file.name });
  };
  return { name, detect, read };
}

const starts = (pattern: RegExp) => (file: InputFile) => pattern.test(file.text.slice(0, 1000));
const holds = (pattern: RegExp) => (file: InputFile) => pattern.test(file.text);

/** An environment, or the rows of one. A single cell of a CSV file may look like such a row too. */
function isLatex({ text }: InputFile): boolean {
  if (/^[^#%\n]*\\begin\{(tabular|longtable|tblr|array)/m.test(text)) return true;
  const rows = text.match(/^[^#%\n&]*&.*\\\\[ \t]*$/gm);
  const firstLine = /^[^#%\n\\].*/m.exec(text)?.[0] ?? '';
  return rows !== null && (firstLine.includes('&') || !/[,;\t]/.test(firstLine));
}

/** The first that detects a file reads it. Binary formats come first, since they have no text. */
const FORMATS: readonly Format[] = [
  format(
    'workbook or archive',
    ({ isArchive }) => isArchive,
    () => import('./archive.js'),
  ),
  format(
    'saved result',
    ({ text }) => isSavedResult(text),
    () => import('./saved-result.js'),
  ),
  format(
    'HEPData JSON',
    ({ text }) => isHepdataJson(text),
    () => import('./hepdata/json.js'),
  ),
  format(
    'HEPData YAML',
    ({ text }) => hasVariables(text) || isHepdataRecord(text),
    () => import('./hepdata/yaml.js'),
  ),
  format('YODA', holds(/^(# ?)?BEGIN YODA_/m), () => import('./yoda.js')),
  format('LaTeX', isLatex, () => import('./text/latex.js')),
  refused("HepData's old text format", 'Download the table again, as YAML or CSV.', holds(/^\*dataset:/m)),
  refused('HTML or XML', 'Save the table as CSV.', starts(/^\s*<[!?a-z]/i)),
  refused(
    'JSON',
    "Give CSV, a saved result, or the JSON of one of HEPData's tables.",
    starts(/^\s*(\{\s*"|\[\s*[[{])/),
  ),
  refused('a fit file', 'Name one of its data files instead.', ({ text, name }) => isFitFile(text, name)),
  format(
    'HEPData CSV',
    ({ lines }) => lines.some(({ comment, text }) => comment && text.startsWith(':')),
    () => import('./hepdata/csv.js'),
  ),
  { name: 'delimited text', detect: () => true, read: async (file) => [readDelimited(file.lines, file)] },
];

/** A file of any format to its tables: one, or one for each of HEPData's quantities. */
export function readTables(file: InputFile): Promise<Table[]> {
  return (FORMATS.find(({ detect }) => detect(file)) as Format).read(file);
}
