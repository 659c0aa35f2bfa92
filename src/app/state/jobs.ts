// The worker's side: it runs analyses, and draws their results.
import { type AnalysisResult, bounds, contour, type FitProblem, fit, indirect, scan, toys } from '../../index.js';
import {
  type Figure,
  type OverlayOptions,
  overlayFigures,
  renderFigures,
  renderFiles,
  renderSummary,
  type SavedResult,
  type Summary,
  saveResult,
} from '../../report.js';
import type { Analysis } from '../catalogue.js';
import { messageOf } from './work.js';

export interface Task {
  readonly label: string;
  readonly problem: FitProblem;
  readonly analysis: Analysis;
}

/** Tasks to run, of which the first is the result and all are drawn together; or a result that needs only drawing. */
export type Job =
  { readonly tasks: readonly Task[]; readonly overlay?: OverlayOptions } | { readonly saved: SavedResult };

export interface Drawn {
  readonly saved: SavedResult;
  readonly summary: Summary;
  readonly figures: readonly Figure[];
  /** What `--out` writes. */
  readonly files: Readonly<Record<string, string>>;
  /** The figures of all tasks together, and what the further tasks say of themselves. */
  readonly overlaid: readonly Figure[];
  readonly others: readonly { readonly label: string; readonly valid: boolean; readonly summary: Summary }[];
}

/** `share` runs from 0 to 1. */
export interface Progress {
  readonly share: number;
  readonly text: string;
}

export type Reply = { readonly progress: Progress } | { readonly drawn: Drawn } | { readonly failure: string };

/** The page hears of progress at most once in so many ms. */
const PACE = 50;

function analyse(
  { problem, analysis }: Task,
  progress: (done: number, total: number) => void,
): Promise<AnalysisResult> {
  switch (analysis.kind) {
    case 'fit':
      return fit(problem, analysis.options);
    case 'scan':
      return scan(problem, { ...analysis.options, progress });
    case 'contour':
      return contour(problem, { ...analysis.options, progress });
    case 'toys':
      return toys(problem, { ...analysis.options, progress });
    case 'bounds':
      return bounds(problem, { ...analysis.options, progress });
    case 'indirect':
      return indirect(problem, { progress });
  }
}

async function drawn(saved: SavedResult): Promise<Drawn> {
  const [figures, files] = [await renderFigures(saved), await renderFiles(saved)];
  return { saved, summary: renderSummary(saved), figures, files, overlaid: [], others: [] };
}

async function perform(job: Job, tell: (progress: Progress) => void): Promise<Drawn> {
  if ('saved' in job) return drawn(job.saved);
  const { tasks, overlay } = job;
  const results: { label: string; result: SavedResult }[] = [];
  let told = 0;
  for (const [k, task] of tasks.entries()) {
    const { label, problem, analysis } = task;
    const part = tasks.length > 1 ? `${label}: ` : '';
    if (part) tell({ share: k / tasks.length, text: label });
    const result = await analyse(task, (done, total) => {
      if (performance.now() - told < PACE) return;
      told = performance.now();
      tell({ share: (k + done / total) / tasks.length, text: `${part}${done} of ${total}` });
    });
    results.push({ label, result: saveResult(result, problem, { options: analysis.options }) });
  }
  return {
    ...(await drawn(results[0].result)),
    overlaid: results.length > 1 ? await overlayFigures(results, overlay) : [],
    others: results
      .slice(1)
      .map(({ label, result }) => ({ label, valid: result.valid, summary: renderSummary(result) })),
  };
}

export function serveJobs(): void {
  const reply = (message: Reply): void => postMessage(message);
  addEventListener('message', ({ data }: MessageEvent<Job>) => {
    perform(data, (progress) => reply({ progress }))
      .then((result) => reply({ drawn: result }))
      .catch((error) => reply({ failure: messageOf(error) }));
  });
}
