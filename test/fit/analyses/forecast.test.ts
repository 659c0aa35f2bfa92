import { expect, test } from 'vitest';
import { parseMeasurements } from '../../../src/data/measurements.js';
import { fit } from '../../../src/fit/analyses/fit.js';
import { asimovProblem, forecast } from '../../../src/fit/analyses/forecast/forecast.js';
import { loadForecast } from '../../../src/node/load-forecast.js';
import { csvFiles } from '../../../src/report/formats/csv.js';
import { formatResult } from '../../../src/report/formats/text.js';

const errorsOf = ({ parameters }) => Object.values<{ error: number }>(parameters).map(({ error }) => error);
const within = (share: number, errors: number[], expected: number[]) =>
  expect(errors.map((error, k) => Math.abs(error / expected[k] - 1) < share || error)).toEqual(
    expected.map(() => true),
  );

// From fits of release 0.1.0 to tables that were made apart from this code.
test.each([
  ['fcc-ee-2019', {}, [3.61e-6, 3.613e-6, 2.979e-5, 5.306e-5, 2.502e-6]],
  ['fcc-ee-2019', { energyPointError: '40 keV' }, [2.695e-5, 2.528e-5, 1.76e-4, 5.307e-5, 4.044e-6]],
  ['fcc-ee-2025', {}, [3.229e-6, 2.877e-6, 2.616e-5, 4.722e-5, 2.225e-6]],
])('%s with %j', async (name, more, expected) => {
  const result = await forecast({ ...(await loadForecast(name)), ...more });
  expect([result.valid, result.warnings]).toEqual([true, []]);
  within(0.02, errorsOf(result.fit), expected);
});

test('two asymmetries give Δα to 3.2e-5', async () => {
  within(0.02, [(await forecast(await loadForecast('fcc-ee-alpha'))).fit.parameters.dalphaHad.error], [3.2e-5]);
});

test('the energy scale goes into MZ and the spread into ΓZ, and the saved data fit alike', async () => {
  const scenario = { ...(await loadForecast('fcc-ee-2019-systematics')), luminosityError: '0.01%' };
  const result = await forecast(scenario);
  const { MZ, GammaZ } = result.fit.parameters;
  const parts = [MZ.errorParts.sources.energy, GammaZ.errorParts.sources.spread];
  within(0.03, parts, [100e-6, 10.8e-6]);
  const saved = await parseMeasurements(csvFiles(result)['asimov.csv']);
  expect(saved.source).toMatch(/^simulated/);
  within(1e-4, errorsOf(await fit({ ...(await asimovProblem(scenario)), data: [saved] })), errorsOf(result.fit));
});

test('at the statistics of LEP, a common error of the luminosity goes into σ0 in full', async () => {
  const { fit } = await forecast({ sqrts: [89.4, 91.2, 93], luminosity: [20, 80, '20/pb'], luminosityError: '0.1%' });
  const { value, errorParts } = fit.parameters.sigma0_had;
  within(0.01, [errorParts.sources.luminosity], [1e-3 * value]);
});

test('a parameter that is set is the truth, and is still fitted', async () => {
  const { fit } = await forecast({ sqrts: [89, 91, 93], luminosity: ['1/pb'], set: { MZ: 91 } });
  expect(fit.parameters.MZ.value).toBeCloseTo(91, 5);
});

test('the text says what is held fixed, on which the errors rest', async () => {
  const text = formatResult(await forecast({ sqrts: [91.2], luminosity: ['1/pb'] }));
  expect(text).toMatch(/^Fixed\n {2}MZ +91\.\d+ +GeV\n {2}GammaZ /m);
});

test('the errors are those of counting, in any unit of luminosity', async () => {
  const scenario = {
    sqrts: [91, '92000 MeV'],
    cuts: { cosMax: 0.9 },
    efficiency: '50%',
    measure: ['sigma:mu', 'afb:mu'],
  };
  for (const luminosity of [['2/pb'], [2, '2 pb-1'], ['0.002 fb⁻¹', '2000/nb'], ['2e-6 ab^-1']]) {
    const [sigma, afb, last] = (await asimovProblem({ ...scenario, luminosity })).data[0].measurements;
    const events = sigma.value * 1000;
    expect([sigma.error, afb.error]).toEqual(
      [sigma.value, Math.sqrt(1 - afb.value ** 2)].map((x) => expect.closeTo(x / Math.sqrt(events), 12)),
    );
    expect(last.point).toEqual({ observable: 'sigma', channel: 'mu', sqrts: 92, cosMax: 0.9 });
  }
});

test.each([
  [{ luminosity: [25] }, /luminosity\[0\].*with its unit/],
  [{ luminosity: ['1/pb', '1/pb'] }, /3 energies, but 2 values of luminosity/],
  [{ sqrts: undefined }, /needs "sqrts"/],
  [{ sqrts: [91, 91] }, /given twice/],
  [{ spread: ['85 pb'] }, /an energy/],
  [{ sqrts: '89,ninety' }, /sqrts\[1\] is "ninety"/],
  [{ spreadError: '1 MeV' }, /needs a spread/],
  [{ measure: ['ptau:tau'] }, /one of sigma, afb/],
  [{ measure: ['sigma:mu', 'sigma:mu'] }, /measured twice/],
  [{ energyErorr: 1 }, /energyError/],
])('refused: %j', async (change, message) => {
  await expect(forecast({ sqrts: [89, 91, 93], luminosity: ['1/pb'], ...change } as never)).rejects.toThrow(message);
});
