// The files of the fit, the ways to add one, and the fit file itself.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { FitFile } from '../../index.js';
import { identifyFile } from '../../report.js';
import { CATALOGUE } from '../catalogue.js';
import { fitFileText } from '../state/downloads.js';
import { SIDE_KEYS } from '../state/opening.js';
import { currentWork } from '../state/session.js';
import { entriesOf, messageOf } from '../state/work.js';
import { Card, Message, Select, type ViewProps } from './controls.js';
import { FileCard } from './file-card.js';
import { FilePicker, openText } from './intake.js';

function AddData({ session, state }: ViewProps): JSX.Element {
  const [text, setText] = useState('');
  const [dataset, setDataset] = useState(Object.keys(CATALOGUE.datasets)[0]);
  return (
    <Card title="Add data">
      <div class="dropzone">
        <p>Drop files anywhere: CSV, text, Excel, LaTeX, HEPData, a fit file or a result.json.</p>
        <FilePicker session={session} />
      </div>
      {state.example && <p class="hint">Your files take the place of the example.</p>}
      <label class="field">
        <span>Or paste a table</span>
        <textarea
          rows={3}
          spellcheck={false}
          placeholder={'sqrts, sigma_had [nb], error\n91.2, 30.4, 0.1'}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
      </label>
      <button
        type="button"
        disabled={!text.trim()}
        onClick={() => {
          openText(session, text);
          setText('');
        }}
      >
        Read the table
      </button>
      {!state.work.embedded && (
        <div class="beside">
          <Select
            label="Or take a bundled dataset"
            value={dataset}
            options={Object.entries(CATALOGUE.datasets)}
            onChange={setDataset}
          />
          <button type="button" onClick={() => session.edit(({ data = [] }) => ({ data: [...data, dataset] }))}>
            Add
          </button>
        </div>
      )}
    </Card>
  );
}

function FitFileEditor({ session, state }: ViewProps): JSX.Element {
  const [draft, setDraft] = useState<string>();
  const [failure, setFailure] = useState<string>();
  const text = draft ?? fitFileText(currentWork(state).fitFile);
  async function apply(): Promise<void> {
    try {
      const file = await identifyFile(new TextEncoder().encode(text), 'fit.yaml');
      if (file.kind !== 'fit') return setFailure('this is not a fit file. Give keys such as "data" and "model".');
      const cleared = (keys: FitFile): FitFile => Object.fromEntries(Object.keys(keys).map((key) => [key, undefined]));
      await session.edit((keys) => ({ ...cleared(keys), ...file.fitFile }), {});
      setDraft(undefined);
      setFailure(undefined);
    } catch (error) {
      setFailure(messageOf(error));
    }
  }
  return (
    <Card title="Fit file">
      <label class="field">
        <span>For all else: limits, constraints, flags, systematic errors</span>
        <textarea
          aria-label="Fit file"
          rows={Math.min(18, text.split('\n').length + 1)}
          spellcheck={false}
          value={text}
          onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        />
      </label>
      <div role="alert">{failure && <Message kind="error">{failure}</Message>}</div>
      <button type="button" disabled={draft === undefined} onClick={apply}>
        Apply
      </button>
    </Card>
  );
}

/** What the fit file lists beside its measurements. */
function Extras({ session, state }: ViewProps): JSX.Element | null {
  const { fitFile } = state.work;
  const items = [...SIDE_KEYS, 'exclude' as const].flatMap((key) =>
    [fitFile[key] ?? []].flat().map((item) => ({ key, item })),
  );
  if (items.length === 0) return null;
  return (
    <Card title="Further files, and rows left out">
      <div class="buttons">
        {items.map(({ key, item }) => {
          const given = fitFile[key];
          const rest = typeof given === 'string' ? undefined : given?.filter((other) => other !== item);
          return (
            <button key={key + item} type="button" onClick={() => session.edit(() => ({ [key]: rest }))}>
              {key}: {item}{' '}
              <span role="img" aria-label="remove">
                ×
              </span>
            </button>
          );
        })}
      </div>
    </Card>
  );
}

export function FilesView(props: ViewProps): JSX.Element {
  const { fitFile, embedded } = props.state.work;
  const entries = entriesOf(fitFile);
  return (
    <div class="data">
      <div>
        {embedded?.data.map(({ name, measurements }) => (
          <Card key={name} title={name}>
            {measurements.length} measurements, as the saved result holds them.
          </Card>
        ))}
        {entries.map((entry, index) => (
          <FileCard key={`${index} ${entry.file}`} {...props} {...{ entry, index }} />
        ))}
        {!embedded && entries.length === 0 && <Card class="empty">There are no data yet.</Card>}
        <Extras {...props} />
      </div>
      <div>
        <AddData {...props} />
        <FitFileEditor {...props} />
      </div>
    </div>
  );
}
