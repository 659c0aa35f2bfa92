import { describe, expect, test } from 'vitest';
import { explainMeasurements } from '../../src/data/measurements.js';
import { first, read, refusal, warnings } from './helpers.js';

const MU = { with: { channel: 'mu' } };
const side = (bytes) => ({ name: 'side.csv', bytes });
const close = (number) => expect.closeTo(number, 12);
const relative = (size) => ({ size: close(size), relative: true });

describe('counts', () => {
  test.each([
    'sqrts,events,background,efficiency,luminosity [1/pb]\n91,2500,100,0.8,2',
    'E,N,bkg,eff [%],L (nb^-1)\n91,2500,100,80,2000',
    '# luminosity: 2 /pb\n# efficiency: 80%\nbeam_energy [MeV],events,background\n45500,2500,100',
    'Energie;Ereignisse;Untergrund;Effizienz;Luminosität / fb⁻¹\n91;2500;100;0,8;0,002',
  ])('%j give a cross section', async (text) => {
    const dataset = await read(text, MU);
    expect(dataset.measurements).toEqual([
      {
        point: { observable: 'sigma', channel: 'mu', sqrts: 91 },
        value: close(2400 / 1600),
        error: close(50 / 1600),
        line: expect.any(Number),
      },
    ]);
    expect(dataset.warnings).toBeUndefined();
  });

  test('forward and backward give an asymmetry with the binomial error', async () => {
    // The share p = 0.6 of 1000 has the variance p(1 − p)/1000, and A = 2p − 1.
    const expected = { point: { observable: 'afb' }, value: close(0.2), error: close(2 * Math.sqrt(0.24 / 1000)) };
    expect(await first('sqrts,forward,backward\n91,600,400', MU)).toMatchObject(expected);
    expect(await first('sqrts,events,N_F,N_B\n91,1000,600,400', MU)).toMatchObject(expected);
  });

  test('of several channels and both kinds may stand side by side', async () => {
    const text = 'E,N_had,N_mu,forward_mu,backward_mu,eff_mu,eff_had,lumi [1/nb]\n91,2700,120,72,48,0.8,0.9,100';
    const { measurements } = await read(text, { with: {} });
    expect(measurements.map(({ point, value }) => [point.observable, point.channel, value])).toEqual([
      ['sigma', 'hadrons', close(30)],
      ['sigma', 'mu', close(1.5)],
      ['afb', 'mu', close(0.2)],
    ]);
  });

  test.each([
    ['lumi [1/nb],lumi_err', '400,4', { luminosity: relative(0.01) }],
    ['lumi [1/pb],luminosity_error [1/nb]', '0.4,4', { luminosity: relative(0.01) }],
    ['lumi [1/nb],luminosity_error', '400,1%', { luminosity: relative(0.01) }],
    ['lumi [1/nb]', '400 ± 4', { luminosity: relative(0.01) }],
    ['lumi [1/nb],err', '400,4', { luminosity: relative(0.01) }],
    [
      'lumi [1/nb],stat,sys,total error',
      '400,3,4,5',
      { luminosity: relative(0.01), 'luminosity of 400/nb at 91 GeV': relative(0.0075) },
    ],
    ['lumi [1/nb],eff [%],eff_err', '400,100,2', { 'mu efficiency': relative(0.02) }],
  ])('%s gives sources', async (names, cells, systematics) => {
    const row = await first(`sqrts,events,${names}\n91,400,${cells}`, MU);
    expect([row.error, row.systematics]).toEqual([close(0.05), systematics]);
  });

  test('may have errors of their own, in events', async () => {
    expect((await first('E,events,err,lumi [1/nb]\n91,400,30,100', MU)).error).toBeCloseTo(0.3, 12);
    expect((await first('E,events,background,lumi [1/nb]\n91,900,100 ± 40,100', MU)).error).toBeCloseTo(0.5, 12);
  });

  test('give way to a cross section, whose errors are not those of the luminosity', async () => {
    for (const text of ['E,events,lumi,stat,sys,xs,xs_err\n91,9,4,3,2,30,0.1', 'E,xs,err,lumi,sys\n91,30,0.1,4,3']) {
      const { value, error, systematics } = await first(text);
      expect([value, error, systematics]).toEqual([30, 0.1, undefined]);
    }
  });

  test.each([
    ['E,events,lumi [1/nb]\n91,19,1', /below 20 are too few/],
    ['E,events,lumi [1/nb]\n91,0,1', /error of one event/],
    ['E,forward,backward\n91,100,9', /too few/],
    ['E,events,lumi\n91,100,1', /taken in 1\/nb/],
  ])('%j get a warning', async (text, message) => {
    expect(await warnings(text, MU)).toMatch(message);
  });

  test.each([
    ['E,events\n91,100', /no luminosity column.*--luminosities/],
    ['E,forward\n91,100', /no backward column/],
    ['E,forward,backward\n91,0,0', /no events/],
    ['E,events,lumi [pb]\n91,100,1', /unit cannot be pb/],
    ['E,events,lumi\n91,-1,1', /zero or more/],
    ['E,events,lumi\n91,100,0', /above zero/],
    ['E,events,lumi,eff\n91,100,1,90', /write \[%\]/],
    ['E,events,lumi,eff\n91,100,1,', /"eff": the cell is empty/],
  ])('%j are refused', async (text, message) => {
    expect(await refusal(read(text, MU))).toMatch(message);
  });

  test('beam energies give √s = 2√(E₁E₂), and their errors double', async () => {
    expect(await first('Ebeam,Ebeam_err,sigma,err\n45.6,0.001,30,1')).toMatchObject({
      point: { sqrts: 91.2 },
      energyError: 0.002,
    });
    expect((await first('ebeam1,ebeam2,sigma,err\n25,81,30,1')).point.sqrts).toBe(90);
  });
});

describe('a file of luminosities', () => {
  const COUNTS = 'E,events\n91.22,900\n89.47,400';
  const luminosities = side('meanenergy,lumi [1/nb],sys\n89.4679,800,8\n93,1,0\n91.2230,600,3');

  test('is joined by energy, and each step is shown', async () => {
    const { measurements, steps, warnings } = await explainMeasurements(COUNTS, { ...MU, luminosities });
    expect(measurements.map(({ point, value, systematics }) => [point.sqrts, value, systematics])).toEqual([
      [91.22, close(1.5), { luminosity: relative(0.005) }],
      [89.47, close(0.5), { luminosity: relative(0.01) }],
    ]);
    expect(steps.slice(0, 2).map(({ text }) => text)).toEqual([
      'luminosity = 600/nb, from line 4 of side.csv (91.223 GeV)',
      'sigma of mu = 900 / (600/nb) = 1.5 nb; √900 gives ± 0.05, the source "luminosity" ± 0.5%',
    ]);
    expect(warnings).toBeUndefined();
  });

  test.each([
    ['E,L\n91.22,1', /line 3: side.csv has no luminosity at 89.47 GeV/],
    ['E,L\n91.21,1\n91.23,1\n89.47,1', /could be 91.2\d or 91.2\d GeV/],
    ['E,L\n91.22,1\n91.22,2', /^side.csv, line 3: 91.22 GeV stands in line 2 too/],
    ['E,x\n91.22,1', /^side.csv, line 1: there is no luminosity column/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(read(COUNTS, { ...MU, luminosities: side(text) }))).toMatch(message);
  });

  test('is not passed over in silence', async () => {
    expect(await warnings('E,sigma,err\n91,30,1', { luminosities })).toMatch(/side.csv is not used/);
  });
});

describe('an efficiency matrix', () => {
  // The true cross sections 2 and 1 nb, with 1000/nb, give 0.9 × 2000 + 0.2 × 1000 and 0.1 × 2000 + 0.7 × 1000 events.
  const WIDE = '# luminosity_error: 1%\nE,N_mu,N_tau,lumi [1/nb]\n91,2000,900,1000';
  const LONG = '# luminosity_error: 1%\nE,channel,events,lumi [1/nb]\n91,mu,2000,1000\n91,tau,900,1000';
  const unfolded = (text, matrix) => read(text, { with: {}, efficiencies: side(matrix) });

  test.each([
    [WIDE, 'selected,mu,tau\nmu,0.9,0.2\ntau,0.1,0.7'],
    [LONG, 'My matrix\n  mm  tt\ntt  10%  70%\nmm  90%  20%'],
    [WIDE, 'true;mu;tau\nmu;0,9;0,1\ntau;0,2;0,7'],
  ])('is inverted, with the correlation that this causes (%#)', async (text, matrix) => {
    // M⁻¹ = [[0.7, −0.2], [−0.1, 0.9]] / 0.61, and the variances of the counts are 2000 and 900.
    const [mm, tt, mt] = [0.49 * 2000 + 0.04 * 900, 0.01 * 2000 + 0.81 * 900, -0.07 * 2000 - 0.18 * 900];
    const systematics = { luminosity: relative(0.01) };
    expect((await unfolded(text, matrix)).measurements).toMatchObject([
      { id: 'mu 91', value: close(2), error: close(Math.sqrt(mm) / 610), systematics },
      {
        value: close(1),
        error: close(Math.sqrt(tt) / 610),
        systematics,
        correlations: { 'mu 91': close(mt / Math.sqrt(mm * tt)) },
      },
    ]);
  });

  test('has a source for an uncertain entry, as large as the change that the entry makes', async () => {
    const results = await Promise.all(
      ['0.2 ± 1e-6', '0.199999'].map((entry) => unfolded(WIDE, `,mu,tau\nmu,0.9,${entry}\ntau,0.1,0.7`)),
    );
    const [central, moved] = results.map(({ measurements }) => measurements);
    for (const i of [0, 1])
      expect(central[i].systematics['tau selected as mu'].size).toBeCloseTo(moved[i].value - central[i].value, 11);
  });

  test.each([
    [WIDE, ',mu,tau\nmu,0.5,0.5\ntau,0.5,0.5', /singular/],
    [WIDE, ',mu,tau\nmu,90,20\ntau,10,70', /line 2, column "mu": "90" is no efficiency/],
    [WIDE, ',mu,tau\nmu,0.9,0.2\nhad,0.1,0.7', /must name the same channels/],
    [WIDE, ',mu\nmu,0.9', /no efficiency for tau/],
    [`${LONG}\n92,mu,100,1000`, ',mu,tau\nmu,0.9,0.2\ntau,0.1,0.7', /line 5: .*needs the count of tau at 92 GeV/],
    ['E,N_mu,eff,L\n91,100,0.9,1', ',mu\nmu,0.9', /holds the efficiency already/],
  ])('is refused where it cannot be applied (%#)', async (text, matrix, message) => {
    expect(await refusal(unfolded(text, matrix))).toMatch(message);
  });
});
