import { InputError } from './input-error.js';

/** Work runs this long, in ms, before timers and events get their turn. */
const STRETCH = 20;

/** Awaited between units of work. It throws the signal's reason once that is aborted. */
export type Checkpoint = () => Promise<void>;

/** Refuses what is no signal, and throws if it is aborted already. */
export function checkSignal(signal: AbortSignal | undefined): void {
  if (signal !== undefined && typeof signal?.throwIfAborted !== 'function') {
    throw new InputError('"signal" must be an AbortSignal. Give the `signal` of an AbortController.');
  }
  signal?.throwIfAborted();
}

/** With a signal, the work pauses now and then: nothing could abort it otherwise. */
export function checkpointFor(signal: AbortSignal | undefined): Checkpoint {
  checkSignal(signal);
  let resumed = performance.now();
  return async () => {
    if (signal && performance.now() - resumed > STRETCH) {
      await new Promise((resolve) => setTimeout(resolve));
      resumed = performance.now();
    }
    signal?.throwIfAborted();
  };
}
