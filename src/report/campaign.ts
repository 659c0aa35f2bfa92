import { figureFiles, jsonFile } from './files.js';
import { type CsvCell, toCsv } from './formats/csv.js';
import { figuresHtml, htmlPage, sectionsHtml } from './formats/html.js';
import { formatSections } from './formats/terminal.js';
import type { CampaignJob, CampaignTable } from './saved/campaign-table.js';
import {
  campaignVerdict,
  campaignWarnings,
  detailSections,
  namesIn,
  shiftSections,
  valueIn,
  valueSections,
} from './sections/campaign.js';

/**
 * A campaign's table as the command prints it: the shifts from the base fit, or the values if that is not valid.
 *
 * @param table From `runCampaign`, `mergeCampaign` or `parseSaved`. Nothing is thrown for it, whatever became of its jobs.
 * @example
 * const MZ = { value: 91.1875, error: 0.0021, unit: 'GeV', shift: 0 };
 * const outcome = { status: 'done', chi2: 32.6, ndf: 27, parameters: { MZ }, derived: {}, details: {}, warnings: [] };
 * const jobs = [{ label: 'base', kind: 'fit', settings: {}, ...outcome }];
 * console.log(formatCampaign({ formatVersion: 1, kind: 'campaign', version: '0.2.0', name: 'mine', jobs }));
 */
export function formatCampaign(table: CampaignTable): string {
  const shifts = shiftSections(table);
  const comparison = shifts.length > 0 ? shifts : valueSections(table);
  return formatSections([campaignVerdict(table), ...comparison, ...detailSections(table)]);
}

function campaignCsv({ jobs }: CampaignTable): string {
  const [settings, details] = [namesIn(jobs, 'settings'), namesIn(jobs, 'details')];
  const quantities = [...new Set([...namesIn(jobs, 'parameters'), ...namesIn(jobs, 'derived')])];
  const pick = (values: Readonly<Record<string, CsvCell>>, names: readonly string[]): CsvCell[] =>
    names.map((name) => (Object.hasOwn(values, name) ? values[name] : null));
  const row = (job: CampaignJob): CsvCell[] => [
    ...[job.label, job.kind, job.status, ...pick(job.settings, settings), job.chi2, job.ndf],
    ...quantities.flatMap((name) => {
      const { value = null, error = null, shift = null } = valueIn(job, name) ?? {};
      return [value, error, shift];
    }),
    ...[...pick(job.details, details), job.reason ?? null],
  ];
  const header = [
    ...['label', 'kind', 'status', ...settings.map((name) => `setting.${name}`), 'chi2', 'ndf'],
    ...quantities.flatMap((name) => [name, `${name}.error`, `${name}.shift`]),
    ...[...details, 'reason'],
  ];
  return toCsv(header, jobs.map(row));
}

/** The table as JSON and CSV, the figure of the shifts, and the report, by file name. */
export async function renderCampaignFiles(table: CampaignTable): Promise<Record<string, string>> {
  const { shiftFigures } = await import('./figures/index.js');
  const figures = shiftFigures(table);
  const allDone = table.jobs.every(({ status }) => status === 'done');
  const page = htmlPage(campaignVerdict(table), allDone, [
    sectionsHtml(campaignWarnings(table)),
    figuresHtml(figures, true),
    sectionsHtml([...shiftSections(table), ...valueSections(table), ...detailSections(table)]),
  ]);
  return {
    'campaign.json': jsonFile(table),
    'campaign.csv': campaignCsv(table),
    'report.html': page,
    ...figureFiles(figures),
  };
}
