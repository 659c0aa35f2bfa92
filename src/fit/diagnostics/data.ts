import type { Dataset } from '../../data/types.js';
import { abridged } from '../../support/wording.js';
import type { Objective } from '../objective.js';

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

function limitWarnings({ problem, parameters }: Objective): string[] {
  return Object.entries(problem.limits ?? {}).flatMap(([name, given]) => {
    const limits = parameters.find((parameter) => parameter.name === name)?.limits;
    if (!limits) return [`${name} is not a free parameter, so its limits have no effect.`];
    return given.some((end, side) => Number.isFinite(end) && end !== limits[side])
      ? [`The limits of ${name} reach beyond the model's range, and are narrowed to ${limits.join(' to ')}.`]
      : [];
  });
}

/** Where rows were skipped, an unknown id in a `corr:` column is not refused. It may still be a slip. */
function lostCorrelationWarnings({ problem, rows }: Objective): string[] {
  const ids = new Set(rows.map(({ id }) => id));
  return problem.data.flatMap(({ name, measurements }) => {
    const wanted = new Set(measurements.flatMap(({ correlations = {} }) => Object.keys(correlations)));
    const lost = [...wanted].filter((id) => !ids.has(id)).map((id) => `corr:${id}`);
    return lost.length > 0 ? [`${name}: no row that was read has the id of ${abridged(lost)}, so it is not used.`] : [];
  });
}

/** What the user should know about the input, however the fit ends. */
export function dataWarnings(objective: Objective): string[] {
  const { problem, rows } = objective;
  const hasBhabha = rows.some(({ point }) => point.channel === 'bhabha');
  return [
    ...problem.data.flatMap(({ warnings = [] }) => warnings),
    ...repeatWarnings(problem.data),
    ...lostCorrelationWarnings(objective),
    ...limitWarnings(objective),
    ...(hasBhabha
      ? ['The QED corrections to Bhabha scattering are good to a few per cent only, which the errors do not include.']
      : []),
  ];
}

/** For each unit, the one that data are likely in if they are 10^power times the prediction. */
const MISTAKEN_UNITS = [
  { unit: 'nb', power: 3, likely: 'pb' },
  { unit: 'nb', power: 6, likely: 'fb' },
  { unit: 'nb', power: -3, likely: 'µb' },
  { unit: 'nb', power: -6, likely: 'mb' },
  { unit: 'GeV', power: 3, likely: 'MeV' },
  { unit: 'GeV', power: 6, likely: 'keV' },
];

/** Data that are a power of 1000 from the prediction. */
export interface MistakenUnit {
  readonly dataset: string;
  /** Whether most of the dataset is off, rather than a stray row. */
  readonly isWholesale: boolean;
  readonly warning: string;
}

/** Compares the data with the model at its defaults, which no fit has bent towards them. */
export function findMistakenUnits(objective: Objective): MistakenUnit[] {
  const predictions = objective.predict(objective.defaults());
  const { problem, rows } = objective;
  return objective.rowsByDataset().flatMap((indices, k) =>
    MISTAKEN_UNITS.flatMap(({ unit, power, likely }) => {
      const off = indices.filter((i) => {
        const { value, error } = rows[i];
        const isNear = Math.abs(Math.log10(value / predictions[i]) - power) < 0.7;
        return isNear && Math.abs(value) > error && objective.unitOf(i) === unit;
      });
      if (off.length === 0) return [];
      const dataset = problem.data[k].name;
      const lines = abridged(off.map((i) => String(rows[i].line ?? i - indices[0] + 1)));
      const which =
        off.length === indices.length ? 'the values' : `${off.length} of ${indices.length} values (line ${lines})`;
      const factor = `about ${10 ** Math.abs(power)} times ${power > 0 ? 'larger' : 'smaller'}`;
      const warning =
        `${dataset}: ${which} are ${factor} than the prediction. Check their unit: ` +
        (power > 0
          ? `numbers in ${likely} need the header "value [${likely}]".`
          : `they may be in ${unit} under a header that says otherwise, or in ${likely}.`);
      return [{ dataset, isWholesale: 2 * off.length > indices.length, warning }];
    }),
  );
}
