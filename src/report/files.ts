import type { Predictions } from '../prediction/predict.js';
import type { Figure } from './figures/figure.js';
import { wcxfFiles } from './formats/analysis-wcxf.js';
import { csvFiles } from './formats/csv.js';
import { figuresHtml, htmlPage, sectionsHtml } from './formats/html.js';
import { parametersLatex } from './formats/latex.js';
import { fitOf } from './saved/campaign-table.js';
import type { SavedResult } from './saved/types.js';
import { analysisSections } from './sections/analyses.js';
import { diagnosticSections, estimateSections } from './sections/fit.js';
import { rowSections, settingsSections, sourceSections } from './sections/provenance.js';
import { listSection } from './sections/section.js';

/** What the figures of a result show. */
export interface FigureOptions {
  /** Adds the fitted curve without radiation to the figures against √s, where the result has one. */
  readonly showBorn?: boolean;
}

export function figureFiles(figures: readonly Figure[]): Record<string, string> {
  return Object.fromEntries(figures.map(({ name, svg }) => [`${name}.svg`, svg]));
}

export function jsonFile(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** The figures of the analysis, and those of the fit to the data. */
async function draw(saved: SavedResult, options: FigureOptions): Promise<[Figure[], Figure[]]> {
  const { analysisFigures, fitFigures } = await import('./figures/index.js');
  return [analysisFigures(saved), fitFigures(saved, options)];
}

function reportPage(saved: SavedResult, [ofAnalysis, ofFit]: [Figure[], Figure[]]): string {
  const fit = fitOf(saved);
  const [verdict, ...analysis] = analysisSections(saved);
  return htmlPage(verdict, saved.valid, [
    sectionsHtml(listSection('Warnings', [...new Set([...saved.warnings, ...fit.warnings])])),
    figuresHtml(ofAnalysis, true),
    sectionsHtml([...analysis, ...estimateSections(fit)]),
    figuresHtml(ofFit),
    sectionsHtml([
      ...diagnosticSections(fit),
      ...settingsSections(saved),
      ...sourceSections(saved),
      ...rowSections(fit),
    ]),
  ]);
}

/**
 * Every figure of a result, as SVG.
 *
 * @param saved From `saveResult` or `parseSaved`.
 * @example
 * import { fit } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * import { renderFigures, saveResult } from 'zpole/report';
 * const problem = await loadFit(['opal-sigma-hadrons'], { model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had'] });
 * const [{ name, svg }] = await renderFigures(saveResult(await fit(problem), problem), { showBorn: true });
 */
export async function renderFigures(saved: SavedResult, options: FigureOptions = {}): Promise<Figure[]> {
  return (await draw(saved, options)).flat();
}

/**
 * The report of a result: one HTML page, which holds its figures and loads nothing.
 *
 * @param saved From `saveResult` or `parseSaved`.
 * @example
 * import { fit } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * import { renderReport, saveResult } from 'zpole/report';
 * const problem = await loadFit(['opal-sigma-hadrons'], { model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had'] });
 * const html = await renderReport(saveResult(await fit(problem), problem));
 */
export async function renderReport(saved: SavedResult, options: FigureOptions = {}): Promise<string> {
  return reportPage(saved, await draw(saved, options));
}

/**
 * What `--out` writes, by file name. No name comes from a user's text.
 *
 * @param saved From `saveResult` or `parseSaved`.
 * @example
 * import { fit } from 'zpole';
 * import { loadFit } from 'zpole/node';
 * import { renderFiles, saveResult } from 'zpole/report';
 * const problem = await loadFit(['opal-sigma-hadrons'], { model: 'lep5', free: ['MZ', 'GammaZ', 'sigma0_had'] });
 * const files = await renderFiles(saveResult(await fit(problem), problem));
 */
export async function renderFiles(saved: SavedResult, options: FigureOptions = {}): Promise<Record<string, string>> {
  const figures = await draw(saved, options);
  return {
    'result.json': jsonFile(saved),
    'report.html': reportPage(saved, figures),
    'parameters.tex': parametersLatex(fitOf(saved), saved.valid),
    ...csvFiles(saved),
    ...wcxfFiles(saved),
    ...figureFiles(figures.flat()),
  };
}

/** Predictions against √s or cosθ, as an SVG document. */
export async function renderCurve(predictions: Predictions): Promise<string> {
  const { drawPredictions } = await import('./figures/index.js');
  return drawPredictions(predictions);
}

/** The warning that `showBorn` had nothing to draw, if so. */
export function missingBorn(results: readonly SavedResult[], { showBorn }: FigureOptions): string[] {
  if (!showBorn || results.some(({ curves }) => curves.some(({ born }) => born))) return [];
  return ['--show-born drew nothing. It needs data with radiation at several energies, fitted by zpole 0.2 or later.'];
}
