import { chi2Probability } from '../../math/distributions.js';
import { describePlace } from '../../support/input-error.js';
import { abridged, counted, rounded } from '../../support/wording.js';
import { BAD_PROBABILITY } from '../best-fit.js';
import type { Objective } from '../objective.js';
import type { Row } from '../problem.js';
import { withoutRow } from '../profile.js';
import type { LeftOutRow } from '../results/types.js';

/** A row is an outlier only if χ² falls by this much without it: four standard deviations. */
const LEAST_FALL = 16;

/** `d.csv, line 7: peak`. */
export function describeRow({ place, id, point }: Pick<Row, 'place' | 'id' | 'point'>): string {
  return `${describePlace(place)}: ${id ?? point.observable}`;
}

/** `+4.21 (d.csv, line 7: peak)`. */
export function describePull(pull: number, row: string): string {
  return `${pull > 0 ? '+' : ''}${rounded(pull, 3)} (${row})`;
}

/** Names the one row among `suspects` without which a bad fit is good, or nearly all of its χ² is gone. */
export function findOutlier(
  objective: Objective,
  chi2: number,
  suspects: readonly number[],
  start: Float64Array,
): string[] {
  const ndf = objective.ndf - 1;
  if (ndf < 1) return [];
  const chi2Without = (i: number): number =>
    withoutRow(objective, i).minimize(start, { rough: true, tolerance: 1e-3 }).chi2;
  const [best] = [...new Set(suspects)]
    .map((i) => ({ row: objective.rows[i], rest: chi2Without(i) }))
    .filter(({ rest }) => rest < chi2 - LEAST_FALL)
    .filter(({ rest }) => chi2Probability(rest, ndf) >= BAD_PROBABILITY || rest < Math.min(chi2 / 10, 3 * ndf))
    .sort((a, b) => a.rest - b.rest);
  if (!best) return [];
  return [
    `One outlier spoils the fit (${describeRow(best.row)}): without it, χ²/ndf = ${rounded(best.rest, 4)}/${ndf}. ` +
      'Check that row, or leave it out with --exclude or --reject-outliers.',
  ];
}

/** Names the rows that `rejectOutliers` took out, since the user did not choose them. */
export function rejectionWarnings(leftOut: readonly LeftOutRow[]): string[] {
  const outliers = leftOut
    .filter(({ reason }) => reason === 'outlier')
    .map(({ dataset: file, line, pull, ...row }) => {
      const described = describeRow({ ...row, place: { file, line } });
      return pull === null ? described : describePull(pull, described);
    });
  return outliers.length > 0
    ? [`Left out ${counted(outliers.length, 'outlier')}, by pull: ${abridged(outliers, 20)}.`]
    : [];
}
