// The estimates of several results side by side, with their differences and their average.
import type { DerivedEstimate, FitResult, ParameterEstimate, RowResult } from '../../fit/results/types.js';
import { chi2Probability } from '../../math/distributions.js';
import { InputError } from '../../support/input-error.js';
import { VERSION } from '../../support/version.js';
import { fitOf } from '../saved/campaign-table.js';
import type { SavedResult } from '../saved/types.js';

/** A saved result, and its name in legends and tables. */
export interface LabelledResult {
  readonly label: string;
  readonly result: SavedResult;
}

/** One result's estimate of a quantity. */
export interface ComparedValue {
  readonly label: string;
  readonly value: number;
  /** Null where there is none to quote, as at a limit. */
  readonly error: number | null;
  /** The value less that of the first result that has this quantity; null in that one. */
  readonly difference: number | null;
  /** Whether it enters the average. */
  readonly averaged: boolean;
}

/** The mean with weights 1/error², and the χ² of the values about it. */
export interface Average {
  readonly value: number;
  readonly error: number;
  readonly chi2: number;
  readonly ndf: number;
  readonly pValue: number;
}

/** A quantity in the results that have it. */
export interface ComparedQuantity {
  readonly unit: string;
  readonly values: readonly ComparedValue[];
  /** Null unless two or more values can be independent measurements. */
  readonly average: Average | null;
}

/** What `compareResults` gives, and comparison.json holds. */
export interface Comparison {
  readonly formatVersion: 1;
  readonly kind: 'comparison';
  /** Of the package. */
  readonly version: string;
  readonly results: readonly (Pick<SavedResult, 'kind' | 'valid'> &
    Pick<FitResult, 'chi2' | 'ndf'> & { readonly label: string; readonly model: string; readonly theory: string })[];
  readonly quantities: Readonly<Record<string, ComparedQuantity>>;
  /** What the averages assume, and which results they leave out. */
  readonly notes: readonly string[];
}

/** A free parameter or a derived quantity. */
export function estimateOf(fit: FitResult, name: string): (ParameterEstimate & DerivedEstimate) | undefined {
  return [fit.parameters, fit.derived].find((estimates) => Object.hasOwn(estimates, name))?.[name];
}

/** Equal for one measurement, whatever the file it was read from. The error may differ, by a covariance file. */
export function measurementKey({ point, value }: Pick<RowResult, 'point' | 'value'>): string {
  return [point.observable, point.channel, point.sqrts, value].join();
}

/**
 * Whether two fits rest on common data, given their errors by `measurementKey`. Rounded values can agree by chance, so it
 * takes an equal error too, or half of the smaller fit's rows.
 */
function shareData(a: ReadonlyMap<string, number>, b: ReadonlyMap<string, number>): boolean {
  let matches = 0;
  for (const [key, error] of a) {
    if (b.get(key) === error) return true;
    if (b.has(key)) matches++;
  }
  return matches > 0 && 2 * matches >= Math.min(a.size, b.size);
}

function listed(entries: readonly LabelledResult[]): string {
  return entries.map(({ label }) => label).join(', ');
}

/** The results that may be averaged, and why not the others. One that overlaps all others is their combination. */
function independentOf(entries: readonly LabelledResult[]): { independent: LabelledResult[]; notes: string[] } {
  const measured = entries.filter(({ result }) => fitOf(result).valid && result.kind !== 'forecast');
  const rows = measured.map(({ result }) => new Map(fitOf(result).rows.map((row) => [measurementKey(row), row.error])));
  const overlaps = rows.map((own) => rows.filter((other) => other !== own && shareData(own, other)).length);
  const combinations = measured.filter((_, i) => overlaps[i] > 0 && overlaps[i] === measured.length - 1);
  const rest = measured.filter((entry) => !combinations.includes(entry));
  if (measured.length < 2)
    return { independent: [], notes: ['There is no average: it needs two valid fits to real data.'] };
  if (rest.length < 2 || rest.some((entry) => overlaps[measured.indexOf(entry)] > combinations.length)) {
    return {
      independent: [],
      notes: ['There is no average: the results share measurements, which it would count twice.'],
    };
  }
  const unusable = entries.filter((entry) => !measured.includes(entry));
  const sources = rest.flatMap(({ result }) => Object.keys(fitOf(result).sources));
  const common = new Set(sources.filter((name, i) => sources.indexOf(name) < i));
  const notes = [
    'Each average is a weighted mean of one quantity. It assumes that the results are independent and Gaussian, so its ' +
      'error is too small if they have errors in common. To allow for those, fit the data together.',
    common.size > 0 ? `It ignores that several results have these sources: ${[...common].join(', ')}.` : '',
    combinations.length > 0
      ? `Not averaged, for sharing measurements with all the others: ${listed(combinations)}.`
      : '',
    unusable.length > 0 ? `Not averaged, for being no valid fit to real data: ${listed(unusable)}.` : '',
  ];
  return { independent: rest, notes: notes.filter(Boolean) };
}

function averageOf(values: readonly { readonly value: number; readonly error: number | null }[]): Average {
  const sum = (term: (value: number) => number): number =>
    values.reduce((total, { value, error }) => total + term(value) / (error as number) ** 2, 0);
  const weight = sum(() => 1);
  const value = sum((x) => x) / weight;
  const [chi2, ndf] = [sum((x) => (x - value) ** 2), values.length - 1];
  return { value, error: weight ** -0.5, chi2, ndf, pValue: chi2Probability(chi2, ndf) };
}

function compareQuantity(
  name: string,
  entries: readonly LabelledResult[],
  independent: readonly LabelledResult[],
): ComparedQuantity {
  const all = entries.flatMap((entry) => {
    const estimate = estimateOf(fitOf(entry.result), name);
    if (estimate === undefined) return [];
    const { value, unit, atLimit, assumes = [] } = estimate;
    const error = atLimit ? null : estimate.error;
    // A constraint would enter once for each result; a value that rests on fixed parameters is no measurement.
    const isOwn = !Object.hasOwn(entry.result.settings.constraints, name) && assumes.length === 0;
    return [{ label: entry.label, value, error, unit, usable: independent.includes(entry) && isOwn && Boolean(error) }];
  });
  const found = all.filter(({ unit }) => unit === all[0].unit);
  const usable = found.filter((each) => each.usable);
  const average = usable.length > 1 ? averageOf(usable) : null;
  const values = found.map(({ label, value, error, usable: averaged }, i) => ({
    label,
    value,
    error,
    difference: i === 0 ? null : value - found[0].value,
    averaged: averaged && average !== null,
  }));
  return { unit: found[0]?.unit ?? '', values, average };
}

/** What a result is about: its free parameters, and what it scanned. */
function subjectsOf(result: SavedResult): readonly string[] {
  const own = result.kind === 'scan' ? [result.parameter] : result.kind === 'contour' ? result.parameters : [];
  return [...Object.keys(fitOf(result).parameters), ...own];
}

function checkEntries(entries: readonly LabelledResult[]): void {
  if (!Array.isArray(entries) || entries.length < 2) {
    throw new InputError('a comparison needs two or more results. Give a list of { label, result }.');
  }
  for (const [i, { label, result }] of entries.entries()) {
    if (typeof label !== 'string' || label.trim() === '')
      throw new InputError(`result ${i + 1} has no label. Give it one.`);
    if (!result?.settings || !result.curves) {
      throw new InputError(
        `"${label}" is not a saved result. Give what saveResult or parseSaved returns, and not a campaign.`,
      );
    }
    if (entries.findIndex((entry) => entry.label === label) < i) {
      throw new InputError(`two results have the label "${label}". Give each its own.`);
    }
  }
}

/**
 * Compares the estimates of saved results, and averages those that can be independent.
 *
 * @param entries Two or more, with different labels. Differences are taken from the first.
 * @param options `params` names the quantities. Default: those that one result fits, and two or more have.
 * @throws InputError if the entries are not as above, or no result has one of `params`.
 * @example
 * import { fit } from 'zpole';
 * import { compareResults, saveResult } from 'zpole/report';
 * const entry = async (label, value) => {
 *   const data = [{ name: label, measurements: [{ point: { observable: 'MZ' }, value, error: 0.003 }] }];
 *   const problem = { data, model: 'sm', free: ['MZ'] };
 *   return { label, result: saveResult(await fit(problem), problem) };
 * };
 * const { quantities } = compareResults([await entry('A', 91.189), await entry('B', 91.186)]);
 * console.log(quantities.MZ.average);
 */
export function compareResults(
  entries: readonly LabelledResult[],
  { params }: { readonly params?: readonly string[] } = {},
): Comparison {
  checkEntries(entries);
  const { independent, notes } = independentOf(entries);
  const names = new Set(params ?? entries.flatMap(({ result }) => subjectsOf(result)));
  const all = [...names].map((name) => [name, compareQuantity(name, entries, independent)] as const);
  const unknown = params && all.find(([, { values }]) => values.length === 0);
  if (unknown) {
    const known = new Set(
      entries.flatMap(({ result }) => Object.keys({ ...fitOf(result).parameters, ...fitOf(result).derived })),
    );
    throw new InputError(`no result has an estimate of "${unknown[0]}". Choose from ${[...known].join(', ')}.`);
  }
  const quantities = all.filter(([, { values }]) => params || values.length > 1);
  const isPassedOver = ({ label, averaged }: ComparedValue): boolean =>
    !averaged && independent.some((entry) => entry.label === label);
  if (quantities.some(([, { values }]) => values.some(isPassedOver))) {
    notes.push(
      'A value is not averaged if it is constrained, lies at a limit, has no error or rests on fixed parameters.',
    );
  }
  const results = entries.map(({ label, result }) => {
    const { kind, valid, settings } = result;
    return {
      label,
      kind,
      valid,
      model: settings.model,
      theory: settings.theory,
      chi2: fitOf(result).chi2,
      ndf: fitOf(result).ndf,
    };
  });
  return {
    formatVersion: 1,
    kind: 'comparison',
    version: VERSION,
    results,
    quantities: Object.fromEntries(quantities),
    notes: quantities.length > 0 ? notes : [],
  };
}
