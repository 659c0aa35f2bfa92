// The options that several commands share, and what they come to.

import { Command, Option } from 'commander';
import type { ReadingKeys } from '../data/reading-keys.js';
import { checkFitKeys, fitFileSchema } from '../fit/fit-file.js';
import { wcxfSettings } from '../fit/problem/assemble.js';
import type { FitFile } from '../fit/problem.js';
import type { OptionValue } from '../models/model.js';
import type { ModelSettings } from '../models/resolve.js';
import { open } from '../node/load.js';
import { loadPlugins } from '../node/plugins.js';
import {
  assignments,
  collect,
  parseConstraint,
  parseInterval,
  parseLimits,
  parseNames,
  parseNumber,
  parseNumbers,
  parseOptionValue,
  parseText,
  parseWholeNumber,
} from './parse.js';
import { warn } from './terminal.js';

export interface JsonFlag {
  readonly json?: boolean;
}

export interface ModelFlags extends JsonFlag {
  readonly model?: string;
  readonly option?: Record<string, OptionValue>;
  readonly theory?: string;
  readonly flag?: Record<string, number>;
  readonly set?: Record<string, number>;
  readonly wcxf?: string;
  readonly plugin?: string[];
}

export interface FitFlags extends ModelFlags, ReadingKeys {
  readonly data?: string[];
  readonly free?: string[];
  readonly limits?: Record<string, [number, number]>;
  readonly constraints?: Record<string, [number, number]>;
  readonly derive?: Record<string, string>;
  readonly minimizer?: string;
  readonly exclude?: string[];
  readonly sqrtsRange?: [number, number];
  readonly rejectOutliers?: number;
  readonly freeSource?: string[];
  /** True unless `--no-theory-errors` is given. */
  readonly theoryErrors?: boolean;
  readonly covariance?: string[];
  readonly covarianceKind?: string;
  readonly covarianceTable?: string;
}

export interface OutputFlags {
  readonly out?: string;
  readonly force?: boolean;
}

export function option<Value>(
  flags: string,
  description: string,
  parse: (text: string, earlier: Value) => Value,
): Option {
  return new Option(flags, description).argParser(parse);
}

const JSON_OPTION = new Option('--json', 'print one JSON document at full precision');
export const MODEL_OPTION = option(
  '--option <name=value>',
  'an option of the model (repeatable)',
  assignments(parseOptionValue),
);
export const PLUGIN_OPTION = option(
  '--plugin <file>',
  'a JavaScript module that registers models (repeatable)',
  collect,
);
export const WORKERS_OPTION = option('--jobs <n>', 'how many worker threads (default: one per core)', parseWholeNumber);
export const LEVELS_OPTION = option('--levels <list>', 'confidence levels, in per cent (default: 68,95)', parseNumbers);

export const MODEL_OPTIONS = [
  option(
    '--model <name>',
    'the parametrisation; "zpole models" lists them (default: sm, unless a fit chooses)',
    parseText,
  ),
  MODEL_OPTION,
  option('--theory <name>', 'zfitter-6.21 (the default), modern or nnlo', parseText),
  option('--flag <NAME=n>', 'a flag of the theory; "zpole flags" lists them (repeatable)', assignments(parseNumber)),
  option('--set <name=value>', 'a fixed value, or the start of a free one (repeatable)', assignments(parseNumber)),
  option('--wcxf <file>', 'Wilson coefficients in the WCxf format, as values of the model smeft', parseText),
  PLUGIN_OPTION,
];

export const TABLE_OPTIONS = [
  option('--columns <list>', 'what the columns are: all in order, or HEADER=meaning for some', parseText),
  option('--table <name>', 'one table or sheet of a file that has several, by name or number', parseText),
  option('--quantity <name>', 'one quantity of a table that has several, by name or number', parseText),
  new Option('--skip-bad-rows', 'leave out the rows that cannot be read, and say which'),
];

/** How a measurement file is read. Their names are keys of a fit file. */
export const READING_OPTIONS = [
  option('--channel <name>', 'the channel, for files that name none', parseText),
  option('--observable <name>', 'the observable, for files that name none', parseText),
  option(
    '--with <column=value>',
    'the value of any other column that a file lacks (repeatable)',
    assignments(parseText),
  ),
  ...TABLE_OPTIONS,
  option('--luminosities <file>', 'for counts of events: a table of luminosities, joined by energy', parseText),
  option('--efficiencies <file>', 'for counts of events: an efficiency matrix between channels', parseText),
];

export const FIT_OPTIONS = [
  option('--free <A,B,...>', 'the parameters to fit, or none (default: those that the data determine)', parseNames),
  ...MODEL_OPTIONS,
  option('--limits <name=low,high>', 'the range of a free parameter (repeatable)', assignments(parseLimits)),
  option('--constraints <name=value,error>', 'a Gaussian constraint (repeatable)', assignments(parseConstraint)),
  option('--derive <name=expression>', 'a further result, with its error (repeatable)', assignments(parseText)),
  option('--minimizer <name>', 'lm (the default), simplex or mljs', parseText),
  new Option('--no-theory-errors', 'hold the errors of the theory nnlo at zero'),
  option('--free-source <name>', 'fit a systematic source without its prior (repeatable)', collect),
  option('--exclude <row>', 'leave out ID or DATASET:ID; * matches any text (repeatable)', collect),
  option('--sqrts-range <low,high>', 'fit only these energies, in GeV; an empty end is open', parseInterval),
  option('--reject-outliers <n>', 'leave out the rows beyond n standard deviations of a robust fit', parseNumber),
  option('--data <file>', "measurements in place of the fit file's (repeatable)", collect),
  option('--covariance <file>', 'a covariance matrix among rows (repeatable)', collect),
  option('--covariance-kind <kind>', 'additional, total, correlation or common, for files that do not say', parseText),
  option('--covariance-table <name>', 'the table or sheet that holds the matrix, in a file with several', parseText),
  ...READING_OPTIONS,
];

export const OUTPUT_OPTIONS = [
  option('--out <folder>', 'write result.json, report.html, figures and tables there', parseText),
  new Option('--force', 'overwrite an existing result'),
];

interface CommandSpec {
  readonly name: string;
  readonly description: string;
  readonly options: readonly Option[];
  readonly examples: readonly string[];
}

export function defineCommand({ name, description, options, examples }: CommandSpec): Command {
  const command = new Command(name).description(description);
  for (const each of [...options, JSON_OPTION]) command.addOption(each);
  const lines = examples.map((example) => `  zpole ${name} ${example}`.trimEnd());
  return command.addHelpText('after', ['', lines.length > 1 ? 'Examples:' : 'Example:', ...lines].join('\n'));
}

export async function modelSettings(flags: ModelFlags): Promise<ModelSettings> {
  const { registry } = await loadPlugins(flags.plugin);
  const given = { model: flags.model, options: flags.option, theory: flags.theory, flags: flags.flag, set: flags.set };
  if (flags.wcxf === undefined) return { ...given, registry };
  const { model, set, notes = [] } = await wcxfSettings(given, await open(flags.wcxf));
  warn(notes);
  return { ...given, model, set, registry };
}

/** The options as the keys of a fit file, under the same checks. */
export function fitOverrides(flags: FitFlags): FitFile {
  const asKeys: Record<string, unknown> = {
    ...flags,
    options: flags.option,
    flags: flags.flag,
    freeSources: flags.freeSource,
    theoryErrors: flags.theoryErrors === false ? false : undefined,
  };
  const keys = Object.keys(fitFileSchema.shape).filter((key) => asKeys[key] !== undefined);
  const value = Object.fromEntries(keys.map((key) => [key, asKeys[key]]));
  return checkFitKeys(value, 'the command line');
}
