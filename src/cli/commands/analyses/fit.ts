import { type Command, Option } from 'commander';
import { type FitOptions, fit } from '../../../fit/analyses/fit.js';
import { type AnalysisFlags, analysisCommand } from './common.js';

export function fitCommand(): Command {
  return analysisCommand({
    name: 'fit',
    description: 'fit a model to measurements',
    options: [new Option('--profile', 'also give asymmetric errors, from the profile of χ²')],
    examples: [
      'opal-sigma-hadrons',
      "opal-sigma-hadrons opal-sigma-mu --exclude '1990*' --sqrts-range 89,94",
      'opal-sigma-hadrons --model widths --free MZ,GammaZ,Gamma_e',
      'fits/opal-lep5.yaml --flag ISPP=0 --profile --out results/no-pairs',
    ],
    select: ({ profile }: AnalysisFlags & FitOptions) => ({ profile }),
    run: (problem, options) => fit(problem, options),
  });
}
