import { bounds, checkBounds } from '../../fit/analyses/bounds.js';
import { checkContour, contour } from '../../fit/analyses/contour.js';
import { fitPrepared, type Prepared, prepare } from '../../fit/analyses/fit.js';
import { checkScan, scan } from '../../fit/analyses/scan.js';
import { checkToys, toys } from '../../fit/analyses/toys.js';
import type { FitProblem } from '../../fit/problem.js';
import type { AnalysisResult } from '../../fit/results/types.js';
import type { Plugins } from '../../node/plugins.js';
import { saveResult } from '../../report/saved/save.js';
import type { SavedResult } from '../../report/saved/types.js';
import type { Analysis } from '../expand.js';

/** All that a worker needs for one job, as plain data. */
export interface JobTask {
  readonly label: string;
  readonly problem: FitProblem;
  readonly analysis: Analysis;
}

/** A checked fit stays set up for its run, until the fits that are kept have this many rows together. */
const MOST_ROWS_KEPT = 10_000;

/** Checks and runs jobs with these plugins. A plain fit is set up once for both, as far as memory allows. */
export class JobRunner {
  private readonly prepared = new Map<string, Prepared>();
  private rowsKept = 0;

  constructor(private readonly plugins: Plugins) {}

  /** Makes every refusal that the job would meet, without running it. */
  async check({ label, problem: plain, analysis }: JobTask): Promise<void> {
    const problem = { ...plain, registry: this.plugins.registry };
    if (analysis.kind === 'scan') return checkScan(problem, analysis.options);
    if (analysis.kind === 'contour') return checkContour(problem, analysis.options);
    if (analysis.kind === 'bounds') return checkBounds(problem, analysis.options);
    if (analysis.kind === 'toys') return checkToys(problem, analysis.options);
    const prepared = await prepare(problem);
    this.rowsKept += prepared.objective.rows.length;
    if (this.rowsKept <= MOST_ROWS_KEPT) this.prepared.set(label, prepared);
  }

  async run(task: JobTask): Promise<SavedResult> {
    const { registry, files } = this.plugins;
    const problem = { ...task.problem, registry };
    return saveResult(await this.analyse(problem, task), problem, { options: task.analysis.options, plugins: files });
  }

  private async analyse(problem: FitProblem, { label, analysis }: JobTask): Promise<AnalysisResult> {
    if (analysis.kind === 'scan') return scan(problem, analysis.options);
    if (analysis.kind === 'contour') return contour(problem, analysis.options);
    if (analysis.kind === 'bounds') return bounds(problem, analysis.options);
    if (analysis.kind === 'toys') return toys(problem, analysis.options);
    const prepared = this.prepared.get(label) ?? (await prepare(problem));
    this.prepared.delete(label);
    return fitPrepared(prepared);
  }
}
