import { fsyncSync, readdirSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { refuseExistingResult, writeFiles } from '../../src/node/write.js';
import { sandbox } from '../support/command.js';

vi.mock('node:fs', async (original) => ({ ...(await original()), fsyncSync: vi.fn() }));

test.each([
  ['ENOSPC', 'the disk is full'],
  ['EACCES', 'permission is denied'],
])('%s at the second file replaces neither, and is explained', (code, message) => {
  const { folder, read } = sandbox({ a: 'old' });
  vi.mocked(fsyncSync)
    .mockImplementationOnce(() => {})
    .mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  expect(() => writeFiles(folder, { a: 'new', b: 'new' })).toThrow(message);
  expect([readdirSync(folder), read('a')]).toEqual([['a'], 'old']);
});

test("a user's own file is safe from a result's file of the same name", () => {
  const { folder, write } = sandbox({ 'data.csv': '' });
  refuseExistingResult(folder);
  write('scan.csv', '');
  expect(() => refuseExistingResult(folder)).toThrow('scan.csv already exists');
});
