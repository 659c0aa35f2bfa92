// The figures of one fit's measurements at energies.
import type { FitResult } from '../../fit/results/types.js';
import { groupBy } from '../../support/groups.js';
import { shortName } from '../plain.js';
import type { Curve } from '../saved/curves.js';
import { finalState, processOf, type Rich } from '../symbols.js';
import { abscissaAxis, bornTrace, dataLayer, leftOutLegend, pullLayers, type Series, traceOf } from './data-layers.js';
import { type Chart, drawChart } from './drawing/chart.js';
import { chi2Remark, type LegendEntry } from './drawing/heading.js';
import { COLOURS, DATA, SERIES, solid } from './drawing/looks.js';
import { type Figure, figure } from './figure.js';
import { describeConditions } from './kinematics.js';
import { type DrawnRow, drawnRows, type PlacedRow, type Subject, subjectsOf, thinned, withPeak } from './subjects.js';
import { isCrossSection, spanWidely, withoutPlace } from './tracks.js';

/** How measurements are shown. */
export interface Display {
  readonly curves: readonly Curve[];
  /** At the right of the title. */
  readonly remark?: Rich;
  readonly valid?: boolean;
  /** The legend's word for the curves. */
  readonly curveName: string;
  readonly showBorn?: boolean;
  /** The axes follow the measurements alone. */
  readonly steady?: boolean;
}

/** A series, and the factor by which it is lifted clear of the others. */
type NamedSeries = Series & LegendEntry & { readonly lift: number };

const BORN: LegendEntry = { label: ['without radiation'], look: { colour: COLOURS.vermilion, dashes: '7 3' } };
const LIFTS = [1, 3, 10, 30, 100, 300, 1000];

/** By dataset and cuts; by dataset alone, or all as one, if that takes more looks than a reader can tell apart. */
function seriesOf({ rows, abscissa }: Subject): NamedSeries[] {
  const datasetOf = ({ dataset = 'data' }: DrawnRow): string => shortName(dataset);
  const byDataset = groupBy(rows, (row) => row.dataset ?? '');
  const byCuts = byDataset.flatMap((group) => groupBy(group, (row) => row.key));
  const { own } = describeConditions(byCuts.map(([row]) => withoutPlace(row.point, abscissa)));
  const nameOf = ([row]: PlacedRow[], i: number): string =>
    byDataset.length === 1 && own[i] ? own[i] : [datasetOf(row), own[i]].filter(Boolean).join(', ');
  const choices = [
    byCuts.map((group, i) => ({ rows: group, name: nameOf(group, i) })),
    byDataset.map((group) => ({ rows: group, name: datasetOf(group[0]) })),
  ];
  const chosen = choices.find((choice) => choice.length <= SERIES.length) ?? [{ rows, name: 'data' }];
  // Angular distributions at many energies would hide each other.
  const isCrowded =
    abscissa === 'cosTheta' && isCrossSection(rows[0].point.observable) && chosen === choices[0] && chosen.length > 3;
  return chosen.map(({ rows: members, name }, i) => {
    const lift = isCrowded ? LIFTS[i] : 1;
    const lifted = (row: PlacedRow): PlacedRow => ({
      ...row,
      value: row.value * lift,
      error: row.error * lift,
      prediction: row.prediction && row.prediction * lift,
    });
    const look = chosen.length === 1 ? DATA : { ...SERIES[i], dashes: undefined };
    return {
      rows: lift === 1 ? members : members.map(lifted),
      label: [name, lift === 1 ? '' : ` (×${lift})`],
      look,
      lift,
    };
  });
}

/** Data, curves and pulls of one observable and channel. */
export function measurementChart(subject: Subject, display: Display): Chart {
  const { abscissa, rows } = subject;
  const { curves, remark, valid, curveName, showBorn, steady } = display;
  const series = seriesOf(subject);
  const fitLook = solid(series.length === 1 ? COLOURS.blue : COLOURS.grey);
  // Where no two series share a curve, each one's curve takes its colour.
  const keysIn = (some: readonly PlacedRow[]): number => new Set(some.map(({ key }) => key)).size;
  const isOwn = series.length > 1 && series.reduce((sum, each) => sum + keysIn(each.rows), 0) === keysIn(rows);
  const traces =
    isOwn || series.some(({ lift }) => lift > 1)
      ? series.map((each) => traceOf(each.rows, curves, solid(each.look.colour), each.lift))
      : [traceOf(rows, curves, fitLook)];
  const born = bornTrace(rows, showBorn ? curves : [], BORN.look);
  const { common } = describeConditions(
    groupBy(rows, ({ key }) => key).map(([row]) => withoutPlace(row.point, abscissa)),
  );
  const legend = [
    ...series,
    ...leftOutLegend(rows),
    { label: [common ? `${curveName}, ${common}` : curveName], look: fitLook },
    ...(born.curves.length > 0 ? [BORN] : []),
  ];
  const x = abscissaAxis(abscissa, rows);
  const layers = [dataLayer(abscissa, x, series, [born, ...traces], steady), ...pullLayers(abscissa, series)];
  return { heading: { title: processOf(rows[0].point), remark, legend, valid }, x, layers };
}

const IN_OVERVIEW = ['sigma', 'R', 'afb'];

/** Cross sections and asymmetries of all channels over one axis, where the data reach far from the Z. */
function overview(subjects: readonly Subject[], { curves, remark, valid }: Display): Figure[] {
  const chosen = subjects.filter(
    ({ abscissa, rows }) => abscissa === 'sqrts' && IN_OVERVIEW.includes(rows[0].point.observable),
  );
  const { rows, note } = thinned(chosen.flatMap((subject) => subject.rows));
  const channels = groupBy(rows, ({ point }) => `${point.channel}`);
  if (chosen.length < 2 || channels.length > SERIES.length || !spanWidely(rows)) return [];
  const x = abscissaAxis('sqrts', rows);
  const looks = SERIES.map((look) => ({ ...look, dashes: 'none', size: 3, thickness: 1.4 }));
  const layers = IN_OVERVIEW.flatMap((observable) => {
    const series = channels
      .map((all, i) => ({ rows: all.filter(({ point }) => point.observable === observable), look: looks[i] }))
      .filter((each) => each.rows.length > 0);
    if (series.length === 0) return [];
    const traces = series.map((each) => traceOf(each.rows, curves, each.look));
    return [{ ...dataLayer('sqrts', x, series, traces), height: observable === 'R' ? 170 : 260 }];
  });
  const legend = [
    ...channels.map(([{ point }], i) => ({ label: finalState(point.channel), look: looks[i] })),
    ...leftOutLegend(rows),
  ];
  const chart = { heading: { title: ['All energies'], remark, legend, valid }, x, layers };
  const caption = `All channels against the energy. Each curve is for the cuts and corrections of the rows where it is thick.${note}`;
  return [figure('overview', caption, (width) => drawChart(chart, width))];
}

/** A figure for each observable and channel. `simulated` data have no fluctuations, and so no pulls. */
export function measurementFigures(
  fit: FitResult,
  curves: readonly Curve[],
  { showBorn = false, simulated = false },
): Figure[] {
  const remark = simulated ? ['simulated data'] : ['whole fit: ', ...chi2Remark(fit)];
  const curveName = simulated || Object.keys(fit.parameters).length === 0 ? 'prediction' : 'fit';
  const display = { curves, remark, valid: fit.valid, curveName, showBorn };
  const shifts =
    Object.keys(fit.sources).length > 0 && !simulated ? '; pulls allow for the fitted systematic shifts' : '';
  const subjects = subjectsOf(drawnRows(fit).map((row) => (simulated ? { ...row, pull: null } : row)));
  const figures = subjects.flatMap(withPeak).map((subject) => {
    const { rows, note } = thinned(subject.rows);
    const chart = measurementChart({ ...subject, rows }, display);
    const caption = `${subject.description}. Vertical bars are the uncorrelated errors${shifts}.${note}`;
    return figure(subject.name, caption, (width) => drawChart(chart, width));
  });
  return [...overview(subjects, display), ...figures];
}
