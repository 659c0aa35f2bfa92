import { expect, test } from 'vitest';
import { layerFaults } from '../../scripts/layers.js';

const faults = (sources) => layerFaults(new Map(Object.entries(sources)));

test('imports that point down pass', () => {
  const sources = {
    'cli/a.ts': "import 'node:fs';\nimport { b } from '../fit/b.js';",
    'fit/b.ts': "import * as z from 'zod';",
  };
  expect(faults(sources)).toEqual([]);
});

test.each([
  [{ 'math/a.ts': "import type {\n  B,\n} from '../fit/b.js';", 'fit/b.ts': '' }, 'from a layer above'],
  [{ 'physics/a.ts': "export * from './qed/b.js';", 'physics/qed/b.ts': '' }, 'from a layer above'],
  [{ 'fit/a.ts': "await import('./b.js');", 'fit/b.ts': "import './a.js';" }, 'cycle: fit/a.ts → fit/b.ts → fit/a.ts'],
  [{ 'report/a.ts': "import { join } from 'path';" }, 'must run in a browser'],
  [{ 'index.ts': "export { a } from './node/load.js';", 'node/load.ts': '' }, 'must run in a browser'],
  [{ 'misc/a.ts': '' }, 'in no layer'],
])('%j is a fault', (sources, message) => {
  expect(faults(sources)).toEqual([expect.stringContaining(message)]);
});
