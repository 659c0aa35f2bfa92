import type { Figure } from '../figures/figure.js';
import { escapeMarkup } from '../plain.js';
import { type Cell, filledColumns, type Section, type Table } from '../sections/section.js';
import { type Glyph, isItalic, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';

const STYLE = `
body { font: 15px/1.5 Helvetica, Arial, 'Liberation Sans', sans-serif; color: #111; background: #fff;
  max-width: 1100px; margin: 2em auto; padding: 0 1.5em; }
h1 { font-size: 1.5em; margin: 0; overflow-wrap: anywhere; }
h2 { font-size: 1.1em; margin: 1.8em 0 0.4em; }
p { margin: 0.3em 0; overflow-wrap: anywhere; }
header { border-left: 6px solid #0072b2; background: #eef6fb; padding: 0.7em 1em; }
header.invalid { border-color: #d55e00; background: #fdeee3; }
header table { margin-top: 0.5em; }
section, header { overflow-x: auto; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; border-block: 1px solid #888; }
th, td { padding: 0.2em 0.6em; text-align: left; vertical-align: baseline; }
th { border-bottom: 1px solid #888; font-weight: normal; color: #444; }
tbody tr:nth-child(even) { background: #f5f5f5; }
.r { text-align: right; white-space: nowrap; }
.error { padding-left: 0; white-space: nowrap; }
.symbol { white-space: nowrap; }
sub, sup { line-height: 0; font-size: 0.72em; }
.stack { display: inline-flex; flex-direction: column; vertical-align: 0.7em; font-size: 0.72em; line-height: 1;
  text-align: left; }
.figures { display: flex; flex-wrap: wrap; gap: 1.5em; margin-top: 1.5em; }
figure { margin: 0; flex: 1 1 440px; max-width: max-content; break-inside: avoid; }
figure.wide { flex-basis: 100%; }
figure > svg, .narrow > svg { max-width: 100%; height: auto; }
.narrow { display: none; }
figcaption { font-size: 0.87em; color: #444; contain: inline-size; }
@media screen and (max-width: 560px) {
  body { margin: 0.6em auto; padding: 0 0.5em; }
  header { padding: 0.5em 0.6em; }
  h1 { font-size: 1.25em; }
  table { font-size: 0.87em; }
  th, td { padding-inline: 0.3em; }
  figure > svg { display: none; }
  .narrow { display: block; }
}
`;

/** The page may load nothing and run nothing, whatever is in it. */
const POLICY = "default-src 'none'; style-src 'unsafe-inline'";

function glyphHtml(glyph: Glyph): string {
  const { base, sub, sup } = glyph;
  const letter = isItalic(glyph) ? `<i>${base}</i>` : base;
  if (sub && sup) return `${letter}<span class="stack"><span>${sup}</span><span>${sub}</span></span>`;
  return letter + (sub ? `<sub>${sub}</sub>` : '') + (sup ? `<sup>${sup}</sup>` : '');
}

function cellHtml(tag: 'th' | 'td', cell: Cell = '', right: boolean): string {
  if (typeof cell === 'string') {
    const style = right ? ' class="r"' : cell.startsWith('± ') ? ' class="error"' : '';
    return `<${tag}${style}>${escapeMarkup(style ? withMinus(cell) : cell)}</${tag}>`;
  }
  const parts = withBracketedUnit(symbolOf(cell.quantity), cell.unit ?? '');
  const symbol = parts.map((part) => (typeof part === 'string' ? escapeMarkup(part) : glyphHtml(part))).join('');
  return `<${tag} class="${right ? 'r' : 'symbol'}" title="${escapeMarkup(cell.quantity)}">${symbol}</${tag}>`;
}

function tableHtml(table: Table): string {
  const columns = filledColumns(table);
  const row = (tag: 'th' | 'td', cells: readonly Cell[]): string =>
    `<tr>${columns.map(({ index, right }) => cellHtml(tag, cells[index], right)).join('')}</tr>\n`;
  const head = table.header ? `<thead>${row('th', table.header)}</thead>` : '';
  return `<table>${head}<tbody>\n${table.rows.map((cells) => row('td', cells)).join('')}</tbody></table>`;
}

function bodyHtml({ lines = [], table }: Section): string {
  return [...lines.map((line) => `<p>${escapeMarkup(line)}</p>`), ...(table ? [tableHtml(table)] : [])].join('\n');
}

export function sectionsHtml(sections: readonly Section[]): string {
  return sections
    .map((section) => `<section>\n<h2>${escapeMarkup(section.title)}</h2>\n${bodyHtml(section)}\n</section>\n`)
    .join('');
}

/** More pixels than this would shrink too much in half of the page. */
const WIDEST_ABREAST = 700;

/** Figures two abreast where they are small enough, or with `wide` one below the other. A phone gets their narrow layout. */
export function figuresHtml(figures: readonly Figure[], wide = false): string {
  const items = figures.map(({ svg, narrowSvg, caption }) => {
    const isWide = wide || Number(/ width="(\d+)"/.exec(svg)?.[1]) > WIDEST_ABREAST;
    const body = `${svg}<div class="narrow">\n${narrowSvg}</div>\n<figcaption>${escapeMarkup(caption)}</figcaption>`;
    return `<figure${isWide ? ' class="wide"' : ''}>\n${body}\n</figure>\n`;
  });
  return items.length > 0 ? `<div class="figures">\n${items.join('')}</div>\n` : '';
}

/** A page that needs no other file, headed by the verdict. `parts` are HTML. */
export function htmlPage(verdict: Section, valid: boolean, parts: readonly string[]): string {
  const title = escapeMarkup(verdict.title);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>zpole · ${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header${valid ? '' : ' class="invalid"'}>
<h1>${title}</h1>
${bodyHtml(verdict)}
</header>
${parts.join('')}</body>
</html>
`;
}
