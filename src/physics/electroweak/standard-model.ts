import type { Complex } from '../../math/complex.js';
import { fixedPoint } from '../../math/fixed-point.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { InputError } from '../../support/input-error.js';
import { type DecayName, FERMION_NAMES, FERMIONS, type Fermion, type FermionName, QUARK_NAMES } from '../fermions.js';
import type { StandardModelInputs, StandardModelParameters, Theory } from '../theory.js';
import { rhoScales } from './complete-widths.js';
import { formFactors, LOWEST_WEAK_S } from './form-factors.js';
import { Boxes } from './loop-functions/boxes.js';
import type { EnergyLoops, NeutralCurrent } from './loop-functions/neutral-current.js';
import { createLoopInputs, deltaAlpha, deltaAlphaBreaks, type LoopInputs, lightDeltaAlpha } from './loop-inputs.js';
import type { Decay, FormFactors, QcdFactors, StandardModel, WeakBoxes, WWidths } from './types.js';
import { deltaR, muonDecayScale, wMass } from './w-mass.js';
import { wWidths } from './w-width.js';
import { rangeWarnings } from './warnings.js';
import { ZResonance } from './z-width.js';

/** MW and the Z widths are computed at once; the rest on first use. */
class StandardModelPoint implements StandardModel {
  readonly theory: Theory;
  readonly inputs: StandardModelParameters;
  readonly fermiConstant: number;
  readonly MW: number;
  readonly sin2W: number;
  readonly deltaR: number;
  readonly alphaMZ: number;
  readonly GammaZ: number;
  readonly hadronicWidth: number;
  readonly warnings: readonly string[];

  private readonly current: NeutralCurrent;
  private readonly rhoScale: (name: DecayName) => number;
  private readonly decays = new Map<DecayName, Decay>();
  private readonly loops = new BoundedCache<number, EnergyLoops>(256);
  private readonly boxes = new BoundedCache<number, Boxes>(64);
  private wDecays: WWidths | undefined;
  private breaks: readonly number[] | undefined;

  constructor(
    private readonly resonance: ZResonance,
    private readonly loopInputs: LoopInputs,
    theory: Theory,
  ) {
    const { inputs } = loopInputs;
    this.theory = theory;
    this.inputs = inputs;
    this.fermiConstant = loopInputs.fermiConstant;
    this.MW = this.resonance.MW;
    this.alphaMZ = this.resonance.alpha;
    this.current = this.resonance.current;
    const { MW2, cW2, sW2 } = this.current.terms.point;
    this.sin2W = sW2;
    this.deltaR = 1 - muonDecayScale(loopInputs.fermiConstant) / (MW2 * sW2);
    this.rhoScale = theory.completeWidths ? rhoScales(this.resonance) : () => 1;
    this.hadronicWidth = this.totalWidth(QUARK_NAMES);
    this.GammaZ = this.totalWidth(FERMION_NAMES) + 2 * this.decay('nu').width;
    this.warnings = rangeWarnings(inputs, cW2, theory);
  }

  get deltaRRemainder(): number {
    return deltaR(this.loopInputs, this.current.terms).remainder;
  }

  get alphaSTop(): number {
    return Math.PI * this.loopInputs.strong.coupling(this.loopInputs.top.mass2);
  }

  get wWidths(): WWidths {
    this.wDecays ??= wWidths(this.loopInputs, this.current.terms);
    return this.wDecays;
  }

  get GammaW(): number {
    return 3 * this.wWidths.lepton + 2 * this.resonance.qcd.vector.u * this.wWidths.quark;
  }

  get deltaAlphaBreaks(): readonly number[] {
    this.breaks ??= deltaAlphaBreaks(this.loopInputs);
    return this.breaks;
  }

  decay(name: DecayName): Decay {
    let decay = this.decays.get(name);
    if (!decay) {
      decay = this.resonance.decay(name, this.rhoScale(name));
      this.decays.set(name, decay);
    }
    return decay;
  }

  deltaAlpha(s: number): Complex {
    return deltaAlpha(this.loopInputs, s);
  }

  lightDeltaAlpha(s: number): Complex {
    return lightDeltaAlpha(this.loopInputs, s);
  }

  formFactors(fermion: Fermion, s: number, cosTheta?: number): FormFactors {
    const scale = Math.max(s, LOWEST_WEAK_S);
    const loops = this.loops.get(scale, () => this.current.at(scale));
    return formFactors(this.current, loops, fermion, {
      boxes: cosTheta === undefined ? undefined : this.boxesAt(scale).inFormFactors(fermion, cosTheta),
      initialScale: this.resonance.couplings(FERMIONS.e).kappaScale,
      finalScale: this.resonance.couplings(fermion).kappaScale,
      rhoScale: Math.sqrt(this.rhoScale('e') * this.rhoScale(fermion.name)),
    });
  }

  qcdFactors(s: number, alpha: number): QcdFactors {
    return this.loopInputs.strong.factors(s, alpha);
  }

  weakBoxes(fermion: Fermion, s: number, cosTheta: number): WeakBoxes {
    return this.boxesAt(s).at(fermion, cosTheta);
  }

  inTheory(theory: Theory): StandardModel {
    return new StandardModelPoint(this.resonance, this.loopInputs, theory);
  }

  private totalWidth(names: readonly FermionName[]): number {
    return names.reduce((sum, name) => sum + this.decay(name).width, 0);
  }

  private boxesAt(s: number): Boxes {
    return this.boxes.get(s, () => new Boxes(this.current.terms.point, s));
  }
}

/** The Standard Model at these inputs, whose ranges the caller has checked. */
export function standardModel(inputs: StandardModelParameters, theory: Theory): StandardModel {
  const loopInputs = createLoopInputs(inputs, theory);
  return new StandardModelPoint(new ZResonance(loopInputs), loopInputs, theory);
}

/** The same point in a theory that agrees with its own in the `LOOP_FLAGS`. */
export function inTheory(sm: StandardModel, theory: Theory): StandardModel {
  return (sm as StandardModelPoint).inTheory(theory);
}

/** The MZ in GeV at which muon decay gives this MW (the paper's IMOMS=2, eq. 2.2.33). */
export function zMassFromW(MW: number, others: Omit<StandardModelInputs, 'MZ'>, theory: Theory): number {
  if (!(MW >= 70 && MW <= 90)) throw new InputError(`MW = ${MW} GeV is out of range. Use 70 to 90 GeV.`);
  const slope = 1.26; // About dMW/dMZ.
  const start = 91.19 + (MW - 80.37) / slope;
  return fixedPoint((MZ) => MZ + (MW - wMass(createLoopInputs({ ...others, MZ }, theory))) / slope, start);
}
