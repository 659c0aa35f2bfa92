import { expect, test } from 'vitest';
import { differenceQuotient } from '../../src/math/difference-quotient.js';

test.each([0, 1e-14, 1e-6, 2e-4, 0.0199, 0.0201, 3])(
  'the quotient of √x keeps its digits at a distance of %d',
  (distance) => {
    const x = 4 + distance;
    expect(differenceQuotient(Math.sqrt, x, Math.sqrt(x), 4, 2)).toBeCloseTo(1 / (Math.sqrt(x) + 2), 10);
  },
);
