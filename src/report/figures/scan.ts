import * as Plot from '@observablehq/plot';
import { ONE_SIDED_95 } from '../../fit/analyses/scan-curve.js';
import type { ScanPoint, ScanResult } from '../../fit/results/types.js';
import { extent, oneSided, roundTo, shorterSide, withUnit } from '../numbers.js';
import { CHI2, type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Axis, domainOf } from './axes.js';
import { AXIS_ROOM, COLOURS, PAGE, panel, svgDocument } from './canvas.js';
import type { Figure } from './figure.js';
import { dotStyle, heading, type LegendEntry, type Look, lineStyle } from './heading.js';

const HEIGHT = 380;
/** A little over three standard deviations. */
const HIGHEST = 10;

const LOOKS = {
  profile: { colour: COLOURS.black, dashes: 'none' },
  band: { colour: COLOURS.midBlue, fill: COLOURS.midBlue },
  interval: { colour: COLOURS.blue, dashes: '2 3' },
  limit: { colour: COLOURS.vermilion, dashes: '7 3' },
  failed: { colour: COLOURS.vermilion, symbol: 'triangle' },
} as const satisfies Record<string, Look>;

interface Layout {
  readonly isJoined: boolean;
  readonly isDotted: boolean;
  readonly x: Axis;
  readonly y: Axis;
}

function hasFailed({ deltaChi2 }: ScanPoint): boolean {
  return deltaChi2 === null;
}

/** `M_H = 94 +29 −24 GeV`, with the errors stacked; or the one-sided bound. */
function headline({ parameter, unit, best, interval68 }: ScanResult): Rich {
  const side = shorterSide(best.value, interval68);
  const number = (x: number): string => withMinus(roundTo(x, side));
  const single = oneSided(best.value, interval68);
  const symbol = symbolOf(parameter);
  if (single) return [...symbol, withUnit(` ${single.relation} ${number(single.bound)}`, unit), ' (68%)'];
  if (side === null) return [...symbol, ' is not bounded'];
  const [below, above] = interval68.map((end) => number(Math.abs((end ?? 0) - best.value)));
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

/** A level of Δχ², with a line down to the axis from each place where the profile crosses it. */
function level(deltaChi2: number, ends: readonly (number | null)[], look: Look, floor: number): Plot.Markish {
  const style = { ...lineStyle(look), strokeWidth: 1.2 };
  const crossings = ends.filter((end) => end !== null);
  return [Plot.ruleY([deltaChi2], style), Plot.ruleX(crossings, { y1: floor, y2: deltaChi2, ...style })];
}

function legendOf({ points, best, interval68, upperLimit95, unit }: ScanResult): LegendEntry[] {
  const limit = withUnit(withMinus(roundTo(upperLimit95, shorterSide(best.value, interval68))), unit);
  return [
    ...(points.some(({ band }) => band) ? [{ label: ['theory uncertainty'], look: LOOKS.band }] : []),
    { label: ['68% interval'], look: LOOKS.interval },
    { label: [`95% upper limit: ${upperLimit95 === null ? 'none' : limit}`], look: LOOKS.limit },
    ...(points.some(hasFailed) ? [{ label: ['failed point'], look: LOOKS.failed }] : []),
  ];
}

/** A curve is cut off above the region of interest. A few scattered points are all shown, and not joined. */
function layoutOf(scan: ScanResult): Layout {
  const values = scan.points.map(({ value }) => value);
  const rises = scan.points.flatMap(({ deltaChi2 }) => deltaChi2 ?? []);
  const isJoined = rises.filter((rise) => rise < HIGHEST).length >= 4;
  const isDotted = !isJoined || rises.length < 15;
  const top = Math.min(Math.max(3.5, 1.08 * extent(rises)[1]), isJoined ? HIGHEST : Infinity);
  const log = scan.logarithmic && values.every((value) => value > 0);
  const margin = isDotted || scan.points.some(hasFailed) ? 0.04 : 0;
  return {
    isJoined,
    isDotted,
    x: { domain: domainOf(values, margin, log), log, label: withBracketedUnit(symbolOf(scan.parameter), scan.unit) },
    y: { domain: [isDotted ? -0.03 * top : 0, top], label: ['Δ', CHI2] },
  };
}

/** A failed point leaves a gap in the curve and the band, and is marked near the axis. */
function marksOf(scan: ScanResult, { isJoined, isDotted, y }: Layout): Plot.Markish[] {
  const [floor, top] = y.domain;
  const profile = profileOf(scan);
  const banded = profile.some(({ band }) => band) ? profile.filter((point) => point.band || hasFailed(point)) : [];
  const band = { x: 'value', y1: (p: ScanPoint) => p.band?.[0], y2: (p: ScanPoint) => p.band?.[1] };
  const place = { x: 'value', y: 'deltaChi2' };
  return [
    isJoined
      ? Plot.areaY(banded, { ...band, curve: 'monotone-x', fill: LOOKS.band.fill })
      : Plot.ruleX(banded, { ...band, stroke: LOOKS.band.fill, strokeWidth: 12 }),
    level(1, scan.interval68, LOOKS.interval, floor),
    level(ONE_SIDED_95, [scan.upperLimit95], LOOKS.limit, floor),
    isJoined ? Plot.line(profile, { ...place, curve: 'monotone-x', ...lineStyle(LOOKS.profile) }) : null,
    isDotted ? Plot.dot(profile, { ...place, ...dotStyle(LOOKS.profile) }) : null,
    Plot.dot(profile.filter(hasFailed), { x: 'value', y: () => 0.04 * top, ...dotStyle(LOOKS.failed), r: 4.5 }),
  ];
}

export function scanFigure(scan: ScanResult): Figure {
  const layout = layoutOf(scan);
  const top = heading({ title: headline(scan), legend: legendOf(scan), valid: scan.valid }, PAGE.left, PAGE.inner);
  const box = { left: PAGE.left, top: top.bottom, width: PAGE.inner, height: HEIGHT };
  const parts = [top.svg, panel(box, layout.x, layout.y, marksOf(scan, layout))];
  const caption = `The profile of χ² in ${scan.parameter}: the other parameters are fitted again at each point.`;
  const svg = svgDocument(caption, PAGE.left + PAGE.inner + PAGE.right, box.top + HEIGHT + AXIS_ROOM, parts);
  return { name: 'scan', caption, svg };
}
