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

/** The reading options in a suggestion such as `--columns 'W=sqrts' --channel mu`. */
export function optionsIn(message) {
  const options = { with: {} };
  for (const [, name, quoted, bare] of message.matchAll(/--(\w+) (?:'([^']*)'|(\S+?)(?=[.,:;]?(?:\s|$)))/g)) {
    const value = quoted ?? bare;
    if (name === 'with') options.with[value.split('=')[0]] ??= value.split('=')[1];
    else if (name === 'channel' || name === 'observable') options.with[name] ??= value;
    else options[name] ??= value;
  }
  return options;
}

/** A table in HEPData's YAML at 89 and 91 GeV. Each quantity is { name, qualifiers, errors }, with the value 30. */
export function hepdata(...quantities) {
  const dependent_variables = quantities.map(({ name = 'SIG [NB]', qualifiers = {}, errors = [['stat', 3]] }) => ({
    header: { name },
    qualifiers: Object.entries({ RE: 'E+ E- --> HADRONS', ...qualifiers }).map(([name, value]) => ({ name, value })),
    values: [0, 1].map(() => ({ value: 30, errors: errors.map(([label, symerror]) => ({ label, symerror })) })),
  }));
  const energies = { header: { name: 'SQRT(S)', units: 'GEV' }, values: [{ value: 89 }, { value: 91 }] };
  return JSON.stringify({ independent_variables: [energies], dependent_variables }, null, 1);
}
