import { InputError } from '../../support/input-error.js';
import { quote } from '../../support/wording.js';
import { squash } from '../vocabulary/spellings.js';

export interface Choice {
  readonly name: string;
  /** A line of description. */
  readonly about?: string;
}

const LISTED = 100;
const LONGEST_ABOUT = 110;

function describe({ name, about = '' }: Choice, index: number): string {
  const line = about.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  return `${index + 1}  ${quote(name)}  ${line.length > LONGEST_ABOUT ? `${line.slice(0, LONGEST_ABOUT)}…` : line}`.trim();
}

/**
 * The InputError for a file that has several tables or quantities. Read it again with one of `choices`, by its name or
 * by its number from 1, as the reading option that `option` names.
 *
 * @param cause Why none was chosen. The message adds the remedy and the list.
 * @param option `table` or `quantity`.
 * @param choices Each with its `name`, and perhaps a line `about` it.
 * @param file The file's name.
 * @example
 * const text = 'E,sigma_had,err,sigma_mu,err\n91.2,30.4,0.1,1.48,0.02';
 * await parseMeasurements(text, { quantity: 'afb' }).catch((error) => {
 *   if (error instanceof ChoiceError) console.log(error.option, error.choices);
 * });
 */
export class ChoiceError extends InputError {
  readonly choices: readonly Choice[];

  constructor(
    cause: string,
    readonly option: 'table' | 'quantity',
    choices: readonly Choice[],
    file: string,
  ) {
    const more = choices.length > LISTED ? [`and ${choices.length - LISTED} more`] : [];
    const heading = `${cause}. Choose one by its number or name, as in --${option} 1:`;
    super([heading, ...choices.slice(0, LISTED).map(describe), ...more].join('\n  '), { file });
    this.choices = choices.map(({ name, about }) => ({ name, about }));
  }
}

/** The item that `wanted` names: in full, by its number, or by a part of its name. Without it, the only item. */
export function choose<Item extends Choice>(
  option: ChoiceError['option'],
  items: readonly Item[],
  wanted: string | undefined,
  file: string,
): Item {
  if (items.length === 0) throw new InputError(`there is no ${option} in it. Check that it is complete.`, { file });
  if (wanted === undefined) {
    if (items.length === 1) return items[0];
    throw new ChoiceError(`there are ${items.length} tables`, option, items, file);
  }
  const key = squash(wanted);
  const tests: ((item: Item, index: number) => boolean)[] = [
    ({ name }) => name === wanted,
    ({ name }, index) => (/^\d+$/.test(wanted) ? Number(wanted) === index + 1 : squash(name) === key),
    ({ name }) => /\D/.test(key) && squash(name).includes(key),
  ];
  const found = tests.map((test) => items.filter(test)).find(({ length }) => length > 0) ?? [];
  if (found.length === 1) return found[0];
  const cause = `${found.length === 0 ? 'no' : 'more than one'} ${option} is called ${quote(wanted)}`;
  throw new ChoiceError(cause, option, items, file);
}
