import { checkProblem, fit } from '../fit/analyses/fit.js';
import { checkScan, scan } from '../fit/analyses/scan.js';
import { checkToys, toys } from '../fit/analyses/toys.js';
import type { FitProblem } from '../fit/problem.js';
import type { AnalysisResult } from '../fit/results/types.js';
import type { Plugins } from '../node/plugins.js';
import { saveResult } from '../report/saved/save.js';
import type { SavedResult } from '../report/saved/types.js';
import type { Analysis } from './expand.js';

/** All that a worker needs for one job, as plain data. */
export interface JobTask {
  readonly problem: FitProblem;
  readonly analysis: Analysis;
}

/** Every refusal that the job would meet, without running it. */
export async function checkAnalysis(task: JobTask, { registry }: Plugins): Promise<void> {
  const { analysis } = task;
  const problem = { ...task.problem, registry };
  if (analysis.kind === 'scan') await checkScan(problem, analysis.options);
  else if (analysis.kind === 'toys') await checkToys(problem, analysis.options);
  else await checkProblem(problem);
}

function analyse(problem: FitProblem, analysis: Analysis): Promise<AnalysisResult> {
  if (analysis.kind === 'scan') return scan(problem, analysis.options);
  return analysis.kind === 'toys' ? toys(problem, analysis.options) : fit(problem);
}

export async function runAnalysis(task: JobTask, { registry, files }: Plugins): Promise<SavedResult> {
  const problem = { ...task.problem, registry };
  return saveResult(await analyse(problem, task.analysis), problem, { options: task.analysis.options, plugins: files });
}
