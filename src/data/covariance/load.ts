// Covariance files by their names, wherever the bytes come from.
import { InputError } from '../../support/input-error.js';
import type { Input, Open } from '../inputs.js';
import type { CovarianceBlock, Dataset } from '../types.js';
import { toCovariances } from './block.js';
import { CATALOGUE, OWN } from './catalogue.js';
import { type MatrixFile, parseKind } from './matrix-file.js';
import { readMatrixFile } from './read.js';

/** The fit file's `covarianceKind` and `covarianceTable`. */
export interface MatrixKeys {
  readonly covarianceKind?: string;
  readonly covarianceTable?: string;
}

/** The covariances in these files, and the data with the errors that they give to rows without one. */
export async function loadCovariances(
  inputs: readonly Input[],
  given: readonly Dataset[],
  { covarianceKind, covarianceTable }: MatrixKeys = {},
): Promise<{ data: Dataset[]; blocks: CovarianceBlock[] }> {
  const kind = covarianceKind === undefined ? undefined : parseKind(covarianceKind);
  const files: MatrixFile[] = [];
  for (const { bytes, name, bundled } of inputs) {
    const file = await readMatrixFile(bytes, name, bundled ? undefined : covarianceTable);
    files.push({ ...file, kind: file.kind ?? kind });
  }
  const ofUser = inputs.find(({ bundled }) => !bundled);
  if (covarianceTable !== undefined && ofUser && !files.some(({ isChosen }) => isChosen)) {
    throw new InputError('it has no tables to choose from. Drop --covariance-table.', { file: ofUser.name });
  }
  const { data, blocks } = toCovariances(files, given);
  return {
    data,
    blocks: blocks.map((block, k) => ({ ...block, ...(inputs[k].sha256 && { sha256: inputs[k].sha256 }) })),
  };
}

/** The dataset with the covariances that name its rows alone: those in `own`, and those that a bundled one brings. */
export async function withOwnCovariances(
  dataset: Dataset,
  input: Input,
  open: Open,
  own: readonly Input[] = [],
  keys?: MatrixKeys,
): Promise<Dataset> {
  const brought = (input.bundled ? CATALOGUE[input.name]?.brings : undefined) ?? [];
  const inputs = [
    ...(await Promise.all(brought.map(async (name) => ({ ...(await open(`${OWN}${name}`)), name })))),
    ...own,
  ];
  if (inputs.length === 0) return dataset;
  const { data, blocks } = await loadCovariances(inputs, [dataset], keys);
  return { ...data[0], covariances: blocks };
}
