// Runs the minimizers on NIST's StRD nonlinear regression problems: npm run nist -- FOLDER [MINIMIZER…]
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'mathjs/number';
import type { Method } from '../src/minimize/linear-model.js';
import { loadMethod, METHOD_NAMES } from '../src/minimize/methods.js';
import { minimize } from '../src/minimize/minimize.js';
import type { LeastSquares } from '../src/minimize/types.js';

const DIGITS_WANTED = 4;

interface NistProblem extends LeastSquares {
  readonly name: string;
  /** One row per parameter: the two starts, the certified value and its standard deviation. */
  readonly table: readonly number[][];
}

/** The correct digits of the values and of the errors, the evaluations of χ², and the row of the table. */
interface Outcome {
  readonly values: number;
  readonly errors: number;
  readonly evaluations: number;
  readonly line: string;
}

function numbersIn(text: string): number[] {
  return text.trim().split(/\s+/).map(Number);
}

/** The file's own "y = f(x) + e", as the expression of a residual. */
function residualFormula(text: string): string {
  const [, left, right] = /^\s*(y|log\[y\])\s*=([\s\S]*?)\+\s*e\s*$/m.exec(text.slice(text.indexOf('Model:'))) ?? [];
  return `${left} - (${right})`
    .replace(/\s+/g, ' ')
    .replaceAll('[', '(')
    .replaceAll(']', ')')
    .replaceAll('**', '^')
    .replace('arctan', 'atan');
}

function readProblem(folder: string, file: string): NistProblem {
  const text = readFileSync(join(folder, file), 'utf8');
  const [header, ...lines] = text
    .slice(text.lastIndexOf('Data:') + 'Data:'.length)
    .trim()
    .split('\n');
  const columns = header.trim().split(/\s+/);
  const scopes = lines.map((line) => new Map(numbersIn(line).map((value, k) => [columns[k], value])));
  const formula = compile(residualFormula(text));
  return {
    name: file.replace('.dat', ''),
    table: [...text.matchAll(/^\s*b\d+ =(.*)$/gm)].map((match) => numbersIn(match[1])),
    size: scopes.length,
    residuals(values: Float64Array, out: Float64Array): void {
      for (const [i, scope] of scopes.entries()) {
        for (const [j, value] of values.entries()) scope.set(`b${j + 1}`, value);
        out[i] = formula.evaluate(scope);
      }
    },
  };
}

/** The correct digits of the worst of `found`. NIST certifies 11. */
function digits(found: readonly number[], certified: readonly number[]): number {
  const worst = Math.max(...found.map((value, j) => Math.abs(value / certified[j] - 1)));
  return Math.min(11, Math.max(0, -Math.log10(worst) || 0));
}

function solve(problem: NistProblem, start: number, method: Method): Outcome {
  const { table, size } = problem;
  const parameters = table.map((row) => ({ start: row[start] }));
  let evaluations = 0;
  const residuals = (values: Float64Array, out: Float64Array): void => {
    evaluations++;
    problem.residuals(values, out);
  };
  const { values: found, covariance, chi2, status } = minimize({ size, residuals }, parameters, {}, method);
  // These data come without errors, so NIST takes them from the scatter.
  const deviations = covariance.map((row, j) => Math.sqrt((row[j] * chi2) / (size - table.length)));
  const [values, errors] = [[...found], deviations].map((list, k) =>
    digits(
      list,
      table.map((row) => row[2 + k]),
    ),
  );
  const figures =
    [values, errors].map((count) => (Math.floor(10 * count) / 10).toFixed(1).padStart(8)).join('') +
    String(evaluations).padStart(13);
  return {
    values,
    errors,
    evaluations,
    line: `${problem.name.padEnd(10)}${String(start + 1).padStart(6)}${figures}  ${status}`,
  };
}

const [folder, ...chosen] = process.argv.slice(2);
const files = folder && existsSync(folder) ? readdirSync(folder).filter((file) => file.endsWith('.dat')) : [];
const names = chosen.length > 0 ? chosen : METHOD_NAMES;
if (files.length === 0 || !names.every((name) => METHOD_NAMES.includes(name))) {
  console.error(`Give the folder that holds NIST's .dat files, then optionally any of ${METHOD_NAMES.join(', ')}.`);
  process.exit(2);
}
const problems = files.sort().map((file) => readProblem(folder, file));
const methods = await Promise.all(names.map(loadMethod));
const summaries = methods.map((method, k) => {
  const runs = problems.flatMap((problem) => [0, 1].map((start) => solve(problem, start, method)));
  const solved = runs.filter(({ values }) => values >= DIGITS_WANTED);
  const withErrors = solved.filter(({ errors }) => errors >= 3);
  const median = runs.map(({ evaluations }) => evaluations).sort((a, b) => a - b)[runs.length / 2];
  console.log(`${names[k]}: correct digits\nproblem    start  values  errors  evaluations`);
  console.log(`${runs.map(({ line }) => line).join('\n')}\n`);
  if (names[k] === 'lm' && solved.length < runs.length) process.exitCode = 1;
  return (
    `${names[k]}: ${solved.length} of ${runs.length} starts give ${DIGITS_WANTED} digits of every value, ` +
    `and ${withErrors.length} of them 3 digits of every error; the median start takes ${median} evaluations`
  );
});
console.log(summaries.join('\n'));
