import { describe, expect, test } from 'vitest';
import { separateSources } from '../../../src/data/cross-checks.js';
import { first, hepdata, read, refusal, warnings } from '../helpers.js';

const bare = { with: {} };
const withErrors = (...errors) => hepdata({ errors });
const sizes = ({ systematics = {} }) =>
  Object.fromEntries(Object.entries(systematics).map(([name, { size }]) => [name, size]));
const channels = async (text, options = bare) =>
  (await read(text, options)).measurements.map(({ point }) => point.channel);

describe('labels of errors', () => {
  test.each(['energy uncertainty', 'dE', 'E', 'spread', 'final state radiation', 'correlated stat'])(
    '"%s" is a source of the value',
    async (label) => {
      const row = await first(withErrors(['stat', 3], [label, 0.5]));
      expect([row.error, sizes(row), row.energyError]).toEqual([3, { [label]: 0.5 }, undefined]);
    },
  );

  test.each(['MC stat', 'sys,MC statistics', 'point-to-point', 'sys,bin-to-bin', 'uncor', 'sys_uncorrelated'])(
    '"%s" is uncorrelated',
    async (label) => {
      const row = await first(withErrors(['stat', 3], [label, 4]));
      expect([row.error, row.systematics]).toEqual([5, undefined]);
    },
  );

  test('a correlation is said to be assumed, unless the label leaves no doubt', async () => {
    expect(await warnings(withErrors(['stat', 3], ['sys,trigger', 1]))).toMatch(
      /"trigger" is taken as fully correlated/,
    );
    expect(await warnings(withErrors(['stat', 3], ['sys,luminosity', 1]))).toBe('');
  });

  test.each([
    [
      [
        ['stat', 3],
        ['sys,a', 4],
        ['total', 5],
      ],
      3,
      { a: 4 },
    ],
    [
      [
        ['stat+syst', 5.1],
        ['stat', 3],
        ['sys,a', 4],
      ],
      3,
      { a: 4 },
    ],
    [
      [
        ['stat', 1],
        ['sys,a', 3],
        ['sys,b', 4],
        ['sys,total', 5],
      ],
      1,
      { a: 3, b: 4 },
    ],
    [
      [
        ['stat', 4],
        ['sys,uncor', 3],
        ['sys,b', 4],
        ['total systematic', 5],
      ],
      5,
      { b: 4 },
    ],
    [
      [
        ['stat', 12],
        ['sys,a', 3],
        ['sys,b', 4],
        ['sys,total', 5],
        ['total', 13],
      ],
      12,
      { a: 3, b: 4 },
    ],
    [
      [
        ['stat', 0.1],
        ['sys,a', 0.1],
        ['total', 0.2],
      ],
      0.1,
      { a: 0.1 },
    ],
    [
      [
        ['total', 5],
        ['sys,a', 4],
      ],
      3,
      { a: 4 },
    ],
    [[['total', 5]], 5, {}],
    [
      [
        ['stat', 3],
        ['sys,total', 4],
      ],
      3,
      { total: 4 },
    ],
  ])('%j counts nothing twice', async (errors, error, sources) => {
    const row = await first(withErrors(...errors));
    expect([row.error, sizes(row)]).toEqual([error, sources]);
  });

  test('a total that is not the sum of the others is refused', async () => {
    expect(await refusal(read(withErrors(['stat', 3], ['total', 5])))).toMatch(/"total" is 5, but .* add up to 3/);
  });

  test('rows may label their statistical errors differently', async () => {
    const text = withErrors(['stat', 3]).replace('"stat"', 'null');
    expect((await read(text)).measurements.map(({ error }) => error)).toEqual([3, 3]);
  });

  test('repeated labels give the same sources from CSV as from YAML', async () => {
    const header = 'SQRT(S),SIG,stat +,stat -,sys +,sys -,sys_1 +,sys_1 -,sys_2 +,sys_2 -';
    const csv = await read(`#: name: T\n${header}\n89,30,3,-3,7,-7,0,0,0,0\n91,30,3,-3,0,0,1,-1,2,-2`);
    expect(csv.measurements.map(sizes)).toEqual([
      { 'd.csv sys': 7, 'd.csv sys2': 0 },
      sizes(await first(withErrors(['stat', 3], ['sys', 1], ['sys', 2]))),
    ]);
  });
});

describe('sources of several files', () => {
  const table = (record) =>
    `#: table_doi: 10.17182/hepdata.${record}\nSQRT(S),SIG,stat +,stat -,norm +,norm -\n91,30,1,-1,2,-2\n`;
  const namesIn = (data) =>
    data.flatMap(({ measurements }) => measurements.flatMap((row) => Object.keys(row.systematics)));

  test('are shared within a record, and not between records', async () => {
    const data = separateSources(await Promise.all(['1.v1/t1', '2.v1/t1', '1.v1/t2'].map((doi) => read(table(doi)))));
    expect(namesIn(data)).toEqual(['norm', 'norm (2)', 'norm']);
    expect(data.map(({ warnings }) => warnings?.length)).toEqual([undefined, 1, undefined]);
    expect(separateSources(data)).toEqual(data);
    expect(namesIn([await read(table('1.v1/t1') + table('2.v1/t1'))])).toEqual(['norm', 'norm of hepdata.2']);
  });

  test('are shared between records on request', async () => {
    const options = { with: { channel: 'mu', record: 'same' } };
    const files = [table('1.v1/t1') + table('2.v1/t1'), table('3.v1/t1')];
    expect(namesIn(separateSources(await Promise.all(files.map((text) => read(text, options)))))).toEqual([
      'norm',
      'norm',
      'norm',
    ]);
  });

  test('without a name do not depend on the path, and are never shared', async () => {
    const paths = ['a/d.csv', '/data/b/d.csv', 'C:\\data\\d.csv'];
    const data = await Promise.all(paths.map((name) => read('E,sigma,err,sys\n91,30,1,2', { name })));
    expect(namesIn(data)).toEqual(['d.csv sys', 'd.csv sys', 'd.csv sys']);
    expect(namesIn(separateSources(data))).toEqual(['d.csv sys', 'd.csv sys (2)', 'd.csv sys (3)']);
  });
});

describe('qualifiers', () => {
  test.each([
    ['SQRT(SPRIME/S)', '> 0.85', { sprimeMin: 0.7225 }],
    ["$\\sqrt{s'/s}$", '$\\geq 0.9$', { sprimeMin: 0.81 }],
    ['SPRIME/S', '0.01 TO 1', { sprimeMin: 0.01 }],
    ['ABS(COS(THETA))', '< 0.95', { cosMin: -0.95, cosMax: 0.95 }],
    ['$|\\cos\\theta|$', '0-0.7', { cosMin: -0.7, cosMax: 0.7 }],
    ['COS(THETA)', '[-0.9, 0.7]', { cosMin: -0.9, cosMax: 0.7 }],
    ['COS(THETA)', '-0.9 TO -0.1', { cosMin: -0.9, cosMax: -0.1 }],
    ['SQRT(SPRIME/S)', '< 0.85', {}],
    ['SQRT(SPRIME) [GEV]', '> 75', {}],
    ['ABS(COS(THETA))', '0.2 TO 0.9', {}],
  ])('%s: %s gives %j, and is named', async (name, value, cuts) => {
    const { measurements, warnings } = await read(hepdata({ qualifiers: { [name]: value } }));
    expect(measurements[0].point).toEqual({ observable: 'sigma', channel: 'hadrons', sqrts: 89, ...cuts });
    expect(warnings).toEqual([expect.stringContaining(Object.keys(cuts).length > 0 ? 'is applied' : 'is not used')]);
  });

  test("give way to the user's cut", async () => {
    const text = hepdata({ qualifiers: { 'SPRIME/S': '> 0.5' } });
    expect((await first(text, { with: { sprime_min: 0.25 } })).point.sprimeMin).toBe(0.25);
  });

  test.each([',', ';', '\t'])('are found between %j, with a comma inside', async (mark) => {
    const block = (pair) =>
      `#: RE|||E+ E- --> ${pair}\n#: COS(THETA)|[-0.9, 0.8]\nSQRT(S)|SIG|stat +|stat -\n91|30|1|-1\n`;
    const { measurements } = await read(`#: name: T\n${block('HADRONS')}\n${block('MU+ MU-')}`.replaceAll('|', mark));
    expect(measurements.map(({ point }) => `${point.channel} ${point.cosMax}`)).toEqual(['hadrons 0.8', 'mu 0.8']);
  });

  test('of joined downloads stay with their own table', async () => {
    const table = (name, pair) =>
      `#: name: ${name}\n#: description: Data of\n1990, 1991, 1992\n#: and later.\n#: keyword reactions: e+ e- to ${pair}\n` +
      '#: keyword cmenergies: 91.2\nSQRT(S),SIG,stat +,stat -\n91,30,1,-1\n\n';
    const text = table('Table 1', 'hadrons') + table('Table 10', 'mu+ mu-');
    expect(await channels(text)).toEqual(['hadrons', 'mu']);
    expect(await channels(text, { with: {}, table: 'table 10' })).toEqual(['mu']);
    expect(await read(text, bare)).toMatchObject({
      notes: ['Table 1', 'Data of 1990, 1991, 1992 and later.', 'Table 10'],
    });
    expect(await warnings(text, bare)).toBe('');
  });

  test.each([',,,,', ','])('of a packed CSV go with their columns, after %j', async (gap) => {
    const text = `#: RE,E+ E- --> HADRONS${gap.slice(1) || ','}E+ E- --> MU+ MU-\nSQRT(S),SIG [NB],stat +,stat -,SIG [PB],stat +,stat -\n91,30,1,-1,1500,20,-20`;
    const { measurements } = await read(text, bare);
    expect(measurements.map(({ point, value, error }) => [point.channel, value, error])).toEqual([
      ['hadrons', 30, 1],
      ['mu', 1.5, 0.02],
    ]);
  });
});

describe('quantities', () => {
  const reaction = (RE) => ({ qualifiers: { RE } });

  test.each([
    [{ name: 'SIG(total) [NB]' }, 'sigma hadrons'],
    [{ name: '$\\sigma(e^+e^-\\to\\mu^+\\mu^-)$', ...reaction('E+ E- --> MU+ MU-') }, 'sigma mu'],
    [reaction('E+ E- --> Z0 < TAU+ TAU- >'), 'sigma tau'],
    [{ name: 'POL [PCT]', ...reaction('E+ E- --> TAU+ TAU-') }, 'ptau tau'],
    [{ name: 'R' }, 'R hadrons'],
  ])('%j is %s', async (quantity, kind) => {
    const { point } = await first(hepdata(quantity), bare);
    expect(`${point.observable} ${point.channel}`).toBe(kind);
  });

  test('of other beams or final states are never taken for the given channel in silence', async () => {
    expect(await refusal(read(hepdata(reaction('GAMMA GAMMA --> HADRONS'))))).toMatch(
      /"GAMMA GAMMA --> HADRONS" are not e\+ e-/,
    );
    expect(await refusal(read('# process: p p -> mu mu\nE,sigma,err\n91,1,1'))).toMatch(/line 1: the beams/);
    expect(await refusal(read(hepdata(reaction('E+ E- --> E+ E-'))))).toMatch(/bhabha/);
    expect(await refusal(read(hepdata(reaction('E+ E- --> W+ W-')), bare))).toMatch(/no fermion pair/);
    expect(await warnings(hepdata(reaction('E+ E- --> JETS')))).toMatch(/so it is taken as hadrons/);
  });

  test('that are no use are left out beside one that is', async () => {
    const text = hepdata(
      { errors: [] },
      reaction('P P --> HADRONS'),
      reaction('E+ E- --> W+ W-'),
      reaction('E+ E- --> MU+ MU-'),
    );
    expect(await channels(text, { with: { channel: 'tau' } })).toEqual(['mu', 'mu']);
    expect(await warnings(text)).toMatch(/the beams[\s\S]*no fermion pair[\s\S]*like a prediction/);
  });

  test('are chosen by number or by a part of their name, and listed otherwise', async () => {
    const text = hepdata({}, reaction('E+ E- --> MU+ MU-'));
    for (const quantity of ['2', 'mu+ mu-']) expect(await channels(text, { quantity })).toEqual(['mu', 'mu']);
    expect(await refusal(read(text, { quantity: 'SIG' }))).toMatch(/more than one[\s\S]*1 .*HADRONS[\s\S]*2 .*MU\+/);
  });

  test('take their energy from another, if it is a dependent variable', async () => {
    const table = JSON.parse(
      hepdata(
        {
          name: 'SQRT(S) [MEV]',
          errors: [
            ['error', 2],
            ['sys,scale', 5],
          ],
        },
        {},
      ),
    );
    for (const entry of table.dependent_variables[0].values) entry.value = 91_200;
    expect(await first(JSON.stringify(table))).toMatchObject({
      point: { sqrts: 91.2 },
      error: 3,
      energyError: 0.002,
      energySystematics: { scale: 0.005 },
    });
  });

  test('may lack a measurement, or have their energy off the centre of its bin', async () => {
    const text =
      '#: name: T\nSQRT(S),SQRT(S) LOW,SQRT(S) HIGH,SIG,stat +,stat -\n91,90,92,---,0,0\n205.3,204,208,30,1,-1';
    const { measurements, warnings } = await read(text);
    expect(measurements.map(({ point }) => point)).toEqual([{ observable: 'sigma', channel: 'hadrons', sqrts: 205.3 }]);
    expect(warnings.join()).toMatch(/no measurement.*mean of the data/);
  });
});

test("HEPData's JSON has headers and qualifiers that span their columns", async () => {
  const entry = (group, value, errors) => ({ group, value, errors });
  const text = JSON.stringify({
    doi: '10.17182/hepdata.0.v1/t1',
    headers: [
      { name: 'COS(THETA)', colspan: 1 },
      { name: 'D(SIG)/DCOS(THETA) [PB]', colspan: 3 },
    ],
    x_count: 1,
    qualifiers: {
      RE: [
        { value: 'E+ E- --> MU+ MU-', colspan: 1, group: 0 },
        { value: 'E+ E- --> TAU+ TAU-', colspan: 2, group: 1 },
      ],
      'SQRT(S)': [{ type: 'SQRT(S)', value: '189 GeV', colspan: 3, group: 0 }],
    },
    values: [
      {
        x: [{ low: -1, high: 0 }],
        y: [
          entry(0, '2', [{ symerror: 0.5 }]),
          entry(1, '3', [{ asymerror: { plus: 1, minus: -1 } }]),
          entry(2, '3', [{ symerror: 0, hide: true }]),
        ],
      },
    ],
  });
  const bin = { observable: 'dsigma', sqrts: 189, cosMin: -1, cosMax: 0 };
  expect((await read(text, bare)).measurements).toMatchObject([
    { point: { ...bin, channel: 'mu' }, value: 0.002, error: 0.0005 },
    { point: { ...bin, channel: 'tau' }, value: 0.003, error: 0.001 },
  ]);
  expect(await refusal(read('{"data_tables": []}'))).toMatch(/none of their numbers/);
});
