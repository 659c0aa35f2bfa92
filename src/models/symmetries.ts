// A model's sign symmetries, applied to the values of its free parameters.
import type { ResolvedModel } from './resolve.js';

/**
 * The values with each declared set of signs reversed: distinct, and inside the limits. The data or a fixed parameter
 * may break a symmetry, so an image is only a start from which to look for a rival minimum.
 */
export function mirrorImages({ symmetries, free }: ResolvedModel, values: ArrayLike<number>): Float64Array[] {
  const images = new Map<string, Float64Array>();
  for (const names of symmetries) {
    const image = Float64Array.from(free, ({ name }, j) => (names.includes(name) ? -values[j] : values[j]));
    const isAllowed = free.every(({ limits }, j) => image[j] >= limits[0] && image[j] <= limits[1]);
    if (isAllowed && image.some((value, j) => value !== values[j])) images.set(image.join(), image);
  }
  return [...images.values()];
}

/**
 * Whether `a` is nearer than `b` to the convention: the signs of the defaults, with 0 as positive. For couplings that
 * is LEP's, gA_e < 0 (hep-ex/0509008). The first parameter in the symmetries whose signs differ decides.
 */
export function prefersSigns(
  { symmetries, free }: ResolvedModel,
  a: ArrayLike<number>,
  b: ArrayLike<number>,
  defaults: ArrayLike<number>,
): boolean {
  const decisive = symmetries
    .flat()
    .map((name) => free.findIndex((parameter) => parameter.name === name))
    .find((j) => j >= 0 && a[j] < 0 !== b[j] < 0);
  return decisive !== undefined && a[decisive] < 0 === defaults[decisive] < 0;
}
