// Tells apart the files in YAML or JSON without parsing them.
import { unlessRefused } from '../../support/input-error.js';
import { decodeText } from '../text.js';

export function hasVariables(text: string): boolean {
  return /^[ {]{0,8}["']?(in)?dependent_variables["']?:/m.test(text) || isJsonWith(text, 'dependent_variables');
}

function isJsonWith(text: string, ...keys: string[]): boolean {
  return /^\s*\{/.test(text) && keys.every((key) => new RegExp(`"${key}"\\s*:`).test(text));
}

/** A record's submission.yaml, which lists the files of its tables. */
export function isHepdataRecord(text: string): boolean {
  return /^data_file:/m.test(text);
}

export function isHepdataJson(text: string): boolean {
  return isJsonWith(text, 'headers', 'values') || isJsonWith(text, 'data_tables');
}

export function isSavedResult(text: string): boolean {
  return isJsonWith(text, 'formatVersion', 'kind', 'parameters');
}

/** Tells a fit file from a measurement file: by its name or its keys, unless it is a list or data that we read. */
export function isFitFile(input: string | Uint8Array, name: string): boolean {
  if (/\.(csv|tsv)$/i.test(name)) return false;
  const text = unlessRefused(() => decodeText(input, name).text);
  if (text === undefined || /^\s*\[/.test(text)) return false;
  if ([hasVariables, isHepdataRecord, isHepdataJson, isSavedResult].some((isData) => isData(text))) return false;
  return /\.(ya?ml|json)$/i.test(name) || /^ {0,8}"?free"?:|^\{.*\bfree"?:|^data:\s*[[-]|^data:\s*$/m.test(text);
}
