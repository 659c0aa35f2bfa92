export type * from './analysis-types.js';
export type * from './fit-result.js';
