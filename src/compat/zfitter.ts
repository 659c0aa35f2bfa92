import { couplingProducts } from '../models/built-in/coupling-products.js';
import { sm } from '../models/built-in/sm.js';
import type { Model } from '../models/model.js';
import { alphaWarnings } from '../physics/electroweak/warnings.js';
import { checkFlag, createTheory } from '../physics/theory.js';
import type { ComplexValue } from '../prediction/form-factors.js';
import { InputError } from '../support/input-error.js';
import { BY_INDF, channelOf, checkCuts, cutNotes, INDF, LEPTONS } from './channels.js';
import { type Call, CommonBlocks, type CrossSection, type TauPolarisation } from './common-blocks.js';
import { type DizetResult, dizetResult, dizetSector } from './dizet.js';
import { type RokancResult, rokanc, xfotf3 } from './form-factors.js';
import { couplingsModel, zuxsecModel } from './interfaces.js';
import { type WeakResults, weakResults } from './weak-results.js';

/** Where a `Zfitter` writes. */
export interface ZfitterOptions {
  /** Takes each warning once. Default: `console.warn`. */
  readonly warn?: (message: string) => void;
  /** Takes what the Fortran prints. Default: `console.log`. */
  readonly print?: (text: string) => void;
}

function withPole(model: Model, MZ: number, GammaZ: number): Call {
  return { model, set: { MZ, GammaZ } };
}

/**
 * The calls of ZFITTER 6.21, with the argument order and units of hep-ph/9908433, chapter 4. Output arguments are
 * returned. Each object has its own flags and cuts. Energies, masses and widths are in GeV, and cross sections in nb.
 *
 * @throws InputError from any call whose arguments are out of range, or which needs `zuweak` before it.
 * @example
 * import { Zfitter } from 'zpole/compat';
 *
 * const zf = new Zfitter();
 * zf.zucuts(2, 3, 10, 1, 0, 20, 160);
 * console.log(zf.zuthsm(2, 91.2, 91.1867, 173.8, 100, 0, 0.119));
 */
export class Zfitter {
  private blocks: CommonBlocks;
  private prints = false;
  private readonly warned = new Set<string>();

  constructor(private readonly options: ZfitterOptions = {}) {
    this.blocks = new CommonBlocks((message) => this.warn(message));
  }

  /** Back to the default flags and no cuts, as in a new object. */
  zuinit(): void {
    this.blocks = new CommonBlocks((message) => this.warn(message));
    this.prints = false;
  }

  /** Sets one flag. It acts from the next call on. */
  zuflag(name: string, value: number): void {
    if (name === 'PRNT') {
      if (value !== 0 && value !== 1) throw new InputError(`flag PRNT=${value} is not supported. Use one of 0, 1.`);
      this.prints = value === 1;
      return;
    }
    checkFlag(name, value);
    this.blocks.flags[name] = value;
  }

  /** Sets up the weak sector, and gives the common blocks. `dal5h` is read only at an even ALEM. */
  zuweak(zmass: number, tmass: number, hmass: number, dal5h: number, alfas: number): WeakResults {
    const results = weakResults(this.blocks.weak({ MZ: zmass, mt: tmass, MH: hmass, dalphaHad: dal5h, alphaS: alfas }));
    if (this.prints) this.print(Object.entries(results).map(([name, value]) => `${name.toUpperCase()} = ${value}`));
    return results;
  }

  /** Sets the cuts of one channel. Angles are in degrees, and `sPr` and `sipp` in GeV². */
  zucuts(indf: number, icut: number, acol: number, emin: number, sPr: number, ang0 = 0, ang1 = 180, sipp = sPr): void {
    channelOf(indf, 'zucuts');
    const cuts = { icut, acol, emin, sPr, ang0, ang1 };
    checkCuts(cuts);
    for (const note of cutNotes(indf, cuts, sipp)) this.warn(note);
    this.blocks.cuts[indf] = cuts;
  }

  /** Prints the flags (mode 0) or the cuts (mode 1). */
  zuinfo(mode: number): void {
    const { flags, cuts } = this.blocks;
    if (mode === 0)
      this.print(Object.entries(createTheory(undefined, flags).flags).map(([name, value]) => `${name} = ${value}`));
    else if (mode === 1)
      this.print([
        'INDF ICUT ACOL EMIN S_PR ANG0 ANG1',
        ...cuts.map((cut, indf) => [indf, ...Object.values(cut)].join(' ')),
      ]);
    else throw new InputError(`zuinfo has no MODE=${mode}. Use 0 (flags) or 1 (cuts).`);
  }

  /** σ and A_FB in the Standard Model. */
  zuthsm(
    indf: number,
    sqrs: number,
    zmass: number,
    tmass: number,
    hmass: number,
    dal5h: number,
    alfas: number,
  ): CrossSection {
    return this.crossSection('zuthsm', this.standard(zmass, tmass, hmass, dal5h, alfas), indf, sqrs);
  }

  /** dσ/dcosθ in nb. ANG0 and ANG1 do not apply. */
  zuatsm(
    indf: number,
    sqrs: number,
    zmass: number,
    tmass: number,
    hmass: number,
    dal5h: number,
    alfas: number,
    csa: number,
  ): number {
    const call = this.standard(zmass, tmass, hmass, dal5h, alfas);
    if (!channelOf(indf, 'zuatsm')) return 0;
    return this.blocks.predict(call, indf, sqrs, [{ observable: 'dsigma', cosTheta: csa, cosMin: -1, cosMax: 1 }])[0];
  }

  /** The τ polarisation in the Standard Model. */
  zutpsm(sqrs: number, zmass: number, tmass: number, hmass: number, dal5h: number, alfas: number): TauPolarisation {
    return this.blocks.tauPolarisation(this.standard(zmass, tmass, hmass, dal5h, alfas), sqrs);
  }

  /** The cross sections for electrons of polarisation +`pol` and −`pol`, on positrons of polarisation `alamp`. */
  zulrsm(
    indf: number,
    sqrs: number,
    zmass: number,
    tmass: number,
    hmass: number,
    dal5h: number,
    alfas: number,
    pol: number,
    alamp = 0,
  ): { xspl: number; xsmi: number } {
    const call = this.standard(zmass, tmass, hmass, dal5h, alfas);
    if (!channelOf(indf, 'zulrsm')) return { xspl: 0, xsmi: 0 };
    const beams = [pol, -pol].map((polarization) => ({
      observable: 'sigma',
      polarization,
      positronPolarization: alamp,
    }));
    const [xspl, xsmi] = this.blocks.predict(call, indf, sqrs, beams);
    return { xspl, xsmi };
  }

  /** σ from the total and two partial widths. */
  zuxsec(indf: number, sqrs: number, zmass: number, gamz0: number, gamee: number, gamff: number): number {
    if (!channelOf(indf, 'zuxsec')) return 0;
    return this.blocks.predict(withPole(zuxsecModel(gamee, gamff), zmass, gamz0), indf, sqrs, [
      { observable: 'sigma' },
    ])[0];
  }

  /** σ and A_FB from effective couplings. `xe` and `xf` are g_A at `mode` 0, and ρ at `mode` 1. */
  zuxsa(
    indf: number,
    sqrs: number,
    zmass: number,
    gamz0: number,
    mode: number,
    gve: number,
    xe: number,
    gvf: number,
    xf: number,
  ): CrossSection {
    const call = withPole(couplingsModel('zuxsa', mode, [gve, xe], [gvf, xf]), zmass, gamz0);
    const allButHadrons = [...BY_INDF.keys()].filter((index) => index !== INDF.hadrons);
    return this.crossSection('zuxsa', call, indf, sqrs, allButHadrons);
  }

  /** The same for leptons with equal couplings, from their squares. */
  zuxsa2(
    indf: number,
    sqrs: number,
    zmass: number,
    gamz0: number,
    mode: number,
    gv2: number,
    x2: number,
  ): CrossSection {
    const roots: [number, number] = [Math.sqrt(gv2), Math.sqrt(x2)];
    const call = withPole(couplingsModel('zuxsa', mode, roots, roots), zmass, gamz0);
    return this.crossSection('zuxsa2', call, indf, sqrs, [...LEPTONS, INDF.bhabha]);
  }

  /** σ and A_FB of leptons, from g_Ve g_Ae g_Vf g_Af and each vertex's g_V² + g_A². */
  zuxafb(
    indf: number,
    sqrs: number,
    zmass: number,
    gamz0: number,
    pfour: number,
    pvae2: number,
    pvaf2: number,
  ): CrossSection {
    const set = { MZ: zmass, GammaZ: gamz0, gVgA_ef: pfour, gVA2_e: pvae2, gVA2_f: pvaf2 };
    return this.crossSection('zuxafb', { model: couplingProducts, set }, indf, sqrs, LEPTONS);
  }

  /** The τ polarisation from effective couplings. */
  zutau(
    sqrs: number,
    zmass: number,
    gamz0: number,
    mode: number,
    gve: number,
    xe: number,
    gvf: number,
    xf: number,
  ): TauPolarisation {
    return this.blocks.tauPolarisation(
      withPole(couplingsModel('zutau', mode, [gve, xe], [gvf, xf]), zmass, gamz0),
      sqrs,
    );
  }

  /** The electroweak sector alone. `npar[0]` is NPAR(1). It neither reads nor changes this object's flags. */
  dizet(
    npar: readonly number[],
    amw: number,
    amz: number,
    amt: number,
    amh: number,
    dal5h: number,
    alstr: number,
  ): DizetResult {
    const given = { MZ: amz, mt: amt, MH: amh, dalphaHad: dal5h, alphaS: alstr };
    return dizetResult(this.blocks.dizet(dizetSector(npar, amw, given)));
  }

  /**
   * The form factors after the last `zuweak` or `dizet`. `q2` is −s, and `u` and `t` are −s (1 ± cosθ)/2, in GeV².
   * `ibox` = 1 puts the weak boxes inside, `ibfla` = 1 means the b quark, and `qe` = −1 and `qf` are the charges.
   */
  rokanc(ibox: number, ibfla: number, u: number, q2: number, t: number, qe: number, qf: number): RokancResult {
    const standard = this.blocks.lastModel();
    const result = rokanc(standard, [ibox, ibfla, u, q2, t, qe, qf]);
    for (const warning of alphaWarnings(standard, -q2)) this.warn(warning);
    return result;
  }

  /** Δα in units of α/4π at `q2` = −s in GeV², after the last `zuweak` or `dizet`. `itop` = 0 leaves out the top quark. */
  xfotf3(
    alem: number,
    ale2: number,
    vpol: number,
    qcdc: number,
    itop: number,
    dal5h: number,
    q2: number,
  ): ComplexValue {
    const standard = this.blocks.alphaModel({ ALEM: alem, ALE2: ale2, VPOL: vpol, QCDC: qcdc }, dal5h);
    const result = xfotf3(standard, itop, q2);
    for (const warning of alphaWarnings(standard, -q2)) this.warn(warning);
    return result;
  }

  private standard(MZ: number, mt: number, MH: number, dalphaHad: number, alphaS: number): Call {
    this.blocks.weak({ MZ, mt, MH, dalphaHad, alphaS });
    return { model: sm };
  }

  private crossSection(
    name: string,
    call: Call,
    indf: number,
    sqrs: number,
    allowed?: readonly number[],
  ): CrossSection {
    channelOf(indf, name, allowed);
    return this.blocks.crossSection(call, indf, sqrs);
  }

  private print(lines: readonly string[]): void {
    (this.options.print ?? console.log)(lines.join('\n'));
  }

  private warn(message: string): void {
    if (!this.warned.has(message)) (this.options.warn ?? console.warn)(message);
    this.warned.add(message);
  }
}
