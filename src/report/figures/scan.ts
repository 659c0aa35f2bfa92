import * as Plot from '@observablehq/plot';
import type { ScanPoint, ScanResult } from '../../fit/results.js';
import { extent, oneSided, roundTo, shorterSide, withUnit } from '../numbers.js';
import { CHI2, type Rich, symbolOf, withBracketedUnit, withMinus } from '../symbols.js';
import { type Axis, domainOf } from './axes.js';
import { AXIS_ROOM, COLOURS, type Figure, PAGE, panel, svgDocument } from './canvas.js';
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

function level(deltaChi2: number, ends: readonly (number | null)[], look: Look): Plot.Markish {
  const style = { ...lineStyle(look), strokeWidth: 1.2 };
  const crossings = ends.filter((end) => end !== null);
  return [Plot.ruleY([deltaChi2], style), Plot.ruleX(crossings, { x: (end) => end, y1: 0, y2: deltaChi2, ...style })];
}

export function scanFigure(scan: ScanResult): Figure {
  const { parameter, unit, interval68, upperLimit95 } = scan;
  const profile = profileOf(scan);
  const failed = profile.filter(({ deltaChi2 }) => deltaChi2 === null);
  const banded = profile.filter(({ band, deltaChi2 }) => band || deltaChi2 === null);
  const hasBand = banded.length > failed.length;
  const rises = scan.points.flatMap(({ deltaChi2 }) => deltaChi2 ?? []);
  // A few scattered points are all shown; a curve is cut off above the region of interest.
  const isCurve = rises.filter((rise) => rise < HIGHEST).length >= 4;
  const highest = Math.max(3.5, 1.08 * extent(rises)[1]);
  const y: Axis = { domain: [0, isCurve ? Math.min(HIGHEST, highest) : highest], label: ['Δ', CHI2] };
  const log = scan.logarithmic && profile.every(({ value }) => value > 0);
  const margin = isCurve && failed.length === 0 ? 0 : 0.04;
  const domain = domainOf(
    profile.map(({ value }) => value),
    margin,
    log,
  );
  const x: Axis = { domain, log, label: withBracketedUnit(symbolOf(parameter), unit) };
  const limit =
    upperLimit95 === null ? '' : `: ${withMinus(roundTo(upperLimit95, shorterSide(scan.best.value, interval68)))}`;
  const legend: LegendEntry[] = [
    ...(hasBand ? [{ label: ['theory uncertainty'], look: LOOKS.band }] : []),
    { label: ['68% interval'], look: LOOKS.interval },
    { label: [`95% upper limit${limit && withUnit(limit, unit)}`], look: LOOKS.limit },
    ...(failed.length > 0 ? [{ label: ['failed point'], look: LOOKS.failed }] : []),
  ];
  const top = heading({ title: headline(scan), legend, valid: scan.valid }, PAGE.left, PAGE.inner);
  const along = { x: 'value', curve: 'monotone-x' } as const;
  const marks = [
    Plot.areaY(hasBand ? banded : [], {
      ...along,
      y1: (p) => p.band?.[0],
      y2: (p) => p.band?.[1],
      fill: LOOKS.band.fill,
    }),
    level(1, interval68, LOOKS.interval),
    level(2.706, [upperLimit95], LOOKS.limit),
    isCurve ? Plot.line(profile, { ...along, y: 'deltaChi2', ...lineStyle(LOOKS.profile) }) : null,
    rises.length < 15 || !isCurve
      ? Plot.dot(profile, { x: 'value', y: 'deltaChi2', ...dotStyle(LOOKS.profile) })
      : null,
    Plot.dot(failed, { x: 'value', y: () => 0.04 * y.domain[1], ...dotStyle(LOOKS.failed), r: 4.5 }),
  ];
  const box = { left: PAGE.left, top: top.bottom, width: PAGE.inner, height: HEIGHT };
  const caption = `The profile of χ² in ${parameter}: the other parameters are fitted again at each point.`;
  const width = PAGE.left + PAGE.inner + PAGE.right;
  const svg = svgDocument(caption, width, box.top + HEIGHT + AXIS_ROOM, [top.svg, panel(box, x, y, marks)]);
  return { name: 'scan', caption, svg };
}
