import type { Complex } from '../../math/complex.js';
import { fixedPoint } from '../../math/fixed-point.js';
import { BoundedCache } from '../../support/bounded-cache.js';
import { InputError } from '../../support/input-error.js';
import { ALPHA } from '../constants.js';
import {
  type DecayName,
  FERMION_NAMES,
  FERMIONS,
  type Fermion,
  type FermionClass,
  type FermionName,
  QUARK_NAMES,
} from '../fermions.js';
import type { StandardModelInputs, Theory } from '../theory.js';
import { formFactors, LOWEST_WEAK_S } from './form-factors.js';
import { Boxes } from './loop-functions/boxes.js';
import { counterterms } from './loop-functions/counterterms.js';
import { type EnergyLoops, NeutralCurrent } from './loop-functions/neutral-current.js';
import { createLoopInputs, deltaAlpha, deltaAlphaBreaks, type LoopInputs } from './loop-inputs.js';
import type { Decay, FormFactors, QcdFactors, StandardModel, WeakBoxes, WWidths } from './types.js';
import { deltaR, muonDecayScale, wMass } from './w-mass.js';
import { wWidths } from './w-width.js';
import { rangeWarnings } from './warnings.js';
import { type ZCouplings, zCouplings } from './z-couplings.js';
import { type FinalState, zDecay } from './z-width.js';

const MASSLESS_LEPTON: Fermion = { ...FERMIONS.e, mass: 0 };

/** MW and the Z widths are computed at once; the rest on first use. */
class StandardModelPoint implements StandardModel {
  readonly theory: Theory;
  readonly inputs: StandardModelInputs;
  readonly fermiConstant: number;
  readonly MW: number;
  readonly sin2W: number;
  readonly deltaR: number;
  readonly alphaMZ: number;
  readonly GammaZ: number;
  readonly hadronicWidth: number;
  readonly warnings: readonly string[];

  private readonly current: NeutralCurrent;
  private readonly finalState: FinalState;
  private readonly couplings = new Map<FermionClass, ZCouplings>();
  private readonly decays = new Map<DecayName, Decay>();
  private readonly loops = new BoundedCache<number, EnergyLoops>(256);
  private readonly boxes = new BoundedCache<number, Boxes>(64);
  private wDecays: WWidths | undefined;
  private breaks: readonly number[] | undefined;

  constructor(private readonly loopInputs: LoopInputs) {
    const { theory, inputs } = loopInputs;
    this.theory = theory;
    this.inputs = inputs;
    this.fermiConstant = loopInputs.fermiConstant;
    this.MW = wMass(loopInputs);
    this.current = new NeutralCurrent(loopInputs, counterterms(loopInputs, this.MW));
    const { MZ2, MW2, cW2, sW2 } = this.current.terms.point;
    this.sin2W = sW2;
    this.deltaR = 1 - muonDecayScale(loopInputs.fermiConstant) / (MW2 * sW2);

    const hasGluons = theory.flags.QCDC !== 0 && !theory.defects.widthsLackMixedAlpha;
    const mixed = hasGluons ? loopInputs.mixedDeltaAlpha : 0;
    this.alphaMZ = ALPHA / (1 - loopInputs.lightDeltaAlpha - loopInputs.topDeltaAlpha - mixed);
    this.finalState = { sin2W: sW2, alpha: this.alphaMZ, qcd: this.qcdFactors(MZ2, this.alphaMZ) };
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
    return 3 * this.wWidths.lepton + 2 * this.finalState.qcd.vector.u * this.wWidths.quark;
  }

  get deltaAlphaBreaks(): readonly number[] {
    this.breaks ??= deltaAlphaBreaks(this.loopInputs);
    return this.breaks;
  }

  decay(name: DecayName): Decay {
    let decay = this.decays.get(name);
    if (!decay) {
      const fermion = name === 'l' ? MASSLESS_LEPTON : FERMIONS[name];
      decay = zDecay(this.loopInputs, this.finalState, fermion, this.couplingsOf(fermion));
      this.decays.set(name, decay);
    }
    return decay;
  }

  deltaAlpha(s: number): Complex {
    return deltaAlpha(this.loopInputs, s);
  }

  formFactors(fermion: Fermion, s: number, cosTheta?: number): FormFactors {
    const scale = Math.max(s, LOWEST_WEAK_S);
    const loops = this.loops.get(scale, () => this.current.at(scale));
    return formFactors(this.current, loops, fermion, {
      boxes: cosTheta === undefined ? undefined : this.boxesAt(scale).inFormFactors(fermion, cosTheta),
      initialScale: this.couplingsOf(FERMIONS.e).kappaScale,
      finalScale: this.couplingsOf(fermion).kappaScale,
    });
  }

  qcdFactors(s: number, alpha: number): QcdFactors {
    return this.loopInputs.strong.factors(s, alpha);
  }

  weakBoxes(fermion: Fermion, s: number, cosTheta: number): WeakBoxes {
    return this.boxesAt(s).at(fermion, cosTheta);
  }

  private totalWidth(names: readonly FermionName[]): number {
    return names.reduce((sum, name) => sum + this.decay(name).width, 0);
  }

  private couplingsOf(fermion: Fermion): ZCouplings {
    let couplings = this.couplings.get(fermion.class);
    if (!couplings) {
      couplings = zCouplings(this.current, fermion);
      this.couplings.set(fermion.class, couplings);
    }
    return couplings;
  }

  private boxesAt(s: number): Boxes {
    return this.boxes.get(s, () => new Boxes(this.current.terms.point, s));
  }
}

/** The Standard Model at these inputs, whose ranges the caller has checked. */
export function standardModel(inputs: StandardModelInputs, theory: Theory): StandardModel {
  return new StandardModelPoint(createLoopInputs(inputs, theory));
}

/** The MZ in GeV at which muon decay gives this MW (the paper's IMOMS=2, eq. zmass). */
export function zMassFromW(MW: number, others: Omit<StandardModelInputs, 'MZ'>, theory: Theory): number {
  if (!(MW >= 70 && MW <= 90)) throw new InputError(`MW = ${MW} GeV is out of range. Use 70 to 90 GeV.`);
  const slope = 1.26; // About dMW/dMZ.
  const start = 91.19 + (MW - 80.37) / slope;
  return fixedPoint((MZ) => MZ + (MW - wMass(createLoopInputs({ ...others, MZ }, theory))) / slope, start);
}
