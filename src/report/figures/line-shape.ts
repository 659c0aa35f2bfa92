import { InputError } from '../../support/input-error.js';
import type { Curve } from '../saved/curves.js';
import { stacked, svgDocument, WIDTHS } from './drawing/canvas.js';
import { drawChart } from './drawing/chart.js';
import { measurementChart } from './measurements.js';
import { type DrawnRow, subjectsOf, thinned } from './subjects.js';

/** What `drawLineShape` draws. */
export interface LineShape {
  /** Measurements at energies. Those with a `pull` get a panel of pulls, and those that are `leftOut` are hollow. */
  readonly rows: readonly DrawnRow[];
  /** As in a saved result: each has the `point` of its rows without `sqrts`. A row without one shows its `prediction`. */
  readonly curves?: readonly Curve[];
  /** In pixels, at least 300. Default: 640. */
  readonly width?: number;
  /** Text at the right of the title, such as the χ². */
  readonly remark?: string;
  /** The legend's word for the curves. Default: `model`. */
  readonly curveName?: string;
  /** Draws the curves' `born` samples too. */
  readonly showBorn?: boolean;
  /** The upper axis follows the measurements alone, so that it holds still while the curve moves. */
  readonly steady?: boolean;
}

const LEAST_WIDTH = 300;

/**
 * Draws measurements, curves and pulls as one SVG document, with a chart for each observable and channel. It computes
 * no physics, and is quick enough to follow a slider. Each marker has the index of its row in `data-row`.
 *
 * @throws InputError if no row has an energy, or the width is too small.
 * @example
 * import { drawLineShape } from 'zpole/report';
 * const point = { observable: 'sigma', channel: 'hadrons' };
 * const svg = drawLineShape({
 *   rows: [
 *     { point: { ...point, sqrts: 89.4 }, value: 9.9, error: 0.2, pull: -0.5 },
 *     { point: { ...point, sqrts: 91.2 }, value: 30.5, error: 0.2, pull: 0.5 },
 *   ],
 *   curves: [{ point, samples: [[89.4, 10], [90.3, 20], [91.2, 30.4]] }],
 * });
 */
export function drawLineShape(content: LineShape): string {
  const { rows, curves = [], width = WIDTHS.usual, remark = '', curveName = 'model', showBorn, steady } = content;
  if (!(width >= LEAST_WIDTH && width < Infinity)) {
    throw new InputError(`a figure cannot be ${width} pixels wide. Give a width of at least ${LEAST_WIDTH}.`);
  }
  const subjects = subjectsOf(rows.map((row, index) => ({ ...row, index })));
  if (subjects.length === 0)
    throw new InputError('there is nothing to draw: no row has an energy. Give sigma or afb with sqrts.');
  const charts = subjects.map((subject) => {
    const { rows: shown, note } = thinned(subject.rows);
    const display = { curves, remark: [remark, note], curveName, showBorn, steady };
    return drawChart(measurementChart({ ...subject, rows: shown }, display), width);
  });
  return svgDocument(subjects.map(({ description }) => description).join('; '), stacked(charts));
}
