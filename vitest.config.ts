import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const files = readdirSync('test', { recursive: true, encoding: 'utf8' })
  .filter((name) => name.endsWith('.test.ts'))
  .map((name) => `test/${name.replaceAll('\\', '/')}`);
const mocking = files.filter((file) => readFileSync(file, 'utf8').includes('vi.mock('));

export default defineConfig({
  test: {
    maxWorkers: '100%',
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Files that mock nothing share their modules, and so the compiler's work. That saves a third of the time.
    projects: [
      {
        extends: true,
        test: { name: 'shared', include: files.filter((file) => !mocking.includes(file)), isolate: false },
      },
      { extends: true, test: { name: 'mocked', include: mocking } },
    ],
  },
});
