/** The 32-bit finaliser of MurmurHash3: neighbouring inputs give unrelated outputs. */
function scramble(word: number): number {
  let h = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  h = Math.imul(h ^ (h >>> 13), 0xc2b2ae35);
  return h ^ (h >>> 16);
}

/** Uniform numbers in (0, 1) from Doty-Humphrey's small fast counting generator, sfc32. */
function uniformStream(seed: number, stream: number): () => number {
  let [a, b, c, counter] = [scramble(seed % 2 ** 32), scramble(Math.floor(seed / 2 ** 32)), scramble(stream), 1];
  const next = (): number => {
    const output = (a + b + counter++) | 0;
    a = b ^ (b >>> 9);
    b = (c + (c << 3)) | 0;
    c = (((c << 21) | (c >>> 11)) + output) | 0;
    return ((output >>> 0) + 0.5) / 2 ** 32;
  };
  for (let i = 0; i < 20; i++) next();
  return next;
}

/** Standard normal numbers (Box–Muller). Each pair of whole numbers `seed` and `stream` has a sequence of its own. */
export function normalStream(seed: number, stream: number): () => number {
  const uniform = uniformStream(seed, stream);
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}
