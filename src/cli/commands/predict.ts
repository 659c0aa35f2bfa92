import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { type Command, Option } from 'commander';
import { checkWritable, writeFiles } from '../../node/write.js';
import { predict } from '../../prediction/predict.js';
import { formatPredictions } from '../../report/formats/listings.js';
import { InputError } from '../../support/input-error.js';
import { defineCommand, MODEL_OPTIONS, type ModelFlags, modelSettings, option } from '../options.js';
import { parseText } from '../parse.js';
import { POINT_OPTIONS, type PointFlags, readPoints } from '../points.js';
import { announce, print, warn } from '../terminal.js';

type Flags = ModelFlags & PointFlags & { readonly plot?: string; readonly force?: boolean };

function checkPlot({ plot, force }: Flags): void {
  if (plot === undefined) {
    if (force)
      throw new InputError('--force overwrites what --plot writes, but there is no --plot. Add it, or drop --force.');
    return;
  }
  if (!/\.svg$/i.test(plot))
    throw new InputError(`--plot writes SVG, so give a name that ends in .svg, not "${plot}".`);
  if (!force && existsSync(plot))
    throw new InputError(`${plot} already exists. Use --force to overwrite, or another name.`);
  checkWritable(dirname(plot));
}

async function run(flags: Flags): Promise<void> {
  const settings = await modelSettings(flags);
  const { points, places, warnings } = await readPoints(flags);
  checkPlot(flags);
  const predicted = predict(points, settings, places);
  const answer = { ...predicted, warnings: [...warnings, ...predicted.warnings] };
  const { plot } = flags;
  if (plot !== undefined) {
    const { renderCurve } = await import('../../report/files.js');
    writeFiles(dirname(plot), { [basename(plot)]: await renderCurve(answer) });
  }
  print(answer, formatPredictions, flags);
  warn(answer.warnings);
  if (plot !== undefined) announce('Figure', plot, flags);
}

export function predictCommand(): Command {
  return defineCommand({
    name: 'predict',
    description: 'cross sections and asymmetries at given energies and cuts',
    options: [
      ...POINT_OPTIONS,
      ...MODEL_OPTIONS,
      option('--plot <file.svg>', 'draw the predictions as curves', parseText),
      new Option('--force', 'overwrite an existing figure'),
    ],
    examples: [
      '--channel mu --sqrts 89,91.2',
      '--observable afb --channel mu,b --sqrts 88:94:61 --cos-min -0.9 --cos-max 0.9 --plot afb.svg',
      '--points opal-sigma-mu --set mt=172.5 --json',
    ],
  }).action(run);
}
