import type { Command } from 'commander';
import { loadExplanation } from '../../node/load.js';
import { formatExplanation } from '../../report/formats/explanation.js';
import { InputError } from '../../support/input-error.js';
import { describeLines } from '../../support/wording.js';
import { defineCommand, type JsonFlag, READING_OPTIONS, type ReadingFlags } from '../options.js';
import { print, warn } from '../terminal.js';

async function run(file: string, flags: ReadingFlags & JsonFlag): Promise<void> {
  const { channel, observable, columns, skipBadRows } = flags;
  const explanation = await loadExplanation(file, {
    with: { channel, observable, ...flags.with },
    columns,
    skipBadRows,
  });
  print(explanation, formatExplanation, flags);
  warn(explanation.warnings ?? []);
  if (explanation.badRows.length === 0) return;
  const rows = describeLines(explanation.badRows.map(({ line }) => line));
  throw new InputError(`${rows} would stop a fit. Mend the file, or use --skip-bad-rows.`, { file: explanation.name });
}

export function checkCommand(): Command {
  return defineCommand({
    name: 'check',
    description: 'show how a measurement file is understood',
    options: READING_OPTIONS,
    examples: ['opal-afb-mu'],
  })
    .argument('<file>', 'a measurement file, the name of a bundled dataset, or - for standard input')
    .action(run);
}
