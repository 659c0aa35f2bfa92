import type { FreeParameter } from '../models/predictor-types.js';

/** A number for a message, without trailing zeros. */
export function rounded(value: number, digits = 7): string {
  return String(Number(value.toPrecision(digits)));
}

/** "MZ = 91.1875, GammaZ = 2.4952". */
export function assignments(parameters: readonly FreeParameter[], values: ArrayLike<number>): string {
  return parameters.map(({ name }, j) => `${name} = ${rounded(values[j])}`).join(', ');
}

/** The first few of `items`, and how many more there are. */
export function abridged(items: readonly string[], most = 5): string {
  return items.length > most ? `${items.slice(0, most).join(', ')} and ${items.length - most} more` : items.join(', ');
}
