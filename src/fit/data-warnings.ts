import type { Dataset } from '../data/types.js';
import type { Objective } from './objective.js';
import type { Row } from './rows.js';
import { abridged } from './wording.js';

/** For each unit, the one that data are likely in if they are 10^power times the prediction. */
const MISTAKEN_UNITS = [
  { unit: 'nb', power: 3, likely: 'pb' },
  { unit: 'nb', power: 6, likely: 'fb' },
  { unit: 'nb', power: -3, likely: 'µb' },
  { unit: 'nb', power: -6, likely: 'mb' },
  { unit: 'GeV', power: 3, likely: 'MeV' },
  { unit: 'GeV', power: 6, likely: 'keV' },
];

export function unitOf({ predictor }: Objective, { point: { observable } }: Row): string {
  return observable === 'sigma' || observable === 'dsigma' ? 'nb' : (predictor.quantities.get(observable)?.unit ?? '');
}

/** Data that are a power of 1000 from the predictions at the start, which no fit has yet bent towards them. */
function unitWarnings(objective: Objective, { name }: Dataset, indices: readonly number[]): string[] {
  const { rows, startPredictions } = objective;
  return MISTAKEN_UNITS.flatMap(({ unit, power, likely }) => {
    const off = indices.filter((i) => {
      const { value, error } = rows[i];
      const isNear = Math.abs(Math.log10(value / startPredictions[i]) - power) < 0.7;
      return isNear && Math.abs(value) > error && unitOf(objective, rows[i]) === unit;
    });
    if (off.length === 0) return [];
    const lines = abridged(off.map((i) => String(rows[i].line ?? i - indices[0] + 1)));
    const factor = `about ${10 ** Math.abs(power)} times ${power > 0 ? 'larger' : 'smaller'}`;
    return [
      `${name}: ${off.length} of ${indices.length} values (line ${lines}) are ${factor} than the prediction, read as ` +
        `${unit}. Check the unit: if they are in ${likely}, write the header as "value [${likely}]"` +
        `${power < 0 ? `; if the header gives a smaller unit than ${unit}, it may be wrong` : ''}.`,
    ];
  });
}

function repeatWarnings(data: readonly Dataset[]): string[] {
  const points = ({ measurements }: Dataset): string => JSON.stringify(measurements.map(({ point }) => point));
  return data.flatMap((dataset, k) => {
    const twin = data
      .slice(0, k)
      .find((other) => other.sha256 && other.sha256 === dataset.sha256 && points(other) === points(dataset));
    return twin
      ? [`${dataset.name} repeats ${twin.name}: the same data count twice, so the errors are too small.`]
      : [];
  });
}

/** The indices of each dataset's rows. */
export function rowsByDataset({ problem, rows }: Objective): number[][] {
  const indices = problem.data.map((): number[] => []);
  for (const [i, { dataset }] of rows.entries()) if (dataset !== undefined) indices[dataset].push(i);
  return indices;
}

/** What the user should know about the input, however the fit ends. */
export function dataWarnings(objective: Objective): string[] {
  const { problem, rows } = objective;
  const idle = Object.keys(problem.limits ?? {}).filter((name) => !problem.free.includes(name));
  const hasBhabha = rows.some(({ point }) => point.channel === 'bhabha');
  return [
    ...rowsByDataset(objective).flatMap((indices, k) => unitWarnings(objective, problem.data[k], indices)),
    ...problem.data.flatMap(({ warnings = [] }) => warnings),
    ...repeatWarnings(problem.data),
    ...idle.map((name) => `${name} is not a free parameter, so its limits have no effect.`),
    ...(hasBhabha
      ? ['The QED corrections to Bhabha scattering are good to a few per cent only, which the errors do not include.']
      : []),
  ];
}
