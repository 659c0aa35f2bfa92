import type { Predictions } from '../prediction/predict.js';
import type { Figure } from './figures/figure.js';
import { csvFiles } from './formats/csv.js';
import { figuresHtml, htmlPage, sectionsHtml } from './formats/html.js';
import { parametersLatex } from './formats/latex.js';
import { fitOf } from './saved/campaign-table.js';
import type { SavedResult } from './saved/types.js';
import { analysisSections } from './sections/analyses.js';
import { diagnosticSections, estimateSections } from './sections/fit.js';
import { rowSections, settingsSections, sourceSections } from './sections/provenance.js';
import { listSection } from './sections/section.js';

export function figureFiles(figures: readonly Figure[]): Record<string, string> {
  return Object.fromEntries(figures.map(({ name, svg }) => [`${name}.svg`, svg]));
}

export function jsonFile(document: object): string {
  return `${JSON.stringify(document, null, 2)}\n`;
}

/** The figures of the scan, contour or toys, and those of the fit to the data. */
async function draw(saved: SavedResult): Promise<[Figure[], Figure[]]> {
  const { analysisFigures, fitFigures } = await import('./figures/index.js');
  return [analysisFigures(saved), fitFigures(saved)];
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

/** Every figure of a result, as SVG. */
export async function renderFigures(saved: SavedResult): Promise<Figure[]> {
  return (await draw(saved)).flat();
}

/** The report of a result: one HTML page, which holds its figures and loads nothing. */
export async function renderReport(saved: SavedResult): Promise<string> {
  return reportPage(saved, await draw(saved));
}

/** What `--out` writes, by file name. No name comes from a user's text. */
export async function renderFiles(saved: SavedResult): Promise<Record<string, string>> {
  const figures = await draw(saved);
  return {
    'result.json': jsonFile(saved),
    'report.html': reportPage(saved, figures),
    'parameters.tex': parametersLatex(fitOf(saved), saved.valid),
    ...csvFiles(saved),
    ...figureFiles(figures.flat()),
  };
}

/** Predictions against √s or cosθ, as an SVG document. */
export async function renderCurve(predictions: Predictions): Promise<string> {
  const { drawPredictions } = await import('./figures/index.js');
  return drawPredictions(predictions);
}
