import { CHANNELS, ENERGY_OBSERVABLES } from '../points/point.js';

const FIGURES = [
  `(${ENERGY_OBSERVABLES.join('|')})-(${CHANNELS.join('|')})(-peak|-angle)?`,
  'overview|pulls|sources|toy-pulls|toy-values|indirect|true-pulls|bounds|limits',
  '(scan|contour|shifts|comparison)(-\\d+)?',
];
const PATTERNS = [
  '(result|campaign|comparison|wcxf)\\.json',
  'report\\.html',
  'parameters\\.tex',
  '(parameters|correlation|rows|chi2|fixed|sources|scan|contour|contour-parts|toys|indirect|bounds|limits|asimov|campaign|comparison)\\.csv',
  `(${FIGURES.join('|')})\\.svg`,
];
const RESULT_FILE = new RegExp(`^(${PATTERNS.join('|')})$`);

/** Whether some result or campaign writes a file of this name, so that a folder can be checked before the work. */
export function isResultFile(name: string): boolean {
  return RESULT_FILE.test(name);
}
