import { interpretHeader } from '../vocabulary/headers.js';
import { isNumeric } from '../vocabulary/numbers.js';
import { splitRow } from './cells.js';
import { readTable } from './delimited.js';
import { type Line, trimPadding } from './lines.js';
import type { Format, InputFile, Remark, Table } from './table.js';

const REACTION_KEYWORD = 'reaction: ';

/** HEPData labels errors freely, as in `lumi +`. Unless the label says otherwise, each is a systematic source. */
export function spellOutHeader(header: string): string {
  const [, label, sign] = /^(.{1,200}) ([+-])$/.exec(header) ?? [];
  if (label === undefined || interpretHeader(header)?.side) return header;
  if (/^total$/i.test(label)) return `total error ${sign}`;
  return /^(stat|error)|uncor/i.test(label) ? `sys,uncorrelated ${label} ${sign}` : `sys:${label} ${sign}`;
}

function isMetadata({ comment, text }: Line): boolean {
  return comment && text.startsWith(':');
}

/** `#: table_doi: …` and the like describe the table; `#: RE,,,E+ E- --> HADRONS` qualifies one of its quantities. */
function remarkOf({ line, text }: Line): Remark {
  const content = trimPadding(text.slice(1));
  const [, key, value] = /^([a-z_ ]+): ?(.*)$/s.exec(content) ?? [];
  if (key === 'table_doi') return { line, text: `source: HEPData, doi:${value}` };
  if (key === 'name' || key === 'description') return { line, text: `note: ${value}` };
  if (key === 'keyword reactions' && !value.includes('|')) return { line, text: `${REACTION_KEYWORD}${value}` };
  const cells = splitRow(content, ',').filter(Boolean);
  if (key !== undefined || cells.length !== 2) return { line, text: content };
  return { line, text: cells.join(': '), qualifier: true };
}

/** The record's keyword names the channel only where the quantity has no reaction of its own. */
function joinRemarks(shared: readonly Remark[], own: readonly Remark[]): Remark[] {
  const hasReaction = own.some(({ text }) => interpretHeader(text.split(':')[0])?.field === 'channel');
  return [...shared.filter(({ text }) => !(hasReaction && text.startsWith(REACTION_KEYWORD))), ...own];
}

/** A new block starts where `#:` lines follow rows, or where a header with an error column does. */
function splitBlocks(lines: readonly Line[]): Line[][] {
  const blocks: Line[][] = [[]];
  let hasRows = false;
  for (const line of lines) {
    if (hasRows && (isMetadata(line) || (!line.comment && /[a-z\d] \+["']?[,;\t]/i.test(line.text)))) {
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
  return { ...line, text: line.text.replace(/(?<=^|,)'([^'"]{1,200})'(?=,|$)/g, '"$1"') };
}

function read({ lines, name: file }: InputFile): Table[] {
  const blocks = splitBlocks(lines);
  const described = (blocks[0] ?? []).filter(isMetadata).map(remarkOf);
  const ownComments = lines.filter((line) => line.comment && !isMetadata(line));
  const shared = [
    ...described.filter(({ qualifier }) => !qualifier),
    ...ownComments.map(({ line, text }) => ({ line, text: trimPadding(text) })),
  ];
  return blocks.map((block) => {
    const table = readTable(block.filter(({ comment }) => !comment).map(withDoubleQuotes), file);
    const qualifiers = block
      .filter(isMetadata)
      .map(remarkOf)
      .filter(({ qualifier }) => qualifier);
    const remarks = joinRemarks(shared, [...qualifiers, ...table.remarks]);
    return { ...table, format: hepdataCsv.name, spelledOut: table.header?.cells.map(spellOutHeader), remarks };
  });
}

/** HEPData's CSV export: one table for each dependent variable. */
export const hepdataCsv: Format = { name: 'HEPData CSV', detect: ({ lines }) => lines.some(isMetadata), read };
