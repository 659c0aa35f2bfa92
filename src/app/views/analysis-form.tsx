// The options of each analysis. The library checks them, as it does for the command.
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Analysis } from '../catalogue.js';
import { fitOf } from '../state/session.js';
import { Choice, type ViewProps } from './controls.js';

type Field =
  | { readonly key: string; readonly label: string; readonly type: 'name' | 'check' }
  | { readonly key: string; readonly label: string; readonly type: 'number'; readonly usual: string };

const FORMS: Readonly<Record<Analysis['kind'], readonly Field[]>> = {
  fit: [{ key: 'profile', label: 'Asymmetric errors, from the profile of χ²', type: 'check' }],
  scan: [
    { key: 'param', label: 'Quantity', type: 'name' },
    { key: 'from', label: 'From', type: 'number', usual: '−3σ' },
    { key: 'to', label: 'To', type: 'number', usual: '+3σ' },
    { key: 'points', label: 'Points', type: 'number', usual: '25' },
    { key: 'log', label: 'Logarithmic', type: 'check' },
    { key: 'band', label: 'Theory band', type: 'check' },
  ],
  contour: [
    { key: 'params', label: 'Across', type: 'name' },
    { key: 'params', label: 'Up', type: 'name' },
    { key: 'points', label: 'Points', type: 'number', usual: '48' },
    { key: 'standardModel', label: 'Mark the Standard Model', type: 'check' },
  ],
  toys: [
    { key: 'count', label: 'Pseudo-experiments', type: 'number', usual: '1000' },
    { key: 'seed', label: 'Seed', type: 'number', usual: '1' },
  ],
  bounds: [],
  indirect: [],
};

const PURPOSES: Readonly<Record<Analysis['kind'], string>> = {
  fit: 'The best values of the free parameters.',
  scan: 'χ² along one quantity, with the rest fitted again at each point.',
  contour: 'The 68% and 95% regions of two quantities.',
  toys: 'Fits of simulated data, for bias, pull width and coverage.',
  bounds: 'Intervals and limits for the free parameters of new physics.',
  indirect: 'What the other measurements predict for each pseudo-observable.',
};

/** A field that is left empty is left out, and so has the library's default. */
function optionsOf(fields: readonly Field[], form: FormData): object {
  const entries = fields.flatMap(({ key, type }) => {
    const given = form.getAll(key).filter(Boolean);
    const value = { name: given.length > 1 ? given : given[0], number: Number(given[0]), check: true }[type];
    return given.length > 0 ? [[key, value]] : [];
  });
  return Object.fromEntries(entries);
}

function Input({ field, names, first }: { field: Field; names: readonly string[]; first: number }): JSX.Element {
  const { key, label } = field;
  if (field.type === 'check')
    return (
      <label class="check">
        <input type="checkbox" name={key} />
        {label}
      </label>
    );
  if (field.type === 'number')
    return (
      <label class="field">
        <span>{label}</span>
        <input type="number" step="any" name={key} placeholder={field.usual} />
      </label>
    );
  return (
    <label class="field">
      <span>{label}</span>
      <select name={key} aria-label={label}>
        {[...names.slice(first), ...names.slice(0, first)].map((name) => (
          <option key={name} value={name}>
            {name}
          </option>
        ))}
      </select>
    </label>
  );
}

export function AnalysisForm({ session, state }: ViewProps): JSX.Element {
  const [kind, setKind] = useState<Analysis['kind']>('scan');
  const { loaded, outcome, fault } = state;
  const parameters = loaded?.explorer.parameters.toSorted((a, b) => Number(b.isFree) - Number(a.isFree)) ?? [];
  const derived = Object.keys(outcome ? fitOf(outcome.saved).derived : {});
  const names = [...new Set([...parameters.map(({ name }) => name), ...derived])];
  const onSubmit = (event: Event): void => {
    event.preventDefault();
    const options = optionsOf(FORMS[kind], new FormData(event.currentTarget as HTMLFormElement));
    void session.run({ kind, options } as Analysis);
  };
  return (
    <form class="card analysis" onSubmit={onSubmit}>
      <div class="kinds">
        <Choice
          isBare
          label="Analysis"
          value={kind}
          options={Object.keys(FORMS)}
          onChange={(to) => setKind(to as Analysis['kind'])}
        />
        <p class="hint">{PURPOSES[kind]}</p>
      </div>
      {FORMS[kind].map((field, i) => (
        <Input key={`${kind} ${field.label}`} field={field} names={names} first={i} />
      ))}
      <button type="submit" class="primary" disabled={!loaded || fault !== undefined}>
        Run {kind}
      </button>
    </form>
  );
}
