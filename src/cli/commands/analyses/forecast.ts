import type { Command } from 'commander';
import { forecastWithProblem } from '../../../fit/analyses/forecast/forecast.js';
import type { Scenario } from '../../../fit/analyses/forecast/scenario.js';
import { mergeFitFiles } from '../../../fit/fit-file.js';
import { loadForecast } from '../../../node/load-forecast.js';
import { loadPlugins } from '../../../node/plugins.js';
import { defineCommand, FIT_OPTIONS, fitOverrides, MODEL_OPTIONS, OUTPUT_OPTIONS, option } from '../../options.js';
import { assignments, parseNumber, parseNumbers, parseText } from '../../parse.js';
import { type AnalysisFlags, checkDestination, deliver } from './common.js';

const CUTS_OPTION = option(
  '--cuts <name=value>',
  'a cut on all channels, such as cosMax=0.95 (repeatable)',
  assignments(parseNumber),
);

/** Each is the key of a forecast file, and is checked as that is. */
const SCAN_OPTIONS = [
  option('--sqrts <list>', 'the energies in GeV: a list, or a range FROM:TO:COUNT', parseNumbers),
  option('--luminosity <list>', 'one for each energy or one for all, such as 25,100,25/ab', parseText),
  option('--spread <list>', 'RMS spread of the energy, such as 85MeV', parseText),
  option('--measure <list>', 'at each energy (default: sigma:hadrons,sigma:mu,afb:mu)', parseText),
  CUTS_OPTION,
  option('--efficiency <fraction>', 'the share of the events inside the cuts that is selected', parseText),
  option('--energy-error <energy>', 'common to all energies, such as 100keV', parseText),
  option('--energy-point-error <energy>', 'from one energy to the next', parseText),
  option('--spread-error <energy>', 'of the spread, common to all energies', parseText),
  option('--luminosity-error <fraction>', 'common to all energies, such as 0.01%', parseText),
  option('--luminosity-point-error <fraction>', 'from one energy to the next', parseText),
];

/** Those options of a fit that need no data. */
const OF_A_FIT = ['--free', '--limits', '--constraints', '--derive', '--minimizer', '--no-theory-errors'];

async function run(file: string | undefined, flags: AnalysisFlags & Record<string, unknown>): Promise<void> {
  const plugins = await loadPlugins(flags.plugin);
  const ofScan = Object.fromEntries(SCAN_OPTIONS.map((each) => [each.attributeName(), flags[each.attributeName()]]));
  const written = file === undefined ? {} : await loadForecast(file);
  const given = mergeFitFiles(written, { ...fitOverrides(flags), ...ofScan });
  const scenario = { ...given, registry: plugins.registry } as Scenario;
  checkDestination(flags);
  const { result, problem } = await forecastWithProblem(scenario);
  await deliver(result, problem, { options: given, plugins: plugins.files }, flags);
}

export function forecastCommand(): Command {
  return defineCommand({
    name: 'forecast',
    description: 'the errors that a planned scan would give',
    options: [
      ...SCAN_OPTIONS,
      ...FIT_OPTIONS.filter((each) => OF_A_FIT.includes(each.long ?? '') || MODEL_OPTIONS.includes(each)),
      ...OUTPUT_OPTIONS,
    ],
    examples: [
      'fcc-ee-2019',
      'fcc-ee-2025 --energy-point-error 20keV --out results/fcc',
      '--sqrts 89.4,91.2,93 --luminosity 20,80,20/pb --luminosity-error 0.1%',
    ],
  })
    .argument('[file]', 'a forecast file, or fcc-ee-2019, fcc-ee-2019-systematics, fcc-ee-2025 or fcc-ee-alpha')
    .action(run);
}
