// Blocks of floats in the kernel's memory. It picks the kernel for a shape, and cuts C into jobs.
// No cut changes the order in which an entry is summed, so threads change no bit of a result.
import type { Arithmetic } from '../algorithms/arithmetic';
import { type Block, type Factor, firstOf, isSum, type Update } from '../algorithms/block';
import { TILE_ROWS } from '../kernels.generated';
import {
  PACKED_DEPTH,
  PACKED_ROW_BYTES,
  STRIP_BYTES,
  THIN_SIDE,
  UNPACKED_BYTES,
  UNPACKED_DEPTH,
} from '../thresholds';
import { type MatrixKernel, OVERREAD } from './kernel';
import { type Kind, sizeOf } from './kinds';
import { addressOf, multiplyNatively } from './native-product';
import { type Scheduler, type Scratch, share } from './scheduler';

interface Combination {
  readonly c: Block;
  readonly alpha: number;
  readonly x: Block;
  readonly beta: number;
  readonly y: Block;
  readonly modulus: number;
}

export function allocateBlock(
  workspace: Scratch<MatrixKernel>,
  kind: Kind,
  rows: number,
  cols: number,
): Block {
  const size = sizeOf(kind);
  const address = workspace.allocate(rows * cols * size + OVERREAD);
  return { cells: null, at: (address / size) | 0, stride: cols, rows, cols };
}

export function repaysPacking(kind: Kind, m: number, k: number, n: number): boolean {
  return m > THIN_SIDE && n > THIN_SIDE && k * n * sizeOf(kind) > UNPACKED_BYTES;
}

/** The rows of B that an unpacked product takes at a time. */
export function unpackedDepth(kind: Kind, n: number): number {
  return Math.max(UNPACKED_DEPTH, Math.floor(UNPACKED_BYTES / (n * sizeOf(kind))));
}

export class FloatArithmetic implements Arithmetic {
  readonly fusesSums: boolean = true;
  /** On a pool, the products of a step run at once, and so may not share a block. */
  readonly fusesUpdates: boolean;
  private readonly size: number;
  /** The combinations that `inOnePass` has gathered so far. */
  private pass: Combination[] | null = null;

  constructor(
    readonly scheduler: Scheduler,
    private readonly kind: Kind,
    private readonly naive: boolean = false,
  ) {
    this.fusesUpdates = scheduler.workers === 0;
    this.size = sizeOf(kind);
  }

  allocate(rows: number, cols: number): Block {
    return allocateBlock(this.scheduler.workspace, this.kind, rows, cols);
  }

  mark(): number {
    return this.scheduler.workspace.mark();
  }

  release(mark: number): void {
    this.scheduler.workspace.release(mark);
  }

  together<Result>(body: () => Result): Result {
    return this.scheduler.together(body);
  }

  inOnePass(body: () => void): void {
    const pass: Combination[] = [];
    this.pass = pass;
    body();
    this.pass = null;
    const { rows, cols } = pass[0].c;
    // The calls of one batch must be independent, so on a pool each sum is still a pass.
    if (this.scheduler.workers > 0) {
      for (const combination of pass) this.combineAll(combination);
      return;
    }
    const height = Math.ceil(STRIP_BYTES / (cols * this.size));
    for (let i = 0; i < rows; i += height) {
      for (const combination of pass) this.combineRows(combination, i, height);
    }
  }

  /** With a `modulus`, each sum is then reduced to a centred residue. */
  combine(c: Block, alpha: number, x: Block, beta: number, y: Block, modulus: number = 0): void {
    const combination = { c, alpha, x, beta, y, modulus };
    if (this.pass === null) this.combineAll(combination);
    else this.pass.push(combination);
  }

  divide(c: Block, divisor: number): void {
    const { scheduler, size } = this;
    scheduler.call(['divide', this.kind, c.at * size, c.stride * size, c.rows, c.cols, divisor]);
    scheduler.end();
  }

  multiply(
    c: Block,
    a: Factor,
    b: Factor,
    accumulate: boolean,
    updates: readonly Update[] = [],
  ): void {
    const { scheduler, kind, size } = this;
    if (scheduler.workspace.native && !this.naive) {
      multiplyNatively(scheduler, kind, c, a, b, accumulate, updates);
      return;
    }
    const { rows: m, cols: n } = c;
    const k = firstOf(a).cols;
    const fuses = isSum(a) || isSum(b) || updates.length > 0;
    const packs = fuses || (!this.naive && repaysPacking(kind, m, k, n));
    // Jobs in one strip of columns each pack the same block of B, so rows are cut last.
    const pieces = scheduler.pieces(m * k * n);
    const strips = packs ? Math.ceil((n * size) / PACKED_ROW_BYTES) : m < n ? pieces : 1;
    const width = share(n, strips, 64 / size);
    const height = share(m, Math.ceil(pieces / strips), TILE_ROWS);
    for (let j = 0; j < n; j += width) {
      for (let i = 0; i < m; i += height) {
        const [rows, cols] = [Math.min(height, m - i), Math.min(width, n - j)];
        if (packs) this.packed(c, a, b, i, j, rows, cols, accumulate, updates);
        else this.unpacked(c, a as Block, b as Block, i, j, rows, cols, accumulate);
      }
    }
    scheduler.end();
  }

  private combineAll(combination: Combination): void {
    const { rows, cols } = combination.c;
    const height = share(rows, this.scheduler.pieces(16 * rows * cols), 1);
    for (let i = 0; i < rows; i += height) this.combineRows(combination, i, height);
    this.scheduler.end();
  }

  private combineRows(
    { c, alpha, x, beta, y, modulus }: Combination,
    i: number,
    height: number,
  ): void {
    const { size } = this;
    // biome-ignore format: one operand to a line
    this.scheduler.call([
      'combine', this.kind,
      addressOf(c, i, 0, size), c.stride * size,
      alpha, addressOf(x, i, 0, size), x.stride * size,
      beta, addressOf(y, i, 0, size), y.stride * size,
      Math.min(height, c.rows - i), c.cols, modulus,
    ]);
  }

  private address(block: Block, i: number, j: number): number {
    return (block.at + i * block.stride + j) * this.size;
  }

  /** A factor from entry (i, j), as `packed` takes it. */
  private terms(factor: Factor, i: number, j: number): [number, number, number, number, number] {
    const { size } = this;
    if (!isSum(factor)) return [this.address(factor, i, j), factor.stride * size, 0, 0, 0];
    const { first, sign, second } = factor;
    return [
      this.address(first, i, j),
      first.stride * size,
      sign,
      this.address(second, i, j),
      second.stride * size,
    ];
  }

  private target(update: Update | undefined, i: number, j: number): [number, number, number] {
    if (update === undefined) return [0, 0, 0];
    return [update.sign, this.address(update.target, i, j), update.target.stride * this.size];
  }

  private packed(
    c: Block,
    a: Factor,
    b: Factor,
    i: number,
    j: number,
    m: number,
    n: number,
    accumulate: boolean,
    updates: readonly Update[],
  ): void {
    const k = firstOf(a).cols;
    const depth = share(k, Math.ceil(k / PACKED_DEPTH), 1);
    // biome-ignore format: one operand to a line
    this.scheduler.call([
      'packed', this.kind,
      this.address(c, i, j), c.stride * this.size,
      ...this.terms(a, i, 0),
      ...this.terms(b, 0, j),
      ...this.target(updates[0], i, j),
      ...this.target(updates[1], i, j),
      m, k, n, accumulate, depth, this.scheduler.scratch(),
    ]);
  }

  private unpacked(
    c: Block,
    a: Block,
    b: Block,
    i: number,
    j: number,
    m: number,
    n: number,
    accumulate: boolean,
  ): void {
    const { scheduler, kind, size } = this;
    // biome-ignore format: one operand to a line
    const args = [
      kind,
      this.address(c, i, j), c.stride * size,
      this.address(a, i, 0), a.stride * size,
      this.address(b, 0, j), b.stride * size,
      m, a.cols, n, accumulate,
    ] as const;
    if (this.naive) scheduler.call(['naive', ...args]);
    else scheduler.call(['unpacked', ...args, unpackedDepth(kind, n), scheduler.scratch()]);
  }
}
