import { expect, test } from 'vitest';
import { fit, observables, predict } from '../../src/index.js';
import { loadFit } from '../../src/node.js';
import { explore, identifyFile, renderSummary, saveResult } from '../../src/report.js';

const PEAK = { MZ: 91.19, GammaZ: 2.49, sigma0_had: 41.5 };
const hadrons = (keys = {}) => loadFit(['opal-sigma-hadrons'], { model: 'lep5', free: Object.keys(PEAK), ...keys });
const bytesOf = (text) => new TextEncoder().encode(text);

test('a frame is the fit with nothing free, whatever came before it', async () => {
  const keys = { exclude: ['1990*'], with: { 'sys:lumi': '0.5%' }, constraints: { GammaZ: [2.5, 0.01] } };
  const problem = await hadrons(keys);
  const explorer = await explore(problem);
  for (const values of [PEAK, { ...PEAK, mt: 200 }, { ...PEAK, mt: 200, MZ: 91.3 }, { ...PEAK, GammaZ: 2.6 }]) {
    const frame = explorer.at(values);
    const { chi2, rows, leftOut } = await fit({ ...problem, free: [], set: values });
    expect(frame.chi2 / chi2).toBeCloseTo(1, 4);
    expect(frame.values).toMatchObject({ mt: 173.8, ...values });
    const pulls = (isOut) => frame.rows.filter((row) => row.dataset && row.leftOut === isOut).map(({ pull }) => pull);
    expect(pulls(false)).toEqual(rows.map(({ pull }) => expect.closeTo(pull, 2)));
    expect(pulls(true)).toEqual(leftOut.map(({ pull }) => expect.closeTo(pull, 2)));
  }
});

test('theory errors are profiled, as in the fit', async () => {
  const problem = await loadFit(['gfitter-2018'], { theory: 'nnlo', free: ['mt'] });
  const { chi2, ndf, parameters } = await fit(problem);
  const explorer = await explore(problem);
  expect([explorer.at({ mt: parameters.mt.value }).chi2, explorer.ndf]).toEqual([expect.closeTo(chi2, 3), ndf]);
});

test('a curve is the prediction', async () => {
  const [{ point, samples }] = (await explore(await hadrons())).at(PEAK).curves;
  const [sqrts, height] = samples[10];
  expect(height / predict([{ ...point, sqrts }], { model: 'lep5', set: PEAK }).predictions[0].value).toBeCloseTo(1, 5);
});

test.each(['lep5', 'sm', 'widths'])(
  'a fourth neutrino in %s is a wider Z with the same visible widths',
  async (model) => {
    const { GammaZ, Gamma_nu } = observables({}).observables;
    const problem = await hadrons({ model, free: [] });
    const wider = await fit({ ...problem, model: 'widths', set: { GammaZ: GammaZ + Gamma_nu } });
    const { rows } = (await explore(problem)).at({}, { addedNeutrinos: 1 });
    expect(rows.map(({ prediction }, i) => prediction / wider.rows[i].prediction)).toEqual(
      rows.map(() => expect.closeTo(1, 3)),
    );
  },
);

test('a model of new physics refuses further neutrinos', async () => {
  const explorer = await explore(await hadrons({ model: 'oblique', free: [] }));
  expect(() => explorer.at({}, { addedNeutrinos: 1 })).toThrow('cannot change the number of neutrinos');
});

test("a row's name leaves out that row alone, though another dataset has its id", async () => {
  const problem = await loadFit(['opal-sigma-hadrons', 'opal-sigma-mu'], { model: 'lep5', free: [] });
  const exclude = [(await explore(problem)).rowName(27)];
  const { rows } = (await explore({ ...problem, exclude })).at({});
  expect(rows.flatMap(({ leftOut }, i) => (leftOut ? [i] : []))).toEqual([27]);
});

test('files are told apart, and a result that is cut short is not taken for data', async () => {
  const problem = await hadrons({ free: [] });
  const result = JSON.stringify(saveResult(await fit(problem), problem), null, 2);
  const kindOf = async (text, name) => (await identifyFile(bytesOf(text), name)).kind;
  expect(await kindOf(result, 'a.json')).toBe('result');
  expect(await kindOf('data: [x]', 'pasted.txt')).toBe('fit');
  expect(await kindOf('E,sigma\n91,30', 'pasted.txt')).toBe('data');
  await expect(kindOf(result.slice(0, 100), 'a.json')).rejects.toThrow('cut short');
});

test("a summary has the fixed values, and escapes users' text", async () => {
  const problem = await hadrons({ free: ['MZ'], set: { GammaZ: 2.51 } });
  const summary = renderSummary(await fit({ ...problem, data: [{ ...problem.data[0], name: '<b>' }], notes: ['<b>'] }));
  expect(summary.fixed).toContain('2.51');
  expect(summary.warnings).toContain('&#60;b&#62;');
  expect(Object.values(summary).join()).not.toContain('<b>');
});
