import fmin from 'fmin';
import type { Advance, Method } from './linear-model.js';
import type { Search } from './search.js';

/**
 * Nelder–Mead. Each advance is one run from a fresh simplex, since a single run may collapse before the minimum.
 * Derivatives serve only to size that simplex: it spans the estimated distance to the minimum along each axis.
 */
function simplexRuns(search: Search): Advance {
  return ({ movable, lengths, edm }) => {
    const { values, scales, upper } = search;
    const edges = movable.map((j) => {
      const edge = Math.min(Math.sqrt(edm) / lengths[j], Math.max(0.1 * Math.abs(values[j]), 100 * scales[j]));
      return values[j] + edge > upper[j] ? -edge : edge;
    });
    const step = new Float64Array(values.length);
    const setStep = (x: readonly number[]): Float64Array => {
      for (let k = 0; k < x.length; k++) step[movable[k]] = x[k] * edges[k];
      return step;
    };
    // The library's one tolerance serves both the cost and the coordinates, so both are made of order one.
    const { x } = fmin.nelderMead(
      (vertex) => (search.probe(setStep(vertex)) - search.chi2) / edm,
      movable.map(() => 0),
      { zeroDelta: 1, minErrorDelta: 1e-4, maxIterations: 200 * movable.length },
    );
    search.attempt(setStep(x));
  };
}

export const simplex: Method = { begin: simplexRuns, iterations: 40 };
