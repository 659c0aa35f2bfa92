// The files of the last result, and how to repeat it with the command.
import type { JSX } from 'preact';
import { archiveOf, commandOf, download, FIT_FILE, inputsOf, outputsOf } from '../state/downloads.js';
import { baseName } from '../state/work.js';
import { Card, type ViewProps } from './controls.js';

const GROUPS = { 'Report and result': /\.(html|json)$/, Figures: /\.svg$/, Tables: /\.(?!html$|json$|svg$)\w+$/ };

function Buttons({ files }: { files: readonly (readonly [string, string | Uint8Array])[] }): JSX.Element {
  return (
    <div class="buttons">
      {files.map(([path, content]) => (
        <button key={path} type="button" onClick={() => download(baseName(path), content)}>
          {path}
        </button>
      ))}
    </div>
  );
}

export function DownloadView({ state: { outcome } }: ViewProps): JSX.Element {
  if (!outcome) return <Card class="empty">There is nothing to download yet. Run a fit first.</Card>;
  const [inputs, outputs] = [inputsOf(outcome), Object.entries(outputsOf(outcome))];
  return (
    <div class="columns">
      <Card title="The result">
        <p>To come back to it, drop its result.json on this page.</p>
        <button type="button" class="primary" onClick={() => download('zpole.zip', archiveOf(outcome))}>
          Everything, as zpole.zip
        </button>
        {Object.entries(GROUPS).map(([title, pattern]) => (
          <div key={title}>
            <h3>{title}</h3>
            <Buttons files={outputs.filter(([name]) => pattern.test(name))} />
          </div>
        ))}
      </Card>
      <Card title="Repeat it with the command">
        {outcome.work.embedded ? (
          <p>
            This result was opened without the fit file and the measurement files that gave it, so the page cannot write
            a fit file for it. Drop those here to get one.
          </p>
        ) : (
          <>
            <p>Put these in one folder, and run:</p>
            <Buttons files={Object.entries(inputs)} />
            <pre class="command">{commandOf(outcome.saved)}</pre>
            {outcome.others.length > 0 && (
              <p>
                That is the first job of several. For all, run <code>zpole campaign {outcome.example?.path}</code>
              </p>
            )}
            <h3>{FIT_FILE}</h3>
            <pre>{inputs[FIT_FILE] as string}</pre>
          </>
        )}
      </Card>
    </div>
  );
}
