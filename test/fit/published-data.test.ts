// The bundled data give the results that datasets/README.md lists, to its last digit.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { BUNDLED_FILES, CATALOGUE } from '../../src/data/covariance/catalogue.js';
import { fit } from '../../src/fit/analyses/fit.js';
import { loadFit } from '../../src/node/load-fit.js';

const run = async (data, keys = {}) => fit(await loadFit(data, keys));

/** `20.804(50)`, in as many digits as `like` has. */
function printed({ value, error }, like) {
  const digits = like.split(/[.(]/)[1].length;
  return `${value.toFixed(digits)}(${Math.round(error * 10 ** digits)})`;
}

const ratios = (free, derive) => ({ model: 'couplings', options: { mode: 'rho' }, free, derive });
const OPAL = ['sigma-hadrons', 'sigma-mu', 'sigma-tau', 'afb-mu', 'afb-tau'].map((name) => `opal-${name}`);
const EXPERIMENTS = ['aleph', 'delphi', 'l3', 'opal'];

test.each([
  [
    ['lep-nine-experiments'],
    { model: 'lep9' },
    'MZ=91.1876(21) GammaZ=2.4952(23) sigma0_had=41.541(37) R_e=20.804(50) R_mu=20.785(33) R_tau=20.764(45) ' +
      'AFB0_e=0.0145(25) AFB0_mu=0.0169(13) AFB0_tau=0.0188(17)',
    '32.6/27',
  ],
  [
    ['lep-nine-experiments'],
    {},
    'MZ=91.1875(21) GammaZ=2.4952(23) sigma0_had=41.540(37) R_l=20.767(25) AFB0_l=0.0171(10)',
    '36.4/31',
  ],
  [['aleph-nine'], {}, 'AFB0_l=0.0173(16)'],
  [['delphi-nine'], {}, 'AFB0_l=0.0186(19)'],
  [['l3-nine'], {}, 'AFB0_l=0.0193(25)'],
  [['opal-nine'], {}, 'AFB0_l=0.0145(17)'],
  [['lep-five-2020'], {}, 'N_nu=2.9958(74)'],
  [
    ['delphi-early-born-sigma-hadrons'],
    { exclude: ['*1992*'] },
    'MZ=91.187(5) GammaZ=2.494(9) sigma0_had=41.16(23)',
    '10.0/13',
  ],
  [['aleph-early-born-sigma-hadrons'], {}, 'MZ=91.184(5) GammaZ=2.491(9) sigma0_had=41.73(27)', '22.2/12'],
  [['l3-early-born-sigma-hadrons'], {}, 'MZ=91.193(5) GammaZ=2.497(9) sigma0_had=41.44(26)', '6.5/13'],
  [
    OPAL,
    { model: 'lep9', covariance: ['opal-afb-mu.cov', 'opal-afb-tau.cov'] },
    'AFB0_mu=0.0159(23) AFB0_tau=0.0146(29)',
  ],
  [
    EXPERIMENTS.map((name) => `${name}-ptau`),
    ratios(['ratio_e', 'ratio_tau'], { tau: 'A_tau' }),
    'A_e=0.1495(51) tau=0.1445(36)',
    '28.0/34',
  ],
  [['lep-afb-b'], ratios(['ratio_b'], { pole: 'AFB0_b' }), 'pole=0.1001(14)'],
  [['lep-afb-c'], ratios(['ratio_c'], { pole: 'AFB0_c' }), 'pole=0.0712(31)'],
  [['sld-alr'], { ...ratios(['ratio_e']), exclude: ['1992'] }, 'sin2eff_e=0.2291(10)'],
  [['lep2-bhabha'], { free: 'none', set: { MZ: 91.1875 } }, '', '105.0/105'],
  [['low-energy-afb-mu'], { model: 'couplings', free: ['gA_mu'] }, 'gA_mu=-0.521(35)'],
  [['low-energy-afb-tau'], { model: 'couplings', free: ['gA_tau'] }, 'gA_tau=-0.443(45)'],
  [['low-energy-r'], { theory: 'modern', free: 'none', sqrtsRange: [13, null] }, '', '87.9/96'],
])('%j with %j', async (data, keys, values, quality = undefined) => {
  const { valid, parameters, derived, chi2, ndf } = await run(data, keys);
  const found = values.replace(
    /(\w+)=(\S+)/g,
    (_, name, like) => `${name}=${printed(parameters[name] ?? derived[name], like)}`,
  );
  expect([valid, found, quality && `${chi2.toFixed(1)}/${ndf}`]).toEqual([true, values, quality]);
});

test('the four experiments with the files of their common errors are the combination', async () => {
  const covariance = CATALOGUE['lep-nine-experiments'].brings;
  const whole = await run(['lep-nine-experiments']);
  const apart = await run(
    EXPERIMENTS.map((name) => `${name}-nine`),
    { covariance },
  );
  const twice = await run(['lep-nine-experiments'], { covariance });
  for (const { chi2, parameters } of [apart, twice]) {
    expect(chi2).toBeCloseTo(whole.chi2, 8);
    expect(parameters.MZ.error).toBeCloseTo(whole.parameters.MZ.error, 10);
  }
});

test('the catalogue, the folder and its README agree', async () => {
  const readme = readFileSync('datasets/README.md', 'utf8');
  expect(readdirSync('datasets').sort()).toEqual([...new Set(BUNDLED_FILES.values()), 'README.md'].sort());
  for (const name of Object.keys(CATALOGUE)) {
    const line = readme.split('\n').find((text) => text.split('|')[1]?.includes(`\`${name}\``)) ?? '';
    const [{ measurements, notes, source }] = (await loadFit([name])).data;
    expect(line.split('|')[2].match(/\d+/g), name).toContain(String(measurements.length));
    if (!source.startsWith('simulated'))
      expect(/from memory/i.test(line), name).toBe(/from memory/i.test(notes.join()));
  }
});
