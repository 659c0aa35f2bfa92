/** A part of a cross section is even (T) or odd (FB) in cosθ. */
export type Parity = 'T' | 'FB';
export type ByParity<Value> = Readonly<Record<Parity, Value>>;
export const PARITIES: readonly Parity[] = ['T', 'FB'];

/**
 * The cone |cosθ| < cos, whose parts are the cross section inside it (T) and forward minus backward (FB);
 * or the one direction cosθ = cos, whose parts add up to dσ/dcosθ.
 */
export interface Angles {
  readonly kind: 'cone' | 'direction';
  readonly cos: number;
}
