// How the time and the memory for reading a measurement file grow with its rows.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parseMeasurements } from '../src/data/measurements.js';
import type { Dataset } from '../src/data/types.js';

const SIZES = [1000, 10_000];
const REPEATS = 3;
const OPTIONS = { with: { channel: 'hadrons' } };

type Row = readonly [sqrts: string, value: string, error: string];

function makeRows(count: number): Row[] {
  return Array.from({ length: count }, (_, i) => [
    (88 + (6 * i) / count).toFixed(4),
    (5 + (i % 251) / 10).toFixed(4),
    (0.05 + (i % 17) / 100).toFixed(4),
  ]);
}

const WRITERS: Readonly<Record<string, (rows: Row[]) => Uint8Array>> = {
  CSV: (rows) => Buffer.from(['sqrts,sigma,error,sys:lumi', ...rows.map((row) => `${row.join()},0.1%`)].join('\n')),
  'UTF-16, decimal commas, ±': (rows) => {
    const lines = rows.map(([sqrts, value, error]) => `${sqrts};"${value} ± ${error}"`.replaceAll('.', ','));
    return Buffer.from(['\ufeff√s (GeV);σ (pb)', ...lines].join('\r\n'), 'utf16le');
  },
  'HEPData YAML': (rows) => {
    const energies = rows.map(([sqrts]) => `  - {value: ${sqrts}}`);
    const values = rows.map(([, value, error]) => `  - {value: ${value}, errors: [{label: stat, symerror: ${error}}]}`);
    const variable = (name: string): string => `- header: {name: ${name}}\n  values:`;
    const lines = ['independent_variables:', variable('SQRT(S)'), ...energies];
    return Buffer.from([...lines, 'dependent_variables:', variable('SIG'), ...values].join('\n'));
  },
};

/** The best CPU time in ms, and the MB of heap that one result holds on to. */
async function measure(bytes: Uint8Array, collectGarbage: () => void): Promise<[number, number]> {
  const heap = (): number => {
    collectGarbage();
    return process.memoryUsage().heapUsed;
  };
  const results: Dataset[] = [];
  let best = Number.POSITIVE_INFINITY;
  for (let i = 0; i <= REPEATS; i++) {
    const start = process.cpuUsage();
    results.push(await parseMeasurements(bytes, OPTIONS));
    best = Math.min(best, process.cpuUsage(start).user / 1000);
  }
  const withResults = heap();
  // The newest stays, since the engine may still hold it.
  results.splice(0, REPEATS);
  return [best, (withResults - heap()) / REPEATS / 1e6];
}

export async function benchReading(): Promise<void> {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const print = (name: string, figures: string[]): void =>
    console.log(name.padEnd(28) + figures.map((figure) => figure.padStart(10)).join(''));
  print('Reading', ['rows', 'ms', 'µs a row', 'MB held']);
  for (const [name, write] of Object.entries(WRITERS)) {
    // Unmeasured, to let the engine compile this format's path.
    await parseMeasurements(write(makeRows(Math.max(...SIZES))), OPTIONS);
    for (const rows of SIZES) {
      const [time, memory] = await measure(write(makeRows(rows)), collectGarbage);
      print(name, [String(rows), time.toFixed(1), ((1000 * time) / rows).toFixed(1), memory.toFixed(2)]);
    }
  }
}
