/** a·b, over the length of `a`, and with `b` from `first` on. */
export function dot(a: Float64Array, b: Float64Array, first = 0): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[first + i];
  return sum;
}

/** target += factor × addend. */
export function addScaled(target: Float64Array, factor: number, addend: Float64Array): void {
  for (let i = 0; i < addend.length; i++) target[i] += factor * addend[i];
}

/** a + share × (b − a), in `reusable` if that has the right length. */
export function between(a: Float64Array, b: Float64Array, share: number, reusable?: Float64Array): Float64Array {
  const out = withLength(a.length, reusable);
  for (let i = 0; i < a.length; i++) out[i] = a[i] + share * (b[i] - a[i]);
  return out;
}

/** `reusable` if it has this length; else a new array. */
export function withLength(length: number, reusable?: Float64Array): Float64Array {
  return reusable?.length === length ? reusable : new Float64Array(length);
}

export function isSame(a: readonly number[], b: readonly number[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** target[positions[k]] = source[k]. */
export function scatter(target: Float64Array, positions: readonly number[], source: Float64Array): void {
  for (let k = 0; k < positions.length; k++) target[positions[k]] = source[k];
}
