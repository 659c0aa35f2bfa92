import { asRecorded } from '../../fit/problem/outcome.js';
import type { FitProblem } from '../../fit/problem.js';
import type { AnalysisResult, FitResult } from '../../fit/results/types.js';
import { resolveSettings } from '../../models/registry.js';
import { InputError } from '../../support/input-error.js';
import { VERSION } from '../../support/version.js';
import { plain } from '../plain.js';
import { type CampaignTable, fitOf } from './campaign-table.js';
import { fittedCurves } from './curves.js';
import type { SavedInput, SavedResult, SavedSettings } from './types.js';

const FORMAT_VERSION = 1;

/** What `saveResult` records beside a result and its problem. */
export interface SaveOptions {
  /** Those that the analysis was given. Functions among them are left out. Default: none. */
  readonly options?: object;
  /** The plugin files behind the problem's `registry`, with the SHA-256 of each. Default: none. */
  readonly plugins?: readonly { readonly name: string; readonly sha256: string }[];
}

/** As it will read back from JSON: without functions and undefined, and with null for an infinite limit. */
function asJson<T>(value: unknown): T {
  return JSON.parse(JSON.stringify(value));
}

/** Every key of the problem that is no input, so that a new option of a fit is recorded by itself. */
export function settingsOf(problem: FitProblem, chosen?: FitResult['chosen']): SavedSettings {
  const { data, covariances, registry, ...given } = asRecorded(problem, chosen);
  const { free, limits = {}, constraints = {}, derive = {}, minimizer = 'lm' } = given;
  const { settings } = resolveSettings({ ...given, registry }, free);
  return asJson({ ...given, ...settings, free, limits, constraints, derive, minimizer });
}

function inRole(role: SavedInput['role'], files: readonly { name: string; sha256?: string }[]): SavedInput[] {
  return files.map(({ name, sha256 }) => ({ role, name, sha256: sha256 ?? null }));
}

/** Every file on which a result rests. */
export function inputsOf(
  { data, covariances = [], wcxf }: FitProblem,
  plugins: SaveOptions['plugins'] = [],
): SavedInput[] {
  return [
    ...inRole('data', [...data, ...data.flatMap((dataset) => dataset.sideFiles ?? [])]),
    ...inRole('covariance', [...data.flatMap((dataset) => dataset.covariances ?? []), ...covariances]),
    ...inRole('wcxf', wcxf ? [wcxf] : []),
    ...inRole('plugin', plugins),
  ];
}

/**
 * A result with its settings, data and fitted curves, so that it can be drawn again without physics or plugins. This is
 * the content of result.json; it writes no file.
 *
 * @param result Of `fit` or any other analysis.
 * @param problem The one that gave `result`. For a forecast, that of `asimovProblem`.
 * @param extra The analysis's options and the plugins, for the record. Default: none.
 * @throws InputError if the problem's model or settings are unknown.
 * @example
 * const problem = await loadFit(['lep-lineshape'], { model: 'lep5' });
 * const saved = saveResult(await fit(problem), problem);
 * console.log(saved.settings.free, saved.inputs[0].sha256);
 */
export function saveResult(result: AnalysisResult, problem: FitProblem, extra: SaveOptions = {}): SavedResult {
  const { options = {}, plugins } = extra;
  const { data, covariances = [], registry } = problem;
  const fit = fitOf(result);
  const settings = settingsOf(problem, fit.chosen);
  const ofTheory = Object.entries(fit.sources).filter(([, { kind }]) => kind === 'theory');
  const set = { ...settings.set, ...Object.fromEntries(ofTheory.map(([name, { pull }]) => [name, pull])) };
  return {
    formatVersion: FORMAT_VERSION,
    version: VERSION,
    ...result,
    settings,
    options: asJson(options),
    inputs: inputsOf(problem, plugins),
    data,
    covariances,
    curves: fittedCurves(fit, { ...settings, set, registry }),
  };
}

function parseJson(text: string, file: string): unknown {
  try {
    return JSON.parse(text.replace(/^\ufeff/, ''));
  } catch (error) {
    const cause = plain((error as Error).message);
    throw new InputError(`it is not JSON, or is cut short (${cause}). Give a result.json that --out wrote.`, { file });
  }
}

function checkFormatVersion(document: unknown, file: string): void {
  const format = (document as { formatVersion?: unknown } | null)?.formatVersion;
  if (format === FORMAT_VERSION) return;
  const message =
    typeof format === 'number' && format > FORMAT_VERSION
      ? `it has formatVersion ${format}, and zpole ${VERSION} reads only ${FORMAT_VERSION}. Update zpole to open it.`
      : 'it has no valid formatVersion, so it is not a saved result. Give a result.json that --out wrote.';
  throw new InputError(message, { file });
}

/**
 * Reads and checks a saved result or campaign table, also one from an earlier release.
 *
 * @param text That of a result.json or a campaign.json.
 * @param name What messages call it. Default: "the saved result".
 * @throws InputError if it is not JSON, is damaged, or has a later format than this release reads.
 * @example
 * const problem = await loadFit(['lep-lineshape'], { model: 'lep5' });
 * const text = JSON.stringify(saveResult(await fit(problem), problem));
 * console.log((await parseSaved(text, 'result.json')).parameters.MZ);
 */
export async function parseSaved(text: string, name = 'the saved result'): Promise<SavedResult | CampaignTable> {
  const document = parseJson(text, name);
  checkFormatVersion(document, name);
  const { findDamage } = await import('./schema.js');
  const damage = findDamage(document);
  if (damage === undefined) return document as SavedResult | CampaignTable;
  throw new InputError(`it is damaged at ${plain(damage)}. Restore it, or run the analysis again.`, { file: name });
}
