// Worker threads that have loaded the plugins.
import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { InputError } from '../../support/input-error.js';
import type { RunOptions } from '../types.js';
import type { JobTask } from './job-runner.js';
import type { JobTaskName, Reply, Tasks } from './worker.js';

const MOST_WORKERS = 256;

export function workerCount(requested: number = Math.min(availableParallelism(), MOST_WORKERS)): number {
  if (Number.isInteger(requested) && requested >= 1 && requested <= MOST_WORKERS) return requested;
  throw new InputError(`${requested} workers is out of range. Give a whole number from 1 to ${MOST_WORKERS}.`);
}

/** Node's options that decide how a plugin loads. Others, such as --input-type, would keep a thread from starting. */
function loaderOptions(): string[] {
  const takesValue = /^(-r|-C|--(import|require|conditions|(experimental-)?loader))$/;
  const standsAlone = /^--(experimental-\w+-types|enable-source-maps|no-warnings|preserve-symlinks)$/;
  return process.execArgv.filter(
    (arg, i, all) => takesValue.test(arg.split('=')[0]) || standsAlone.test(arg) || takesValue.test(all[i - 1] ?? ''),
  );
}

/** Does one task at a time. If it dies or is stopped, the next task starts it again. */
export class Thread {
  private worker?: Worker;
  private ready?: Promise<unknown>;
  private waiting?: { resolve(value: unknown): void; reject(reason: unknown): void };
  private isClosed = false;
  /** Those of its latest job, which the worker still has. */
  private data?: JobTask['problem']['data'];

  constructor(readonly plugins: readonly string[]) {}

  /** Resolves once the thread has loaded zpole and the plugins. */
  started(): Promise<unknown> {
    this.ready ??= this.start();
    return this.ready;
  }

  async call<Name extends keyof Tasks>(
    name: Name,
    task: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const ready = this.started();
    // At once, so that a starting thread gets on with it while the caller is busy.
    this.worker?.postMessage([name, task]);
    await ready;
    return (await this.reply()) as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Jobs mostly share their data, so those are sent only when they change, or after a failure. */
  async callWithJob<Name extends JobTaskName>(name: Name, task: JobTask): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const { data, ...problem } = task.problem;
    const sent = { ...task, problem, data: data === this.data ? undefined : data };
    this.data = undefined;
    const answer = await this.call(name, sent);
    this.data = data;
    return answer;
  }

  /** Ends the thread. The open call rejects with `reason`. */
  async stop(reason: unknown): Promise<void> {
    const { worker, waiting } = this;
    this.worker = this.ready = this.waiting = this.data = undefined;
    waiting?.reject(reason);
    await worker?.terminate();
  }

  /** Ends the thread for good. Calls then never settle, so that this is not mistaken for the failure of a task. */
  close(): Promise<void> {
    this.isClosed = true;
    this.waiting = undefined;
    return this.stop(undefined);
  }

  private reply(): Promise<unknown> {
    return new Promise((resolve, reject) => {
      this.waiting = { resolve, reject };
    });
  }

  private start(): Promise<unknown> {
    if (this.isClosed) return new Promise(() => {});
    // The build puts all modules into one folder.
    const worker = new Worker(new URL('./launch-worker.cjs', import.meta.url), {
      workerData: this.plugins,
      execArgv: loaderOptions(),
    });
    const die = (reason: unknown): unknown => this.worker === worker && this.stop(reason);
    worker.on('error', die).on('exit', (code) => die(new Error(`its thread ended with code ${code}.`)));
    worker.on('message', (reply: Reply) => {
      if (this.worker !== worker) return;
      if ('value' in reply) this.waiting?.resolve(reply.value);
      else this.waiting?.reject(reply.isInputError ? new InputError(reply.message) : new Error(reply.message));
    });
    this.worker = worker;
    return this.reply();
  }
}

/** Lends `use` some threads. When it ends, however it does, or when the signal is aborted, they stop. */
export async function withThreads<Result>(
  count: number,
  { plugins = [], signal }: Pick<RunOptions, 'plugins' | 'signal'>,
  use: (threads: readonly Thread[]) => Promise<Result>,
): Promise<Result> {
  signal?.throwIfAborted();
  const threads = Array.from({ length: count }, () => new Thread(plugins));
  let abort = (): void => {};
  try {
    return await new Promise((resolve, reject) => {
      abort = () => reject(signal?.reason);
      signal?.addEventListener('abort', abort);
      use(threads).then(resolve, reject);
    });
  } finally {
    signal?.removeEventListener('abort', abort);
    await Promise.all(threads.map((thread) => thread.close()));
  }
}
