import { expect, test } from 'vitest';
import { explainMeasurements } from '../../../src/data/measurements.js';
import { withUnknownObservables } from '../../../src/data/unknown-observables.js';
import { first, read, refusal, warnings } from '../helpers.js';

const bare = { with: {} };

test.each([
  [
    'sqrts_min,sqrts_max,sigma_mu',
    '90,92',
    { observable: 'sigma', channel: 'mu', sqrts: 91, sqrtsMin: 90, sqrtsMax: 92 },
  ],
  ['E low,E high,sigma_mu', '90,92', { observable: 'sigma', channel: 'mu', sqrts: 91, sqrtsMin: 90, sqrtsMax: 92 }],
  [
    'E,cos_low,cos_high,dsigma_mu',
    '91,0.5,0.2',
    { observable: 'dsigma', channel: 'mu', sqrts: 91, cosMin: 0.2, cosMax: 0.5 },
  ],
  ['E,R', '35', { observable: 'R', channel: 'hadrons', sqrts: 35 }],
  ['E,fraction_b', '189', { observable: 'fraction', channel: 'b', sqrts: 189 }],
  ['observable,value', 'R', { observable: 'R' }],
  ['observable,value', 'fraction_b', { observable: 'fraction_b' }],
  ['E,removed,afb_b', '91,qcd', { observable: 'afb', channel: 'b', sqrts: 91, flags: { FINR: -1 } }],
])('%s with %s is the point %j', async (names, cells, point) => {
  expect((await first(`${names},error\n${cells},0.5,0.1`, bare)).point).toEqual(point);
});

test('a line says which corrections were removed, for the rows at an energy', async () => {
  const { measurements } = await read('# removed: isr\nobservable,sqrts,value,error\nsigma,91,40,1\nMZ,,91,1');
  expect(measurements.map(({ point }) => point.flags)).toEqual([{ BORN: 1, FINR: 0, INTF: 0 }, undefined]);
  expect(await refusal(read('E,sigma,err,removed\n91,40,1,qde'))).toMatch(/Did you mean "qed"/);
});

test('the spread has errors, and the rows at one energy may share one', async () => {
  const lines = '# spread_sys:beam: 10%\n# esys_point: 40 keV\nE,spread [MeV],spread_error [MeV],sigma,err\n';
  const { measurements } = await read(`${lines}87.9,80,0.5,4,1\n87.9,80,,4,1\n91.2,50,,30,1`);
  expect(measurements.map((row) => [row.spreadError, row.spreadSystematics.beam, row.energySystematics])).toEqual([
    [0.0005, expect.closeTo(0.008, 15), { 'point at 87.9 GeV': 0.00004 }],
    [undefined, expect.closeTo(0.008, 15), { 'point at 87.9 GeV': 0.00004 }],
    [undefined, expect.closeTo(0.005, 15), { 'point at 91.2 GeV': 0.00004 }],
  ]);
  expect((await first('E,spread,sigma,err\n91,85 ± 0.05 MeV,30,1')).spreadError).toBe(0.00005);
  expect(await warnings('E,sigma,err,spread_error\n91,30,1,0.001')).toMatch(/no value above zero/);
});

test('a row beyond the range of √s is left to the fit, but is a bad row in an explanation', async () => {
  const text = 'E,sigma_had,err\n12,1,1\n91,30,1';
  expect((await read(text)).measurements).toHaveLength(2);
  expect((await read(text, { skipBadRows: true })).skipped).toMatchObject([{ line: 2 }]);
  expect((await explainMeasurements(text)).badRows).toEqual([
    { line: 2, reason: expect.stringContaining('--sqrts-range') },
  ]);
});

test('rows may leave their errors to a covariance, but only all together', async () => {
  expect((await first('E,sigma\n91,30', { errorsElsewhere: true })).error).toBe(0);
  expect(await refusal(read('E,sigma,err\n91,30,', { errorsElsewhere: true }))).toMatch(/the cell is empty/);
});

test('an explanation has what a fit would say of the observables', async () => {
  const explanation = await explainMeasurements(
    'observable,sqrts,value,error\nthrust,,1,1\nR_b,189,0.2,1\ngV_e,,1,1\nGamma_z,,2,1',
  );
  expect(explanation.warnings).toEqual([expect.stringMatching(/line 3: .*189 GeV/)]);
  const reasons = withUnknownObservables(explanation).badRows.map(({ reason }) => reason);
  expect(reasons).toEqual([expect.stringContaining('"thrust"'), expect.stringContaining('Did you mean "Gamma')]);
  const own = await explainMeasurements('observable,value,error\nr_tot_had,3,1');
  expect([undefined, 'sm'].map((model) => withUnknownObservables(own, { model }).badRows.length)).toEqual([0, 1]);
});
