import { expect, test } from 'vitest';
import { createTheory } from '../../src/physics/theory.js';
import { InputError } from '../../src/support/input-error.js';

test('zfitter-6.21 has every defect, and modern has none', () => {
  expect(new Set(Object.values(createTheory().defects))).toEqual(new Set([true]));
  expect(new Set(Object.values(createTheory('modern').defects))).toEqual(new Set([false]));
});

test.each([
  ['moden', {}, /Did you mean "modern"/],
  ['zfitter-6.21', { ATM4: 3 }, /Did you mean "AMT4"/],
  ['zfitter-6.21', { AMT4: 5 }, /AMT4=5 is not supported. Use one of 0, 1, 2, 3, 4/],
  ['zfitter-6.21', { AMT4: 3, EXPR: 1 }, /EXPR=1 is not supported at AMT4=3/],
  ['zfitter-6.21', { DMWW: 1 }, /DMWW=1 .* use modern/],
  ['modern', { QCDC: 0 }, /QCDC=0 .* use zfitter-6.21/],
  ['nnlo', { EXPF: 1 }, /EXPF=1 .* nnlo, whose two-loop formulae fix it/],
  ['nnlo', { DMWW: 1 }, /DMWW=1 .* use the parameter theory_MW/],
])('%s with %o is refused by name', (name, flags, message) => {
  expect(() => createTheory(name, flags)).toThrow(InputError);
  expect(() => createTheory(name, flags)).toThrow(message);
});
