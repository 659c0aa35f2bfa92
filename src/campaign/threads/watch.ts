// Runs jobs a few at a time, each under its time limit.

import { InputError } from '../../support/input-error.js';
import type { Job } from '../plan.js';
import type { RunOptions } from '../types.js';
import type { Tasks } from '../worker.js';
import type { Thread } from './pool.js';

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
export async function watched<Name extends 'checkJob' | 'runJob'>(
  thread: Thread,
  name: Name,
  { description: { label }, task }: Job,
  { timeLimit, notify }: RunOptions,
): Promise<Awaited<ReturnType<Tasks[Name]>>> {
  await thread.started();
  const timers = [setTimeout(() => notify?.(`job "${label}" is still running after ${SLOW} s.`), 1000 * SLOW).unref()];
  if (timeLimit) timers.push(setTimeout(() => thread.stop(new Overtime(timeLimit)), 1000 * timeLimit).unref());
  try {
    return await thread.call(name, task);
  } finally {
    timers.forEach(clearTimeout);
  }
}

/** Gives each job to the next thread that is free. */
export async function inTurn(
  jobs: readonly Job[],
  threads: readonly Thread[],
  work: (job: Job, thread: Thread) => Promise<void>,
): Promise<void> {
  const queue = jobs.values();
  await Promise.all(
    threads.map(async (thread) => {
      for (const job of queue) await work(job, thread);
    }),
  );
}
