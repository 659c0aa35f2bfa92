import type { Command } from 'commander';
import { loadPlugins } from '../../../node/plugins.js';
import { formatModels } from '../../../report/formats/listings.js';
import { InputError } from '../../../support/input-error.js';
import { defineCommand, MODEL_OPTION, type ModelFlags, option, PLUGIN_OPTION } from '../../options.js';
import { parseText } from '../../parse.js';
import { print } from '../../terminal.js';

async function run(names: string[], flags: ModelFlags): Promise<void> {
  const chosen = flags.model === undefined ? names : [...names, flags.model];
  if (flags.option && chosen.length === 0) {
    throw new InputError('--option belongs to a model. Name it, as in: zpole models couplings --option mode=rho');
  }
  const { registry } = await loadPlugins(flags.plugin);
  const models = (chosen.length > 0 ? chosen : registry.names()).map((name) => registry.describe(name, flags.option));
  print({ models }, () => formatModels(models), flags);
}

export function modelsCommand(): Command {
  return defineCommand({
    name: 'models',
    description: 'list the models, with their options and parameters',
    options: [option('--model <name>', 'the same as naming it', parseText), MODEL_OPTION, PLUGIN_OPTION],
    examples: ['', 'couplings --option mode=rho'],
  })
    .argument('[names...]', 'the models to list (default: all)')
    .action(run);
}
