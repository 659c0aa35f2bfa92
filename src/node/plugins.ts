import { pathToFileURL } from 'node:url';
import type { Registry } from '../models/model.js';
import { createRegistry } from '../models/registry.js';
import { InputError } from '../support/input-error.js';
import { messageOf } from './errors.js';
import { readInput, sha256Of } from './load.js';

export interface Plugins {
  /** The built-in models, and those that the plugins registered. */
  readonly registry: Registry;
  /** For the record of a result's inputs. */
  readonly files: { name: string; sha256: string }[];
}

async function applyPlugin(path: string, sha256: string, registry: Registry): Promise<void> {
  // The hash in the URL keeps a long-running script from getting an earlier version of the module.
  const { default: plugin } = await import(`${pathToFileURL(path)}?${sha256}`);
  if (typeof plugin !== 'function') {
    throw new Error('its default export is no function. Write: export default (registry) => registry.register(model);');
  }
  await plugin(registry);
}

/** Runs the modules at these paths. This is the only place where zpole loads a user's code. */
export async function loadPlugins(paths: readonly string[] = []): Promise<Plugins> {
  const plugins: Plugins = { registry: createRegistry(), files: [] };
  for (const name of paths) {
    const sha256 = sha256Of(await readInput(name));
    await applyPlugin(name, sha256, plugins.registry).catch((error) => {
      const isTypeScript = error?.code === 'ERR_UNKNOWN_FILE_EXTENSION';
      const cause = isTypeScript ? 'Node cannot run this kind of file. Give a .js or .mjs module.' : messageOf(error);
      throw new InputError(`the plugin did not load: ${cause}`, { file: name });
    });
    plugins.files.push({ name, sha256 });
  }
  return plugins;
}
