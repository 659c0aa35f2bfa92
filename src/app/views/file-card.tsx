// One measurement file: how it was understood, and the controls that correct that.
import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { ChoiceError, type Explanation, explainMeasurements } from '../../index.js';
import { CATALOGUE } from '../catalogue.js';
import { baseName, dataOf, type Entry, entriesOf, messageOf, openerOf, tidied, type Work } from '../state/work.js';
import { Check, Message, Select, type ViewProps } from './controls.js';
import { FileText } from './intake.js';
import { Understanding } from './understanding.js';

interface Props extends ViewProps {
  readonly entry: Entry;
  readonly index: number;
}

interface Reading {
  readonly explanation?: Explanation;
  readonly failure?: string;
  /** It stays once it is answered, so that the answer can change. */
  readonly question?: ChoiceError;
}

const ROLES = [
  ['', 'measurements'],
  ['covariance', 'a covariance matrix'],
  ['luminosities', 'luminosities'],
  ['efficiencies', 'an efficiency matrix'],
  ['wcxf', 'WCxf coefficients'],
] as const;

/** By the entry's own keys, and then by those of the fit file. */
async function explain(work: Work, entry: Entry): Promise<Explanation> {
  const open = openerOf(work);
  const { name, bytes, bundled } = await open(entry.file);
  const { fitFile } = work;
  const { columns, table, quantity, skipBadRows, luminosities, efficiencies, covariance } = bundled
    ? entry
    : { ...fitFile, ...entry };
  const fillers = [fitFile, entry].map(({ channel, observable, with: more }) =>
    tidied({ ...more, channel, observable }),
  );
  return explainMeasurements(bytes, {
    ...{ name, columns, table, quantity, skipBadRows },
    with: Object.assign({}, ...fillers),
    luminosities: luminosities === undefined ? undefined : await open(luminosities),
    efficiencies: efficiencies === undefined ? undefined : await open(efficiencies),
    errorsElsewhere: Boolean(covariance?.length),
  });
}

function useReading(work: Work, entry: Entry): Reading {
  const [reading, setReading] = useState<Reading>({});
  useEffect(() => {
    let isWanted = true;
    const settle = (next: Reading): unknown => isWanted && setReading(({ question }) => ({ question, ...next }));
    explain(work, entry).then(
      (explanation) => settle({ explanation }),
      (error) => settle({ failure: messageOf(error), ...(error instanceof ChoiceError && { question: error }) }),
    );
    return () => {
      isWanted = false;
    };
  }, [work]);
  return reading;
}

export function FileCard({ session, state: { work, fault }, entry, index }: Props): JSX.Element {
  const { explanation, failure, question } = useReading(work, entry);
  const own = work.files.get(baseName(entry.file));
  const entries = entriesOf(work.fitFile);
  const change = (keys: Partial<Entry>): void =>
    void session.edit(() => ({ data: dataOf(entries.with(index, { ...entry, ...keys })) }));
  /** Takes the file out of the measurements, with its rows that were left out, and gives it another role if any. */
  const remove = (role = ''): void =>
    void session.edit(({ covariance = [], exclude }) => ({
      data: dataOf(entries.toSpliced(index, 1)),
      exclude: exclude?.filter((name) => !name.startsWith(`${entry.file}:`)),
      ...(role && { [role]: role === 'covariance' ? [...covariance, entry.file] : entry.file }),
    }));
  const filler = (key: 'channel' | 'observable', label: string, values: readonly string[]): JSX.Element => (
    <Select
      label={label}
      value={entry[key] ?? ''}
      options={[['', 'as in the file'], ...values]}
      onChange={(value) => change({ [key]: value })}
    />
  );
  const bad = explanation?.badRows.length ?? 0;
  return (
    <details class="card file" open={own !== undefined || failure !== undefined}>
      <summary>
        <h2>{entry.file}</h2>
        <span class={failure || bad ? 'fault' : 'hint'}>
          {failure && 'cannot be read'}
          {explanation && `measurements: ${explanation.measurements.length}${bad ? `, bad rows: ${bad}` : ''}`}
        </span>
      </summary>
      {failure && failure !== fault && <Message kind="error">{failure}</Message>}
      {own && (
        <div class="fields">
          <Select label="The file holds" value="" options={ROLES} onChange={remove} />
          {filler('channel', 'Channel', CATALOGUE.channels)}
          {filler('observable', 'Observable', CATALOGUE.energyObservables)}
          {question && (
            <Select
              label={question.option === 'table' ? 'Table' : 'Quantity'}
              value={entry[question.option] ?? ''}
              options={question.choices.map(({ name, about }, k) => [`${k + 1}`, about ? `${name}: ${about}` : name])}
              onChange={(value) => change({ [question.option]: value })}
            />
          )}
          <label class="field whole">
            <span>Columns, all in order or some by number</span>
            <input
              key={entry.columns}
              type="text"
              placeholder="sqrts, sigma [pb], error, -   or   2=sigma [pb]"
              defaultValue={entry.columns}
              onChange={({ currentTarget }) => change({ columns: currentTarget.value.trim() })}
            />
          </label>
          {(bad > 0 || entry.skipBadRows) && (
            <Check
              label="Skip the bad rows"
              checked={entry.skipBadRows === true}
              onChange={(skip) => change({ skipBadRows: skip || undefined })}
            />
          )}
        </div>
      )}
      {own && explanation && (entry.channel || entry.observable) && (
        <p class="hint">
          These fill in what the file lacks. To overrule it, leave out the column that says otherwise, or change the
          text below.
        </p>
      )}

      {explanation && (
        <Understanding
          explanation={explanation}
          columns={entry.columns ?? work.fitFile.columns ?? ''}
          onColumns={own && ((columns) => change({ columns }))}
        />
      )}
      {own && <FileText session={session} name={baseName(entry.file)} bytes={own} isOpen={Boolean(failure || bad)} />}
      <button type="button" onClick={() => remove()}>
        Remove {entry.file}
      </button>
    </details>
  );
}
