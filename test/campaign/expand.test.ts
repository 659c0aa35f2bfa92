import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandJobs } from '../../src/campaign/expand.js';
import { checkShard, inShard } from '../../src/campaign/shards.js';

const labels = (campaign) => expandJobs({ base: {}, ...campaign }).map(({ description }) => description.label);

test('the base comes first, then every combination, then the list', () => {
  const matrix = { theory: ['modern'], flags: { ISPP: [0, 1] }, set: { mt: [170, 175] } };
  const jobs = [
    { scan: { param: 'MH' } },
    { name: 'closure', toys: {}, matrix: { data: [['a.csv'], ['a.csv', 'b.csv']] } },
  ];
  expect(labels({ matrix, jobs })).toEqual([
    'base',
    'theory=modern ISPP=0 mt=170',
    'theory=modern ISPP=0 mt=175',
    'theory=modern ISPP=1 mt=170',
    'theory=modern ISPP=1 mt=175',
    'scan MH',
    'closure data=a.csv',
    'closure data=a.csv,b.csv',
  ]);
});

test("a job's own changes merge with those of its matrix", () => {
  const matrix = { variants: [{ name: 'nine', model: 'lep9', free: ['MZ'] }], flags: { ISPP: [0] } };
  const [, job] = expandJobs({ base: {}, jobs: [{ flags: { FOT2: 2 }, matrix }] });
  expect(job.changes).toEqual({ model: 'lep9', free: ['MZ'], flags: { FOT2: 2, ISPP: 0 } });
  expect(job.description.label).toBe('FOT2=2 nine ISPP=0');
});

test('a matrix that is too large is refused before it is expanded', () => {
  const values = [...Array(1000).keys()];
  expect(() => labels({ matrix: { set: { a: values, b: values, c: values } } })).toThrow('1000000001 jobs');
});

test('the shards hold every job once', () => {
  const property = fc.property(fc.nat(50), fc.integer({ min: 1, max: 60 }), (length, count) => {
    const jobs = [...Array(length).keys()];
    const dealt = Array.from({ length: count }, (_, i) => inShard(jobs, { index: i + 1, count }));
    expect(dealt.flat().sort((a, b) => a - b)).toEqual(jobs);
  });
  fc.assert(property, { seed: 1 });
  expect(() => checkShard({ index: 0, count: 4 })).toThrow('counted from 1');
  expect(() => checkShard({ index: 5, count: 4 })).toThrow('no shard 5/4');
});
