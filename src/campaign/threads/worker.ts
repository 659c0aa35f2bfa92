// What runs on a worker thread. It answers once when it is ready, and then once for each task.

import { Console } from 'node:console';
import { setTimeout } from 'node:timers/promises';
import { parentPort, workerData } from 'node:worker_threads';
import { createRegistry } from '../../models/registry.js';
import { isInputError, messageOf } from '../../node/errors.js';
import type { Plugins } from '../../node/plugins.js';
import { JobRunner, type SentJob } from './job-runner.js';
import { fitShare, type ToyQueue } from './toy-share.js';

// What a plugin logs must not get into the JSON on standard output.
globalThis.console = new Console(process.stderr);
// So that the job's failure says what happened. Node itself needs the real one, to end a thread on an uncaught error.
const { exit } = process;
process.on('uncaughtExceptionMonitor', () => Object.assign(process, { exit }));
process.exit = (code): never => {
  throw new Error(`a plugin called process.exit(${code ?? ''}).`);
};

/** Reading files takes modules that a worker has no other use for. */
const plugins: Promise<Plugins> =
  workerData.length > 0
    ? import('../../node/plugins.js').then(({ loadPlugins }) => loadPlugins(workerData))
    : Promise.resolve({ registry: createRegistry(), files: [] });
const runner = plugins.then((loaded) => new JobRunner(loaded));

const TASKS = {
  checkJob: async (task: SentJob) => (await runner).check(task),
  // Text passes between threads several times faster than objects do.
  runJob: async (task: SentJob) => JSON.stringify(await (await runner).run(task)),
  fitToyShare: async (queue: ToyQueue) => fitShare(queue, (await plugins).registry),
};

export type Tasks = typeof TASKS;
export type JobTaskName = 'checkJob' | 'runJob';
export type Reply = { readonly value: unknown } | { readonly message: string; readonly isInputError: boolean };

function answer(work: Promise<unknown>): void {
  const send = (reply: Reply): void => parentPort?.postMessage(reply);
  work
    // What a plugin leaves behind, such as a rejected promise, must fail this task and not the next.
    .finally(() => workerData.length > 0 && setTimeout(1))
    .then((value) => send({ value }))
    .catch((error) => send({ message: messageOf(error), isInputError: isInputError(error) }));
}

parentPort?.on('message', ([name, task]: [keyof Tasks, never]) => answer(TASKS[name](task)));
answer(runner.then(() => 'ready'));
