// Runs each command of docs/gallery.md, and holds its table, its warnings and its figures.
import { expect, test } from 'vitest';
import { runCommand, sectionsOf } from '../../scripts/gallery-pages.js';
import { expectCurrentFigures, expectRounded, numbersIn, tableOf, workplace } from './page.js';

const { folder, saved } = workplace();
const result = (name) => saved(`${name}/result.json`);
/** Without the base fit. */
const jobs = (name) => saved(`${name}/campaign.json`).jobs.slice(1);
const base = (name) => saved(`${name}/campaign.json`).jobs[0];

const pair = ({ value, error }) => [value, error];
const estimates = (fit, names) => names.split(' ').map((name) => pair(fit.parameters[name] ?? fit.derived[name]));
const goodness = ({ chi2, ndf }) => [chi2, ndf];
const withGoodness = (fit) => [...Object.values(fit.parameters).map(pair), goodness(fit)];
const determination = (name, id) => result(name).determinations.find((row) => row.id === id);

/**
 * By heading. `ours` gives the numbers of zpole's cells, row by row. A value lies within `pull` published errors of the
 * published one, and its error within the fraction `errors`; a number without an error lies within the fraction `plain`.
 */
const ENTRIES = {
  'The LEP combination': { ours: () => withGoodness(result('lep-five')), pull: 0, errors: 0, plain: 0.002 },
  'Nine parameters': { ours: () => withGoodness(result('lep-nine')), pull: 0, errors: 0, plain: 0 },
  'The four experiments': { ours: () => jobs('four-experiments').flatMap((job) => estimates(job, 'AFB0_l')) },
  'Two, three or four neutrinos': {
    ours: () => jobs('neutrino-curves').toSpliced(1, 0, base('neutrino-curves')).map(goodness),
    warnings: [/two neutrinos: χ²/, /four neutrinos: χ²/],
  },
  'The number of neutrinos': { ours: () => jobs('neutrino-number').flatMap((job) => estimates(job, 'N_nu')) },
  'Lepton universality: ratios': { ours: () => estimates(jobs('universality-ratios')[3], 'R_l AFB0_l') },
  'Lepton universality: couplings': {
    ours: () =>
      ['e', 'mu', 'tau', 'e'].flatMap((l, i) => estimates(jobs('universality-couplings')[i], `gA_${l} gV_${l}`)),
  },
  // These two lack the data's correlations.
  'Tau polarisation': { ours: () => estimates(result('tau-polarisation'), 'A_e A_tau'), errors: 0.2 },
  'Asymmetries of b and c quarks': {
    ours: () => estimates(result('heavy-quarks'), 'pole_b pole_c'),
    pull: 0.6,
    errors: 0.2,
  },
  'From PETRA to LEP2': {
    ours: () =>
      ['low-energy', 'opal', 'lep2'].map((group) => {
        const datasets = result('petra-to-lep2').datasets.filter(({ name }) => name.startsWith(group));
        return ['chi2', 'rows'].map((key) => datasets.reduce((sum, dataset) => sum + dataset[key], 0));
      }),
  },
  'The blue band': {
    ours() {
      const { best, interval68, band } = result('blue-band');
      return [[best.value, interval68[1] - best.value, interval68[0] - best.value], [band.upperLimit95]];
    },
  },
  'The top quark and the W': {
    ours: () =>
      jobs('top-and-w')
        .toReversed()
        .flatMap((job) => estimates(job, 'mt MW')),
  },
  'Global fits': {
    ours: () => [base('global-fits'), ...jobs('global-fits')].flatMap((job) => estimates(job, 'mt MW alphaS')),
    warnings: [/HEPfit with CDF: .*probability/],
  },
  'Indirect determinations': {
    ours: () => [
      ...['MW', 'mt', 'MH', 'dalphaHad'].map((id) => pair(determination('gfitter', id).indirect)),
      goodness(result('gfitter').fit),
    ],
  },
  'The CDF mass of the W': {
    ours: () => [pair(determination('cdf', 'MW').indirect), [determination('cdf', 'MW').truePull]],
    warnings: [/χ²/],
  },
  'S and T': { ours: () => jobs('oblique').flatMap((job) => estimates(job, 'S T')), pull: 0.3 },
  SMEFT: {
    ours() {
      const { bounds, fit } = result('smeft');
      // The 68% interval ends at Δχ² = 0.989.
      const alone = ({ value, intervals }) => [value, (intervals[0].interval[1] - value) / Math.sqrt(0.989)];
      return bounds
        .filter(({ mode }) => mode === 'alone')
        .flatMap((bound) => [...estimates(fit, bound.parameter), alone(bound)]);
    },
    pull: 0.5,
  },
  'Contact interactions': {
    ours: () => jobs('contact-limits').flatMap(({ details }) => Object.values(details).map((limit) => [limit])),
    plain: 0.11,
    warnings: [/LR; RL: Lambda_minus = 2.1 TeV fits too/],
  },
  'A forecast for FCC-ee': {
    ours: () => estimates(result('fcc-ee').fit, 'MZ GammaZ').map(([, error]) => [1e6 * error]),
    // The published errors have one digit.
    plain: 0.5 / 4,
  },
};

function expectAgreement(cell, published, { pull = 0.25, errors = 0.07, plain = 0.03 }) {
  const [ours, theirs] = [cell, published].map((text) => numbersIn(text).map(({ value }) => value));
  const allowed = published.includes('±')
    ? [pull * theirs[1], errors * theirs[1]]
    : theirs.map((x) => plain * Math.abs(x));
  theirs.forEach((value, i) => {
    expect(Math.abs(ours[i] - value), `${cell} against ${published}`).toBeLessThanOrEqual(allowed[i]);
  });
}

const sections = sectionsOf('gallery').filter(({ commands }) => commands.length > 0);

test('every entry is held here, and has one command and a figure', () => {
  expect(sections.map(({ title }) => title)).toEqual(Object.keys(ENTRIES));
  expect(sections.filter(({ commands, figures }) => commands.length > 1 || figures.length === 0)).toEqual([]);
});

test.each(sections)('$title', (section) => {
  const { ours, warnings = [], ...tolerances } = ENTRIES[section.title];
  expect(runCommand(section.commands[0], folder).warnings).toEqual(
    warnings.map((pattern) => expect.stringMatching(pattern)),
  );

  const { header, rows } = tableOf(section);
  const cells = rows.flatMap((row) =>
    row.flatMap((cell, i) => (header[i].startsWith('zpole') ? [[cell, row[i + 1]]] : [])),
  );
  const values = ours();
  expect(cells).toHaveLength(values.length);
  cells.forEach(([cell, published = '—'], i) => {
    expectRounded(cell, values[i]);
    expectAgreement(cell, published, tolerances);
  });
  expectCurrentFigures(section, folder);
});
