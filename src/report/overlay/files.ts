import type { Figure } from '../figures/figure.js';
import { type FigureOptions, figureFiles, jsonFile } from '../files.js';
import { figuresHtml, htmlPage, sectionsHtml } from '../formats/html.js';
import { listSection } from '../sections/section.js';
import { type Comparison, compareResults, type LabelledResult } from './comparison.js';
import { comparisonCsv, comparisonSections } from './sections.js';

/** What an overlay shows. */
export interface OverlayOptions extends FigureOptions {
  /** The quantities to compare. Default: those that one result fits, and two or more have. */
  readonly params?: readonly string[];
}

async function draw(entries: readonly LabelledResult[], options: OverlayOptions): Promise<[Comparison, Figure[]]> {
  const comparison = compareResults(entries, options);
  const { overlaidFigures } = await import('../figures/index.js');
  return [comparison, overlaidFigures(entries, comparison, options)];
}

/**
 * Draws saved results together: their scans, contours and bounds, their estimates with the average, and their curves.
 *
 * @param entries Two or more, with different labels.
 * @throws InputError as `compareResults` does.
 * @example
 * import { fit } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * import { overlayFigures, saveResult } from 'zpole/report';
 * const entry = async (theory) => {
 *   const problem = await loadFit(['opal-sigma-hadrons'], { theory, model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had'] });
 *   return { label: theory, result: saveResult(await fit(problem), problem) };
 * };
 * const figures = await overlayFigures([await entry('zfitter-6.21'), await entry('modern')]);
 */
export async function overlayFigures(
  entries: readonly LabelledResult[],
  options: OverlayOptions = {},
): Promise<Figure[]> {
  return (await draw(entries, options))[1];
}

/**
 * What `zpole report A B …` writes, by file name: the figures of `overlayFigures`, the table of differences as JSON and
 * CSV, and a report with both.
 *
 * @throws InputError as `overlayFigures` does.
 * @example
 * import { fit } from 'zpole';
 * import { renderOverlay, saveResult } from 'zpole/report';
 * const entry = async (label, value) => {
 *   const data = [{ name: label, measurements: [{ point: { observable: 'MZ' }, value, error: 0.003 }] }];
 *   const problem = { data, model: 'sm', free: ['MZ'] };
 *   return { label, result: saveResult(await fit(problem), problem) };
 * };
 * const files = await renderOverlay([await entry('A', 91.189), await entry('B', 91.186)]);
 * console.log(files['comparison.csv']);
 */
export async function renderOverlay(
  entries: readonly LabelledResult[],
  options: OverlayOptions = {},
): Promise<Record<string, string>> {
  const [comparison, figures] = await draw(entries, options);
  const [verdict, ...tables] = comparisonSections(comparison);
  const warnings = entries.flatMap(({ label, result }) =>
    [...result.problems, ...result.warnings].map((text) => `${label}: ${text}`),
  );
  const page = htmlPage(
    verdict,
    entries.every(({ result }) => result.valid),
    [sectionsHtml(listSection('Warnings', warnings)), figuresHtml(figures), sectionsHtml(tables)],
  );
  return {
    'comparison.json': jsonFile(comparison),
    'comparison.csv': comparisonCsv(comparison),
    'report.html': page,
    ...figureFiles(figures),
  };
}
