// The state that the Fortran keeps in common blocks: flags, cuts, and the inputs of the weak sector.
import { sm } from '../models/built-in/sm.js';
import type { Model, Values } from '../models/model.js';
import { resolveModel } from '../models/resolve.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import type { StandardModelInputs, Theory } from '../physics/theory.js';
import type { Point } from '../points/point.js';
import { predictOnce } from '../prediction/predictor.js';
import { TheoryCache } from '../prediction/theory-cache.js';
import { cutWarnings } from '../prediction/warnings/cuts.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { InputError } from '../support/input-error.js';
import { BY_INDF, cutsAt, type FortranCuts, NO_CUTS } from './channels.js';
import { inputsOf, inputWarnings } from './weak-inputs.js';

/** A model with the values of its own parameters. */
export interface Call {
  readonly model: Model;
  readonly set?: Values;
}

export class CommonBlocks {
  readonly flags: Record<string, number> = {};
  readonly cuts: FortranCuts[] = BY_INDF.map(() => NO_CUTS);
  private inputs?: StandardModelInputs;
  private readonly caches = new BoundedCache<string, TheoryCache>(4);

  constructor(private readonly warn: (message: string) => void) {}

  /** Sets the inputs of the weak sector. */
  weak(inputs: StandardModelInputs): StandardModel {
    const set = inputsOf(this.flags, inputs);
    const theory = resolveModel(sm, { flags: this.flags, set }).theory();
    this.inputs = { ...inputs };
    const standard = this.cache(theory).loops({ ...theory.defaults, ...set }, false).sm;
    for (const warning of inputWarnings(inputs, standard)) this.warn(warning);
    return standard;
  }

  /** Predicts each of `wanted` at this energy, inside the channel's cuts unless it has its own. */
  predict({ model, set }: Call, indf: number, sqrts: number, wanted: readonly Point[]): Float64Array {
    const { inputs, flags } = this;
    if (!inputs) throw new InputError('the weak sector is not set up. Call zuweak first.');
    const points = wanted.map((point) => ({ channel: BY_INDF[indf], ...cutsAt(this.cuts[indf], sqrts), ...point }));
    const resolved = resolveModel(model, { flags, set: { ...inputsOf(flags, inputs), ...set } });
    const values = predictOnce(resolved, points, {
      caches: (theory) => this.cache(theory),
      standardMZ: inputs.MZ,
    });
    if (!values.every(Number.isFinite))
      throw new InputError(`INDF=${indf} has no finite result. Check the arguments and the cuts.`);
    for (const warning of cutWarnings(resolved, {}, points.slice(0, 1), [{ file: `INDF=${indf}` }])) this.warn(warning);
    return values;
  }

  private cache(theory: Theory): TheoryCache {
    return this.caches.get(Object.values(theory.flags).join(), () => new TheoryCache(theory));
  }
}
