import { spawnSync } from 'node:child_process';
import { fsyncSync, readdirSync, renameSync, utimesSync } from 'node:fs';
import { hostname } from 'node:os';
import { expect, test, vi } from 'vitest';
import { checkWritable, refuseExistingResult, writeFiles } from '../../src/node/write.js';
import { sandbox } from '../support/command.js';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, fsyncSync: vi.fn(), renameSync: vi.fn(fs.renameSync) };
});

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

test('a rename that is refused for a moment is tried again', () => {
  const { folder, read } = sandbox({ a: 'old' });
  vi.mocked(renameSync).mockImplementationOnce(() => {
    throw Object.assign(new Error('busy'), { code: 'EPERM' });
  });
  writeFiles(folder, { a: 'new' });
  expect(read('a')).toBe('new');
});

test('drafts are removed once their writer is gone, and not before', () => {
  const draft = (writer) => `.a.json.${crypto.randomUUID()}${writer}.tmp`;
  const host = hostname().replace(/\W/g, '_');
  const gone = [draft(`.${spawnSync('true').pid}@${host}`), draft('')];
  const kept = [draft(`.${process.pid}@${host}`), draft('.1@another_node'), '.mine.tmp'];
  const { folder, path } = sandbox(Object.fromEntries([...gone, ...kept].map((name) => [name, ''])));
  for (const old of [gone[1], kept[2]]) utimesSync(path(old), 0, 0);
  checkWritable(folder);
  expect(readdirSync(folder).sort()).toEqual(kept.sort());
});
