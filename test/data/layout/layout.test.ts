import { describe, expect, test } from 'vitest';
import { first, read, refusal, triples, warnings } from '../helpers.js';

const TABLE = 'sqrts,value,error\n91.2,30.4,0.1';

describe('file-wide lines', () => {
  test('fill columns, with units', async () => {
    const lines = '# e_min: 6000 MeV\n# acol_max = 10°\n# spread [MeV]: 50\n# cos_max 0.9\n# flags: finr = 0, INTF=0\n';
    expect((await first(lines + TABLE)).point).toMatchObject({
      eMin: 6,
      acolMax: 10,
      spread: 0.05,
      cosMax: 0.9,
      flags: { FINR: 0, INTF: 0 },
    });
  });

  test('yield to a cell, and pass over pseudo-observables', async () => {
    const lines = '# observable: sigma\n# channel: mu\n# sprime_min: 0.1\n# unit: pb\n# esys:scale: 0.002\n';
    const rows = 'observable,sqrts,value,error,acol_max\n,91,1400,10,\nafb,91,0.1,0.01,10\nMZ,,91.19,0.002,';
    const { measurements } = await read(lines + rows, { with: {} });
    expect(measurements.map(({ point, value, energySystematics }) => [point, value, energySystematics])).toEqual([
      [{ observable: 'sigma', channel: 'mu', sqrts: 91, sprimeMin: 0.1 }, 1.4, { scale: 0.002 }],
      [{ observable: 'afb', channel: 'mu', sqrts: 91, acolMax: 10 }, 0.1, { scale: 0.002 }],
      [{ observable: 'MZ' }, 91.19, undefined],
    ]);
  });

  test.each([
    'Energy: measured by resonant depolarisation',
    'Energy: 88 to 94 GeV',
    'error: statistical only',
    'Warning: do not cite',
    'Date: 2024-01-02',
    'Year: 1994',
    'see https://example.org/a=b',
    'flags: as in the paper',
    'Luminosity of 25 pb^-1',
  ])('"%s" is prose', async (comment) => {
    expect(await read(`# ${comment}\n${TABLE}`)).toEqual(await read(`\n${TABLE}`));
  });

  test.each([
    ['cos_mx: 0.9', /line 1: "cos_mx: 0.9" is not used. Did you mean "cos_max"/],
    ['sis:lumi: 1%', /line 1: .* is not used. Did you mean "sys:lumi"/],
    ['theta_cut: 20', /not used. If it is a cut/],
    ['flgas: FINR=0', /Did you mean "flags"/],
    ['spread: about 50 MeV', /not used/],
    ['muons with |cos θ| < 0.9', /applies no cut/],
    ['cross sections in pb', /sets no unit/],
  ])('"%s" is not dropped in silence', async (comment, message) => {
    expect(await warnings(`# ${comment}\n${TABLE}`)).toMatch(message);
  });

  test.each([
    ['# cos_max: O.9', /line 1: cos_max: "O.9" is not a number/],
    ['# e_min: 6 nb', /e_min is an energy/],
    ['# channel: muu', /Did you mean "mu"/],
    ['# flags: FINR=7', /line 1: flag FINR=7/],
    ['# flags: FINR=0 INTF', /"INTF" is not a flag/],
    ['# channel: mu\n# channel: tau', /line 2: channel is "tau" here and "mu" in line 1/],
  ])('%j is refused', async (lines, message) => {
    expect(await refusal(read(`${lines}\n${TABLE}`))).toMatch(message);
  });

  test('"# decimal" settles thousands separators', async () => {
    expect(await triples('# decimal: comma\nsqrts;value [pb];error\n91,2;30.400;100')).toEqual([[91.2, 30.4, 0.1]]);
  });
});

describe('options', () => {
  test('fill what the file lacks', async () => {
    const given = { channel: 'μμ', observable: 'A_FB', 'sys:lumi': '0.07%', 'esys:scale': 0.0018 };
    expect(await first('sqrts,value,error\n91,0.1,0.01', { with: given })).toMatchObject({
      point: { channel: 'mu', observable: 'afb' },
      systematics: { lumi: { size: 0.0007, relative: true } },
      energySystematics: { scale: 0.0018 },
    });
  });

  test('never overrule the file, and say so', async () => {
    for (const text of [
      `# channel: mu\n${TABLE}`,
      'sqrts,sigma_mu,error\n91,1,1',
      'sqrts,value,error,channel\n91,1,1,mu',
    ]) {
      expect((await first(text)).point.channel).toBe('mu');
      expect(await warnings(text)).toMatch(/the given channel "hadrons" is not used/);
    }
    expect(await warnings(`# channel: had\n${TABLE}`)).toBe('');
  });

  test('are refused for an unknown column', async () => {
    expect(await refusal(read(TABLE, { with: { cosmx: 1 } }))).toMatch(/Did you mean "cos_max"/);
  });
});

describe('columns', () => {
  test.each([
    ['91.2 30400 100 7', 'sqrts,value [pb],error,-'],
    ['My scan\n91.2,30.4,0.1', 'sqrts,value,error'],
    ['x,y [pb],dy\n91.2,30400,100', 'sqrts,value,error'],
    ['x,y,dy\n91.2,30.4,0.1', 'x=sqrts, Y=value, 3=error'],
    ['x,y,dy\n91.2,30.4,0.1', 'sqrts=x,value=2,error=dy'],
    ['E,value,sigma\n91.2,30.4,0.1', 'sigma=error'],
    ['E,sigma,stat,error\n91.2,30.4,0.1,0.5', '3=error'],
    ['7 91.2 30.4 0.1', '2=sqrts,3=value,4=error'],
  ])('%j is read with %s', async (text, columns) => {
    expect(await triples(text, { columns })).toEqual([[91.2, 30.4, 0.1]]);
  });

  test.each([
    ['91 30 1 7', 'sqrts,value,error', /names 3 columns, but the table has 4/],
    ['91 30 1', 'sqrts,valeu,error', /Did you mean "value"/],
    [TABLE, 'x=sqrts,y', /"y" lacks its "="/],
    ['Ecms2,value,error\n91,30,1', 'Ecms3=sqrts', /Did you mean "Ecms2"/],
    ['E,sigma,stat,error\n91,30,1,2', 'error=stat', /either way/],
    ['E,sigma,stat,error\n91,30,1,2', undefined, /"stat" and "error" both mean error/],
    ['E,value,error,error\n91,30,1,2', undefined, /both mean error/],
    ['E,value,sigma\n91,30,1', undefined, /"value" and "sigma" each look like the measured value/],
    ['E [nb],value,error\n91,30,1', undefined, /sqrts is an energy/],
    ['E,value [barns],error\n91,30,1', undefined, /unknown unit "barns"/],
    ['E,value,stat +\n91,30,1', undefined, /one of a pair/],
    ['E,sigma_had,err,sigma_mu,err,sys:x\n91,30,1,1,1,1', undefined, /last value column or to all/],
    ['E,sigma_had,sigma_mu,err\n91,30,1,1', undefined, /no error column for "sigma_had"/],
    ['sqrts,value\n91,30', undefined, /no error column/],
  ])('%j with %s is refused', async (text, columns, message) => {
    expect(await refusal(read(text, { columns }))).toMatch(message);
  });

  test('that are not used are listed', async () => {
    expect(await warnings(',sqrts,value,error,cosmx,Lumi,\n0,91,30,1,0.9,3,')).toBe(
      'd.csv: columns not used: number 1, "cosmx" (did you mean "cos_max"?), "Lumi".',
    );
  });

  test('of several quantities may stand side by side', async () => {
    const text = 'E,sigma_had,err,sigma_mu,A_FB mu,afb_err,sigma_mu_err\n91,30,1,1.5,0.1,0.02,0.03\n92,20,2,,0.2,0.04,';
    const { measurements } = await read(text, { with: {} });
    expect(measurements.map(({ point, value, error }) => [...Object.values(point), value, error])).toEqual([
      ['sigma', 'hadrons', 91, 30, 1],
      ['sigma', 'hadrons', 92, 20, 2],
      ['sigma', 'mu', 91, 1.5, 0.03],
      ['afb', 'mu', 91, 0.1, 0.02],
      ['afb', 'mu', 92, 0.2, 0.04],
    ]);
  });

  test('"dsigma" beside "sigma" is its error', async () => {
    expect(await first('E,sigma,dsigma,dE\n91,30,1,0.002')).toMatchObject({ error: 1, energyError: 0.002 });
  });
});
