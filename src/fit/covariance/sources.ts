import { LIMITS } from '../../data/limits.js';
import { addToGroup } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import type { Row } from '../problem.js';
import { checkMemory } from './memory.js';
import type { Slopes } from './slopes.js';

/** How far one standard deviation of a source moves one row's prediction. */
interface Effect {
  readonly row: number;
  readonly size: number;
  /** What `size` multiplies: 1, the prediction, or one of its slopes. */
  readonly kind: 'absolute' | 'relative' | keyof Slopes;
}

function shiftOf({ row, size, kind }: Effect, predictions: Float64Array, slopes: Slopes): number {
  if (kind === 'absolute') return size;
  return size * (kind === 'relative' ? predictions : slopes[kind])[row];
}

/** A cause of error that is fully correlated across rows: the `sys:`, `esys:` and `spread_sys:` columns of one name. */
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
  rescale(predictions: Float64Array, slopes: Slopes, errors: Float64Array): number {
    let change = 0;
    for (let k = 0; k < this.effects.length; k++) {
      const { row } = this.effects[k];
      const shift = shiftOf(this.effects[k], predictions, slopes);
      change = Math.max(change, Math.abs(shift - this.shifts[k]) / Math.max(Math.abs(shift), 0.1 * errors[row]));
      this.shifts[k] = shift;
    }
    return change;
  }

  /** Adds the shifts of `pull` standard deviations to `values`. */
  shift(values: Float64Array, pull: number): void {
    for (let k = 0; k < this.effects.length; k++) values[this.effects[k].row] += pull * this.shifts[k];
  }

  /** Moves `predictions` by `pull` standard deviations. Unlike `shift`, it scales with these very predictions. */
  move(predictions: Float64Array, pull: number, slopes: Slopes): void {
    for (const effect of this.effects) predictions[effect.row] += pull * shiftOf(effect, predictions, slopes);
  }

  /** One standard deviation, as a fraction if it is relative. Undefined unless it is alike on all the rows that it moves. */
  size(unitOf: (row: number) => string): { size: number; unit: string } | undefined {
    const units = { relative: '', energy: 'GeV', spread: 'GeV' };
    const unit = ({ row, kind }: Effect): string => (kind === 'absolute' ? unitOf(row) : units[kind]);
    const moving = this.effects.filter(({ size }) => size !== 0);
    const first = moving[0];
    const isAlike = (other: Effect): boolean =>
      other.kind === first.kind &&
      (other.kind !== 'absolute' || unit(other) === unit(first)) &&
      Math.abs(Math.abs(other.size / first.size) - 1) < 1e-9;
    if (!first || !moving.every(isAlike)) return undefined;
    return { size: moving.some(({ size }) => size > 0) ? Math.abs(first.size) : first.size, unit: unit(first) };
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
  rows.forEach(({ systematics, energySystematics, spreadSystematics }, row) => {
    for (const name in systematics) {
      const { size, relative } = systematics[name];
      addToGroup(effects, name, { row, size, kind: relative ? 'relative' : 'absolute' });
    }
    for (const name in energySystematics)
      addToGroup(effects, name, { row, size: energySystematics[name], kind: 'energy' });
    for (const name in spreadSystematics)
      addToGroup(effects, name, { row, size: spreadSystematics[name], kind: 'spread' });
  });
  if (effects.size > LIMITS.covarianceRows) {
    throw new InputError(
      `there are ${effects.size} systematic sources, and at most ${LIMITS.covarianceRows} can be fitted. ` +
        'Add those that touch a single row to its error.',
    );
  }
  checkMemory(
    [...effects.values()].reduce((sum, list) => sum + list[list.length - 1].row - list[0].row + 1, 0),
    `${effects.size} systematic sources across ${rows.length} rows`,
    'Sort the rows so that those of one source stand together, or merge sources.',
  );
  return [...effects].map(([name, list]) => new Source(name, list));
}
