// The paper's test program ZFTEST: every interface at the Standard Model's values, at eight energies.
import { INDF, LEPTONS, QUARKS } from './channels.js';
import type { CrossSection } from './common-blocks.js';
import { MEV, type WeakResults } from './weak-results.js';
import { Zfitter } from './zfitter.js';

const ZMASS = 91.1867;
const INPUTS = [ZMASS, 173.8, 100, 0.028039808929734, 0.119] as const;
const ENERGIES = [35, 65, ZMASS - 2, ZMASS, ZMASS + 2, 100, 140, 175];
/** Where `widths` has the total. */
const TOTAL = 11;

/** Each result by the call that gave it. */
type ByCall = Record<string, number>;

export interface ZftestRow {
  readonly indf: number;
  /** In nb. */
  readonly sigma: ByCall;
  readonly afb: ByCall;
  readonly ptau: ByCall;
  readonly alr: ByCall;
}

export interface ZftestTable {
  readonly energies: readonly { readonly sqrts: number; readonly rows: readonly ZftestRow[] }[];
}

function leftRight(zf: Zfitter, sqrts: number, quarks: readonly number[], pol: number): number {
  const results = quarks.map((indf) => zf.zulrsm(indf, sqrts, ...INPUTS, pol));
  const [plus, minus] = (['xspl', 'xsmi'] as const).map((side) =>
    results.reduce((sum, result) => sum + result[side], 0),
  );
  return (minus - plus) / (minus + plus) / pol;
}

function rowOf(zf: Zfitter, weak: WeakResults, sqrts: number, indf: number): ZftestRow {
  const row: ZftestRow = { indf, sigma: {}, afb: {}, ptau: {}, alr: {} };
  const record = (call: string, { xs, afb }: CrossSection): void => {
    row.sigma[call] = xs;
    if (afb !== null && indf !== INDF.nu) row.afb[call] = afb;
  };
  const final = indf === INDF.bhabha ? INDF.e : indf;
  const [gamz, game, gamf] = [TOTAL, INDF.e, final].map((index) => weak.widths[index] / MEV);
  const pole = [sqrts, ZMASS, gamz] as const;
  const [gae, gaf] = [INDF.e, final].map((index) => Math.sqrt(weak.arrofz[index]) / 2);
  const [gve, gvf] = [weak.arvefz[INDF.e] * gae, weak.arvefz[final] * gaf];

  record('zuthsm', zf.zuthsm(indf, sqrts, ...INPUTS));
  row.sigma.zuxsec = zf.zuxsec(indf, ...pole, game, gamf);
  if (indf !== INDF.nu && indf !== INDF.hadrons) record('zuxsa', zf.zuxsa(indf, ...pole, 0, gve, gae, gvf, gaf));
  if (LEPTONS.includes(final)) record('zuxsa2', zf.zuxsa2(indf, ...pole, 0, gvf ** 2, gaf ** 2));
  if (LEPTONS.includes(indf))
    record('zuxafb', zf.zuxafb(indf, ...pole, gve * gvf * gae * gaf, gve ** 2 + gae ** 2, gvf ** 2 + gaf ** 2));
  if (indf === INDF.tau) {
    row.ptau.zutpsm = zf.zutpsm(sqrts, ...INPUTS).taupol;
    row.ptau.zutau = zf.zutau(...pole, 0, gve, gae, gvf, gaf).taupol;
  }
  if (QUARKS.includes(indf)) row.alr.zulrsm = leftRight(zf, sqrts, [indf], 0.63);
  if (indf === INDF.hadrons) row.alr.zulrsm = leftRight(zf, sqrts, QUARKS, 0.65);
  return row;
}

/** As the paper's ZFTEST(1), but with pairs cut at S_PR, ICUT=3 for its ICUT=0, and no rows for the top quark. */
export function zftest(): ZftestTable {
  const zf = new Zfitter();
  zf.zuflag('MISC', 1);
  const weak = zf.zuweak(...INPUTS);
  zf.zucuts(INDF.bhabha, 3, 15, 10, 0, 35, 145);
  const indices = [INDF.nu, ...LEPTONS, ...QUARKS, INDF.hadrons, INDF.bhabha];
  const energies = ENERGIES.map((sqrts) => {
    zf.zuflag('ISPP', sqrts < 80 ? 0 : 1);
    for (const indf of indices.slice(0, -1)) zf.zucuts(indf, -1, 0, 0, 0.01 * sqrts * sqrts);
    return { sqrts, rows: indices.map((indf) => rowOf(zf, weak, sqrts, indf)) };
  });
  return { energies };
}

const COLUMNS = [
  {
    key: 'sigma',
    title: 'Cross section [nb]',
    calls: ['zuthsm', 'zuxsec', 'zuxsa', 'zuxsa2', 'zuxafb'],
    width: 9,
    digits: 5,
  },
  { key: 'afb', title: 'Asymmetry', calls: ['zuthsm', 'zuxsa', 'zuxsa2', 'zuxafb'], width: 8, digits: 4 },
  { key: 'ptau', title: 'Tau pol.', calls: ['zutpsm', 'zutau'], width: 8, digits: 4 },
  { key: 'alr', title: 'A_LR', calls: ['zulrsm'], width: 8, digits: 4 },
] as const;

export function formatZftest({ energies }: ZftestTable): string {
  const line = (first: string, cell: (column: (typeof COLUMNS)[number], call: string) => string): string =>
    [
      first.padStart(4),
      ...COLUMNS.map((column) => column.calls.map((call) => cell(column, call).padStart(column.width)).join('')),
    ]
      .join(' ')
      .trimEnd();
  const titles = ['    ', ...COLUMNS.map(({ title, calls, width }) => `  ${title}`.padEnd(calls.length * width))]
    .join(' ')
    .trimEnd();
  const blocks = energies.map(({ sqrts, rows }) => [
    `√s = ${Number(sqrts.toFixed(4))} GeV`,
    titles,
    line('INDF', (_, call) => call.toUpperCase()),
    ...rows.map((row) => line(String(row.indf), ({ key, digits }, call) => row[key][call]?.toFixed(digits) ?? '')),
  ]);
  return `${blocks.map((block) => block.join('\n')).join('\n\n')}\n`;
}
