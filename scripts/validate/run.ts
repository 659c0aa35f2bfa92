import { type Check, type Row, readTable } from './table.js';

interface Residual {
  readonly size: number;
  readonly row: Row;
}

/** One table's comparison. */
export interface Outcome {
  readonly check: Check;
  readonly compared: number;
  /** By kind of result, the largest first. */
  readonly residuals: ReadonlyMap<string, readonly Residual[]>;
  /** The number of rows left out, by reason. */
  readonly skipped: ReadonlyMap<string, number>;
  /** Every kind was compared, and every residual is within its tolerance. */
  readonly holds: boolean;
}

export async function runCheck(check: Check): Promise<Outcome> {
  const residuals = new Map(Object.keys(check.tolerances).map((kind) => [kind, [] as Residual[]]));
  const skipped = new Map<string, number>();
  let compared = 0;
  for (const row of readTable(check.table)) {
    const comparisons = await check.compare(row);
    if (typeof comparisons === 'string') {
      skipped.set(comparisons, (skipped.get(comparisons) ?? 0) + 1);
      continue;
    }
    compared++;
    for (const [kind, ours, theirs] of comparisons) {
      const size = Math.abs(ours - theirs) / (check.tolerances[kind].relative && theirs !== 0 ? Math.abs(theirs) : 1);
      residuals.get(kind)?.push({ size: Number.isNaN(size) ? Number.POSITIVE_INFINITY : size, row });
    }
  }
  for (const found of residuals.values()) found.sort((a, b) => b.size - a.size);
  const holds = [...residuals].every(([kind, found]) => found[0]?.size <= check.tolerances[kind].limit);
  return { check, compared, residuals, skipped, holds };
}

/** The residuals, the rows beyond their limits and the rows left out, as lines of text. */
export function describeOutcome({ check, compared, residuals, skipped }: Outcome): string {
  const lines = [`${check.table}: ${compared} rows`];
  for (const [kind, found] of residuals) {
    if (found.length === 0) {
      lines.push(`  ${kind.padEnd(22)} NOTHING WAS COMPARED`);
      continue;
    }
    const { limit, relative } = check.tolerances[kind];
    const beyond = found.filter(({ size }) => size > limit);
    const [median, worst] = [found[found.length >> 1], found[0]].map(({ size }) => size.toExponential(1).padEnd(7));
    const allowed = `limit ${limit.toExponential()}${relative ? ' relative' : ''}`;
    lines.push(`  ${kind.padEnd(22)} median ${median}  worst ${worst}  ${allowed}`);
    if (beyond.length > 0) lines.push(`    ${beyond.length} BEYOND THE LIMIT, the worst in these rows:`);
    for (const { size, row } of beyond.slice(0, 8)) {
      lines.push(`    ${size.toExponential(1)}  ${Object.values(row).slice(0, 11).join(',')}`);
    }
  }
  for (const [reason, count] of skipped) lines.push(`  skipped ${count}: ${reason}`);
  return lines.join('\n');
}
