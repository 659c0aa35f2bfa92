import { resolveSettings } from '../../../models/registry.js';
import { InputError } from '../../../support/input-error.js';
import { leavesFreeOpen, namedFree, settle } from '../../problem/settle.js';
import { checkShape } from '../../problem/shape.js';
import type { FitProblem } from '../../problem.js';

interface Plan {
  /** With its model named, and nothing left to choose. */
  readonly problem: FitProblem;
  readonly bounded: readonly string[];
  /** Free in every fit. */
  readonly others: readonly string[];
  /** Whether every parameter of the model is tried. Those that the data cannot bound are then left out. */
  readonly isEvery: boolean;
}

/** Which parameters to bound. Those of new physics that are fitted alone need not be determined together. */
export async function plan(given: FitProblem, params: readonly string[] | undefined, isAlone: boolean): Promise<Plan> {
  checkShape(given);
  const isOpen = leavesFreeOpen(given);
  const chosen = isOpen || given.model === undefined ? (await settle(given, isOpen ? [] : params)).problem : undefined;
  const problem = { ...given, model: chosen?.model ?? given.model, chooseFree: false };
  const { own, ownPole } = resolveSettings(problem, params ?? []);
  const free = chosen?.free.filter((name) => !chosen.nuisances?.includes(name)) ?? namedFree(given);
  const isOwn = (name: string): boolean => own.some((parameter) => parameter.name === name);
  const isNewPhysics = isOpen && !ownPole && own.length > 0;
  const everyOwn = own.filter(({ lockedBy, tiedTo }) => !lockedBy && !tiedTo).map(({ name }) => name);
  const isEvery = isNewPhysics && isAlone && !params;
  const usual = isEvery ? everyOwn : free.filter((name) => isOwn(name) || !free.some(isOwn));
  const bounded = params ?? usual;
  if (bounded.length === 0) throw new InputError('there is nothing to bound. Name parameters with --params or --free.');
  const others = free.filter((name) => !bounded.includes(name) && !(isNewPhysics && isOwn(name)));
  return { problem, bounded, others, isEvery };
}
