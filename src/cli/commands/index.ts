import type { Command } from 'commander';

/** By name, in the order of `zpole --help`. Each is loaded only when it is needed. */
const COMMANDS: Readonly<Record<string, () => Promise<Command>>> = {
  fit: async () => (await import('./analyses/fit.js')).fitCommand(),
  scan: async () => (await import('./analyses/scan.js')).scanCommand(),
  contour: async () => (await import('./analyses/contour.js')).contourCommand(),
  toys: async () => (await import('./analyses/toys.js')).toysCommand(),
  indirect: async () => (await import('./analyses/indirect.js')).indirectCommand(),
  bounds: async () => (await import('./analyses/bounds.js')).boundsCommand(),
  forecast: async () => (await import('./analyses/forecast.js')).forecastCommand(),
  chi2: async () => (await import('./analyses/chi2.js')).chi2Command(),
  predict: async () => (await import('./predict.js')).predictCommand(),
  observables: async () => (await import('./observables.js')).observablesCommand(),
  check: async () => (await import('./check.js')).checkCommand(),
  report: async () => (await import('./report.js')).reportCommand(),
  app: async () => (await import('./app.js')).appCommand(),
  campaign: async () => (await import('./campaigns/campaign.js')).campaignCommand(),
  merge: async () => (await import('./campaigns/merge.js')).mergeCommand(),
  datasets: async () => (await import('./lists/datasets.js')).datasetsCommand(),
  models: async () => (await import('./lists/models.js')).modelsCommand(),
  flags: async () => (await import('./lists/flags.js')).flagsCommand(),
  zftest: async () => (await import('./lists/zftest.js')).zftestCommand(),
};

/** The command that `word` names. For any other word all of them, as help and suggestions need. */
export function commandsFor(word = ''): Promise<Command[]> {
  return Promise.all(
    (Object.hasOwn(COMMANDS, word) ? [COMMANDS[word]] : Object.values(COMMANDS)).map((load) => load()),
  );
}
