import { type Command, Option } from 'commander';
import { mergeCampaign } from '../../../campaign/merge.js';
import { defineCommand, MODEL_OPTIONS, option } from '../../options.js';
import { parseText } from '../../parse.js';
import { type CampaignFlags, campaignOptions, reportTable } from './common.js';

async function run(file: string, from: string[], flags: CampaignFlags): Promise<void> {
  reportTable(await mergeCampaign(file, { ...campaignOptions(flags), from }), flags);
}

export function mergeCommand(): Command {
  return defineCommand({
    name: 'merge',
    description: "make a campaign's table from its shards, checking that none is missing",
    options: [
      option('--out <folder>', "the campaign's folder (default: results/NAME)", parseText),
      new Option('--force', 'overwrite another result there'),
      ...MODEL_OPTIONS,
    ],
    examples: ['fits/qed-options.yaml'],
  })
    .argument('<file>', 'the campaign file; give the same options of the model as to the shards')
    .argument('[folders...]', 'the folders of the shards that wrote elsewhere')
    .action(run);
}
