// Runs jobs a few at a time, each under its time limit.

import { setImmediate } from 'node:timers/promises';
import { InputError } from '../../support/input-error.js';
import type { Job } from '../plan.js';
import type { RunOptions } from '../types.js';
import type { Thread } from './pool.js';
import type { JobTaskName, Tasks } from './worker.js';

/** A job is named once it has run this long, in seconds. */
const SLOW = 60;
/** About the longest time that a timer can count, in seconds. */
const LONGEST_LIMIT = 2_000_000;

export class Overtime extends Error {
  constructor(seconds: number) {
    super(`it was stopped at the time limit of ${seconds} s. Raise --time-limit, or look for a model that hangs.`);
  }
}

export function checkTimeLimit(seconds: number | undefined): void {
  if (seconds === undefined || (typeof seconds === 'number' && seconds > 0 && seconds <= LONGEST_LIMIT)) return;
  throw new InputError(`the time limit ${seconds} is out of range. Give seconds, above 0 and up to ${LONGEST_LIMIT}.`);
}

/** Has the thread check or run a job. At the time limit the thread is stopped, and this throws `Overtime`. */
export async function watched<Name extends JobTaskName>(
  thread: Thread,
  name: Name,
  { description: { label }, task }: Job,
  { timeLimit, notify }: RunOptions,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  await thread.started();
  const timers = [setTimeout(() => notify?.(`job "${label}" is still running after ${SLOW} s.`), 1000 * SLOW).unref()];
  if (timeLimit) timers.push(setTimeout(() => thread.stop(new Overtime(timeLimit)), 1000 * timeLimit).unref());
  try {
    return await thread.callWithJob(name, task);
  } finally {
    timers.forEach(clearTimeout);
  }
}

/**
 * Gives each job to the next thread that is free. Its result goes to `finish` once that thread has its next job, so
 * that no thread waits for the disk; but before that if there are plugins, which might bring the whole process down.
 */
export async function inTurn<Result>(
  jobs: readonly Job[],
  threads: readonly Thread[],
  work: (job: Job, thread: Thread) => Promise<Result>,
  finish: (job: Job, result: Result) => void = () => {},
): Promise<void> {
  const queue = jobs.values();
  await Promise.all(
    threads.map(async (thread) => {
      let finishing: Promise<void> | undefined;
      for (const job of queue) {
        const [result] = await Promise.all([work(job, thread), finishing]);
        finishing = setImmediate().then(() => finish(job, result));
        if (thread.plugins.length > 0) await finishing;
      }
      await finishing;
    }),
  );
}
