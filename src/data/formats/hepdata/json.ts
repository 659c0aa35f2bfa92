// HEPData's JSON of one table, which goes row by row where the YAML goes column by column.
import * as z from 'zod/mini';
import { InputError } from '../../../support/input-error.js';
import { checkDocument } from '../../schema.js';
import { parseYaml } from '../../yaml.js';
import type { InputFile } from '../input-file.js';
import type { Table } from '../table.js';
import { toTables } from './tables.js';
import { entrySchema, quantityOf, scalar } from './variables.js';

const count = z.int().check(z.gte(0), z.lte(10_000));
const optionalText = z.nullish(z.string());
const qualifierSchema = z.object({
  type: optionalText,
  value: scalar,
  colspan: z.optional(count),
  group: z.optional(count),
});
const tableSchema = z.object({
  name: optionalText,
  description: optionalText,
  doi: optionalText,
  keywords: z.nullish(z.object({ reactions: z.optional(z.array(z.string())) })),
  headers: z.array(z.object({ name: z.string(), colspan: z.optional(count) })).check(z.maxLength(1000)),
  x_count: z.optional(count),
  qualifiers: z.nullish(z.record(z.string(), z.array(qualifierSchema))),
  values: z.array(
    z.object({ x: z.array(entrySchema), y: z.array(z.extend(entrySchema, { group: z.optional(count) })) }),
  ),
});

/** The item above `column`. Neighbours that agree are written once, with the number of columns that they span. */
function spanning<Item extends { colspan?: number; group?: number }>(
  items: readonly Item[],
  column: number,
): Item | undefined {
  let end = 0;
  return items.find(({ colspan = 1, group = 0 }) => {
    const start = Math.max(group, end);
    end = start + colspan;
    return column >= start && column < end;
  });
}

export async function read(file: InputFile): Promise<Table[]> {
  const document = await parseYaml(file.text, file.name);
  if (Object.hasOwn(document.value as object, 'data_tables')) {
    const remedy = "Download one table's JSON, or the whole record as YAML.";
    throw new InputError(`this JSON lists the tables of a HEPData record, but has none of their numbers. ${remedy}`, {
      file: file.name,
    });
  }
  const { name, description, doi, keywords, headers, x_count, qualifiers, values } = checkDocument(
    tableSchema,
    document,
  );
  const xCount = x_count ?? values[0]?.x.length ?? 0;
  const headerOf = (column: number) => ({ name: spanning(headers, column)?.name ?? '' });
  const coordinates = Array.from({ length: xCount }, (_, i) => ({
    header: headerOf(i),
    values: values.map(({ x }) => x[i] ?? {}),
  }));
  const yCount = values.reduce((most, { y }) => Math.max(most, y.length), 0);
  const quantities = Array.from({ length: yCount }, (_, k) => {
    const variable = {
      header: headerOf(xCount + k),
      values: values.map(({ y }) => y.find(({ group }, i) => (group ?? i) === k) ?? {}),
      qualifiers: Object.entries(qualifiers ?? {}).flatMap(([key, spans]) => {
        const own = spanning(spans, k);
        return own ? [{ name: own.type ?? key, value: own.value }] : [];
      }),
    };
    return quantityOf(variable, coordinates, 'HEPData JSON', file.name, (key, row) =>
      document.lineOf(key === 'values' && row !== undefined ? [key, row] : [key === 'header' ? 'headers' : key]),
    );
  });
  return toTables(quantities, {
    name: name ?? undefined,
    description: description ?? undefined,
    doi: doi ?? undefined,
    reactions: keywords?.reactions,
  });
}
