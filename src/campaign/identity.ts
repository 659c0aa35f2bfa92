// Hashes that tell one job's inputs from another's, and one campaign from another of its name.
import { relative } from 'node:path';
import type { CovarianceBlock } from '../data/types.js';
import type { FitFile } from '../fit/problem.js';
import { STANDARD_INPUT, sha256Of } from '../node/load.js';
import type { JobTask } from './threads/job-runner.js';
import type { Campaign } from './types.js';

/** What a results folder remembers of its campaign. */
export interface Identity {
  readonly isFile: boolean;
  /** A hash of where it comes from: its file and the overrides, or for a script the base fit with its data's paths. */
  readonly origin: string;
  /** A hash of the base fit's settings. */
  readonly base: string;
  /** The labels of the other jobs. */
  readonly labels: readonly string[];
  /** Each job's `hashOfInputs`. */
  readonly inputs: readonly string[];
}

function hash(...parts: unknown[]): string {
  return sha256Of(JSON.stringify(parts)).slice(0, 16);
}

/** A hash of a job's settings, options and files. Paths, and messages that quote them, are left out: files may move. */
export function hashOfInputs({ problem, analysis }: JobTask): string {
  const matrices = (blocks: readonly CovarianceBlock[] = []): object[] =>
    blocks.map(({ name, warnings, ...content }) => content);
  const { data, covariances, wcxf, notes, ...settings } = problem;
  const datasets = data.map(({ name, warnings, skipped, covariances, ...content }) => [content, matrices(covariances)]);
  return hash(settings, datasets, matrices(covariances), wcxf?.sha256, analysis);
}

/** `jobs` start with the base fit. Paths count from the results' `folder`, so that both can move together. */
export function identityOf(
  campaign: string | Campaign,
  jobs: readonly { readonly task: JobTask; readonly inputs: string }[],
  folder: string,
  overrides: FitFile = {},
): Identity {
  const { data, covariances = [], wcxf, notes, ...settings } = jobs[0].task.problem;
  const isFile = typeof campaign === 'string' && campaign !== STANDARD_INPUT;
  const paths = [...data, ...covariances].map(({ name }) => relative(folder, name));
  return {
    isFile,
    origin: isFile ? hash(relative(folder, campaign), overrides) : hash(settings, paths),
    base: hash(settings),
    labels: jobs.slice(1).map(({ task }) => task.label),
    inputs: jobs.map(({ inputs }) => inputs),
  };
}

function countKept(before: readonly string[], now: readonly string[]): number {
  const present = new Set(now);
  return before.filter((item) => present.has(item)).length;
}

/**
 * Whether `now` may take over the results of `before`. From anywhere, it may if it has all the same jobs, since then
 * nothing is lost. A script may also change its data, and a file anything but its base fit and all its jobs at once.
 */
export function isSameCampaign(before: Identity, now: Identity): boolean {
  if (countKept(before.inputs, now.inputs) === before.inputs.length) return true;
  if (before.origin !== now.origin) return false;
  const kept = countKept(before.labels, now.labels);
  return kept === before.labels.length || (now.isFile && (kept > 0 || before.base === now.base));
}
