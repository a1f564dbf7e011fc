import { createXorshift } from '@workspan/core/internal';

/** Draws an integer from `from` up to, but not including, `to`. */
export type Draw = (from: number, to: number) => number;

/** Every call repeats the same draws, and so its pivots and its counts. */
export function createDraw(): Draw {
  const random = createXorshift();
  return (from, to) => from + Math.floor(random() * (to - from));
}

/**
 * A depth that random pivots pass with a chance far below one in a billion. Only an adversary or an
 * inconsistent comparator gets there.
 */
export function depthLimit(size: number): number {
  return 32 + 8 * Math.log2(size + 1);
}
