// From the files that the user drops, to the work that they describe.
import { type FitFile, InputError } from '../../index.js';
import { identifyFile, type SavedResult } from '../../report.js';
import { baseName, dataOf, entriesOf, problemOf, tidied, type Work } from './work.js';

export interface GivenFile {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The keys under which a fit file names files other than its measurements. */
export const SIDE_KEYS = ['covariance', 'luminosities', 'efficiencies', 'wcxf'] as const;

function namesIn(fitFile: FitFile): string[] {
  const entries = entriesOf(fitFile);
  const sides = [fitFile, ...entries].flatMap((keys: FitFile) => SIDE_KEYS.flatMap((key) => keys[key] ?? []));
  return [...entries.map(({ file }) => file), ...sides].map(baseName);
}

/** The work of a saved result: on the files that it names, if they give the same measurements, or else on its own copy. */
async function workOfResult(saved: SavedResult, files: Work['files']): Promise<Work> {
  const { wcxf, ...settings } = saved.settings;
  const { data, covariances } = saved;
  const fitFile = tidied(settings) as FitFile;
  const names = (list: readonly { name: string }[]): string[] => list.map(({ name }) => name);
  const named = { fitFile: tidied({ ...fitFile, data: names(data), covariance: names(covariances) }), files };
  const read = await problemOf(named).catch(() => undefined);
  const isSame = read && JSON.stringify([read.data, read.covariances ?? []]) === JSON.stringify([data, covariances]);
  return isSame ? named : { fitFile, files, embedded: { data, covariances } };
}

/**
 * A saved result or a fit file starts anew. Other files join `current`, if there is one to go on with: as new
 * measurements, or in the place of those of the same name.
 */
export async function opened(
  given: readonly GivenFile[],
  current: Work | undefined,
): Promise<{ work: Work; saved?: SavedResult; startsAnew: boolean }> {
  const known = await Promise.all(
    given.map(async (file) => ({ ...file, ...(await identifyFile(file.bytes, file.name)) })),
  );
  const [first, second] = known.filter(({ kind }) => kind !== 'data');
  if (second) throw new InputError(`${first.name} and ${second.name} each describe a whole fit. Give one.`);
  const data = known.filter(({ kind }) => kind === 'data');
  const files = new Map([...(current?.files ?? []), ...data.map(({ name, bytes }) => [name, bytes] as const)]);
  if (first?.kind === 'result')
    return { work: await workOfResult(first.saved, files), saved: first.saved, startsAnew: true };

  const kept = current?.embedded ? undefined : current?.fitFile;
  const fitFile = first?.kind === 'fit' ? first.fitFile : (kept ?? {});
  const added = data.filter(({ name }) => !namesIn(fitFile).includes(name)).map(({ name }) => ({ file: name }));
  return {
    work: { fitFile: tidied({ ...fitFile, data: dataOf([...entriesOf(fitFile), ...added]) }), files },
    startsAnew: fitFile !== kept,
  };
}
