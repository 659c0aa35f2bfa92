// The names of rows, as covariance files, `corr:` columns and `exclude` use them.
import { addToGroup } from '../../support/groups.js';
import { describePlace, InputError } from '../../support/input-error.js';
import { unknownName } from '../../support/names.js';
import { quote } from '../../support/wording.js';
import type { Dataset, Measurement } from '../types.js';

/** The measurement `index` of the dataset `dataset`, both counted from 0. */
export interface RowAddress {
  readonly dataset: number;
  readonly index: number;
}

/** Whether `text` fits a pattern in which `*` stands for any text. Unlike a regular expression, it cannot backtrack. */
function fits(pattern: string, text: string): boolean {
  const [first, ...parts] = pattern.split('*');
  const last = parts.pop();
  if (last === undefined) return text === first;
  let at = text.startsWith(first) ? first.length : -1;
  for (const part of parts) {
    const found = at < 0 ? -1 : text.indexOf(part, at);
    at = found < 0 ? -1 : found + part.length;
  }
  return at >= 0 && text.length - last.length >= at && text.endsWith(last);
}

/** Each way to read a name as DATASET:ID. Both parts may have colons of their own. */
function splits(name: string): [dataset: string, row: string][] {
  return [...name.matchAll(/:/g)].map(({ index }) => [name.slice(0, index).trim(), name.slice(index + 1).trim()]);
}

/** A dataset's name as given, without its folder, without its extension too, and its number. */
function aliasesOf({ name }: Dataset, dataset: number): string[] {
  const file = name.replace(/^.*[/\\](?=.)/, '');
  return [name, file, file.replace(/(?<=.)\.[^.]*$/, ''), `#${dataset + 1}`];
}

/** Finds rows by name: `ID` or `DATASET:ID`. In the place of an id, `line 7` and `#3`, the third row, do too. */
export class RowNames {
  private ids?: Map<string, RowAddress[]>;
  private readonly aliases: readonly string[][];

  constructor(readonly data: readonly Dataset[]) {
    this.aliases = data.map(aliasesOf);
  }

  /** The rows of one dataset, or of all, in order. */
  all(only?: number): RowAddress[] {
    return this.data.flatMap(({ measurements }, dataset) =>
      (only ?? dataset) === dataset ? measurements.map((_, index) => ({ dataset, index })) : [],
    );
  }

  at({ dataset, index }: RowAddress): Measurement {
    return this.data[dataset].measurements[index];
  }

  /** The rows that bear this name, by preference in the dataset `home`. */
  named(name: string, home?: number): RowAddress[] {
    const found = this.plainlyNamed(name);
    const nearby = found.filter(({ dataset }) => dataset === home);
    if (found.length > 0) return nearby.length > 0 ? nearby : found;
    return splits(name).flatMap(([alias, row]) => {
      const datasets = this.datasetsCalled(alias);
      return datasets.length > 0 ? this.plainlyNamed(row).filter(({ dataset }) => datasets.includes(dataset)) : [];
    });
  }

  /** As `named`, but `*` stands for any text in a name that no row bears. */
  matching(pattern: string): RowAddress[] {
    const named = this.named(pattern);
    if (named.length > 0 || !pattern.includes('*')) return named;
    const ways = splits(pattern);
    const rowPatterns = this.aliases.map((aliases) => [
      pattern,
      ...ways.filter(([alias]) => aliases.some((name) => fits(alias, name))).map(([, row]) => row),
    ]);
    return this.all().filter((row) => rowPatterns[row.dataset].some((each) => fits(each, this.at(row).id ?? '')));
  }

  /** The one row that bears this name. */
  only(name: string, home?: number): RowAddress {
    const [found, rival] = this.named(name, home);
    if (!found) throw this.unknown(name);
    if (!rival) return found;
    const [first, second] = [found, rival].map((row) => this.describe(row));
    const remedy =
      found.dataset === rival.dataset ? 'Rename one.' : `Say which, as in ${quote(this.uniqueName(found))}.`;
    throw new InputError(`the id ${quote(name)} names two rows (${first}; ${second}). ${remedy}`);
  }

  /** The shortest name that is this row's alone. It holds no folder unless it must, so that files can move. */
  uniqueName(row: RowAddress): string {
    const { id } = this.at(row);
    const twins = id === undefined ? [] : this.plainlyNamed(id);
    if (twins.length === 1) return id as string;
    const own = twins.filter(({ dataset }) => dataset === row.dataset).length === 1 ? id : `#${row.index + 1}`;
    if (this.data.length === 1) return own as string;
    const [name, file, stem, number] = this.aliases[row.dataset];
    return `${[stem, file, name].find((alias) => this.datasetsCalled(alias).length === 1) ?? number}:${own}`;
  }

  /** The error for a name that no row bears, with the names that might be meant. */
  unknown(name: string): InputError {
    if (this.datasetsCalled(name).length > 0) {
      return new InputError(`${quote(name)} is a dataset, not a row. For all its rows, write ${quote(`${name}:*`)}.`);
    }
    const rows = this.all().filter((row) => this.at(row).id !== undefined);
    if (rows.length === 0) {
      return new InputError(
        `no row is called ${quote(name)}: the rows have no ids. Add a column id, or write "line 7".`,
      );
    }
    const nameOf = (row: RowAddress): string =>
      `${name.includes(':') ? `${this.aliases[row.dataset][2]}:` : ''}${this.at(row).id}`;
    return unknownName('row id', name, new Set(rows.map(nameOf)));
  }

  describe(row: RowAddress): string {
    return describePlace({ file: this.data[row.dataset].name, line: this.at(row).line });
  }

  private datasetsCalled(alias: string): number[] {
    const datasets = [...this.data.keys()].filter((k) => this.aliases[k].includes(alias));
    const exactly = datasets.filter((k) => this.data[k].name === alias);
    return exactly.length > 0 ? exactly : datasets;
  }

  private plainlyNamed(name: string): RowAddress[] {
    if (!this.ids) {
      this.ids = new Map();
      for (const row of this.all()) {
        const { id } = this.at(row);
        if (id !== undefined) addToGroup(this.ids, id, row);
      }
    }
    const [, mark, digits] = /^(#|line )([1-9]\d*)$/.exec(name) ?? [];
    if (!mark || this.ids.has(name)) return this.ids.get(name) ?? [];
    if (mark !== '#') return this.all().filter((row) => this.at(row).line === Number(digits));
    const index = Number(digits) - 1;
    return this.data.flatMap(({ measurements }, dataset) => (index < measurements.length ? [{ dataset, index }] : []));
  }
}
