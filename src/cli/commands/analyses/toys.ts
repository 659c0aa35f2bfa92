import type { Command } from 'commander';
import { toysOnWorkers } from '../../../campaign/threads/toy-workers.js';
import { option, WORKERS_OPTION } from '../../options.js';
import { parseWholeNumber } from '../../parse.js';
import { withProgress } from '../../progress.js';
import { type AnalysisFlags, analysisCommand } from './common.js';

export function toysCommand(): Command {
  return analysisCommand({
    name: 'toys',
    description: 'fit seeded pseudo-experiments, for bias, pull width and coverage',
    options: [
      option('--count <n>', 'how many pseudo-experiments (default: 1000)', parseWholeNumber),
      option('--seed <n>', 'the seed of the random numbers (default: 1)', parseWholeNumber),
      WORKERS_OPTION,
    ],
    examples: ['fits/opal-lep5.yaml --count 100 --seed 7'],
    select: ({ count, seed }: AnalysisFlags & { count?: number; seed?: number; jobs?: number }) => ({ count, seed }),
    run: (problem, options, { jobs, plugin }) =>
      withProgress('toys', (progress) =>
        toysOnWorkers(problem, { ...options, progress, workers: jobs, plugins: plugin }),
      ),
  });
}
