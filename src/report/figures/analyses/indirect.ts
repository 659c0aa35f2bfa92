import type { IndirectInput, IndirectResult } from '../../../fit/results/analysis-types.js';
import { isAtEnergy } from '../../../points/point.js';
import { formatPull, significant, withError } from '../../numbers.js';
import { formatIndirect } from '../../sections/analyses/indirect.js';
import { type Rich, withMinus } from '../../symbols.js';
import { chi2Remark } from '../drawing/heading.js';
import { COLOURS, DATA, filled, type Look, solid } from '../drawing/looks.js';
import { dots, horizontal, rectangle, segments, vertical } from '../drawing/marks.js';
import { drawRows, type RowChart } from '../drawing/rows.js';
import { type Figure, figure } from '../figure.js';
import { bars, inputLabel, largest, pullAxis, pullBands } from '../pulls.js';

const INDIRECT = filled(COLOURS.midBlue);
const MEASURED: Look = { ...DATA, ...solid(DATA.colour, 1.5) };
const FITTED: Look = { colour: COLOURS.vermilion, symbol: 'diamond', size: 3 };
const [PULL, TRUE_PULL] = [filled(COLOURS.blue), filled(COLOURS.vermilion)];

function labelOf({ point, unit, id, dataset }: IndirectInput): Rich {
  const place = isAtEnergy(point) ? `${point.channel}, ${significant(point.sqrts, 6)} GeV` : undefined;
  return inputLabel(point.observable, unit, dataset === 'constraints' ? 'constraint' : (id ?? place));
}

/** As Gfitter draws it: about each indirect value, in units of its error and the measurement's in quadrature. */
function determinationChart(inputs: readonly IndirectInput[], { fit, valid }: IndirectResult): RowChart {
  const scaled = inputs.flatMap(({ value, error, prediction, indirect }, row) => {
    if (indirect === null) return [];
    const unit = Math.hypot(error, indirect.error);
    const at = (x: number): number => (x - indirect.value) / unit;
    const range = [at(value - error), at(value + error)] as const;
    const [low, high] = indirect.interval68 ?? [indirect.value - indirect.error, indirect.value + indirect.error];
    const allowed = [at(low ?? -Infinity), at(high ?? Infinity)] as const;
    return [{ row, allowed, measured: at(value), range, fitted: at(prediction) }];
  });
  const marks = [
    ...scaled.map(({ row, allowed }) => rectangle(allowed, [row - 0.35, row + 0.35], INDIRECT)),
    segments([vertical(0)], solid(COLOURS.blue, 1)),
    segments(
      scaled.map(({ row, range }) => horizontal(row - 0.13, range)),
      MEASURED,
    ),
    dots(
      scaled.map(({ row, measured }) => [measured, row - 0.13]),
      MEASURED,
    ),
    dots(
      scaled.map(({ row, fitted }) => [fitted, row + 0.17]),
      FITTED,
    ),
  ];
  const legend = [
    { label: ['indirect'], look: INDIRECT },
    { label: ['measured'], look: MEASURED },
    { label: ['whole fit'], look: FITTED },
  ];
  return {
    heading: { title: ['Indirect determinations'], remark: chi2Remark(fit), legend, valid },
    labels: inputs.map(labelOf),
    columns: [
      { title: ['measured'], cells: inputs.map(({ value, error }) => withMinus(withError(value, error))) },
      { title: ['indirect'], cells: inputs.map((input) => withMinus(formatIndirect(input))) },
    ],
    panels: [
      {
        x: pullAxis(
          scaled.flatMap(({ range }) => range),
          'distance / total error',
        ),
        marks,
      },
    ],
  };
}

function truePullChart(inputs: readonly IndirectInput[], { fit, valid }: IndirectResult): RowChart {
  const [pulls, truePulls] = [inputs.map(({ pull }) => pull), inputs.map(({ truePull }) => truePull)];
  const legend = [
    { label: ['pull (upper bar)'], look: PULL },
    { label: ['true pull (lower bar)'], look: TRUE_PULL },
  ];
  const x = pullAxis([...pulls, ...truePulls.filter((pull) => pull !== null)], 'standard deviations');
  return {
    heading: { title: ['Pulls and true pulls'], remark: chi2Remark(fit), legend, valid },
    labels: inputs.map(labelOf),
    columns: [
      { title: ['pull'], cells: pulls.map((pull) => withMinus(formatPull(pull, 1))) },
      { title: ['true pull'], cells: truePulls.map((pull) => withMinus(formatPull(pull, 1))) },
    ],
    panels: [{ x, marks: [...pullBands('x'), bars(pulls, PULL, [-0.33, 0]), bars(truePulls, TRUE_PULL, [0, 0.33])] }],
  };
}

/** Each input beside what the others say of it, and its true pull. */
export function indirectFigures(result: IndirectResult): Figure[] {
  const { rows, note } = largest(result.determinations, ({ truePull, pull }) => truePull ?? pull);
  if (rows.length === 0) return [];
  const [determinations, pulls] = [determinationChart(rows, result), truePullChart(rows, result)];
  const captions = [
    'Each input against its indirect value, from the fit without it. The total error adds their two errors in quadrature.',
    'The true pull is the signed root of the fall in χ² when the input is left out.',
  ];
  return [
    figure('indirect', captions[0] + note, (width) => drawRows(determinations, width)),
    figure('true-pulls', captions[1] + note, (width) => drawRows(pulls, width)),
  ];
}
