// Keeps the first k pairs within a distance, in the order of distance, then i, then j. Until there
// are k it only appends; from then on it is a heap with the last pair on top.
import { charge, WorkspanError } from '@workspan/core';
import { MAX_PAIRS, MAX_POINTS } from './limits';
import type { Pair } from './types';

export function pairsAmong(points: number): number {
  return (points * (points - 1)) / 2;
}

/** Both indices in one number, which orders pairs by i and then by j. */
export function codeOf(i: number, j: number): number {
  return i * MAX_POINTS + j;
}

export function indexOfFirst(code: number): number {
  return Math.floor(code / MAX_POINTS);
}

/** The order of pairs, for every algorithm. */
export function precedes(
  distance: number,
  code: number,
  otherDistance: number,
  otherCode: number,
): boolean {
  return distance < otherDistance || (distance === otherDistance && code < otherCode);
}

export function toPair(code: number, distance: number): Pair {
  const i = indexOfFirst(code);
  // `| 0` keeps the engine from boxing the indices as doubles.
  return { i: i | 0, j: (code - i * MAX_POINTS) | 0, distance };
}

function doubled(values: Float64Array): Float64Array {
  const grown = new Float64Array(2 * values.length);
  grown.set(values);
  return grown;
}

export class PairList {
  size: number = 0;
  /** A pair must precede `bound` and `lastCode` to get in. */
  bound: number;
  lastCode: number = Infinity;
  /** The first `size` of these are the pairs that are held, in no order. */
  distances: Float64Array = new Float64Array(8);
  codes: Float64Array = new Float64Array(8);

  constructor(
    private readonly k: number,
    radius: number,
  ) {
    this.bound = radius;
  }

  /** Here and below, i < j. */
  wants(i: number, j: number, distance: number): boolean {
    return precedes(distance, codeOf(i, j), this.bound, this.lastCode);
  }

  offer(i: number, j: number, distance: number): void {
    if (this.wants(i, j, distance)) this.add(i, j, distance);
  }

  /** Adds a pair that the list wants. */
  add(i: number, j: number, distance: number): void {
    if (this.size === this.k) {
      this.sink(0, distance, codeOf(i, j));
    } else {
      if (this.size === this.codes.length) this.grow();
      this.distances[this.size] = distance;
      this.codes[this.size++] = codeOf(i, j);
      if (this.size < this.k) return;
      for (let at = (this.size >> 1) - 1; at >= 0; at--) {
        this.sink(at, this.distances[at], this.codes[at]);
      }
    }
    this.bound = this.distances[0];
    this.lastCode = this.codes[0];
  }

  /** Whether the last two pairs of a full list are equally far apart. */
  endsInTie(): boolean {
    return this.distances.subarray(1, Math.min(3, this.size)).includes(this.bound);
  }

  private grow(): void {
    if (this.size >= MAX_PAIRS) {
      const most = MAX_PAIRS.toLocaleString('en-US');
      const message = `Expected at most ${most} pairs; more lie within ${this.bound}, so try a smaller distance.`;
      throw new WorkspanError('LIMIT_EXCEEDED', message);
    }
    this.distances = doubled(this.distances);
    this.codes = doubled(this.codes);
  }

  /** Puts a pair at `from` in the heap, or as far below as it belongs. */
  private sink(from: number, distance: number, code: number): void {
    const { size, distances, codes } = this;
    let at = from;
    let steps = 1;
    for (let child = 2 * at + 1; child < size; at = child, child = 2 * at + 1, steps++) {
      const right = child + 1;
      if (
        right < size &&
        precedes(distances[child], codes[child], distances[right], codes[right])
      ) {
        child = right;
      }
      if (!precedes(distance, code, distances[child], codes[child])) break;
      distances[at] = distances[child];
      codes[at] = codes[child];
    }
    distances[at] = distance;
    codes[at] = code;
    charge(steps);
  }
}
