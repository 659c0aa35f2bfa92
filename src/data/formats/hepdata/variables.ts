// A variable of HEPData's YAML or JSON, brought to the columns of its CSV.
import * as z from 'zod/mini';
import { InputError } from '../../../support/input-error.js';
import { counted, quote } from '../../../support/wording.js';
import type { Quantity } from './tables.js';

export const scalar = z.nullish(z.union([z.string(), z.number(), z.nan()], 'a number or text'));
const named = { name: z.string(), units: scalar };
const errorSchema = z.object({
  label: scalar,
  hide: z.optional(z.boolean()),
  symerror: scalar,
  asymerror: z.optional(z.object({ plus: scalar, minus: scalar })),
});
export const entrySchema = z.object({
  value: scalar,
  low: scalar,
  high: scalar,
  errors: z.nullish(z.array(errorSchema)),
});
export const variableSchema = z.object({
  header: z.object(named),
  qualifiers: z.nullish(z.array(z.object({ ...named, value: scalar }))),
  values: z.array(entrySchema),
});

type Scalar = z.infer<typeof scalar>;
type Variable = z.infer<typeof variableSchema>;
type Entry = z.infer<typeof entrySchema>;

function headerOf({ name, units }: Variable['header']): string {
  return units ? `${name} [${units}]` : name;
}

/** The columns of an independent variable that some row fills: its value, and the edges of its bins. */
function coordinateColumns({ header, values }: Variable): [name: string, cells: Scalar[]][] {
  const columns = (['value', 'low', 'high'] as const).map((key): [string, Scalar[]] => [
    key === 'value' ? headerOf(header) : `${headerOf(header)} ${key.toUpperCase()}`,
    values.map((entry) => entry[key]),
  ]);
  return columns.filter(([, cells]) => cells.some((cell) => cell !== undefined));
}

/** Each error is a pair of columns, and a repeated label gets a number. The JSON hides a 0 where there is no error. */
function errorCells({ errors }: Entry): Map<string, Scalar> {
  const cells = new Map<string, Scalar>();
  const seen = new Map<string, number>();
  for (const { label, hide, symerror, asymerror } of errors ?? []) {
    if (hide) continue;
    const given = String(label ?? 'error');
    const repeat = (seen.get(given) ?? 0) + 1;
    seen.set(given, repeat);
    const name = repeat > 1 ? `${given}_${repeat}` : given;
    cells.set(`${name} +`, asymerror ? asymerror.plus : symerror);
    cells.set(`${name} -`, asymerror ? asymerror.minus : symerror);
  }
  return cells;
}

/** `lineOf` finds a key of the dependent variable, or an entry of the list under that key. */
export function quantityOf(
  variable: Variable,
  coordinates: readonly Variable[],
  format: string,
  file: string,
  lineOf: (key: keyof Variable, index?: number) => number | undefined,
): Quantity {
  const uneven = coordinates.find(({ values }) => values.length !== variable.values.length);
  if (uneven) {
    const sizes = [variable, uneven].map(
      ({ header, values }) => `${quote(header.name)} has ${counted(values.length, 'value')}`,
    );
    throw new InputError(`${sizes.join(', but ')}. Give each as many.`, { file, line: lineOf('values') });
  }
  const independent = coordinates.flatMap(coordinateColumns);
  const errors = variable.values.map(errorCells);
  const labels = [...new Set(errors.flatMap((cells) => [...cells.keys()]))];
  const rows = variable.values.map(({ value }, row) => {
    const cells = [
      ...independent.map(([, cells]) => cells[row]),
      value,
      ...labels.map((label) => errors[row].get(label)),
    ];
    return { line: lineOf('values', row) ?? 1, cells: cells.map((cell) => String(cell ?? '').trim()) };
  });
  const names = [...independent.map(([name]) => name), headerOf(variable.header), ...labels];
  const qualifiers = (variable.qualifiers ?? []).map((qualifier, i) => ({
    line: lineOf('qualifiers', i),
    name: headerOf(qualifier),
    value: String(qualifier.value ?? ''),
  }));
  const header = { line: lineOf('header') ?? 1, cells: names };
  return { format, file, header, rows, remarks: [], valueIndex: independent.length, qualifiers };
}
