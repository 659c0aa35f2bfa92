import { type Check, type Row, readTable } from './table.js';

interface Residual {
  readonly size: number;
  readonly row: Row;
}

/** Prints one table's residuals and skipped rows. True if every residual is within its tolerance. */
export function runCheck(directory: string, check: Check): boolean {
  const rows = readTable(directory, check.table);
  const residuals = new Map(Object.keys(check.tolerances).map((kind) => [kind, [] as Residual[]]));
  const skipped = new Map<string, number>();
  let compared = 0;
  for (const row of rows) {
    const outcome = check.compare(row);
    if (typeof outcome === 'string') {
      skipped.set(outcome, (skipped.get(outcome) ?? 0) + 1);
      continue;
    }
    compared++;
    for (const [kind, ours, theirs] of outcome) {
      const size = Math.abs(ours - theirs) / (check.tolerances[kind].relative && theirs !== 0 ? Math.abs(theirs) : 1);
      residuals.get(kind)?.push({ size: Number.isNaN(size) ? Number.POSITIVE_INFINITY : size, row });
    }
  }
  console.log(`${check.table}: ${compared} of ${rows.length} rows`);
  let holds = compared > 0;
  for (const [kind, found] of residuals) {
    if (found.length === 0) continue;
    found.sort((a, b) => b.size - a.size);
    const { limit, relative } = check.tolerances[kind];
    const beyond = found.filter(({ size }) => size > limit);
    const [median, worst] = [found[found.length >> 1], found[0]].map(({ size }) => size.toExponential(1).padEnd(7));
    const verdict = `limit ${limit.toExponential(0)}${relative ? ' relative' : ''}`;
    console.log(`  ${kind.padEnd(22)} median ${median}  worst ${worst}  ${verdict}`);
    if (beyond.length > 0) console.log(`    ${beyond.length} BEYOND THE LIMIT, the worst in these rows:`);
    for (const { size, row } of beyond.slice(0, 8)) {
      console.log(`    ${size.toExponential(1)}  ${Object.values(row).slice(0, 11).join(',')}`);
    }
    holds &&= beyond.length === 0;
  }
  for (const [reason, count] of skipped) console.log(`  skipped ${count}: ${reason}`);
  return holds;
}
