// A model in one theory: from the values of the free parameters to its physics.
import type { Loops } from '../physics/born/loops.js';
import { zPole } from '../physics/born/propagator.js';
import type { StandardModelInputs } from '../physics/theory.js';
import type { Centre, Scene } from '../prediction/scene.js';
import { memoByIdentity } from '../support/memo.js';
import { defaultOf, STANDARD_INPUTS } from './declaration.js';
import type { ModelContext, Parameter, Physics, Values } from './model.js';
import type { Setup } from './setup.js';
import type { Workspace } from './workspace.js';

/** `values` is overwritten by the next state. */
export interface State extends Scene {
  readonly values: Values;
  readonly changes: Physics;
}

/**
 * The Standard Model parts follow MZ in steps of 0.1 MeV, which leaves them within 2e-6 in any prediction and lets
 * the rounds of a fit end. Under the convolution, where they hardly matter, the steps are 10 MeV.
 */
const STEPS_PER_GEV = 10_000;
const COARSE_STEPS_PER_GEV = 100;

function rounded(MZ: number, stepsPerGeV: number): number {
  return Math.round(MZ * stepsPerGeV) / stepsPerGeV;
}

export class Binding {
  /** The free parameters' values where the user gave none: their defaults. */
  readonly start: readonly number[];
  private inputs: StandardModelInputs;
  /** The Standard Model's inputs that are free, each with its position among the free parameters. */
  private readonly freeInputs: readonly (readonly [keyof StandardModelInputs, number])[];
  private readonly tied: readonly Parameter[];
  private readonly prepare: (loops: Loops) => { context: ModelContext; values: Record<string, number> };
  private loops: Loops;
  private centre?: Centre;

  /** `standardMZ` holds the Standard Model parts at another mass than the model's own. */
  constructor(
    private readonly setup: Setup,
    private readonly workspace: Workspace,
    standardMZ?: number,
  ) {
    const { parameters, set, free, options, ownPole } = setup;
    const isInput = (parameter: Parameter): boolean =>
      STANDARD_INPUTS.includes(parameter) && !(ownPole && parameter.name === 'MZ');
    const given = STANDARD_INPUTS.filter(({ name }) => Object.hasOwn(set, name)).map(({ name }) => [name, set[name]]);
    this.inputs = { ...workspace.theory.defaults, ...Object.fromEntries(given), ...(standardMZ && { MZ: standardMZ }) };
    this.freeInputs = free.flatMap((parameter, i) =>
      isInput(parameter) ? [[parameter.name as keyof StandardModelInputs, i] as const] : [],
    );
    this.tied = parameters.filter(
      (parameter) => parameter.tiedTo && !Object.hasOwn(set, parameter.name) && !free.includes(parameter),
    );
    this.prepare = memoByIdentity(({ sm }: Loops) => {
      const defaults: Record<string, number> = {};
      for (const parameter of parameters) defaults[parameter.name] = defaultOf(parameter, sm);
      return { context: { sm, options, defaults }, values: { ...defaults, ...set } };
    });
    this.loops = workspace.loops(this.inputs, ownPole);
    // A free parameter that would else be tied starts where the tie puts it.
    const released = free.filter(({ name, tiedTo }) => tiedTo && !Object.hasOwn(set, name));
    const initial = this.valuesAt([], [...this.tied, ...released]);
    this.start = free.map(({ name }) => initial[name]);
    this.centreOn(this.stateAt(this.start));
  }

  /** Whether a model exists at these values. */
  allows(free: ArrayLike<number>): boolean {
    return this.setup.free.every(({ limits }, i) => free[i] >= limits[0] && free[i] <= limits[1]);
  }

  stateAt(free: ArrayLike<number>): State {
    if (this.freeInputs.some(([name, i]) => this.inputs[name] !== free[i])) {
      const inputs = { ...this.inputs };
      for (const [name, i] of this.freeInputs) inputs[name] = free[i];
      this.moveTo(inputs);
    }
    const { loops, centre } = this;
    const values = this.valuesAt(free, this.tied);
    const changes = this.setup.model.physics(values, this.prepare(loops).context);
    const MZ = changes.MZ ?? values.MZ;
    const GammaZ = changes.GammaZ ?? values.GammaZ ?? loops.sm.GammaZ;
    return { loops, values, changes, MZ, GammaZ, pole: zPole(MZ, GammaZ, loops.sm), centre };
  }

  /** See `Predictor.follow`. */
  follow(free: ArrayLike<number>): boolean {
    const index = this.setup.ownPole ? this.setup.free.findIndex(({ name }) => name === 'MZ') : -1;
    // A little over half a step, so that a minimum on the border between two steps comes to rest.
    const hasMoved = index >= 0 && Math.abs(free[index] - this.inputs.MZ) * STEPS_PER_GEV > 0.6;
    if (index >= 0) this.moveTo({ ...this.inputs, MZ: rounded(free[index], STEPS_PER_GEV) });
    this.centreOn(this.stateAt(free));
    return hasMoved;
  }

  private moveTo(inputs: StandardModelInputs): void {
    this.loops = this.workspace.loops(inputs, this.setup.ownPole);
    this.inputs = inputs;
  }

  private valuesAt(free: ArrayLike<number>, tied: readonly Parameter[]): Values {
    const { context, values } = this.prepare(this.loops);
    for (let i = 0; i < free.length; i++) values[this.setup.free[i].name] = free[i];
    for (const { name, tiedTo = name } of tied) {
      const { [name]: own, [tiedTo]: leader } = context.defaults;
      values[name] = own === leader ? values[tiedTo] : (values[tiedTo] * own) / leader;
    }
    return values;
  }

  /** An expansion around the pole pays when the pole moves and the Standard Model does not. */
  private centreOn({ MZ, GammaZ }: State): void {
    const { free, ownPole } = this.setup;
    const isFree = (name: string): boolean => free.some((parameter) => parameter.name === name);
    if (this.freeInputs.length > 0 || !(isFree('MZ') || isFree('GammaZ'))) return;
    const coarse = { ...this.inputs, MZ: rounded(this.inputs.MZ, COARSE_STEPS_PER_GEV) };
    this.centre = { MZ, GammaZ, loops: isFree('MZ') ? this.workspace.loops(coarse, ownPole) : this.loops };
  }
}
