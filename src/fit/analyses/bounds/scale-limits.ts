// Lower limits on a mass or an energy scale X, from a parameter whose size is 1/X².
import type { EnergyScale } from '../../../models/model.js';
import type { Checkpoint } from '../../../support/checkpoint.js';
import { rounded } from '../../../support/wording.js';
import { boundOf, type Profile } from '../../profile.js';
import type { LimitResult } from '../../results/types.js';
import { resolveLevels } from '../levels.js';

const CONFIDENCE = 0.95;
/** Beyond this rise in χ² the likelihood is negligible, and is only searched for a second peak. */
const TAIL = 40;
/** An integral that is cut off before χ² has risen by this much says more of the cut than of the data. */
const LEAST_RISE = 12;

interface Node {
  readonly distance: number;
  readonly chi2: number;
}

/** χ² from 0 outwards on one side, in steps of σ/8 near the best fit, and longer ones far from it. It ends at a limit or a failure. */
async function sampleSide(profile: Profile, side: -1 | 1, checkpoint: Checkpoint): Promise<Node[]> {
  const { sigma, range, centre } = profile.line;
  const room = Math.min(Math.abs(range[side < 0 ? 0 : 1]), Math.abs(centre) + 1e4 * sigma);
  const nodes: Node[] = [];
  for (let distance = 0, least = Infinity; nodes.at(-1)?.distance !== room; ) {
    const { status, chi2 } = profile.at(side * distance);
    if (status !== 'converged') break;
    nodes.push({ distance, chi2 });
    least = Math.min(least, chi2);
    const step = Math.max(sigma, Math.abs(side * distance - centre) / 5) / (chi2 - least < TAIL ? 8 : 3);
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
interface Reach {
  readonly size: number | null;
  readonly convention: string;
  /** A likely solution that the convention does not count. */
  readonly beyond?: Node;
}

/**
 * LEP's rule. Its integral ends where the likelihood has died away beyond 0 and the best fit: further out, a large
 * contact term can fit again by reversing the Standard Model's amplitude, which LEP's limits leave out.
 */
function byIntegral(nodes: readonly Node[], best: number): Omit<Reach, 'convention'> {
  let least = Infinity;
  const last = nodes.findIndex(({ distance, chi2 }) => {
    least = Math.min(least, chi2);
    return distance > best && chi2 - least > TAIL;
  });
  const [counted, rest] = last < 0 ? [nodes, []] : [nodes.slice(0, last + 1), nodes.slice(last + 1)];
  const [lowest] = rest.toSorted((a, b) => a.chi2 - b.chi2);
  return { size: quantile(counted), beyond: lowest?.chi2 < least + LEAST_RISE ? lowest : undefined };
}

async function reach(profile: Profile, scale: EnergyScale, side: -1 | 1, checkpoint: Checkpoint): Promise<Reach> {
  if (scale.rule === 'integral') {
    const nodes = await sampleSide(profile, side, checkpoint);
    const convention = `95% of the likelihood ${side < 0 ? 'below' : 'above'} 0`;
    return { ...byIntegral(nodes, side * profile.line.centre), convention };
  }
  const { deltaChi2 = resolveLevels(1, [100 * CONFIDENCE])[0].deltaChi2 } = scale;
  const end = boundOf(profile.crossing(deltaChi2, side));
  const size = end !== null && side * end > 0 ? side * end : null;
  return { size, convention: `χ² within ${rounded(deltaChi2, 3)} of its minimum` };
}

/** The limits that a parameter's profile sets: one for each sign that the parameter may have. */
export async function scaleLimits(
  profile: Profile,
  scale: EnergyScale,
  checkpoint: Checkpoint,
): Promise<{ limit: Omit<LimitResult, 'mode'>; warnings: string[] }[]> {
  const [lower, upper] = profile.line.range;
  const sides = ([-1, 1] as const).filter((side) => lower <= 0 && upper >= 0 && (side < 0 ? lower : upper) !== 0);
  const { unit } = scale;
  const found = [];
  for (const side of sides) {
    const { size, convention, beyond } = await reach(profile, scale, side, checkpoint);
    const name = lower < 0 ? `${scale.name}_${side < 0 ? 'minus' : 'plus'}` : scale.name;
    const warnings = size === null ? [`The data set no limit on ${name}.`] : [];
    if (beyond) {
      warnings.push(
        `${name} = ${rounded(beyond.distance ** -0.5, 2)} ${unit} fits too, with Δχ² = ` +
          `${rounded(beyond.chi2 - profile.best.chi2, 2)}. The limit is that of the peak around 0, and does not count it.`,
      );
    }
    found.push({
      limit: { name, unit, description: convention, value: size === null ? null : size ** -0.5 },
      warnings,
    });
  }
  return found;
}
