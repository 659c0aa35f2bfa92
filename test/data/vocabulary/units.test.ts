import { expect, test } from 'vitest';
import { convert, parseUnit } from '../../../src/data/vocabulary/units.js';
import { first, refusal } from '../helpers.js';

const SI = { a: 1e-18, f: 1e-15, p: 1e-12, n: 1e-9, μ: 1e-6, m: 1e-3, k: 1e3, M: 1e6, G: 1e9, T: 1e12 };
const [energy, area] = [(prefix) => SI[prefix] / SI.G, (prefix) => SI[prefix] / SI.n];
const RADIAN = 360 / (2 * Math.PI);

/** Every spelling, with its size in GeV, nb, degrees or 1 from the SI prefixes and the circle. */
const DEFINITIONS = [
  ['energy', 'keV', energy('k')],
  ['energy', 'MeV MeV/c2 MEV', energy('M')],
  ['energy', 'GeV GeV/c^2 GEV', energy('G')],
  ['energy', 'TeV', energy('T')],
  ['cross section', 'fb fbarn femtobarn femtobarns', area('f')],
  ['cross section', 'pb pbarn picobarn picobarns', area('p')],
  ['cross section', 'nb nbarn nanobarn nanobarns', area('n')],
  ['cross section', 'μb µb ub mub μbarn microbarn microbarns', area('μ')],
  ['cross section', 'mb mbarn millibarn millibarns', area('m')],
  ['luminosity', '1/μb /ub', 1 / area('μ')],
  ['luminosity', '1/nb nb-1 invnb', 1 / area('n')],
  ['luminosity', '1/pb /pb pb^-1 pb⁻¹ pb^{-1} ipb', 1 / area('p')],
  ['luminosity', '1/fb', 1 / area('f')],
  ['luminosity', '1/ab', 1 / area('a')],
  ['angle', 'degrees degree deg °', 1],
  ['angle', 'rad radian radians', RADIAN],
  ['angle', 'mrad', SI.m * RADIAN],
  ['pure number', '% pct percent', 1 / 100],
  ['pure number', '1 - none', 1],
];

test.each(DEFINITIONS)('%s in %s', (dimension, spellings, size) => {
  for (const unit of spellings.split(' ').map(parseUnit)) {
    expect(unit.dimension).toBe(dimension);
    expect(convert(-3.7, unit) / size).toBeCloseTo(-3.7, 12);
  }
});

test('no unit is without a definition here', async () => {
  const known = /Known: (.*)\.$/.exec(await refusal(() => parseUnit('furlong')))[1].split(', ');
  expect(known).toEqual(DEFINITIONS.map(([, spellings]) => spellings.split(' ')[0]));
});

test('each column of a point is converted, and lands in its own field', async () => {
  const header = 'sqrts [TeV],spread [keV],acol_max [mrad],e_min [MeV],cos_min [%],cos_max,polarization [%]';
  const { point } = await first(`${header},value,error\n0.0912,55000,200,6000,-80,0.9,-75,1,1`);
  expect(point).toMatchObject({ sqrts: 91.2, spread: 0.055, eMin: 6, cosMin: -0.8, cosMax: 0.9, polarization: -0.75 });
  expect(point.acolMax).toBeCloseTo(0.2 * RADIAN, 12);
});

test('a unit in a line for the whole file counts, in its key or in its value', async () => {
  const lines = '# acol_max [rad]: 0.5\n# spread: 55 MeV\n# esys:scale [keV]: -1800\n# sys:bg: 20 pb';
  const { point, systematics, energySystematics } = await first(`${lines}\nsqrts,value [nb],error\n91,1,1`);
  expect([point.spread, energySystematics.scale, systematics.bg.size]).toEqual([0.055, -0.0018, 0.02]);
  expect(point.acolMax).toBeCloseTo(0.5 * RADIAN, 12);
});

test('the two sides of a source keep the sign of the upper one, or else oppose the lower', async () => {
  const header = 'sqrts,value,error,sys:a +,sys:a -,sys:b +,sys:b -,sys:c +,sys:c -';
  const { systematics } = await first(`${header}\n91,-200,1,-1,3,0,4,1%,-4`);
  expect(Object.values(systematics)).toEqual([-2, -2, 3].map((size) => ({ size, relative: false })));
});
