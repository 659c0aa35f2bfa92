/** A part of a cross section is even (T) or odd (FB) in cosθ. */
export type Parity = 'T' | 'FB';
export type ByParity<Value> = Readonly<Record<Parity, Value>>;
export const PARITIES: readonly Parity[] = ['T', 'FB'];
export const OTHER_PARITY: ByParity<Parity> = { T: 'FB', FB: 'T' };

/**
 * The cone |cosθ| < cos, whose parts are the cross section inside it (T) and forward minus backward (FB);
 * or the one direction cosθ = cos, whose parts add up to dσ/dcosθ.
 */
export interface Angles {
  readonly kind: 'cone' | 'direction';
  readonly cos: number;
}

/** What multiplies σ_T and σ_FB of the improved Born: C_A(c) for a cone, D_A(cosθ) for a direction. */
export function bornWeights({ kind, cos }: Angles): ByParity<number> {
  return kind === 'cone' ? { T: cos + cos ** 3 / 3, FB: cos * cos } : { T: (1 + cos * cos) / 2, FB: cos };
}
