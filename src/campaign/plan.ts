import { isAbsolute, join } from 'node:path';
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
import { type CampaignSource, readCampaign } from './campaign-file.js';
import { expandJobs, type JobOutline } from './expand.js';
import { hashOfInputs, type Identity, identityOf } from './identity.js';
import type { JobTask } from './threads/job-runner.js';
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
  /** The name of its result's file, in jobs/. It follows from the label alone. */
  readonly fileName: string;
  /** A hash of its settings, options and files. */
  readonly inputs: string;
  /** A hash of all that the result depends on: the inputs, the plugins and zpole's version. */
  readonly fingerprint: string;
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

/** Reads the files of every job. */
async function loadJobs(source: CampaignSource, base: FitFile, plugins: Plugins): Promise<Job[]> {
  const load = sharedLoader();
  const code = [VERSION, ...plugins.files.map((file) => file.sha256)];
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
      const inputs = hashOfInputs(task);
      jobs.set(label, { description, task, place, fileName, inputs, fingerprint: sha256Of([inputs, ...code].join()) });
    } catch (error) {
      if (!isInputError(error)) throw error;
      faults.push({ job, cause: error.message });
    }
  }
  refuseFaults(faults);
  return [...jobs.values()];
}

function overlayOf({ campaign, document }: CampaignSource, jobs: readonly Job[]): Overlay | undefined {
  if (!campaign.overlay) return undefined;
  const overlay = campaign.overlay === true ? {} : campaign.overlay;
  if (jobs.slice(overlay.base ? 0 : 1).length >= 2) return overlay;
  throw new InputError('an overlay needs two jobs. Add one, or include the base fit with "overlay: { base: LABEL }".', {
    file: document.name,
    line: document.lineOf(['overlay']),
  });
}

/** Reads the campaign, its plugins and all its data. */
export async function planCampaign(campaign: string | Campaign, options: RunOptions): Promise<Plan> {
  checkFields(options, 'option of a campaign', OPTIONS);
  const source = await readCampaign(campaign, options.notify);
  const plugins = await loadPlugins(options.plugins);
  const base = mergeFitFiles(await readBase(source), checkFitKeys(options.overrides ?? {}, 'the overrides'));
  const jobs = await loadJobs(source, base, plugins);
  const folder = options.out ?? join('results', slug(source.name));
  return {
    name: source.name,
    identity: identityOf(campaign, jobs, folder, options.overrides),
    plugins,
    timeLimit: source.campaign.timeLimit,
    overlay: overlayOf(source, jobs),
    folder,
    jobs,
  };
}
