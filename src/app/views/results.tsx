// The tables and figures of the last result, and the form that starts an analysis.
import type { JSX } from 'preact';
import type { Figure } from '../../report.js';
import { download } from '../state/downloads.js';
import { AnalysisForm } from './analysis-form.js';
import { Card, Markup, type ViewProps } from './controls.js';

function Figures({ figures }: { figures: readonly Figure[] }): JSX.Element {
  return (
    <>
      {figures.map(({ name, caption, svg, narrowSvg }) => (
        <figure key={name} class="card">
          <Markup class="wide" html={svg} />
          <Markup class="narrow" html={narrowSvg} />
          <figcaption>
            {caption}{' '}
            <button type="button" class="link" onClick={() => download(`${name}.svg`, svg)}>
              Download {name}.svg
            </button>
          </figcaption>
        </figure>
      ))}
    </>
  );
}

export function ResultsView(props: ViewProps): JSX.Element {
  const { outcome, running } = props.state;
  return (
    <div class="results">
      <AnalysisForm {...props} />
      {outcome ? (
        <>
          <div class="figures">
            <Figures figures={outcome.overlaid} />
            <Figures figures={outcome.figures} />
          </div>
          <div class="tables">
            <Card>
              {outcome.others.length > 0 && <h2 class="job">{outcome.example?.jobs[0].label}</h2>}
              <Markup html={outcome.summary.tables} />
            </Card>
            {outcome.others.map(({ label, valid, summary: { verdict, warnings, tables } }) => (
              <details key={label} class="card" open={!valid}>
                <summary>
                  {label}
                  {warnings && ', with warnings'}
                </summary>
                <Markup html={verdict + warnings + tables} />
              </details>
            ))}
          </div>
        </>
      ) : (
        <Card class="empty">{running ? 'The result will stand here.' : 'Run an analysis to see its result here.'}</Card>
      )}
    </div>
  );
}
