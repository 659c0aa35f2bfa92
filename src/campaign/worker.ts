// What runs on a worker thread. The pool calls the exports by name.
import { Console } from 'node:console';
import { fitToys, type ToyBatch, type ToyOutcome } from '../fit/toys.js';
import type { SavedResult } from '../report/saved-types.js';
import { type JobTask, runAnalysis } from './analysis.js';
import { loadPlugins } from './plugins.js';

// What a plugin logs must not get into the JSON on standard output.
globalThis.console = new Console(process.stderr);

const plugins = await loadPlugins(process.argv.slice(2));

export function runJob(task: JobTask): Promise<SavedResult> {
  return runAnalysis(task, plugins);
}

export function runToyBatch(batch: ToyBatch): Promise<ToyOutcome[]> {
  return fitToys(batch, plugins.registry);
}
