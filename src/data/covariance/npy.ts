// A matrix as `numpy.save` writes it: a signature, a header that is a Python dictionary, and the raw numbers.
import { InputError } from '../../support/input-error.js';
import { checkDenseSize } from '../rows/correlations.js';
import { type MatrixFile, makeSymmetric } from './matrix-file.js';

export function readNpy(bytes: Uint8Array, file: string): MatrixFile {
  const lengthBytes = bytes[6] === 1 ? 2 : 4;
  const start = 8 + lengthBytes + bytes.subarray(8, 8 + lengthBytes).reduceRight((sum, byte) => 256 * sum + byte, 0);
  const header = new TextDecoder().decode(bytes.subarray(8 + lengthBytes, Math.min(start, 1000)));
  const [, order, width] = /'descr': '([<>])f([48])'/.exec(header) ?? [];
  const size = Number(/'shape': \((\d+), \1,?\)/.exec(header)?.[1]);
  if (!width || !(size > 0) || bytes.length !== start + size * size * Number(width)) {
    throw new InputError('this numpy array is not a whole square matrix of floats. Save it with numpy.savetxt.', {
      file,
    });
  }
  checkDenseSize(size, file);
  const view = new DataView(bytes.buffer, bytes.byteOffset + start);
  const at = (k: number): number =>
    width === '8' ? view.getFloat64(8 * k, order === '<') : view.getFloat32(4 * k, order === '<');
  const entries = Array.from({ length: size }, (_, i) => Array.from({ length: size }, (_, j) => at(i * size + j)));
  makeSymmetric(entries, file);
  return { name: file, entries };
}
