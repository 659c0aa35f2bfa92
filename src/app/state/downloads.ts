// What the user takes away: a result's files, and the fit file and the command that repeat it.
import { zipSync } from 'fflate';
import { stringify } from 'yaml';
import type { FitFile } from '../../index.js';
import type { SavedResult } from '../../report.js';
import { fitOf, type Outcome } from './session.js';

export const FIT_FILE = 'fit.yaml';

export function fitFileText(fitFile: FitFile): string {
  return stringify(fitFile, { lineWidth: 0, aliasDuplicateObjects: false });
}

function quoted(word: string): string {
  return /^[\w.,+=:/-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** Each option of an analysis is one of its command, in the same words. */
export function commandOf({ kind, options }: SavedResult): string {
  const words = Object.entries(options).flatMap(([key, value]) => {
    const flag = `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`;
    if (typeof value === 'boolean') return value ? [flag] : [];
    const text = [value].flat().join();
    return text.startsWith('-') ? [`${flag}=${text}`] : [flag, text];
  });
  return ['zpole', kind, FIT_FILE, ...words, '--out', 'repeated'].map(quoted).join(' ');
}

/**
 * The fit file, with what zpole chose written out, and the user's files under the paths that it gives them. There are
 * none for a result that was opened without its files.
 */
export function inputsOf({ work, paths, saved }: Outcome): Record<string, string | Uint8Array> {
  if (work.embedded) return {};
  const fitFile = { formatVersion: 1 as const, ...work.fitFile, ...fitOf(saved).chosen };
  const own = [...paths].map(([name, path]) => [path, work.files.get(name)]);
  return {
    [FIT_FILE]: `# ${commandOf(saved).replace(/[\r\n]/g, ' ')}\n${fitFileText(fitFile)}`,
    ...Object.fromEntries(own),
  };
}

export function outputsOf({ files, overlaid }: Outcome): Record<string, string> {
  return { ...files, ...Object.fromEntries(overlaid.map(({ name, svg }) => [`overlay-${name}.svg`, svg])) };
}

/** The inputs, with the outputs in results/. No path leads out of the archive. */
export function archiveOf(outcome: Outcome): Uint8Array {
  const inside = (path: string): string => path.replace(/^(.*[/\\])?\.\.[/\\]|^([a-z]:)?[/\\]+/is, '');
  const files = [
    ...Object.entries(inputsOf(outcome)).map(([path, content]) => [inside(path), content] as const),
    ...Object.entries(outputsOf(outcome)).map(([name, text]) => [`results/${name}`, text] as const),
  ];
  const bytesOf = (content: string | Uint8Array): Uint8Array =>
    typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return zipSync(Object.fromEntries(files.map(([path, content]) => [path, bytesOf(content)])));
}

export function download(name: string, content: string | Uint8Array): void {
  const href = URL.createObjectURL(new Blob([content.slice()], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
