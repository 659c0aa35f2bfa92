// All that the page shows, and all that changes it.
import type { FitFile, FitProblem, FitResult } from '../../index.js';
import { type Explorer, explore, type SavedResult } from '../../report.js';
import { type Analysis, CATALOGUE, type Example } from '../catalogue.js';
import type { Drawn, Job, Progress } from './jobs.js';
import { type GivenFile, opened } from './opening.js';
import type { Runner } from './runner.js';
import { messageOf, picked, problemOf, type Values, type Work, withKeys } from './work.js';

export const VIEWS = ['Explore', 'Data', 'Results', 'Download'] as const;
export type View = (typeof VIEWS)[number];

/** Work that could be read. `paths` are those under which it names the user's files. */
export interface Loaded {
  readonly work: Work;
  readonly problem: FitProblem;
  readonly explorer: Explorer;
  readonly paths: ReadonlyMap<string, string>;
}

/** A result, with the work that gave it. */
export interface Outcome extends Drawn, Pick<Loaded, 'work' | 'paths'> {
  readonly example?: Example;
}

export interface State {
  readonly view: View;
  readonly work: Work;
  /** From which the work set out. */
  readonly example?: Example;
  /** Whether there is anything of the user's to lose. */
  readonly isOwn: boolean;
  /** The last work that could be read. It is not the present one while that has a `fault`. */
  readonly loaded?: Loaded;
  readonly fault?: string;
  /** Where the sliders stand: at the last fit's values, but for those `moved` since. */
  readonly values: Values;
  readonly moved: readonly string[];
  readonly isDragging: boolean;
  readonly addedNeutrinos: number;
  readonly running?: { readonly kind: string; readonly progress?: Progress };
  readonly outcome?: Outcome;
  /** Why the last action came to nothing. */
  readonly notice?: { readonly text: string; readonly isError: boolean };
}

const FIT: Analysis = { kind: 'fit' };
/** No added neutrinos, and no notice. */
const AT_REST = { addedNeutrinos: 0, notice: undefined };
/** What new work starts from. */
const FRESH = {
  ...AT_REST,
  moved: [],
  isDragging: false,
  values: {},
  example: undefined,
  outcome: undefined,
  loaded: undefined,
  fault: undefined,
};

export function fitOf(saved: SavedResult): FitResult {
  return saved.kind === 'fit' ? saved : saved.fit;
}

function fittedValues(saved: SavedResult): Values {
  return Object.fromEntries(Object.entries(fitOf(saved).parameters).map(([name, { value }]) => [name, value]));
}

/** The work, with the sliders that have moved as its fixed values and its start values. */
export function currentWork({ work, values, moved }: State): Work {
  if (moved.length === 0) return work;
  const set = { ...work.fitFile.set, ...picked(values, (name) => moved.includes(name)) };
  return withKeys(work, { set });
}

/** The model and the free parameters, whether the user chose them or zpole did. */
export function choicesOf({ settings, parameters }: Explorer): { model: string; free: string[] } {
  return { model: settings.model, free: parameters.filter(({ isFree }) => isFree).map(({ name }) => name) };
}

export function isOutdated({ outcome, work, moved, addedNeutrinos }: State): boolean {
  return outcome?.work !== work || moved.length > 0 || addedNeutrinos !== 0;
}

export class Session {
  state: State = { ...FRESH, view: 'Explore', work: { fitFile: {}, files: new Map() }, isOwn: false };
  onChange = (): void => {};

  constructor(private readonly runner: Runner) {}

  /** Goes on with the work from before a reload, or else opens the first example. */
  async start(): Promise<void> {
    addEventListener('beforeunload', (event) => this.state.isOwn && event.preventDefault());
    if (history.state?.version !== CATALOGUE.version) return this.openExample(CATALOGUE.examples[0]);
    this.update({ isOwn: true });
    if (await this.load(history.state.work)) await this.run(FIT);
  }

  show(view: View): void {
    this.update({ view });
  }

  async openExample(example: Example): Promise<void> {
    if (!this.mayDiscard()) return;
    const { jobs, overlay } = example;
    const works = jobs.map(({ fitFile }): Work => ({ fitFile, files: new Map() }));
    const isPlain = jobs.length === 1 && jobs[0].analysis.kind === 'fit';
    this.cancel();
    this.update({ ...FRESH, example, isOwn: false, view: isPlain ? 'Explore' : 'Results' });
    const problems = await Promise.all(works.map((work) => problemOf(work)));
    if (this.state.example !== example || !(await this.load(works[0]))) return;
    const tasks = jobs.map(({ label, analysis }, k) => ({ label, analysis, problem: problems[k] }));
    this.dispatch(jobs[0].analysis.kind, { tasks, overlay }, example);
  }

  /** Measurements replace an example, and join all other work. */
  async openFiles(reading: Promise<readonly GivenFile[]>): Promise<void> {
    try {
      const current = this.state.example ? undefined : currentWork(this.state);
      const { work, saved, startsAnew } = await opened(await reading, current);
      if (startsAnew && !this.mayDiscard()) return;
      this.cancel();
      this.update({ ...(startsAnew ? FRESH : AT_REST), isOwn: true, view: saved ? 'Results' : 'Data' });
      const isRead = await this.load(work);
      if (saved) this.dispatch('drawing', { saved });
      else if (isRead) await this.run(FIT);
    } catch (error) {
      this.refuse(error);
    }
  }

  /** Replaces these keys of the fit file. The sliders stay where they are, unless `values` are given. */
  async edit(changes: (fitFile: FitFile) => FitFile, values = this.state.values): Promise<void> {
    const work = currentWork(this.state);
    const wasStuck = this.state.fault !== undefined && !this.state.outcome;
    this.update({ isOwn: true, notice: undefined });
    const isRead = await this.load(withKeys(work, changes(work.fitFile)), values);
    if (isRead && wasStuck) await this.run(FIT);
  }

  move(name: string, value: number, isDragging = false): void {
    const { values, moved } = this.state;
    this.update({
      values: { ...values, [name]: value },
      moved: [...new Set([...moved, name])],
      isDragging,
      isOwn: true,
    });
    if (!isDragging) this.remember();
  }

  addNeutrinos(addedNeutrinos: number): void {
    this.update({ addedNeutrinos });
  }

  /** Back to the work of the last result. */
  async revert(): Promise<void> {
    const { outcome } = this.state;
    this.update(AT_REST);
    if (outcome) await this.load(outcome.work, fittedValues(outcome.saved));
  }

  /** Back to the last work that could be read. */
  async undo(): Promise<void> {
    if (this.state.loaded) await this.load(this.state.loaded.work);
  }

  async run(analysis: Analysis): Promise<void> {
    const { loaded, isOwn } = this.state;
    const current = currentWork(this.state);
    // With none named, a scan would hold the parameters that the page shows as free.
    const isUnsettled = loaded && analysis.kind !== 'fit' && !current.fitFile.free;
    const work = isUnsettled ? withKeys(current, choicesOf(loaded.explorer)) : current;
    this.update({ addedNeutrinos: 0, notice: undefined, isOwn: isOwn || analysis.kind !== 'fit' });
    if (!(await this.load(work))) return;
    const { problem } = this.state.loaded as Loaded;
    this.dispatch(analysis.kind, { tasks: [{ label: '', problem, analysis }] });
  }

  cancel(): void {
    if (!this.state.running) return;
    this.runner.cancel();
    this.update({ running: undefined, notice: { text: 'Cancelled.', isError: false } });
  }

  refuse(error: unknown): void {
    this.update({ notice: { text: messageOf(error), isError: true } });
  }

  private update(changes: Partial<State>): void {
    this.state = { ...this.state, ...changes };
    this.onChange();
  }

  private mayDiscard(): boolean {
    return !this.state.isOwn || confirm('This replaces your present fit. Go on?');
  }

  /** Keeps the work in this tab's history, which outlasts a reload. */
  private remember(): void {
    try {
      history.replaceState(this.state.isOwn ? { version: CATALOGUE.version, work: currentWork(this.state) } : null, '');
    } catch {
      // It is too large for this browser. The question before a reload still guards it.
    }
  }

  /** Makes `work` the present one, sliders and all, and says whether it could be read and is still wanted. */
  private async load(work: Work, values?: Values): Promise<boolean> {
    this.update({ work, moved: [], isDragging: false });
    this.remember();
    let changes: Partial<State> = {};
    try {
      if (work !== this.state.loaded?.work) {
        const paths = new Map<string, string>();
        const problem = await problemOf(work, paths);
        changes = { loaded: { work, problem, paths, explorer: await explore(problem) } };
      }
    } catch (error) {
      changes = { fault: messageOf(error) };
    }
    if (this.state.work !== work) return false;
    this.update({ fault: undefined, ...changes, ...(values && { values }) });
    return changes.fault === undefined;
  }

  private dispatch(kind: string, job: Job, example?: Example): void {
    const { work, loaded } = this.state;
    const paths = loaded?.paths ?? new Map();
    this.update({ running: { kind }, notice: undefined });
    this.runner.run(job, (reply) => {
      if ('progress' in reply) return this.update({ running: { kind, ...reply } });
      if ('failure' in reply)
        return this.update({ running: undefined, notice: { text: reply.failure, isError: true } });
      const outcome = { ...reply.drawn, work, paths, example };
      // What the user has changed meanwhile stays.
      const isWanted = !isOutdated({ ...this.state, outcome });
      this.update({ running: undefined, outcome, ...(isWanted && { values: fittedValues(outcome.saved) }) });
    });
  }
}
