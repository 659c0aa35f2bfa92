import { ONE_SIDED_95 } from '../../../fit/analyses/levels.js';
import type { ScanPoint, ScanResult } from '../../../fit/results/analysis-types.js';
import { extent, oneSided, roundTo, shorterSide, withUnit } from '../../numbers.js';
import { CHI2, type Rich, symbolOf, withBracketedUnit, withMinus } from '../../symbols.js';
import { type Axis, domainOf } from '../drawing/axes.js';
import { drawChart } from '../drawing/chart.js';
import type { LegendEntry } from '../drawing/heading.js';
import { COLOURS, filled, type Look, solid } from '../drawing/looks.js';
import {
  band,
  dots,
  EVERYWHERE,
  horizontal,
  line,
  type Mark,
  type Pair,
  rectangle,
  segments,
  vertical,
} from '../drawing/marks.js';
import { type Figure, figure } from '../figure.js';

export const SCAN_HEIGHT = 380;
/** A little over three standard deviations. */
const HIGHEST = 10;

const LOOKS = {
  profile: solid(COLOURS.black),
  band: filled(COLOURS.midBlue),
  interval: { colour: COLOURS.blue, dashes: '2 3', thickness: 1.2 },
  limit: { colour: COLOURS.vermilion, dashes: '7 3', thickness: 1.2 },
  failed: { colour: COLOURS.vermilion, symbol: 'triangle', size: 4.5 },
  excluded: filled(COLOURS.paleYellow),
} as const satisfies Record<string, Look>;

function hasFailed({ deltaChi2 }: ScanPoint): boolean {
  return deltaChi2 === null;
}

/** `M_H = 94 +29 −24 GeV`, with the errors stacked; or the one-sided bound. */
export function headline({ parameter, unit, best, interval68 }: ScanResult): Rich {
  const side = shorterSide(best.value, interval68);
  const number = (x: number): string => withMinus(roundTo(x, side));
  const single = oneSided(best.value, interval68);
  const symbol = symbolOf(parameter);
  if (single) return [...symbol, withUnit(` ${single.relation} ${number(single.bound)}`, unit), ' (68%)'];
  if (side === null) return [...symbol, ' is not bounded'];
  const [below, above] = interval68.map((end) => number(Math.abs((end ?? 0) - best.value)));
  if (below === above) return [...symbol, withUnit(` = ${number(best.value)} ± ${above}`, unit)];
  return [
    ...symbol,
    ' = ',
    { base: `${number(best.value)}\u2009`, sup: `+${above}`, sub: `−${below}` },
    unit && ` ${unit}`,
  ];
}

/** The scanned points and, between them, the minimum itself, so that a coarse curve still reaches zero. */
function profileOf({ points, best }: ScanResult): ScanPoint[] {
  const [from, to] = extent(points.map(({ value }) => value));
  const isNew = best.value > from && best.value < to && points.every(({ value }) => value !== best.value);
  return [...points, ...(isNew ? [{ ...best, deltaChi2: 0 }] : [])].sort((a, b) => a.value - b.value);
}

/** A curve is cut off above the region of interest. A few scattered points are all shown, and not joined. */
function styleOf({ points }: ScanResult): { isJoined: boolean; isDotted: boolean; top: number } {
  const rises = points.flatMap(({ deltaChi2 }) => deltaChi2 ?? []);
  const isJoined = rises.filter((rise) => rise < HIGHEST).length >= 4;
  const top = Math.min(Math.max(3.5, 1.08 * extent(rises)[1]), isJoined ? HIGHEST : Infinity);
  return { isJoined, isDotted: !isJoined || rises.length < 15, top };
}

/** Axes that hold all these scans. `symbol` is that of the scanned quantity. */
export function scanAxes(scans: readonly ScanResult[], symbol: Rich): { x: Axis; y: Axis } {
  const styles = scans.map(styleOf);
  const points = scans.flatMap((scan) => scan.points);
  const values = points.map(({ value }) => value);
  const log = scans.some(({ logarithmic }) => logarithmic) && values.every((value) => value > 0);
  const isDotted = styles.some((style) => style.isDotted);
  const top = Math.max(...styles.map((style) => style.top));
  const domain = domainOf(values, isDotted || points.some(hasFailed) ? 0.04 : 0, log);
  return {
    x: { domain, log, label: withBracketedUnit(symbol, scans[0].unit) },
    y: { domain: [isDotted ? -0.03 * top : 0, top], label: ['Δ', CHI2] },
  };
}

/** The theory's band, which a failed point interrupts. */
export function bandMark(scan: ScanResult, look: Look): Mark {
  const profile = profileOf(scan).filter((point) => point.band || hasFailed(point));
  if (styleOf(scan).isJoined) {
    return band(
      profile.map((point) => [point.value, ...(point.band ?? [Number.NaN, Number.NaN])]),
      look,
    );
  }
  const bars = profile.flatMap((point) => (point.band ? [vertical(point.value, point.band)] : []));
  return segments(bars, solid(look.colour, 12));
}

/** A failed point leaves a gap in the curve, and is marked near the axis `y`. */
export function profileMarks(scan: ScanResult, look: Look, y: Axis): Mark[] {
  const { isJoined, isDotted } = styleOf(scan);
  const profile = profileOf(scan).map(({ value, deltaChi2 }): Pair => [value, deltaChi2 ?? Number.NaN]);
  return [
    line(isJoined ? profile : [], look),
    dots(isDotted ? profile.filter(([, rise]) => !Number.isNaN(rise)) : [], look),
    dots(
      scan.points.filter(hasFailed).map(({ value }) => [value, 0.04 * y.domain[1]]),
      LOOKS.failed,
    ),
  ];
}

export function excludedMarks(scans: readonly ScanResult[]): Mark[] {
  const ranges = scans.flatMap(({ excluded }) => (excluded ? [excluded] : []));
  return ranges.map(([low, high]) => rectangle([low ?? -Infinity, high ?? Infinity], EVERYWHERE, LOOKS.excluded));
}

/** The entries for excluded ranges and failed points, where there are any. */
export function exceptionLegend(scans: readonly ScanResult[]): LegendEntry[] {
  return [
    ...(scans.some(({ excluded }) => excluded) ? [{ label: ['excluded'], look: LOOKS.excluded }] : []),
    ...(scans.some(({ points }) => points.some(hasFailed)) ? [{ label: ['failed point'], look: LOOKS.failed }] : []),
  ];
}

/** A level of Δχ², with a line down to the axis from each place where the profile crosses it. */
function level(deltaChi2: number, ends: readonly (number | null)[], look: Look): Mark {
  const drops = ends.filter((end) => end !== null).map((end) => vertical(end, [-Infinity, deltaChi2]));
  return segments([horizontal(deltaChi2), ...drops], look);
}

export function scanFigure(scan: ScanResult): Figure {
  const { parameter, points, best, interval68, upperLimit95, unit, valid } = scan;
  const { x, y } = scanAxes([scan], symbolOf(parameter));
  const limit = withUnit(withMinus(roundTo(upperLimit95, shorterSide(best.value, interval68))), unit);
  const legend = [
    ...(points.some((point) => point.band) ? [{ label: ['theory uncertainty'], look: LOOKS.band }] : []),
    { label: ['68% interval'], look: LOOKS.interval },
    { label: [`95% upper limit: ${upperLimit95 === null ? 'none' : limit}`], look: LOOKS.limit },
    ...exceptionLegend([scan]),
  ];
  const marks = [
    ...excludedMarks([scan]),
    bandMark(scan, LOOKS.band),
    level(1, interval68, LOOKS.interval),
    level(ONE_SIDED_95, [upperLimit95], LOOKS.limit),
    ...profileMarks(scan, LOOKS.profile, y),
  ];
  const chart = { heading: { title: headline(scan), legend, valid }, x, layers: [{ y, height: SCAN_HEIGHT, marks }] };
  const caption = `The profile of χ² in ${parameter}: the other parameters are fitted again at each point.`;
  return figure('scan', caption, (width) => drawChart(chart, width));
}
