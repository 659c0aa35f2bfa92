import type { AnalysisResult } from '../../fit/results/types.js';
import { sectionsHtml } from '../formats/html.js';
import { fitOf } from '../saved/campaign-table.js';
import { analysisSections } from '../sections/analyses.js';
import { diagnosticSections, estimateSections, fixedSection } from '../sections/fit.js';
import { listSection } from '../sections/section.js';

/** The parts of a result as HTML `section` elements, each empty if there is nothing to say. Users' text is escaped. */
export interface Summary {
  /** Whether to trust the result, and why not. */
  readonly verdict: string;
  readonly warnings: string;
  /** The fixed values on which it rests. */
  readonly fixed: string;
  /** All that the command prints below its verdict. */
  readonly tables: string;
}

/**
 * What the command prints of a result, as pieces of HTML for a page of your own.
 *
 * @example
 * import { fit } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * import { renderSummary } from 'zpole/report';
 * console.log(renderSummary(await fit(await loadFit(['opal-sigma-hadrons']))).verdict);
 */
export function renderSummary(result: AnalysisResult): Summary {
  const fit = fitOf(result);
  const [verdict, ...analysis] = analysisSections(result);
  return {
    verdict: sectionsHtml([verdict]),
    warnings: sectionsHtml(listSection('Warnings', [...new Set([...result.warnings, ...fit.warnings])])),
    fixed: sectionsHtml(fixedSection(fit)),
    tables: sectionsHtml([...analysis, ...estimateSections(fit), ...diagnosticSections(fit)]),
  };
}
