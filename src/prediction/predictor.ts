// A model and its points, ready to evaluate. Every prediction goes through here.

import { scatter } from '../math/vectors.js';
import { widths } from '../models/built-in/widths.js';
import { modelFault } from '../models/guard.js';
import type { Derived, Physics, Quantity, Values } from '../models/model.js';
import { fourElectronRefusal, mediatorRefusal, modelRefusal } from '../models/refusals.js';
import { quantityNamed, quantityNames, type ResolvedModel } from '../models/resolve.js';
import type { Theory } from '../physics/theory.js';
import { checkPoint } from '../points/check.js';
import { isAtEnergy, type Observation, type Point } from '../points/point.js';
import { WITHOUT_ISR } from '../points/removed.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { addToGroup } from '../support/groups.js';
import { atPlace, forEachAtPlace, InputError, type Place } from '../support/input-error.js';
import { memoByIdentity } from '../support/memo.js';
import { crossSections } from './cross-sections.js';
import { evaluatorsFor, serves } from './evaluators/index.js';
import { type AtState, type AtValues, tabulated, toFirstOrder } from './linear.js';
import { type ModelState, ParameterMap, type PoleOptions, propertiesOf } from './model-state.js';
import { cachesFor, type TheoryCache, type TheoryCaches } from './theory-cache.js';

export interface FreeParameter extends Quantity {
  readonly start: number;
  /** Predictions exist between these, ends included. Either may be infinite. */
  readonly limits: readonly [number, number];
  /** About the error that LEP reached: a guide for steps. */
  readonly scale: number;
}

export interface PredictorOptions extends PoleOptions {
  /** Where each point came from, for messages. */
  readonly places?: readonly (Place | undefined)[];
  /** Says that this model has accepted these points, or ones that they hardly differ from. */
  readonly areChecked?: boolean;
  /** Shared with other predictors. Default: its own. */
  readonly caches?: TheoryCaches;
}

/** The points that share their flags, and so their theory. Rows are positions in the list of all points. */
interface Group {
  readonly parameterMap: ParameterMap;
  /** Writes the predictions of its rows. */
  readonly predict: AtValues;
}

/** A point's own flags. The definition of R, and one defect of the Fortran, amount to flags of that kind. */
function flagsOf(model: ResolvedModel, point: Point): Point['flags'] {
  if (point.observable === 'R' && isAtEnergy(point)) return { ...point.flags, ...WITHOUT_ISR };
  if (model.declared.name !== widths.name || point.channel !== 'hadrons') return point.flags;
  const { flags, defects } = model.theory(point.flags);
  return defects.hadronSumLacksInterference && flags.MISD === 0 ? { ...point.flags, INTF: 0 } : point.flags;
}

function topEnergy(points: readonly Point[]): number {
  return points.reduce((top, point) => Math.max(top, isAtEnergy(point) ? (point.sqrtsMax ?? point.sqrts) : 0), 0);
}

/** Gives the reason why a point cannot be predicted, if there is one. */
function refusals(
  { declared }: ResolvedModel,
  physics: Physics,
  theory: Theory,
): (point: Observation) => string | undefined {
  const refusing = evaluatorsFor(theory, physics).filter(({ refusal }) => refusal);
  return (point) => {
    const { observable, channel, sqrts, sqrtsMax = sqrts } = point;
    let refusal = modelRefusal(declared, physics, point) ?? mediatorRefusal(declared, physics, sqrtsMax);
    if (theory.flags.AFBC === 0 && (observable === 'afb' || observable === 'afb_ptau'))
      refusal ??= `flag AFBC=0 switches forward-backward asymmetries off, so there is no ${observable}. Use AFBC=1.`;
    for (const evaluator of refusing) if (serves(evaluator, channel)) refusal ??= evaluator.refusal?.(point, theory);
    return refusal;
  };
}

/** The hooks that decide on the evaluators. */
const DECISIVE_HOOKS = ['amplitudes', 'factors', 'crossSection'] as const;

function checkSameHooks({ declared }: ResolvedModel, first: Physics, now: Physics): void {
  for (const hook of DECISIVE_HOOKS) {
    if (!first[hook] !== !now[hook])
      throw modelFault(declared.name, `\`physics\` to return \`${hook}\` at all values of its parameters, or at none`);
  }
  if (first.added?.basis !== now.added?.basis)
    throw modelFault(
      declared.name,
      'the same `basis` of `added`, or the same fields of `shifts`, at all values of its parameters',
    );
}

/** Predicts fixed points many times. `values` are always those of the model's free parameters, in their order. */
export class Predictor {
  readonly free: readonly FreeParameter[];
  /** The first has no flags of its own. */
  private readonly groups: readonly Group[];
  private readonly parameterMap: ParameterMap;
  private readonly named = new BoundedCache<string, Derived>(500);
  private all?: ReadonlyMap<string, Derived>;

  /** Refuses a point that is faulty, or that the model or the theory cannot predict. */
  constructor(
    readonly model: ResolvedModel,
    readonly points: readonly Point[],
    readonly options: PredictorOptions = {},
  ) {
    const { places, caches = cachesFor(points), areChecked } = options;
    const members = new Map<string, number[]>([['{}', []]]);
    const keyOf = memoByIdentity((flags: object) => JSON.stringify(flags));
    forEachAtPlace(points, places, (point, i) => {
      if (!areChecked) checkPoint(point);
      const flags = flagsOf(model, point);
      addToGroup(members, flags ? keyOf(flags) : '{}', i);
    });
    this.groups = [...members].map(([key, rows]) =>
      this.groupOf(key === '{}' ? undefined : flagsOf(model, points[rows[0]]), rows, caches),
    );
    this.parameterMap = this.groups[0].parameterMap;
    const sqrts = topEnergy(points);
    this.free = model.free.map(({ name, unit, description, limits, limitsAt, scale }, j) => {
      const [lowest, highest] = (sqrts > 0 && limitsAt?.(sqrts)) || limits;
      const narrowed = [Math.max(lowest, limits[0]), Math.min(highest, limits[1])] as const;
      return { name, unit, description, limits: narrowed, scale, start: this.parameterMap.start[j] };
    });
  }

  /** What a fit reports beside the parameters. */
  get derived(): readonly Quantity[] {
    return this.model.derived.filter(({ name }) => !this.free.some((parameter) => parameter.name === name));
  }

  /** Every name that `quantity` knows: parameters, derived quantities and pseudo-observables. */
  get quantities(): ReadonlyMap<string, Quantity> {
    this.all ??= new Map(quantityNames(this.model).map((name) => [name, quantityNamed(this.model, name)]));
    return this.all;
  }

  /** The model at these values, unless they are outside its limits. A linear model's state is not expanded. */
  stateAt(values: ArrayLike<number>): ModelState | undefined {
    return this.parameterMap.allows(values) ? this.parameterMap.stateAt(values) : undefined;
  }

  /** Writes one prediction per point; NaN where the values are unphysical. */
  predict(values: ArrayLike<number>, out: Float64Array): void {
    if (!this.parameterMap.allows(values)) {
      out.fill(Number.NaN);
      return;
    }
    for (const { predict } of this.groups) predict(values, out);
  }

  /** A parameter, derived quantity or pseudo-observable at these values; NaN outside their limits. */
  quantity(name: string, values: ArrayLike<number>): number {
    return this.quantitiesAt([name], values)[0];
  }

  /** Several of them, from one state of the model. */
  quantitiesAt(names: readonly string[], values: ArrayLike<number>): Float64Array {
    const { model, parameterMap } = this;
    const quantities = names.map((name) => this.named.get(name, () => quantityNamed(model, name)));
    const results = new Float64Array(names.length).fill(Number.NaN);
    if (names.length === 0 || !parameterMap.allows(values)) return results;
    const atState: AtState = (state, out) => {
      const z = propertiesOf(state);
      for (let k = 0; k < quantities.length; k++) out[k] = quantities[k].value(z, state.values);
    };
    if (!model.isLinear) {
      atState(parameterMap.stateAt(values), results);
      return results;
    }
    const isParameter = (name: string): boolean => model.parameters.some((parameter) => parameter.name === name);
    if (!names.every(isParameter)) toFirstOrder(model, parameterMap, [...names.keys()], atState)(values, results);
    const given = parameterMap.valuesAt(values);
    return results.map((result, k) => (isParameter(names[k]) ? given[names[k]] : result));
  }

  /**
   * Moves the Standard Model parts to the MZ in `values`, rounded to 0.1 MeV. A model with its own MZ holds them, and
   * its unset parameters, at one MZ (at first the start value), which is what makes `predict` fast.
   *
   * @returns Whether they moved by more than that rounding. If so, minimise again.
   */
  recentre(values: ArrayLike<number>): boolean {
    if (!this.parameterMap.allows(values)) return false;
    return this.groups.map(({ parameterMap }) => parameterMap.recentre(values)).includes(true);
  }

  private groupOf(flags: Point['flags'], rows: readonly number[], caches: TheoryCaches): Group {
    const { model } = this;
    const { places = [] } = this.options;
    const cache = caches(atPlace(flags && places[rows[0]], () => model.theory(flags)));
    const parameterMap = new ParameterMap(model, cache, this.options);
    const atState = this.evaluationOf(rows, parameterMap, cache);
    if (rows.length === 0) return { parameterMap, predict: () => {} };
    if (!model.isLinear) return { parameterMap, predict: (values, out) => atState(parameterMap.stateAt(values), out) };
    const expanded = toFirstOrder(model, parameterMap, rows, atState);
    return { parameterMap, predict: parameterMap.holdsStandardModel ? tabulated(model, rows, expanded) : expanded };
  }

  /** The hooks at the start values decide on the evaluators, and on what the model can predict. */
  private evaluationOf(rows: readonly number[], parameterMap: ParameterMap, cache: TheoryCache): AtState {
    const { model, points } = this;
    const { places = [], areChecked } = this.options;
    const { physics, values: start } = parameterMap.stateAt(parameterMap.start);
    const atEnergies: number[] = [];
    const named: number[] = [];
    for (let k = 0; k < rows.length; k++) (isAtEnergy(points[rows[k]]) ? atEnergies : named).push(rows[k]);
    const observations = atEnergies.map((i) => points[i] as Observation);
    const refusalOf = refusals(model, physics, cache.theory);
    for (let k = 0; k < observations.length && !areChecked; k++) {
      const refusal = refusalOf(observations[k]);
      if (refusal) throw new InputError(refusal, places[atEnergies[k]]);
    }
    const bhabha = physics.added && atEnergies.find((i) => points[i].channel === 'bhabha');
    if (bhabha !== undefined) {
      const physicsAt = (values: Values): Physics => parameterMap.stateOf(values).physics;
      const refusal = fourElectronRefusal(model, start, parameterMap.defaults, physicsAt);
      if (refusal) throw new InputError(refusal, places[bhabha]);
    }
    const byName = named.map((i) => [i, atPlace(places[i], () => quantityNamed(model, points[i].observable))] as const);
    const atEnergy = observations.length > 0 ? crossSections(observations, physics, cache) : undefined;
    const sqrts = topEnergy(observations);
    return (state, out) => {
      checkSameHooks(model, physics, state.physics);
      const isPhysical = state.GammaZ > 0 && state.MZ > 0 && !mediatorRefusal(model.declared, state.physics, sqrts);
      const results = isPhysical ? atEnergy?.(state) : undefined;
      scatter(out, atEnergies, results ?? new Float64Array(atEnergies.length).fill(Number.NaN));
      if (byName.length === 0) return;
      const z = propertiesOf(state);
      for (const [row, quantity] of byName) out[row] = quantity.value(z, state.values);
    };
  }
}

/** So many points at a time keep memory flat, however long the list. */
const CHUNK = 100;

/** Predicts each point once, at the values that are set. */
export function predictOnce(
  model: ResolvedModel,
  points: readonly Point[],
  options: PredictorOptions = {},
): Float64Array {
  const values = new Float64Array(points.length);
  const { caches = cachesFor(points) } = options;
  for (let from = 0; from < points.length; from += CHUNK) {
    const places = options.places?.slice(from, from + CHUNK);
    const predictor = new Predictor(model, points.slice(from, from + CHUNK), { ...options, places, caches });
    predictor.predict([], values.subarray(from, from + CHUNK));
  }
  return values;
}
