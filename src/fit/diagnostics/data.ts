import { RowNames } from '../../data/covariance/row-names.js';
import type { Dataset } from '../../data/types.js';
import type { Observation } from '../../points/point.js';
import { bhabhaAccuracy } from '../../prediction/evaluators/bhabha-accuracy.js';
import { isBhabhaBorn } from '../../prediction/partial-cross-sections.js';
import { abridged } from '../../support/wording.js';
import type { Objective } from '../objective.js';
import type { Row } from '../problem.js';
import { isClosedForm, isPositive, seriesOf } from './mistakes.js';

/** The limit to which `npm run validate` holds cross sections (relative) and asymmetries (absolute) under cuts. */
const NUMERICS = 3e-5;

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
function lostCorrelationWarnings({ problem }: Objective): string[] {
  const names = new RowNames(problem.data);
  return problem.data.flatMap(({ name, measurements }) => {
    if (!measurements.some(({ correlations }) => correlations)) return [];
    const wanted = new Set(measurements.flatMap(({ correlations = {} }) => Object.keys(correlations)));
    const lost = [...wanted].filter((id) => names.named(id).length === 0).map((id) => `corr:${id}`);
    return lost.length > 0 ? [`${name}: no row that was read has the id of ${abridged(lost)}, so it is not used.`] : [];
  });
}

/** The error of the rows' mean, in units of `scale`, which is relative for a cross section and else absolute. */
function precisionOf(rows: readonly Row[], scale: (row: Row) => number = () => 1): number {
  const weight = (row: Row): number =>
    row.error > 0 ? ((scale(row) * (isPositive(row.point) ? row.value : 1)) / row.error) ** 2 : 0;
  return rows.reduce((sum, row) => sum + weight(row), 0) ** -0.5;
}

/** Warns of series whose rows, taken together, are more precise than the integrals that predict them. */
export function precisionWarnings(objective: Objective): string[] {
  // No series is more precise than all rows together.
  if (precisionOf(objective.rows) >= NUMERICS) return [];
  const precise = seriesOf(objective).flatMap((rows) => {
    const precision = precisionOf(rows);
    return precision < NUMERICS ? [{ name: objective.problem.data[rows[0].dataset ?? 0].name, precision }] : [];
  });
  if (precise.length === 0 || isClosedForm(objective.predictor)) return [];
  const finest = Math.min(...precise.map(({ precision }) => precision)).toExponential(0);
  return [
    `${abridged([...new Set(precise.map(({ name }) => name))])}: the data reach ${finest}, and so are more precise ` +
      `than zpole's numerics (${NUMERICS.toExponential()}) and its physics (4e-4). The errors hold, but the values ` +
      'and χ² may be off by more than they say.',
  ];
}

/** Warns of series whose rows, taken together, are more precise than the QED corrections to Bhabha scattering. */
function bhabhaWarnings(objective: Objective): string[] {
  const { problem, predictor } = objective;
  if (!objective.rows.some(({ point }) => point.channel === 'bhabha')) return [];
  const accuracy = ({ point }: Row): number => bhabhaAccuracy(point as Observation, isPositive(point));
  return seriesOf(objective).flatMap((series) => {
    const rows = series.filter(
      ({ point }) => point.channel === 'bhabha' && !isBhabhaBorn(predictor.model.theory(point.flags)),
    );
    if (precisionOf(rows, accuracy) >= 1) return [];
    const [{ point, dataset = 0 }] = rows;
    const written = (size: number): string =>
      isPositive(point) ? `${Number((100 * size).toPrecision(2))}%` : `${Number(size.toPrecision(2))}`;
    const limits = [...new Set(rows.map(accuracy))].sort((a, b) => a - b).map(written);
    return [
      `${problem.data[dataset].name}: together the ${point.observable} rows reach ${written(precisionOf(rows))}, but the ` +
        `QED corrections to Bhabha scattering are good to ${limits.join(' or ')} there. The errors do not include that.`,
    ];
  });
}

/** What the user should know about the input, however the fit ends. */
export function dataWarnings(objective: Objective): string[] {
  const { problem } = objective;
  return [
    ...problem.data.flatMap(({ warnings = [] }) => warnings),
    ...repeatWarnings(problem.data),
    ...lostCorrelationWarnings(objective),
    ...limitWarnings(objective),
    ...precisionWarnings(objective),
    ...bhabhaWarnings(objective),
  ];
}
