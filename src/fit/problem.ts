// What goes into a fit. problem/settle.ts decides what the user left open.
export { describeValues, startingFrom } from './problem/parameters.js';
export { withoutRows } from './problem/selection.js';
export type { DataEntry, FitFile, FitProblem, FittedParameter, Row, SettledProblem } from './problem/types.js';
