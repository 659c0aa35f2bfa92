// A campaign as Slurm scripts: an array of shards, and the merge that follows it.
import { join } from 'node:path';
import type { CampaignStatus } from '../../../campaign/run.js';
import { writeFiles } from '../../../node/write.js';
import { MODEL_OPTIONS } from '../../options.js';
import type { CampaignFlags } from './common.js';

export type SlurmFlags = CampaignFlags & { readonly jobs?: number; readonly timeLimit?: number };

/** Words for sh, each safe from its expansions. */
function words(...all: readonly string[]): string {
  return all.map((word) => (/^[\w./=+:,@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`)).join(' ');
}

/** The options that change the base fit, which the shards and the merge must all have. */
function modelArguments(flags: CampaignFlags): string[] {
  return MODEL_OPTIONS.flatMap((option) => {
    const given = flags[option.attributeName() as keyof CampaignFlags] ?? [];
    const isMap = typeof given === 'object' && !Array.isArray(given);
    const values = isMap ? Object.entries(given).map((entry) => entry.join('=')) : [given].flat();
    return values.map((value) => `${option.long}=${value}`);
  });
}

function script(comment: string, directives: readonly string[], command: string): string {
  const zpole = words(process.execPath, process.argv[1]);
  return `#!/bin/sh
# ${comment}
${directives.map((directive) => `#SBATCH --${directive}`).join('\n')}

cd ${words(process.cwd())} || exit
# Set ZPOLE to the command where the nodes have it elsewhere.
if [ -n "$ZPOLE" ]; then set -- $ZPOLE; else set -- ${zpole}; fi
exec "$@" ${command}
`;
}

/** Writes the scripts into the campaign's folder, and returns the path of the one that submits the others. */
export function writeSlurmScripts(file: string, shards: number, { folder }: CampaignStatus, flags: SlurmFlags): string {
  const { jobs = 1, timeLimit } = flags;
  const common = words(`--out=${folder}`, ...modelArguments(flags), '--', file);
  const limit = timeLimit ? ` --time-limit ${timeLimit}` : '';
  writeFiles(join(folder, 'slurm'), {
    'array.sbatch': script(
      `Task i runs shard i/${shards}. Submitting again does only what is missing.`,
      ['job-name=zpole', `array=1-${shards}`, `cpus-per-task=${jobs}`, `mem=${jobs}G`, 'output=shard-%a.log'],
      `campaign --shard "$SLURM_ARRAY_TASK_ID/${shards}" --jobs ${jobs}${limit} ${common}`,
    ),
    'merge.sbatch': script(
      'Makes the table, or names the shards that are missing.',
      ['job-name=zpole-merge', 'mem=1G', 'output=merge.log'],
      `merge ${common}`,
    ),
    'submit.sh': `#!/bin/sh
# Submits the array, and the merge after it. Arguments, such as --partition or --time, go to sbatch.
set -eu
cd "$(dirname "$0")"
array=$(sbatch --parsable "$@" array.sbatch)
# Not afterok: a shard with a failed job exits with 1, and that job belongs in the table.
sbatch --dependency="afterany:\${array%%;*}" "$@" merge.sbatch
`,
  });
  return words(join(folder, 'slurm', 'submit.sh'));
}
