// HEPData's YAML: one table, or a record, whose documents each hold a table or name the file that does.
import * as z from 'zod/mini';
import { InputError } from '../../../support/input-error.js';
import { quote } from '../../../support/wording.js';
import { checkDocument } from '../../schema.js';
import { parseYaml, parseYamlDocuments, type YamlDocument } from '../../yaml.js';
import type { InputFile } from '../input-file.js';
import type { Table } from '../table.js';
import { type About, toTables } from './tables.js';
import { quantityOf, scalar, variableSchema } from './variables.js';

const tableSchema = z.object({
  independent_variables: z.nullish(z.array(variableSchema)),
  dependent_variables: z.array(variableSchema),
});
const aboutSchema = z.object({
  name: scalar,
  description: scalar,
  table_doi: z.optional(z.string()),
  data_file: z.optional(z.string()),
  keywords: z.nullish(z.array(z.object({ name: z.string(), values: z.nullish(z.array(scalar)) }))),
});
const TABLE_KEYS = ['data_file', 'independent_variables', 'dependent_variables'];

function readTable(document: YamlDocument, about: About): Table[] {
  const { independent_variables: coordinates, dependent_variables: variables } = checkDocument(tableSchema, document);
  const quantities = variables.map((variable, index) =>
    quantityOf(variable, coordinates ?? [], 'HEPData YAML', document.name, (...path) =>
      document.lineOf(['dependent_variables', index, ...(path as PropertyKey[])]),
    ),
  );
  return toTables(quantities, about);
}

/** FNV-1a. It tells apart the records that have no DOI, wherever their files lie. */
function fingerprint(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16);
}

/** The chosen table of a record. `open` gives a file that lies beside `file`. */
export async function readRecord(file: InputFile, open?: (name: string) => InputFile | undefined): Promise<Table[]> {
  const documents = await parseYamlDocuments(file.text, file.name);
  const tables = documents
    .filter(({ value }) => TABLE_KEYS.some((key) => Object.hasOwn(value as object, key)))
    .map((document) => {
      const entry = checkDocument(aboutSchema, document);
      return { name: String(entry.name ?? ''), about: String(entry.description ?? ''), entry, document };
    });
  const { name, about: description, entry, document } = file.pick(tables);
  const reactions = entry.keywords?.find((keyword) => keyword.name === 'reactions')?.values?.map(String);
  const record = documents.length > 1 ? fingerprint(file.text) : undefined;
  const about = { name, description, doi: entry.table_doi, reactions, record };
  if (entry.data_file === undefined || Object.hasOwn(document.value as object, 'dependent_variables')) {
    return readTable(document, about);
  }
  const data = open?.(entry.data_file);
  if (data) return readTable(await parseYaml(data.text, data.name), about);
  const cause = `the numbers are in ${quote(entry.data_file)}, which ${open ? 'is missing' : 'did not come with it'}`;
  throw new InputError(`${cause}. Give the whole record, as a folder or a zip archive.`, {
    file: file.name,
    line: document.lineOf(['data_file']),
  });
}

export function read(file: InputFile): Promise<Table[]> {
  return readRecord(file);
}
