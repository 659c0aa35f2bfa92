// Cross sections of the true channels from those of the selections: σ = M⁻¹ y, with the covariance M⁻¹ diag(δy²) M⁻ᵀ.
import { addToGroup } from '../../support/groups.js';
import { InputError } from '../../support/input-error.js';
import { rounded } from '../../support/wording.js';
import type { BadRow, Measurement, Shift, SideFile, Step } from '../types.js';
import { type EfficiencyMatrix, readEfficiencyMatrix } from './efficiency-matrix.js';

type Matrix = readonly (readonly number[])[];

export interface Unfolding {
  /** The measurement that takes the place of each selection's. Those of an incomplete energy have none. */
  readonly replaced: ReadonlyMap<Measurement, Measurement | undefined>;
  readonly badRows: readonly BadRow[];
  readonly steps: readonly Step[];
  readonly warnings: readonly string[];
}

/** The entries are at most 1, so a smaller pivot leaves nothing but rounding. */
const SMALLEST_PIVOT = 1e-9;

/** Gauss–Jordan, with the largest pivot of each column. */
function invert({ entries, name }: EfficiencyMatrix): Matrix {
  const size = entries.length;
  const rows = entries.map((row, i) => [...row.map(({ value }) => value), ...row.map((_, j) => Number(i === j))]);
  for (let k = 0; k < size; k++) {
    const best = rows.reduce((at, row, i) => (i > k && Math.abs(row[k]) > Math.abs(rows[at][k]) ? i : at), k);
    [rows[k], rows[best]] = [rows[best], rows[k]];
    const pivot = rows[k][k];
    if (Math.abs(pivot) < SMALLEST_PIVOT) {
      throw new InputError(
        'the matrix is singular: the selections cannot tell the channels apart. Check its entries.',
        { file: name },
      );
    }
    rows[k] = rows[k].map((entry) => entry / pivot);
    for (let i = 0; i < size; i++) if (i !== k) rows[i] = rows[i].map((entry, j, row) => entry - row[k] * rows[k][j]);
  }
  return rows.map((row) => row.slice(size));
}

function dot(a: readonly number[], b: readonly number[]): number {
  return a.reduce((sum, entry, k) => sum + entry * b[k], 0);
}

/** The selections' sources, for one true channel. One that scales them all alike stays relative; any other is in nb. */
function mixedSources(rows: readonly Measurement[], weights: readonly number[]): [string, Shift][] {
  const names = new Set(rows.flatMap(({ systematics = {} }) => Object.keys(systematics)));
  return [...names].map((name) => {
    const shifts = rows.map(({ systematics = {} }) =>
      Object.hasOwn(systematics, name) ? systematics[name] : { size: 0, relative: false },
    );
    if (shifts.every(({ size, relative }) => relative && size === shifts[0].size)) return [name, shifts[0]];
    const sizes = shifts.map(({ size, relative }, k) => (relative ? size * rows[k].value : size));
    return [name, { size: dot(weights, sizes), relative: false }];
  });
}

/** The sources that the matrix's uncertain entries are: δσ = M⁻¹ δM σ. */
function matrixSources(
  { entries, channels }: EfficiencyMatrix,
  weights: readonly number[],
  values: readonly number[],
): [string, Shift][] {
  return entries.flatMap((row, k) =>
    row.flatMap(({ error }, j): [string, Shift][] => {
      const size = weights[k] * error * values[j];
      return size ? [[`${channels[j]} selected as ${channels[k]}`, { size, relative: false }]] : [];
    }),
  );
}

/** `rows` are the selections at one energy, in the order of the matrix. */
function unfoldGroup(
  rows: readonly Measurement[],
  ids: readonly string[],
  matrix: EfficiencyMatrix,
  inverse: Matrix,
): Measurement[] {
  const values = inverse.map((weights) =>
    dot(
      weights,
      rows.map(({ value }) => value),
    ),
  );
  const parts = inverse.map((weights) => weights.map((weight, k) => weight * rows[k].error));
  const errors = parts.map((part) => Math.hypot(...part));
  return rows.map((row, i) => {
    const sources = [...mixedSources(rows, inverse[i]), ...matrixSources(matrix, inverse[i], values)];
    const correlations = ids.flatMap((id, j) =>
      j === i ? [] : [[id, dot(parts[i], parts[j]) / (errors[i] * errors[j])]],
    );
    return {
      ...row,
      id: ids[i],
      value: values[i],
      error: errors[i],
      ...(sources.length > 0 && { systematics: Object.fromEntries(sources) }),
      ...(rows.length > 1 && { correlations: Object.fromEntries(correlations) }),
    };
  });
}

function describe(row: Measurement, selections: readonly Measurement[], weights: readonly number[]): Step {
  const terms = selections.map(
    ({ value }, k) => `${weights[k] < 0 ? '−' : '+'} ${rounded(Math.abs(weights[k]), 5)} × ${rounded(value, 6)}`,
  );
  const correlations = Object.entries(row.correlations ?? {}).map(([id, value]) => `${rounded(value, 2)} with "${id}"`);
  const sum = `${terms.join(' ').replace(/^\+ /, '')} = ${rounded(row.value, 6)} ± ${rounded(row.error, 6)} nb`;
  const tail = correlations.length > 0 ? `; correlation ${correlations.join(', ')}` : '';
  return { line: row.line ?? 0, text: `true ${row.point.channel}, by the inverse matrix = ${sum}${tail}` };
}

/** Applies the efficiency matrix to the cross sections from counts. The n-th rows of the channels at an energy go together. */
export function unfold(counted: readonly Measurement[], side: SideFile, file: string): Unfolding {
  const matrix = readEfficiencyMatrix(side);
  const inverse = invert(matrix);
  const { channels } = matrix;
  const byEnergy = new Map<number | undefined, Measurement[]>();
  const byId = new Map<string | undefined, Measurement[]>();
  const indexOf = ({ point: { channel } }: Measurement): number =>
    channels.findIndex((own) => own === channel || (own === 'ee' && (channel === 'e' || channel === 'bhabha')));
  for (const row of counted) {
    const place = { file, line: row.line };
    if (indexOf(row) < 0)
      throw new InputError(`${side.name} has no efficiency for ${row.point.channel}. Add the channel to it.`, place);
    if (row.correlations)
      throw new InputError('corr: columns cannot be combined with an efficiency matrix. Remove them.', place);
    addToGroup(byEnergy, row.point.sqrts, row);
    addToGroup(byId, row.id, row);
  }
  const replaced = new Map<Measurement, Measurement | undefined>();
  const [badRows, steps]: [BadRow[], Step[]] = [[], []];
  for (const [sqrts, atEnergy] of byEnergy) {
    const columns = channels.map((_, k) => atEnergy.filter((row) => indexOf(row) === k));
    for (let n = 0; columns.some(({ length }) => n < length); n++) {
      const rows = columns.flatMap((column) => column[n] ?? []);
      if (rows.length < channels.length) {
        const absent = channels.filter((_, k) => !columns[k][n]).join(' and ');
        const reason = `the efficiency matrix needs the count of ${absent} at ${sqrts} GeV too. Give it in this file.`;
        for (const line of new Set(rows.map((row) => row.line ?? 0))) badRows.push({ line, reason });
        for (const row of rows) replaced.set(row, undefined);
        continue;
      }
      // Correlations go by ids, so each row needs one of its own.
      const ids = rows.map(({ id, point }) =>
        id !== undefined && byId.get(id)?.length === 1 ? id : `${point.channel} ${sqrts}${n > 0 ? ` (${n + 1})` : ''}`,
      );
      unfoldGroup(rows, ids, matrix, inverse).forEach((row, i) => {
        replaced.set(rows[i], row);
        steps.push(describe(row, rows, inverse[i]));
      });
    }
  }
  return { replaced, badRows, steps, warnings: matrix.warnings };
}
