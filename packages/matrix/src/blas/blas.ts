// What the factorisations stand on: matrices that stay in the kernel's memory, the operations of the
// BLAS on them, and a way to read entries between steps. Each operation charges the meter, and takes
// effect in the order of the calls. Only a large product goes to a pool; the rest run on this thread.
import { chargeProduct } from '../algorithms/cost';
import { OVERREAD, PACKING_BYTES, packingBytes } from '../kernel/kernel';
import { FLOAT64 } from '../kernel/kinds';
import { nativeKernelOf } from '../kernel/native';
import { nativeParts, TILE_MULTIPLE } from '../kernel/native-product';
import { Scheduler, type Scratch, share } from '../kernel/scheduler';
import { TILE_ROWS } from '../kernels.generated';
import { JOB_GRAIN, PACKED_DEPTH, PACKED_ROW_BYTES } from '../thresholds';
import type { LinalgKernel } from './kernel';
import { position, transposed, type View } from './view';

export interface Memory extends Scratch<LinalgKernel> {
  readonly heap: { readonly f64: Float64Array; reserve(bytes: number): void };
}

/** Every job packs its part of both operands, so the longer side is cut. */
function portableParts(m: number, n: number, pieces: number): [height: number, width: number] {
  const strips = Math.max(Math.ceil((8 * n) / PACKED_ROW_BYTES), m < n ? pieces : 1);
  return [share(m, Math.ceil(pieces / strips), TILE_ROWS), share(n, strips, 8)];
}

export class Blas {
  readonly kernel: LinalgKernel;
  readonly scheduler: Scheduler<LinalgKernel>;
  /** The caller's `cutoff`, which replaces that of every recursion. */
  cutoff: number | undefined = undefined;

  /** No matrix will have a side above `side`. */
  constructor(
    readonly memory: Memory,
    workers: number,
    side: number,
  ) {
    // Native tiles are wider, and what B leaves of the scratch holds at least one tile of A.
    const bytes = memory.native
      ? Math.min(8 * (side + TILE_MULTIPLE) ** 2, PACKING_BYTES)
      : packingBytes(Math.min(side + 1, PACKED_DEPTH), Math.min(8 * side, PACKED_ROW_BYTES));
    this.kernel = memory.exports;
    this.scheduler = new Scheduler(memory, workers, bytes + 64);
  }

  /** Every entry, for code that is `inTurn`. An allocation may replace the array. */
  get cells(): Float64Array {
    return this.memory.heap.f64;
  }

  /** See `Scheduler.inTurn`. Operations on vectors within `body` take effect at once. */
  inTurn(body: () => void): void {
    this.scheduler.inTurn(body);
  }

  /** A matrix stored by rows, and not cleared. */
  allocate(rows: number, cols: number): View {
    // Rows a power of two apart would compete for a few lines of the cache.
    const down = cols > 64 && cols % 32 === 0 ? cols + 8 : cols;
    const at = this.memory.allocate(8 * rows * down + OVERREAD) >>> 3;
    return { at, down, across: 1, rows, cols };
  }

  allocateByColumns(rows: number, cols: number): View {
    return transposed(this.allocate(cols, rows));
  }

  mark(): number {
    return this.memory.mark();
  }

  release(mark: number): void {
    this.memory.release(mark);
  }

  /** C = AB. */
  multiply(c: View, a: View, b: View): void {
    this.product(c, 1, a, b, false, false);
  }

  /** C += αAB. */
  addProduct(c: View, alpha: number, a: View, b: View): void {
    this.product(c, alpha, a, b, true, false);
  }

  /** The same for the upper triangle of a C that is stored by rows. The rest becomes undefined. */
  addUpperProduct(c: View, alpha: number, a: View, b: View): void {
    this.product(c, alpha, a, b, true, true);
  }

  private product(c: View, alpha: number, a: View, b: View, adds: boolean, upper: boolean): void {
    const { rows: m, cols: n } = c;
    const k = a.cols;
    if (m === 0 || n === 0 || (k === 0 && adds)) return;
    if (c.across !== 1 || (n === 1 && m > 1 && c.down === 1)) {
      this.product(transposed(c), alpha, transposed(b), transposed(a), adds, false);
      return;
    }
    if (upper) chargeProduct((m * (m + 1)) / 2, k, 1, adds);
    else if (k > 0) chargeProduct(m, k, n, adds);
    const { scheduler } = this;
    if (scheduler.workers > 0 && m > 1 && m * k * n >= JOB_GRAIN) {
      this.packed(c, alpha, a, b, adds, upper, true);
    } else if (scheduler.idle) {
      this.productHere(c, alpha, a, b, adds, upper);
    } else {
      scheduler.inTurn(() => this.productHere(c, alpha, a, b, adds, upper));
    }
  }

  private productHere(
    c: View,
    alpha: number,
    a: View,
    b: View,
    adds: boolean,
    upper: boolean,
  ): void {
    const { kernel, cells } = this;
    const { rows: m, cols: n } = c;
    const k = a.cols;
    if (k === 0) {
      for (let i = 0; i < m; i++) cells.fill(0, position(c, i, 0), position(c, i, n));
    } else if (m === 1 && !adds && a.across === 1 && b.down === 1) {
      kernel.rowsDot(c.at, b.at, b.across, a.at, n, k);
    } else if (m === 1 && b.across === 1) {
      if (!adds) for (let j = 0; j < n; j++) cells[c.at + j] = 0;
      kernel.rowsSum(c.at, alpha, a.at, a.across, b.at, b.down, k, n);
    } else if (m === 1 && a.across === 1) {
      const mark = this.mark();
      const dots = this.allocate(1, n).at;
      kernel.rowsDot(dots, b.at, b.across, a.at, n, k);
      const moved = this.cells;
      for (let j = 0; j < n; j++) moved[c.at + j] += alpha * moved[dots + j];
      this.release(mark);
    } else {
      this.packed(c, alpha, a, b, adds, upper, false);
    }
  }

  /** No cut changes the order in which an entry is summed, so threads change no bit of a result. */
  private packed(
    c: View,
    alpha: number,
    a: View,
    b: View,
    adds: boolean,
    upper: boolean,
    onPool: boolean,
  ): void {
    const { scheduler } = this;
    const { rows: m, cols: n } = c;
    const k = a.cols;
    const depth = share(k, Math.ceil(k / PACKED_DEPTH), 1);
    // Jobs repeat some packing, so there are few.
    const pieces = onPool ? Math.min(scheduler.pieces(m * k * n), 2 * scheduler.workers) : 1;
    const { native } = this.memory;
    const [height, width] = native ? nativeParts(m, n, pieces) : portableParts(m, n, pieces);
    for (let j = 0; j < n; j += width) {
      for (let i = 0; i < m; i += height) {
        const [rows, cols] = [Math.min(height, m - i), Math.min(width, n - j)];
        const diagonal = upper ? i - j : -m;
        if (native) {
          // biome-ignore format: one operand to a line
          const args = [
            FLOAT64, rows, k, cols,
            8 * position(c, i, j), 8 * c.down,
            8 * position(a, i, 0), 8 * a.down, 8 * a.across,
            8 * position(b, 0, j), 8 * b.down, 8 * b.across,
            alpha, +adds, diagonal, scheduler.scratch(), scheduler.slotBytes,
          ] as const;
          if (onPool) scheduler.call(['multiply', ...args]);
          else nativeKernelOf(this.memory).multiply(...args);
          continue;
        }
        // biome-ignore format: one operand to a line
        const args = [
          position(c, i, j), c.down, alpha,
          position(a, i, 0), a.down, a.across,
          position(b, 0, j), b.down, b.across,
          rows, k, cols, adds, diagonal, depth, scheduler.scratch() / 8,
        ] as const;
        if (onPool) scheduler.call(['product', ...args]);
        else this.kernel.product(...args);
      }
    }
    scheduler.end();
  }
}
