import type { Command } from 'commander';
import { CATALOGUE } from '../../../data/covariance/catalogue.js';
import type { Input } from '../../../data/inputs.js';
import { assembleFit } from '../../../fit/problem/assemble.js';
import { bundledPath } from '../../../node/datasets.js';
import { readInput } from '../../../node/load.js';
import { unknownName } from '../../../support/names.js';
import { counted } from '../../../support/wording.js';
import { defineCommand, type JsonFlag } from '../../options.js';
import { print } from '../../terminal.js';

/** How the figures came here. None was compared with its article. */
type Provenance = 'transcribed' | 'from memory' | 'simulated';

interface Listing {
  readonly name: string;
  readonly contents: string;
  readonly rows: number;
  readonly provenance: Provenance;
  readonly source: string;
  readonly notes: readonly string[];
  readonly covariances: readonly { name: string; automatic: boolean; source: string; notes: readonly string[] }[];
}

const CAVEAT = `None of these was compared with its article: check the figures before you publish a result.
Those marked "from memory" were written down from memory, in whole or in part, and checked only by
reproducing published results. "zpole datasets NAME" gives a dataset's source and all its notes.`;

async function describe(name: string): Promise<Listing> {
  if (!Object.hasOwn(CATALOGUE, name)) throw unknownName('dataset', name, Object.keys(CATALOGUE));
  const { contents, brings = [], offers } = CATALOGUE[name];
  const open = async (file: string): Promise<Input> => ({
    name: file,
    bytes: await readInput(bundledPath(file)),
    bundled: true,
  });
  const problem = await assembleFit({ data: [{ file: name, covariance: offers ? [offers] : [] }] }, open);
  const [{ measurements, source = '', notes = [], covariances = [] }] = problem.data;
  const isRemembered = notes.some((note) => /from memory/i.test(note));
  return {
    name,
    contents,
    rows: measurements.length,
    provenance: source.startsWith('simulated') ? 'simulated' : isRemembered ? 'from memory' : 'transcribed',
    source,
    notes,
    covariances: covariances.map(({ name, source = '', notes = [] }) => {
      return { name, automatic: brings.includes(name), source, notes };
    }),
  };
}

function formatTable(datasets: readonly Listing[]): string {
  const width = Math.max(...datasets.map(({ name }) => name.length));
  const line = (name: string, rows: string, provenance: string, contents: string): string =>
    `${name.padEnd(width)}  ${rows.padStart(4)}  ${provenance.padEnd(11)}  ${contents}`;
  const lines = datasets.map(({ name, rows, provenance, contents }) => line(name, String(rows), provenance, contents));
  return [line('dataset', 'rows', 'figures', 'contents'), ...lines, '', CAVEAT].join('\n');
}

function formatListing({ name, contents, rows, provenance, source, notes, covariances }: Listing): string {
  const origin = (from: string, remarks: readonly string[]): string[] =>
    [`Source: ${from}`, ...remarks.map((note) => `Note: ${note}`)].map((line) => `  ${line}`);
  return [
    `${name}: ${contents} (${counted(rows, 'row')}, ${provenance})`,
    ...origin(source, notes),
    ...covariances.flatMap((matrix) => [
      matrix.automatic ? `  It brings ${matrix.name}.` : `  For its systematic errors, add --covariance ${matrix.name}`,
      ...origin(matrix.source, matrix.notes).map((line) => `  ${line}`),
    ]),
  ].join('\n');
}

async function run(names: string[], flags: JsonFlag): Promise<void> {
  const datasets = await Promise.all((names.length > 0 ? names : Object.keys(CATALOGUE)).map(describe));
  print(
    { datasets },
    () => (names.length > 0 ? datasets.map(formatListing).join('\n\n') : formatTable(datasets)),
    flags,
  );
}

export function datasetsCommand(): Command {
  return defineCommand({
    name: 'datasets',
    description: 'list the bundled datasets, with where their figures come from',
    options: [],
    examples: ['', 'lep-nine-experiments'],
  })
    .argument('[names...]', 'the datasets to describe in full (default: a line for each)')
    .action(run);
}
