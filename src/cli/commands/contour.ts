import type { Command } from 'commander';
import { type ContourOptions, contour } from '../../fit/analyses/contour.js';
import { InputError } from '../../support/input-error.js';
import { type AnalysisFlags, analysisCommand } from '../analysis.js';
import { option } from '../options.js';
import { parseNames, parseWholeNumber } from '../parse.js';
import { withProgress } from '../progress.js';

function select({ params, points }: AnalysisFlags & { params: string[]; points?: number }): ContourOptions {
  if (params.length !== 2) throw new InputError('--params takes two parameters, such as MZ,GammaZ.');
  return { params: [params[0], params[1]], points };
}

export function contourCommand(): Command {
  return analysisCommand({
    name: 'contour',
    description: 'the 68% and 95% contours of two parameters',
    options: [
      option('--params <A,B>', 'the two parameters (required)', parseNames).makeOptionMandatory(),
      option('--points <n>', 'how many points on each contour (default: 48)', parseWholeNumber),
    ],
    examples: ['fits/opal-lep5.yaml --params R_l,AFB0_l --out results/contour'],
    select,
    run: (problem, options) => withProgress('points', (progress) => contour(problem, { ...options, progress })),
  });
}
