import { basename, isAbsolute, join, relative } from 'node:path';
import { checkFitKeys, mergeFitFiles, splitFitFile } from '../fit/fit-file.js';
import type { FitFile, FitProblem } from '../fit/problem.js';
import { isInputError } from '../node/errors.js';
import { sha256Of } from '../node/load.js';
import { loadProblem, readFitFile, resolvePaths } from '../node/load-fit.js';
import { loadPlugins, type Plugins } from '../node/plugins.js';
import type { JobDescription } from '../report/saved/campaign-table.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { checkFields } from '../support/check-fields.js';
import { atPlace, describePlace, InputError, type Place } from '../support/input-error.js';
import { VERSION } from '../support/version.js';
import type { JobTask } from './analysis.js';
import { type CampaignSource, readCampaign } from './campaign-file.js';
import { expandJobs, type JobOutline } from './expand.js';
import type { Campaign, Overlay, RunOptions } from './types.js';

const FAULTS_SHOWN = 10;
const OPTIONS = [
  'out',
  'plugins',
  'overrides',
  'force',
  'workers',
  'progress',
  'signal',
  'timeLimit',
  'notify',
  'shard',
  'from',
];

export interface Job {
  readonly description: JobDescription;
  readonly task: JobTask;
  readonly place: Place;
  /** Of its result, below jobs/. It follows from the label alone. */
  readonly fileName: string;
  /** A hash of all that the result depends on. */
  readonly fingerprint: string;
}

/** What tells a campaign from another of its name. It holds no data, which may change. */
export interface Identity {
  /** A hash of the file's path from the results folder, and of the overrides. Absent for a script's campaign. */
  readonly origin?: string;
  /** A hash of the base fit's settings, and of its files' names. */
  readonly base: string;
  /** Of the other jobs. */
  readonly labels: readonly string[];
}

export interface Plan {
  readonly name: string;
  readonly identity: Identity;
  readonly plugins: Plugins;
  /** For each job, in seconds, if the campaign states one. */
  readonly timeLimit?: number;
  readonly overlay?: Overlay;
  readonly folder: string;
  readonly jobs: readonly Job[];
}

interface Fault {
  readonly job: Pick<Job, 'description' | 'place'>;
  readonly cause: string;
}

/** A label as a file name that is legal everywhere. */
function slug(label: string): string {
  return (
    label
      .replace(/[^\w.=-]+/g, '_')
      .replace(/^[._-]+|[._]+$/g, '')
      .slice(0, 60) || 'unnamed'
  );
}

/** Paths are left out, with the warnings that quote them, so that a campaign can move and still resume. */
function fingerprintOf({ problem, analysis }: JobTask, { files }: Plugins): string {
  const data = problem.data.map(({ name: _name, warnings: _warnings, ...content }) => content);
  const covariances = problem.covariances?.map(({ name: _name, ...content }) => content);
  const code = [VERSION, ...files.map((file) => file.sha256)];
  return sha256Of(JSON.stringify([{ ...problem, data, covariances, wcxf: problem.wcxf?.sha256 }, analysis, code]));
}

/** Refuses a campaign for all its faults together: a long one should not be mended one run at a time. */
export function refuseFaults(faults: readonly Fault[]): void {
  const byCause = new Map<string, string>();
  for (const { job, cause } of faults) {
    if (!byCause.has(cause))
      byCause.set(cause, `${describePlace(job.place)}: job "${job.description.label}": ${cause}`);
  }
  if (byCause.size === 0) return;
  const more = byCause.size > FAULTS_SHOWN ? [`… and ${byCause.size - FAULTS_SHOWN} more.`] : [];
  throw new InputError([...[...byCause.values()].slice(0, FAULTS_SHOWN), ...more, 'No job was run.'].join('\n'));
}

async function readBase({ campaign: { base }, folder }: CampaignSource): Promise<FitFile> {
  if (typeof base !== 'string') return resolvePaths(base, folder);
  return readFitFile(isAbsolute(base) ? base : join(folder, base));
}

function outlineJobs({ campaign, document }: CampaignSource): (JobOutline & { place: Place })[] {
  const outlines = atPlace({ file: document.name }, () => expandJobs(campaign));
  return outlines.map((outline) => ({
    ...outline,
    place: { file: document.name, line: document.lineOf(outline.path) },
  }));
}

/** `loadProblem`, but jobs that differ only in their settings share one reading of the data. */
function sharedLoader(): (fitFile: FitFile) => Promise<FitProblem> {
  const readings = new BoundedCache<string, Promise<FitProblem>>(100);
  return async (fitFile) => {
    // A WCxf file is read into the settings.
    if (fitFile.wcxf) return loadProblem(fitFile);
    const { settings, reading } = splitFitFile(fitFile);
    return { ...(await readings.get(JSON.stringify(reading), () => loadProblem(reading))), ...settings };
  };
}

/** Reads the campaign, its plugins and all its data. */
export async function planCampaign(campaign: string | Campaign, options: RunOptions): Promise<Plan> {
  checkFields(options, 'option of a campaign', OPTIONS);
  const source = await readCampaign(campaign, options.notify);
  const plugins = await loadPlugins(options.plugins);
  const base = mergeFitFiles(await readBase(source), checkFitKeys(options.overrides ?? {}, 'the overrides'));
  const load = sharedLoader();
  const jobs = new Map<string, Job>();
  const faults: Fault[] = [];
  for (const job of outlineJobs(source)) {
    const { description, analysis, changes, place } = job;
    const { label } = description;
    try {
      if (jobs.has(label))
        throw new InputError(`"${label}" is the label of an earlier job. Give one of them a "name".`);
      const task = { label, problem: await load(mergeFitFiles(base, resolvePaths(changes, source.folder))), analysis };
      const fileName = `${slug(label)}.${sha256Of(label).slice(0, 8)}.json`;
      jobs.set(label, { description, task, place, fileName, fingerprint: fingerprintOf(task, plugins) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push({ job, cause: error.message });
    }
  }
  refuseFaults(faults);
  const { name } = source;
  const folder = options.out ?? join('results', slug(name));
  const all = [...jobs.values()];
  const hash = (...parts: unknown[]): string => sha256Of(JSON.stringify(parts)).slice(0, 16);
  const identity = {
    origin: typeof campaign === 'string' ? hash(relative(folder, campaign), options.overrides ?? {}) : undefined,
    base: hash(
      splitFitFile(base).settings,
      all[0].task.problem.data.map((dataset) => basename(dataset.name)),
    ),
    labels: [...jobs.keys()].slice(1),
  };
  const { timeLimit, overlay } = source.campaign;
  if (overlay && all.length < (overlay !== true && overlay.base ? 2 : 3)) {
    const place = { file: source.document.name, line: source.document.lineOf(['overlay']) };
    throw new InputError(
      'an overlay needs two jobs. Add one, or include the base fit with "overlay: { base: LABEL }".',
      place,
    );
  }
  return {
    name,
    identity,
    plugins,
    timeLimit,
    overlay: overlay === true ? {} : overlay || undefined,
    folder,
    jobs: all,
  };
}
