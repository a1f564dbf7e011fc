// What every recursive product shares: the cutoff, the peeling of odd sides, scratch and the meter.
// A scheme sees only sides that divide evenly. The few rows and columns left over cost Θ(n²) in
// classical products, which keeps the recurrence, and far less than padding would.
import { subproblem } from '@workspan/core';
import { parMap } from '@workspan/core/internal';
import type { Arithmetic } from './arithmetic';
import { type Block, type Factor, firstOf, isSum, type Sum, type Update, window } from './block';
import { chargeEntrywise, chargeProduct } from './cost';

/** One level of a recursive algorithm. */
export interface RecursionScheme {
  /** The number of parts into which it cuts m, k and n. */
  readonly shape: readonly [number, number, number];
  readonly subtracts: boolean;
  /** What its results are divided by: 1, unless it has fractional coefficients. */
  readonly divisor: number;
  /** A bound on the factor by which one level can enlarge any intermediate value. */
  readonly growth: number;
  /** c = ab. */
  step(recursion: Recursion, c: Block, a: Block, b: Block): void;
}

/** How to multiply: by a scheme down to `cutoff`, or with none, classically. */
export interface Method {
  readonly scheme: RecursionScheme | null;
  readonly cutoff: number;
  /** Whether classical products are the plain triple loop. */
  readonly naive: boolean;
}

/** Two factors, and the block for their product. Without one, it goes to new scratch. */
export type Task = readonly [a: Factor, b: Factor, into?: Block, updates?: readonly Update[]];

function shapeOf([a, b]: Task): [m: number, k: number, n: number] {
  return [firstOf(a).rows, firstOf(a).cols, firstOf(b).cols];
}

function isBase({ scheme, cutoff }: Method, m: number, k: number, n: number): boolean {
  if (scheme === null) return true;
  const stops = (side: number, parts: number): boolean =>
    parts > 1 && (side <= cutoff || side < parts);
  const { shape } = scheme;
  return stops(m, shape[0]) || stops(k, shape[1]) || stops(n, shape[2]);
}

/** The number of levels that a method divides. */
export function depthOf(method: Method, m: number, k: number, n: number): number {
  if (method.scheme === null || isBase(method, m, k, n)) return 0;
  const [down, inner, across] = method.scheme.shape;
  return 1 + depthOf(method, Math.floor(m / down), Math.floor(k / inner), Math.floor(n / across));
}

export class Recursion {
  constructor(
    readonly arithmetic: Arithmetic,
    private readonly method: Method,
  ) {}

  /** c = ab, as one subproblem whose size is the longest side. */
  multiply(c: Block, a: Factor, b: Factor, updates?: readonly Update[]): void {
    const { arithmetic } = this;
    const k = firstOf(a).cols;
    const base = isBase(this.method, c.rows, k, c.cols);
    const mark = arithmetic.mark();
    const left = this.prepare(a, base);
    const right = this.prepare(b, base);
    subproblem(Math.max(c.rows, k, c.cols), () => {
      if (base) this.classical(c, left, right, false, updates);
      else this.divide(c, left as Block, right as Block);
    });
    arithmetic.release(mark);
  }

  /** Independent products of one shape, in parallel. Their scratch lasts until the step ends. */
  products(...tasks: Task[]): Block[] {
    const { arithmetic } = this;
    const [m, k, n] = shapeOf(tasks[0]);
    const run = (): Block[] =>
      parMap(tasks, ([a, b, into = arithmetic.allocate(m, n)]) => {
        this.multiply(into, a, b);
        return into;
      });
    // Otherwise each product reuses the scratch of the one before.
    const needNoScratch = arithmetic.fusesSums && isBase(this.method, m, k, n);
    return needNoScratch ? arithmetic.together(run) : run();
  }

  /** The same, and then each product's updates, in order. Fusing them changes no bit. */
  addProducts(...tasks: Task[]): void {
    const { arithmetic } = this;
    const [m, k, n] = shapeOf(tasks[0]);
    if (arithmetic.fusesUpdates && isBase(this.method, m, k, n)) {
      const scratch = arithmetic.allocate(m, n);
      parMap(tasks, ([a, b, into = scratch, updates]) => this.multiply(into, a, b, updates));
      for (const [, , , updates = []] of tasks) {
        for (const { target } of updates) chargeEntrywise('add', target);
      }
      return;
    }
    const products = this.products(...tasks);
    arithmetic.inOnePass(() => {
      for (const [i, [, , , updates = []]] of tasks.entries()) {
        for (const { target, sign } of updates) {
          this.sum({ first: target, sign, second: products[i] }, target);
        }
      }
    });
  }

  /** Computes a sum, into new scratch unless told where. */
  sum({ first, sign, second }: Sum, into?: Block): Block {
    const c = into ?? this.arithmetic.allocate(first.rows, first.cols);
    chargeEntrywise('add', c);
    this.arithmetic.combine(c, 1, first, sign, second);
    return c;
  }

  /** A sum is left for the kernel to add while it packs, where it can. */
  private prepare(factor: Factor, base: boolean): Factor {
    if (!isSum(factor)) return factor;
    if (!(base && this.arithmetic.fusesSums)) return this.sum(factor);
    chargeEntrywise('add', factor.first);
    return factor;
  }

  private classical(
    c: Block,
    a: Factor,
    b: Factor,
    accumulate: boolean,
    updates?: readonly Update[],
  ): void {
    chargeProduct(c.rows, firstOf(a).cols, c.cols, accumulate);
    this.arithmetic.multiply(c, a, b, accumulate, updates);
  }

  private divide(c: Block, a: Block, b: Block): void {
    const scheme = this.method.scheme as RecursionScheme;
    const [oddM, oddK, oddN] = [c.rows, a.cols, c.cols].map((side, i) => side % scheme.shape[i]);
    const [m, k, n] = [c.rows - oddM, a.cols - oddK, c.cols - oddN];
    const core = window(c, 0, 0, m, n);
    const mark = this.arithmetic.mark();
    scheme.step(this, core, window(a, 0, 0, m, k), window(b, 0, 0, k, n));
    this.arithmetic.release(mark);
    if (oddK > 0) {
      this.classical(core, window(a, 0, k, m, oddK), window(b, k, 0, oddK, n), true);
    }
    if (oddN > 0) {
      const top = window(a, 0, 0, m, a.cols);
      this.classical(window(c, 0, n, m, oddN), top, window(b, 0, n, b.rows, oddN), false);
    }
    if (oddM > 0) {
      this.classical(window(c, m, 0, oddM, c.cols), window(a, m, 0, oddM, a.cols), b, false);
    }
  }
}
