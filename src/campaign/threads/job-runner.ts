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

/** A job on its way to a worker. Without `data`, it has those of the job before. */
export interface SentJob extends Omit<JobTask, 'problem'> {
  readonly problem: Omit<FitProblem, 'data'>;
  readonly data?: FitProblem['data'];
}

/** A checked fit stays set up for its run, until the fits that are kept have this many rows together. */
const MOST_ROWS_KEPT = 10_000;

/** Checks and runs jobs with these plugins. A plain fit is set up once for both, as far as memory allows. */
export class JobRunner {
  private readonly prepared = new Map<string, Prepared>();
  private rowsKept = 0;
  private data: FitProblem['data'] = [];

  constructor(private readonly plugins: Plugins) {}

  /** Makes every refusal that the job would meet, without running it. */
  async check(job: SentJob): Promise<void> {
    const { label, analysis } = job;
    const problem = this.problemOf(job);
    if (analysis.kind === 'scan') return checkScan(problem, analysis.options);
    if (analysis.kind === 'contour') return checkContour(problem, analysis.options);
    if (analysis.kind === 'bounds') return checkBounds(problem, analysis.options);
    if (analysis.kind === 'toys') return checkToys(problem, analysis.options);
    const prepared = await prepare(problem);
    this.rowsKept += prepared.objective.rows.length;
    if (this.rowsKept <= MOST_ROWS_KEPT) this.prepared.set(label, prepared);
  }

  async run(job: SentJob): Promise<SavedResult> {
    const problem = this.problemOf(job);
    const extra = { options: job.analysis.options, plugins: this.plugins.files };
    return saveResult(await this.analyse(problem, job), problem, extra);
  }

  private problemOf({ problem, data = this.data }: SentJob): FitProblem {
    this.data = data;
    return { ...problem, data, registry: this.plugins.registry };
  }

  private async analyse(problem: FitProblem, { label, analysis }: SentJob): Promise<AnalysisResult> {
    if (analysis.kind === 'scan') return scan(problem, analysis.options);
    if (analysis.kind === 'contour') return contour(problem, analysis.options);
    if (analysis.kind === 'bounds') return bounds(problem, analysis.options);
    if (analysis.kind === 'toys') return toys(problem, analysis.options);
    const prepared = this.prepared.get(label) ?? (await prepare(problem));
    this.prepared.delete(label);
    return fitPrepared(prepared);
  }
}
