import { InputError } from '../../support/input-error.js';

/** Refuses an option that is not a whole number in its range. */
export function checkWholeNumber(name: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  throw new InputError(`${name} = ${value} is out of range. Give a whole number from ${least} to ${most}.`);
}
