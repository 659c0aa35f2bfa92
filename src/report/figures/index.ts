// Which figures a result has. A plain fit needs none of this: import it with `await import`.

import type { Comparison, LabelledResult } from '../overlay/comparison.js';
import { fitOf } from '../saved/campaign-table.js';
import type { SavedResult } from '../saved/types.js';
import { boundFigures, type LabelledBounds } from './analyses/bounds.js';
import { contourFigure } from './analyses/contour.js';
import { indirectFigures } from './analyses/indirect.js';
import { limitFigures } from './analyses/limits.js';
import { scanFigure } from './analyses/scan.js';
import { toyFigures } from './analyses/toys.js';
import type { Figure } from './figure.js';
import { measurementFigures } from './measurements.js';
import { contourOverlays } from './overlays/contours.js';
import { curveOverlays } from './overlays/curves.js';
import { ofKind } from './overlays/entries.js';
import { estimateFigures } from './overlays/estimates.js';
import { scanOverlays } from './overlays/scans.js';
import { pullFigures } from './pulls.js';

export { drawPredictions } from './predictions.js';
export { shiftFigures } from './shifts.js';

function boundsFigures(entries: readonly LabelledBounds[]): Figure[] {
  return [...boundFigures(entries), ...limitFigures(entries)];
}

/** Those of what an analysis adds to its fit. */
export function analysisFigures(saved: SavedResult): Figure[] {
  switch (saved.kind) {
    case 'scan':
      return saved.points.length > 0 ? [scanFigure(saved)] : [];
    case 'contour':
      return saved.contours.length > 0 ? [contourFigure(saved)] : [];
    case 'toys':
      return toyFigures(saved);
    case 'indirect':
      return indirectFigures(saved);
    case 'bounds':
      return boundsFigures([{ label: '', result: saved }]);
    case 'fit':
    case 'forecast':
      return [];
  }
}

/** Those of the fit to the data. A forecast's data have no fluctuations, and so no pulls. */
export function fitFigures(saved: SavedResult, { showBorn = false }): Figure[] {
  const [fit, simulated] = [fitOf(saved), saved.kind === 'forecast'];
  return [
    ...measurementFigures(fit, saved.curves, { showBorn, simulated }),
    ...(simulated ? [] : pullFigures(fit, saved.settings)),
  ];
}

/** Those of several results together. */
export function overlaidFigures(
  results: readonly LabelledResult[],
  comparison: Comparison,
  { showBorn = false },
): Figure[] {
  const entries = results.map(({ label, result }, index) => ({
    index,
    label: result.valid ? label : `${label} (NOT VALID)`,
    result,
  }));
  return [
    ...scanOverlays(ofKind(entries, 'scan').filter(({ result }) => result.points.length > 0)),
    ...contourOverlays(ofKind(entries, 'contour')),
    ...boundsFigures(ofKind(entries, 'bounds')),
    ...estimateFigures(
      comparison,
      entries.map(({ label }) => label),
    ),
    ...curveOverlays(entries, showBorn),
  ];
}
