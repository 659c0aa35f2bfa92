import type { MathNode } from 'mathjs';
import { LIMITS } from '../../data/limits.js';
import { atPlace, InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';

const MOST_DEPTH = 60;
const CONSTANTS = ['pi', 'e'];
const OPERATORS = ['add', 'subtract', 'multiply', 'divide', 'pow', 'unaryMinus', 'unaryPlus'];
const UNARY = 'abs sqrt cbrt exp log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split(' ');

/** The least and the greatest number of arguments of each function. */
const FUNCTIONS: ReadonlyMap<string, readonly [number, number]> = new Map<string, readonly [number, number]>([
  ...UNARY.map((name) => [name, [1, 1]] as const),
  ['log', [1, 2]],
  ['pow', [2, 2]],
  ['atan2', [2, 2]],
  ['hypot', [1, Infinity]],
  ['min', [1, Infinity]],
  ['max', [1, Infinity]],
]);

type Mathjs = typeof import('mathjs');

/** One entry of `derive`. */
export interface Expression {
  readonly name: string;
  /** The quantities and earlier expressions that it reads. */
  readonly inputs: readonly string[];
  evaluate(scope: Map<string, number>): number;
}

function checkCall(name: string, count: number): void {
  const arity = FUNCTIONS.get(name);
  if (!arity) throw unknownName('function', name, FUNCTIONS.keys());
  if (count < arity[0] || count > arity[1]) throw new InputError(`${name} does not take ${count} arguments.`);
}

/** The operands of an allowed node; refuses every other kind. */
function operands(math: Mathjs, node: MathNode): readonly MathNode[] {
  if (math.isConstantNode(node) && Number.isFinite(node.value)) return [];
  if (math.isParenthesisNode(node)) return [node.content];
  if (math.isFunctionNode(node) && math.isSymbolNode(node.fn)) {
    checkCall(node.fn.name, node.args.length);
    return node.args;
  }
  if (math.isOperatorNode(node) && OPERATORS.includes(node.fn) && !('isPercentage' in node && node.isPercentage)) {
    if (!node.implicit) return node.args;
    throw new InputError(`"${node}" lacks an operator. Write * for a product.`);
  }
  throw new InputError(`"${node}" is not arithmetic. Use numbers, names, + - * / ^ and functions such as sqrt.`);
}

function namesIn(math: Mathjs, node: MathNode, depth: number): string[] {
  if (depth > MOST_DEPTH) throw new InputError(`it is nested more than ${MOST_DEPTH} deep. Split it into several.`);
  return math.isSymbolNode(node) ? [node.name] : operands(math, node).flatMap((part) => namesIn(math, part, depth + 1));
}

function parseTree(math: Mathjs, text: string): MathNode {
  if (typeof text !== 'string' || text.trim() === '') throw new InputError('it is empty. Give an expression as text.');
  if (text.length > LIMITS.expressionLength) {
    throw new InputError(`it is longer than ${LIMITS.expressionLength} characters. Split it into several.`);
  }
  try {
    return math.parse(text.trim().replace(/\s/g, ' '));
  } catch (error) {
    const cause = error instanceof RangeError ? 'it is nested too deep' : (error as Error).message;
    throw new InputError(`cannot read "${text}": ${cause}.${text.includes('**') ? ' Write ^ for a power.' : ''}`);
  }
}

function parseExpression(math: Mathjs, name: string, text: string, known: ReadonlySet<string>): Expression {
  const tree = parseTree(math, text);
  const inputs = [...new Set(namesIn(math, tree, 0))].filter((input) => known.has(input) || !CONSTANTS.includes(input));
  const stranger = inputs.find((input) => !known.has(input));
  if (stranger !== undefined) throw unknownName('quantity', stranger, known);
  const compiled = tree.compile();
  return { name, inputs, evaluate: (scope) => compiled.evaluate(scope) };
}

/** Checks and compiles `derive`. An expression may use the `quantities` and the entries before it. */
export async function parseExpressions(
  derive: Readonly<Record<string, string>>,
  quantities: Iterable<string>,
  free: readonly string[],
): Promise<Expression[]> {
  const entries = Object.entries(derive);
  if (entries.length === 0) return [];
  // The build for plain numbers: the root of a negative number is NaN there, not complex.
  const math = (await import('mathjs/number')) as unknown as Mathjs;
  const known = new Set(quantities);
  return entries.map(([name, text]) =>
    atPlace({ file: `derive "${name}"` }, () => {
      if (free.includes(name)) throw new InputError('a free parameter has this name. Choose another.');
      const expression = parseExpression(math, name, text, known);
      known.add(name);
      return expression;
    }),
  );
}
