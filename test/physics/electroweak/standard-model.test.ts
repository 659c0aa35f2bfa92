import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { exactLoops } from '../../../src/physics/born/loops.js';
import { PSEUDO_OBSERVABLES, zProperties } from '../../../src/physics/electroweak/pseudo-observables.js';
import { standardModel, zMassFromW } from '../../../src/physics/electroweak/standard-model.js';
import { FERMIONS } from '../../../src/physics/fermions.js';
import { LOOP_FLAGS } from '../../../src/physics/flags.js';
import { createTheory } from '../../../src/physics/theory.js';
import { InputError } from '../../../src/support/input-error.js';

const PAPER = createTheory().defaults;
const model = (flags = {}, inputs = {}) => standardModel({ ...PAPER, ...inputs }, createTheory('zfitter-6.21', flags));
const numbersIn = (value) => (typeof value === 'number' ? [value] : Object.values(value).flatMap(numbersIn));

describe("against DIZET 6.21 at the paper's inputs", () => {
  test.each([
    [{}, 80.2067766, 2487.50786, 0.232837521, 2072.40353],
    [{ AMT4: 1 }, 80.2117349, 2488.33296, 0.232723953, 2072.78639],
    [{ AMT4: 2 }, 80.2144645, 2488.3754, 0.232658165, 2072.99718],
    [{ AMT4: 3 }, 80.214071, 2488.34001, 0.232671862, 2072.96679],
    [{ QCDC: 0 }, 80.2787154, 2490.78737, 0.232437986, 2077.96284],
    [{ QCDC: 2 }, 80.2067763, 2487.39992, 0.232879103, 2072.40351],
    [{ HIGS: 1 }, 80.1908241, 2486.71368, 0.233139807, 2071.17205],
    [{ SCRE: 1 }, 80.2070656, 2487.46349, 0.232835508, 2072.42585],
    [{ SCRE: 2 }, 80.2064592, 2487.39257, 0.232839732, 2072.37903],
    [{ EXPR: 1 }, 80.2068688, 2487.51245, 0.232835773, 2072.41066],
    [{ EXPR: 2 }, 80.2057612, 2487.45725, 0.232856765, 2072.32513],
    [{ EXPF: 1 }, 80.2067766, 2487.49906, 0.232838621, 2072.40353],
    [{ EXPF: 2 }, 80.2067766, 2487.53635, 0.232832685, 2072.40353],
    [{ HIG2: 1 }, 80.2103547, 2487.68624, 0.232769711, 2072.67982],
    [{ ALE2: 0 }, 80.2082195, 2487.5797, 0.23281017, 2072.51485],
    [{ ALE2: 1 }, 80.2082505, 2487.58124, 0.232809582, 2072.51725],
    [{ GFER: 1 }, 80.2070827, 2487.56562, 0.232831827, 2072.4627],
    [{ CZAK: 0 }, 80.2067766, 2488.09386, 0.232837521, 2072.40353],
    [{ BARB: 1 }, 80.2067766, 2487.50786, 0.232837521, 2072.40353],
    [{ VPOL: 2 }, 80.1991661, 2487.12876, 0.232981779, 2071.81611],
    [{ VPOL: 3 }, 80.1938697, 2486.86547, 0.233082164, 2071.4076],
    [{ FTJR: 0 }, 80.2067766, 2486.89137, 0.232837521, 2072.40353],
    [{ AFMT: 0, SCAL: 4 }, 80.2009818, 2487.17072, 0.232870121, 2071.95614],
    [{ AMT4: 3, BARB: 0 }, 80.2333594, 2489.42923, 0.232560843, 2074.45668],
  ])('MW, ΓZ, sin²θ_eff and ΓW at MH = 1000 GeV with %o', (flags, MW, GammaZ, sin2eff, GammaW) => {
    const sm = model(flags, { MH: 1000 });
    expect(sm.MW).toBeCloseTo(MW, 6);
    expect(1e3 * sm.GammaZ).toBeCloseTo(GammaZ, 3);
    expect(sm.decay('e').sin2eff).toBeCloseTo(sin2eff, 7);
    expect(1e3 * sm.GammaW).toBeCloseTo(GammaW, 3);
  });

  test.each([
    [{}, 80.374406, 2495.648, 0.23163138, 1.00528101],
    [{ mt: 120, MH: 300, alphaS: 0.125 }, 79.999769, 2485.1998, 0.23366971, 1.00038202],
    [{ MZ: 91.2, mt: 230, MH: 60, alphaS: 0.11 }, 80.811707, 2508.3823, 0.22925864, 1.01145427],
  ])('the series of QCDC=1 at %o', (inputs, MW, GammaZ, sin2eff, rho) => {
    const sm = model({ QCDC: 1 }, inputs);
    expect(sm.MW).toBeCloseTo(MW, 5);
    expect(1e3 * sm.GammaZ).toBeCloseTo(GammaZ, 3);
    expect(sm.decay('e').sin2eff).toBeCloseTo(sin2eff, 6);
    expect(sm.decay('e').rho).toBeCloseTo(rho, 7);
  });

  test('AMT4=0 gives its MW, and with a warning the Z widths that it lacks', () => {
    const sm = model({ AMT4: 0 }, { MH: 1000 });
    expect(sm.MW).toBeCloseTo(80.2533636, 6);
    expect(sm.GammaZ).toBeCloseTo(model({}, { MH: 1000 }).GammaZ, 2);
    expect(sm.warnings.join()).toContain('AMT4=0');
  });

  // biome-ignore format: a table
  test.each([
    [{}, 'nu', 35, 0.5, [1.01176981, -0.00045373, 1.02920294, 0.00694514, 1.03326277, 0.01117479, 1.07719243, 0.02132089]],
    [{}, 'mu', 91.1867, undefined, [1.00526930, -0.00474048, 1.03791214, 0.01356888, 1.03791214, 0.01356888, 1.07726154, 0.02713775]],
    [{}, 'u', 189, 0.5, [0.99249124, -0.01238653, 1.04863848, 0.01750828, 1.05085071, 0.01519143, 1.08761086, 0.03782621]],
    [{}, 'd', 89.1867, undefined, [1.00600819, -0.00328828, 1.03791634, 0.01337415, 1.03695438, 0.01195499, 1.07637675, 0.02537181]],
    [{}, 'b', 35, 0.5, [0.99491050, -0.00062196, 1.04462428, 0.00895157, 1.05187079, 0.01134854, 1.09721767, 0.02138343]],
    [{}, 'b', 189, 0.5, [1.00873726, -0.01758360, 1.03616364, 0.03147644, 1.03790398, 0.02222474, 1.07075696, 0.04199955]],
    [{AMT4: 2}, 'mu', 189, undefined, [1.00907141, -0.02768082, 1.03644556, 0.03238499, 1.03644556, 0.03238499, 1.07073539, 0.05490672]],
    [{FTJR: 2}, 'b', 93.1867, undefined, [0.99929422, -0.00352531, 1.03829479, 0.01376464, 1.04480828, 0.01200706, 1.08479570, 0.02572904]],
  ])('form factors with %o for %s at %d GeV, boxes at %s', (flags, name, sqrts, cosTheta, expected) => {
    const { rho, kappaE, kappaF, kappaEF } = model(flags).formFactors(FERMIONS[name], sqrts ** 2, cosTheta);
    expect(numbersIn([rho, kappaE, kappaF, kappaEF])).toEqual(expected.map((value) => expect.closeTo(value, 7)));
  });

  test.each([
    [{}, -250, 0.0704724476, 0.0],
    [{}, -30, 0.0476625917, 0.0],
    [{}, -5, 0.0281923916, 0.0],
    [{}, -0.5, 0.0113587928, 0.0],
    [{}, 1, 0.0125035238, -0.0097163234],
    [{}, 35, 0.0270121176, -0.0162145554],
    [{}, 45, 0.0520678071, -0.016215693],
    [{}, 189, 0.0669280878, -0.0162163381],
    [{}, 300, 0.071070872, -0.0162163399],
    [{ VPOL: 2 }, 10, 0.0362573015, -0.0157789902],
    [{ VPOL: 3 }, 30, 0.0483530403, -0.0168771887],
  ])('Δα with %o at sign(s) √|s| = %d GeV', (flags, energy, re, im) => {
    const shift = model(flags).deltaAlpha(energy * Math.abs(energy));
    expect(shift.re).toBeCloseTo(re, 8);
    expect(shift.im).toBeCloseTo(im, 8);
  });

  test('the WW box, and what the top quark adds to it', () => {
    // DIZET's s B̂ at 189 GeV and cosθ = 0.5; the box functions are that times (u/s)².
    const box = (name) =>
      model()
        .weakBoxes(FERMIONS[name], 189 ** 2, 0.5)
        .ww.times(1 / 0.75 ** 2);
    const near = (re, im) => [expect.closeTo(re, 5), expect.closeTo(im, 5)];
    expect(numbersIn(box('d'))).toEqual(near(-1.4958015, 10.5265714));
    expect(numbersIn(box('u'))).toEqual(near(7.9829441, -10.0391692));
    expect(numbersIn(box('b').sub(box('d')))).toEqual(near(4.4620236, -4.7580483));
  });
});

test('a given dalphaHad is used at even ALEM, and computed at odd', () => {
  expect(model({ ALEM: 2 }, { dalphaHad: 0.027 }).inputs.dalphaHad).toBe(0.027);
  expect(model({ ALEM: 3 }, { dalphaHad: 0.027 }).inputs.dalphaHad).toBeCloseTo(0.0280398, 7);
});

test('the form factors pass smoothly through s = MZ², where their quotients are 0/0', () => {
  const sm = model();
  const rho = (shift) => sm.formFactors(FERMIONS.mu, PAPER.MZ ** 2 * (1 + shift)).rho.re;
  const slope = (rho(1e-3) - rho(-1e-3)) / 2e-3;
  for (const shift of [1e-15, 1e-9, 0.99e-4, 1.01e-4]) expect(rho(shift)).toBeCloseTo(rho(0) + slope * shift, 9);
});

test('ρ is smooth at MH = 2mt, where the Fortran loses its precision', () => {
  const rho = (MH) => model({}, { MH }).decay('e').rho;
  expect(rho(2 * PAPER.mt)).toBeCloseTo(rho(2 * PAPER.mt - 0.01), 7);
});

test('every result is finite inside the ranges, at thresholds and special Higgs masses too', () => {
  const between = (min, max) => fc.double({ min, max, noNaN: true });
  const inputs = fc.record({
    MZ: between(85, 97),
    mt: between(100, 250),
    MH: between(10, 1000),
    alphaS: between(0.08, 0.15),
    dalphaHad: between(0.02, 0.035),
  });
  const theories = fc.constantFrom(createTheory('zfitter-6.21', { ALEM: 2 }), createTheory('modern'));
  const property = fc.property(inputs, theories, fc.nat(4), (given, theory, pick) => {
    const MH = [given.MH, given.MZ, 2 * given.MZ, 2 * given.mt, 4 * given.mt][pick];
    const sm = standardModel({ ...given, MH }, theory);
    const results = [...PSEUDO_OBSERVABLES.values()].map(({ value }) => value(zProperties(sm)));
    for (const s of [0.2, given.MZ, 2 * sm.MW, 2 * given.mt, 360].map((sqrts) => sqrts ** 2)) {
      results.push(sm.deltaAlpha(s), sm.deltaAlpha(-s), sm.qcdFactors(s, sm.alphaMZ));
      for (const cosTheta of [-1, 1]) results.push(sm.formFactors(FERMIONS.b, s, cosTheta));
    }
    expect(numbersIn(results).every(Number.isFinite)).toBe(true);
  });
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test.each([
  [{}, { MZ: 97 }, 'two-loop top terms are extrapolated'],
  [{}, { alphaS: 0.15 }, 'running c and b masses'],
  [{ BARB: 1 }, {}, 'BARB=1'],
  [{ SCAL: 2 }, { mt: 200 }, 'SCAL=2'],
])('%o at %o warns of an approximation beyond its range', (flags, inputs, text) => {
  expect(model(flags, inputs).warnings).toEqual([expect.stringContaining(text)]);
  expect(model().warnings).toEqual([]);
});

test('an expansion that leaves no W mass is refused', () => {
  expect(() => model({ AMT4: 3, BARB: 1 }, { MH: 10 })).toThrow(/no W mass.*BARB=2/);
});

test('MZ from MW inverts MW from MZ', () => {
  expect(zMassFromW(80.3737993, PAPER, createTheory())).toBeCloseTo(PAPER.MZ, 6);
  const modern = createTheory('modern');
  expect(standardModel({ ...PAPER, MZ: zMassFromW(80, PAPER, modern) }, modern).MW).toBeCloseTo(80, 9);
  expect(() => zMassFromW(8, PAPER, modern)).toThrow(InputError);
});

test('the widths carry too little rounding noise for a minimizer to see', () => {
  const widths = Array.from({ length: 20 }, (_, k) => model({}, { mt: 170 * (1 + k * 1e-9) }).GammaZ);
  const bends = widths.slice(2).map((width, k) => Math.abs(width - 2 * widths[k + 1] + widths[k]) / width);
  expect(Math.max(...bends)).toBeLessThan(1e-13);
});

test.each(['zfitter-6.21', 'modern', 'nnlo'])('the loop corrections of %s read none but the LOOP_FLAGS', (name) => {
  const theory = createTheory(name);
  const read = new Set();
  const flags = new Proxy(theory.flags, { get: (target, flag) => read.add(flag) && target[flag] });
  const sm = standardModel(theory.defaults, { ...theory, flags });
  const loops = exactLoops(sm);
  for (const s of [400, 8300, 40_000]) {
    loops.qcd(s);
    loops.deltaAlpha(-s);
    for (const fermion of Object.values(FERMIONS)) {
      loops.formFactors(fermion, s);
      loops.boxes(fermion, s, { kind: 'cone', cos: 1 });
    }
  }
  for (const observable of PSEUDO_OBSERVABLES.values()) observable.value(zProperties(sm));
  expect(LOOP_FLAGS).toEqual(expect.arrayContaining([...read]));
  expect(read).toContain('ALEM');
});
