/** Prints the figures of docs/theories.md: npx tsx scripts/theory-sizes.ts */
import type { DefectName } from '../src/physics/defects.js';
import { PSEUDO_OBSERVABLES, zProperties } from '../src/physics/electroweak/pseudo-observables.js';
import { standardModel } from '../src/physics/electroweak/standard-model.js';
import type { StandardModel } from '../src/physics/electroweak/types.js';
import { FERMIONS } from '../src/physics/fermions.js';
import { createTheory } from '../src/physics/theory.js';

type Probe = readonly [DefectName, string, (sm: StandardModel) => number, flags?: Record<string, number>];

const MZ2 = createTheory().defaults.MZ ** 2;
const alphaS = (sm: StandardModel, s: number): number => (3 / 16) * Math.PI * sm.qcdFactors(s, 0).asymmetry;

const PROBES: readonly Probe[] = [
  ['wWidthVertex', 'ΓW [GeV]', (sm) => sm.GammaW],
  ['widthsLackMixedAlpha', '1/α(MZ²)', (sm) => 1 / sm.alphaMZ],
  ['threeLoopLeptons', 'Δα(MZ²)', (sm) => sm.deltaAlpha(MZ2).re],
  ['bottomLacksTwoLoops', 'ρ at the peak', (sm) => sm.formFactors(FERMIONS.b, MZ2).rho.re],
  ['bottomLacksTwoLoops', 'κ_e at the peak', (sm) => sm.formFactors(FERMIONS.b, MZ2).kappaE.re],
  ['noLowHadronicPolarisation', 'Δα at 35 GeV', (sm) => sm.deltaAlpha(35 ** 2).re],
  ['timelikeLeptonLoops', 'Δα at t = −(30 GeV)²', (sm) => sm.deltaAlpha(-900).re],
  ['timelikeLeptonLoops', 'Δα at t = −(5 GeV)²', (sm) => sm.deltaAlpha(-25).re],
  ['leptonLoopsBelowThreshold', 'Δα at 1 GeV', (sm) => sm.deltaAlpha(1).re],
  ['leptonLoopsBelowThreshold', 'Δα at 0.2 GeV', (sm) => sm.deltaAlpha(0.04).re],
  ['oneLoopLeptonsInCrossSections', 'Δα(MZ²)', (sm) => sm.deltaAlpha(MZ2).re, { ALE2: 0 }],
  ['mixedAlphaWithoutQcd', 'Δα(MZ²)', (sm) => sm.deltaAlpha(MZ2).re, { QCDC: 0 }],
  ['gluonSeriesSlip', 'MW [GeV]', (sm) => sm.MW, { QCDC: 1 }],
  ['sixFlavourLambda', 'αs at 189 GeV', (sm) => alphaS(sm, 189 ** 2)],
  ['wrongContinuationAboveWW', 'ρ of μ at 189 GeV', (sm) => sm.formFactors(FERMIONS.mu, 189 ** 2).rho.re],
  ['wrongContinuationAboveWW', 'κ of μ at 189 GeV', (sm) => sm.formFactors(FERMIONS.mu, 189 ** 2).kappaF.re],
  ['stepsInHiggsMass', 'MW [GeV]', (sm) => sm.MW],
  ['stepsInHiggsMass', 'ρ_e', (sm) => sm.decay('e').rho],
];

console.log("The change when one defect is switched off, at the paper's inputs");
for (const [defect, quantity, value, flags] of PROBES) {
  const theory = createTheory('zfitter-6.21', flags);
  const mended = { ...theory, defects: { ...theory.defects, [defect]: false } };
  const change = value(standardModel(theory.defaults, mended)) - value(standardModel(theory.defaults, theory));
  console.log(`  ${defect.padEnd(31)}${quantity.padEnd(23)}${change.toExponential(1)}`);
}

const HIGGS_MASSES = [25, 125.2, 225, 1000];
const COMPARED = ['MW', 'GammaZ', 'sigma0_had', 'R_l', 'R_b', 'R_c', 'sin2eff_l', 'sin2eff_b'];
const pairs = HIGGS_MASSES.map((MH) =>
  [createTheory('modern'), createTheory('nnlo')].map((theory) =>
    zProperties(standardModel({ ...theory.defaults, MH }, theory)),
  ),
);
console.log(`\nmodern minus nnlo, in GeV and nb, at MH = ${HIGGS_MASSES.join(', ')} GeV`);
for (const [name, { value }] of PSEUDO_OBSERVABLES) {
  const gaps = pairs.map(([modern, nnlo]) => (value(modern) - value(nnlo)).toExponential(1).padStart(9));
  if (COMPARED.includes(name)) console.log(`  ${name.padEnd(12)}${gaps.join('')}`);
}
