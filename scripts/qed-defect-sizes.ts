// Prints the sizes of the Born and QED defects that docs/theories.md lists: npx tsx scripts/qed-defect-sizes.ts

import { resolveSettings } from '../src/models/registry.js';
import type { DefectName } from '../src/physics/defects.js';
import type { Point } from '../src/points/point.js';
import { predictWithout } from '../src/prediction/warnings/defects.js';

const [PEAK, LEP2] = [91.1867, 189];

/** Each defect where it shows. */
const CASES: readonly (readonly [DefectName, Point])[] = [
  ['realPartsInAsymmetry', { observable: 'afb', channel: 'mu', sqrts: PEAK }],
  ['bottomLacksImaginaryMixing', { observable: 'afb', channel: 'b', sqrts: PEAK }],
  ['yellowReportRadiatorSlip', { observable: 'sigma', channel: 'mu', sqrts: PEAK, flags: { FOT2: 4 } }],
  ['weakBoxesAtCut', { observable: 'sigma', channel: 'u', sqrts: LEP2, flags: { CONV: 2 } }],
  ['weakBoxesAtRightAngle', { observable: 'sigma', channel: 'mu', sqrts: LEP2, flags: { BOXD: 2, BORN: 1 } }],
  [
    'colourlessDifferentialBoxes',
    { observable: 'dsigma', channel: 'u', sqrts: LEP2, sprimeMin: 0.7225, cosTheta: 0.5 },
  ],
  ['unconjugatedPhotonBox', { observable: 'dsigma', channel: 'mu', sqrts: PEAK - 2, cosTheta: 0.5 }],
  [
    'massiveDifferentialStrip',
    { observable: 'dsigma', channel: 'b', sqrts: LEP2, acolMax: 10, eMin: 1, cosTheta: -0.9 },
  ],
  [
    'hadronSumLacksInterference',
    { observable: 'sigma', channel: 'hadrons', sqrts: LEP2, sprimeMin: 0.7225, flags: { MISD: 0 } },
  ],
  [
    'bhabhaFixedCouplings',
    { observable: 'sigma', channel: 'bhabha', sqrts: LEP2, acolMax: 10, cosMin: -0.7, cosMax: 0.7, flags: { BORN: 1 } },
  ],
];

for (const [defect, point] of CASES) {
  const model = resolveSettings({ model: defect === 'hadronSumLacksInterference' ? 'widths' : 'sm' });
  const [asIs, mended] = [[], [defect]].map((defects) => predictWithout(defects, model, [point])[0]);
  const shift =
    point.observable === 'afb' ? (mended - asIs).toExponential(1) : `${(100 * (mended / asIs - 1)).toPrecision(2)}%`;
  console.log(`${defect.padEnd(28)} ${shift.padEnd(9)} ${JSON.stringify(point)}`);
}
