// The corrections that an experiment has taken out of its data, as the flags that leave them out of the prediction.
import { LEPTON_NAMES } from '../physics/fermions.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import type { Point } from './point.js';

type Flags = NonNullable<Point['flags']>;

/** No convolution, and final-state radiation as an inclusive factor. `R` is defined in this way. */
export const WITHOUT_ISR: Flags = { BORN: 1, FINR: 0, INTF: 0 };

/** FINR=-1 drops gluons and photons together, so quarks keep their final-state photons, below 0.1%, with their gluons. */
const CORRECTIONS: Readonly<Record<string, (isQuark: boolean) => Flags>> = {
  isr: () => WITHOUT_ISR,
  qed: (isQuark) => (isQuark ? WITHOUT_ISR : { ...WITHOUT_ISR, FINR: -1 }),
  qcd: (isQuark): Flags => (isQuark ? { FINR: -1 } : {}),
  interference: () => ({ INTF: 0 }),
  none: () => ({}),
};

export const CORRECTION_NAMES: readonly string[] = Object.keys(CORRECTIONS);

/** The point, for data without the corrections in `removed`, such as "qed" or "qed qcd". */
export function withRemoved(point: Point, removed: string): Point {
  const isQuark = !['nu', 'bhabha', ...LEPTON_NAMES].includes(point.channel ?? '');
  const flags: Record<string, number> = {};
  for (const name of removed.toLowerCase().match(/[^\s,+]+/g) ?? []) {
    if (!Object.hasOwn(CORRECTIONS, name)) throw unknownName('correction', name, CORRECTION_NAMES);
    for (const [flag, value] of Object.entries(CORRECTIONS[name](isQuark))) {
      flags[flag] = Math.min(value, flags[flag] ?? value);
    }
  }
  const clash = Object.keys(flags).find((flag) => (point.flags?.[flag] ?? flags[flag]) !== flags[flag]);
  if (clash) {
    throw new InputError(`removing ${removed} means ${clash}=${flags[clash]}, but the flags say otherwise. Keep one.`);
  }
  return Object.keys(flags).length > 0 ? { ...point, flags: { ...point.flags, ...flags } } : point;
}
