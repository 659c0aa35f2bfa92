import { couplingProducts } from '../models/built-in/coupling-products.js';
import { sm } from '../models/built-in/sm.js';
import type { Model } from '../models/model.js';
import { checkFlag, createTheory } from '../physics/theory.js';
import { InputError } from '../support/input-error.js';
import { BY_INDF, channelOf, checkCuts, cutNotes, cutsAt, INDF, LEPTONS } from './channels.js';
import { type Call, CommonBlocks } from './common-blocks.js';
import { type DizetResult, dizetModel, dizetResult } from './dizet.js';
import { couplingsModel, zuxsecModel } from './interfaces.js';
import { inputWarnings } from './weak-inputs.js';
import { type WeakResults, weakResults } from './weak-results.js';

export interface ZfitterOptions {
  /** Takes each warning once. Default: `console.warn`. */
  readonly warn?: (message: string) => void;
  /** Takes what the Fortran prints. Default: `console.log`. */
  readonly print?: (text: string) => void;
}

/** `xs` is in nb. `afb` is null for hadrons, where it has no meaning, and at AFBC=0. */
export interface CrossSection {
  readonly xs: number;
  readonly afb: number | null;
}

export interface TauPolarisation {
  readonly taupol: number;
  readonly tauafb: number;
}

function withPole(model: Model, MZ: number, GammaZ: number): Call {
  return { model, set: { MZ, GammaZ } };
}

/**
 * The calls of ZFITTER 6.21, with the paper's argument order and units (hep-ph/9908433, user guide).
 * Output arguments are returned. Each object has its own flags and cuts.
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

  zuflag(name: string, value: number): void {
    if (name === 'PRNT') {
      if (value !== 0 && value !== 1) throw new InputError(`flag PRNT=${value} is not supported. Use one of 0, 1.`);
      this.prints = value === 1;
      return;
    }
    checkFlag(name, value);
    this.blocks.flags[name] = value;
  }

  zuweak(zmass: number, tmass: number, hmass: number, dal5h: number, alfas: number): WeakResults {
    const results = weakResults(this.blocks.weak({ MZ: zmass, mt: tmass, MH: hmass, dalphaHad: dal5h, alphaS: alfas }));
    if (this.prints) this.print(Object.entries(results).map(([name, value]) => `${name.toUpperCase()} = ${value}`));
    return results;
  }

  zucuts(indf: number, icut: number, acol: number, emin: number, sPr: number, ang0 = 0, ang1 = 180, sipp = sPr): void {
    channelOf(indf, 'zucuts');
    const cuts = { icut, acol, emin, sPr, ang0, ang1 };
    checkCuts(cuts);
    for (const note of cutNotes(cuts, sipp)) this.warn(note);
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

  zutpsm(sqrs: number, zmass: number, tmass: number, hmass: number, dal5h: number, alfas: number): TauPolarisation {
    return this.tauPolarisation(this.standard(zmass, tmass, hmass, dal5h, alfas), sqrs);
  }

  /** The cross sections for electrons of polarisation +`pol` and −`pol`. */
  zulrsm(
    indf: number,
    sqrs: number,
    zmass: number,
    tmass: number,
    hmass: number,
    dal5h: number,
    alfas: number,
    pol: number,
  ): { xspl: number; xsmi: number } {
    const call = this.standard(zmass, tmass, hmass, dal5h, alfas);
    if (!channelOf(indf, 'zulrsm')) return { xspl: 0, xsmi: 0 };
    const [xspl, xsmi] = this.blocks.predict(
      call,
      indf,
      sqrs,
      [pol, -pol].map((polarization) => ({ observable: 'sigma', polarization })),
    );
    return { xspl, xsmi };
  }

  /** The cross section in nb. Widths are in GeV. */
  zuxsec(indf: number, sqrs: number, zmass: number, gamz0: number, gamee: number, gamff: number): number {
    if (!channelOf(indf, 'zuxsec')) return 0;
    return this.blocks.predict(withPole(zuxsecModel(gamee, gamff), zmass, gamz0), indf, sqrs, [
      { observable: 'sigma' },
    ])[0];
  }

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
    return this.tauPolarisation(withPole(couplingsModel('zutau', mode, [gve, xe], [gvf, xf]), zmass, gamz0), sqrs);
  }

  /** `npar[0]` is NPAR(1). It neither reads nor changes this object's flags. */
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
    const standard = dizetModel(npar, amw, given);
    for (const warning of inputWarnings(given, standard)) this.warn(warning);
    return dizetResult(standard);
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
    const channel = channelOf(indf, name, allowed);
    if (!channel) return { xs: 0, afb: 0 };
    const sigma = { observable: 'sigma' };
    if (channel === 'hadrons' || this.blocks.flags.AFBC === 0)
      return { xs: this.blocks.predict(call, indf, sqrs, [sigma])[0], afb: null };
    const [xs, afb] = this.blocks.predict(call, indf, sqrs, [sigma, { observable: 'afb' }]);
    const { cosMin = -1, cosMax = 1 } = cutsAt(this.blocks.cuts[indf], sqrs);
    if (cosMin * cosMax <= 0) return { xs, afb };
    // Within one hemisphere the Fortran takes σ(0, c₂) + σ(0, c₁) literally, which counts the gap to 90° twice.
    const [gap] = this.blocks.predict(call, indf, sqrs, [
      { ...sigma, cosMin: Math.min(0, cosMax), cosMax: Math.max(0, cosMin) },
    ]);
    return { xs, afb: afb * (1 + (2 * gap) / xs) };
  }

  private tauPolarisation(call: Call, sqrs: number): TauPolarisation {
    const [taupol, tauafb] = this.blocks.predict(call, INDF.tau, sqrs, [
      { observable: 'ptau' },
      { observable: 'afb_ptau' },
    ]);
    return { taupol, tauafb };
  }

  private print(lines: readonly string[]): void {
    (this.options.print ?? console.log)(lines.join('\n'));
  }

  private warn(message: string): void {
    if (!this.warned.has(message)) (this.options.warn ?? console.warn)(message);
    this.warned.add(message);
  }
}
