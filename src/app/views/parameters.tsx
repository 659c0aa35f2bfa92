// A slider for each parameter, with its value and whether it is fitted.
import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { InputError } from '../../index.js';
import type { ExploredParameter, Explorer } from '../../report.js';
import { choicesOf, fitOf, isOutdated } from '../state/session.js';
import { picked, type Values } from '../state/work.js';
import type { ViewProps } from './controls.js';

/** A slider spans so many of its parameter's scales to either side, which moves a curve visibly. */
const REACH = 200;
/** With fewer free parameters than this, the first fixed ones are in view too. */
const FEWEST_SHOWN = 3;

interface Props extends ViewProps {
  readonly explorer: Explorer;
  readonly values: Values;
}

function Slider({ parameter, ...props }: Props & { parameter: ExploredParameter }): JSX.Element {
  const { session, state, explorer, values } = props;
  const { name, unit, description, isFree, scale, limits } = parameter;
  const value = values[name] ?? 0;
  const decimals = Math.max(0, -Math.floor(Math.log10(scale / 2)));
  const step = 10 ** -decimals;
  // The slider keeps its span, unless a fit or a typed number leaves it.
  const centre = useRef(value);
  if (Math.abs(value - centre.current) > REACH * scale + step) centre.current = value;
  const min = Math.ceil(Math.max(limits[0], centre.current - REACH * scale) / step) * step;
  const max = Math.floor(Math.min(limits[1], centre.current + REACH * scale) / step) * step;
  const { outcome } = state;
  const estimate = outcome && !isOutdated(state) ? fitOf(outcome.saved).parameters[name] : undefined;
  const error = isFree && !estimate?.atLimit && estimate?.error;
  // Two digits of the error, as the command prints it.
  const rounded = (number: number): string =>
    error
      ? number.toFixed(Math.min(20, Math.max(0, 1 - Number(error.toExponential(1).split('e')[1]))))
      : String(Number(number.toFixed(decimals + 2)));
  const [typed, setTyped] = useState<string>();

  function setFree(isWanted: boolean): void {
    const { model, free } = choicesOf(explorer);
    void session.edit(
      ({ set }) => ({
        model,
        free: isWanted ? [...free, name] : free.filter((other) => other !== name),
        set: isWanted ? set : { ...set, [name]: value },
      }),
      { ...state.values, [name]: value },
    );
  }

  /** An empty field gives the parameter its default again. */
  function enter({ value: text, validity }: HTMLInputElement): void {
    const [number, isOther] = [Number(text), (other: string): boolean => other !== name];
    setTyped(undefined);
    if (text === '' && !validity.badInput)
      void session.edit(({ set = {} }) => ({ set: picked(set, isOther) }), picked(state.values, isOther));
    else if (text !== '' && number >= limits[0] && number <= limits[1]) session.move(name, number);
    else session.refuse(new InputError(`${name} needs a number from ${limits[0]} to ${limits[1]}.`));
  }

  return (
    <div class="parameter">
      <label class="check" title={description}>
        <input
          type="checkbox"
          aria-label={`Fit ${name}`}
          checked={isFree}
          onChange={({ currentTarget }) => setFree(currentTarget.checked)}
        />
        <b>{name}</b>
      </label>
      <input
        type="number"
        step="any"
        aria-label={`Value of ${name}`}
        value={typed ?? rounded(value)}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
        onChange={({ currentTarget }) => enter(currentTarget)}
      />
      <span class="hint">
        {error ? `± ${rounded(error)} ` : ''}
        {unit}
        {!isFree && <em> fixed</em>}
      </span>
      <input
        type="range"
        aria-label={`${name}, ${description}`}
        {...{ min: min.toFixed(decimals), max: max.toFixed(decimals), step: step.toFixed(decimals), value }}
        onInput={({ currentTarget }) => session.move(name, currentTarget.valueAsNumber, true)}
        onChange={({ currentTarget }) => session.move(name, currentTarget.valueAsNumber)}
      />
    </div>
  );
}

export function Parameters(props: Props): JSX.Element {
  const { parameters, settings } = props.explorer;
  const [showsAll, setShowsAll] = useState(false);
  const isShown = ({ name, isFree }: ExploredParameter, j: number): boolean =>
    isFree || j < FEWEST_SHOWN || Object.hasOwn(settings.set, name) || props.state.moved.includes(name);
  const hidden = parameters.length - parameters.filter(isShown).length;
  return (
    <div class="parameters">
      <h2>
        Parameters <span class="hint">ticked ones are fitted</span>
      </h2>
      {(showsAll ? parameters : parameters.filter(isShown)).map((parameter) => (
        <Slider key={`${settings.model} ${parameter.name}`} parameter={parameter} {...props} />
      ))}
      {hidden > 0 && (
        <button type="button" class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Hide' : 'Show'} {hidden} fixed at {hidden === 1 ? 'its default' : 'their defaults'}
        </button>
      )}
    </div>
  );
}
