import type { AnalysisResult } from '../../fit/results/types.js';
import { fitOf } from '../saved/campaign-table.js';
import { analysisSections } from '../sections/analyses.js';
import { diagnosticSections, estimateSections, fixedSection } from '../sections/fit.js';
import { formatSections } from './terminal.js';

/**
 * A result as the command prints it. Its `warnings` are left to the caller, who writes them to standard error.
 *
 * @param result Of `fit` or any other analysis, or a saved one. Nothing is thrown for it, valid or not.
 * @example
 * console.log(formatResult(await fit(await loadFit(['lep-lineshape'], { model: 'lep5' }))));
 */
export function formatResult(result: AnalysisResult): string {
  return formatSections([
    ...analysisSections(result),
    // A forecast's own table has the estimates.
    ...(result.kind === 'forecast' ? fixedSection(result.fit) : estimateSections(fitOf(result))),
    ...(result.kind === 'fit' ? diagnosticSections(result) : []),
  ]);
}
