import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Frame, FrameRow } from '../../report.js';
import { shown } from './controls.js';

/** More would slow the sliders down. */
const PAGE = 100;
/** The pull at the end of the bar. */
const WIDEST_PULL = 4;

interface RowsProps {
  readonly frame: Frame;
  readonly indices: readonly number[];
  /** Below a chart, the table opens on request. */
  readonly isFolded: boolean;
  onToggle(index: number): void;
}

function Row({ row, onToggle }: { row: FrameRow; onToggle(): void }): JSX.Element {
  const { dataset, id, line, point, value, error, prediction, pull, leftOut, reason } = row;
  const name = id ?? (dataset === undefined ? point.observable : `line ${line}`);
  const length = Math.min(1, Math.abs(pull ?? 0) / WIDEST_PULL) * 50;
  return (
    <tr class={leftOut ? 'left-out' : ''}>
      <td>
        <label class="check">
          <input
            type="checkbox"
            aria-label={`Use ${name} of ${dataset ?? 'the constraints'}`}
            checked={!leftOut}
            disabled={dataset === undefined || (leftOut && reason !== 'excluded')}
            onChange={onToggle}
          />
          {name}
        </label>
      </td>
      <td class="wide">{[dataset ?? 'constraint', reason].filter(Boolean).join(', ')}</td>
      {point.sqrts !== undefined && <td class="r">{shown(point.sqrts)}</td>}
      <td class="r">
        {shown(value)} ± {shown(error, 2)}
      </td>
      <td class="r">{shown(prediction)}</td>
      <td class="r">{pull === null ? '—' : pull.toFixed(2).replace('-', '−')}</td>
      <td class="wide">
        <div class="pull">
          <i style={{ left: `${(pull ?? 0) < 0 ? 50 - length : 50}%`, width: `${length}%` }} />
        </div>
      </td>
    </tr>
  );
}

/** The rows of one chart with their pulls, each with a box that leaves it out. */
export function Rows({ frame, indices, isFolded, onToggle }: RowsProps): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const [count, setCount] = useState(PAGE);
  const table = (isOpen || !isFolded) && (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>In the fit</th>
            <th class="wide">Dataset</th>
            {isFolded && <th class="r">√s [GeV]</th>}
            <th class="r">Measured</th>
            <th class="r">Model</th>
            <th class="r">Pull</th>
            <th class="wide">±{WIDEST_PULL}σ</th>
          </tr>
        </thead>
        <tbody>
          {indices.slice(0, count).map((i) => {
            const row = frame.rows[i];
            const point = isFolded ? row.point : { observable: row.point.observable };
            return <Row key={i} row={{ ...row, point }} onToggle={() => onToggle(i)} />;
          })}
        </tbody>
      </table>
      <p class="hint">Energies and masses are in GeV, cross sections in nb.</p>
      {indices.length > count && (
        <button type="button" onClick={() => setCount(2 * count)}>
          More of the {indices.length} rows
        </button>
      )}
    </div>
  );
  if (!isFolded) return <>{table}</>;
  return (
    <details open={isOpen} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>Click a point to leave it out or take it back, or use this table</summary>
      {table}
    </details>
  );
}
