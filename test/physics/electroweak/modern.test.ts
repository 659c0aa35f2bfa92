import { describe, expect, test } from 'vitest';
import { standardModel } from '../../../src/physics/electroweak/standard-model.js';
import { FERMIONS } from '../../../src/physics/fermions.js';
import { createTheory } from '../../../src/physics/theory.js';

const modern = createTheory('modern');
const model = (inputs = {}, theory = modern) => standardModel({ ...modern.defaults, ...inputs }, theory);

// DIZET 6.45's table, in reference-tables.test.ts, has one MZ, and its angles of the quarks are of a lower order.
// The loops of 6.21 have every slope.
test.each([
  ['MZ', 91, 91.4],
  ['mt', 165, 185],
  ['MH', 100, 300],
  ['alphaS', 0.11, 0.13],
  ['dalphaHad', 0.026, 0.03],
])('the formulae for MW and each sin²θ_eff follow the loops as %s goes from %d to %d', (name, from, to) => {
  const results = (sm) => [sm.MW, ...['e', 'nu', 'u', 'd', 'b'].map((fermion) => sm.decay(fermion).sin2eff)];
  const [formulae, loops] = [modern, createTheory('zfitter-6.21', { ALEM: 2 })].map((theory) => {
    const [before, after] = [from, to].map((value) => results(model({ [name]: value }, theory)));
    return after.map((value, i) => value - before[i]);
  });
  const limits = [0.005, 4.3e-5, 4.3e-5, 4.3e-5, 4.3e-5, 5.3e-5];
  for (const [i, error] of limits.entries()) expect(Math.abs(formulae[i] - loops[i])).toBeLessThan(error);
});

test('DMWW moves MW by 4 MeV, in its own direction', () => {
  expect(model({}, createTheory('modern', { DMWW: 1 })).MW - model().MW).toBeCloseTo(0.004, 12);
});

test('modern is smooth in MH, where zfitter-6.21 has steps', () => {
  const roughness = (theory) => {
    const widths = Array.from({ length: 461 }, (_, i) => model({ MH: 10 * 100 ** (i / 460) }, theory).GammaZ);
    const third = widths.slice(3).map((width, i) => width - 3 * widths[i + 2] + 3 * widths[i + 1] - widths[i]);
    return Math.max(...third.map(Math.abs));
  };
  expect(roughness(modern)).toBeLessThan(2e-8);
  expect(roughness(createTheory())).toBeGreaterThan(2e-6);
});

test.each(['mu', 'nu', 'c', 'd', 'b'])('the form factors of %s carry the complete two-loop mixing angles', (name) => {
  const shifted = model({}, createTheory('modern', { DSWW: 1 }));
  const [before, after] = [model(), shifted].map((sm) => sm.formFactors(FERMIONS[name], sm.inputs.MZ ** 2));
  const { sin2W } = shifted;
  // On resonance the scattering's κ is the decay's, apart from I_f² = 4.5e-5.
  expect(sin2W * before.kappaE.re + 4.5e-5).toBeCloseTo(model().decay('e').sin2eff, 5);
  expect(sin2W * before.kappaF.re + 4.5e-5).toBeCloseTo(model().decay(name).sin2eff, 5);
  expect(sin2W * (after.kappaF.re - before.kappaF.re)).toBeCloseTo(4.3e-5, 7);
  expect(after.kappaEF.re / before.kappaEF.re).toBeCloseTo(
    (after.kappaE.re * after.kappaF.re) / (before.kappaE.re * before.kappaF.re),
    12,
  );
});

test('the hadronic polarisation is dalphaHad at the Z, and scales with it at every energy', () => {
  const change = (s) => model({ dalphaHad: 0.03 }).deltaAlpha(s).re - model({ dalphaHad: 0.02 }).deltaAlpha(s).re;
  expect(change(modern.defaults.MZ ** 2)).toBeCloseTo(0.01, 12);
  // Burkhardt and Pietrzyk have 0.02198 at 35 GeV, and 0.02761 at the Z.
  expect(change(35 ** 2)).toBeCloseTo((0.01 * 0.02198) / 0.02761, 5);
  expect(change(-1e-8)).toBeCloseTo(0, 8);
});

test.each([0.7, 2, 4, 10, 91.1876])('the pieces of the hadronic polarisation join at %d GeV', (energy) => {
  const [below, above] = [1 - 1e-9, 1 + 1e-9].map((factor) => model().deltaAlpha(-factor * energy ** 2).re);
  expect(Math.abs(above - below)).toBeLessThan(2e-5);
});

test.each([
  ['nu', 125],
  ['u', 125],
  ['d', 125],
  ['nu', 1000],
  ['u', 1000],
  ['d', 1000],
])('the angle of %s keeps the distance from that of leptons that the loops give, at MH = %d', (name, MH) => {
  const [formulae, loops] = [modern, createTheory('zfitter-6.21', { ALEM: 2 })].map((theory) => {
    const sm = model({ MH, mt: 160 }, theory);
    return sm.decay(name).sin2eff - sm.decay('e').sin2eff;
  });
  expect(Math.abs(formulae - loops)).toBeLessThan(2e-5);
});

test('modern warns where its two-loop formulae are extrapolated', () => {
  expect(model().warnings).toEqual([]);
  expect(model({ mt: 230 }).warnings).toEqual([expect.stringContaining('155 < mt < 195')]);
  expect(model({ alphaS: 0.09 }).warnings).toEqual([expect.stringContaining('0.1 < alphaS < 0.14')]);
});

describe('one defect of zfitter-6.21 switched off', () => {
  const MZ2 = 91.1867 ** 2;
  const pair = (defect, flags = {}) => {
    const theory = createTheory('zfitter-6.21', flags);
    const mended = { ...theory, defects: { ...theory.defects, [defect]: false } };
    return [theory, mended].map((each) => standardModel(theory.defaults, each));
  };

  // The first five are the changes from DIZET 6.21 to 6.45; the last two, the terms that are lost and kept.
  test.each([
    ['wWidthVertex', {}, (sm) => sm.GammaW, 6.6e-3],
    ['widthsLackMixedAlpha', {}, (sm) => 1 / sm.alphaMZ, 1.43e-3],
    ['threeLoopLeptons', {}, (sm) => sm.deltaAlpha(MZ2).re, -1.6e-8],
    ['bottomLacksTwoLoops', {}, (sm) => sm.formFactors(FERMIONS.b, MZ2).kappaEF.re, -4.9e-4],
    ['bottomLacksTwoLoops', {}, (sm) => sm.formFactors(FERMIONS.b, MZ2).rho.re, -1.7e-4],
    ['oneLoopLeptonsInCrossSections', { ALE2: 0 }, (sm) => sm.deltaAlpha(MZ2).re, 6.15e-5],
    ['mixedAlphaWithoutQcd', { QCDC: 0 }, (sm) => sm.deltaAlpha(MZ2).re, 1.04e-5],
  ])('%s makes its known change', (defect, flags, value, change) => {
    const [before, after] = pair(defect, flags).map(value);
    expect((after - before) / change).toBeCloseTo(1, 1);
  });

  test('gluonSeriesSlip is most of what parts the MW of QCDC=1 from the exact one', () => {
    const exact = pair('gluonSeriesSlip', { QCDC: 2 })[0].MW;
    const [before, after] = pair('gluonSeriesSlip', { QCDC: 1 }).map((sm) => Math.abs(sm.MW - exact));
    expect(after).toBeLessThan(before / 3);
  });

  test.each([
    ['noLowHadronicPolarisation', () => 40, (sm, s) => sm.deltaAlpha(s).re],
    ['sixFlavourLambda', (sm) => sm.inputs.mt, (sm, s) => sm.qcdFactors(s, 0).vector.u],
    ['wrongContinuationAboveWW', (sm) => 2 * sm.MW, (sm, s) => sm.formFactors(FERMIONS.mu, s).rho.re],
  ])('%s removes its step', (defect, where, value) => {
    const step = (sm) => Math.abs(value(sm, where(sm) ** 2 * (1 + 1e-12)) - value(sm, where(sm) ** 2 * (1 - 1e-12)));
    const [before, after] = pair(defect).map(step);
    expect(before).toBeGreaterThan(1e-4);
    expect(after).toBeLessThan(1e-6);
  });

  test.each([
    ['timelikeLeptonLoops', 2, 8],
    ['leptonLoopsBelowThreshold', 0.05, 0.15],
  ])('%s lets the spacelike Δα rise steadily', (defect, from, to) => {
    const energies = Array.from({ length: 200 }, (_, i) => from + ((to - from) * i) / 200);
    const rises = (sm) =>
      energies.slice(1).every((E, i) => sm.deltaAlpha(-E * E).re > sm.deltaAlpha(-(energies[i] ** 2)).re);
    expect(pair(defect).map(rises)).toEqual([false, true]);
  });
});
