import { existsSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { decodeText } from '../../data/text.js';
import { readInput } from '../../node/load.js';
import { refuseExistingResult, writeFiles } from '../../node/write.js';
import { formatCampaign, renderCampaignFiles } from '../../report/campaign.js';
import { renderFiles } from '../../report/files.js';
import { formatResult } from '../../report/formats/text.js';
import { parseSaved } from '../../report/saved/save.js';
import { InputError } from '../../support/input-error.js';
import { defineCommand, type JsonFlag, type OutputFlags, option } from '../options.js';
import { parseText } from '../parse.js';
import { announce, print } from '../terminal.js';

/** A file under its usual name is drawn beside itself; any other, such as a campaign's job, gets its own folder. */
function defaultFolder(file: string, usualName: string): string {
  if (file === '-') throw new InputError('a result from standard input needs a folder to be drawn in. Give --out.');
  const { dir, base, name, ext } = parse(file);
  return base === usualName ? join(dir, '.') : join(dir, ext ? name : `${name}-report`);
}

async function run(path: string, flags: OutputFlags & JsonFlag): Promise<void> {
  const file = ['result.json', 'campaign.json'].map((name) => join(path, name)).find(existsSync) ?? path;
  const saved = await parseSaved(decodeText(await readInput(file), file).text, file);
  const usualName = saved.kind === 'campaign' ? 'campaign.json' : 'result.json';
  const folder = flags.out ?? defaultFolder(file, usualName);
  const isInPlace = resolve(folder, usualName) === resolve(file);
  if (!isInPlace && !flags.force) refuseExistingResult(folder);
  const files = await (saved.kind === 'campaign' ? renderCampaignFiles(saved) : renderFiles(saved));
  if (isInPlace) delete files[usualName];
  writeFiles(folder, files);
  print(saved, (result) => (result.kind === 'campaign' ? formatCampaign(result) : formatResult(result)), flags);
  announce('Report', join(folder, 'report.html'), flags);
}

export function reportCommand(): Command {
  return defineCommand({
    name: 'report',
    description: 'draw a saved result again, without fitting',
    options: [
      option('--out <folder>', 'where to write (default: beside the file)', parseText),
      new Option('--force', 'overwrite another result there'),
    ],
    examples: ['results/no-pairs/result.json'],
  })
    .argument('<file>', "a result.json or a campaign.json, its folder, or the file of a campaign's job")
    .action(run);
}
