import { type Command, Option } from 'commander';
import { observables } from '../../prediction/predict.js';
import { formatObservables } from '../../report/formats/listings.js';
import { defineCommand, MODEL_OPTIONS, type ModelFlags, modelSettings } from '../options.js';
import { print, warn } from '../terminal.js';

async function run(flags: ModelFlags & { readonly band?: boolean }): Promise<void> {
  const answer = observables(await modelSettings(flags), { band: flags.band });
  print(answer, formatObservables, flags);
  warn(answer.warnings);
}

export function observablesCommand(): Command {
  return defineCommand({
    name: 'observables',
    description: 'the pseudo-observables: MW, widths, effective mixing angles, pole asymmetries',
    options: [...MODEL_OPTIONS, new Option('--band', "add the envelope over the theory's uncertainty options")],
    examples: ['--set MH=125 --band', '--theory modern --json'],
  }).action(run);
}
