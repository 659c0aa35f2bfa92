/** The text of whatever was thrown; a plugin may throw anything. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** By name, since a plugin may have its own copy of zpole, and so of the class. */
export function isInputError(error: unknown): error is Error {
  return error instanceof Error && error.name === 'InputError';
}
