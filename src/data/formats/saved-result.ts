// A result.json as data: the free parameters of its fit, with their errors and correlations.
import * as z from 'zod/mini';
import { InputError } from '../../support/input-error.js';
import { checkDocument } from '../schema.js';
import type { InputFile } from './input-file.js';
import type { Table } from './table.js';

const named = <Value extends z.ZodMiniType>(value: Value) => z.record(z.string(), value);
const fitSchema = z.object({
  valid: z.boolean(),
  parameters: named(z.object({ value: z.number(), error: z.nullable(z.number()), atLimit: z.optional(z.string()) })),
  correlation: named(named(z.nullable(z.number()))),
});
const savedSchema = z.object({
  formatVersion: z.literal(1, '1. Update zpole to read a later one'),
  kind: z.string(),
  settings: z.optional(z.object({ model: z.string(), theory: z.string() })),
  data: z.optional(z.array(z.object({ name: z.string(), source: z.optional(z.string()) }))),
});

function parseJson({ text, name }: InputFile): { fit?: unknown } {
  try {
    return JSON.parse(text);
  } catch {
    throw new InputError('this saved result is not valid JSON. Write it again, with --out.', { file: name });
  }
}

export function read(file: InputFile): Table[] {
  const { name } = file;
  const saved = parseJson(file);
  const { kind, settings, data = [] } = checkDocument(savedSchema, { name, value: saved, lineOf: () => undefined });
  // A scan, a contour and toys each hold the fit that they start from.
  const fit = checkDocument(fitSchema, { name, value: kind === 'fit' ? saved : saved.fit, lineOf: () => undefined });
  const parameters = Object.entries(fit.parameters);
  const refuse = (cause: string, remedy: string): never => {
    throw new InputError(`this result cannot serve as data, since ${cause}. ${remedy}`, { file: name });
  };
  if (!fit.valid) refuse('its fit is not valid', 'Mend that fit first.');
  if (parameters.length === 0) refuse('its fit has no free parameter', 'Fit its data instead.');
  const rows = parameters.map(([id, { value, error, atLimit }], i) => {
    const correlations = parameters.map(([other]) => fit.correlation[id]?.[other] ?? null);
    if (atLimit) refuse(`${id} is at its ${atLimit} limit, where χ² is no parabola`, 'Fit its data instead.');
    if ([error, ...correlations].includes(null)) refuse(`${id} has no error`, 'Fix it, and fit again.');
    // One triangle, since the two may differ by rounding.
    const triangle = correlations.map((entry, j) => (j < i ? entry : j === i ? 1 : ''));
    return { line: i + 1, cells: [id, id, value, error, ...triangle].map(String) };
  });
  const ids = parameters.map(([id]) => id);
  const meanings: Table['meanings'] = [
    ...(['id', 'observable', 'value', 'error'] as const).map((field) => ({ field })),
    ...ids.map((id) => ({ field: 'corr' as const, name: id })),
  ];
  const header = { line: 1, cells: ['id', 'observable', 'value', 'error', ...ids.map((id) => `corr:${id}`)] };
  const origin = settings ? ` of ${settings.model} in ${settings.theory}` : '';
  const remarks = [
    {
      text: `source: a fit${origin} to ${data.map((dataset) => dataset.source ?? dataset.name).join('; ') || 'other data'}`,
    },
    { text: 'note: the free parameters of that fit, taken as Gaussian. What it held fixed is assumed here too' },
  ];
  return [{ format: 'saved result', file: name, header, meanings, rows, remarks }];
}
