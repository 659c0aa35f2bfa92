import { expect, test, vi } from 'vitest';
import { checkProblem, fit } from '../../src/fit/analyses/fit.js';
import { measured, problemOf } from './formulas.js';

vi.mock('../../src/models/registry.js', () => import('./formulas.js'));
vi.mock('../../src/prediction/predictor.js', () => import('./formulas.js'));

const rows = [measured('a', 3, 0.3, { id: 'a' }), measured('b', 4, 0.4, { correlations: { a: 0.5 } })];
const deriving = (derive: Record<string, string>) => problemOf(['a', 'b'], rows, { derive });

test('errors are propagated with the correlations, also through earlier entries', async () => {
  const { derived } = await fit(
    deriving({ ratio: 'a / b', length: 'sqrt(a^2 + b^2)', circle: '2 * pi * length', back: 'sum - b' }),
  );
  const lengthError = Math.sqrt(0.18 ** 2 + 0.32 ** 2 + 0.18 * 0.32);
  expect(derived).toMatchObject({
    sum: { value: expect.closeTo(7, 6), error: expect.closeTo(Math.sqrt(0.37), 6) },
    ratio: { value: expect.closeTo(0.75, 6), error: expect.closeTo(0.075, 6) },
    circle: { value: expect.closeTo(10 * Math.PI, 5), error: expect.closeTo(2 * Math.PI * lengthError, 5) },
    back: { error: expect.closeTo(0.3, 6) },
  });
});

test('an expression that is far from linear says that its error may flatter', async () => {
  const { derived } = await fit(deriving({ flat: '(a - 3.01)^2', edge: 'sqrt(a - 2.9)', mild: 'a^2' }));
  const curved = { note: expect.stringMatching(/far from linear/) };
  expect(derived).toMatchObject({ flat: curved, edge: curved, mild: { error: expect.closeTo(1.8, 5) } });
  expect(derived.mild.note).toBeUndefined();
});

test('every named function can be evaluated', async () => {
  const unary = 'abs sqrt cbrt exp log log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh atanh'.split(' ');
  const calls = [
    ...unary.map((name) => [name, 0.3]),
    ['acosh', 3],
    ...['pow', 'atan2', 'hypot', 'min', 'max'].map((name) => [name, 3, 4]),
  ];
  const { derived } = await fit(
    deriving(Object.fromEntries(calls.map(([name, ...args]) => [`of ${name}`, `${name}(${args})`]))),
  );
  for (const [name, ...args] of calls)
    expect(derived[`of ${name}`].value).toBeCloseTo(Reflect.get(Math, name)(...args), 12);
});

test.each([
  ['-2^2', -4],
  ['2^3^2', 512],
  ['2^-1', 0.5],
  ['8 / 4 / 2 - 1 - 1', -1],
  ['log(8, 2) + log(e)', 4],
  ['+.5e1 # a remark', 5],
  ['1e16 * max(1e-16, 2e-16)', 2],
  ['1e16 * min(2e-16, 1e-16)', 1],
  ['1e25 * hbar', 6.582119569],
])('%s is %f', async (text, expected) => {
  expect((await fit(deriving({ x: text }))).derived.x.value).toBeCloseTo(expected, 12);
});

test('an entry hides the constant of its name from the entries after it', async () => {
  const { derived } = await fit(deriving({ before: 'hbar', hbar: '1e25 * hbar', after: '2 * hbar' }));
  expect(derived.before.value).toBe(6.582119569e-25);
  expect(derived.after.value).toBeCloseTo(2 * 6.582119569, 12);
});

test('a result that is not a number is left out, with a warning, and the fit stays valid', async () => {
  const { valid, derived, warnings } = await fit(deriving({ odd: 'sqrt(a - b)', odder: 'max(odd, 1)' }));
  expect(valid).toBe(true);
  expect(Object.keys(derived)).toEqual(['sum']);
  expect(warnings).toEqual([expect.stringMatching(/^odd, odder have no finite value/)]);
});

test.each([
  ['a +', /cannot read "a \+"/],
  ['a ** 2', /Write \^/],
  ['', /empty/],
  ['2 a', /lacks an operator/],
  ['prodct + 1', /unknown quantity "prodct". Did you mean "product"/],
  ['sqr(a)', /unknown function "sqr". Did you mean "sqrt"/],
  ['sqrt(a, b)', /does not take 2 arguments/],
  ['evaluate("1")', /unknown function "evaluate"/],
  ['constructor', /unknown quantity/],
  ['a.constructor', /not arithmetic/],
  ['a = 2', /not arithmetic/],
  ['f(x) = x', /not arithmetic/],
  ['1:1e9', /not arithmetic/],
  ['[a, b]', /not arithmetic/],
  ['"text"', /not arithmetic/],
  ['a > b', /not arithmetic/],
  ['9!', /not arithmetic/],
  ['a + 5%', /not arithmetic/],
  ['a; b', /not arithmetic/],
  [`${'('.repeat(100)}a${')'.repeat(100)}`, /nested/],
  [`${'('.repeat(499)}a${')'.repeat(499)}`, /nested/],
  ['a + '.repeat(300), /longer than/],
])('refused before minimising: %#', async (text, message) => {
  await expect(checkProblem(deriving({ x: text }))).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test("a free parameter's name is refused", async () => {
  await expect(checkProblem(deriving({ a: 'b' }))).rejects.toThrow(/derive "a": a free parameter has this name/);
});
