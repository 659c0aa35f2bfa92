import * as z from 'zod/mini';
import { InputError } from '../../support/input-error.js';
import { counted, quote } from '../../support/wording.js';
import { checkDocument } from '../schema.js';
import { parseYaml, type YamlDocument } from '../yaml.js';
import { spellOutHeader } from './hepdata-csv.js';
import type { Format, InputFile, Remark, Table } from './table.js';

const scalar = z.nullish(z.union([z.string(), z.number(), z.nan()], 'a number or text'));
const named = { name: z.string(), units: scalar };
const errorSchema = z.object({
  label: scalar,
  symerror: scalar,
  asymerror: z.optional(z.object({ plus: scalar, minus: scalar })),
});
const entrySchema = z.object({ value: scalar, low: scalar, high: scalar, errors: z.nullish(z.array(errorSchema)) });
const variableSchema = z.object({
  header: z.object(named),
  qualifiers: z.nullish(z.array(z.object({ ...named, value: scalar }))),
  values: z.array(entrySchema),
});
const tableSchema = z.object({
  independent_variables: z.nullish(z.array(variableSchema)),
  dependent_variables: z.array(variableSchema),
});

type Scalar = z.infer<typeof scalar>;
type Variable = z.infer<typeof variableSchema>;
type Entry = z.infer<typeof entrySchema>;
/** The cells of one row, by header. */
type Cells = [header: string, text: Scalar][];

function detect({ text }: Pick<InputFile, 'text'>): boolean {
  return /^[ {]{0,8}["']?(in)?dependent_variables["']?:/m.test(text) || /^\s*\{.*"dependent_variables"/s.test(text);
}

function headerOf({ name, units }: Variable['header']): string {
  return units ? `${name} [${units}]` : name;
}

function coordinateCells({ header, values }: Variable, row: number): Cells {
  const { value, low, high } = values[row];
  const name = headerOf(header);
  const cells: Cells = [
    [name, value],
    [`${name} LOW`, low],
    [`${name} HIGH`, high],
  ];
  return cells.filter(([, text]) => text !== undefined);
}

/** As in HEPData's own CSV: each error is a pair of columns, and a repeated label gets a number. */
function errorCells({ errors }: Entry): Cells {
  const seen = new Map<string, number>();
  return (errors ?? []).flatMap(({ label, symerror, asymerror }): Cells => {
    const given = String(label ?? 'error');
    const repeat = (seen.get(given) ?? 0) + 1;
    seen.set(given, repeat);
    const name = repeat > 1 ? `${given}_${repeat}` : given;
    return [
      [`${name} +`, asymerror ? asymerror.plus : symerror],
      [`${name} -`, asymerror ? asymerror.minus : symerror],
    ];
  });
}

function tableOf(variable: Variable, index: number, coordinates: Variable[], document: YamlDocument): Table {
  const lineOf = (...path: (string | number)[]): number =>
    document.lineOf(['dependent_variables', index, ...path]) ?? 1;
  const uneven = coordinates.find(({ values }) => values.length !== variable.values.length);
  if (uneven) {
    const sizes = [variable, uneven].map(
      ({ header, values }) => `${quote(header.name)} has ${counted(values.length, 'value')}`,
    );
    throw new InputError(`${sizes.join(', but ')}. Give each as many.`, {
      file: document.name,
      line: lineOf('values'),
    });
  }
  const columns = new Map<string, number>();
  const rows = variable.values.map((entry, row) => {
    const given = coordinates.flatMap((coordinate) => coordinateCells(coordinate, row));
    const cells: string[] = [];
    for (const [header, text] of [...given, [headerOf(variable.header), entry.value], ...errorCells(entry)] as Cells) {
      if (!columns.has(header)) columns.set(header, columns.size);
      cells[columns.get(header) as number] = String(text ?? '').trim();
    }
    return { line: lineOf('values', row), cells: Array.from(cells, (cell) => cell ?? '') };
  });
  const remarks = (variable.qualifiers ?? []).map(
    (qualifier, i): Remark => ({
      line: lineOf('qualifiers', i),
      text: `${headerOf(qualifier)}: ${qualifier.value}`,
      qualifier: true,
    }),
  );
  const header = { line: lineOf('header'), cells: [...columns.keys()] };
  return { format: hepdataYaml.name, header, spelledOut: header.cells.map(spellOutHeader), rows, remarks };
}

async function read({ text, name }: InputFile): Promise<Table[]> {
  const document = await parseYaml(text, name);
  const { independent_variables: coordinates, dependent_variables: variables } = checkDocument(tableSchema, document);
  return variables.map((variable, index) => tableOf(variable, index, coordinates ?? [], document));
}

/** A HEPData table in YAML: one table for each dependent variable. */
export const hepdataYaml = { name: 'HEPData YAML', detect, read } satisfies Format;
