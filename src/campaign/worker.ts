// What runs on a worker thread. The pool calls the exports by name.
import { Console } from 'node:console';
import { isInputError } from '../node/errors.js';
import { loadPlugins } from '../node/plugins.js';
import type { SavedResult } from '../report/saved/types.js';
import { checkAnalysis, type JobTask, runAnalysis } from './analysis.js';
import { fitShare, type ToyQueue, type ToyShare } from './toy-share.js';

// What a plugin logs must not get into the JSON on standard output.
globalThis.console = new Console(process.stderr);
// The pool would wait for ever for a thread that had left in silence.
process.exit = (code): never => {
  throw new Error(`a plugin called process.exit(${code ?? ''}).`);
};

const plugins = loadPlugins(process.argv.slice(2));
// A failure to load is reported by each task that awaits it.
plugins.catch(() => {});

/** Why the job is refused, if it is. Any other fault shows when the job runs, and then fails it alone. */
export async function checkJob(task: JobTask): Promise<string | undefined> {
  try {
    await checkAnalysis(task, await plugins);
    return undefined;
  } catch (error) {
    return isInputError(error) ? error.message : undefined;
  }
}

export async function runJob(task: JobTask): Promise<SavedResult> {
  return runAnalysis(task, await plugins);
}

export async function fitToyShare(queue: ToyQueue): Promise<ToyShare> {
  return fitShare(queue, (await plugins).registry);
}
