// The points that a model cannot predict, each with the reason and a remedy.
import { HEAVY_EXCHANGE_REACH, TEV2 } from '../physics/born/added-amplitudes.js';
import { imaginaryPart, realPart } from '../physics/born/helicity-amplitudes.js';
import { FERMIONS, QUARK_NAMES } from '../physics/fermions.js';
import type { Observation } from '../points/point.js';
import type { Model, Parameter, Physics, Values } from './model.js';
import type { ResolvedModel } from './resolve.js';

/** Why the model cannot predict this point, with the name of one that can. */
export function modelRefusal({ name, channels }: Model, physics: Physics, point: Observation): string | undefined {
  const { observable, channel, polarization, positronPolarization } = point;
  const needsHelicities = observable === 'ptau' || observable === 'afb_ptau' || observable === 'alr';
  const isRate = observable === 'sigma' || observable === 'R' || observable === 'fraction';
  if (physics.crossSection && !isRate)
    return `the model ${name} has only a total cross section, so it cannot predict ${observable}. Use the model lep5, couplings or sm.`;
  if ((physics.factors || physics.crossSection) && (needsHelicities || polarization || positronPolarization)) {
    const what = needsHelicities ? observable : 'polarised beams';
    return `the model ${name} knows nothing of helicities, so it cannot predict ${what}. Use the model couplings or sm.`;
  }
  const lacksAmplitude =
    channel === 'bhabha' && (physics.amplitudes || physics.crossSection || (physics.factors && !physics.bhabha));
  const needed = observable === 'fraction' ? QUARK_NAMES : [channel];
  if (!lacksAmplitude && needed.every((each) => !channels || channels.includes(each))) return undefined;
  return `the model ${name} cannot predict the channel ${channel}. Use the model widths, couplings or sm.`;
}

/** Why the boson that mediates the contact terms is too light for this √s, in GeV: it has no width. */
export function mediatorRefusal({ name }: Model, { shifts }: Physics, sqrts: number): string | undefined {
  const inverseMass2 = Math.abs(shifts?.inverseMass2 ?? 0) / TEV2;
  if (inverseMass2 * sqrts * sqrts <= HEAVY_EXCHANGE_REACH * (1 + 1e-12)) return undefined;
  const [mass, least] = [inverseMass2 ** -0.5, sqrts / Math.sqrt(HEAVY_EXCHANGE_REACH)].map((m) => m.toFixed(0));
  return `the new boson of the model ${name}, at ${mass} GeV, is too light for √s = ${sqrts} GeV, since its width is left out. Give it a mass above ${least} GeV.`;
}

function touchesElectrons({ added }: Physics): boolean {
  const terms = added?.coefficients(FERMIONS.e).flatMap((amplitudes) => Object.values(amplitudes)) ?? [];
  return terms.some((term) => realPart(term) !== 0 || imaginaryPart(term) !== 0);
}

/**
 * Why Bhabha scattering is beyond the model: there is no t channel for an amplitude among four electrons. The
 * parameters that give one are found by trying each that is set or free.
 */
export function fourElectronRefusal(
  { declared, own, free }: ResolvedModel,
  start: Values,
  defaults: Values,
  physicsAt: (values: Values) => Physics,
): string | undefined {
  const moved = (parameter: Parameter): number => {
    const { name, limits, scale } = parameter;
    if (!free.includes(parameter) || start[name] !== defaults[name]) return start[name];
    return start[name] + scale <= limits[1] ? start[name] + scale : start[name] - scale;
  };
  const touches = (chosen: readonly Parameter[]): boolean => {
    const changes = own.map((each) => [each.name, chosen.includes(each) ? moved(each) : defaults[each.name]]);
    return touchesElectrons(physicsAt({ ...start, ...Object.fromEntries(changes) }));
  };
  const inPlay = own.filter((parameter) => moved(parameter) !== defaults[parameter.name]);
  const alone = inPlay.filter((parameter) => touches([parameter]));
  if (alone.length === 0 && !touches(inPlay)) return undefined;
  const names = (alone.length > 0 ? alone : inPlay).map(({ name }) => name).join(', ');
  const refusal = `Bhabha scattering cannot take the four-electron interaction of the model ${declared.name}`;
  return touches([])
    ? `${refusal}. Leave out the rows of the channel bhabha.`
    : `${refusal}, which comes from ${names}. Neither set nor free ${names}, or leave out the rows of the channel bhabha.`;
}
