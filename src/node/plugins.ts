import { readFileSync, realpathSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Registry } from '../models/model.js';
import { createRegistry } from '../models/registry.js';
import { InputError } from '../support/input-error.js';
import { messageOf } from './errors.js';
import { isFile } from './is-file.js';
import { readInput, sha256Of } from './load.js';

interface PluginFile {
  readonly name: string;
  readonly sha256: string;
}

export interface Plugins {
  /** The built-in models, and those that the plugins registered. */
  readonly registry: Registry;
  /** The plugins and the files that they import, for the record of a result's inputs. */
  readonly files: PluginFile[];
}

/** A path in quotes after `from`, `import`, `require` or `new URL`. */
const IMPORTED_PATH = /\b(?:from|import|require|URL)\s*\(?\s*['"`](\.{0,2}\/[^'"`\n]+)['"`]/g;
const SCRIPT = /\.[cm]?[jt]s$/;

function existingFile(path: string): string | undefined {
  const candidates = [path, `${path}.js`, `${path}.json`, join(path, 'index.js')];
  return candidates.find(isFile);
}

/** What a plugin imports by path, directly or not. Packages, and paths that it computes, are not seen. */
function importedFiles(plugin: string): PluginFile[] {
  const root = realpathSync(plugin);
  const paths = new Set([root]);
  for (const path of paths) {
    if (path !== root && !SCRIPT.test(path)) continue;
    for (const [, imported] of readFileSync(path, 'utf8').matchAll(IMPORTED_PATH)) {
      const file = existingFile(resolve(dirname(path), imported));
      if (file) paths.add(realpathSync(file));
    }
  }
  const nameOf = (path: string): string => join(dirname(plugin), relative(dirname(root), path));
  return [...paths].slice(1).map((path) => ({ name: nameOf(path), sha256: sha256Of(readFileSync(path)) }));
}

async function applyPlugin(path: string, sha256: string, registry: Registry): Promise<void> {
  // The hash in the URL keeps a long-running script from getting an earlier version of the module.
  const { default: plugin } = await import(`${pathToFileURL(path)}?${sha256}`);
  if (typeof plugin !== 'function') {
    throw new Error('its default export is no function. Write: export default (registry) => registry.register(model);');
  }
  await plugin(registry);
}

function whyNotLoaded(name: string, error: unknown): string {
  const { code = '' } = (error ?? {}) as NodeJS.ErrnoException;
  if (code !== 'ERR_UNKNOWN_FILE_EXTENSION' && !/TYPESCRIPT|TYPE_STRIPPING/.test(code)) return messageOf(error);
  if (!/\.m?ts$/.test(name)) return 'Node cannot run this kind of file. Give a .js or .mjs module.';
  const compiled = name.replace(/\.m?ts$/, '.mjs');
  return (
    `Node ${process.versions.node} cannot run this TypeScript; from 22.18 on, Node runs what only has type annotations. ` +
    `Compile it with "npx esbuild ${name} --bundle --packages=external --format=esm --outfile=${compiled}", and give ${compiled}.`
  );
}

/** Runs the modules at these paths. This is the only place where zpole loads a user's code. */
export async function loadPlugins(paths: readonly string[] = []): Promise<Plugins> {
  const plugins: Plugins = { registry: createRegistry(), files: [] };
  for (const name of paths) {
    const sha256 = sha256Of(await readInput(name));
    await applyPlugin(name, sha256, plugins.registry).catch((error) => {
      throw new InputError(`the plugin did not load: ${whyNotLoaded(name, error)}`, { file: name });
    });
    plugins.files.push({ name, sha256 }, ...importedFiles(name));
  }
  return plugins;
}
