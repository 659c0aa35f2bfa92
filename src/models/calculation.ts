// A model bound to a list of points. Points with flags of their own form groups, each in its own theory.
import { createEngine, type Engine } from '../prediction/engine.js';
import type { Observation } from '../prediction/observation.js';
import { atPlace, type Place } from '../support/input-error.js';
import { Binding } from './binding.js';
import { widths } from './built-in/widths.js';
import { checkCapability } from './capability.js';
import { checkPoint } from './check-point.js';
import { modelFault } from './guard-model.js';
import type { Derived, Physics } from './model.js';
import { isEnergyObservable, type Point } from './point.js';
import { propertiesOf, quantityNamed } from './quantities.js';
import type { Setup } from './setup.js';
import type { Workspaces } from './workspace.js';

export interface CalculationOptions {
  readonly places?: readonly (Place | undefined)[];
  readonly workspaces: Workspaces;
  /** Holds the Standard Model parts at another mass than the model's own. */
  readonly standardMZ?: number;
}

interface Group {
  readonly binding: Binding;
  readonly engine?: Engine;
  /** At the start values. Its hooks decided on the engine, and on what the model can predict. */
  readonly physics: Physics;
  /** Positions in the list of points. */
  readonly atEnergies: readonly number[];
  readonly byName: readonly (readonly [number, Derived])[];
}

/** A point's own flags. One defect of the Fortran amounts to a flag of that kind. */
function flagsOf(setup: Setup, point: Point, workspaces: Workspaces): Point['flags'] {
  if (setup.model.name !== widths.name || point.channel !== 'hadrons') return point.flags;
  const { flags, defects } = workspaces(setup.theory(point.flags)).theory;
  return defects.hadronSumLacksInterference && flags.MISD === 0 ? { ...point.flags, INTF: 0 } : point.flags;
}

function checkSameHooks({ model }: Setup, first: Physics, now: Physics): void {
  if (!first.amplitudes === !now.amplitudes && !first.factors === !now.factors) return;
  throw modelFault(
    model.name,
    '`physics` to return `amplitudes` or `factors` at all values of its parameters, or at none',
  );
}

export class Calculation {
  /** The first has no flags of its own. */
  private readonly groups: readonly Group[];

  constructor(
    private readonly setup: Setup,
    private readonly points: readonly Point[],
    private readonly options: CalculationOptions,
  ) {
    const members = new Map<string, number[]>([['{}', []]]);
    points.forEach((point, i) => {
      atPlace(options.places?.[i], () => {
        checkPoint(point);
        const key = JSON.stringify(flagsOf(setup, point, options.workspaces) ?? {});
        if (!members.has(key)) members.set(key, []);
        members.get(key)?.push(i);
      });
    });
    this.groups = [...members].map(([key, rows]) =>
      this.groupOf(key === '{}' ? undefined : flagsOf(setup, points[rows[0]], options.workspaces), rows),
    );
  }

  get binding(): Binding {
    return this.groups[0].binding;
  }

  predict(free: ArrayLike<number>, out: Float64Array): void {
    if (!this.binding.allows(free)) {
      out.fill(Number.NaN);
      return;
    }
    for (const { binding, engine, physics, atEnergies, byName } of this.groups) {
      if (!engine && byName.length === 0) continue;
      const state = binding.stateAt(free);
      checkSameHooks(this.setup, physics, state.changes);
      const values = state.GammaZ > 0 && state.MZ > 0 ? engine?.(state) : undefined;
      for (let i = 0; i < atEnergies.length; i++) out[atEnergies[i]] = values ? values[i] : Number.NaN;
      if (byName.length === 0) continue;
      const z = propertiesOf(state);
      for (const [row, quantity] of byName) out[row] = quantity.value(z, state.values);
    }
  }

  quantity(name: string, free: ArrayLike<number>): number {
    const quantity = quantityNamed(this.setup, name);
    if (!this.binding.allows(free)) return Number.NaN;
    const state = this.binding.stateAt(free);
    return quantity.value(propertiesOf(state), state.values);
  }

  follow(free: ArrayLike<number>): boolean {
    return this.binding.allows(free) && this.groups.map(({ binding }) => binding.follow(free)).includes(true);
  }

  private groupOf(flags: Point['flags'], rows: readonly number[]): Group {
    const { setup, points } = this;
    const { places = [], workspaces, standardMZ } = this.options;
    const workspace = workspaces(atPlace(flags && places[rows[0]], () => setup.theory(flags)));
    const { theory } = workspace;
    const atEnergies = rows.filter((i) => isEnergyObservable(points[i].observable));
    const observations = atEnergies.map((i) => points[i] as Observation);
    const binding = new Binding(setup, workspace, standardMZ);
    const physics = binding.stateAt(binding.start).changes;
    observations.forEach((observation, k) => {
      atPlace(places[atEnergies[k]], () => checkCapability(setup.model, physics, theory, observation));
    });
    const byName = rows
      .filter((i) => !isEnergyObservable(points[i].observable))
      .map((i) => [i, atPlace(places[i], () => quantityNamed(setup, points[i].observable))] as const);
    const engine =
      observations.length > 0
        ? createEngine(observations, theory, workspace.weights, Boolean(physics.amplitudes))
        : undefined;
    return { binding, engine, physics, atEnergies, byName };
  }
}
