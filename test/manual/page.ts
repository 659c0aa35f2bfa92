// What a page shows, held against what its commands give.
import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { scratchFolder } from '../../scripts/gallery-pages.js';

/** A folder for all the commands of this test file, and a reader of the JSON that they save. */
export function workplace() {
  const folder = scratchFolder();
  afterAll(() => rmSync(folder, { recursive: true }));
  return { folder, saved: (path) => JSON.parse(readFileSync(join(folder, 'results', path), 'utf8')) };
}

/** A section's table: the cells of its header and of its rows. */
export function tableOf({ text }) {
  const [header, , ...rows] = text.match(/^\|.*/gm).map((line) =>
    line
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
  return { header, rows };
}

/** The numbers in a cell, each with the unit of its last digit. */
export function numbersIn(cell) {
  return [...cell.replaceAll('−', '-').matchAll(/-?\d+(?:\.(\d+))?/g)].map(([text, decimals = '']) => ({
    value: Number(text),
    digit: 10 ** -decimals.length,
  }));
}

/** The cell has these numbers, rounded. A fiftieth of a digit allows for one that lies on the edge. */
export function expectRounded(cell, values) {
  const numbers = numbersIn(cell);
  expect(numbers, cell).toHaveLength(values.length);
  numbers.forEach(({ value, digit }, i) => {
    expect(Math.abs(value - values[i]) / digit, `${cell} stands for ${values}`).toBeLessThan(0.52);
  });
}

/** The figures have the words and numbers of those just drawn. Their coordinates may differ from machine to machine. */
export function expectCurrentFigures({ figures }, folder) {
  const lettering = (path) =>
    readFileSync(path, 'utf8')
      .replace(/<[^>]*>/g, ' ')
      .split(/\s+/)
      .join(' ');
  for (const { shown, written } of figures) {
    expect(lettering(shown), `${shown}: run scripts/draw-gallery.ts`).toBe(lettering(join(folder, written)));
  }
}
