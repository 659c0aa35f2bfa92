import type { Command } from 'commander';
import { type ReadingKeys, readingFor } from '../../data/reading-keys.js';
import { describeBadRow } from '../../data/rows/read-rows.js';
import { withUnknownObservables } from '../../data/unknown-observables.js';
import { loadExplanation } from '../../node/load.js';
import { formatExplanation } from '../../report/formats/explanation.js';
import { InputError } from '../../support/input-error.js';
import { describeLines } from '../../support/wording.js';
import {
  defineCommand,
  MODEL_OPTION,
  type ModelFlags,
  modelSettings,
  option,
  PLUGIN_OPTION,
  READING_OPTIONS,
} from '../options.js';
import { parseText } from '../parse.js';
import { print, warn } from '../terminal.js';

async function run(file: string, flags: ReadingKeys & ModelFlags): Promise<void> {
  if (flags.option && flags.model === undefined) throw new InputError('--option is for a model. Name it with --model.');
  const read = await loadExplanation(file, readingFor(flags));
  const explanation = withUnknownObservables(read, await modelSettings(flags));
  const { name, warnings = [], badRows, measurements } = explanation;
  print(explanation, formatExplanation, flags);
  warn(warnings);
  if (badRows.length === 0) return;
  const lines = new Set(badRows.map(({ line }) => line));
  // Skipping helps only with rows that the reader itself refuses, and only if others remain.
  const maySkip = badRows.length === read.badRows.length && measurements.some(({ line = 0 }) => !lines.has(line));
  const remedy = `Mend the file${maySkip ? ', or use --skip-bad-rows' : ''}.`;
  throw new InputError(`${describeLines([...lines])} would stop a fit. ${remedy}\n  ${describeBadRow(badRows[0])}`, {
    file: name,
  });
}

export function checkCommand(): Command {
  return defineCommand({
    name: 'check',
    description: 'show how a measurement file is understood',
    options: [
      ...READING_OPTIONS,
      option('--model <name>', 'the model that must know the observables (default: any)', parseText),
      MODEL_OPTION,
      PLUGIN_OPTION,
    ],
    examples: ['opal-afb-mu'],
  })
    .argument('<file>', 'a measurement file, the name of a bundled dataset, or - for standard input')
    .action(run);
}
