import { Calculation, type CalculationOptions } from './calculation.js';
import type { Point } from './point.js';
import type { Setup } from './setup.js';
import { workspacesFor } from './workspace.js';

/** So many points at a time keep memory flat, however long the list. */
const CHUNK = 100;

/** Predicts each point once, at the values that are set. */
export function predictOnce(
  setup: Setup,
  points: readonly Point[],
  options: Partial<CalculationOptions> = {},
): Float64Array {
  const values = new Float64Array(points.length);
  const { workspaces = workspacesFor(points) } = options;
  for (let from = 0; from < points.length; from += CHUNK) {
    const places = options.places?.slice(from, from + CHUNK);
    const calculation = new Calculation(setup, points.slice(from, from + CHUNK), { ...options, places, workspaces });
    calculation.predict([], values.subarray(from, from + CHUNK));
  }
  return values;
}
