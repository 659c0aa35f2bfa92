// Values from the QED layer of ZFITTER 6.44 on DIZET 6.21, set to behave as 6.21, at the paper's inputs and PREC=99.
import { describe, test } from 'vitest';
import { expectRelative, expectWithin, value, values } from '../support/predictions.js';

const cos = (degrees) => Math.cos((degrees * Math.PI) / 180);
const between = (from, to) => ({ cosMin: cos(to), cosMax: cos(from) });

function expectBoth(point, settings, sigma, afb, tolerance) {
  const ours = values(
    ['sigma', 'afb'].map((observable) => ({ ...point, observable })),
    settings,
  );
  expectRelative(ours[0], sigma, tolerance);
  expectWithin(ours[1], afb, tolerance);
}

describe("under an s' cut", () => {
  test.each([
    ['e', 35, 0.5, 0.072839614, -0.06959455],
    ['mu', 65, 0.9, 0.01956085, -0.4367958],
    ['tau', 91.1867, 0.1, 1.4698179, -0.000500164],
    ['nu', 88.1867, 0.9, 0.4183226, 0.1109271],
    ['u', 93.1867, 0.7225, 2.1532385, 0.1303668],
    ['d', 140, 0.01, 0.051290189, 0.1763395],
    ['c', 91.1867, 0.7225, 5.1589237, 0.06104483],
    ['s', 189, 0.9, 0.0031385394, 0.5805236],
    ['b', 89.1867, 0.7225, 1.7750986, 0.05349143],
  ])('%s at %f GeV above %f', (channel, sqrts, sprimeMin, sigma, afb) => {
    expectBoth({ channel, sqrts, sprimeMin }, {}, sigma, afb, 1e-5);
  });

  test('hadrons', () => {
    expectRelative(value({ observable: 'sigma', channel: 'hadrons', sqrts: 94.1867 }), 8.1985953, 1e-5);
  });
});

test.each([
  [{ BORN: 1 }, 0.0033813629, 0.5643287],
  [{ BOXD: 0 }, 0.0077746523, 0.2839278],
  [{ BOXD: 2 }, 0.0078084542, 0.2847321],
  [{ CONV: 0 }, 0.0077937067, 0.2809427],
  [{ CONV: 2 }, 0.007727472, 0.2847409],
  [{ DIAG: -1 }, 0.0040754145, 0.006190924],
  [{ DIAG: 0 }, 0.0077331138, 0.00726948],
  [{ FINR: -1 }, 0.0077561401, 0.2823263],
  [{ FINR: 0 }, 0.0077705186, 0.2818039],
  [{ FOT2: -1 }, 0.0034709851, 0.5497575],
  [{ FOT2: 0 }, 0.0077180562, 0.2837148],
  [{ FOT2: 4 }, 0.0077340351, 0.2831852],
  [{ FOT2: 5 }, 0.0077582474, 0.2823014],
  [{ FSRS: 0 }, 0.0077579334, 0.2822537],
  [{ GAMS: 0 }, 0.0077642869, 0.2833909],
  [{ INTF: 0 }, 0.0077315001, 0.2783754],
  [{ ISPP: -1 }, 0.0077340899, 0.2818156],
  [{ ISPP: 1 }, 0.0078511822, 0.2788988],
  [{ ISPP: 3 }, 0.0077428564, 0.2828007],
  [{ ISPP: 4 }, 0.0077553083, 0.2823467],
  [{ IPFC: 4 }, 0.0077023689, 0.2842873],
  [{ IPSC: 3 }, 0.0081269422, 0.2694354],
  [{ IPTO: 0 }, 0.0077494943, 0.2825585],
  [{ WEAK: 0 }, 0.0077594009, 0.2891528],
])('muons at 189 GeV with %j', (flags, sigma, afb) => {
  expectBoth({ channel: 'mu', sqrts: 189 }, { flags }, sigma, afb, 2e-5);
});

test.each([
  [{ channel: 'tau', sqrts: 189, ...between(20, 160) }, 0.0067066937, 0.2904905],
  [{ channel: 'u', sqrts: 140, sprimeMin: 0.7225, ...between(40, 140) }, 0.0089679765, 0.5840143],
  [{ channel: 'b', sqrts: 140, ...between(30, 120) }, 0.032030662, 0.446492],
  [{ channel: 'mu', sqrts: 93.1867, acolMax: 10, eMin: 1 }, 0.61167137, 0.1227823],
  [{ channel: 'tau', sqrts: 91.1867, acolMax: 10, eMin: 1, ...between(20, 160) }, 1.3130648, 0.0006248531],
  [{ channel: 'tau', sqrts: 140, acolMax: 10, eMin: 1, ...between(40, 140) }, 0.0043658706, 0.586272],
])('inside the cuts %j', (point, sigma, afb) => {
  expectBoth(point, {}, sigma, afb, 3e-5);
});

test.each([
  [{ channel: 'b', sqrts: 93.1867, cosTheta: 0.1 }, 1.0766862],
  [{ channel: 'b', sqrts: 91.1867, sprimeMin: 0.7225, cosTheta: -0.9 }, 3.8633633],
  [{ channel: 'u', sqrts: 189, acolMax: 10, eMin: 1, cosTheta: 0.5 }, 0.0042347137],
  [{ channel: 'u', sqrts: 93.1867, cosTheta: -0.5, flags: { BORN: 1, BOXD: 2 } }, 0.77893131],
])('dσ/dcosθ for %j', (point, expected) => {
  expectRelative(value({ ...point, observable: 'dsigma' }), expected, 1e-4);
});

test('polarised beams, and A_LR from them', () => {
  const point = { channel: 'b', sqrts: 91.1867 };
  const [right, left] = [5.9606769, 7.133988];
  expectRelative(value({ ...point, observable: 'sigma', polarization: 0.63 }), right, 1e-5);
  expectRelative(value({ ...point, observable: 'sigma', polarization: -0.63 }), left, 1e-5);
  expectWithin(value({ ...point, observable: 'alr' }), (left - right) / (left + right) / 0.63, 1e-5);
});

describe('Bhabha scattering', () => {
  const wide = { channel: 'bhabha', acolMax: 15, eMin: 10, ...between(35, 145) };
  const narrow = { channel: 'bhabha', acolMax: 10, eMin: 1, ...between(44, 136) };

  test.each([
    [0, { ...wide, sqrts: 140 }, 0.079075782, 0.9015693],
    [1, { ...narrow, sqrts: 93.1867 }, 0.36174568, 0.156974],
    [2, { ...wide, sqrts: 91.1867 }, 0.24405088, 0.8967595],
    [3, { ...narrow, sqrts: 65 }, -0.031684343, 0.8098259],
  ])('the improved Born at PART=%i', (PART, point, sigma, afb) => {
    expectBoth(point, { flags: { BORN: 1, PART } }, sigma, afb, 1e-5);
  });
});
