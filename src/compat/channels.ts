// The Fortran's fermion index INDF, and its cuts (hep-ph/9908433, ZUCUTS).
import type { Channel, Point } from '../points/point.js';
import { InputError } from '../support/input-error.js';

/** By INDF. The top quark, 8, is never produced. */
export const BY_INDF: readonly (Channel | undefined)[] = [
  'nu',
  'e',
  'mu',
  'tau',
  'u',
  'd',
  'c',
  's',
  undefined,
  'b',
  'hadrons',
  'bhabha',
];

export const INDF = { nu: 0, e: 1, tau: 3, top: 8, hadrons: 10, bhabha: 11 } as const;
export const LEPTONS: readonly number[] = [1, 2, 3];
export const QUARKS: readonly number[] = [4, 5, 6, 7, 9];

export function channelOf(
  indf: number,
  call: string,
  allowed: readonly number[] = [...BY_INDF.keys()],
): Channel | undefined {
  if (!allowed.includes(indf)) throw new InputError(`${call} has no INDF=${indf}. Use one of ${allowed.join(', ')}.`);
  return BY_INDF[indf];
}

/** Angles in degrees, `emin` in GeV and `sPr` in GeV². */
export interface FortranCuts {
  readonly icut: number;
  readonly acol: number;
  readonly emin: number;
  readonly sPr: number;
  readonly ang0: number;
  readonly ang1: number;
}

export const NO_CUTS: FortranCuts = { icut: -1, acol: 0, emin: 0, sPr: 0, ang0: 0, ang1: 180 };

export function checkCuts({ icut, ang0, ang1 }: FortranCuts): void {
  if (![-1, 0, 1, 2, 3].includes(icut)) throw new InputError(`ICUT=${icut} does not exist. Use -1, 0, 1, 2 or 3.`);
  if (ang0 >= 0 && ang0 < ang1 && ang1 <= 180) return;
  throw new InputError(`ANG0 = ${ang0} and ANG1 = ${ang1} accept nothing. Give 0 ≤ ANG0 < ANG1 ≤ 180.`);
}

/** Whether ANG0 and ANG1 are read. For Bhabha scattering they always are. */
function hasAcceptance(indf: number, icut: number): boolean {
  return indf === INDF.bhabha || (icut !== -1 && icut !== 2);
}

/** What the Fortran would drop or do differently in silence. */
export function cutNotes(indf: number, { icut, sPr, ang0, ang1 }: FortranCuts, sipp: number): string[] {
  const notes = [];
  if (icut === 0) notes.push('ICUT=0 is computed as ICUT=3: the paper calls the old branch faulty.');
  if (!hasAcceptance(indf, icut) && (ang0 > 0 || ang1 < 180)) {
    notes.push(`ICUT=${icut} has no acceptance cut, so ANG0 and ANG1 are not used. Use ICUT=${icut === 2 ? 3 : 1}.`);
  }
  if (Math.abs(icut) === 1 && sipp !== sPr) notes.push('SIPP is not used: initial-state pairs are cut at S_PR.');
  return notes;
}

/** Exact at 90°, and odd about it, so that a symmetric acceptance is seen to be one. */
function cosine(degrees: number): number {
  return Math.sin(((90 - degrees) * Math.PI) / 180);
}

export function cutsAt(indf: number, cuts: FortranCuts, sqrts: number): Omit<Point, 'observable'> {
  const { icut, acol, emin, sPr, ang0, ang1 } = cuts;
  const pair = Math.abs(icut) === 1 ? { sprimeMin: sPr / (sqrts * sqrts) } : { acolMax: acol, eMin: emin };
  const acceptance = hasAcceptance(indf, icut) ? { cosMin: cosine(ang1), cosMax: cosine(ang0) } : {};
  return { sqrts, ...pair, ...acceptance };
}
