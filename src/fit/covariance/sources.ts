import { addToGroup } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import type { Row } from '../problem.js';
import { MOST_TIED } from './blocks.js';

/** How far one standard deviation of a source moves one row's prediction. */
interface Effect {
  readonly row: number;
  readonly absolute: number;
  /** Times the prediction. */
  readonly relative: number;
  /** Times d(prediction)/d√s. */
  readonly energy: number;
}

/** A cause of error that is fully correlated across rows: the `sys:` and `esys:` columns of one name. */
export class Source {
  /** One for each effect, at the present predictions. */
  private readonly shifts: Float64Array;
  /** L⁻¹ times the shifts, from the row `first` to the last that it reaches. */
  private whitened: Float64Array = new Float64Array();
  private first = 0;

  constructor(
    readonly name: string,
    private readonly effects: readonly Effect[],
  ) {
    this.shifts = new Float64Array(effects.length);
  }

  /** Scales the shifts to new predictions, and returns the largest relative change among those that matter. */
  rescale(predictions: Float64Array, slopes: Float64Array, errors: Float64Array): number {
    let change = 0;
    for (let k = 0; k < this.effects.length; k++) {
      const { row, absolute, relative, energy } = this.effects[k];
      const shift = absolute + relative * predictions[row] + energy * slopes[row];
      change = Math.max(change, Math.abs(shift - this.shifts[k]) / Math.max(Math.abs(shift), 0.1 * errors[row]));
      this.shifts[k] = shift;
    }
    return change;
  }

  /** Adds the shifts of `pull` standard deviations to `values`. */
  shift(values: Float64Array, pull: number): void {
    for (let k = 0; k < this.effects.length; k++) values[this.effects[k].row] += pull * this.shifts[k];
  }

  /** Keeps the part of `column` that is not zero, so that a source of one file costs only that file's rows. */
  setWhitened(column: Float64Array): void {
    this.first = Math.max(0, column.findIndex(Boolean));
    this.whitened = column.slice(this.first, column.findLastIndex(Boolean) + 1);
  }

  /** The product of the whitened shifts with a vector over all rows. */
  project(vector: Float64Array): number {
    const { whitened, first } = this;
    let sum = 0;
    for (let k = 0; k < whitened.length; k++) sum += whitened[k] * vector[first + k];
    return sum;
  }

  /** Takes `pull` times the whitened shifts from a vector over all rows. */
  subtract(vector: Float64Array, pull: number): void {
    const { whitened, first } = this;
    for (let k = 0; k < whitened.length; k++) vector[first + k] -= pull * whitened[k];
  }
}

export function collectSources(rows: readonly Row[]): Source[] {
  const effects = new Map<string, Effect[]>();
  for (const [row, { systematics = {}, energySystematics = {} }] of rows.entries()) {
    for (const [name, { size, relative }] of Object.entries(systematics)) {
      addToGroup(effects, name, { row, absolute: relative ? 0 : size, relative: relative ? size : 0, energy: 0 });
    }
    for (const [name, energy] of Object.entries(energySystematics))
      addToGroup(effects, name, { row, absolute: 0, relative: 0, energy });
  }
  if (effects.size > MOST_TIED) {
    throw new InputError(
      `there are ${effects.size} systematic sources, and at most ${MOST_TIED} can be fitted. ` +
        'Add those that touch a single row to its error.',
    );
  }
  return [...effects].map(([name, list]) => new Source(name, list));
}
