import { InputError } from '../../support/input-error.js';

/** For each part of a covariance. With the rows themselves, a fit then stays near a gigabyte. */
const MOST_BYTES = 500e6;

/** Refuses, before they are allocated, more `numbers` than memory can be trusted to hold. */
export function checkMemory(numbers: number, what: string, remedy: string): void {
  const bytes = numbers * Float64Array.BYTES_PER_ELEMENT;
  if (bytes <= MOST_BYTES) return;
  throw new InputError(
    `${what} would need ${Math.round(bytes / 1e6)} MB of memory, and the limit is ${MOST_BYTES / 1e6} MB. ${remedy}`,
  );
}
