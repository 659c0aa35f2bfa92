import { once } from 'node:events';
import { type Command, Option } from 'commander';
import { type Chi2Function, createObjective } from '../../../fit/analyses/chi2.js';
import { STANDARD_INPUT } from '../../../node/load.js';
import { checkFields } from '../../../support/check-fields.js';
import { InputError } from '../../../support/input-error.js';
import { defineCommand, FIT_OPTIONS, type FitFlags } from '../../options.js';
import { warn } from '../../terminal.js';
import { readProblem } from './common.js';

interface Chi2Flags extends FitFlags {
  readonly residuals?: boolean;
  readonly predictions?: boolean;
}

function parseLine(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    throw new InputError('it is not JSON. Give a list of numbers, such as [91.19, 2.49], or "describe" in quotes.');
  }
}

/** A list as it is; values by name in the order of the parameters. */
function valuesOf(request: unknown, { parameters }: Chi2Function): number[] {
  if (typeof request !== 'object' || request === null || Array.isArray(request)) return request as number[];
  const names = parameters.map(({ name }) => name);
  checkFields(request, 'free parameter', names);
  return names.map((name) => (request as Record<string, number>)[name]);
}

function answer(request: unknown, objective: Chi2Function, flags: Chi2Flags): object {
  if (request === 'describe') return { parameters: objective.parameters, start: objective.start };
  const values = valuesOf(request, objective);
  const chi2 = objective.chi2(values);
  if (chi2 === Infinity) throw new InputError('the model has no prediction at these values. Keep inside its limits.');
  return {
    chi2,
    ...(flags.residuals && { residuals: objective.residuals(values) }),
    ...(flags.predictions && { predictions: objective.predict(values) }),
  };
}

function reply(line: string, number: number, objective: Chi2Function, flags: Chi2Flags): object {
  try {
    return answer(parseLine(line), objective, flags);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { chi2: null, error: `line ${number}: ${error.message}` };
  }
}

function refuseIfInputIsTaken(isTaken: boolean): void {
  if (isTaken) throw new InputError('standard input carries the points, so it cannot carry a file too. Name the file.');
}

async function serve(files: string[], flags: Chi2Flags): Promise<void> {
  // Before reading, which would wait on a terminal; and after, since a fit file can name standard input too.
  refuseIfInputIsTaken([files, flags.data, flags.covariance].flat().includes(STANDARD_INPUT));
  const { problem } = await readProblem(files, flags);
  refuseIfInputIsTaken(process.stdin.readableEnded);
  const objective = await createObjective(problem);
  warn(objective.warnings);
  const { createInterface } = await import('node:readline');
  let number = 0;
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    if (process.stdout.write(`${JSON.stringify(reply(line, ++number, objective, flags))}\n`)) continue;
    // An error here is a reader that has left.
    const isRead = await once(process.stdout, 'drain').catch(() => undefined);
    if (!isRead) break;
  }
  process.stdin.destroy();
}

export function chi2Command(): Command {
  return defineCommand({
    name: 'chi2',
    description: 'answer each JSON line of parameter values on standard input with its χ²',
    options: [
      new Option('--residuals', 'also give the residuals, whose squares add up to χ²'),
      new Option('--predictions', 'also give the prediction for each row'),
      ...FIT_OPTIONS,
    ],
    examples: ['fits/opal-lep5.yaml --residuals'],
  })
    .addHelpText(
      'after',
      '\nThen type a line such as [91.187, 2.493, 41.51, 20.78, 0.015], or "describe" with its quotes.',
    )
    .argument('[files...]', 'a fit file, measurement files, or names of bundled datasets')
    .action(serve);
}
