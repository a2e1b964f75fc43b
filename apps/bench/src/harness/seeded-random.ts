/** Lehmer's generator, which gives the same numbers between 0 and 1 in every run. */
export function seededRandom(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = (seed + 1) * 1_000_003;
  return () => (state = (state * 48_271) % modulus) / modulus;
}
