// Observations → pieces → their evaluators → predictions.
import { cutsKey } from '../physics/qed/cuts/limits.js';
import type { Theory } from '../physics/theory.js';
import { additiveBoxes } from './additive-boxes.js';
import { bhabhaWithoutRadiation, bhabhaWithRadiation } from './bhabha-pieces.js';
import { Distinct } from './distinct.js';
import { fastAnnihilation } from './fast-annihilation.js';
import type { Observation } from './observation.js';
import { type AnnihilationPiece, type BhabhaPiece, isBhabhaBorn, type Piece, piecesOf, type Sum } from './pieces.js';
import { plainAnnihilation } from './plain-annihilation.js';
import type { Scene } from './scene.js';
import type { WeightStore } from './weight-store.js';

/** Predicts fixed observations, in their order. The next call overwrites the result. */
export type Engine = (scene: Scene) => Float64Array;

function keyOf(piece: Piece): string {
  const beams = `${piece.sqrts} ${piece.spread} ${cutsKey(piece.cuts)} ${piece.spins.beam} ${piece.spins.helicity}`;
  if ('range' in piece) return `${beams} ${piece.range.from} ${piece.range.to}`;
  const { channel, fermion, angles, parity, boxAngle } = piece;
  return `${beams} ${channel} ${fermion.name} ${angles.kind} ${angles.cos} ${parity} ${boxAngle}`;
}

interface Entry {
  readonly weight: number;
  readonly isBhabha: boolean;
  readonly index: number;
}

/** `addsAmplitudes` says that the model has `amplitudes`, which only the plain convolution can take. */
export function createEngine(
  observations: readonly Observation[],
  theory: Theory,
  store: WeightStore,
  addsAmplitudes: boolean,
): Engine {
  const isPlain = addsAmplitudes || theory.flags.CONV === 2;
  const annihilations = new Distinct<AnnihilationPiece>();
  const bhabhas = new Distinct<BhabhaPiece>();
  const entriesOf = (sum: Sum): Entry[] =>
    sum.map(([weight, piece]) => {
      const key = keyOf(piece);
      const isBhabha = 'range' in piece;
      return {
        weight,
        isBhabha,
        index: isBhabha ? bhabhas.add(key, () => piece) : annihilations.add(key, () => piece),
      };
    });
  const rows = observations.map((observation) => {
    const { numerator, denominator } = piecesOf(observation, theory, !isPlain);
    return { numerator: entriesOf(numerator), denominator: denominator && entriesOf(denominator) };
  });

  const pieces = annihilations.items;
  const annihilation = isPlain ? plainAnnihilation(pieces, store) : fastAnnihilation(pieces, theory, store);
  const boxes = theory.flags.BOXD === 1 ? additiveBoxes(pieces) : undefined;
  const bhabhaOf = isBhabhaBorn(theory) ? bhabhaWithoutRadiation : bhabhaWithRadiation;
  const bhabha = bhabhas.items.length > 0 ? bhabhaOf(bhabhas.items, theory) : undefined;
  const values = new Float64Array(rows.length);

  return (scene) => {
    const annihilationValues = annihilation.evaluate(scene);
    const boxValues = boxes?.evaluate(scene);
    const bhabhaValues = bhabha?.evaluate(scene) ?? annihilationValues;
    if (boxValues) for (let i = 0; i < boxValues.length; i++) annihilationValues[i] += boxValues[i];
    for (let i = 0; i < rows.length; i++) {
      const { numerator, denominator } = rows[i];
      values[i] = total(numerator, annihilationValues, bhabhaValues);
      if (denominator) values[i] /= total(denominator, annihilationValues, bhabhaValues);
    }
    return values;
  };
}

function total(entries: readonly Entry[], annihilation: Float64Array, bhabha: Float64Array): number {
  let sum = 0;
  for (const { weight, isBhabha, index } of entries) sum += weight * (isBhabha ? bhabha : annihilation)[index];
  return sum;
}
