/**
 * Uniform doubles in (0, 1), by Marsaglia's 32-bit xorshift. The seed is fixed, so that every call
 * repeats its samples, its pivots and its counts.
 */
export function createXorshift(): () => number {
  let state = 0x2545f491;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}
