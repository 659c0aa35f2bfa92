import { CHANNELS, ENERGY_OBSERVABLES } from '../points/point.js';

const FIGURES = [
  `(${ENERGY_OBSERVABLES.join('|')})-(${CHANNELS.join('|')})(-peak)?`,
  'pulls|sources|scan|contour|toy-pulls|toy-values|shifts(-\\d+)?',
];
const PATTERNS = [
  '(result|campaign)\\.json',
  'report\\.html',
  'parameters\\.tex',
  '(parameters|correlation|rows|scan|contour|toys|campaign)\\.csv',
  `(${FIGURES.join('|')})\\.svg`,
];
const RESULT_FILE = new RegExp(`^(${PATTERNS.join('|')})$`);

/** Whether some result or campaign writes a file of this name, so that a folder can be checked before the work. */
export function isResultFile(name: string): boolean {
  return RESULT_FILE.test(name);
}
