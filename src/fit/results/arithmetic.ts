// The arithmetic of `derive`. mathjs only parses it, so that the rest of mathjs stays out of the bundle. Its own
// evaluation would not do anyway, since its `min` and `max` compare with a tolerance.
import type { MathNode } from 'mathjs';
import { create, parseDependencies } from 'mathjs/number';
import { InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';

const MOST_DEPTH = 60;

type Operation = (...operands: number[]) => number;

/** A parsed expression, given the value of each name in it. */
export type Formula = (valueNamed: (name: string) => number) => number;

/** By mathjs's names. */
const OPERATORS: ReadonlyMap<string, Operation> = new Map<string, Operation>([
  ['add', (a, b) => a + b],
  ['subtract', (a, b) => a - b],
  ['multiply', (a, b) => a * b],
  ['divide', (a, b) => a / b],
  ['pow', Math.pow],
  ['unaryMinus', (a) => -a],
  ['unaryPlus', (a) => a],
]);

const UNARY = 'abs sqrt cbrt exp log10 log2 sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh'.split(' ');

type Signature = readonly [operation: Operation, leastArguments: number, mostArguments: number];

const FUNCTIONS: ReadonlyMap<string, Signature> = new Map<string, Signature>([
  ...UNARY.map((name) => [name, [Reflect.get(Math, name), 1, 1]] as const),
  ['log', [(x, base = Math.E) => Math.log(x) / Math.log(base), 1, 2]],
  ['pow', [Math.pow, 2, 2]],
  ['atan2', [Math.atan2, 2, 2]],
  ['hypot', [Math.hypot, 1, Infinity]],
  ['min', [Math.min, 1, Infinity]],
  ['max', [Math.max, 1, Infinity]],
]);

const math = create({ parseDependencies });

function functionNamed(name: string, count: number): Operation {
  const signature = FUNCTIONS.get(name);
  if (!signature) throw unknownName('function', name, FUNCTIONS.keys());
  const [operation, least, most] = signature;
  if (count < least || count > most) throw new InputError(`${name} does not take ${count} arguments.`);
  return operation;
}

/** What an allowed node does, and to which operands. It refuses every other kind. */
function meaningOf(node: MathNode): [Operation, readonly MathNode[]] {
  if (math.isConstantNode(node) && Number.isFinite(node.value)) return [() => node.value, []];
  if (math.isParenthesisNode(node)) return [(content) => content, [node.content]];
  if (math.isFunctionNode(node) && math.isSymbolNode(node.fn)) {
    return [functionNamed(node.fn.name, node.args.length), node.args];
  }
  if (math.isOperatorNode(node) && !('isPercentage' in node && node.isPercentage)) {
    const operation = OPERATORS.get(node.fn);
    if (node.implicit) throw new InputError(`"${node}" lacks an operator. Write * for a product.`);
    if (operation) return [operation, node.args];
  }
  throw new InputError(`"${node}" is not arithmetic. Use numbers, names, + - * / ^ and functions such as sqrt.`);
}

function parseTree(text: string): MathNode {
  try {
    return math.parse(text.trim().replace(/\s/g, ' '));
  } catch (error) {
    const cause = error instanceof RangeError ? 'it is nested too deep' : (error as Error).message;
    throw new InputError(`cannot read "${text}": ${cause}.${text.includes('**') ? ' Write ^ for a power.' : ''}`);
  }
}

/** The formula that `text` states, and the names in it. */
export function parseFormula(text: string): { formula: Formula; names: string[] } {
  const names = new Set<string>();
  function compile(node: MathNode, depth: number): Formula {
    if (depth > MOST_DEPTH) throw new InputError(`it is nested more than ${MOST_DEPTH} deep. Split it into several.`);
    if (math.isSymbolNode(node)) {
      names.add(node.name);
      return (valueNamed) => valueNamed(node.name);
    }
    const [operation, operands] = meaningOf(node);
    const parts = operands.map((operand) => compile(operand, depth + 1));
    return (valueNamed) => operation(...parts.map((part) => part(valueNamed)));
  }
  return { formula: compile(parseTree(text), 0), names: [...names] };
}
