// The only door to this folder, which loads Plot and linkedom: import it with `await import`.

import { fitOf } from '../saved/campaign-table.js';
import type { SavedResult } from '../saved/types.js';
import { contourFigure } from './contour.js';
import type { Figure } from './figure.js';
import { measurementFigures } from './measurements.js';
import { pullFigures } from './pulls.js';
import { scanFigure } from './scan.js';
import { toyFigures } from './toys.js';

export { drawPredictions } from './predictions.js';
export { shiftFigures } from './shifts.js';

/** Those of a scan, contour or toys. */
export function analysisFigures(saved: SavedResult): Figure[] {
  if (saved.kind === 'scan') return saved.points.length > 0 ? [scanFigure(saved)] : [];
  if (saved.kind === 'contour') return saved.contours.length > 0 ? [contourFigure(saved)] : [];
  return saved.kind === 'toys' ? toyFigures(saved) : [];
}

/** Those of the fit to the real data. */
export function fitFigures(saved: SavedResult): Figure[] {
  const fit = fitOf(saved);
  return [...measurementFigures(fit, saved.curves), ...pullFigures(fit, saved.settings)];
}
