// What a user should know about some predictions: approximations beyond their range, and defects that matter.

import type { ResolvedModel } from '../../models/resolve.js';
import { standardModel } from '../../physics/electroweak/standard-model.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { FLAGS, type FlagName, type Flags } from '../../physics/flags.js';
import type { Point } from '../../points/point.js';
import type { Place } from '../../support/input-error.js';
import type { ModelState } from '../model-state.js';
import type { Predictor } from '../predictor.js';
import { cutWarnings } from './cuts.js';
import { defectWarnings } from './defects.js';

/** Flags that act only under another setting. */
const CONDITIONS: readonly (readonly [FlagName, string, (flags: Flags) => boolean])[] = [
  ['FSRS', 'FINR=1', ({ FINR }) => FINR === 1],
  ['IPFC', 'ISPP other than 0', ({ ISPP }) => ISPP !== 0],
  ['IPTO', 'ISPP=2', ({ ISPP }) => ISPP === 2],
  ['IPSC', 'ISPP=2, with IPFC=1 or 5', ({ ISPP, IPFC }) => ISPP === 2 && (IPFC === 1 || IPFC === 5)],
];

function idleFlags(flags: Flags): string[] {
  return CONDITIONS.filter(([name, , acts]) => flags[name] !== FLAGS[name].default && !acts(flags)).map(
    ([name, condition]) => `flag ${name}=${flags[name]} has no effect here: it needs ${condition}.`,
  );
}

/** Points with flags of their own have theories of their own. */
function theoryWarnings(model: ResolvedModel, sm: StandardModel, points: readonly Point[]): string[] {
  const others = new Set(points.flatMap(({ flags }) => (flags ? [model.theory(flags)] : [])));
  const all = [sm, ...Array.from(others, (theory) => standardModel(sm.inputs, theory))];
  return [...new Set(all.flatMap(({ warnings, theory }) => [...warnings, ...idleFlags(theory.flags)]))];
}

/** The warnings at the values that are set, which `state` has too. `values` are the predictions, if at hand. */
export function warningsFor(
  model: ResolvedModel,
  { loops: { sm }, physics }: ModelState,
  points: readonly Point[],
  places?: readonly (Place | undefined)[],
  values?: ArrayLike<number>,
): string[] {
  return [
    ...theoryWarnings(model, sm, points),
    ...cutWarnings(model, physics, points, places),
    ...defectWarnings(model, sm, points, places, values),
  ];
}

/** The warnings of a predictor at these values of its free parameters. */
export function warningsAt(predictor: Predictor, values: ArrayLike<number>): string[] {
  const { model, free, points, options } = predictor;
  const state = predictor.stateAt(values);
  if (!state) return [];
  const set = { ...model.settings.set, ...Object.fromEntries(free.map(({ name }, j) => [name, values[j]])) };
  return warningsFor({ ...model, free: [], settings: { ...model.settings, set } }, state, points, options.places);
}
