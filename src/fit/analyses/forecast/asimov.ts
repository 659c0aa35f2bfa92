// Asimov data: each value is the model's prediction, and each error that of the expected number of events.
import type { Dataset, Measurement, Shift } from '../../../data/types.js';
import type { ModelSettings } from '../../../models/resolve.js';
import type { Point } from '../../../points/point.js';
import { predict } from '../../../prediction/predict.js';
import { InputError } from '../../../support/input-error.js';
import { VERSION } from '../../../support/version.js';
import { rounded } from '../../../support/wording.js';
import type { CheckedScenario } from './scenario-schema.js';

type Planned = NonNullable<CheckedScenario['measure']>[number];

const USUAL_MEASUREMENTS: readonly Planned[] = [
  { observable: 'sigma', channel: 'hadrons' },
  { observable: 'sigma', channel: 'mu' },
  { observable: 'afb', channel: 'mu' },
];

interface ScanPoint {
  readonly sqrts: number;
  /** In nb⁻¹. */
  readonly luminosity: number;
  readonly spread?: number;
  /** Tells its rows and its own sources from those of the other points. */
  readonly label: string;
}

function scanPoints({ sqrts, luminosity, spread, spreadError }: CheckedScenario): ScanPoint[] {
  if (!sqrts || !luminosity) {
    throw new InputError(
      'a forecast needs "sqrts" and "luminosity", as in --sqrts 88,91.2,94 --luminosity 25,100,25/ab.',
    );
  }
  for (const [name, list] of Object.entries({ luminosity, spread })) {
    if (!list || list.length === 1 || list.length === sqrts.length) continue;
    throw new InputError(
      `there are ${sqrts.length} energies, but ${list.length} values of ${name}. Give one, or one for each.`,
    );
  }
  if (spreadError && !spread?.every(Boolean))
    throw new InputError('"spreadError" needs a spread at each energy. Give "spread".');
  const repeated = sqrts.find((energy, k) => sqrts.indexOf(energy) < k);
  if (repeated !== undefined) throw new InputError(`√s = ${repeated} GeV is given twice. Add up its luminosities.`);
  return sqrts.map((energy, k) => ({
    sqrts: energy,
    luminosity: luminosity[k] ?? luminosity[0],
    spread: spread?.[k] ?? spread?.[0],
    label: String(energy),
  }));
}

/** Refuses to count the same events twice. */
function checkDistinct(planned: readonly Planned[], common: CheckedScenario['cuts']): void {
  const keys = planned.map(({ observable, channel, cuts }) =>
    JSON.stringify([observable, channel, Object.entries({ ...common, ...cuts }).sort()]),
  );
  const repeated = planned.find((_, k) => keys.indexOf(keys[k]) < k);
  if (repeated)
    throw new InputError(`${repeated.observable}:${repeated.channel} is measured twice with the same cuts. Keep one.`);
}

/** The correlated errors of one row. */
function sourcesOf(scenario: CheckedScenario, { label }: ScanPoint, planned: Planned): Partial<Measurement> {
  const given = (sizes: Record<string, number | undefined>): [string, number][] =>
    Object.entries(sizes).flatMap(([name, size]) => (size ? [[name, size]] : []));
  const relative = planned.observable === 'sigma';
  const ofLuminosity = { luminosity: scenario.luminosityError, [`luminosity_${label}`]: scenario.luminosityPointError };
  const sources = {
    systematics: given({ ...(relative && ofLuminosity), ...planned.systematics }).map(
      ([name, size]): [string, Shift] => [name, { size, relative }],
    ),
    energySystematics: given({ energy: scenario.energyError, [`energy_${label}`]: scenario.energyPointError }),
    spreadSystematics: given({ spread: scenario.spreadError }),
  };
  const used = Object.entries(sources).filter(([, entries]) => entries.length > 0);
  return Object.fromEntries(used.map(([key, entries]) => [key, Object.fromEntries<unknown>(entries)]));
}

/** The data of a scenario, and the number of events behind each row. */
export function asimovData(scenario: CheckedScenario, settings: ModelSettings): { asimov: Dataset; events: number[] } {
  const { name = 'forecast', source, measure = USUAL_MEASUREMENTS } = scenario;
  checkDistinct(measure, scenario.cuts);
  const plan = scanPoints(scenario).flatMap((at) =>
    measure.map((planned, k) => {
      const { observable, channel, cuts } = planned;
      const point: Point = {
        observable,
        channel,
        sqrts: at.sqrts,
        ...(at.spread && { spread: at.spread }),
        ...scenario.cuts,
        ...cuts,
      };
      const hasTwin = measure.some(
        (other) => other !== planned && other.observable === observable && other.channel === channel,
      );
      return { at, planned, point, id: [observable, channel, ...(hasTwin ? [k + 1] : []), at.label].join('_') };
    }),
  );
  // Each row, and then the cross section that counts its events.
  const { predictions, settings: used } = predict(
    plan.flatMap(({ point }) => [point, { ...point, observable: 'sigma' }]),
    settings,
    plan.flatMap(({ id }) => [0, 1].map(() => ({ file: `${name}, ${id}` }))),
  );
  const events = plan.map(
    ({ at, planned }, i) =>
      predictions[2 * i + 1].value * at.luminosity * (planned.efficiency ?? scenario.efficiency ?? 1),
  );
  const measurements = plan.map(({ at, planned, point, id }, i): Measurement => {
    if (!(events[i] > 0)) throw new InputError(`${id} has no events. Widen its cuts.`, { file: name });
    const { value } = predictions[2 * i];
    const error = (planned.observable === 'sigma' ? value : Math.sqrt(1 - value ** 2)) / Math.sqrt(events[i]);
    return { id, point, value, error, ...sourcesOf(scenario, at, planned) };
  });
  const truth = Object.entries(used.set).map(([parameter, value]) => `${parameter}=${rounded(value, 12)}`);
  const asimov = {
    name,
    source: `simulated, without fluctuations, by zpole ${VERSION} (${used.theory}, ${used.model}) at ${truth.join(' ') || 'its defaults'}`,
    ...(source && { notes: [`the scenario: ${source}`] }),
    measurements,
  };
  return { asimov, events };
}
