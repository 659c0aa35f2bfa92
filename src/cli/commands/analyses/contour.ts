import { type Command, Option } from 'commander';
import { type ContourOptions, contour } from '../../../fit/analyses/contour.js';
import { InputError } from '../../../support/input-error.js';
import { LEVELS_OPTION, option } from '../../options.js';
import { parseNames, parseWholeNumber } from '../../parse.js';
import { withProgress } from '../../progress.js';
import { type AnalysisFlags, analysisCommand } from './common.js';

type Flags = AnalysisFlags & Omit<ContourOptions, 'params'> & { params: string[] };

function select({ params, points, levels, standardModel }: Flags): ContourOptions {
  if (params.length !== 2) throw new InputError('--params takes two parameters, such as MZ,GammaZ.');
  return { params: [params[0], params[1]], points, levels, standardModel };
}

export function contourCommand(): Command {
  return analysisCommand({
    name: 'contour',
    description: 'the confidence regions of two quantities',
    options: [
      option('--params <A,B>', 'two parameters or derived quantities (required)', parseNames).makeOptionMandatory(),
      option('--points <n>', 'how many points on each contour (default: 48)', parseWholeNumber),
      LEVELS_OPTION,
      new Option('--standard-model', "also give the Standard Model's point"),
    ],
    examples: [
      'fits/opal-lep5.yaml --params R_l,AFB0_l --standard-model --out results/contour',
      'fits/global-2025.yaml --params mt,MW --levels 68,95,99',
    ],
    select,
    run: (problem, options) => withProgress('points', (progress) => contour(problem, { ...options, progress })),
  });
}
