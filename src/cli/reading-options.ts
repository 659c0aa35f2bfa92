// The options that say how a measurement file is read. Their names are the keys of a fit file.
import { Option } from 'commander';
import type { ReadingKeys } from '../data/reading-keys.js';
import { assignments, parseText } from './parse.js';

export type ReadingFlags = ReadingKeys;

function textOption(flags: string, description: string): Option {
  return new Option(flags, description).argParser(parseText);
}

export const TABLE_OPTIONS = [
  textOption('--columns <list>', 'what the columns are: all in order, or HEADER=meaning for some'),
  textOption('--table <name>', 'one table or sheet of a file that has several, by name or number'),
  textOption('--quantity <name>', 'one quantity of a table that has several, by name or number'),
  new Option('--skip-bad-rows', 'leave out the rows that cannot be read, and say which'),
];

export const READING_OPTIONS = [
  textOption('--channel <name>', 'the channel, for files that name none'),
  textOption('--observable <name>', 'the observable, for files that name none'),
  new Option('--with <column=value>', 'the value of any other column that a file lacks (repeatable)').argParser(
    assignments(parseText),
  ),
  ...TABLE_OPTIONS,
  textOption('--luminosities <file>', 'for counts of events: a table of luminosities, joined by energy'),
  textOption('--efficiencies <file>', 'for counts of events: an efficiency matrix between channels'),
];
