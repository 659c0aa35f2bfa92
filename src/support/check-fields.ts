import { unknownName } from './names.js';

/** Plain JavaScript can misspell a field, which would otherwise be ignored in silence. */
export function checkFields(object: object, kind: string, known: readonly string[]): void {
  const stranger = Object.keys(object).find((field) => !known.includes(field));
  if (stranger !== undefined) throw unknownName(kind, stranger, known);
}
