// What `campaign` and `merge` have in common: their options, and how they print jobs and tables.
import { join } from 'node:path';
import type { CampaignRun, CampaignStatus, JobStatus } from '../../../campaign/run.js';
import type { CampaignOptions } from '../../../campaign/types.js';
import { formatCampaign } from '../../../report/campaign.js';
import { formatSections } from '../../../report/formats/terminal.js';
import { campaignWarnings } from '../../../report/sections/campaign.js';
import { counted } from '../../../support/wording.js';
import { fitOverrides, type JsonFlag, type ModelFlags, type OutputFlags } from '../../options.js';
import { announce, EXIT, print, tell, warn } from '../../terminal.js';

export type CampaignFlags = ModelFlags & OutputFlags;

export function campaignOptions(flags: CampaignFlags): CampaignOptions {
  return { out: flags.out, force: flags.force, plugins: flags.plugin, overrides: fitOverrides(flags) };
}

function reportFailures(jobs: readonly JobStatus[]): void {
  for (const { label, status, reason } of jobs) {
    if (status !== 'invalid' && status !== 'failed') continue;
    tell(`job "${label}" ${status === 'failed' ? 'failed' : 'is not valid'}: ${reason}`);
    process.exitCode = EXIT.invalid;
  }
}

function formatStatus({ name, folder, jobs }: CampaignStatus): string {
  const pending = jobs.filter(({ status }) => status === 'pending').length;
  const title = `Campaign ${name} in ${folder}: ${counted(jobs.length, 'job')}, ${pending} to run`;
  const rows = jobs.map(({ label, kind, status }) => [label, kind, status]);
  return formatSections([{ title, table: { header: ['job', 'kind', 'status'], align: 'l', rows } }]);
}

export function printJobs(status: CampaignStatus, flags: JsonFlag): void {
  print(status, formatStatus, flags);
}

export function reportShard(status: CampaignStatus, flags: JsonFlag): void {
  printJobs(status, flags);
  reportFailures(status.jobs);
}

export function reportTable({ table, folder, overlay }: CampaignRun, flags: JsonFlag): void {
  print(table, formatCampaign, flags);
  warn(campaignWarnings(table).flatMap(({ lines = [] }) => lines));
  reportFailures(table.jobs);
  announce('Report', join(folder, 'report.html'), flags);
  if (overlay) announce('Overlay', join(overlay, 'report.html'), flags);
}
