import type { AnalysisResult } from '../../fit/results/types.js';
import { counted } from '../../support/wording.js';
import { boundTables } from './analyses/bounds.js';
import { contourExtents } from './analyses/contour.js';
import { forecastTables } from './analyses/forecast.js';
import { determinationTable } from './analyses/indirect.js';
import { scanPoints, scanSummary } from './analyses/scan.js';
import { toySummaries } from './analyses/toys.js';
import { goodnessOfFit, verdict } from './fit.js';
import type { Section } from './section.js';

/** The verdict, and then what an analysis adds to its fit. */
export function analysisSections(result: AnalysisResult): Section[] {
  if (result.kind === 'fit') return [verdict('Fit', result, [goodnessOfFit(result)])];
  const goodness = goodnessOfFit(result.fit);
  const atMinimum = `At the minimum: ${goodness}`;
  switch (result.kind) {
    case 'scan': {
      const failed = result.points.filter(({ chi2 }) => chi2 === null).length;
      const lines = failed > 0 ? [atMinimum, `${failed} of ${result.points.length} points failed.`] : [atMinimum];
      return [verdict(`Scan of ${result.parameter}`, result, lines), ...scanSummary(result), ...scanPoints(result)];
    }
    case 'contour':
      return [
        verdict(`Contours of ${result.parameters.join(' and ')}`, result, [atMinimum]),
        ...contourExtents(result),
      ];
    case 'toys': {
      const failures = result.failed > 0 ? `${result.failed} failed and are left out` : 'none failed';
      const lines = [`${counted(result.count, 'toy')} from seed ${result.seed}; ${failures}.`, atMinimum];
      return [verdict('Toys', result, lines), ...toySummaries(result)];
    }
    case 'indirect':
      return [
        verdict('Indirect determinations', result, [`The whole fit: ${goodness}`]),
        ...determinationTable(result),
      ];
    case 'bounds': {
      const isJoint = result.bounds.some(({ mode }) => mode === 'together');
      const line = isJoint ? atMinimum : `With all of them at their set values: ${goodness}`;
      return [verdict('Bounds', result, [line]), ...boundTables(result)];
    }
    case 'forecast':
      return [verdict('Forecast', result, [result.caveat]), ...forecastTables(result)];
  }
}
