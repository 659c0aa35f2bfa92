// What the page needs beside the library: the bundled datasets, the analyses of fits/, and the lists for its menus.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Catalogue, Example, ExampleJob } from '../../src/app/catalogue.js';
import { readCampaign } from '../../src/campaign/campaign-file.js';
import { expandJobs } from '../../src/campaign/expand.js';
import { BUNDLED_FILES, CATALOGUE } from '../../src/data/covariance/catalogue.js';
import { COLUMN_NAMES } from '../../src/data/vocabulary/headers.js';
import { mergeFitFiles } from '../../src/fit/fit-file.js';
import { readFitFile } from '../../src/node/load-fit.js';
import { THEORY_NAMES } from '../../src/physics/theory.js';
import { CHANNELS, ENERGY_OBSERVABLES } from '../../src/points/point.js';
import { WITHOUT_ISR } from '../../src/points/removed.js';
import { VERSION } from '../../src/support/version.js';

/** What to do with a fit file, where that is more than its fit. */
type Use = Partial<Pick<ExampleJob, 'fitFile' | 'analysis'>>;

const BLUE_BAND = {
  param: 'MH',
  from: 30,
  to: 300,
  points: 17,
  log: true,
  band: true,
  excluded: [null, 114.4],
} as const;

/** The files of fits/ that the page offers, with the words on their buttons. It opens on the first. */
const EXAMPLES: readonly (readonly [name: string, title: string, use?: Use])[] = [
  ['opal-lep5', 'OPAL line shape'],
  ['gallery/neutrino-curves', '2, 3 or 4 neutrinos'],
  ['gallery/neutrino-number', 'Counting neutrinos'],
  ['lep-combination', 'LEP’s five'],
  ['gallery/lep-nine', 'LEP’s nine'],
  ['gallery/four-experiments', 'Four experiments'],
  ['gallery/universality-ratios', 'Lepton universality'],
  ['gallery/universality-couplings', 'Lepton couplings'],
  ['gallery/tau-polarisation', 'τ polarisation'],
  ['gallery/heavy-quarks', 'b and c quarks'],
  ['gallery/petra-to-lep2', 'PETRA to LEP2'],
  ['higgs-2012', 'Blue band', { fitFile: { theory: 'modern' }, analysis: { kind: 'scan', options: BLUE_BAND } }],
  ['gallery/gfitter-2018', 'Gfitter 2018', { analysis: { kind: 'indirect' } }],
  ['gallery/hepfit-2022-cdf', 'CDF’s W mass', { analysis: { kind: 'indirect' } }],
  ['gallery/global-fits', 'Four global fits'],
  ['gallery/top-and-w', 'Top and W'],
  ['gallery/oblique', 'S and T'],
  ['gallery/smeft', 'SMEFT', { analysis: { kind: 'bounds', options: { mode: 'both' } } }],
  ['gallery/contact', 'Contact term', { analysis: { kind: 'bounds' } }],
  ['gallery/contact-limits', 'Contact limits'],
];

/** The comment at the head of a file, without what it says of commands. */
function aboutOf(text: string): string {
  const lines = /^(#.*\n)*/.exec(text)?.[0].split('\n') ?? [];
  return lines
    .flatMap((line) => /^# (\S.*)/.exec(line)?.[1] ?? [])
    .join(' ')
    .replace(/ `[^.]*\./g, '');
}

async function fitJob(path: string, { fitFile = {}, analysis = { kind: 'fit' } }: Use): Promise<ExampleJob> {
  return { label: '', fitFile: mergeFitFiles(await readFitFile(path), fitFile), analysis };
}

/** The jobs that a campaign draws together. */
async function campaignJobs(path: string): Promise<Pick<Example, 'jobs' | 'overlay'>> {
  const { campaign, folder } = await readCampaign(path);
  const base = typeof campaign.base === 'string' ? await readFitFile(join(folder, campaign.base)) : campaign.base;
  const { base: baseLabel, ...overlay } = typeof campaign.overlay === 'object' ? campaign.overlay : { base: undefined };
  const jobs = expandJobs(campaign).map(({ description, changes, analysis }, k) => ({
    label: (k === 0 && baseLabel) || description.label,
    fitFile: mergeFitFiles(base, changes),
    analysis,
  }));
  return { jobs: baseLabel ? jobs : jobs.slice(1), overlay };
}

async function exampleOf([name, title, use = {}]: (typeof EXAMPLES)[number]): Promise<Example> {
  const path = `fits/${name}.yaml`;
  const text = readFileSync(path, 'utf8');
  const jobs = /^base:/m.test(text) ? await campaignJobs(path) : { jobs: [await fitJob(path, use)] };
  return { path, title, about: aboutOf(text), ...jobs };
}

export async function pageCatalogue(): Promise<Catalogue> {
  const files = [...new Set(BUNDLED_FILES.values())];
  return {
    version: VERSION,
    examples: await Promise.all(EXAMPLES.map(exampleOf)),
    datasets: Object.fromEntries(Object.entries(CATALOGUE).map(([name, { contents }]) => [name, contents])),
    fileNames: Object.fromEntries(BUNDLED_FILES),
    texts: Object.fromEntries(files.map((file) => [file, readFileSync(join('datasets', file), 'utf8')])),
    theories: THEORY_NAMES,
    channels: CHANNELS,
    energyObservables: ENERGY_OBSERVABLES,
    columns: [...new Set(COLUMN_NAMES.filter((name) => !name.includes(':')))],
    without: { radiation: WITHOUT_ISR, photon: { DIAG: -1 } },
  };
}
