/** Where in a user's file something stands. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: string;
}

/** `data.csv, line 7, column "error"`, with the parts that are known. */
export function describePlace({ file, line, column }: Place): string {
  const parts = [file, line === undefined ? '' : `line ${line}`, column === undefined ? '' : `column "${column}"`];
  return parts.filter(Boolean).join(', ');
}

/**
 * Something that the user can mend. The message gives the place, the cause and the remedy; the command exits with code 2.
 *
 * @example
 * try {
 *   predict([{ observable: 'sigma', channel: 'mu', sqrts: 5 }]);
 * } catch (error) {
 *   if (!(error instanceof InputError)) throw error;
 *   console.log(error.message);
 * }
 */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(message: string, place: Place = {}) {
    const where = describePlace(place);
    super(where ? `${where}: ${message}` : message);
  }
}

function placed(error: unknown, place: Place | undefined): unknown {
  return place && error instanceof InputError ? new InputError(error.message, place) : error;
}

/** Runs `task`, and puts `place` before the message of any InputError that it throws. */
export function atPlace<T>(place: Place | undefined, task: () => T): T {
  try {
    return task();
  } catch (error) {
    throw placed(error, place);
  }
}

/** The same for a task on each of many items, which have a place each. */
export function forEachAtPlace<Item>(
  items: readonly Item[],
  places: readonly (Place | undefined)[] | undefined,
  task: (item: Item, i: number) => void,
): void {
  let i = 0;
  try {
    for (; i < items.length; i++) task(items[i], i);
  } catch (error) {
    throw placed(error, places?.[i]);
  }
}

/** What `task` returns, or undefined if it refuses its input. */
export function unlessRefused<T>(task: () => T): T | undefined {
  try {
    return task();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
