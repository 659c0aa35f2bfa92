// The frame of the page: its head, the examples, the status and the tabs. Files can be dropped or pasted anywhere.
import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { CATALOGUE } from '../catalogue.js';
import { type Session, VIEWS } from '../state/session.js';
import type { ViewProps } from './controls.js';
import { FilesView } from './data.js';
import { DownloadView } from './download.js';
import { ExploreView } from './explore.js';
import { FilePicker, useDropAndPaste } from './intake.js';
import { ResultsView } from './results.js';
import { Status } from './status.js';

const PANELS = { Explore: ExploreView, Data: FilesView, Results: ResultsView, Download: DownloadView };

function Gallery({ session, state }: ViewProps): JSX.Element {
  return (
    <nav class="gallery" aria-label="Examples">
      <div>
        {CATALOGUE.examples.map((example) => (
          <button
            key={example.path}
            type="button"
            aria-pressed={example === state.example}
            onClick={() => session.openExample(example)}
          >
            {example.title}
          </button>
        ))}
      </div>
      {state.example && (
        <p>
          <b>Starting point:</b> {state.example.about}
        </p>
      )}
    </nav>
  );
}

export function App({ session }: { session: Session }): JSX.Element {
  const [, setState] = useState(session.state);
  useLayoutEffect(() => {
    session.onChange = () => setState(session.state);
  }, [session]);
  const isDropping = useDropAndPaste(session);
  const props = { session, state: session.state };
  const Panel = PANELS[props.state.view];
  return (
    <>
      <header>
        <h1>zpole</h1>
        <p>
          Fits of e⁺e⁻ data around the Z pole. <span>Your data never leave this browser.</span>
        </p>
        <FilePicker session={session} />
      </header>
      <Gallery {...props} />
      <Status {...props} />
      <nav class="tabs" aria-label="Views">
        {VIEWS.map((view) => (
          <button key={view} type="button" aria-current={view === props.state.view} onClick={() => session.show(view)}>
            {view}
          </button>
        ))}
      </nav>
      <main>
        <Panel {...props} />
      </main>
      {isDropping && <div class="dropping">Drop measurements, a fit file or a result.json</div>}
    </>
  );
}
