import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { resolveSettings } from '../../src/models/registry.js';
import { DEFECTS } from '../../src/physics/defects.js';
import { standardModel } from '../../src/physics/electroweak/standard-model.js';
import { observables, predict } from '../../src/prediction/predict.js';
import { predictOnce } from '../../src/prediction/predictor.js';
import { predictWithout, suspectRows } from '../../src/prediction/warnings/defects.js';
import { InputError } from '../../src/support/input-error.js';
import { between } from '../models/arbitraries.js';
import { expectSame, expectWithin } from '../support/predictions.js';

const MUONS = { observable: 'sigma', channel: 'mu', sqrts: 91.2 };

describe('refusals', () => {
  test.each([
    [{ sqrts: 400 }, /sqrts = 400 .* 13 to 350/],
    [{ channel: 'muon' }, /unknown channel "muon"/],
    [{ observable: 'GamaZ' }, /Did you mean "GammaZ"/],
    [{ cosMin: 0.5, cosMax: 0.2 }, /cos_min = 0.5 is not below/],
    [{ eMin: 50 }, /beam energy/],
    [{ sprimeMin: 0.5, acolMax: 10 }, /cannot be combined/],
    [{ channel: 'bhabha', acolMax: 10 }, /needs an angular cut/],
    [{ channel: 'bhabha', acolMax: 90, cosMin: -0.7, cosMax: 0.7 }, /almost no energy/],
    [{ channel: 'hadrons', observable: 'afb' }, /no meaning for hadrons/],
    [{ observable: 'dsigma' }, /needs the angle/],
    [{ observable: 'afb', flags: { AFBC: 0 } }, /AFBC=0/],
    [{ flags: { FOT2: 9 } }, /FOT2=9 is not supported/],
    [{ sqrts: '91.2' }, /sqrts = "91.2"/],
    [{ sprime_min: 0.5 }, /Did you mean "sprimeMin"/],
  ])('the point %j, by its place', (change, message) => {
    const run = () => predict([MUONS, { ...MUONS, ...change }], {}, [{}, { file: 'a.csv', line: 7 }]);
    expect(run).toThrow(InputError);
    expect(run).toThrow(message);
    expect(run).toThrow(/^a\.csv, line 7: /);
  });

  test.each([
    [{ model: 'width' }, /Did you mean "widths"/],
    [{ flag: { BORN: 1 } }, /unknown setting "flag". Did you mean "flags"/],
    [{ set: { mt: '173' } }, /mt = "173"/],
    [{ flags: { ISPP: '1' } }, /ISPP="1"/],
    [{ set: { MH: 5 } }, /MH = 5 .* 10 to 1000 GeV/],
    [{ set: { mt: Number.NaN } }, /mt = NaN/],
    [{ model: 'widths', set: { Gamma_e: -1 } }, /Gamma_e = -1 is out of range/],
    [{ set: { GammaZ: 2.5 } }, /unknown parameter of the model sm "GammaZ"/],
    [{ options: { universality: true } }, /unknown option of the model sm/],
    [{ model: 'couplings', options: { mode: 'r' } }, /mode=r is not supported. Use axial or rho/],
    [{ set: { dalphaHad: 0.028 }, flags: { ALEM: 3 } }, /ALEM=3 computes dalphaHad/],
  ])('the settings %j', (settings, message) => {
    expect(() => predict([MUONS], settings)).toThrow(message);
  });

  test('arguments in the wrong shape', () => {
    expect(() => predict(MUONS)).toThrow(/a list of points/);
    expect(() => observables({ band: true })).toThrow(/unknown setting "band"/);
    expect(() => observables({}, { bands: true })).toThrow(/Did you mean "band"/);
  });
});

test('ALEM=1 holds α at MZ whatever CONV says', () => {
  const [held, convolved] = [0, 1].map((CONV) => predict([MUONS], { flags: { ALEM: 1, CONV } }).predictions[0].value);
  expectSame(MUONS, convolved, held, 1e-7);
});

test('setting dalphaHad selects ALEM=2', () => {
  const given = observables({ set: { dalphaHad: 0.027 } });
  expect(given.settings.flags).toEqual({ ALEM: 2 });
  const standard = observables().observables;
  expectWithin(given.observables.alpha_inv - standard.alpha_inv, 137.036 * (standard.dalphaHad - 0.027), 1e-4);
});

test('the band holds the central value, and is not empty where the options act', () => {
  const { band, observables: central } = observables({}, { band: true });
  for (const [name, [least, greatest]] of Object.entries(band)) {
    expect(least <= central[name] && central[name] <= greatest).toBe(true);
  }
  expect(band.MW[1] - band.MW[0]).toBeGreaterThan(1e-3);
  expect(band.MZ).toEqual([91.1867, 91.1867]);
});

describe('warnings', () => {
  test('ordinary cuts at the peak give none', () => {
    expect(predict([MUONS, { ...MUONS, acolMax: 15, eMin: 6 }]).warnings).toEqual([]);
  });

  test.each([{ acolMax: 1 }, { eMin: 45 }, { eMin: 0.15 }, { acolMax: 179.5 }])(
    '%j is outside the range of validity',
    (cuts) => {
      expect(predict([{ ...MUONS, ...cuts }]).warnings.join()).toMatch(/range of validity/);
    },
  );

  test('a flag that another one switches off is said to have no effect', () => {
    expect(predict([MUONS], { flags: { IPSC: 1, ISPP: 3 } }).warnings.join()).toMatch(/IPSC=1 has no effect.*ISPP=2/);
    expect(predict([MUONS], { flags: { IPSC: 1 } }).warnings).toEqual([]);
  });

  test('a defect that matters is named, and points to the modern theory', () => {
    const point = { ...MUONS, sqrts: 35 };
    expect(predict([point]).warnings.join()).toMatch(/sigma of mu at 35 GeV by \d.*below 40 GeV.*--theory modern/);
    expect(predict([point], { theory: 'modern' }).warnings).toEqual([]);
  });

  test.each([
    [{ channel: 'e', sqrts: 88, cosMin: 0.66 }, {}, /sigma of e at 88 GeV by 0.15%/],
    [{ observable: 'afb', channel: 'e', sqrts: 88 }, { model: 'widths', set: { Gamma_e: 0.02 } }, /by 0.010\./],
  ])('near the Z too, for %j with %j', (point, settings, message) => {
    expect(predict([{ ...MUONS, ...point }], settings).warnings.join()).toMatch(message);
  });

  test("a point's own flags bring their warnings", () => {
    expect(predict([MUONS, { ...MUONS, flags: { AMT4: 0 } }]).warnings.join()).toMatch(/at AMT4=0/);
  });

  test('where the search for defects is skipped, none matters', () => {
    const model = resolveSettings({});
    const sm = standardModel(model.theory().defaults, model.theory());
    const point = fc.record({
      observable: fc.constantFrom('sigma', 'afb', 'alr'),
      channel: fc.constantFrom('mu', 'tau', 'u', 'b'),
      sqrts: fc.oneof(fc.constantFrom(88, 95), between(88, 95)),
      cosMax: fc.oneof(fc.constant(1), between(0.05, 1)),
    });
    const cuts = fc.oneof(
      fc.constant({}),
      fc.record({ sprimeMin: between(0.01, 0.9) }),
      fc.record({ acolMax: between(5, 90) }),
    );
    const property = fc.property(point, cuts, (what, cut) => {
      const points = [{ ...what, cosMin: -what.cosMax, ...cut }];
      fc.pre(suspectRows(model, sm, points).length === 0);
      expectSame(what, predictOnce(model, points)[0], predictWithout(Object.keys(DEFECTS), model, points)[0], 1e-3);
    });
    fc.assert(property, { seed: 40, numRuns: 150 });
  });
});
