// The library. It runs in Node and in a browser; files and worker threads are in `zpole/node`.

export { ChoiceError } from './data/formats/choice.js';
export type { Input, Open } from './data/inputs.js';
export { explainMeasurements, parseMeasurements } from './data/measurements.js';
export type { CovarianceBlock, Dataset, Explanation, Measurement, ReadOptions, Shift } from './data/types.js';
export { readWcxf, writeWcxf } from './data/wcxf.js';
export { type BoundsOptions, bounds } from './fit/analyses/bounds.js';
export { type Chi2Function, createObjective } from './fit/analyses/chi2.js';
export { type ContourOptions, contour } from './fit/analyses/contour.js';
export { type FitOptions, fit } from './fit/analyses/fit.js';
export { asimovProblem, forecast } from './fit/analyses/forecast/forecast.js';
export type { Scenario } from './fit/analyses/forecast/scenario.js';
export { indirect } from './fit/analyses/indirect.js';
export { type ScanOptions, scan } from './fit/analyses/scan.js';
export { type ToysOptions, toys } from './fit/analyses/toys.js';
export { assembleFit } from './fit/problem/assemble.js';
export type { FitFile, FitProblem } from './fit/problem.js';
export type {
  AnalysisResult,
  BoundsResult,
  ContourResult,
  Estimate,
  FitResult,
  ForecastResult,
  IndirectResult,
  Interval,
  ParameterEstimate,
  RowResult,
  ScanPoint,
  ScanResult,
  ToySummary,
  ToysResult,
} from './fit/results/types.js';
export type {
  Derived,
  HelicityAmplitudes,
  Model,
  ModelDescription,
  OptionValue,
  Parameter,
  Physics,
  Quantity,
  Registry,
} from './models/model.js';
export { type ContactTerms, defineModel, type ModelContext, type Shifts } from './models/model.js';
export { createRegistry } from './models/registry.js';
export type { ModelSettings, ResolvedModelSettings } from './models/resolve.js';
export type { Channel, Point } from './points/point.js';
export {
  formFactors,
  type RunningAlpha,
  runningAlpha,
  type Scattering,
  type WeakFormFactors,
} from './prediction/form-factors.js';
export { type Observables, observables, type Predictions, predict } from './prediction/predict.js';
export { formatResult } from './report/formats/text.js';
export { InputError } from './support/input-error.js';
