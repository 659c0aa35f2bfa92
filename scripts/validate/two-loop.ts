/**
 * The fit of the two-loop top terms, with their analytic dependence on s and Q, at points that it was not fitted
 * to.
 */

import * as twoLoop from '../../src/physics/electroweak/higher-orders/two-loop-top.js';
import { masslessVertices } from '../../src/physics/electroweak/loop-functions/vertices.js';
import { onShell } from '../../src/physics/electroweak/on-shell.js';
import { createTheory } from '../../src/physics/theory.js';
import type { Check } from './table.js';

const theory = createTheory();

export const TWO_LOOP_CHECK: Check = {
  table: 'ew_dgs_check',
  tolerances: { 'two-loop terms': { limit: 1e-7 } },
  compare(row) {
    const inputs = { ...theory.defaults, MZ: Number(row.MZ), mt: Number(row.mt), MH: Number(row.MH) };
    const point = onShell(inputs, Number(row.MW), 1.16637e-5);
    const series = twoLoop.twoLoopSeries(inputs, theory);
    const [resonance, here] = [point.MZ2, Number(row.sqrts) ** 2].map((s) =>
      twoLoop.runningRemainders(point, masslessVertices(point, s), theory),
    );
    const constant = twoLoop.constantRemainders(series, point, resonance(1));
    const running = here(Number(row.absQf3) / 3);
    return Object.entries({
      dr_rem: twoLoop.deltaRTwoLoop(series, point),
      minus_drho_hat: -twoLoop.rhoHatTwoLoop(series, point),
      drho_rem: constant.rho + running.rho,
      dkappa_rem: constant.kappa + running.kappa,
    }).map(([column, value]) => ['two-loop terms', value, Number(row[column])]);
  },
};
