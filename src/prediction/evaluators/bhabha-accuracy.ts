// How good the photonic corrections to Bhabha scattering are, and where that was tested (docs/bhabha.md, "Accuracy").
import { type Observation, pairCuts } from '../../points/point.js';

function liesBetween(from: number, to: number, { sqrts, sqrtsMin = sqrts, sqrtsMax = sqrts }: Observation): boolean {
  return sqrtsMin >= from && sqrtsMax <= to;
}

function isNearZ(point: Observation): boolean {
  return liesBetween(88, 94, point);
}

/** Relative in a cross section, and absolute in an asymmetry. Outside the tested range it may be worse. */
export function bhabhaAccuracy(point: Observation, isCrossSection: boolean): number {
  if (!isCrossSection) return 0.002;
  return isNearZ(point) ? 0.003 : 0.01;
}

/** A sentence for each way in which the point lies outside the tested range. */
export function untested(point: Observation): string[] {
  const { cosTheta, cosMin = cosTheta ?? -1, cosMax = cosTheta ?? 1 } = point;
  const cuts = pairCuts(point);
  const hasTestedCuts =
    'acolMax' in cuts && cuts.acolMax >= 5 && cuts.acolMax <= 25 && cuts.eMin >= 0.2 && cuts.eMin <= 30;
  const ranges: [isInside: boolean, range: string][] = [
    [isNearZ(point) || liesBetween(175, 206, point), 'from 88 to 94 GeV (to 0.3%) and from 175 to 206 GeV (to 1%)'],
    [hasTestedCuts, 'for acol_max from 5° to 25°, with e_min from 0.2 to 30 GeV'],
    [cosMin >= -0.9 && cosMax <= 0.82, 'for cosθ from −0.9 to 0.82'],
  ];
  return ranges.flatMap(([isInside, range]) =>
    isInside ? [] : [`the QED corrections to Bhabha scattering were tested only ${range}`],
  );
}
