// What a user should know about some predictions: approximations beyond their range, and defects that matter.

import type { ResolvedModel } from '../../models/resolve.js';
import { standardModel } from '../../physics/electroweak/standard-model.js';
import type { StandardModel } from '../../physics/electroweak/types.js';
import { energyWarnings } from '../../physics/electroweak/warnings.js';
import { FLAGS, type FlagName, type Flags } from '../../physics/flags.js';
import type { Theory } from '../../physics/theory.js';
import type { Point } from '../../points/point.js';
import type { Place } from '../../support/input-error.js';
import { negativeRates } from '../linear.js';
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
  const highest = new Map<Theory, number>();
  for (const { flags, sqrts = 0 } of points) {
    const theory = flags ? model.theory(flags) : sm.theory;
    highest.set(theory, Math.max(sqrts, highest.get(theory) ?? 0));
  }
  const warnings = Array.from(new Set([sm.theory, ...highest.keys()]), (theory) => {
    const own = theory === sm.theory ? sm : standardModel(sm.inputs, theory);
    return [...own.warnings, ...energyWarnings(own, highest.get(theory) ?? 0), ...idleFlags(theory.flags)];
  });
  return [...new Set(warnings.flat())];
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
    ...(physics.warnings ?? []),
    ...negativeRates(model, points, places, values),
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
