// Reads a figure back, as a viewer would place it.
import { parseHTML } from 'linkedom';
import { textWidth } from '../../../src/report/figures/drawing/lettering.js';

export function parse(svg) {
  return parseHTML(`<html><body>${svg}</body></html>`).document.querySelector('svg');
}

export function textsOf(svg) {
  return [...parse(svg).querySelectorAll('text')].map((node) => node.textContent);
}

/** The left and right ends and the baseline of each level text, in the figure's own coordinates. */
export function textBoxes(svg) {
  const level = [...parse(svg).querySelectorAll('text')].filter(
    (node) => !node.getAttribute('transform').includes('rotate'),
  );
  return level.map((node) => {
    let [x, y] = [0, 0];
    for (let at = node; at; at = at.parentElement) {
      const [, dx = 0, dy = 0] = /translate\((.*?),(.*?)\)/.exec(at.getAttribute('transform') ?? '') ?? [];
      [x, y] = [x + Number(dx), y + Number(dy)];
    }
    const width = textWidth([node.textContent], Number(node.getAttribute('font-size')));
    const left = x - width * { start: 0, middle: 0.5, end: 1 }[node.getAttribute('text-anchor')];
    return { text: node.textContent, left, right: left + width, y, isPlain: node.children.length === 0 };
  });
}
