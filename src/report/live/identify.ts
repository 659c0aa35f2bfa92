import { isFitFile, isSavedResult } from '../../data/formats/fit-files.js';
import { checkSize, decodeText } from '../../data/text.js';
import { parseFitFile } from '../../fit/fit-file.js';
import type { FitFile } from '../../fit/problem.js';
import { InputError, unlessRefused } from '../../support/input-error.js';
import { parseSaved } from '../saved/save.js';
import type { SavedResult } from '../saved/types.js';

/** A fit file or a saved result, read and checked; or `data`, which is for `assembleFit` to read. */
export type IdentifiedFile =
  | { readonly kind: 'fit'; readonly fitFile: FitFile }
  | { readonly kind: 'result'; readonly saved: SavedResult }
  | { readonly kind: 'data' };

/**
 * Tells what a file is, by its name and its content, as the command does.
 *
 * @throws InputError for a file that is too large, a faulty fit file or result, or a campaign's table.
 * @example
 * import { identifyFile } from 'zpole/report';
 * console.log(await identifyFile(new TextEncoder().encode('data: [opal-sigma-hadrons]'), 'fit.yaml'));
 */
export async function identifyFile(bytes: Uint8Array, name: string): Promise<IdentifiedFile> {
  checkSize(bytes.length, name);
  const text = unlessRefused(() => decodeText(bytes, name).text) ?? '';
  if (isSavedResult(text) || /^\s*\{\s*"formatVersion": \d+,\s*"version":/.test(text)) {
    const saved = await parseSaved(text, name);
    if (saved.kind !== 'campaign') return { kind: 'result', saved };
    throw new InputError(`it is a campaign's table, which "zpole report" draws. Give one job's result.`, {
      file: name,
    });
  }
  return isFitFile(bytes, name) ? { kind: 'fit', fitFile: await parseFitFile(bytes, name) } : { kind: 'data' };
}
