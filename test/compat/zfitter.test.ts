// Values from the QED layer of ZFITTER 6.44 on DIZET 6.21, set to behave as 6.21, and from the paper's own table.
import { describe, expect, test } from 'vitest';
import { Zfitter } from '../../src/compat/index.js';
import { formatZftest, zftest } from '../../src/compat/zftest.js';
import { expectRelative, expectWithin, value } from '../support/predictions.js';

const INPUTS = [91.1867, 173.8, 100, 0.028039808929734, 0.119];
const NPAR = [1, 4, 3, 1, 0, 0, 3, 0, 0, 2, 1, 0, 0, 0, 1, 1, 1, 0, 3, 2, 1];

function started(flags = {}) {
  const said = [];
  const zf = new Zfitter({ warn: (text) => said.push(text), print: (text) => said.push(text) });
  for (const [name, setting] of Object.entries(flags)) zf.zuflag(name, setting);
  return { zf, said, weak: zf.zuweak(...INPUTS) };
}

describe('away from the Standard Model, at MISC=1', () => {
  test.each([
    ['zutau', 3, 89.1867, [0, 0.02, 0.505, 0.022, 0.498], [-0.0721019, -0.04661861]],
    ['zutau', 3, 189, [1, 0.08, 1.01, 0.09, 0.99], [-0.24055291, -0.1369675]],
    ['zuxsa', 3, 91.1867, [0, 0.02, 0.505, 0.022, 0.498], [1.50892036, -0.01532768]],
    ['zuxsa', 9, 93.1867, [1, 0.08, 1.01, 0.68, 0.99], [2.85668783, 0.1313985]],
    ['zuxsa2', 3, 89.1867, [1, 0.0064, 1.02], [0.40643794, -0.18996237]],
    ['zuxsec', 10, 93.1867, [0.085, 1.76], [13.6511843]],
    ['zuxsec', 9, 189, [0.085, 0.37], [0.01987346]],
  ])('%s for INDF=%i at %f GeV', (call, indf, sqrts, rest, expected) => {
    const { zf } = started({ MISC: 1 });
    zf.zucuts(indf, -1, 0, 0, 0.01 * sqrts ** 2);
    const result = zf[call](...(call === 'zutau' ? [] : [indf]), sqrts, 91.2367, 2.45, ...rest);
    const [first, second] = typeof result === 'number' ? [result] : Object.values(result);
    expectRelative(first, expected[0], 2e-5);
    if (expected.length > 1) expectWithin(second, expected[1], 2e-5);
  });
});

test('zuweak and dizet give the pseudo-observables, widths in MeV', () => {
  const { zf, weak } = started();
  expectWithin(weak.wmass, 80.3738, 1e-4);
  expectWithin(weak.widths[11], 2495.727, 1e-3);
  const { amw, zpar, partz, partw } = zf.dizet(NPAR, 0, ...INPUTS);
  expect([amw, zpar[2], zpar[5], partz]).toEqual([weak.wmass, weak.sin2tw, weak.arsefz[1], weak.widths]);
  expect([zpar.length, zpar[14], zpar[15]]).toEqual([30, 0.119, 1]);
  expectWithin(zpar[3], 1.16637, 1e-12);
  expectRelative(3 * partw[0] + 2 * zpar[16] * partw[1], partw[2], 1e-12);
  expectWithin(zf.dizet(NPAR.with(3, 2), amw, 0, ...INPUTS.slice(1)).amz, 91.1867, 1e-7);
});

test("s2teff is the Fortran's: the scattering's κ times sin²θ_W", () => {
  const { s2teff } = started({ ALEM: 2 }).zf.zuweak(91.1875, 172.5, 125, 0.02765, 0.118);
  const expected = { 0: 0.23118235, 1: 0.231563433, 4: 0.23145692, 5: 0.231329892, 8: 0, 9: 0.23292505, 10: 0, 11: 0 };
  for (const [indf, angle] of Object.entries(expected)) expectWithin(s2teff[indf], angle, 1e-7);
});

test('zuweak gives the factors of /CDZAUX/, and the charges and masses', () => {
  const { renfac, srenfc, allch, allms } = started({ VPOL: 2 }).weak;
  expect([allch[2], allch[8], allch[9], allch[10]]).toEqual([-1, 2 / 3, -1 / 3, 1]);
  expect([allms[0], allms[3], allms[7], allms[8], allms[10]]).toEqual([0, 1.77705, 0.15, 173.8, 0]);
  expectWithin(srenfc[1] ** 2, renfac[1], 1e-15);
  // DIZET's ρ′ over its ρ.
  expectWithin(started().weak.renfac[1], 1.00542761092 / 1.00528100805, 1e-8);
});

test('rokanc follows the later of zuweak and dizet, and xfotf3 is its α', () => {
  const { zf } = started();
  const s = 91.1867 ** 2;
  const call = () => zf.rokanc(0, 0, -s / 2, -s, -s / 2, -1, -1);
  const { xrok, xfot, xfot5 } = call();
  expect(xrok[0]).toEqual({ re: expect.closeTo(1.0052693, 7), im: expect.closeTo(-0.00474048, 7) });
  const unit = 1 / (4 * Math.PI * 137.0359895);
  expectWithin(unit * zf.xfotf3(3, 3, 1, 3, 1, 0, -s).re, xfot.re - 1, 1e-14);
  expectWithin(unit * zf.xfotf3(3, 3, 1, 3, 0, 0, -s).re, xfot5.re - 1, 1e-14);
  const { commons } = zf.dizet(NPAR, 0, ...INPUTS.with(1, 200));
  expectWithin(call().xrok[2].re * commons.sin2tw, commons.s2teff[2], 1e-14);
});

test.each([-1, 0, 1, 2, 3])('the Bhabha Born takes ANG0 and ANG1 at ICUT=%i', (icut) => {
  const { zf, said } = started({ ALEM: 2, BORN: 1 });
  zf.zucuts(11, icut, 10, 1, 0, 44, 136);
  const { xs, afb } = zf.zuthsm(11, 90.2, 91.1875, 172.5, 125, 0.02765, 0.118);
  expectRelative(xs, 1.07191672, 2e-5);
  expectWithin(afb, 0.170450166, 2e-5);
  expect(said.filter((text) => !text.startsWith('ICUT=0'))).toEqual([]);
});

test('polarised positrons weight the two cross sections of fully polarised electrons', () => {
  const { zf } = started();
  const { xspl: right, xsmi: left } = zf.zulrsm(2, 91, ...INPUTS, 1);
  const expected = (pol) => ((1 + pol) * (1 - 0.3) * right + (1 - pol) * (1 + 0.3) * left) / 2;
  const { xspl, xsmi } = zf.zulrsm(2, 91, ...INPUTS, 0.8, 0.3);
  expectRelative(xspl, expected(0.8), 1e-12);
  expectRelative(xsmi, expected(-0.8), 1e-12);
});

test('at exactly 40 GeV, where Δα_had jumps, results are the limit from below', () => {
  const { zf } = started();
  const [at, below] = [40, 40 - 1e-7].map((sqrts) => zf.zuthsm(2, sqrts, ...INPUTS));
  expectRelative(at.xs, below.xs, 1e-6);
  expectWithin(at.afb, below.afb, 1e-6);
});

test('within one hemisphere, A_FB is σ(0, c₂) + σ(0, c₁) over their difference, as in the Fortran', () => {
  const { zf } = started();
  zf.zucuts(2, 1, 0, 0, 0.25 * 90 ** 2, 30, 60);
  const upTo = (cosMax) => value({ observable: 'sigma', channel: 'mu', sqrts: 90, sprimeMin: 0.25, cosMin: 0, cosMax });
  const [wide, narrow] = [upTo(Math.sqrt(0.75)), upTo(0.5)];
  expectRelative(zf.zuthsm(2, 90, ...INPUTS).afb, (wide + narrow) / (wide - narrow), 1e-9);
});

test('ICUT=0 is computed as ICUT=3, with one warning', () => {
  const { zf, said } = started();
  const results = [3, 0, 0].map((icut) => {
    zf.zucuts(2, icut, 10, 1, 0, 40, 140, 0);
    return zf.zuthsm(2, 91, ...INPUTS);
  });
  expect(results[1]).toEqual(results[0]);
  expect(said).toEqual([expect.stringMatching(/ICUT=0 is computed as ICUT=3/)]);
});

test('an argument that is not used is said to be so', () => {
  const { zf, said } = started();
  zf.zuweak(...INPUTS.with(3, 0.0275));
  zf.zucuts(2, -1, 0, 0, 100, 40, 140, 400);
  expect(said.join('\n')).toMatch(/DAL5H is not used[\s\S]*ANG0 and ANG1 are not used[\s\S]*SIPP is not used/);
});

test('dizet warns like zuweak', () => {
  const { zf, said } = started();
  zf.dizet(NPAR, 0, 91.1867, 173.8, 100, 0.0275, 0.14);
  expect(said.join('\n')).toMatch(/DAL5H is not used[\s\S]*running c and b masses/);
});

test('hadrons have no asymmetry, and the top quark no cross section', () => {
  const { zf } = started();
  expect(zf.zuthsm(10, 91, ...INPUTS).afb).toBeNull();
  expect(zf.zuthsm(8, 91, ...INPUTS).xs).toBe(0);
});

test('zuinfo prints flags and cuts, and zuinit resets them', () => {
  const { zf, said } = started({ ISPP: 1 });
  zf.zucuts(3, 2, 12, 4, 0);
  for (const mode of [0, 1]) zf.zuinfo(mode);
  expect(said.join('\n')).toMatch(/ISPP = 1[\s\S]*\n3 2 12 4 0 0 180/);
  zf.zuinit();
  zf.zuinfo(0);
  expect(said.at(-1)).toContain('ISPP = 2');
  expect(() => zf.zuxsec(2, 91, 91.19, 2.5, 0.084, 0.084)).toThrow(/Call zuweak first/);
});

test.each([
  [(zf) => zf.zuflag('ISP', 1), /Did you mean "ISPP"/],
  [(zf) => zf.zuflag('PRNT', 2), /PRNT=2 is not supported/],
  [(zf) => zf.zucuts(2, 4, 0, 0, 0), /ICUT=4/],
  [(zf) => zf.zuthsm(12, 91, ...INPUTS), /no INDF=12/],
  [(zf) => zf.zuxafb(4, 91, 91.19, 2.5, 0, 0.25, 0.25), /no INDF=4/],
  [(zf) => zf.zuxsa(2, 91, 91.19, 2.5, 2, 0, 0.5, 0, 0.5), /MODE=2/],
  [(zf) => zf.zuxsa2(2, 91, 91.19, 2.5, 0, -1, 0.25), /no finite result/],
  [(zf) => zf.zuweak(...INPUTS.with(2, 5)), /MH = 5/],
  [(zf) => zf.dizet(NPAR.with(4, 1), 0, ...INPUTS), /NPAR\(5\)=1/],
  [(zf) => zf.rokanc(0, 0, 0, 8100, 0, -1, -1), /s channel only/],
  [(zf) => zf.rokanc(1, 0, -100, -8100, -100, -1, -1), /at no angle/],
  [(zf) => zf.rokanc(0, 1, 0, -8100, 0, -1, 2 / 3), /no fermion has QF/],
  [(zf) => zf.xfotf3(3, 3, 1, 3, 2, 0, -8100), /ITOP=2/],
  [(zf) => zf.xfotf3(3, 3, 4, 3, 1, 0, -8100), /VPOL=4/],
])('refusal %#', (call, message) => {
  expect(() => call(started().zf)).toThrow(message);
});

test('in ZFTEST the interfaces agree with each other', () => {
  const table = zftest();
  expect(table.energies.map(({ rows }) => rows.length)).toEqual(Array(8).fill(11));
  for (const { sigma, afb, ptau } of table.energies.flatMap(({ rows }) => rows)) {
    for (const other of Object.values(sigma)) expectRelative(other, sigma.zuthsm, 3e-4);
    for (const other of Object.values(afb)) expectWithin(other, afb.zuthsm, 3e-4);
    if (ptau.zutau) expectWithin(ptau.zutau, ptau.zutpsm, 3e-4);
  }
  expect(formatZftest(table)).toMatch(/√s = 91.1867 GeV\n.*\nINDF +ZUTHSM/);
});
