// `zpole/compat`: the calls of ZFITTER 6.21 for people who port Fortran analyses. See docs/fortran.md.
export { InputError } from '../support/input-error.js';
export type { DizetResult } from './dizet.js';
export type { WeakResults } from './weak-results.js';
export { type CrossSection, type TauPolarisation, Zfitter, type ZfitterOptions } from './zfitter.js';
