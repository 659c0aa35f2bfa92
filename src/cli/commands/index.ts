import { boundsCommand } from './analyses/bounds.js';
import { chi2Command } from './analyses/chi2.js';
import { contourCommand } from './analyses/contour.js';
import { fitCommand } from './analyses/fit.js';
import { forecastCommand } from './analyses/forecast.js';
import { indirectCommand } from './analyses/indirect.js';
import { scanCommand } from './analyses/scan.js';
import { toysCommand } from './analyses/toys.js';
import { appCommand } from './app.js';
import { campaignCommand } from './campaigns/campaign.js';
import { mergeCommand } from './campaigns/merge.js';
import { checkCommand } from './check.js';
import { datasetsCommand } from './lists/datasets.js';
import { flagsCommand } from './lists/flags.js';
import { modelsCommand } from './lists/models.js';
import { zftestCommand } from './lists/zftest.js';
import { observablesCommand } from './observables.js';
import { predictCommand } from './predict.js';
import { reportCommand } from './report.js';

/** In the order of `zpole --help`. */
export const COMMANDS = [
  fitCommand,
  scanCommand,
  contourCommand,
  toysCommand,
  indirectCommand,
  boundsCommand,
  forecastCommand,
  chi2Command,
  predictCommand,
  observablesCommand,
  checkCommand,
  reportCommand,
  appCommand,
  campaignCommand,
  mergeCommand,
  datasetsCommand,
  modelsCommand,
  flagsCommand,
  zftestCommand,
];
