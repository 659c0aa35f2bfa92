// A fit file and the files that it names, to a problem. It needs no disk, so it also runs in a browser.
import { CATALOGUE } from '../../data/covariance/catalogue.js';
import { crossCheck } from '../../data/cross-checks.js';
import { type Input, type Open, readDataset } from '../../data/inputs.js';
import { readingFor, SIDE_FILES } from '../../data/reading-keys.js';
import { decodeText } from '../../data/text.js';
import type { CovarianceBlock, Dataset } from '../../data/types.js';
import type { ModelSettings } from '../../models/resolve.js';
import { InputError } from '../../support/input-error.js';
import { checkFitKeys, spelledOut, splitFitFile } from '../fit-file.js';
import type { DataEntry, FitFile, FitProblem } from './types.js';

/** Loaded on first use, since most fits have no covariance file. */
const covarianceFiles = () => import('../../data/covariance/load.js');

async function openAll(paths: readonly string[], open: Open): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const path of paths) inputs.push(await open(path));
  return inputs;
}

async function loadEntry(entry: DataEntry, fitFile: FitFile, open: Open): Promise<Dataset> {
  const { file, covariance = [], ...own } = spelledOut(entry);
  const input = await open(file);
  const errorsElsewhere = covariance.length > 0 || Boolean(fitFile.covariance?.length);
  const dataset = await readDataset(input, { ...readingFor(own, fitFile, input.bundled), errorsElsewhere }, open);
  if (covariance.length === 0 && !(input.bundled && CATALOGUE[input.name]?.brings)) return dataset;
  return (await covarianceFiles()).withOwnCovariances(dataset, input, open, await openAll(covariance, open), fitFile);
}

/** A key that no file heeds is a mistake. */
async function checkKeysApply(fitFile: FitFile, open: Open): Promise<void> {
  const entries = (fitFile.data ?? []).map(spelledOut);
  const inputs = await openAll(
    entries.map(({ file }) => file),
    open,
  );
  for (const key of ['columns', 'table', 'quantity', ...SIDE_FILES] as const) {
    if (fitFile[key] === undefined || entries.some((entry, k) => !inputs[k].bundled && entry[key] === undefined))
      continue;
    throw new InputError(`"${key}" applies to no file: each is bundled or has ${key} of its own. Remove it.`);
  }
  const hasMatrix = [fitFile, ...entries].some(({ covariance = [] }) => covariance.length > 0);
  const idle = (['covarianceKind', 'covarianceTable'] as const).find((key) => fitFile[key] !== undefined && !hasMatrix);
  if (idle) throw new InputError(`"${idle}" applies to no file. Name one with --covariance, or remove it.`);
}

async function loadData(fitFile: FitFile, open: Open): Promise<{ data: Dataset[]; blocks: CovarianceBlock[] }> {
  const { data: entries = [], covariance = [] } = fitFile;
  const read: Dataset[] = [];
  for (const entry of entries) read.push(await loadEntry(entry, fitFile, open));
  const loaded =
    covariance.length > 0
      ? await (await covarianceFiles()).loadCovariances(await openAll(covariance, open), read, fitFile)
      : { data: read, blocks: [] };
  for (const { name, measurements } of loaded.data) {
    const bare = measurements.find(({ error }) => error === 0);
    if (!bare) continue;
    const cause = 'the row has no error, and no covariance file gives it one.';
    throw new InputError(`${cause} Add an error column, or the row to the matrix.`, { file: name, line: bare.line });
  }
  return loaded;
}

/** The settings that a WCxf file adds. What is `set` wins over it. */
export async function wcxfSettings(
  { model = 'smeft', options, set }: ModelSettings,
  { name, bytes, sha256 }: Input,
): Promise<Pick<FitProblem, 'model' | 'options' | 'set' | 'wcxf' | 'notes'>> {
  if (model !== 'smeft') throw new InputError(`a WCxf file is for the model smeft, not ${model}. Drop one of the two.`);
  const { readWcxf } = await import('../../data/wcxf.js');
  const coefficients = await readWcxf(decodeText(bytes, name).text, options, name);
  return { model, options, set: { ...coefficients.set, ...set }, wcxf: { name, sha256 }, notes: coefficients.warnings };
}

/**
 * The problem that a fit file describes, with its measurement and covariance files read.
 *
 * @param fitFile Its keys, as an object.
 * @param open Gives the bytes behind a name in `fitFile`. It is asked once for each. For one of zpole's own datasets
 *   it adds `bundled: true`, and is then asked for that dataset's covariance files too, as `zpole:NAME.cov`.
 * @throws InputError if a key is unknown, or a file cannot be read or does not go with the others.
 * @example
 * const bytes = new TextEncoder().encode('observable,value,error\nMZ,91.18,0.01\nMZ,91.19,0.01');
 * const problem = await assembleFit({ data: ['mass.csv'] }, async (name) => ({ name, bytes }));
 * console.log((await fit(problem)).parameters.MZ);
 */
export async function assembleFit(fitFile: FitFile, open: Open): Promise<FitProblem> {
  const keys = checkFitKeys(fitFile, 'the fit');
  if (!keys.data?.length) {
    throw new InputError('there are no data. Name a measurement file or a bundled dataset, or list them under "data".');
  }
  // Standard input and pipes can be read only once.
  const opened = new Map<string, Promise<Input>>();
  const openOnce: Open = (path) => {
    if (!opened.has(path)) opened.set(path, open(path));
    return opened.get(path) as Promise<Input>;
  };
  await checkKeysApply(keys, openOnce);
  const { data, blocks } = await loadData(keys, openOnce);
  const matrices = [...data.flatMap(({ covariances = [] }) => covariances), ...blocks];
  const ofWcxf = keys.wcxf === undefined ? {} : await wcxfSettings(keys, await openOnce(keys.wcxf));
  const notes = [...matrices.flatMap(({ warnings = [] }) => warnings), ...(ofWcxf.notes ?? [])];
  return {
    ...splitFitFile(keys).settings,
    ...ofWcxf,
    data: crossCheck(data),
    ...(blocks.length > 0 && { covariances: blocks }),
    ...(notes.length > 0 && { notes }),
  };
}
