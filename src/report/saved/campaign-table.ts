import type { AnalysisResult, DerivedEstimate, Estimate, FitResult } from '../../fit/results/types.js';
import { VERSION } from '../../support/version.js';

/** What a job is, whatever became of it. */
export interface JobDescription {
  /** Unique in its campaign. */
  readonly label: string;
  readonly kind: 'fit' | 'scan' | 'contour' | 'bounds' | 'toys';
  /** Where the job stands in the matrix, as text: `{ ISPP: '0', theory: 'modern' }`. */
  readonly settings: Readonly<Record<string, string>>;
}

/** A job with its result, or with the reason why it has none. */
export type JobOutcome = JobDescription & ({ readonly result: AnalysisResult } | { readonly failure: string });

/** A parameter or derived quantity of one job of a campaign. `value`, `error` and `shift` are in `unit`. */
export interface CampaignValue {
  readonly value: number;
  readonly error: number | null;
  readonly unit: string;
  /** The value less that of the base fit. Null unless both fits are valid and have this quantity. */
  readonly shift: number | null;
  /** The fixed parameters on which a derived quantity rests. It is then no measurement. */
  readonly assumes?: readonly string[];
}

/** One job of a campaign, with its results. One that `failed` has none; one that is `invalid` has untrustworthy ones. */
export interface CampaignJob extends JobDescription {
  readonly status: 'done' | 'invalid' | 'failed';
  /** Why it is invalid or failed. */
  readonly reason?: string;
  readonly chi2: number | null;
  readonly ndf: number | null;
  readonly parameters: Readonly<Record<string, CampaignValue>>;
  readonly derived: Readonly<Record<string, CampaignValue>>;
  /** What a scan, bounds or toys add to their fit: `MH.upperLimit95`, `Lambda_plus.together`, `MZ.pullWidth`. */
  readonly details: Readonly<Record<string, number | null>>;
  readonly warnings: readonly string[];
}

/** Every job of a campaign, as plain data. The first job is the base fit. */
export interface CampaignTable {
  readonly formatVersion: 1;
  readonly kind: 'campaign';
  /** Of the package. */
  readonly version: string;
  readonly name: string;
  readonly jobs: readonly CampaignJob[];
}

/** The fit to the real data that every analysis starts from. */
export function fitOf(result: AnalysisResult): FitResult {
  return result.kind === 'fit' ? result : result.fit;
}

function detailsOf(result: AnalysisResult): Record<string, number | null> {
  if (result.kind === 'scan') {
    const { parameter, best, interval68, upperLimit95 } = result;
    return {
      [`${parameter}.best`]: best.value,
      [`${parameter}.lower68`]: interval68[0],
      [`${parameter}.upper68`]: interval68[1],
      [`${parameter}.upperLimit95`]: upperLimit95,
    };
  }
  if (result.kind === 'bounds') {
    return Object.fromEntries(result.limits.map(({ name, mode, value }) => [`${name}.${mode}`, value]));
  }
  if (result.kind !== 'toys') return {};
  const figures = ['bias', 'pullMean', 'pullWidth', 'coverage'] as const;
  return Object.fromEntries(
    Object.entries(result.parameters).flatMap(([name, toys]) => figures.map((key) => [`${name}.${key}`, toys[key]])),
  );
}

function withShifts(
  estimates: Readonly<Record<string, DerivedEstimate>>,
  base: ReadonlyMap<string, Estimate> | undefined,
): Record<string, CampaignValue> {
  return Object.fromEntries(
    Object.entries(estimates).map(([name, { value, error, unit, assumes }]) => {
      const reference = base?.get(name);
      return [
        name,
        { value, error, unit, shift: reference ? value - reference.value : null, ...(assumes && { assumes }) },
      ];
    }),
  );
}

function jobOf(outcome: JobOutcome, base: ReadonlyMap<string, Estimate> | undefined): CampaignJob {
  const description = { label: outcome.label, kind: outcome.kind, settings: outcome.settings };
  if ('failure' in outcome) {
    const nothing = { chi2: null, ndf: null, parameters: {}, derived: {}, details: {}, warnings: [] };
    return { ...description, status: 'failed', reason: outcome.failure, ...nothing };
  }
  const { result } = outcome;
  const fit = fitOf(result);
  const reference = fit.valid ? base : undefined;
  return {
    ...description,
    ...(result.valid ? { status: 'done' } : { status: 'invalid', reason: result.problems.join(' ') }),
    chi2: fit.chi2,
    ndf: fit.ndf,
    parameters: withShifts(fit.parameters, reference),
    derived: withShifts(fit.derived, reference),
    details: detailsOf(result),
    warnings: result.warnings,
  };
}

/** The table of these jobs, with the shifts from the first, which is the base fit. */
export function campaignTable(name: string, outcomes: readonly JobOutcome[]): CampaignTable {
  const [first] = outcomes;
  const fit = first && 'result' in first ? fitOf(first.result) : undefined;
  // A parameter of one model may be a derived quantity of another, so both are looked up.
  const base = fit?.valid ? new Map(Object.entries({ ...fit.derived, ...fit.parameters })) : undefined;
  return { formatVersion: 1, kind: 'campaign', version: VERSION, name, jobs: outcomes.map((job) => jobOf(job, base)) };
}
