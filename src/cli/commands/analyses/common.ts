// What the analyses have in common: reading the problem, and reporting the result.
import { join } from 'node:path';
import { type Command, Option } from 'commander';
import type { FitProblem } from '../../../fit/problem.js';
import type { AnalysisResult } from '../../../fit/results/types.js';
import { loadFit } from '../../../node/load-fit.js';
import { loadPlugins, type Plugins } from '../../../node/plugins.js';
import { checkWritable, refuseExistingResult, writeFiles } from '../../../node/write.js';
import type { FigureOptions } from '../../../report/files.js';
import { formatResult } from '../../../report/formats/text.js';
import { type SaveOptions, saveResult } from '../../../report/saved/save.js';
import { InputError } from '../../../support/input-error.js';
import {
  defineCommand,
  FIT_OPTIONS,
  type FitFlags,
  fitOverrides,
  type JsonFlag,
  OUTPUT_OPTIONS,
  type OutputFlags,
} from '../../options.js';
import { announce, EXIT, print, tell, warn } from '../../terminal.js';

export type AnalysisFlags = FitFlags & OutputFlags & FigureOptions;

const SHOW_BORN = new Option('--show-born', 'draw the curves without radiation too');

interface AnalysisSpec<Flags, Options> {
  readonly name: string;
  readonly description: string;
  /** Beyond those of a fit. */
  readonly options: readonly Option[];
  readonly examples: readonly string[];
  /** The options that the result depends on, which are saved with it. */
  select(flags: Flags): Options;
  run(problem: FitProblem, options: Options, flags: Flags): Promise<AnalysisResult>;
}

export function checkDestination({ out, force, showBorn }: OutputFlags & FigureOptions): void {
  if (out === undefined) {
    if (force)
      throw new InputError('--force overwrites what --out writes, but there is no --out. Add it, or drop --force.');
    if (showBorn)
      throw new InputError('--show-born adds to the figures that --out writes, but there is no --out. Add it.');
    return;
  }
  if (!force) refuseExistingResult(out);
  checkWritable(out);
}

/** The fit that a command line describes. */
export async function readProblem(
  files: readonly string[],
  flags: FitFlags,
): Promise<{ problem: FitProblem; plugins: Plugins }> {
  const plugins = await loadPlugins(flags.plugin);
  const { data = [], ...others } = flags;
  const problem = { ...(await loadFit([...files, ...data], fitOverrides(others))), registry: plugins.registry };
  return { problem, plugins };
}

/** Prints a result with its warnings, sets the exit code, and writes what `--out` asks for. */
export async function deliver(
  result: AnalysisResult,
  problem: FitProblem,
  extra: SaveOptions,
  flags: JsonFlag & OutputFlags & FigureOptions,
): Promise<void> {
  print(result, formatResult, flags);
  warn(result.warnings);
  for (const cause of result.problems) tell(`not valid: ${cause}`);
  if (!result.valid) process.exitCode = EXIT.invalid;

  if (flags.out === undefined) return;
  const { renderFiles, missingBorn } = await import('../../../report/files.js');
  const saved = saveResult(result, problem, extra);
  const rendered = await renderFiles(saved, flags);
  warn(missingBorn([saved], flags));
  // Again, since another run may have written there meanwhile.
  if (!flags.force) refuseExistingResult(flags.out);
  writeFiles(flags.out, rendered);
  announce('Report', join(flags.out, 'report.html'), flags);
}

async function analyse<Flags extends AnalysisFlags, Options extends object>(
  spec: AnalysisSpec<Flags, Options>,
  files: string[],
  flags: Flags,
): Promise<void> {
  const options = spec.select(flags);
  const { problem, plugins } = await readProblem(files, flags);
  checkDestination(flags);
  await deliver(await spec.run(problem, options, flags), problem, { options, plugins: plugins.files }, flags);
}

export function analysisCommand<Flags extends AnalysisFlags, Options extends object>(
  spec: AnalysisSpec<Flags, Options>,
): Command {
  return defineCommand({ ...spec, options: [...spec.options, ...FIT_OPTIONS, ...OUTPUT_OPTIONS, SHOW_BORN] })
    .argument('[files...]', 'a fit file, measurement files, names of bundled datasets, or - for standard input')
    .action((files: string[], flags: Flags) => analyse(spec, files, flags));
}
