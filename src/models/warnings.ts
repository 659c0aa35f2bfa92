// What a user should know about some predictions: approximations beyond their range, and defects that matter.
import { standardModel } from '../physics/electroweak/standard-model.js';
import type { StandardModel } from '../physics/electroweak/types.js';
import { FLAGS, type FlagName, type Flags } from '../physics/flags.js';
import type { Place } from '../support/input-error.js';
import { cutWarnings } from './cut-warnings.js';
import { defectWarnings } from './defect-warnings.js';
import type { Point } from './point.js';
import type { Setup } from './setup.js';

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
function theoryWarnings(setup: Setup, sm: StandardModel, points: readonly Point[]): string[] {
  const others = new Set(points.flatMap(({ flags }) => (flags ? [setup.theory(flags)] : [])));
  const all = [sm, ...Array.from(others, (theory) => standardModel(sm.inputs, theory))];
  return [...new Set(all.flatMap(({ warnings, theory }) => [...warnings, ...idleFlags(theory.flags)]))];
}

/** At the values that are set, of which `sm` is the Standard Model. `values` are the predictions, if at hand. */
export function warningsFor(
  setup: Setup,
  sm: StandardModel,
  points: readonly Point[],
  places?: readonly Place[],
  values?: ArrayLike<number>,
): string[] {
  return [
    ...theoryWarnings(setup, sm, points),
    ...cutWarnings(points, places),
    ...defectWarnings(setup, sm, points, places, values),
  ];
}
