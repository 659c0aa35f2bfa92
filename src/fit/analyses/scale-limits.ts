// Lower limits on a mass or an energy scale X, from a parameter whose size is 1/X².
import type { EnergyScale } from '../../models/model.js';
import type { Checkpoint } from '../../support/checkpoint.js';
import { boundOf, type Profile } from '../profile.js';
import type { LimitResult } from '../results/analysis-types.js';
import { resolveLevels } from './levels.js';

const CONFIDENCE = 0.95;
/** Beyond this rise in χ² the likelihood is negligible, and is only searched for a second peak. */
const TAIL = 40;
/** An integral that is cut off before χ² has risen by this much says more of the cut than of the data. */
const LEAST_RISE = 12;

interface Node {
  readonly distance: number;
  readonly chi2: number;
}

/** χ² from 0 outwards on one side, in steps of at most σ/8 wherever it matters. It ends at a limit or a failure. */
async function sampleSide(profile: Profile, side: -1 | 1, checkpoint: Checkpoint): Promise<Node[]> {
  const { sigma, range, centre } = profile.line;
  const room = Math.min(Math.abs(range[side < 0 ? 0 : 1]), Math.abs(centre) + 1e4 * sigma);
  const nodes: Node[] = [];
  for (let distance = 0, least = Infinity; nodes.at(-1)?.distance !== room; ) {
    const { status, chi2 } = profile.at(side * distance);
    if (status !== 'converged') break;
    nodes.push({ distance, chi2 });
    least = Math.min(least, chi2);
    const step = Math.max(sigma, Math.abs(side * distance - centre) / 5) / (chi2 - least < TAIL ? 8 : 1);
    distance = Math.min(room, distance + step);
    await checkpoint();
  }
  return nodes;
}

/** Where the integral of exp(−χ²/2) reaches 95% of its total. Between nodes, χ² is taken to be linear. */
function quantile(nodes: readonly Node[]): number | null {
  const least = Math.min(...nodes.map(({ chi2 }) => chi2));
  if (nodes.length < 2 || nodes[nodes.length - 1].chi2 - least < LEAST_RISE) return null;
  const pieces = nodes.slice(1).map((to, k) => {
    const from = nodes[k];
    const [width, fall] = [to.distance - from.distance, (to.chi2 - from.chi2) / 2 || Number.EPSILON];
    const height = Math.exp((least - Math.min(from.chi2, to.chi2)) / 2);
    return {
      start: from.distance,
      width,
      fall,
      area: (height * width * -Math.expm1(-Math.abs(fall))) / Math.abs(fall),
    };
  });
  let rest = CONFIDENCE * pieces.reduce((sum, { area }) => sum + area, 0);
  for (const { start, width, fall, area } of pieces) {
    if (rest <= area) return start - (width / fall) * Math.log1p((rest / area) * Math.expm1(-fall));
    rest -= area;
  }
  return null;
}

/** The greatest size of the parameter that is allowed on one side of 0. */
async function reach(
  profile: Profile,
  scale: EnergyScale,
  side: -1 | 1,
  checkpoint: Checkpoint,
): Promise<number | null> {
  if (scale.rule === 'integral') return quantile(await sampleSide(profile, side, checkpoint));
  const end = boundOf(profile.crossing(scale.deltaChi2 ?? resolveLevels(1, [100 * CONFIDENCE])[0].deltaChi2, side));
  return end !== null && side * end > 0 ? side * end : null;
}

/** The limits that a parameter's profile sets: one for each sign that the parameter may have. */
export async function scaleLimits(
  profile: Profile,
  parameter: string,
  scale: EnergyScale,
  checkpoint: Checkpoint,
): Promise<Omit<LimitResult, 'mode'>[]> {
  const [lower, upper] = profile.line.range;
  const sides = lower > 0 || upper < 0 ? [] : ([-1, 1] as const).filter((side) => (side < 0 ? lower : upper) !== 0);
  const limits = [];
  for (const side of sides) {
    const size = await reach(profile, scale, side, checkpoint);
    const [sign, relation] = side < 0 ? ['minus', '<'] : ['plus', '>'];
    const method =
      scale.rule === 'integral'
        ? `95% of the likelihood at ${parameter} ${relation} 0`
        : `χ² within ${scale.deltaChi2 ?? 3.84} of its minimum`;
    limits.push({
      name: lower < 0 ? `${scale.name}_${sign}` : scale.name,
      unit: scale.unit,
      description: method,
      value: size === null ? null : size ** -0.5,
    });
  }
  return limits;
}
