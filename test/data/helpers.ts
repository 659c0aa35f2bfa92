import { fileURLToPath } from 'node:url';
import { parseMeasurements } from '../../src/data/measurements.js';
import { InputError } from '../../src/support/input-error.js';

export const fixture = (name) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

/** Reads a file of hadronic cross sections, unless the options say otherwise. */
export const read = (input, options = {}) =>
  parseMeasurements(input, { name: 'd.csv', with: { channel: 'hadrons', observable: 'sigma' }, ...options });

/** Each row as [sqrts, value, error]. */
export const triples = async (input, options?) =>
  (await read(input, options)).measurements.map(({ point, value, error }) => [point.sqrts, value, error]);

export const first = async (input, options?) => (await read(input, options)).measurements[0];

export const warnings = async (input, options?) => ((await read(input, options)).warnings ?? []).join('\n');

/** The message of the InputError that `task` must end in. */
export async function refusal(task) {
  try {
    await (typeof task === 'function' ? task() : task);
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
  throw new Error('the input was accepted');
}
