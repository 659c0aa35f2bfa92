/**
 * The defects of ZFITTER 6.21 that zpole reproduces. Each is a switch in `Theory.defects`: on in `zfitter-6.21`,
 * off in the other theories. docs/theories.md gives their sizes.
 */
export const DEFECTS = {
  // Electroweak and QCD
  wWidthVertex: 'a vertex term of the W width lacks a factor cos²θ_W',
  widthsLackMixedAlpha: 'α(MZ²) in the Z widths lacks its O(ααs) term',
  threeLoopLeptons: 'the three-loop leptonic Δα counts one term twice and lacks another',
  bottomLacksTwoLoops: 'e⁺e⁻ → bb̄ lacks the two-loop terms of the electron vertex',
  noLowHadronicPolarisation: 'there is no hadronic vacuum polarisation below 40 GeV',
  timelikeLeptonLoops: 'the leptonic Δα at spacelike momenta is taken at the timelike point',
  leptonLoopsBelowThreshold:
    "the leptonic Δα beyond one loop uses its high-energy expansion below the lepton's threshold",
  oneLoopLeptonsInCrossSections: 'at ALE2=0, α(s) in the cross sections lacks the two-loop logarithm of α(MZ²)',
  mixedAlphaWithoutQcd: 'at QCDC=0, α(s) in the cross sections keeps its O(ααs) term',
  gluonSeriesSlip: 'at QCDC=1, a coefficient of the O(ααs) series in Δr lacks a factor 2ζ(2)',
  sixFlavourLambda: 'above √s = mt, αs runs with a six-flavour Λ in the five-flavour formula',
  wrongContinuationAboveWW: 'the two-loop remainders jump at the WW threshold',
  stepsInHiggsMass: 'the two-loop top terms are pieced together from expansions that do not join in MH/mt',

  // Improved Born and QED
  realPartsInAsymmetry: 'the Z term of A_FB has Re G_e · Re G_f for Re(G_e G_f*)',
  bottomLacksImaginaryMixing: 'the couplings of e⁺e⁻ → bb̄ lack the O(α²) term from Im Π_γZ',
  yellowReportRadiatorSlip: 'the radiator FOT2=4 has ln z for ln 2',
  weakBoxesAtCut: "at CONV=2 the weak boxes take the QCD factor and the mass at the s' cut",
  weakBoxesAtRightAngle: 'at BOXD=2 integrated observables take the weak boxes at cosθ = 0',
  colourlessDifferentialBoxes: 'in dσ/dcosθ the weak boxes lack the colour and QCD factors',
  unconjugatedPhotonBox: 'in dσ/dcosθ the γZ box lacks a complex conjugation',
  massiveDifferentialStrip: 'in dσ/dcosθ under an acollinearity cut, only the hard photons see the fermion mass',
  hadronSumLacksInterference: 'at MISD=0 the hadron sum of `widths` loses its initial-final interference',
  bhabhaFixedCouplings: 'the Bhabha Born has α(0) in the t channel, its own G_μ, and no term from Im Π_γZ',
} as const;

export type DefectName = keyof typeof DEFECTS;
export type Defects = Readonly<Record<DefectName, boolean>>;
