import type { Place } from '../support/input-error.js';
import type { OptionValue, Quantity } from './model.js';
import type { Point } from './point.js';
import type { Registry } from './registry.js';

export type { OptionValue, Quantity };

/** Which model, in which theory, at which values. */
export interface ModelSettings {
  /** Default: `sm`. */
  readonly model?: string;
  readonly options?: Readonly<Record<string, OptionValue>>;
  /** `zfitter-6.21` (the default) or `modern`. */
  readonly theory?: string;
  readonly flags?: Readonly<Record<string, number>>;
  /** Fixed values, and the start values of free parameters. The rest have their Standard Model values. */
  readonly set?: Readonly<Record<string, number>>;
  /** Where `model` is looked up. Default: the built-in models. */
  readonly registry?: Registry;
}

/** `ModelSettings` with the defaults filled in: plain data that repeats the calculation. */
export interface ResolvedModelSettings {
  readonly model: string;
  readonly options: Readonly<Record<string, OptionValue>>;
  readonly theory: string;
  /** Only those that differ from the theory's own. */
  readonly flags: Readonly<Record<string, number>>;
  readonly set: Readonly<Record<string, number>>;
}

export interface FreeParameter extends Quantity {
  readonly start: number;
  /** Predictions exist between these, ends included. Either may be infinite. */
  readonly limits: readonly [number, number];
  /** About the error that LEP reached: a guide for steps. */
  readonly scale: number;
}

export interface PredictorRequest extends ModelSettings {
  readonly points: readonly Point[];
  /** Where each point came from, for messages. */
  readonly places?: readonly Place[];
  /** The parameters whose values are passed at each call, in that order. */
  readonly free?: readonly string[];
}

/** A model bound to fixed points, for evaluating many times. `values` always follows the order of `free`. */
export interface Predictor {
  readonly settings: ResolvedModelSettings;
  readonly free: readonly FreeParameter[];
  /** What a fit reports beside the parameters. */
  readonly derived: readonly Quantity[];
  /** Every name that `quantity` knows: parameters, derived quantities and pseudo-observables. */
  readonly quantities: ReadonlyMap<string, Quantity>;
  /** Writes one prediction per point; NaN where the values are unphysical. */
  predict(values: ArrayLike<number>, out: Float64Array): void;
  quantity(name: string, values: ArrayLike<number>): number;
  /**
   * Outside `sm`, the Standard Model parts and the unset parameters are held at one MZ (at first the start value),
   * which is what makes `predict` fast. This moves them to the MZ in `values`, rounded to 0.1 MeV, and says whether
   * that MZ was further than rounding from where they were: if so, minimise again.
   */
  follow(values: ArrayLike<number>): boolean;
  /** What a user should know about these predictions: cuts beyond the theory's range, defects that matter. */
  warnings(values: ArrayLike<number>): string[];
}
