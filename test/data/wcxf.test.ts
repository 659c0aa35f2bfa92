import { expect, test } from 'vitest';
import { readWcxf, writeWcxf } from '../../src/data/wcxf.js';

const file = (values, head = 'eft: SMEFT\nbasis: Warsaw\nscale: 91.19') =>
  `${head}\nvalues:\n  ${values.join('\n  ')}\n`;
const UNIVERSAL = { flavour: 'universal' };

test('coefficients go from GeV⁻² to TeV⁻², and each unusable entry is named with its reason', async () => {
  const entries = ['phiD: 1.0e-8', 'll_1221: {Re: -2e-7, Im: 1e-9}', 'phil1_12: 1e-8', 'll_1111: 1e-8', 'phiBox: 1e-6'];
  const { set, warnings } = await readWcxf(file([...entries, 'phiwb: 1e-8', 'uu_1221: 1e-8', 'G: 0']), {}, 'c.yaml');
  expect(set).toEqual({ phiD: 0.01, ll_1221: -0.2 });
  expect(warnings).toEqual(
    [
      /^c.yaml: left out Im ll_1221 \(imaginary/,
      /phil1_12 \(they change flavour/,
      /ll_1111 \(four-electron/,
      /phiBox, uu_1221 \(no term linear/,
      /"phiwb" .*did you mean phiWB/,
    ].map((pattern) => expect.stringMatching(pattern)),
  );
});

test('another scale is warned of', async () => {
  const { warnings } = await readWcxf(file(['phiD: 1e-8'], 'eft: SMEFT\nbasis: Warsaw\nscale: 1e3'));
  expect(warnings).toEqual([expect.stringMatching(/at 1000 GeV.*without running/)]);
});

test.each(['json', 'yaml'])('what is written as %s is read back', async (format) => {
  for (const [set, options] of [
    [{ phiD: 0.01, le_2211: -1.2345678901234 }, {}],
    [{ ll1: 0.1, ll: 0.3, ee: -2, phiu: 1, qe: 4 }, UNIVERSAL],
    [{}, {}],
  ]) {
    expect(await readWcxf(writeWcxf({ ...set, mt: 172 }, options, format), options)).toEqual({ set, warnings: [] });
  }
});

test("a universal coefficient is written with WCxf's factors of 2", () => {
  const { values } = JSON.parse(writeWcxf({ ll1: 1 }, UNIVERSAL));
  expect(values).toEqual({ ll_1111: 1e-6, ll_2222: 1e-6, ll_3333: 1e-6, ll_1221: 2e-6, ll_1331: 2e-6, ll_2332: 2e-6 });
});

test.each([
  ['a,b\n1,2', {}, /no WCxf file/],
  [file(['phiD: 1'], 'eft: WET\nbasis: flavio\nscale: 5'), {}, /line 1: the EFT "WET"/],
  [file(['phiD: 1'], 'eft: SMEFT\nbasis: SILH\nscale: 91'), {}, /line 2: the basis "SILH"/],
  [file(['phiD: 1'], 'eft: SMEFT\nbasis: Warsaw\nscale: MZ'), {}, /line 3: the scale/],
  [file(['phiD: 1e-8', 'phiWB: small']), {}, /line 6: "phiWB" is not a number/],
  [file(['phiD: {re: 1e-8}']), {}, /not a number/],
  [file(['phie_11: 1e-8']), UNIVERSAL, /phie_11 and phie_22 differ/],
])('%j is refused', async (text, options, message) => {
  await expect(readWcxf(text, options)).rejects.toThrow(message);
});

test.each([
  ['ll_2211', 'll_1122'],
  ['ll_2112', 'll_1221'],
  ['ee_3311', 'ee_1133'],
  ['ee_1221', 'ee_1122'],
])('%s is said to be another order of %s', async (name, own) => {
  const { warnings } = await readWcxf(`{eft: SMEFT, basis: Warsaw, scale: 91.19, values: {${name}: 1.0e-8}}`);
  expect(warnings).toEqual([expect.stringContaining(`only as ${own}`)]);
});
