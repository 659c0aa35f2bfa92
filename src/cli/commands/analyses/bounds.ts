import type { Command } from 'commander';
import { type BoundsOptions, bounds } from '../../../fit/analyses/bounds.js';
import { LEVELS_OPTION, option } from '../../options.js';
import { parseNames, parseText } from '../../parse.js';
import { withProgress } from '../../progress.js';
import { type AnalysisFlags, analysisCommand } from './common.js';

export function boundsCommand(): Command {
  return analysisCommand({
    name: 'bounds',
    description: 'intervals of several parameters, together or one at a time, and limits on new scales',
    options: [
      option('--params <A,B,...>', "the parameters to bound (default: the model's own that are free)", parseNames),
      option('--mode <name>', 'fit them together (the default), each alone, or both', parseText),
      LEVELS_OPTION,
    ],
    examples: [
      'ewpd4lhc-2024 --model smeft --option flavour=universal --theory nnlo --mode alone',
      'lep2-preliminary --model contact-interaction --option type=VV --option fermions=mu+tau',
    ],
    select: ({ params, mode, levels }: AnalysisFlags & BoundsOptions) => ({ params, mode, levels }),
    run: (problem, options) => withProgress('parameters', (progress) => bounds(problem, { ...options, progress })),
  });
}
