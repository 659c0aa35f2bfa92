import type { YamlPath } from '../data/yaml.js';
import { mergeFitFiles } from '../fit/fit-file.js';
import type { FitFile } from '../fit/problem.js';
import type { JobDescription } from '../report/saved/campaign-table.js';
import { combinations } from '../support/combinations.js';
import { InputError } from '../support/input-error.js';
import type { BoundsJob, Campaign, ContourJob, JobEntry, Matrix, ScanJob, ToysJob, Variant } from './types.js';

const MOST_JOBS = 10_000;

export type Analysis =
  | { readonly kind: 'fit'; readonly options?: undefined }
  | { readonly kind: 'scan'; readonly options: ScanJob }
  | { readonly kind: 'contour'; readonly options: ContourJob }
  | { readonly kind: 'bounds'; readonly options: BoundsJob }
  | { readonly kind: 'toys'; readonly options: ToysJob };

/** One job as the campaign describes it, before any file is read. */
export interface JobOutline {
  readonly description: JobDescription;
  readonly analysis: Analysis;
  readonly changes: FitFile;
  /** Its entry in the campaign file. */
  readonly path: YamlPath;
}

/** The keys whose entries are named by themselves in a label: `ISPP=0`, `mt=170`. */
const MAPS = ['options', 'flags', 'set'] as const;

function axesOf({ variants, options, flags, set, ...lists }: Matrix): (readonly Variant[])[] {
  const ofLists = Object.entries(lists).map(([key, values]) => values?.map((value) => ({ [key]: value })));
  const ofMaps = MAPS.flatMap((key) =>
    Object.entries<readonly unknown[]>({ options, flags, set }[key] ?? {}).map(([name, values]) =>
      values.map((value) => ({ [key]: { [name]: value } })),
    ),
  );
  return [variants, ...ofLists, ...ofMaps].filter((axis) => axis !== undefined);
}

function asText(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (Array.isArray(value)) return value.map(asText).join(',');
  const entries = Object.entries(value).map(([key, entry]) => `${key}:${asText(entry)}`);
  return `{${entries.join(' ')}}`;
}

function settingsOf(changes: FitFile): [string, string][] {
  return Object.entries(changes)
    .flatMap(([key, value]) => (MAPS.some((map) => map === key) ? Object.entries(value ?? {}) : [[key, value]]))
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => [name, asText(value)]);
}

function labelOf({ name, ...changes }: Variant): string {
  const assignments = settingsOf(changes).map(([key, value]) => `${key}=${value}`);
  return name ?? assignments.join(' ');
}

function analysisOf({ scan, contour, bounds, toys }: JobEntry): Analysis {
  if (bounds) return { kind: 'bounds', options: bounds };
  if (contour) return { kind: 'contour', options: contour };
  if (scan) return { kind: 'scan', options: scan };
  return toys ? { kind: 'toys', options: toys } : { kind: 'fit' };
}

function expandEntry(entry: JobEntry, path: YamlPath): JobOutline[] {
  const { matrix = {}, scan, contour, bounds, toys, ...own } = entry;
  const analysis = analysisOf(entry);
  const titles = [
    scan && `scan ${scan.param}`,
    contour && `contour ${contour.params}`,
    bounds && 'bounds',
    toys && 'toys',
  ];
  const title = own.name === undefined && titles.find(Boolean);
  return combinations(axesOf(matrix)).map((choices) => {
    const variants = [own, ...choices];
    const changes = variants.map(({ name: _, ...keys }): FitFile => keys).reduce(mergeFitFiles);
    const label = [title, ...variants.map(labelOf)].filter(Boolean).join(' ') || 'base';
    const description = { label, kind: analysis.kind, settings: Object.fromEntries(settingsOf(changes)) };
    return { description, analysis, changes, path };
  });
}

function countJobs({ matrix = {} }: JobEntry): number {
  return axesOf(matrix).reduce((count, axis) => count * axis.length, 1);
}

/** The jobs in their fixed order: the base fit, the matrix with its last axis fastest, then the list. */
export function expandJobs({ matrix, jobs = [] }: Campaign): JobOutline[] {
  const entries: [JobEntry, YamlPath][] = [[{}, ['base']]];
  if (matrix && axesOf(matrix).length > 0) entries.push([{ matrix }, ['matrix']]);
  for (const [i, entry] of jobs.entries()) entries.push([entry, ['jobs', i]]);
  const count = entries.reduce((sum, [entry]) => sum + countJobs(entry), 0);
  if (count > MOST_JOBS) {
    throw new InputError(`the campaign has ${count} jobs, above the limit of ${MOST_JOBS}. Split it into several.`);
  }
  return entries.flatMap(([entry, path]) => expandEntry(entry, path));
}
