// A user's settings, checked against the model and the theory.
import type { FlagName } from '../physics/flags.js';
import { createTheory, type Theory } from '../physics/theory.js';
import { BoundedCache } from '../support/bounded-cache.js';
import { InputError } from '../support/input-error.js';
import { unknownName } from '../support/names.js';
import { type Declaration, declare } from './declaration.js';
import type { Model, Parameter, Values } from './model.js';
import type { ModelSettings, ResolvedModelSettings } from './predictor-types.js';
import { createRegistry } from './registry.js';

export interface Setup extends Declaration {
  readonly set: Values;
  readonly free: readonly Parameter[];
  readonly settings: ResolvedModelSettings;
  /** The theory, with the flags of one point on top. */
  theory(flags?: Readonly<Record<string, number>>): Theory;
}

function parameterNamed({ model, parameters }: Declaration, name: string): Parameter {
  const parameter = parameters.find((candidate) => candidate.name === name);
  if (!parameter) {
    const open = parameters.filter(({ lockedBy }) => lockedBy === undefined).map((candidate) => candidate.name);
    throw unknownName(`parameter of the model ${model.name}`, name, open);
  }
  if (parameter.lockedBy === undefined) return parameter;
  const { tiedTo, lockedBy } = parameter;
  throw new InputError(`${name} is tied to ${tiedTo} by the option ${lockedBy}. Use ${tiedTo}, or drop the option.`);
}

function checkValue({ name, unit, limits: [lowest, highest] }: Parameter, value: number): void {
  if (Number.isFinite(value) && value >= lowest && value <= highest) return;
  const shown = typeof value === 'string' ? `"${value}"` : value;
  throw new InputError(
    `${name} = ${shown} is out of range. Give a number from ${lowest} to ${highest}${unit && ` ${unit}`}.`,
  );
}

/** An even ALEM reads dalphaHad, an odd one computes it. */
function readingDalphaHad(flags: Readonly<Record<string, number>>): Record<string, number> {
  if (flags.ALEM === 1 || flags.ALEM === 3) {
    throw new InputError(
      `flag ALEM=${flags.ALEM} computes dalphaHad, which is also set or free. Use ALEM=${flags.ALEM - 1}, or leave dalphaHad alone.`,
    );
  }
  return { ALEM: 2, ...flags };
}

export function resolveSetup(given: ModelSettings, freeNames: readonly string[] = []): Setup {
  return setupOf((given.registry ?? createRegistry()).get(given.model ?? 'sm'), given, freeNames);
}

export function setupOf(model: Model, given: ModelSettings, freeNames: readonly string[] = []): Setup {
  // Copies, since both are read again long after this call.
  const [set, flags] = [{ ...given.set }, { ...given.flags }];
  const declaration = declare(model, given.options);
  for (const [name, value] of Object.entries(set)) checkValue(parameterNamed(declaration, name), value);
  const free = freeNames.map((name) => parameterNamed(declaration, name));
  const givesDalphaHad = Object.hasOwn(set, 'dalphaHad') || freeNames.includes('dalphaHad');
  const withFlags = (all: Readonly<Record<string, number>>): Record<string, number> =>
    givesDalphaHad ? readingDalphaHad(all) : all;
  const base = createTheory(given.theory, withFlags(flags));
  const others = new BoundedCache<string, Theory>(100);
  const theory = (own?: Readonly<Record<string, number>>): Theory =>
    own ? others.get(JSON.stringify(own), () => createTheory(given.theory, withFlags({ ...flags, ...own }))) : base;
  const plain = createTheory(given.theory);
  const changed = Object.entries(withFlags(flags)).filter(([name, value]) => value !== plain.flags[name as FlagName]);
  const settings = {
    model: declaration.model.name,
    options: declaration.options,
    theory: plain.name,
    flags: Object.fromEntries(changed),
    set: { ...set },
  };
  return { ...declaration, set, free, settings, theory };
}
