import { expect, test, vi } from 'vitest';
import { fit } from '../../../src/fit/analyses/fit.js';
import { indirect } from '../../../src/fit/analyses/indirect.js';
import { loadFit } from '../../../src/node/load-fit.js';
import { closed } from './closed-forms.js';

const near = (value: number) => expect.closeTo(value, 4);

test('of two measurements, each determines the other, and a constraint is an input too', async () => {
  const progress = vi.fn();
  const problem = closed(
    ['a', 'b'],
    [
      ['a', 1, 0.3],
      ['b', 5, 1],
    ],
    { constraints: { a: [2, 0.4] } },
  );
  expect((await indirect(problem, { progress })).determinations).toMatchObject([
    {
      indirect: { value: near(2), error: near(0.4), interval68: [1.6, 2.4].map(near) },
      truePull: near(-2),
      pull: near(-1.2),
    },
    { indirect: null, truePull: null, note: 'without it, the data do not determine b' },
    { dataset: 'constraints', indirect: { value: near(1), error: near(0.3) }, truePull: near(2), deltaChi2: near(4) },
  ]);
  expect(progress).toHaveBeenLastCalledWith(3, 3);
});

test('a shared error is not counted in the true pull', async () => {
  const shared = { systematics: { scale: { size: 5, relative: false } } };
  const { determinations } = await indirect(
    closed(
      ['a'],
      [
        ['a', 1, 0.3, shared],
        ['a', 2, 0.4, shared],
      ],
    ),
  );
  expect(determinations[0]).toMatchObject({ truePull: near(-2), indirect: { error: near(Math.hypot(0.4, 5)) } });
});

test('under nnlo it equals the fit that excludes the row, correlated or not, with the theory errors', async () => {
  const problem = await loadFit(['gfitter-2018'], { theory: 'nnlo', free: ['MZ', 'mt', 'MH', 'alphaS', 'dalphaHad'] });
  const whole = await indirect(problem);
  for (const name of ['MW', 'R_l']) {
    const found = whole.determinations.find(({ point }) => point.observable === name);
    const without = await fit({ ...problem, exclude: [found.id ?? name] });
    const { value, error } = without.parameters[name] ?? without.derived[name];
    expect((found.indirect.value - value) / error).toBeCloseTo(0, 2);
    expect(found.indirect.error / error).toBeCloseTo(1, 2);
    expect(found.deltaChi2).toBeCloseTo(whole.fit.chi2 - without.chi2, 3);
  }
});

test('an aborted signal stops it', async () => {
  await expect(indirect(closed(['a'], [['a', 1, 1]]), { signal: AbortSignal.abort('stop') })).rejects.toBe('stop');
});
