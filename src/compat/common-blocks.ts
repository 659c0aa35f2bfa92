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
import { BY_INDF, cutsAt, type FortranCuts, INDF, NO_CUTS } from './channels.js';
import { dizetModel, inputsOf, inputWarnings, type WeakSector } from './weak-inputs.js';

/** A model with the values of its own parameters. */
export interface Call {
  readonly model: Model;
  readonly set?: Values;
}

/** `xs` is in nb. `afb` is null for hadrons, where it has no meaning, and at AFBC=0. */
export interface CrossSection {
  readonly xs: number;
  readonly afb: number | null;
}

/** The τ polarisation, and its forward-backward asymmetry. */
export interface TauPolarisation {
  readonly taupol: number;
  readonly tauafb: number;
}

const USUAL_CUTS = { icut: 3, acol: 10, emin: 1 };

export class CommonBlocks {
  readonly flags: Record<string, number> = {};
  readonly cuts: FortranCuts[] = BY_INDF.map(() => NO_CUTS);
  private inputs?: StandardModelInputs;
  /** Of the last ZUWEAK or DIZET, whichever came later. */
  private lastSector?: WeakSector;
  private readonly dizetModels = new BoundedCache<string, StandardModel>(4);
  private readonly caches = new BoundedCache<string, TheoryCache>(4);

  constructor(private readonly warn: (message: string) => void) {}

  /** Sets the inputs of the weak sector. */
  weak(inputs: StandardModelInputs): StandardModel {
    const set = inputsOf(this.flags, inputs);
    const theory = resolveModel(sm, { flags: this.flags, set }).theory();
    this.inputs = { ...inputs };
    this.lastSector = { flags: this.flags, inputs: this.inputs };
    const standard = this.cache(theory).loops({ ...theory.defaults, ...set }, false).sm;
    for (const warning of inputWarnings(inputs, standard)) this.warn(warning);
    return standard;
  }

  /** The call DIZET, which leaves the flags and inputs of the cross sections alone. */
  dizet(sector: WeakSector): StandardModel {
    const standard = dizetModel(sector);
    this.lastSector = sector;
    for (const warning of inputWarnings(sector.inputs, standard)) this.warn(warning);
    return standard;
  }

  /** The Standard Model of the last ZUWEAK or DIZET. */
  lastModel(): StandardModel {
    const sector = this.last();
    return this.dizetModels.get(JSON.stringify(sector), () => dizetModel(sector));
  }

  /** The same for XFOTF3, which has flags and a DAL5H of its own, and keeps the two-loop logarithm at ALE2=0. */
  alphaModel(flags: Values, dalphaHad: number): StandardModel {
    const last = this.last();
    const sector = { flags: { ...last.flags, ...flags }, inputs: { ...last.inputs, dalphaHad } };
    const make = (): StandardModel => dizetModel(sector, { oneLoopLeptonsInCrossSections: false });
    const standard = this.dizetModels.get(`XFOTF3 ${JSON.stringify(sector)}`, make);
    for (const warning of inputWarnings(sector.inputs, standard)) this.warn(warning);
    return standard;
  }

  /** σ and A_FB inside the channel's cuts. */
  crossSection(call: Call, indf: number, sqrts: number): CrossSection {
    if (indf === INDF.top) return { xs: 0, afb: 0 };
    const sigma = { observable: 'sigma' };
    if (indf === INDF.hadrons || this.flags.AFBC === 0)
      return { xs: this.predict(call, indf, sqrts, [sigma])[0], afb: null };
    const [xs, afb] = this.predict(call, indf, sqrts, [sigma, { observable: 'afb' }]);
    const { cosMin = -1, cosMax = 1 } = cutsAt(indf, this.cuts[indf], sqrts);
    if (cosMin * cosMax <= 0) return { xs, afb };
    // Within one hemisphere the Fortran takes σ(0, c₂) + σ(0, c₁) literally, which counts the gap to 90° twice.
    const toRightAngle = { ...sigma, cosMin: Math.min(0, cosMax), cosMax: Math.max(0, cosMin) };
    const [gap] = this.predict(call, indf, sqrts, [toRightAngle]);
    return { xs, afb: afb * (1 + (2 * gap) / xs) };
  }

  tauPolarisation(call: Call, sqrts: number): TauPolarisation {
    const [taupol, tauafb] = this.predict(call, INDF.tau, sqrts, [{ observable: 'ptau' }, { observable: 'afb_ptau' }]);
    return { taupol, tauafb };
  }

  /** Predicts each of `wanted` at this energy, inside the channel's cuts unless it has its own. */
  predict({ model, set }: Call, indf: number, sqrts: number, wanted: readonly Point[]): Float64Array {
    const { inputs, flags } = this;
    if (!inputs) throw new InputError('the weak sector is not set up. Call zuweak first.');
    // The Bhabha Born has no photon to cut on, so it needs none of the cuts that keep the radiation finite.
    const isBhabhaBorn = indf === INDF.bhabha && flags.BORN === 1;
    const cuts = cutsAt(indf, isBhabhaBorn ? { ...this.cuts[indf], ...USUAL_CUTS } : this.cuts[indf], sqrts);
    const points = wanted.map((point) => ({ channel: BY_INDF[indf], ...cuts, ...point }));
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

  private last(): WeakSector {
    if (this.lastSector) return this.lastSector;
    throw new InputError('the weak sector is not set up. Call zuweak or dizet first.');
  }

  private cache(theory: Theory): TheoryCache {
    return this.caches.get(Object.values(theory.flags).join(), () => new TheoryCache(theory));
  }
}
