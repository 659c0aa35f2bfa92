import { counted } from '../../support/wording.js';
import { formatChi2, handyUnit, MISSING, roundTo, signed, significant, withError, withUnit } from '../numbers.js';
import type { CampaignJob, CampaignTable, CampaignValue } from '../saved/campaign-table.js';
import { type Cell, listSection, type Section, tableSection } from './section.js';

/** A quantity of a job, whether its model fits it or derives it. */
export function valueIn({ parameters, derived }: CampaignJob, name: string): CampaignValue | undefined {
  return [parameters, derived].find((values) => Object.hasOwn(values, name))?.[name];
}

/** The names that any job has under `part`, in order of first appearance. */
export function namesIn(
  jobs: readonly CampaignJob[],
  part: 'settings' | 'parameters' | 'derived' | 'details',
): string[] {
  return [...new Set(jobs.flatMap((job) => Object.keys(job[part])))];
}

const JOB_HEADER: readonly Cell[] = ['job', 'status', 'χ²/ndf'];

function jobCells({ label, status, chi2, ndf }: CampaignJob): Cell[] {
  return [label, status === 'done' ? status : status.toUpperCase(), chi2 === null ? '' : `${formatChi2(chi2)}/${ndf}`];
}

export function campaignVerdict({ name, jobs }: CampaignTable): Section {
  const counts = (['done', 'invalid', 'failed'] as const)
    .map((status) => ({ status, count: jobs.filter((job) => job.status === status).length }))
    .filter(({ status, count }) => count > 0 || status === 'done')
    .map(({ status, count }) => `${count} ${status}`);
  return {
    title: `Campaign ${name}: ${counted(jobs.length, 'job')}, ${counts.join(', ')}`,
    lines: jobs
      .filter(({ status }) => status !== 'done')
      .map((job) => `${job.label} (${job.status}): ${job.reason ?? ''}`),
  };
}

/** The base fit and the shifts from it, to a hundredth of its error or better. None without a valid base. */
export function shiftSections({ jobs: [base, ...others] }: CampaignTable): Section[] {
  if (base?.status !== 'done' || Object.keys(base.parameters).length === 0) return [];
  const columns = Object.entries(base.parameters).map(([quantity, estimate]) => {
    const { unit, factor } = handyUnit(estimate.unit, estimate.error ?? 1);
    const error = estimate.error === null ? null : factor * estimate.error;
    const shift = (job: CampaignJob): string => {
      const size = valueIn(job, quantity)?.shift ?? null;
      return size === null ? MISSING : signed(roundTo(factor * size, error && error / 10));
    };
    return { quantity, estimate, unit, error, shift };
  });
  const blank = JOB_HEADER.slice(1).map(() => '');
  return [
    ...tableSection(`Base fit, χ²/ndf = ${jobCells(base)[2]}`, {
      align: 'l',
      rows: columns.map(({ quantity, estimate: { value, error, unit } }) => [
        { quantity },
        withUnit(withError(value, error), unit),
      ]),
    }),
    ...(others.length === 0
      ? []
      : tableSection('Shifts from the base fit', {
          header: [...JOB_HEADER, ...columns.map(({ quantity, unit }) => ({ quantity, unit }))],
          align: 'llr',
          rows: [
            ...others.map((job) => [...jobCells(job), ...columns.map(({ shift }) => shift(job))]),
            ['(error of the base fit)', ...blank, ...columns.map(({ error }) => roundTo(error, error && error / 10))],
          ],
        })),
  ];
}

export function valueSections({ jobs }: CampaignTable): Section[] {
  const names = namesIn(jobs, 'parameters');
  const unitOf = (name: string): string => jobs.map((job) => valueIn(job, name)).find(Boolean)?.unit ?? '';
  const cell = (found: CampaignValue | undefined): string => {
    if (found?.assumes) return `${significant(found.value, 5)} (assumed)`;
    return found ? withError(found.value, found.error) : MISSING;
  };
  return tableSection('Values', {
    header: [...JOB_HEADER, ...names.map((quantity) => ({ quantity, unit: unitOf(quantity) }))],
    align: 'llr',
    rows: jobs.map((job) => [...jobCells(job), ...names.map((name) => cell(valueIn(job, name)))]),
  });
}

export function detailSections({ jobs }: CampaignTable): Section[] {
  const rows = jobs.flatMap(({ label, details }) =>
    Object.entries(details).map(([name, value], i) => [
      i === 0 ? label : '',
      name,
      value === null ? MISSING : significant(value, 6),
    ]),
  );
  return tableSection('Scans, limits and toys', { align: 'llr', rows });
}

/** Each warning once, with the jobs that gave it. */
export function campaignWarnings({ jobs }: CampaignTable): Section[] {
  const lines = [...new Set(jobs.flatMap(({ warnings }) => warnings))].map((warning) => {
    const labels = jobs.filter(({ warnings }) => warnings.includes(warning)).map(({ label }) => label);
    return `${labels.length === jobs.length ? 'every job' : labels.join('; ')}: ${warning}`;
  });
  return listSection('Warnings', lines);
}
