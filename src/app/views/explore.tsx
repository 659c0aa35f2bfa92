// The model against the data, following the sliders.
import type { JSX } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../index.js';
import { drawLineShape, type Frame } from '../../report.js';
import { CATALOGUE } from '../catalogue.js';
import type { Loaded, Session, State } from '../state/session.js';
import { messageOf, picked } from '../state/work.js';
import { Card, Choice, Markup, Message, type ViewProps } from './controls.js';
import { ModelPanel, Switches } from './model.js';
import { Parameters } from './parameters.js';
import { Rows } from './rows.js';

const SYMBOLS: Readonly<Record<string, string>> = { sigma: 'σ', dsigma: 'dσ', afb: 'A_FB', alr: 'A_LR', ptau: 'P_τ' };
const WITHOUT_ENERGY = 'pseudo-observables';

/** The name of the chart in which a point stands. */
function subjectOf({ observable, channel }: Point): string {
  return CATALOGUE.energyObservables.includes(observable)
    ? `${SYMBOLS[observable] ?? observable} ${channel}`
    : WITHOUT_ENERGY;
}

/** Leaves a row out, or takes it back. A pattern that covers it gives way to the names of its other rows. */
function toggleRow(session: Session, { explorer, problem }: Loaded, { rows }: Frame, index: number): void {
  if (rows[index].dataset === undefined) return;
  const name = explorer.rowName(index);
  const { exclude = [] } = problem;
  const { leftOut, reason } = rows[index];
  if (!leftOut) void session.edit(() => ({ exclude: [...exclude, name] }));
  else if (exclude.includes(name)) void session.edit(() => ({ exclude: exclude.filter((other) => other !== name) }));
  else if (reason === 'excluded') {
    const others = [...rows.keys()].filter((i) => i !== index && rows[i].reason === 'excluded');
    void session.edit(() => ({ exclude: others.map(explorer.rowName) }));
  }
}

interface ChartProps {
  readonly frame: Frame;
  readonly indices: readonly number[];
  readonly steady: boolean;
  onToggle(index: number): void;
}

function Chart({ frame, indices, steady, onToggle }: ChartProps): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(640);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) => setWidth(Math.max(300, Math.floor(contentRect.width))));
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);
  const rows = indices.map((i) => frame.rows[i]);
  const onClick = ({ target }: Event): void => {
    const row = (target as Element).closest('[data-row]')?.getAttribute('data-row');
    if (row) onToggle(indices[Number(row)]);
  };
  return (
    // biome-ignore lint/a11y: the table of rows does the same by keyboard
    <div class="chart" ref={box} onClick={onClick}>
      <Markup html={drawLineShape({ rows, curves: frame.curves, width, steady })} />
    </div>
  );
}

/** A fixed parameter has the fit file's value until it is moved, whatever an earlier result found. */
function frameOf({ explorer }: Loaded, state: State, subject: string): { frame?: Frame; failure?: string } {
  const { values, moved, isDragging, addedNeutrinos } = state;
  const follows = explorer.parameters.filter(({ name, isFree }) => isFree || moved.includes(name));
  try {
    const known = picked(values, (name) => follows.some((parameter) => parameter.name === name));
    const curves = (point: Point): boolean => subjectOf(point) === subject;
    const added = explorer.takesNeutrinos ? addedNeutrinos : 0;
    return { frame: explorer.at(known, { curves, quick: isDragging, addedNeutrinos: added }) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

function Live({ loaded, ...props }: ViewProps & { loaded: Loaded }): JSX.Element {
  const { session, state } = props;
  const { problem, explorer } = loaded;
  const [wanted, setWanted] = useState('');
  const subjects = useMemo(() => {
    const points = problem.data.flatMap(({ measurements }) => measurements.map(({ point }) => point));
    return [
      ...new Set([...points.map(subjectOf), ...Object.keys(problem.constraints ?? {}).map(() => WITHOUT_ENERGY)]),
    ];
  }, [problem]);
  const subject = subjects.includes(wanted) ? wanted : subjects[0];
  const { frame, failure } = useMemo(
    () => frameOf(loaded, state, subject),
    [loaded, state.values, state.moved, state.isDragging, state.addedNeutrinos, subject],
  );
  const indices = frame ? [...frame.rows.keys()].filter((i) => subjectOf(frame.rows[i].point) === subject) : [];
  const onToggle = (index: number): void => frame && toggleRow(session, loaded, frame, index);
  return (
    <>
      <Card class="live">
        <div class="toolbar">
          <Choice isBare label="Measurements shown" value={subject} options={subjects} onChange={setWanted} />
          <p class="chi2">
            χ²/ndf = <b>{frame?.chi2?.toFixed(2) ?? '—'}</b>/{explorer.ndf}
          </p>
        </div>
        {failure && <Message kind="error">{failure}</Message>}
        {frame?.chi2 === null && <Message kind="warning">the model has no prediction at these values.</Message>}
        {frame && subject !== WITHOUT_ENERGY && (
          <Chart {...{ frame, indices, onToggle }} steady={state.addedNeutrinos >= 0 && !problem.flags?.BORN} />
        )}
        {frame && <Rows {...{ frame, indices, onToggle }} isFolded={subject !== WITHOUT_ENERGY} />}
      </Card>
      <Card class="knobs">
        <Parameters {...props} explorer={explorer} values={frame?.values ?? state.values} />
        {subjects.some((each) => each !== WITHOUT_ENERGY) && <Switches {...props} explorer={explorer} />}
      </Card>
    </>
  );
}

export function ExploreView(props: ViewProps): JSX.Element {
  const { loaded, fault } = props.state;
  return (
    <div class="explore">
      {loaded && !fault ? (
        <Live {...props} loaded={loaded} />
      ) : (
        <Card class="live empty">
          {fault ? 'There is nothing to draw until the error above is mended.' : 'Reading…'}
        </Card>
      )}
      <ModelPanel {...props} />
    </div>
  );
}
