// What a recursion needs from the entries. Floats, residues and a user's ring each provide it, so
// every algorithm is written once.
import type { Block, Factor, Update } from './block';

export interface Arithmetic {
  /** Whether `multiply` takes a sum as a factor. */
  readonly fusesSums: boolean;
  /** Whether `multiply` takes updates, at most two. */
  readonly fusesUpdates?: boolean;
  /** Scratch is a stack, and is not cleared. */
  allocate(rows: number, cols: number): Block;
  mark(): number;
  release(mark: number): void;
  /** c = alpha · x + beta · y, for small integers alpha and beta. c may be x or y. */
  combine(c: Block, alpha: number, x: Block, beta: number, y: Block): void;
  /** Divides c by a small positive integer. */
  divide(c: Block, divisor: number): void;
  /** c = ab, or c += ab, by the classical method. No dimension is 0. */
  multiply(c: Block, a: Factor, b: Factor, accumulate: boolean, updates?: readonly Update[]): void;
  /** Runs `body`, which only combines blocks of one shape, so it may go through them strip by strip. */
  inOnePass(body: () => void): void;
  /** Runs `body`, whose operations share no block that is written, so they may run at once. */
  together<Result>(body: () => Result): Result;
}
