// The choice of the model and the theory, and the switches that take one effect away.
import type { JSX } from 'preact';
import { createRegistry, type FitFile } from '../../index.js';
import type { Explorer } from '../../report.js';
import { CATALOGUE } from '../catalogue.js';
import { picked } from '../state/work.js';
import { Card, Check, Choice, Select, type ViewProps } from './controls.js';

const REGISTRY = createRegistry();
const EFFECTS = { radiation: 'Initial-state radiation', photon: 'Photon exchange' } as const;
const NEUTRINOS = 3;

/** The keys that change with the model. Fixed values stay where the new one has them, and zpole chooses what is free. */
function withModel(fitFile: FitFile, model: string | undefined, options: FitFile['options']): FitFile {
  const { set = {}, free = [] } = fitFile;
  const names = model ? REGISTRY.describe(model, options).parameters.map(({ name }) => name) : [];
  const staysFree = model === fitFile.model && fitFile.free?.every((name) => names.includes(name));
  return {
    ...(model !== fitFile.model && { limits: undefined, derive: undefined, wcxf: undefined }),
    model,
    options,
    free: staysFree ? free : undefined,
    set: picked(set, (name) => names.includes(name) && !free.includes(name)),
  };
}

export function ModelPanel({ session, state }: ViewProps): JSX.Element {
  const { fitFile } = state.work;
  const chosen = state.fault ? undefined : state.loaded?.explorer.settings.model;
  const name = fitFile.model ?? chosen ?? '';
  const model = REGISTRY.names().includes(name) ? REGISTRY.get(name) : undefined;
  const change = (to: string | undefined, options?: FitFile['options']): void =>
    void session.edit((keys) => withModel(keys, to, options), {});
  return (
    <Card class="model">
      <div class="fields">
        <Select
          label="Model"
          value={fitFile.model ?? ''}
          options={[['', fitFile.model || !chosen ? 'to suit the data' : `${chosen} (chosen)`], ...REGISTRY.names()]}
          onChange={(to) => change(to || undefined)}
        />
        <Select
          label="Theory"
          value={fitFile.theory ?? CATALOGUE.theories[0]}
          options={CATALOGUE.theories}
          onChange={(theory) => session.edit(() => ({ theory }))}
        />
        {Object.entries(model?.options ?? {}).map(([option, { values, default: usual }]) => (
          <Select
            key={option}
            label={option}
            value={String(fitFile.options?.[option] ?? usual)}
            options={values.map(String)}
            onChange={(text) =>
              change(name, { ...fitFile.options, [option]: values.find((value) => String(value) === text) ?? usual })
            }
          />
        ))}
      </div>
      {model && <p class="hint">{`${name}: ${model.description}.`}</p>}
    </Card>
  );
}

export function Switches({ session, state, explorer }: ViewProps & { explorer: Explorer }): JSX.Element {
  const { flags = {} } = state.work.fitFile;
  return (
    <div class="switches">
      <h2>What if</h2>
      {Object.entries(EFFECTS).map(([effect, label]) => {
        const off = CATALOGUE.without[effect as keyof typeof EFFECTS];
        const switched = (isOn: boolean): FitFile => ({
          flags: isOn ? picked(flags, (flag) => !(flag in off)) : { ...flags, ...off },
        });
        return (
          <Check
            key={effect}
            isSwitch
            label={label}
            checked={Object.entries(off).some(([flag, value]) => flags[flag] !== value)}
            onChange={(isOn) => session.edit(() => switched(isOn))}
          />
        );
      })}
      {explorer.takesNeutrinos && (
        <Choice
          label="Neutrino species"
          value={String(NEUTRINOS + state.addedNeutrinos)}
          options={['2', '3', '4']}
          onChange={(count) => session.addNeutrinos(Number(count) - NEUTRINOS)}
        />
      )}
      {state.addedNeutrinos !== 0 && (
        <p class="hint">
          The curve has one species {state.addedNeutrinos > 0 ? 'more' : 'fewer'} than the parameters above. A fit does
          not use this choice.
        </p>
      )}
    </div>
  );
}
