// The library. It runs in Node and in a browser; files and worker threads are in `zpole/node`.
export { parseMeasurements } from './data/measurements.js';
export type { CovarianceBlock, Dataset, FitProblem, Measurement, ReadOptions, Shift } from './data/types.js';
export { type ContourOptions, contour } from './fit/contour.js';
export { type FitOptions, fit } from './fit/fit.js';
export type {
  AnalysisResult,
  ContourResult,
  Estimate,
  FitResult,
  Interval,
  ParameterEstimate,
  RowResult,
  ScanPoint,
  ScanResult,
  ToySummary,
  ToysResult,
} from './fit/results.js';
export { type ScanOptions, scan } from './fit/scan.js';
export { type ToysOptions, toys } from './fit/toys.js';
export type { Derived, HelicityAmplitudes, Model, Parameter, Physics } from './models/model.js';
export type { Channel, Point } from './models/point.js';
export { type Observables, observables, type Predictions, predict } from './models/predict.js';
export type { ModelSettings, OptionValue, Quantity, ResolvedModelSettings } from './models/predictor-types.js';
export { createRegistry, type ModelDescription, type Registry } from './models/registry.js';
export { formatResult } from './report/formats/text.js';
export { InputError } from './support/input-error.js';
