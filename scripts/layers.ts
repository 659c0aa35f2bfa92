import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import { importsOf } from './imports.js';

/** Files and folders of src/, from the top down. A file belongs to the first that matches. */
const LAYERS = [
  /^cli\//,
  /^app\//,
  /^(index|node|report)\.ts$/,
  /^campaign\//,
  /^node\//,
  /^report\//,
  /^fit\//,
  /^compat\//,
  /^data\//,
  /^prediction\//,
  /^models\//,
  /^points\//,
  /^physics\/qed\//,
  /^physics\/born\//,
  /^physics\/electroweak\//,
  /^physics\/qcd\//,
  /^physics\/[^/]+$/,
  /^minimize\//,
  /^math\//,
  /^support\//,
];

/** The files that need Node. All others run in a browser too. */
const NODE_ONLY = /^(cli\/|campaign\/|node\/|node\.ts$)/;

/** All that the page may import from outside its own folder. */
const FOR_THE_PAGE = /^(app\/.*|(index|report)\.ts|preact(\/hooks)?|yaml|fflate)$/;

function layerOf(file: string): number {
  return LAYERS.findIndex((layer) => layer.test(file));
}

function resolveImport(file: string, specifier: string, sources: ReadonlyMap<string, string>): string {
  if (!specifier.startsWith('.')) return specifier;
  const path = posix.join(posix.dirname(file), specifier).replace(/\.js$/, '.ts');
  return sources.has(`${path}x`) ? `${path}x` : path;
}

function findCycles(graph: ReadonlyMap<string, readonly string[]>): string[][] {
  const cycles: string[][] = [];
  const visited = new Set<string>();
  function visit(file: string, path: readonly string[]): void {
    if (path.includes(file)) cycles.push([...path.slice(path.indexOf(file)), file]);
    if (visited.has(file)) return;
    visited.add(file);
    for (const target of graph.get(file) ?? []) visit(target, [...path, file]);
  }
  for (const file of graph.keys()) visit(file, []);
  return cycles;
}

/** What breaks the layering, one line each. `sources` maps paths below src/ to their text. */
export function layerFaults(sources: ReadonlyMap<string, string>): string[] {
  const graph = new Map(
    [...sources].map(([file, text]) => [file, importsOf(text).map((name) => resolveImport(file, name, sources))]),
  );
  const faults = findCycles(graph).map((cycle) => `cycle: ${cycle.join(' → ')}`);
  for (const [file, targets] of graph) {
    if (layerOf(file) < 0) {
      faults.push(`${file} is in no layer: add its folder to scripts/layers.ts`);
      continue;
    }
    for (const target of targets) {
      const needsNode = isBuiltin(target) || NODE_ONLY.test(target);
      const isAbove = layerOf(target) >= 0 && layerOf(target) < layerOf(file);
      if (isAbove && graph.has(target)) faults.push(`${file} imports ${target}, from a layer above it`);
      else if (needsNode && !NODE_ONLY.test(file)) faults.push(`${file} must run in a browser, but imports ${target}`);
      else if (file.startsWith('app/') && !FOR_THE_PAGE.test(target))
        faults.push(`${file} imports ${target}, but the page may use only the public entries index.ts and report.ts`);
    }
  }
  return faults;
}
