import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseMatrixFile } from '../../src/data/covariance/read.js';
import { parseFitFile } from '../../src/fit/fit-file.js';
import { InputError } from '../../src/support/input-error.js';
import { fixture, read } from './helpers.js';

const oneOf = fc.constantFrom;
const seeded = (numRuns) => ({ seed: 20_011, numRuns });

/** Whole numbers of 0.1 MeV and of 0.1 pb, so that every way of writing them is exact. */
const rows = fc.array(
  fc.record({
    sqrts: fc.integer({ min: 130_000, max: 3_500_000 }),
    value: fc.integer({ min: -1000, max: 400_000 }),
    error: fc.integer({ min: 1, max: 20_000 }),
  }),
  { minLength: 1, maxLength: 6 },
);

const styles = fc.record({
  encoding: oneOf('utf8', 'utf8 with mark', 'utf16le', 'utf16be', 'windows-1252'),
  lineEnds: fc.array(oneOf('\n', '\r\n', '\r'), { minLength: 1, maxLength: 3 }),
  delimiter: oneOf(',', ', ', ';', '\t', ' ', '   '),
  above: fc.subarray(['Hadronic cross sections', '# taken in 1994, by shift: B', '% error: statistical only', '']),
  headerMark: oneOf('', '# ', '%'),
  emptyColumn: fc.boolean(),
  emptyRows: fc.boolean(),
  decimalComma: fc.boolean(),
  plus: fc.boolean(),
  minus: oneOf('-', '−'),
  exponent: oneOf('', 'e', 'D'),
  plusMinus: oneOf('', ' ± ', '+/-'),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  names: fc.tuple(
    oneOf('sqrts', 'energy', 'Ecm', 'E_cm', 'sqrt(s)', '√s'),
    oneOf('value', 'sigma', 'sig', 'xsec', 'cross section', 'σ'),
    oneOf('error', 'err', 'stat', 'uncertainty'),
  ),
  upperCase: fc.boolean(),
  brackets: oneOf('[]', '()'),
  energyUnit: oneOf(['GeV', 4], ['MeV', 1]),
  valueUnit: oneOf(['nb', 4], ['pb', 1], ['fb', -2], ['µb', 7]),
});

/** `whole` × 10^−`decimals`. */
function writeNumber(whole, decimals, style, sign = style.plus ? '+' : '') {
  const digits = String(Math.abs(whole));
  const padded = digits.padStart(decimals + 1, '0');
  const fixed =
    decimals < 0 ? digits + '0'.repeat(-decimals) : `${padded.slice(0, -decimals)}.${padded.slice(-decimals)}`;
  const text = style.exponent ? `0.${digits}${style.exponent}${digits.length - decimals}` : fixed;
  return (whole < 0 ? style.minus : sign) + (style.decimalComma ? text.replace('.', ',') : text);
}

function encode(text, encoding) {
  if (encoding === 'windows-1252')
    return Buffer.from(text.replace(/√/g, 'sqrt').replace(/σ/gi, 'sig').replace(/−/g, '\x96'), 'latin1');
  if (encoding.startsWith('utf8')) return Buffer.from(encoding === 'utf8' ? text : `\ufeff${text}`);
  const bytes = Buffer.from(`\ufeff${text}`, 'utf16le');
  return encoding === 'utf16le' ? bytes : bytes.swap16();
}

function writeTable(table, style) {
  const { delimiter, plusMinus, brackets, energyUnit, valueUnit } = style;
  const padded = style.emptyColumn && /[,;\t]/.test(delimiter);
  const join = (cells) => {
    const ordered = style.order.filter((i) => !plusMinus || i < 2).map((i) => cells[i]);
    const quoted = ordered.map((cell) => (delimiter[0] === ',' && cell.includes(',') ? `"${cell}"` : cell));
    return (padded ? quoted.toSpliced(1, 0, '') : quoted).join(delimiter);
  };
  const header = style.names.map((name, i) => {
    const unit = (i === 0 ? energyUnit : valueUnit)[0];
    return `${style.upperCase ? name.toUpperCase() : name} ${brackets[0]}${unit}${brackets[1]}`;
  });
  const body = table.flatMap((row) => {
    const [value, error] = [
      writeNumber(row.value, valueUnit[1], style),
      writeNumber(row.error, valueUnit[1], style, ''),
    ];
    const line = join([
      writeNumber(row.sqrts, energyUnit[1], style),
      plusMinus ? value + plusMinus + error : value,
      error,
    ]);
    return style.emptyRows ? [delimiter.repeat(2), line] : [line];
  });
  const lines = [...style.above, style.headerMark + join(header), ...body];
  return encode(lines.map((line, i) => line + style.lineEnds[i % style.lineEnds.length]).join(''), style.encoding);
}

test('a table reads back the same in any of its forms', async () => {
  await fc.assert(
    fc.asyncProperty(rows, styles, async (table, style) => {
      const { measurements, warnings } = await read(writeTable(table, style));
      expect(warnings).toBeUndefined();
      expect(measurements.map(({ point, value, error }) => [point.sqrts, value, error])).toEqual(
        table.map(({ sqrts, value, error }) => [sqrts / 1e4, value / 1e4, error / 1e4]),
      );
    }),
    seeded(250),
  );
});

test("HEPData's CSV and YAML of one table agree with it", async () => {
  await fc.assert(
    fc.asyncProperty(rows, async (table) => {
      const csv = table.map(({ sqrts, value, error }) => `${sqrts / 10},${value / 10},${error / 10},-${error / 10}`);
      const yaml = JSON.stringify({
        independent_variables: [
          { header: { name: 'SQRT(S)', units: 'MEV' }, values: table.map(({ sqrts }) => ({ value: sqrts / 10 })) },
        ],
        dependent_variables: [
          {
            header: { name: 'SIG', units: 'PB' },
            values: table.map(({ value, error }) => ({ value: value / 10, errors: [{ symerror: error / 10 }] })),
          },
        ],
      });
      for (const text of [['#: name: T', 'SQRT(S) [MEV],SIG [PB],stat +,stat -', ...csv].join('\n'), yaml]) {
        expect((await read(text)).measurements.map(({ point, value, error }) => [point.sqrts, value, error])).toEqual(
          table.map(({ sqrts, value, error }) => [sqrts / 1e4, value / 1e4, error / 1e4]),
        );
      }
    }),
    seeded(15),
  );
});

const FRAGMENTS = [
  ...',;\t \n\r"#%:=-+±.|[](){}&*!e09',
  'nan',
  '1e999',
  'sys:',
  'corr:',
  '__proto__',
  ' +',
  '#: ',
  'MeV',
  '<<: ',
  '---\n',
];

/** Random bytes, and saved files with pieces cut out and put in, which get much further. */
const damaged = (...names) =>
  fc.oneof(
    { weight: 1, arbitrary: fc.uint8Array({ maxLength: 200 }) },
    {
      weight: 1,
      arbitrary: fc
        .array(oneOf(...FRAGMENTS, 'sqrts', 'value', 'error', '91'), { maxLength: 40, size: 'max' })
        .map((parts) => parts.join('')),
    },
    {
      weight: 6,
      arbitrary: fc
        .tuple(
          oneOf(...names.map((name) => readFileSync(fixture(name), 'utf8'))),
          fc.array(fc.tuple(fc.noBias(fc.nat(9999)), oneOf(0, 1, 2, 5, 30), oneOf('', ...FRAGMENTS)), {
            minLength: 1,
            maxLength: 4,
          }),
        )
        .map(([text, edits]) =>
          edits.reduce(
            (old, [at, cut, put]) => old.slice(0, at % old.length) + put + old.slice((at % old.length) + cut),
            text,
          ),
        ),
    },
  );

function numbersIn(value) {
  return typeof value === 'object' && value
    ? Object.values(value).flatMap(numbersIn)
    : typeof value === 'number'
      ? [value]
      : [];
}

test.each([
  [
    'measurement file',
    damaged('native.csv', 'hepdata.csv', 'hepdata.yaml'),
    (input) => read(input, { skipBadRows: true }),
  ],
  ['fit file', damaged('fit.yaml'), (input) => parseFitFile(input, 'd.csv')],
  ['covariance file', damaged('covariance.csv'), (input) => parseMatrixFile(input, 'd.csv')],
])('any bytes as a %s give data without NaN, or an InputError that names the file', async (_, inputs, parse) => {
  await fc.assert(
    fc.asyncProperty(inputs, async (input) => {
      const outcome = await (async () => parse(input))().catch((error) => error);
      if (!(outcome instanceof Error)) expect(numbersIn(outcome).filter(Number.isNaN)).toEqual([]);
      else if (outcome instanceof InputError) expect(outcome.message).toMatch(/^d\.csv/);
      else throw outcome;
    }),
    seeded(150),
  );
});
