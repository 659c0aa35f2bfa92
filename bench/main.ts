// npm run bench [-- warm | processes | reading | new-physics | bhabha | app]. docs/performance.md has the figures.
// It is bundled first, like the package: a TypeScript loader's wrappers would slow the hot loops down.
import { cpus } from 'node:os';
import { benchApp } from './app.js';
import { benchBhabha } from './bhabha.js';
import { benchNewPhysics } from './new-physics.js';
import { benchProcesses } from './processes.js';
import { benchReading } from './reading.js';
import { benchWarm } from './warm.js';

const PARTS: Record<string, () => unknown> = {
  warm: benchWarm,
  processes: benchProcesses,
  reading: benchReading,
  'new-physics': benchNewPhysics,
  bhabha: benchBhabha,
  app: benchApp,
};
const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!wanted.every((name) => Object.hasOwn(PARTS, name))) {
  console.error(`Usage: npm run bench -- [${Object.keys(PARTS).join(' | ')}]`);
  process.exit(2);
}
if (!process.env.ZPOLE_BENCH_ITEM)
  console.log(`Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of wanted) await PARTS[name]();
