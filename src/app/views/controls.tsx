// The labelled controls from which the views are built.
import type { ComponentChildren, JSX } from 'preact';
import type { Session, State } from '../state/session.js';

export interface ViewProps {
  readonly session: Session;
  readonly state: State;
}

interface SelectProps {
  readonly label: string;
  readonly value: string;
  /** Each a value, or a value and its text. */
  readonly options: readonly (string | readonly [value: string, text: string])[];
  /** The label is then for screen readers alone. */
  readonly isBare?: boolean;
  onChange(value: string): void;
}

/** A value that is not among the options joins them, so that the control never shows another. */
export function Select({ label, value, options, isBare, onChange }: SelectProps): JSX.Element {
  const pairs = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  if (!pairs.some(([each]) => each === value)) pairs.push([value, value]);
  return (
    <label class="field">
      <span hidden={isBare}>{label}</span>
      <select aria-label={label} value={value} onChange={({ currentTarget }) => onChange(currentTarget.value)}>
        {pairs.map(([each, text]) => (
          <option key={each} value={each}>
            {text}
          </option>
        ))}
      </select>
    </label>
  );
}

interface CheckProps {
  readonly label: string;
  readonly checked: boolean;
  readonly isSwitch?: boolean;
  onChange(checked: boolean): void;
}

export function Check({ label, checked, isSwitch, onChange }: CheckProps): JSX.Element {
  return (
    <label class={isSwitch ? 'check switch' : 'check'}>
      <input type="checkbox" checked={checked} onChange={({ currentTarget }) => onChange(currentTarget.checked)} />
      {label}
    </label>
  );
}

interface ChoiceProps {
  readonly label: string;
  readonly value: string;
  readonly options: readonly string[];
  readonly isBare?: boolean;
  onChange(value: string): void;
}

/** A row of radio buttons. */
export function Choice({ label, value, options, isBare, onChange }: ChoiceProps): JSX.Element {
  return (
    <div class="choice" role="radiogroup" aria-label={label}>
      {!isBare && <span>{label}</span>}
      <div>
        {options.map((option) => (
          <label key={option}>
            <input type="radio" name={label} checked={option === value} onChange={() => onChange(option)} />
            {option}
          </label>
        ))}
      </div>
    </div>
  );
}

export function Card(props: { title?: string; class?: string; children: ComponentChildren }): JSX.Element {
  return (
    <section class={`card ${props.class ?? ''}`}>
      {props.title && <h2>{props.title}</h2>}
      {props.children}
    </section>
  );
}

export function Message({ kind, children }: { kind: 'error' | 'warning'; children: ComponentChildren }): JSX.Element {
  return (
    <p class={`message ${kind}`}>
      <b>{kind}:</b> {children}
    </p>
  );
}

/** HTML or SVG from the library, which has escaped the users' text in it. Nothing else may come here. */
export function Markup({ html, class: name }: { html: string; class?: string }): JSX.Element {
  return <div class={name} dangerouslySetInnerHTML={{ __html: html }} />;
}

/** Without the noise of binary fractions, and with a true minus. */
export function shown(number: number | null | undefined, digits = 6): string {
  return typeof number === 'number' ? String(Number(number.toPrecision(digits))).replace('-', '−') : '—';
}
