// What stands above every view: the verdict with its warnings and fixed values, faults, and the job that is running.
import type { JSX } from 'preact';
import { isOutdated } from '../state/session.js';
import { Markup, Message, type ViewProps } from './controls.js';

function Actions({ session, state }: ViewProps): JSX.Element {
  const { running, outcome, fault, notice } = state;
  const isBehind = outcome && isOutdated(state);
  return (
    <div class="actions">
      <div role="status">
        {running ? (
          <div class="running">
            {`Running: ${running.kind}${running.progress ? `, ${running.progress.text}` : ''}`}
            <progress key={!running.progress} aria-label="Progress" value={running.progress?.share} />
          </div>
        ) : (
          <>
            {notice && !notice.isError && `${notice.text} `}
            {isBehind && <b>This result is from before your changes.</b>}
          </>
        )}
      </div>
      {isBehind && !running && !fault && (
        <button type="button" onClick={() => session.revert()}>
          Undo them
        </button>
      )}
      {/* One button for both, so that it keeps the keyboard's focus. */}
      <button
        key="fit"
        type="button"
        class={running ? 'main' : 'main primary'}
        disabled={!running && fault !== undefined}
        onClick={() => (running ? session.cancel() : session.run({ kind: 'fit' }))}
      >
        {running ? 'Cancel' : 'Fit'}
      </button>
    </div>
  );
}

export function Status(props: ViewProps): JSX.Element {
  const { session, state } = props;
  const { outcome, fault, loaded, notice } = state;
  const failed = outcome?.others.filter(({ valid }) => !valid) ?? [];
  const look = !outcome ? '' : !outcome.saved.valid || failed.length > 0 ? 'invalid' : isOutdated(state) ? '' : 'valid';
  return (
    <section class={`status ${look}`} aria-label="Status">
      <div class="verdict" aria-live="polite">
        {outcome?.example && outcome.others.length > 0 && (
          <p class="hint">
            Job 1 of {outcome.others.length + 1}: {outcome.example.jobs[0].label}
          </p>
        )}
        {outcome ? <Markup html={outcome.summary.verdict + outcome.summary.fixed} /> : <h2>No result yet</h2>}
      </div>
      <Actions {...props} />
      {outcome?.summary.warnings && <Markup class="message warning" html={outcome.summary.warnings} />}
      <div role="alert">
        {failed.map(({ label }) => (
          <Message key={label} kind="error">
            {label} is NOT VALID. See Results.
          </Message>
        ))}
        {notice?.isError && <Message kind="error">{notice.text}</Message>}
        {fault && (
          <Message kind="error">
            {fault}{' '}
            {loaded && (
              <button type="button" onClick={() => session.undo()}>
                Undo
              </button>
            )}
          </Message>
        )}
      </div>
    </section>
  );
}
