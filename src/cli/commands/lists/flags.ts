import type { Command } from 'commander';
import { FLAGS } from '../../../physics/flags.js';
import { formatFlags } from '../../../report/formats/listings.js';
import { defineCommand, type JsonFlag } from '../../options.js';
import { print } from '../../terminal.js';

export function flagsCommand(): Command {
  return defineCommand({
    name: 'flags',
    description: 'list the flags of the theory, with their values',
    options: [],
    examples: [''],
  }).action((flags: JsonFlag) => print({ flags: FLAGS }, formatFlags, flags));
}
