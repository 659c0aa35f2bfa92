// `zpole/compat`: the calls of ZFITTER 6.21 for people who port Fortran analyses. See docs/fortran.md.

export type { ComplexValue } from '../prediction/form-factors.js';
export { InputError } from '../support/input-error.js';
export type { CrossSection, TauPolarisation } from './common-blocks.js';
export type { DizetResult } from './dizet.js';
export type { RokancResult } from './form-factors.js';
export type { WeakResults } from './weak-results.js';
export { Zfitter, type ZfitterOptions } from './zfitter.js';
