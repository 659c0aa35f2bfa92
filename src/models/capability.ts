// What a model, or a theory's flags, cannot predict.
import type { Theory } from '../physics/theory.js';
import type { Observation } from '../prediction/observation.js';
import { InputError } from '../support/input-error.js';
import type { Model, Physics } from './model.js';

/** Throws, with the name of a model that can. */
export function checkCapability(
  { name, channels }: Model,
  physics: Physics,
  { flags }: Theory,
  observation: Observation,
): void {
  const { observable, channel, polarization = 0 } = observation;
  const isPolarised = polarization !== 0 || observable === 'ptau' || observable === 'afb_ptau' || observable === 'alr';
  if (isPolarised && physics.factors) {
    const what =
      observable === 'sigma' || observable === 'afb' || observable === 'dsigma' ? 'polarised beams' : observable;
    throw new InputError(
      `the model ${name} knows nothing of helicities, so it cannot predict ${what}. Use the model couplings or sm.`,
    );
  }
  const lacksBhabha = channel === 'bhabha' && (physics.amplitudes || (physics.factors && !physics.bhabha));
  if (lacksBhabha || (channels && !channels.includes(channel))) {
    throw new InputError(
      `the model ${name} cannot predict the channel ${channel}. Use the model widths, couplings or sm.`,
    );
  }
  if (flags.AFBC === 0 && (observable === 'afb' || observable === 'afb_ptau')) {
    throw new InputError(
      `flag AFBC=0 switches forward-backward asymmetries off, so there is no ${observable}. Use AFBC=1.`,
    );
  }
  if (channel === 'bhabha' && flags.DIAG !== 1) {
    throw new InputError(
      `flag DIAG=${flags.DIAG} is not supported for Bhabha scattering. Use DIAG=1, and PART to select diagrams.`,
    );
  }
}
