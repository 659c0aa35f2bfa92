import { writeWcxf } from '../../data/wcxf.js';
import { STANDARD_INPUTS } from '../../models/quantities.js';
import { fitOf } from '../saved/campaign-table.js';
import type { SavedResult } from '../saved/types.js';

/**
 * The Wilson coefficients of a valid fit of `smeft`, fitted and set, as a WCxf file. There is none where no coefficient
 * was fitted, as in bounds one at a time, whose best values make no single point.
 */
export function wcxfFiles(saved: SavedResult): Record<string, string> {
  const { model, options, set } = saved.settings;
  const fitted = Object.entries(fitOf(saved).parameters)
    .filter(([name]) => !STANDARD_INPUTS.some((input) => input.name === name))
    .map(([name, { value }]) => [name, value]);
  // A plugin may have taken the name, but it would hardly have these options.
  const isSmeft = model === 'smeft' && 'flavour' in options && 'linear' in options;
  if (!isSmeft || !saved.valid || fitted.length === 0) return {};
  return { 'wcxf.json': writeWcxf({ ...set, ...Object.fromEntries(fitted) }, options) };
}
