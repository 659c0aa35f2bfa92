import { InputError } from '../../support/input-error.js';
import { delimited } from './delimited.js';
import { isFitFile } from './fit-files.js';
import { hepdataCsv } from './hepdata-csv.js';
import { hepdataYaml } from './hepdata-yaml.js';
import type { Format } from './table.js';

/** A kind of file that people mistake for a table. */
function refused(name: string, remedy: string, detect: Format['detect']): Format {
  const read: Format['read'] = (file) => {
    throw new InputError(`this is ${name}, not a table. ${remedy}`, { file: file.name });
  };
  return { name, detect, read };
}

/** The first that detects a file reads it. */
export const FORMATS: readonly Format[] = [
  hepdataYaml,
  refused('HTML, XML or JSON', "Give CSV, or HEPData's CSV or YAML.", ({ text }) =>
    /^\s*(<[!?a-z]|\{\s*"|\[\s*[[{])/i.test(text.slice(0, 1000)),
  ),
  refused('a fit file', 'Name one of its data files instead.', ({ text, name }) => isFitFile(text, name)),
  hepdataCsv,
  delimited,
];
