import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseMeasurements, parsePoints } from '../../src/data/measurements.js';
import { fixture, refusal } from './helpers.js';

test('a file with every column of format version 1 opens', async () => {
  const flags = { INTF: 0 };
  const lumi = { size: 0.001, relative: true };
  expect(await parseMeasurements(readFileSync(fixture('native.csv')), { name: 'native' })).toStrictEqual({
    name: 'native',
    source: 'made up for the tests',
    notes: ['every column of format version 1'],
    measurements: [
      {
        id: 'peak',
        line: 7,
        point: { observable: 'sigma', channel: 'mu', sqrts: 91.2, spread: 0.05, sprimeMin: 0.01, flags },
        value: 1.48,
        error: 0.008,
        writtenIn: 'pb',
        systematics: { lumi, selection: { size: -0.003, relative: false } },
        energyError: 0.002,
        correlations: { peak: 1 },
        energySystematics: { scale: 0.0018 },
      },
      {
        id: 'wing',
        line: 8,
        point: {
          observable: 'afb',
          channel: 'tau',
          sqrts: 89.4,
          cosMin: -0.9,
          cosMax: 0.9,
          acolMax: 15,
          eMin: 6,
          flags,
        },
        value: -0.15,
        error: 0.015,
        systematics: { lumi, selection: { size: 0.001, relative: false } },
        energySystematics: { scale: 0.0017 },
        correlations: { peak: 0.25 },
      },
      {
        id: 'angle',
        line: 9,
        point: { observable: 'dsigma', channel: 'mu', sqrts: 91.2, cosTheta: 0.5, polarization: 0.7, flags },
        value: 0.6,
        error: 0.012,
        systematics: { lumi },
      },
      {
        id: 'top',
        line: 10,
        point: { observable: 'mt', flags },
        value: 173.2,
        error: 0.9,
        writtenIn: 'MeV',
        systematics: { lumi },
      },
    ],
  });
});

test('points need no values, and ignore those that are there', async () => {
  expect(await parsePoints('channel,sqrts,value,error\nmu,91,fail,0\n\nhad,92,,', { name: 'p' })).toEqual({
    points: [
      { observable: 'sigma', channel: 'mu', sqrts: 91 },
      { observable: 'sigma', channel: 'hadrons', sqrts: 92 },
    ],
    places: [2, 4].map((line) => ({ file: 'p', line })),
    warnings: [],
  });
});

test('one column is enough for points', async () => {
  expect((await parsePoints('observable\nMW\nGammaZ')).points).toEqual([
    { observable: 'MW' },
    { observable: 'GammaZ' },
  ]);
  expect(
    (await parsePoints('sqrts\n89,5\n91,25', { with: { channel: 'mu' } })).points.map(({ sqrts }) => sqrts),
  ).toEqual([89.5, 91.25]);
  expect((await parsePoints('89\n91', { columns: 'sqrts', with: { channel: 'mu' } })).points).toHaveLength(2);
});

test('a measurement needs to say what it is', async () => {
  expect(await refusal(parseMeasurements('sqrts,value,error\n91,1,1'))).toMatch(/no observable column.*--observable/);
  expect(await refusal(parseMeasurements('sqrts,sigma,error\n91,1,1'))).toMatch(/no channel column.*--channel/);
});
