import { expect, test } from 'vitest';
import { first, read, refusal, triples, warnings } from '../helpers.js';

test.each(['E,err,L,err,sigma,err', 'E,±,L,±,sigma,±', 'E,error,L,error,sigma,sigma_err'])(
  'in %s each error belongs to the column before it',
  async (header) => {
    expect(await first(`${header}\n91,0.01,500,4,30,0.2`)).toMatchObject({ value: 30, error: 0.2, energyError: 0.01 });
  },
);

test('the only error is that of the value, with a warning if it follows an unknown number', async () => {
  expect(await triples('E,error,sigma\n91,0.2,30')).toEqual([[91, 30, 0.2]]);
  expect(await warnings('E,sigma,L,err\n91,30,500,4')).toMatch(/"err" is taken as .* follows "L". --columns 4=error/);
  expect(await warnings('E,sigma,L,err\n91,30,500,4', { columns: '4=error' })).not.toMatch(/follows/);
  expect(await warnings('E,sigma,who,err\n91,30,me,4')).not.toMatch(/follows/);
});

test.each(['sigma,afb_err', 'sigma_had,sigma_mu_err', 'sigma_had,err_mu'])(
  "in %s the error is not the value's",
  async (names) => {
    expect(await refusal(read(`E,${names}\n91,30,0.2`))).toMatch(/no error column/);
  },
);

test('an error may name just the channel', async () => {
  expect(await triples('E,sigma_had,sigma_mu,err_mu,err_had\n91,30,1.5,0.02,0.2')).toEqual([
    [91, 30, 0.2],
    [91, 1.5, 0.02],
  ]);
});

test.each(['E,sigma,std dev', 'CM energy (GeV) cross section (nb) error (nb)'])('reads %s', async (header) => {
  const row = [91, 30, 0.2];
  expect(await triples(`${header}\n${row.join(header.includes(',') ? ',' : ' ')}`)).toEqual([row]);
});

test('asymmetric errors in one cell, and a JSON list, are refused with a remedy', async () => {
  expect(await refusal(read('E,sigma\n91,30 +0.2 −0.1'))).toMatch(/two columns, "error \+" and "error -"/);
  expect(await refusal(read('[{"sqrts": 91}]', { name: 'd.json' }))).toMatch(/JSON, not a table/);
});

test('a systematic error after a ± stays systematic', async () => {
  const row = await first('E,sigma_meas,± stat,± sys:lumi\n91,30,0.2,0.1');
  expect(row).toMatchObject({ error: 0.2, systematics: { lumi: { size: 0.1 } } });
});

test("MC stat is a part of the value's error, unless it follows something else", async () => {
  expect(await triples('E,sigma,stat,MC stat\n91,30,3,4')).toEqual([[91, 30, 5]]);
  expect(await triples('E,sigma,stat,MC,MC stat\n91,30,3,29,4')).toEqual([[91, 30, 3]]);
});

test.each(['E,sys,sigma,err,sys\n91,0.01,30,1,2', 'E,stat,sys,sigma,err\n91,0.02,0.01,30,1'])(
  "in %j the first sys is the energy's",
  async (text) => expect((await first(text)).energySystematics).toEqual({ 'd.csv esys': 0.01 }),
);

test("another channel's efficiency and background are not applied to a count", async () => {
  const text = 'E,N_had,eff_mu,bkg_mu,lumi [1/nb]\n91,900,0.5,100,30';
  expect((await first(text)).value).toBeCloseTo(30, 12);
  expect(await warnings(text)).toMatch(/not used: "eff_mu".*"bkg_mu"/);
});

test('the errors of forward and backward counts are not that of the asymmetry', async () => {
  const { measurements, warnings } = await read('E,N_F,err,N_B,err,background\n91,600,24,400,20,5', {
    with: { channel: 'mu' },
  });
  expect(measurements[0].error).toBeCloseTo(2 * Math.sqrt(0.24 / 1000), 12);
  expect(warnings).toEqual(['d.csv: columns not used: "err", "err", "background".']);
});
