// Where the convolution over R = s′/s samples the Born. The nodes are fixed in advance, so that χ² is smooth.
import { type Complex, complex, ONE } from '../../math/complex.js';
import { clusteredRule } from '../../math/quadrature.js';

/** A place where the integrand is not smooth. Nodes crowd toward it as t^power: 1 for a step, 3 for a logarithm. */
export interface Break {
  readonly R: number;
  readonly power: number;
}

export interface NodeRequest {
  /** The range is `lowest` < R < 1 − `softest`. */
  readonly lowest: number;
  readonly softest: number;
  /** Most photons below this R fail the cuts. */
  readonly uncutAbove: number;
  readonly breaks: readonly Break[];
  /** Values of m_Z²/s, the smallest first. The nodes also serve poles within a fifth of the half-width of each. */
  readonly poles: readonly Complex[];
  /** The error allowed in each panel, as a fraction of the cross section. */
  readonly tolerance: number;
}

export interface Node {
  readonly R: number;
  readonly v: number;
  readonly dv: number;
  /** How many times the tolerance the node's panel is worth. */
  readonly importance: number;
}

function logOdds(R: Complex): Complex {
  return ONE.sub(R).div(R).log();
}

/** u = asinh((y − Re y_Z)/|Im y_Z|) with y = ln(v/R), which flattens the soft end, the photon's pole and the Z's. */
class Stretch {
  private readonly centre: number;
  private readonly width: number;

  constructor(pole: Complex) {
    const y = logOdds(pole);
    this.centre = y.re;
    this.width = Math.abs(y.im);
  }

  of(R: number, v = 1 - R): number {
    return Math.asinh((Math.log(v / R) - this.centre) / this.width);
  }

  /** Where in u the integrand is singular off the real axis: the Z nearby, negative R, and any other poles. */
  singularities(others: readonly Complex[]): Complex[] {
    const inU = ({ re, im }: Complex): Complex => {
      const flip = re < this.centre ? -1 : 1;
      const right = complex(Math.abs(re - this.centre) / this.width, Math.abs(im) / this.width);
      const u = right.add(right.mul(right).plus(1).sqrt()).log();
      return complex(flip * u.re, u.im);
    };
    return [complex(-0.4, 1), complex(0.4, 1), ...[complex(0, Math.PI), ...others.map(logOdds)].map(inU)];
  }

  node(u: number, du: number, importance: number): Node {
    const grow = Math.exp(u);
    const ratio = Math.exp(this.centre + (this.width * (grow - 1 / grow)) / 2);
    const R = 1 / (1 + ratio);
    const v = ratio * R;
    return { R, v, dv: (du * v * R * this.width * (grow + 1 / grow)) / 2, importance };
  }
}

interface Edge {
  readonly u: number;
  readonly power: number;
}

/** Gauss's error falls as this to the power −2n: the Bernstein ellipse of the panel through the point. */
function ellipse(from: number, to: number, re: number, im: number): number {
  const axis = (Math.sqrt((re - from) ** 2 + im * im) + Math.sqrt((re - to) ** 2 + im * im)) / (to - from);
  return axis + Math.sqrt(axis * axis - 1);
}

/** In u. */
const LONGEST_PANEL = 2.6;

/** Panel edges, ascending in u. Long stretches are divided, so that crowding toward an end stays local. */
function edgesOf({ lowest, softest, breaks }: NodeRequest, stretch: Stretch): Edge[] {
  const inner = breaks.filter(({ R }) => R > lowest * (1 + 1e-9) && R < 1 - softest);
  const sorted = [{ R: lowest, power: 3 }, ...inner].map(({ R, power }) => ({ u: stretch.of(R), power }));
  sorted.sort((a, b) => a.u - b.u);
  const edges: Edge[] = [{ u: stretch.of(1 - softest, softest), power: 1 }];
  for (const edge of sorted) {
    const last = edges[edges.length - 1];
    if (edge.u - last.u < 1e-9) {
      edges[edges.length - 1] = { u: last.u, power: Math.max(last.power, edge.power) };
      continue;
    }
    const parts = Math.ceil((edge.u - last.u) / LONGEST_PANEL);
    for (let k = 1; k < parts; k++) edges.push({ u: last.u + ((edge.u - last.u) * k) / parts, power: 1 });
    edges.push(edge);
  }
  return edges;
}

/** Round figures will do: the soft exponent, the muons' Z exchange over photon exchange, and what passes the cuts. */
const ROUGH = { beta: 0.11, zStrength: 0.14, hardAcceptance: 0.005 };

/** Each panel's rough share of the cross section: the largest for muons or neutrinos, at any of the poles. */
function sharesOf(edges: readonly Edge[], stretch: Stretch, { poles, uncutAbove, softest }: NodeRequest): number[] {
  const { beta, zStrength, hardAcceptance } = ROUGH;
  const { nodes, weights } = clusteredRule(2);
  const panels = edges.slice(1).map((to, k) =>
    [0, 1].map((i) => {
      const span = to.u - edges[k].u;
      const { R, v, dv } = stretch.node(edges[k].u + span * nodes[i], span * weights[i], 0);
      return {
        R,
        weight: (dv * beta * v ** (beta - 1) * (1 + R * R)) / 2,
        passing: R > uncutAbove ? 1 : hardAcceptance,
      };
    }),
  );
  const samples = [{ R: 1, weight: softest ** beta, passing: 1 }, ...panels.flat()];
  const allPhoton = samples.reduce((sum, { R, weight, passing }) => sum + (passing * weight) / R, 0);
  const photons = panels.map((pair) => pair[0].weight / pair[0].R + pair[1].weight / pair[1].R);
  const shares = panels.map(() => 0);
  for (const { re, im } of poles) {
    const zExchange = ({ R, weight }: (typeof samples)[number]): number =>
      (weight * zStrength * R) / ((R - re) * (R - re) + im * im);
    const allZ = samples.reduce((sum, sample) => sum + sample.passing * zExchange(sample), 0);
    panels.forEach((pair, k) => {
      const z = zExchange(pair[0]) + zExchange(pair[1]);
      shares[k] = Math.max(shares[k], z / allZ, (z + photons[k]) / (allZ + allPhoton));
    });
  }
  return shares;
}

/** How strongly to crowd toward edge k: an edge just beside a singular one must be treated as singular too. */
function crowding(edges: readonly Edge[], k: number, span: number): number {
  return edges.reduce(
    (most, { u, power }) => (Math.abs(u - edges[k].u) < 0.1 * span ? Math.max(most, power) : most),
    1,
  );
}

/** Gauss's rate of convergence on a panel: set by the Z, by negative R, and by singular edges other than its own. */
function convergence(from: number, to: number, edges: readonly Edge[], singularities: readonly Complex[]): number {
  const margin = 0.1 * (to - from);
  let slowest = ellipse(from, to, (from + to) / 2, 1.4);
  for (const { re, im } of singularities) slowest = Math.min(slowest, ellipse(from, to, re, im));
  for (const { u, power } of edges) {
    if (power > 1 && (u < from - margin || u > to + margin)) slowest = Math.min(slowest, 1.3 * ellipse(from, to, u, 0));
  }
  return slowest;
}

/**
 * The nodes that a panel needs: geometric convergence if it is smooth, and about 1/n⁶ at a crowded end.
 * The constants are empirical; the test against adaptive integration holds them to 1e-6.
 */
function nodeCount(importance: number, rate: number, crowded: number): number {
  const smooth = Math.log(importance) / (2 * Math.log(rate)) + 0.5;
  const singular = crowded > 0 ? (0.5 * importance) ** (1 / 6) : 0;
  return Math.ceil(Math.max(smooth * (1 + 0.3 * crowded) + crowded / 2, singular));
}

/** Gauss–Legendre panels between the breaks, each with as many nodes as its share and its nearest singularity need. */
export function placeNodes(request: NodeRequest): Node[] {
  const [first, ...others] = request.poles;
  const stretch = new Stretch(first);
  const edges = edgesOf(request, stretch);
  const singularities = stretch.singularities(others);
  const shares = sharesOf(edges, stretch, request);
  const placed: Node[] = [];
  for (let k = 0; k < shares.length; k++) {
    const from = edges[k].u;
    const span = edges[k + 1].u - from;
    const lower = crowding(edges, k, span);
    const upper = crowding(edges, k + 1, span);
    const importance = Math.max(shares[k] / request.tolerance, 2);
    const count = nodeCount(importance, convergence(from, from + span, edges, singularities), lower + upper - 2);
    const { nodes, weights } = clusteredRule(count, lower, upper);
    for (let i = 0; i < count; i++) placed.push(stretch.node(from + span * nodes[i], span * weights[i], importance));
  }
  return placed;
}
