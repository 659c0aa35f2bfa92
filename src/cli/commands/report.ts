import { existsSync } from 'node:fs';
import { basename, join, parse, resolve } from 'node:path';
import { type Command, Option } from 'commander';
import { decodeText } from '../../data/text.js';
import { readInput } from '../../node/load.js';
import { refuseExistingResult, writeFiles } from '../../node/write.js';
import { formatCampaign, renderCampaignFiles } from '../../report/campaign.js';
import { type FigureOptions, missingBorn, renderFiles } from '../../report/files.js';
import { formatSections } from '../../report/formats/terminal.js';
import { formatResult } from '../../report/formats/text.js';
import { compareResults, type LabelledResult } from '../../report/overlay/comparison.js';
import { renderOverlay } from '../../report/overlay/files.js';
import { comparisonSections } from '../../report/overlay/sections.js';
import type { CampaignTable } from '../../report/saved/campaign-table.js';
import { parseSaved } from '../../report/saved/save.js';
import type { SavedResult } from '../../report/saved/types.js';
import { InputError } from '../../support/input-error.js';
import { counted } from '../../support/wording.js';
import { defineCommand, type JsonFlag, type OutputFlags, option } from '../options.js';
import { collect, parseNames, parseText } from '../parse.js';
import { announce, print, warn } from '../terminal.js';

interface Flags extends OutputFlags, JsonFlag, FigureOptions {
  readonly label?: string[];
  readonly params?: string[];
}

interface Opened {
  readonly file: string;
  readonly saved: SavedResult | CampaignTable;
}

async function open(path: string): Promise<Opened> {
  const file = ['result.json', 'campaign.json'].map((name) => join(path, name)).find(existsSync) ?? path;
  return { file, saved: await parseSaved(decodeText(await readInput(file), file).text, file) };
}

function usualName({ saved }: Opened): string {
  return saved.kind === 'campaign' ? 'campaign.json' : 'result.json';
}

/** A file under its usual name is drawn beside itself; any other, such as a campaign's job, gets its own folder. */
function ownFolder(opened: Opened): string {
  if (opened.file === '-')
    throw new InputError('a result from standard input needs a folder to be drawn in. Give --out.');
  const { dir, base, name, ext } = parse(opened.file);
  return base === usualName(opened) ? join(dir, '.') : join(dir, ext ? name : `${name}-report`);
}

async function drawOne(opened: Opened, flags: Flags): Promise<string> {
  const { file, saved } = opened;
  const misplaced = (['label', 'params'] as const).find((name) => flags[name]);
  if (misplaced)
    throw new InputError(`--${misplaced} is for results that are drawn together. Give two or more, or drop it.`);
  if (saved.kind === 'campaign' && flags.showBorn) {
    throw new InputError("--show-born is for results, not for a campaign's table. Give the files of its jobs.", {
      file,
    });
  }
  const folder = flags.out ?? ownFolder(opened);
  const isInPlace = resolve(folder, usualName(opened)) === resolve(file);
  if (!isInPlace && !flags.force) refuseExistingResult(folder);
  const files = await (saved.kind === 'campaign' ? renderCampaignFiles(saved) : renderFiles(saved, flags));
  if (isInPlace) delete files[usualName(opened)];
  writeFiles(folder, files);
  print(saved, (result) => (result.kind === 'campaign' ? formatCampaign(result) : formatResult(result)), flags);
  return folder;
}

/** The user's labels; else the names of the folders or files, or their paths if names repeat. */
function labelled(all: readonly Opened[], labels?: readonly string[]): LabelledResult[] {
  if (labels && labels.length !== all.length) {
    throw new InputError(
      `${counted(labels.length, 'label')} cannot name ${all.length} results. Give --label once for each, in their order.`,
    );
  }
  const names = all.map((opened) => (opened.file === '-' ? 'standard input' : basename(resolve(ownFolder(opened)))));
  const chosen = labels ?? (new Set(names).size === names.length ? names : all.map(({ file }) => file));
  return all.map(({ file, saved }, i) => {
    if (saved.kind !== 'campaign') return { label: chosen[i], result: saved };
    throw new InputError("a campaign's table cannot be drawn with other results. Give the files of its jobs.", {
      file,
    });
  });
}

async function drawTogether(all: readonly Opened[], flags: Flags): Promise<string> {
  const entries = labelled(all, flags.label);
  const folder = flags.out ?? join(ownFolder(all[0]), '..', 'comparison');
  if (!flags.force) refuseExistingResult(folder);
  writeFiles(folder, await renderOverlay(entries, flags));
  print(compareResults(entries, flags), (comparison) => formatSections(comparisonSections(comparison)), flags);
  return folder;
}

async function run(paths: readonly string[], flags: Flags): Promise<void> {
  const all: Opened[] = [];
  for (const path of paths) all.push(await open(path));
  const folder = await (all.length === 1 ? drawOne(all[0], flags) : drawTogether(all, flags));
  warn(
    missingBorn(
      all.flatMap(({ saved }) => (saved.kind === 'campaign' ? [] : [saved])),
      flags,
    ),
  );
  announce('Report', join(folder, 'report.html'), flags);
}

export function reportCommand(): Command {
  return defineCommand({
    name: 'report',
    description: 'draw a saved result again, or several together, without fitting',
    options: [
      option(
        '--label <text>',
        "a result's name in legends and tables; give it once for each (default: their folders)",
        collect,
      ),
      option(
        '--params <names>',
        'the quantities to compare, also derived ones (default: the free parameters)',
        parseNames,
      ),
      new Option('--show-born', 'draw the curves without radiation too'),
      option(
        '--out <folder>',
        'where to write (default: beside the file; for several, comparison beside the first)',
        parseText,
      ),
      new Option('--force', 'overwrite another result there'),
    ],
    examples: [
      'results/no-pairs/result.json',
      'results/contour results/no-pairs --label with-pairs --label without --out results/both',
    ],
  })
    .argument('<files...>', "a result.json or a campaign.json, its folder, or the file of a campaign's job")
    .action(run);
}
