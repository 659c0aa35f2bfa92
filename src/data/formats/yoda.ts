// Rivet's reference data. A scatter table has the columns xval, xerr-, xerr+, yval, yerr- and yerr+, and no units.
import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import type { InputFile } from './input-file.js';
import type { Table, TableRow } from './table.js';

interface Block {
  readonly type: string;
  readonly name: string;
  readonly line: number;
  readonly annotations: Map<string, string>;
  readonly rows: TableRow[];
  isComplete: boolean;
}

const HEADER = ['xval', 'xerr-', 'xerr+', 'yval', 'yerr-', 'yerr+'];
const MEANINGS: Table['meanings'] = [
  undefined,
  undefined,
  undefined,
  { field: 'value' },
  { field: 'error', side: 'down' },
  { field: 'error', side: 'up' },
];

function splitBlocks({ text }: InputFile): Block[] {
  const blocks: Block[] = [];
  // An annotation may be longer than the limit for the line of a table.
  for (const [index, content] of text.split('\n').entries()) {
    const [, type, name] = /^(?:# ?)?BEGIN YODA_(\w+?)(?:_V\d+)?(?:\s+(.*))?$/.exec(content.trim()) ?? [];
    const [, key, value] = /^([A-Z]\w*)(?::|=)(.*)/.exec(content) ?? [];
    const [line, block] = [index + 1, blocks.at(-1)];
    if (type) blocks.push({ type, name: name ?? '', line, annotations: new Map(), rows: [], isComplete: false });
    else if (!block || block.isComplete) continue;
    else if (/^(# ?)?END YODA_/.test(content)) block.isComplete = true;
    else if (key) block.annotations.set(key, value.trim());
    // Above the dashes, an annotation may run over several lines.
    else if (content.trim() === '---') block.rows.length = 0;
    else if (!/^\s*(#|$)/.test(content)) block.rows.push({ line, cells: content.trim().split(/\s+/) });
  }
  return blocks;
}

function summary({ type, annotations, rows }: Block): string {
  const range = type === 'SCATTER2D' && rows.length > 0 ? [...new Set([rows[0], rows[rows.length - 1]])] : [];
  const xs = range.map(({ cells }) => Number(cells[0])).join(' to ');
  return [annotations.get('Title'), xs && `x = ${xs}`].filter(Boolean).join(', ');
}

export function read(file: InputFile): Table[] {
  const { type, name, line, annotations, rows, isComplete } = file.pick(
    splitBlocks(file).map((block) => ({ ...block, about: summary(block) })),
  );
  const place = { file: file.name, line };
  if (type !== 'SCATTER2D') {
    const remedy = 'Download the table from HEPData as YAML, CSV or YODA1.';
    throw new InputError(`${quote(name)} is a YODA ${type}, and zpole reads only SCATTER2D. ${remedy}`, place);
  }
  if (!isComplete) throw new InputError(`${quote(name)} has no END line. Check that the file is complete.`, place);
  const title = annotations.get('Title') ?? '';
  const remarks = [{ line, text: title.startsWith('doi:') ? `source: HEPData, ${title}` : `note: ${name} ${title}` }];
  const doubts = /sys/i.test(annotations.get('ErrorBreakdown') ?? '')
    ? ["yerr includes systematic errors, which are taken as uncorrelated. HEPData's YAML or CSV keeps them apart"]
    : [];
  const header = { line, cells: HEADER };
  return [{ format: 'YODA', file: file.name, delimiter: ' ', header, meanings: MEANINGS, rows, remarks, doubts }];
}
