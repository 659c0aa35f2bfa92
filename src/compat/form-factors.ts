// The calls ROKANC and XFOTF3 (hep-ph/9908433, sections 3.3.1 and 4.1.4).
import { ALPHA } from '../physics/constants.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { FERMION_NAMES, FERMIONS, type FermionName } from '../physics/fermions.js';
import { type ComplexValue, checkTransfer, formFactorsIn, plain } from '../prediction/form-factors.js';
import { InputError } from '../support/input-error.js';

/** What ROKANC gives. */
export interface RokancResult {
  /** ρ, κ_e, κ_f and κ_ef: `xrok[0]` is XROK(1). */
  readonly xrok: readonly ComplexValue[];
  /** 1 + Δα(s), with the top quark and without. So α(s) = α/(2 − `xfot`). */
  readonly xfot: ComplexValue;
  readonly xfot5: ComplexValue;
}

/** Lets through a charge or an invariant that was typed with a few digits. */
const ROUNDING = 1e-3;

function isOn(name: string, value: number): boolean {
  if (value !== 0 && value !== 1) throw new InputError(`${name}=${value} does not exist. Use 0 or 1.`);
  return value === 1;
}

function fermionOf(ibfla: number, qe: number, qf: number): FermionName {
  if (qe !== -1) throw new InputError(`QE = ${qe} is not supported: the beam is of electrons. Use -1.`);
  const candidates: readonly FermionName[] = isOn('IBFLA', ibfla) ? ['b'] : FERMION_NAMES;
  const fermion = candidates.find((name) => Math.abs(FERMIONS[name].charge - qf) < ROUNDING);
  if (fermion) return fermion;
  throw new InputError(`no fermion has QF = ${qf} at IBFLA=${ibfla}. Use 0, -1, 2/3 or -1/3; at IBFLA=1, -1/3.`);
}

function cosineOf(u: number, s: number, t: number): number {
  if (t <= 0 && u <= 0 && Math.abs(s + t + u) <= ROUNDING * s) return (t - u) / -(t + u);
  throw new InputError(`U = ${u} and T = ${t} are at no angle. Give U = −s (1 + cosθ)/2 and T = −s (1 − cosθ)/2.`);
}

export type RokancArguments = [ibox: number, ibfla: number, u: number, q2: number, t: number, qe: number, qf: number];

export function rokanc(sm: StandardModel, [ibox, ibfla, u, q2, t, qe, qf]: RokancArguments): RokancResult {
  if (!(q2 < 0)) throw new InputError(`Q2 = ${q2} is not supported: rokanc has the s channel only. Give Q2 = −s.`);
  const s = -q2;
  const cosTheta = isOn('IBOX', ibox) ? cosineOf(u, s, t) : undefined;
  const channel = fermionOf(ibfla, qe, qf);
  const { rho, kappaE, kappaF, kappaEF } = formFactorsIn(sm, { channel, sqrts: Math.sqrt(s), cosTheta });
  return {
    xrok: [rho, kappaE, kappaF, kappaEF],
    xfot: plain(sm.deltaAlpha(s).plus(1)),
    xfot5: plain(sm.lightDeltaAlpha(s).plus(1)),
  };
}

/** Δα(−Q2) in units of α/4π. */
export function xfotf3(sm: StandardModel, itop: number, q2: number): ComplexValue {
  checkTransfer('Q2', q2);
  const deltaAlpha = isOn('ITOP', itop) ? sm.deltaAlpha(-q2) : sm.lightDeltaAlpha(-q2);
  return plain(deltaAlpha.times((4 * Math.PI) / ALPHA));
}
