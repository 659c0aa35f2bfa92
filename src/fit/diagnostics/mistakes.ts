// The usual mistakes in declaring data. Each is tried against the known Z, since a fit could absorb it.
import { Cholesky } from '../../math/cholesky.js';
import { chi2Probability } from '../../math/distributions.js';
import { dot } from '../../math/vectors.js';
import { resolveSettings } from '../../models/registry.js';
import { type Channel, isAtEnergy, type Point } from '../../points/point.js';
import { Predictor } from '../../prediction/predictor.js';
import { groupBy } from '../../support/groups.js';
import { unlessRefused } from '../../support/input-error.js';
import type { Objective } from '../objective.js';
import type { Row } from '../problem.js';

/** How far good data may be from the known Z: in MZ and ΓZ (GeV), and in their normalisation. */
const ALLOWANCE = { pole: 0.04, normalisation: 0.05 };
/** Added to each error, so that a mistake is told from small effects: a fraction of a cross section, or absolute. */
const ROUGHNESS = { relative: 0.02, asymmetry: 0.01 };
const LEAST_PROBABILITY = 1e-3;
/** Fewer rows than this would fit some mistake by chance. More than these add only time. */
const ROWS = { least: 3, most: 30 };
const MOST_SERIES = 12;

type Radiation = 'included' | 'removed' | 'absent';

/** One way to understand a series of rows. */
interface Reading {
  readonly channel: Channel;
  readonly radiation: Radiation;
  readonly isBeamEnergy: boolean;
}

const CHANNELS: Partial<Record<Channel, string>> = {
  hadrons: 'hadrons',
  mu: 'mu, tau or e',
  bhabha: 'bhabha, which is e with the t channel',
  b: 'b',
  c: 'c',
};

const RADIATIONS: Readonly<Record<Radiation, string>> = {
  included: 'radiation, which this fit leaves out (use a model such as widths, without BORN=1)',
  removed: 'the radiation already removed (use the flag BORN=1)',
  absent: 'a plain Breit–Wigner, without photon or radiation (use the model breit-wigner)',
};

/** Datasets that fit the known Z if they are read in another way. */
export interface Mistake {
  readonly datasets: readonly string[];
  readonly warning: string;
}

function readAs({ channel, radiation, isBeamEnergy }: Reading, point: Point): Point {
  const { BORN, ...flags } = point.flags ?? {};
  const doubled = (['sqrts', 'sqrtsMin', 'sqrtsMax'] as const).flatMap((key) =>
    isBeamEnergy && point[key] !== undefined ? [[key, 2 * point[key]]] : [],
  );
  return {
    ...point,
    ...Object.fromEntries(doubled),
    channel,
    flags: radiation === 'removed' ? { ...flags, BORN: 1 } : flags,
  };
}

/** The least χ² of `misses` with these errors, when each of the `shifts` may be added with a unit prior. */
function profiledChi2(misses: Float64Array, shifts: readonly Float64Array[], errors: readonly number[]): number {
  const [residuals, ...columns] = [misses, ...shifts].map((vector) => vector.map((entry, i) => entry / errors[i]));
  const overlaps = Float64Array.from(columns, (column) => dot(column, residuals));
  new Cholesky(columns.length, (k, l) => dot(columns[k], columns[l]) + (k === l ? 1 : 0)).whiten(overlaps);
  return dot(residuals, residuals) - dot(overlaps, overlaps);
}

/** χ² against the known Z, if the rows roughly fit it under this reading. */
function chi2Under(reading: Reading, rows: readonly Row[], theory: string | undefined): number | undefined {
  const model = reading.radiation === 'absent' ? 'breit-wigner' : 'couplings';
  const points = rows.map(({ point }) => readAs(reading, point));
  const predictor = unlessRefused(() => new Predictor(resolveSettings({ model, theory }, ['MZ', 'GammaZ']), points));
  if (!predictor) return undefined;
  const [MZ, GammaZ] = predictor.free.map(({ start }) => start);
  const [known, ...moved] = [
    [MZ, GammaZ],
    [MZ + ALLOWANCE.pole, GammaZ],
    [MZ, GammaZ + ALLOWANCE.pole],
  ].map((values) => {
    const predictions = new Float64Array(rows.length);
    predictor.predict(values, predictions);
    return predictions;
  });
  const isRate = isPositive(points[0]);
  const shifts = [
    ...moved.map((predictions) => predictions.map((prediction, i) => prediction - known[i])),
    known.map((prediction) => (isRate ? ALLOWANCE.normalisation * prediction : 0)),
  ];
  const misses = known.map((prediction, i) => rows[i].value - prediction);
  const rough = rows.map(({ error }, i) =>
    Math.hypot(error, isRate ? ROUGHNESS.relative * known[i] : ROUGHNESS.asymmetry),
  );
  if (!(chi2Probability(profiledChi2(misses, shifts, rough), rows.length) > LEAST_PROBABILITY)) return undefined;
  return profiledChi2(
    misses,
    shifts,
    rows.map(({ error }, i) => error || rough[i]),
  );
}

/** Whether the observable is a cross section or a ratio of such, and not an asymmetry. */
export function isPositive({ observable }: Point): boolean {
  return observable === 'sigma' || observable === 'dsigma' || observable === 'R' || observable === 'fraction';
}

/** What each reading changes, in words. */
function changesOf(reading: Reading, declared: Reading): string[] {
  return [
    reading.isBeamEnergy && 'beam energies in the place of √s (name that column beam_energy)',
    reading.channel !== declared.channel && `the channel ${CHANNELS[reading.channel]}, not ${declared.channel}`,
    reading.radiation !== declared.radiation && RADIATIONS[reading.radiation],
  ].filter((change) => change !== false);
}

/** The reading with fewest changes that fits, in words; none if the rows fit as declared. */
function findReading({ predictor, problem }: Objective, series: readonly Row[]): string | undefined {
  const stride = Math.ceil(series.length / ROWS.most);
  const rows = series.filter((_, i) => i % stride === 0);
  const { channel = 'hadrons', flags, cosMin, cosMax } = rows[0].point;
  const isBorn = (flags?.BORN ?? problem.flags?.BORN) === 1;
  const radiation = isClosedForm(predictor) ? 'absent' : isBorn ? 'removed' : 'included';
  const declared: Reading = { channel, radiation, isBeamEnergy: false };
  const others = (Object.keys(CHANNELS) as Channel[]).filter(
    (other) => other !== 'bhabha' || (cosMin ?? cosMax) !== undefined,
  );
  const mayBeHalved = rows.every(({ point }) => (point.sqrts ?? 0) < 110);
  const readings = [...new Set([channel, ...others])].flatMap((channel) =>
    (Object.keys(RADIATIONS) as Radiation[]).flatMap((radiation) =>
      (mayBeHalved ? [false, true] : [false]).map((isBeamEnergy) => ({ channel, radiation, isBeamEnergy })),
    ),
  );
  for (let count = 0; count <= 3; count++) {
    const fitting = readings
      .filter((reading) => changesOf(reading, declared).length === count)
      .map((reading) => ({ reading, chi2: chi2Under(reading, rows, problem.theory) ?? Infinity }))
      .filter(({ chi2 }) => chi2 < Infinity)
      .sort((a, b) => a.chi2 - b.chi2);
    if (fitting.length === 0) continue;
    if (count === 0) return undefined;
    const equals = fitting.filter(({ chi2 }) => chi2 < fitting[0].chi2 + 4).slice(0, 2);
    return equals.map(({ reading }) => changesOf(reading, declared).join(', and ')).join('; or with ');
  }
  return undefined;
}

/** Whether the model gives its cross sections as a formula, without radiation. */
export function isClosedForm(predictor: Predictor): boolean {
  return predictor.stateAt(predictor.free.map(({ start }) => start))?.physics.crossSection !== undefined;
}

/** The rows at energies, by dataset, channel and observable. */
export function seriesOf({ rows }: Objective): Row[][] {
  const atEnergies = rows.filter(({ point }) => isAtEnergy(point));
  return groupBy(atEnergies, ({ dataset, point }) => `${dataset} ${point.channel} ${point.observable}`);
}

/** Tries another channel, beam energies for √s, and data with or without radiation. It costs a few fits' time. */
export function findMistakes(objective: Objective): Mistake[] {
  const found = seriesOf(objective)
    .filter((rows) => rows.length >= ROWS.least)
    .slice(0, MOST_SERIES)
    .flatMap((rows) => {
      const reading = findReading(objective, rows);
      return reading ? [{ dataset: objective.problem.data[rows[0].dataset ?? 0].name, reading }] : [];
    });
  return groupBy(found, ({ reading }) => reading).map((group) => {
    const datasets = [...new Set(group.map(({ dataset }) => dataset))];
    return { datasets, warning: `${datasets.join(', ')}: the data fit the known Z with ${group[0].reading}.` };
  });
}
