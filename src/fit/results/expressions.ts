import { LIMITS } from '../../data/limits.js';
import { HBAR } from '../../models/quantities.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';

/** A quantity or an earlier entry of the same name hides each. `hbar` is in GeV s. */
const CONSTANTS: ReadonlyMap<string, number> = new Map([
  ['pi', Math.PI],
  ['e', Math.E],
  ['hbar', HBAR],
]);

/** One entry of `derive`. */
export interface Expression {
  readonly name: string;
  /** The quantities and earlier expressions that it reads. */
  readonly inputs: readonly string[];
  evaluate(scope: Map<string, number>): number;
}

function checkText(text: string): void {
  if (typeof text !== 'string' || text.trim() === '') throw new InputError('it is empty. Give an expression as text.');
  if (text.length > LIMITS.expressionLength) {
    throw new InputError(`it is longer than ${LIMITS.expressionLength} characters. Split it into several.`);
  }
}

/** Checks and compiles `derive`. An expression may use the `quantities` and the entries before it. */
export async function parseExpressions(
  derive: Readonly<Record<string, string>>,
  quantities: Iterable<string>,
  free: readonly string[],
): Promise<Expression[]> {
  const entries = Object.entries(derive);
  if (entries.length === 0) return [];
  const { parseFormula } = await import('./arithmetic.js');
  const known = new Set(quantities);
  return entries.map(([name, text]) =>
    atPlace({ file: `derive "${name}"` }, (): Expression => {
      if (free.includes(name)) throw new InputError('a free parameter has this name. Choose another.');
      checkText(text);
      const { formula, names } = parseFormula(text);
      const stranger = names.find((input) => !known.has(input) && !CONSTANTS.has(input));
      if (stranger !== undefined) throw unknownName('quantity', stranger, [...known, ...CONSTANTS.keys()]);
      const inputs = names.filter((input) => known.has(input));
      known.add(name);
      const evaluate = (scope: Map<string, number>): number =>
        formula((input) => (inputs.includes(input) ? scope : CONSTANTS).get(input) ?? Number.NaN);
      return { name, inputs, evaluate };
    }),
  );
}
