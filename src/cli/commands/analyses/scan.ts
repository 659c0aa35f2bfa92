import { type Command, Option } from 'commander';
import { type ScanOptions, scan } from '../../../fit/analyses/scan.js';
import { option } from '../../options.js';
import { parseInterval, parseNumber, parseNumbers, parseText, parseWholeNumber } from '../../parse.js';
import { withProgress } from '../../progress.js';
import { type AnalysisFlags, analysisCommand } from './common.js';

export function scanCommand(): Command {
  return analysisCommand({
    name: 'scan',
    description: 'profile χ² in one quantity, fitting the rest again at each point',
    options: [
      option('--param <name>', 'a parameter or a derived quantity (required)', parseText).makeOptionMandatory(),
      option('--from <value>', 'the first value (default: three errors below the best)', parseNumber),
      option('--to <value>', 'the last value (default: three errors above the best)', parseNumber),
      option('--points <n>', 'how many values (default: 25)', parseWholeNumber),
      new Option('--log', 'space them evenly in the logarithm'),
      option('--at <values>', 'the values themselves', parseNumbers).conflicts(['from', 'to', 'points']),
      new Option('--band', "add the band of the theory's uncertainties"),
      option('--excluded <low,high>', 'a range for the figure to shade; an empty end is open', parseInterval),
    ],
    examples: [
      'lep-lineshape lep-sld-heavy-flavour lep-tau-and-charge-asymmetry world-2012 \\\n' +
        '    --free MZ,mt,MH,alphaS,dalphaHad --param MH --from 20 --to 1000 --points 50 --log',
      'fits/opal-lep5.yaml --param MZ --at 91.18,91.19',
    ],
    select: ({ param, from, to, points, log, at, band, excluded }: AnalysisFlags & ScanOptions) => ({
      param,
      from,
      to,
      points,
      log,
      at,
      band,
      excluded,
    }),
    run: (problem, options) => withProgress('points', (progress) => scan(problem, { ...options, progress })),
  });
}
