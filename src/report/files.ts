import type { Predictions } from '../prediction/predict.js';
import type { Figure } from './figures/canvas.js';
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

/** What `--out` writes, by file name. No name comes from a user's text. */
export async function renderFiles(saved: SavedResult): Promise<Record<string, string>> {
  const { analysisFigures, fitFigures } = await import('./figures/index.js');
  const [ofAnalysis, ofFit] = [analysisFigures(saved), fitFigures(saved)];
  const fit = fitOf(saved);
  const [verdict, ...analysis] = analysisSections(saved);
  const page = htmlPage(verdict, saved.valid, [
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
  return {
    'result.json': jsonFile(saved),
    'report.html': page,
    'parameters.tex': parametersLatex(fit, saved.valid),
    ...csvFiles(saved),
    ...figureFiles([...ofAnalysis, ...ofFit]),
  };
}

/** Predictions against √s or cosθ, as an SVG document. */
export async function renderCurve(predictions: Predictions): Promise<string> {
  const { drawPredictions } = await import('./figures/index.js');
  return drawPredictions(predictions);
}
