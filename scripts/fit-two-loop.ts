/**
 * Regenerates src/physics/electroweak/higher-orders/two-loop-table.ts from DIZET 6.21's values of the two-loop top terms.
 * Usage: npx tsx scripts/fit-two-loop.ts
 */

import {
  higgsTermCount,
  seriesInCos2,
  sumInCos2,
  type TwoLoopPiece,
} from '../src/physics/electroweak/higher-orders/two-loop-fit.js';
import { onShell } from '../src/physics/electroweak/on-shell.js';
import { leastSquares, writeModule } from './generate.js';
import { readTable } from './validate/table.js';

/** Lowest and highest MH/mt, the three degrees, and the number of terms in the masses themselves. */
type Shape = readonly [from: number, to: number, higgs: number, top: number, cos2: number, massTerms?: number];

const COLUMNS = { deltaR: 'dr_rem', rhoHat: 'minus_drho_hat', rho: 'drho_rem', kappa: 'dkappa_rem' };
type Quantity = keyof typeof COLUMNS;

/** The Fortran changes from one expansion to another at these values of MH/mt. */
const STEPPED: Record<Quantity, Shape[]> = {
  deltaR: [
    [0.04, 0.3, 6, 7, 2],
    [0.3, 2, 11, 6, 3],
    [2, 10, 6, 7, 3],
  ],
  rhoHat: [
    [0.04, 0.5, 8, 6, 3],
    [0.5, 2, 6, 6, 3, 3],
    [2, 10, 9, 6, 3],
  ],
  rho: [
    [0.04, 0.3, 6, 6, 2],
    [0.3, 0.57, 4, 7, 2],
    [0.57, 2, 7, 7, 2],
    [2, 10, 6, 7, 2],
  ],
  kappa: [[0.04, 10, 10, 6, 3]],
};

/** Degrees low enough not to follow the steps. */
const SMOOTH: Record<Quantity, Shape[]> = {
  deltaR: [[0.04, 10, 6, 4, 1]],
  rhoHat: [[0.04, 10, 7, 4, 1]],
  rho: [[0.04, 10, 6, 4, 1]],
  kappa: [[0.04, 10, 6, 4, 2]],
};

const points = readTable('ew_dgs_grid').map((row) => {
  const inputs = { MZ: Number(row.MZ), mt: Number(row.mt), MH: Number(row.MH), alphaS: 0, dalphaHad: 0 };
  return { row, inputs, point: onShell(inputs, Number(row.MW), 1.16637e-5) };
});

function termCount(degrees: TwoLoopPiece['degrees']): number {
  let count = 0;
  for (let l = 0; l <= degrees[2]; l++) for (let j = 0; j <= degrees[1]; j++) count += higgsTermCount(degrees, j, l);
  return count;
}

/** Minimises the squared error of the quantity itself, its prefactor included. */
function fit(quantity: Quantity, [from, to, higgs, top, cos2, massTerms = 0]: Shape): [TwoLoopPiece, number] {
  const inside = points.filter(({ inputs: { MH, mt } }) => MH / mt >= from && MH / mt < to);
  const degrees = [higgs, top, cos2] as const;
  const count = termCount(degrees);
  const pieceOf = (all: number[]): TwoLoopPiece => ({
    range: [from, to],
    degrees,
    coefficients: all.slice(0, count),
    massTerms: all.slice(count),
  });
  const values = (piece: TwoLoopPiece): number[] =>
    inside.map(({ inputs, point: { g, rt, xt, cW2 } }) => {
      const prefactor = 3 * (quantity === 'deltaR' ? (g * rt) / 4 : xt) ** 2;
      return prefactor * sumInCos2(seriesInCos2(piece, inputs), cW2);
    });
  const zeros = new Array<number>(count + massTerms).fill(0);
  const target = inside.map(({ row }) => Number(row[COLUMNS[quantity]]));
  const solution = leastSquares(
    zeros.map((_, i) => values(pieceOf(zeros.with(i, 1)))),
    target,
  );
  const piece = pieceOf(solution.map((value, i) => Number(value.toFixed(i < count ? 6 : 9))));
  return [piece, Math.max(...values(piece).map((value, i) => Math.abs(value - target[i])))];
}

function declaration(name: string, description: string, shapes: Record<Quantity, Shape[]>): string {
  const fits = (Object.keys(shapes) as Quantity[]).map((quantity) => {
    const results = shapes[quantity].map((shape) => fit(quantity, shape));
    const worst = Math.max(...results.map(([, residual]) => residual));
    return `// Largest residual: ${worst.toExponential(1)}\n${quantity}: ${JSON.stringify(results.map(([piece]) => piece))},`;
  });
  return `/** ${description} */\nexport const ${name}: Fits = {\n${fits.join('\n')}\n};`;
}

writeModule(
  'src/physics/electroweak/higher-orders/two-loop-table.ts',
  `// Written by scripts/fit-two-loop.ts, from ${points.length} values of DIZET 6.21 (its package m2tcor 5.11) for
// 0.04 < MH/mt < 10, 100 < mt < 250 GeV, 91.0 < MZ < 91.4 GeV and 0.745 < cos²θ_W < 0.805.
import type { TwoLoopPiece } from './two-loop-fit.js';

type Fits = Readonly<Record<'deltaR' | 'rhoHat' | 'rho' | 'kappa', readonly TwoLoopPiece[]>>;

${declaration('STEPPED_FITS', "Fits that follow the Fortran's steps in MH/mt.", STEPPED)}

${declaration('SMOOTH_FITS', 'Fits that pass smoothly through the steps.', SMOOTH)}`,
);
