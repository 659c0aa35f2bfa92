// Fails unless the imports of src/ point down the layers, form no cycle, and keep Node out of the browser's part.
import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import { layerFaults } from './layers.js';

const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((file) => /\.tsx?$/.test(file));
const faults = layerFaults(
  new Map(files.map((file) => [file.replaceAll(sep, '/'), readFileSync(join('src', file), 'utf8')])),
);
console.log(faults.length > 0 ? faults.join('\n') : `The imports of ${files.length} files point down, with no cycle.`);
process.exitCode = faults.length > 0 ? 1 : 0;
