// A tabular environment, or the rows of one. Its cells are read as the plain text that they print.

import type { InputFile } from '../input-file.js';
import type { Table } from '../table.js';
import { readDelimited } from './delimited.js';
import type { Line } from './lines.js';

/** An argument in braces, with two more levels of them inside. */
const ARGUMENT = String.raw`\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}`;
/** With the width that two kinds take first. */
const ENVIRONMENT = new RegExp(
  String.raw`\\(begin|end)\{(?:(?:tabular|longtable|tblr|array)\}|tabular[x*]\}(?:${ARGUMENT})?)`,
);
const COLUMN_SPECIFICATION = new RegExp(String.raw`^\s*(?:\[[^\]]*\])?\s*${ARGUMENT}`);
const SPAN = new RegExp(String.raw`\\multicolumn\{(\d\d?)\}${ARGUMENT}(.*)`, 's');
const SIUNITX: Readonly<Record<string, string>> = {
  femto: 'f',
  pico: 'p',
  nano: 'n',
  micro: 'μ',
  milli: 'm',
  kilo: 'k',
  mega: 'M',
  giga: 'G',
  tera: 'T',
  barn: 'b',
  electronvolt: 'eV',
  per: '/',
  percent: '%',
  degree: '°',
};

/** In order. Greek letters and the like keep their commands, which headers may have in any format. */
const PLAIN_TEXT: readonly (readonly [RegExp, string])[] = [
  [/\\(hline|(top|mid|bottom)rule|addlinespace|end(first)?head|end(last)?foot|centering|bfseries)\b(\[[^\]]*\])?/g, ''],
  [/\\(cline|cmidrule|[hv]?phantom|label|rowcolor|hspace|vspace)(\([lr]*\))?\{[^{}]*\}/g, ''],
  [/\\(SI|qty)\{([^{}]*)\}/g, '$2 '],
  [/\\(num|si|unit|text(bf|it|rm)?|math(rm|bf|it)|mbox|boldmath|left|right|rm|bf)\b/g, ''],
  [/(?<=\d)\\,(?=\d{3})/g, ''],
  [/\\[,;:! ]|~|\\q?quad\b/g, ' '],
  [/\\pm(?![a-z])/g, '±'],
  [/\\(times|cdot)(?![a-z])/g, '×'],
  [/\\([%_#])/g, '$1'],
  [/\\[()]|[${}]/g, ''],
  [/\s+/g, ' '],
];

function plainText(cell: string): string {
  const spelt = cell.replace(/\\([a-z]+)/g, (command, name) =>
    Object.hasOwn(SIUNITX, name) ? SIUNITX[name] : command,
  );
  return PLAIN_TEXT.reduce((text, [pattern, plain]) => text.replace(pattern, plain), spelt).trim();
}

function cellsOf(row: string): string[] {
  return row.split(/(?<!\\)&/).flatMap((cell) => {
    const [, span = 1, content = cell] = SPAN.exec(cell) ?? [];
    return [plainText(content), ...new Array<string>(Math.max(0, Number(span) - 1)).fill('')];
  });
}

/** A row ends at `\\`, wherever the lines break. It is counted as in the line of its first `&`. */
function rowsOf(body: readonly Line[]): Line[] {
  const rows: Line[] = [];
  let [text, line] = ['', 0];
  const endRow = (): void => {
    const cells = cellsOf(text);
    if (cells.some(Boolean)) rows.push({ line, text: cells.join('\t'), comment: false });
    text = '';
  };
  for (const source of body) {
    source.text.split(/(?:\\\\|\\tabularnewline)(?:\[[\d.]+\w\w\])?/).forEach((part, i) => {
      if (i > 0) endRow();
      if (!text.includes('&')) line = source.line;
      text += ` ${part}`;
    });
  }
  endRow();
  return rows;
}

export function read(file: InputFile): Table[] {
  const code = file.lines
    .filter(({ comment }) => !comment)
    .map((line) => ({ ...line, text: line.text.replace(/(?<!\\)%.*/, '') }));
  const bodies: Line[][] = [];
  let isInside = false;
  for (const line of code) {
    // The parts alternate: text, "begin" or "end", text, and so on.
    line.text.split(ENVIRONMENT).forEach((text, i, parts) => {
      if (i % 2 === 1) isInside = text === 'begin';
      else if (parts[i - 1] === 'begin') bodies.push([{ ...line, text: text.replace(COLUMN_SPECIFICATION, '') }]);
      else if (isInside) bodies[bodies.length - 1].push({ ...line, text });
    });
  }
  const tables = (bodies.length > 0 ? bodies : [code]).map(rowsOf).filter(({ length }) => length > 0);
  const { rows } = file.pick(tables.map((rows) => ({ name: `line ${rows[0].line}`, about: rows[0].text, rows })));
  // With several tables, a comment or a caption may be about another.
  const captions = code
    .filter(({ text }) => text.includes('\\caption'))
    .map((line) => ({ ...line, text: plainText(line.text) }));
  const around = tables.length > 1 ? [] : [...file.lines.filter(({ comment }) => comment), ...captions];
  const table = readDelimited(rows, file, '\t');
  const remarks = [...around.map(({ line, text }) => ({ line, text: text.trim() })), ...table.remarks];
  return [{ ...table, format: 'LaTeX', remarks }];
}
