import { describe, expect, test } from 'vitest';
import { createRegistry, observables, predict } from '../../src/index.js';
import { createPredictor, expectRelative, expectWithin, value, values } from '../support/predictions.js';

const EDGE = 0.7193398;
const CUTS = { observable: 'sigma', channel: 'bhabha', cosMin: -EDGE, cosMax: EDGE, acolMax: 10, eMin: 1 } as const;
const part = (PART, point, { flags = {}, ...settings } = {}) =>
  value({ ...CUTS, ...point }, { ...settings, flags: { ...flags, PART } });

describe('the t channel and the interference', () => {
  test('agree with a separate coding of the formulae, in each hemisphere', () => {
    const [forward, backward] = [{ cosMin: 0 }, { cosMax: 0 }].map((half) => ({ ...half, sqrts: 93.1867 }));
    // Its nodes are good to 0.02% of the whole cross section, 0.39 nb.
    expectWithin(part(2, forward), 0.117124, 8e-5);
    expectWithin(part(2, backward), 0.01117, 8e-5);
    expectWithin(part(3, forward), -0.114848, 8e-5);
    expectWithin(part(3, backward), -0.012104, 8e-5);
  });

  // From reference/bhabha_truth.csv.
  test.each([
    [89.1867, 0.2434548, 0.244271],
    [91.1867, 0.1485596, 0.1503478],
    [189, 0.0205058, 0.0206918],
  ])('lie between BHWIDE and ALIBABA at %d GeV', (sqrts, bhwide, alibaba) => {
    const ours = part(2, { sqrts }) + part(3, { sqrts });
    expect(ours).toBeGreaterThan(bhwide);
    expect(ours).toBeLessThan(alibaba);
  });

  test('add up with the s channel to the whole', () => {
    const [whole, ...parts] = [0, 1, 2, 3].map((PART) => part(PART, { sqrts: 90 }));
    expect(parts[0] + parts[1] + parts[2]).toBeCloseTo(whole, 12);
  });

  test.each([
    { sqrts: 93.5, acolMax: 25, eMin: 30 },
    { sqrts: 200, cosMin: 0.81, cosMax: 0.9 },
    { sqrts: 189, cosMin: -1, cosMax: -0.9 },
    { sqrts: 189, acolMax: undefined, eMin: undefined, sprimeMin: 0.7225 },
  ])('hardly move with twice the nodes, for %j', (point) => {
    expectRelative(part(2, point), part(2, point, { flags: { PREC: 99 } }), 5e-4);
  });

  test('fold a narrow spread in', () => {
    const at = (sqrts, spread = 0) => part(3, { sqrts, spread });
    const step = Math.sqrt(3) * 0.06;
    const change = (at(92 - step) + at(92 + step) - 2 * at(92)) / 6;
    expectRelative(at(92, 0.06) - at(92), change, 0.05);
  });

  test('take the polarisation of the Born', () => {
    const asymmetry = (flags) => {
      const [left, right] = [-1, 1].map((polarization) =>
        part(2, { sqrts: 189, polarization }, { theory: 'modern', flags }),
      );
      return (left - right) / (left + right);
    };
    // Without weak loops, both have the on-shell angle. Radiation lowers |t|, and with it the Z's share, by some per cent.
    expectRelative(asymmetry({ WEAK: 0 }), asymmetry({ WEAK: 0, BORN: 1 }), 0.05);
  });
});

describe.each([0, 1])("the t channel's Z at BORN=%i", (BORN) => {
  const tChannel = (shifts, polarization = 0) => {
    const registry = createRegistry();
    registry.register({ name: 'shifted', description: 'fixed shifts', parameters: [], physics: () => ({ shifts }) });
    return part(2, { sqrts: 189, polarization }, { registry, model: 'shifted', flags: { BORN, WEAK: 0 } });
  };
  const ofElectron = (shift) => ({ vertex: ({ name }) => (name === 'e' ? shift : {}) });

  test("is the Standard Model's without shifts", () => {
    expectRelative(tChannel({}), part(2, { sqrts: 189 }, { flags: { BORN, WEAK: 0 } }), 1e-12);
  });

  test('is blind to a shift that swaps g_L and g_R, if the polarisation is reversed', () => {
    // g_L = −½ + s² and g_R = s².

    const sum = -0.5 + 2 * observables().observables.sin2_W;
    const swapped = ofElectron({ left: 0.5, right: -0.5 });
    expectRelative(tChannel(swapped, 0.8), tChannel({}, -0.8), 1e-12);
    // This shift turns g_L into −g_R and g_R into −g_L.
    expectRelative(tChannel(ofElectron({ left: -sum, right: -sum }), 0.8), tChannel({}, -0.8), 1e-9);
    expect(Math.abs(tChannel({}, 0.8) / tChannel({}, -0.8) - 1)).toBeGreaterThan(0.01);
  });
});

test('rows that share their set-up have the values that they have alone', () => {
  const points = [89, 91, 189].flatMap((sqrts) => [0.3, 0.6].map((cosMax) => ({ ...CUTS, sqrts, cosMin: 0, cosMax })));
  const together = values(points, { flags: { PART: 3 } });
  for (const [i, point] of points.entries()) expect(together[i]).toBe(part(3, point));
});

test('a prediction is smooth in MZ, and in a fit is what it is outside one', () => {
  const point = { ...CUTS, sqrts: 92 };
  const predictor = createPredictor({ points: [point], model: 'lep5', free: ['MZ'] });
  const at = (MZ) => {
    const out = new Float64Array(1);
    predictor.predict([MZ], out);
    return out[0];
  };
  const curvatures = [91.18, 91.19, 91.2].map((MZ) => (at(MZ - 1e-4) - 2 * at(MZ) + at(MZ + 1e-4)) / 1e-8);
  expectWithin(curvatures[1], (curvatures[0] + curvatures[2]) / 2, 1e-4);
  predictor.recentre([91.19]);
  expectRelative(at(91.19), value(point, { model: 'lep5', set: { MZ: 91.19 } }), 1e-6);
});

describe('the tested range', () => {
  const warningsAt = (point, flags = {}) =>
    predict([{ ...CUTS, sqrts: 91, ...point }], { theory: 'modern', flags }).warnings;

  test('brings no warning, and nor does the Born', () => {
    expect([...warningsAt({}), ...warningsAt({ sqrts: 206 }), ...warningsAt({ sqrts: 130 }, { BORN: 1 })]).toEqual([]);
  });

  test.each([
    [{ sqrts: 130 }, /from 88 to 94 GeV/],
    [{ acolMax: 28 }, /acol_max from 5° to 25°/],
    [{ eMin: 35 }, /e_min from 0.2 to 30 GeV/],
    [{ cosMax: 0.9 }, /cosθ from −0.9 to 0.82/],
  ])('is named for %j', (point, range) => {
    expect(warningsAt(point)).toEqual([expect.stringMatching(range)]);
  });
});
