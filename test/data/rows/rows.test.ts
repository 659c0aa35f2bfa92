import { describe, expect, test } from 'vitest';
import { first, read, refusal, warnings } from '../helpers.js';

const MU = { with: { channel: 'mu' } };

describe('values and errors', () => {
  test.each([
    ['sqrts,value [fb],error [pb]\n91,2e6,100', 2, 0.1],
    ['sqrts,value [µb],error\n91,0.002,0.0001', 2, 0.1],
    ['sqrts,value,error [%]\n91,-2,5', -2, 0.1],
    ['sqrts,value [pb],error\n91,2000,5%', 2, 0.1],
    ['sqrts,value\n91,2000 ± 100 pb', 2, 0.1],
    ['sqrts,value,error\n91,2,± 0.1', 2, 0.1],
    ['sqrts,value,err+,err-\n91,2,0.25,0.75', 2, 0.5],
    ['observable,value,error,unit\nGammaZ,2495.2,2.3,MeV', 2.4952, 0.0023],
    ['observable,value,error,unit\nmy_width,5,1,MeV', 0.005, 0.001],
  ])('%j gives %d ± %d', async (text, value, error) => {
    expect(await first(text)).toMatchObject({ value, error });
  });

  test('an asymmetry in per cent has its error in points', async () => {
    expect(await first('E,afb [%],err [%]\n91,1.5,0.3', MU)).toMatchObject({ value: 0.015, error: 0.003 });
    for (const cell of ['(0.5 ± 0.3)%', '0.5(3) %'])
      expect(await first(`E,afb\n91,${cell}`, MU)).toMatchObject({ value: 0.005, error: 0.003 });
    expect(await refusal(read('E,afb [%],err\n91,1.5,3%', MU))).toMatch(/percentage points or a share/);
    expect(await warnings('E,afb,err\n91,1.5,0.3', MU)).toMatch(/beyond ±1/);
  });

  test('systematic errors keep their sign, and stay relative', async () => {
    const text = 'sqrts [MeV],value [pb],error,sys:a,sys:b [%],sys:c,esys:d [MeV]\n91200 ± 3,2000,1,-20,0.5,,-1.8';
    expect(await first(text)).toMatchObject({
      systematics: { a: { size: -0.02, relative: false }, b: { size: 0.005, relative: true } },
      energyError: 0.003,
      energySystematics: { d: -0.0018 },
    });
  });

  test.each([
    ['30 ± 1 ± 2', [2]],
    ['30 +/- 1 +/- 2 +/- 3', [2, 3]],
    ['30000 ± 1000 (stat.) ± 2000 (syst.) pb', [2]],
    ['(3 ± 0.1 ± 0.2)e4 pb', [2]],
    ['30 ± 1 ± 2%', [0.02]],
  ])('the further errors of %s are sources', async (cell, sizes) => {
    const { measurements, warnings } = await read(`E,sigma\n91,${cell}\n92,20 ± 1`);
    const [{ value, error, systematics }, plain] = measurements;
    expect([value, error, ...Object.values(systematics).map(({ size }) => size)]).toEqual([30, 1, ...sizes]);
    expect([plain.error, plain.systematics]).toEqual([1, undefined]);
    expect(warnings).toEqual([expect.stringContaining('taken as fully correlated')]);
  });

  test('a source in the cell stays apart from one in a column', async () => {
    const { systematics } = await first('E,sigma [pb],sys\n91,30000 ± 1000 ± 2000,3000');
    expect(systematics).toMatchObject({ 'd.csv sys': { size: 3 }, 'd.csv sys2': { size: 2 } });
  });

  test('a row that may sum up the others is pointed out', async () => {
    expect(await warnings('id,sqrts,value,error\na,90,20,1\nb,92,22,1\nMean,91,21,1')).toMatch(/"Mean".*line 4/);
  });

  test('any name is a safe name', async () => {
    const { systematics } = await first('sqrts,value,error,sys:__proto__,sys:constructor\n91,2,1,3,4');
    expect(Object.keys(systematics ?? {})).toEqual(['__proto__', 'constructor']);
  });

  test.each([
    ['sqrts,value [GeV],error\n91,2,1', /sigma is a cross section, so its unit cannot be GeV/],
    ['observable,value [nb],error\nMZ,91,1', /MZ is an energy/],
    ['observable,value [nb],error\nR_l,20,1', /R_l is a pure number/],
    ['sqrts,value,error [pb]\n91,2,1', /is in pb, but the value has no unit/],
    ['sqrts,value [nb],error,unit\n91,2,1,pb', /in nb, but its unit is given as pb/],
    ['sqrts,value,error\n91,2 ± 1,1', /has an error, and so has its row/],
    ['sqrts,value\n91,2 ± 1 (sys) ± 3 (stat)', /sys:NAME/],
    ['sqrts,value ± sys ± stat\n91,2 ± 1 ± 3', /sys:NAME/],
    ['sqrts,value,error\n91 ± 0.1 ± 0.1,2,1', /column "sqrts"/],
    ['sqrts,value\n91,2 ± 1\n92,3', /line 3, column "value": "3" has no error/],
    ['sqrts,value,error\n91,0,5%', /the error is 0/],
    ['sqrts [MeV],value,error,sqrts_error\n91000,2,1,0.5', /could be GeV or MeV/],
    ['sqrts,value,error,sqrts_error\n91,2,1,1.8', /\[MeV\]/],
    ['sqrts,value,error,sqrts_error\n91,2,1,-0.1', /negative/],
    ['sqrts,value,error\n91000,2,1', /line 2: sqrts = 91000 is out of range/],
    ['sqrts,value,error,cos_max\n91,2,1,n/a', /column "cos_max"/],
    ['observable,sqrts,sigma,error\nafb,91,2,1', /the header "sigma" says sigma/],
  ])('%j is refused', async (text, message) => {
    expect(await refusal(read(text))).toMatch(message);
  });
});

describe('bad rows', () => {
  const TEXT = 'sqrts,value,error\n91,fail,1\n91,-0.5,1\n91,nan,1\n91,,1\n91,1,0\n91,1,-1';

  test('are all listed', async () => {
    expect((await refusal(read(TEXT))).match(/line \d/g)).toEqual([2, 4, 5, 6, 7].map((line) => `line ${line}`));
    expect(await refusal(read(TEXT + '\n91,x,1'.repeat(100)))).toMatch(/105 rows[\s\S]*and lines 23–107$/);
  });

  test('are skipped on request, and recorded', async () => {
    const { measurements, skipped, warnings } = await read(TEXT, { skipBadRows: true });
    expect(measurements.map(({ value }) => value)).toEqual([-0.5]);
    expect(skipped?.map(({ line }) => line)).toEqual([2, 4, 5, 6, 7]);
    expect(warnings?.[0]).toMatch(/^d\.csv: skipped 5 bad rows/);
  });

  test('are not skipped if nothing would be left', async () => {
    expect(await refusal(read('sqrts,value,error\n91,x,1', { skipBadRows: true }))).toMatch(/"x" is not a number/);
  });
});

describe('correlations', () => {
  const table = (rows) => `observable,value,error,CORR:MZ,CORR:GAMMAZ\nMZ,91,1,${rows[0]}\nGammaZ,2,1,${rows[1]}`;

  test('find their rows by observable, in any case', async () => {
    const { measurements } = await read(table(['1,', '-20%,1']));
    expect(measurements.map(({ id, correlations }) => [id, correlations])).toEqual([
      ['MZ', { MZ: 1 }],
      ['GammaZ', { MZ: -0.2, GammaZ: 1 }],
    ]);
  });

  test.each([
    [['1,0.2', '0.3,1'], /0.2 here and 0.3 in line 3/],
    [['0.2,1', '1,0.2'], /with itself is 1/],
    [['1,20', '20,1'], /from -1 to 1/],
  ])('%j are refused', async (rows, message) => {
    expect(await refusal(read(table(rows)))).toMatch(message);
  });

  test('are limited to 2,000 rows', async () => {
    expect(await refusal(read(`sqrts,value,error,corr:a\n${'91,1,1,0.01\n'.repeat(2001)}`))).toMatch(/limit of 2000/);
  });
});
