// From the values of the free parameters to the model's physics, in one theory.

import type { ModelContext, Parameter, Physics, Values } from '../models/model.js';
import { withShifts } from '../models/new-physics/shifts.js';
import { defaultOf, STANDARD_INPUTS, widthPerRho } from '../models/quantities.js';
import type { ResolvedModel } from '../models/resolve.js';
import type { Loops } from '../physics/born/loops.js';
import { type Pole, zPole } from '../physics/born/propagator.js';
import { type ZProperties, zProperties } from '../physics/electroweak/pseudo-observables.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { FERMIONS, QUARK_NAMES } from '../physics/fermions.js';
import type { StandardModelParameters } from '../physics/theory.js';
import { memoOfLatest } from '../support/memo.js';
import { type ExpansionPoint, expansionPointAt } from './responses/expansion-point.js';
import type { TheoryCache } from './theory-cache.js';

/** How a predictor treats the Z's pole. */
export interface PoleOptions {
  /** Holds the Standard Model parts at another mass than the model's own. */
  readonly standardMZ?: number;
  /** Says that only a few predictions will be made, too few for an expansion in MZ and ΓZ to pay. */
  readonly isBrief?: boolean;
}

/** The model at one set of parameter values. `values` is reused by the next call: copy it to keep it. */
export interface ModelState {
  readonly values: Values;
  readonly physics: Physics;
  /** The Standard Model's loop corrections. Results are cached by the identity of this object. */
  readonly loops: Loops;
  readonly MZ: number;
  readonly GammaZ: number;
  readonly pole: Pole;
  readonly expansionPoint?: ExpansionPoint;
}

/** The on-shell angle and Δr follow the model's MW, by their definitions. */
function wOf({ MW: given, GammaW }: Physics, sm: StandardModel): ZProperties['w'] {
  if (given === undefined && GammaW === undefined) return undefined;
  const MW = given ?? sm.MW;
  const sin2W = 1 - (MW / sm.inputs.MZ) ** 2;
  const deltaR = 1 - ((1 - sm.deltaR) * sm.MW ** 2 * sm.sin2W) / (MW ** 2 * sin2W);
  return { MW, GammaW: GammaW ?? sm.GammaW, sin2W, deltaR };
}

/** The Z as the model has it. ρ and sin²θ_eff follow from its widths and its g_V/g_A. */
export function propertiesOf({ loops: { sm }, physics, MZ, GammaZ }: ModelState): ZProperties {
  const standard = zProperties(sm);
  const w = wOf(physics, sm);
  if (!physics.width && !physics.ratio && physics.hadronicWidth === undefined) return { w, ...standard, MZ, GammaZ };
  const { width = standard.width, ratio = standard.ratio } = physics;
  const hadronicWidth =
    physics.hadronicWidth ??
    QUARK_NAMES.reduce((sum, quark) => sum + width(quark) - standard.width(quark), standard.hadronicWidth);
  return {
    sm,
    w,
    MZ,
    GammaZ,
    hadronicWidth,
    width,
    ratio,
    rho: (f) => width(f) / widthPerRho(sm, f, MZ, ratio(f)),
    sin2eff: (f) => {
      const charge = f === 'l' ? 1 : Math.abs(FERMIONS[f].charge);
      return standard.sin2eff(f) + (charge === 0 ? 0 : (standard.ratio(f) - ratio(f)) / (4 * charge));
    },
  };
}

/** The Standard Model parts follow MZ in steps of 0.1 MeV: within 2e-6 in any prediction, and a fit's rounds end. */
const STEPS_PER_GEV = 10_000;

/** The mass at which a model with its own MZ holds the Standard Model parts, once it is recentred there. */
export function heldMass(MZ: number): number {
  return Math.round(MZ * STEPS_PER_GEV) / STEPS_PER_GEV;
}

/** Maps the values of the free parameters to a `ModelState`. Values beyond the model's own list are ignored. */
export class ParameterMap {
  /** The free parameters' values where the user gave none: their defaults. */
  readonly start: readonly number[];
  private inputs: StandardModelParameters;
  /** The Standard Model's inputs that are free, each with its position among the free parameters. */
  private readonly freeInputs: readonly (readonly [keyof StandardModelParameters, number])[];
  private readonly tied: readonly Parameter[];
  private readonly prepare: (loops: Loops) => { context: ModelContext; values: Record<string, number> };
  private loops: Loops;
  private expansionPoint?: ExpansionPoint;

  constructor(
    private readonly model: ResolvedModel,
    private readonly cache: TheoryCache,
    private readonly poleOptions: PoleOptions = {},
  ) {
    const { standardMZ } = poleOptions;
    const { parameters, free, ownPole } = model;
    const { set, options } = model.settings;
    const given = [...STANDARD_INPUTS, ...model.theoryErrors]
      .filter(({ name }) => Object.hasOwn(set, name))
      .map(({ name }) => [name, set[name]]);
    this.inputs = { ...cache.theory.defaults, ...Object.fromEntries(given), ...(standardMZ && { MZ: standardMZ }) };
    this.freeInputs = free.flatMap((parameter, i) =>
      model.own.includes(parameter) ? [] : [[parameter.name as keyof StandardModelParameters, i] as const],
    );
    this.tied = parameters.filter(
      (parameter) => parameter.tiedTo && !Object.hasOwn(set, parameter.name) && !free.includes(parameter),
    );
    this.prepare = memoOfLatest(({ sm }: Loops) => {
      const defaults: Record<string, number> = {};
      for (const parameter of parameters) defaults[parameter.name] = defaultOf(parameter, sm);
      return { context: { sm, options, defaults }, values: { ...defaults, ...set } };
    });
    this.loops = cache.loops(this.inputs, ownPole);
    // A free parameter that would else be tied starts where the tie puts it.
    const released = free.filter(({ name, tiedTo }) => tiedTo && !Object.hasOwn(set, name));
    const initial = this.completed([], [...this.tied, ...released]);
    this.start = free.map(({ name }) => initial[name]);
    this.expandAround(this.stateAt(this.start));
  }

  /** Whether a model exists at these values. */
  allows(free: ArrayLike<number>): boolean {
    return this.model.free.every(({ limits }, i) => free[i] >= limits[0] && free[i] <= limits[1]);
  }

  /** Whether the Standard Model point stays the same at all values of the free parameters. */
  get holdsStandardModel(): boolean {
    return this.freeInputs.length === 0;
  }

  /** Each parameter's default, at the Standard Model point of the last `valuesAt`. */
  get defaults(): Values {
    return this.prepare(this.loops).context.defaults;
  }

  stateAt(free: ArrayLike<number>): ModelState {
    return this.stateOf(this.valuesAt(free));
  }

  /** Moves to the Standard Model point of these values, and gives every parameter. The next call reuses the result. */
  valuesAt(free: ArrayLike<number>): Values {
    if (this.freeInputs.some(([name, i]) => this.inputs[name] !== free[i])) {
      const inputs = { ...this.inputs };
      for (const [name, i] of this.freeInputs) inputs[name] = free[i];
      this.moveTo(inputs);
    }
    return this.completed(free, this.tied);
  }

  /** For the result of the last `valuesAt`, in which the model's own parameters may have been changed. */
  stateOf(values: Values): ModelState {
    const { loops, expansionPoint } = this;
    const physics = withShifts(this.model.declared.physics(values, this.prepare(loops).context), values, loops.sm);
    const MZ = physics.MZ ?? values.MZ;
    const GammaZ = physics.GammaZ ?? values.GammaZ ?? loops.sm.GammaZ;
    return { loops, values, physics, MZ, GammaZ, pole: zPole(MZ, GammaZ, loops.sm), expansionPoint };
  }

  /** See `Predictor.recentre`. */
  recentre(free: ArrayLike<number>): boolean {
    const index = this.model.ownPole ? this.model.free.findIndex(({ name }) => name === 'MZ') : -1;
    // A little over half a step, so that a minimum on the border between two steps comes to rest.
    const hasMoved = index >= 0 && Math.abs(free[index] - this.inputs.MZ) * STEPS_PER_GEV > 0.6;
    if (index >= 0) this.moveTo({ ...this.inputs, MZ: heldMass(free[index]) });
    this.expandAround(this.stateAt(free));
    return hasMoved;
  }

  private moveTo(inputs: StandardModelParameters): void {
    this.loops = this.cache.loops(inputs, this.model.ownPole, !this.holdsStandardModel);
    this.inputs = inputs;
  }

  private completed(free: ArrayLike<number>, tied: readonly Parameter[]): Values {
    const { context, values } = this.prepare(this.loops);
    const count = Math.min(free.length, this.model.free.length);
    for (let i = 0; i < count; i++) values[this.model.free[i].name] = free[i];
    for (const { name, tiedTo = name } of tied) {
      const { [name]: own, [tiedTo]: leader } = context.defaults;
      values[name] = own === leader ? values[tiedTo] : (values[tiedTo] * own) / leader;
    }
    return values;
  }

  /** An expansion around the pole pays when the pole moves and the Standard Model does not. */
  private expandAround({ MZ, GammaZ, physics }: ModelState): void {
    const { free, ownPole, isLinear } = this.model;
    const isFree = (name: string): boolean => free.some((parameter) => parameter.name === name);
    const movesPole = isFree('MZ') || isFree('GammaZ') || (free.length > 0 && physics.shifts !== undefined);
    if (!this.holdsStandardModel || isLinear || !movesPole) return;
    const loopsAt = (inputs: StandardModelParameters): Loops => this.cache.loops(inputs, ownPole);
    const options = { movesMZ: isFree('MZ'), isBrief: this.poleOptions.isBrief ?? false };
    this.expansionPoint = expansionPointAt({ MZ, GammaZ }, this.inputs, this.cache.theory.defaults, loopsAt, options);
  }
}
