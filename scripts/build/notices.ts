// The licences of the packages whose code is in dist/.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join, normalize } from 'node:path';
import type { Metafile } from 'esbuild';

/** Their files hold only their own code: fmin lists its build tools as dependencies, and mathjs imports its own openly. */
const SELF_CONTAINED = ['fmin', 'mathjs'];

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license?: string;
  readonly author?: string | { readonly name: string };
  readonly dependencies?: Record<string, string>;
}

function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

/** Where Node would find the package `name` from `folder`. */
function folderOf(name: string, folder: string): string {
  const candidate = join(folder, 'node_modules', name);
  if (existsSync(candidate)) return candidate;
  if (folder === '.') throw new Error(`${name} is needed by a bundled package, but is not installed.`);
  return folderOf(name, dirname(folder));
}

function licenceNotice(folder: string): string {
  const { name, version, license, author } = readManifest(folder);
  const files = readdirSync(folder).filter((entry) => /^(licen[cs]e|notice)/i.test(entry));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (files.length === 0) {
    if (!license) throw new Error(`${name} is bundled, but states no licence.`);
    texts.push(`By ${typeof author === 'object' ? author.name : (author ?? 'its authors')}. It has no licence file.`);
  }
  return `${name} ${version} (${license})\n\n${texts.join('\n\n')}\n`;
}

/** Of each bundled package, and of those that it depends on: a prebuilt file may hold their code unseen. */
export function licenceNotices(builds: readonly Metafile[]): string {
  const inputs = builds
    .flatMap(({ outputs }) => Object.values(outputs))
    .flatMap(({ inputs }) => Object.keys(inputs).filter((input) => inputs[input].bytesInOutput > 0));
  const folders = new Set(
    inputs.flatMap((input) => /^[^:]*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input) ?? []).map(normalize),
  );
  for (const folder of folders) {
    const { name, dependencies = {} } = readManifest(folder);
    if (!SELF_CONTAINED.includes(name))
      for (const other of Object.keys(dependencies)) folders.add(folderOf(other, folder));
  }
  const notices = new Set([...folders].map(licenceNotice).sort());
  const heading =
    'zpole is built with code from the packages below: those that it uses, and those that they depend on.\n';
  return [heading, ...notices].join(`\n${'-'.repeat(80)}\n\n`);
}
