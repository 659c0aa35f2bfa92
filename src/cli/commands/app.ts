import { existsSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { packageFolder } from '../../node/datasets.js';
import { writeFiles } from '../../node/write.js';
import { plain } from '../../report/plain.js';
import { InputError } from '../../support/input-error.js';
import { defineCommand, type JsonFlag, type OutputFlags, option } from '../options.js';
import { parseText } from '../parse.js';
import { print } from '../terminal.js';

const USUAL_NAME = 'zpole.html';

function run({ out = '.', force, json }: OutputFlags & JsonFlag): void {
  const page = readFileSync(join(packageFolder() as string, 'dist', 'app.html'), 'utf8');
  const path = resolve(/\.html?$/i.test(out) ? out : join(out, USUAL_NAME));
  const isSame = (): boolean => statSync(path).isFile() && readFileSync(path, 'utf8') === page;
  if (!force && existsSync(path) && !isSame())
    throw new InputError(`${path} already exists. Use --force to overwrite, or another name for --out.`);
  writeFiles(dirname(path), { [basename(path)]: page });
  print({ path }, () => `Page: ${plain(path)}`, { json });
}

export function appCommand(): Command {
  return defineCommand({
    name: 'app',
    description: 'write the fitter as one page for a browser',
    options: [
      option('--out <path>', `an .html file, or a folder (default: ${USUAL_NAME}, here)`, parseText),
      new Option('--force', 'overwrite a file of that name'),
    ],
    examples: ['', '--out course/index.html'],
  }).action(run);
}
