import { unknownName } from './names.js';

/** Plain JavaScript can misspell a field, which would otherwise be ignored in silence. */
export function checkFields(object: object, kind: string, known: readonly string[]): void {
  const fields = Object.keys(object);
  for (let i = 0; i < fields.length; i++) if (!known.includes(fields[i])) throw unknownName(kind, fields[i], known);
}
