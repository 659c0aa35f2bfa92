// What `zpole check` says of a file: its columns, its first measurements, and the rows that cannot be read.
import type { JSX } from 'preact';
import type { Explanation } from '../../index.js';
import { CATALOGUE } from '../catalogue.js';
import { Message, Select, shown } from './controls.js';

const ROWS_SHOWN = 5;
const BAD_ROWS_SHOWN = 20;

interface Props {
  readonly explanation: Explanation;
  /** The reading option: all the columns in order, or some as NUMBER=NAME. */
  readonly columns: string;
  /** Absent for a file that cannot be corrected. */
  readonly onColumns?: (columns: string) => void;
}

/** The option, with one column named anew. */
function renamed(columns: string, index: number, name: string): string {
  const names = columns.split(',').map((each) => each.trim());
  if (columns && !columns.includes('=')) return names.map((each, i) => (i === index ? name : each)).join(', ');
  const target = `${index + 1}=`;
  return [target + name, ...names.filter((each) => each && !each.startsWith(target))].join(', ');
}

function Columns({ table, columns, onColumns }: Omit<Props, 'explanation'> & { table: Explanation['tables'][number] }) {
  const { format, quantity, decimalMark, headerLine, fileWide } = table;
  const facts = [
    format,
    quantity,
    `decimal ${decimalMark === '.' ? 'points' : 'commas'}`,
    headerLine === null ? 'no header' : `header in line ${headerLine}`,
    ...fileWide.map(({ name, value }) => `${name} = ${value}`),
  ];
  return (
    <>
      <h3>
        How it is read <span class="hint">{facts.filter(Boolean).join(' · ')}</span>
      </h3>
      <div class="fields meanings">
        {table.columns.map(({ header, meaning, unit }, index) => {
          const [label, text] = [`${header} is read as`, `${meaning ?? 'not used'}${unit ? `, in ${unit}` : ''}`];
          const sources = ['sys', 'esys'].map((kind) => `${kind}:${header.replace(/\W+/g, '_')}`);
          return onColumns ? (
            <Select
              key={index}
              label={label}
              value=""
              options={[['', text], ['-', 'leave it out'], ...CATALOGUE.columns, ...sources]}
              onChange={(name) => onColumns(renamed(columns, index, name))}
            />
          ) : (
            <p key={index} class="field">
              <span>{label}</span>
              {text}
            </p>
          );
        })}
      </div>
    </>
  );
}

function FirstRows({ measurements }: Pick<Explanation, 'measurements'>): JSX.Element {
  return (
    <div class="scroll">
      <table>
        <thead>
          <tr>
            <th>Line</th>
            <th>Observable</th>
            <th>Channel</th>
            <th class="r">√s</th>
            <th class="r">Value</th>
            <th class="r">Error</th>
            <th>Sources</th>
          </tr>
        </thead>
        <tbody>
          {measurements.slice(0, ROWS_SHOWN).map(({ line, point, value, error, systematics, energySystematics }, i) => (
            <tr key={i}>
              <td>{line}</td>
              <td>{point.observable}</td>
              <td>{point.channel}</td>
              <td class="r">{shown(point.sqrts, 8)}</td>
              <td class="r">{shown(value, 8)}</td>
              <td class="r">{shown(error, 4)}</td>
              <td>{Object.keys({ ...systematics, ...energySystematics }).join(', ') || '—'}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

export function Understanding({ explanation, columns, onColumns }: Props): JSX.Element {
  const { source, notes = [], tables, steps, measurements, badRows, warnings = [] } = explanation;
  const firstSteps = steps.filter(({ line }) => line === steps[0].line);
  return (
    <>
      {badRows.length > 0 && (
        <Message kind="error">
          {badRows
            .slice(0, BAD_ROWS_SHOWN)
            .map(({ line, column, reason }) => `line ${line}${column ? `, column "${column}"` : ''}: ${reason}`)
            .join('\n')}
        </Message>
      )}
      {warnings.map((warning) => (
        <Message key={warning} kind="warning">
          {warning}
        </Message>
      ))}
      {[...(source ? [`Source: ${source}`] : []), ...notes].map((note) => (
        <p key={note} class="hint">
          {note}
        </p>
      ))}
      {tables.map((table, k) => (
        // The numbers of a table's columns are the file's only where it has just one.
        <Columns key={k} {...{ table, columns }} onColumns={tables.length === 1 ? onColumns : undefined} />
      ))}
      {firstSteps.length > 0 && <pre>{firstSteps.map(({ line, text }) => `line ${line}: ${text}`).join('\n')}</pre>}
      <h3>
        The first measurements <span class="hint">in GeV and nb</span>
      </h3>
      <FirstRows measurements={measurements} />
    </>
  );
}
