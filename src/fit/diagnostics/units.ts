import { abridged } from '../../support/wording.js';
import type { Objective } from '../objective.js';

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

/** `predictions` are those of the model at its defaults, which no fit has bent towards the data. */
export function findMistakenUnits(objective: Objective, predictions: Float64Array): MistakenUnit[] {
  const { problem, rows } = objective;
  const powers = predictions.map((prediction, i) => Math.log10(rows[i].value / prediction));
  if (!powers.some((power) => Math.abs(power) > 1)) return [];
  return objective.rowsByDataset().flatMap((indices, k) =>
    MISTAKEN_UNITS.flatMap(({ unit, power, likely }) => {
      const off = indices.filter((i) => {
        const { value, error } = rows[i];
        return Math.abs(powers[i] - power) < 0.7 && Math.abs(value) > error && objective.unitOf(i) === unit;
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
