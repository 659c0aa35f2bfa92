// Saved results, their figures and their report. It runs in Node and in a browser, and writes no file itself.
export type { Figure } from './report/figures/figure.js';
export { drawLineShape, type LineShape } from './report/figures/line-shape.js';
export type { FigureOptions } from './report/files.js';
export { renderFigures, renderFiles, renderReport } from './report/files.js';
export { type ExploredParameter, type Explorer, explore } from './report/live/explore.js';
export type { Frame, FrameOptions, FrameRow } from './report/live/frames.js';
export { type IdentifiedFile, identifyFile } from './report/live/identify.js';
export { renderSummary, type Summary } from './report/live/summary.js';
export { type Comparison, compareResults, type LabelledResult } from './report/overlay/comparison.js';
export { type OverlayOptions, overlayFigures, renderOverlay } from './report/overlay/files.js';
export type { CampaignTable } from './report/saved/campaign-table.js';
export { parseSaved, type SaveOptions, saveResult } from './report/saved/save.js';
export type { SavedResult } from './report/saved/types.js';
