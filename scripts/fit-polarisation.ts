/**
 * Regenerates src/physics/electroweak/vacuum-polarisation/hadron-fit-table.ts from DIZET 6.21's values of Δα_had(s).
 * Usage: npx tsx scripts/fit-polarisation.ts
 */
import { evaluateHadronPiece, type HadronPiece } from '../src/physics/electroweak/vacuum-polarisation/hadron-fit.js';
import { leastSquares, writeModule } from './generate.js';
import { readTable } from './validate/table.js';

const MZ = 91.1867;

/** The pieces, with start values for the coefficients. */
const STARTS: readonly HadronPiece[] = [
  { from: -1000, form: 'logarithmic', centre: 400, coefficients: [0, 0, 0, 0] },
  { from: -200, form: 'logarithmic', centre: 60, coefficients: [0, 0, 0, 0] },
  { from: -20, form: 'resonant', coefficients: [0, 0, 0, 0.3, 0.5] },
  { from: -2, form: 'soft', coefficients: [0, 0, 0, 8, 0.2] },
  { from: 0.25, form: 'zero', coefficients: [] },
  { from: 40, form: 'logarithmic', centre: 60, coefficients: [0, 0, 0, 0] },
  { from: 80, form: 'logarithmic', coefficients: [0, 0, 0, 0] },
  { from: 250, form: 'logarithmic', centre: 500, coefficients: [0, 0, 0, 0] },
];

// DIZET has no value at exactly 0.25 GeV.
const rows = readTable('ew_hadronic_vp').filter((row) => row.E !== '0.25');
const points = rows.map((row) => {
  const energy = Number(row.E);
  return { energy, s: energy * Math.abs(energy), value: Number(row[`dalpha_had_MZ${MZ}`]) };
});
let worst = 0;

/** Gauss–Newton steps. The first leaves the non-linear coefficients alone, since nothing depends on them yet. */
function fit(start: HadronPiece, to: number): HadronPiece {
  const inside = points.filter(({ energy }) => energy >= start.from && energy < to);
  const misses = (coefficients: readonly number[]): number[] =>
    inside.map(({ s, value }) => value - evaluateHadronPiece({ ...start, coefficients }, s, MZ));
  let best = start.coefficients;
  for (let step = 0; step < 100 && best.length > 0; step++) {
    const columns = best.slice(0, step === 0 ? 3 : undefined).map((value, i) => {
      const [lower, upper] = [-1e-6, 1e-6].map((shift) => misses(best.with(i, value + shift)));
      return lower.map((miss, row) => (miss - upper[row]) / 2e-6);
    });
    const change = leastSquares(columns, misses(best));
    const damping = step > 0 && step < 50 ? 0.2 : 1;
    best = best.map((value, i) => value + damping * (change[i] ?? 0));
  }
  const coefficients = best.map((value) => Number(value.toPrecision(12)));
  worst = Math.max(worst, ...misses(coefficients).map(Math.abs));
  return { ...start, coefficients };
}

const pieces = STARTS.map((start, i) => fit(start, STARTS[i + 1]?.from ?? 1000));
writeModule(
  'src/physics/electroweak/vacuum-polarisation/hadron-fit-table.ts',
  `// Written by scripts/fit-polarisation.ts.
import type { HadronPiece } from './hadron-fit.js';

/**
 * The fit of Eidelman and Jegerlehner (1995), recovered from ${points.length} values of DIZET 6.21 for |s| up to (1000 GeV)².
 * Largest residual: ${worst.toExponential(0)}. It has no timelike values from 0.25 to 40 GeV.
 */
export const HADRON_FIT: readonly HadronPiece[] = ${JSON.stringify(pieces)};`,
);
