import type { Command } from 'commander';
import { defineCommand, type JsonFlag } from '../../options.js';
import { print } from '../../terminal.js';

async function run(flags: JsonFlag): Promise<void> {
  const { formatZftest, zftest } = await import('../../../compat/zftest.js');
  print(zftest(), formatZftest, flags);
}

export function zftestCommand(): Command {
  return defineCommand({
    name: 'zftest',
    description: "print the table of ZFITTER's test program, through the Fortran-named calls",
    options: [],
    examples: [''],
  }).action(run);
}
