/** The form of our fit to the two-loop top terms: Chebyshev series in ln(MH/mt), ln(mt/MZ) and cos²θ_W. */
import type { StandardModelInputs } from '../../theory.js';

export type Range = readonly [number, number];

/** The ranges of the values that were fitted. */
export const TOP_RATIO_RANGE: Range = [100 / 91.4, 250 / 91];
export const COS2_RANGE: Range = [0.745, 0.805];

/** The fit on one interval of MH/mt. */
export interface TwoLoopPiece {
  readonly range: Range;
  /** The terms Tᵢ Tⱼ Tₗ are those with i/(n₁+1) + j/(n₂+1) + l/(n₃+1) < 1, l running slowest and i fastest. */
  readonly degrees: readonly [number, number, number];
  readonly coefficients: readonly number[];
  /** Coefficients of (MZ − 91.2 GeV) mt Tᵢ, where the fitted function depends on mt in GeV. */
  readonly massTerms: readonly number[];
}

function chebyshevs(degree: number, x: number): number[] {
  const values = [1, x];
  for (let n = 2; n <= degree; n++) values.push(2 * x * values[n - 1] - values[n - 2]);
  return values;
}

function logPosition(value: number, range: Range): number {
  return (2 * Math.log(value / range[0])) / Math.log(range[1] / range[0]) - 1;
}

/** How many powers of the Higgs variable go with Tⱼ Tₗ. */
export function higgsTermCount(degrees: TwoLoopPiece['degrees'], j: number, l: number): number {
  return Math.max(0, Math.ceil((degrees[0] + 1) * (1 - j / (degrees[1] + 1) - l / (degrees[2] + 1)) - 1e-9));
}

/** Sums over the masses, and leaves a series in cos²θ_W: that alone changes while MW is being solved for. */
export function seriesInCos2(
  piece: TwoLoopPiece,
  { MZ, mt, MH }: Pick<StandardModelInputs, 'MZ' | 'mt' | 'MH'>,
): number[] {
  const { degrees, coefficients, massTerms } = piece;
  const higgs = chebyshevs(degrees[0], logPosition(MH / mt, piece.range));
  const top = chebyshevs(degrees[1], logPosition(mt / MZ, TOP_RATIO_RANGE));
  const series: number[] = [];
  let next = 0;
  for (let l = 0; l <= degrees[2]; l++) {
    let sum = 0;
    for (let j = 0; j <= degrees[1]; j++) {
      const count = higgsTermCount(degrees, j, l);
      for (let i = 0; i < count; i++) sum += coefficients[next++] * higgs[i] * top[j];
    }
    series.push(sum);
  }
  for (let i = 0; i < massTerms.length; i++) series[0] += massTerms[i] * (MZ - 91.2) * mt * higgs[i];
  return series;
}

export function sumInCos2(series: readonly number[], cW2: number): number {
  const x = (2 * (cW2 - COS2_RANGE[0])) / (COS2_RANGE[1] - COS2_RANGE[0]) - 1;
  let ahead = 0;
  let twoAhead = 0;
  for (let l = series.length - 1; l > 0; l--) {
    const value = series[l] + 2 * x * ahead - twoAhead;
    twoAhead = ahead;
    ahead = value;
  }
  return series[0] + x * ahead - twoAhead;
}
