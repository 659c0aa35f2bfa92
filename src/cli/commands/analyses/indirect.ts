import type { Command } from 'commander';
import { indirect } from '../../../fit/analyses/indirect.js';
import { withProgress } from '../../progress.js';
import { analysisCommand } from './common.js';

export function indirectCommand(): Command {
  return analysisCommand({
    name: 'indirect',
    description: 'fit again without each input in turn, for its indirect determination and true pull',
    options: [],
    examples: ['fits/global-2025.yaml --out results/indirect'],
    select: () => ({}),
    run: (problem) => withProgress('inputs', (progress) => indirect(problem, { progress })),
  });
}
