// A product modulo 2^K + 1, by a fast Fourier transform over complex doubles.
// Work Θ(n log n), span Θ(log² n).
//
// A number is a real polynomial in t = 2^width, taken modulo t^(4mL) + 1. Put t² = uv, with u^m = 1
// and v^L = i. As m is odd and L a power of two, this lays it out as a grid of m rows and L columns
// of elements a₀ + a₁t with complex coefficients: two real digits share a complex number, and rows
// and columns are transformed apart, with no twiddle factors between them (the Good–Thomas map).
// Each row is then split into remainders modulo ever smaller factors of v^L − i, down to single
// elements. Those are multiplied, and the splits are undone.
import { chargeAddition, isMeasuring, treeDepth } from '@workspan/core/internal';
import type { Plan, Step } from '@workspan/core/kernel';
import { allocateLimbs } from '../integer/transfer';
import { ELEMENT_BYTES, type Exports, ROOT_BYTES } from '../kernel/exports';
import type { Scratch } from '../kernel/kernel';
import {
  FFT_BLOCK_ELEMENTS,
  FFT_FUSED_ELEMENTS,
  FFT_SEGMENT_COLUMNS,
  FFT_THREAD_BLOCK_ELEMENTS,
} from '../thresholds';
import { chargeFlops, downColumn, PASS, POINTWISE, ROUND, ROW_ROOT, SPLIT } from './cost';
import { digitCount } from './error-bound';
import type { RootTable } from './root-table';
import { capacity, type Shape } from './shape';

/** Keeps the rows of a grid out of one another's cache sets. Native loops need a multiple of 128. */
const ROW_PADDING_BYTES = 640;
/** The elements that one call of a pass covers, so that threads can share the pass. */
const ELEMENTS_PER_CALL = 8192;
/** With fewer, a thread that falls behind holds up the rest. */
const BLOCKS_PER_THREAD = 4;

/** A magnitude in scratch, with eight zero bytes on either side. */
export interface Operand {
  readonly at: number;
  readonly bits: number;
}

/** A remainder modulo the polynomial of `node`, at the same offset in both grids. */
interface Block {
  readonly offset: number;
  readonly node: number;
  readonly rowRoot: number;
}

export function gridBytes({ rows, columns }: Shape): number {
  return rows * (columns * ELEMENT_BYTES + ROW_PADDING_BYTES);
}

export class Convolution {
  /** Where `multiply` leaves the low K bits of the product. */
  readonly product: number;
  private readonly stride: number;
  private readonly segment: number;
  private readonly gridX: number;
  private readonly gridY: number;
  private readonly carries: number;
  /** Whether the current product transforms y too. */
  private withY = false;

  /** Allocates from `scratch`; the caller frees. */
  constructor(
    private readonly scratch: Scratch,
    private readonly shape: Shape,
    private readonly roots: RootTable,
    private readonly threads: number,
    squaring: boolean,
  ) {
    const { rows, columns } = shape;
    this.stride = gridBytes(shape) / rows;
    this.segment = Math.min(columns, FFT_SEGMENT_COLUMNS);
    this.product = allocateLimbs(scratch, capacity(shape) / 32);
    this.carries = scratch.allocate((8 * 2 * rows * columns) / this.segment);
    this.gridX = scratch.allocate(gridBytes(shape));
    this.gridY = squaring ? this.gridX : scratch.allocate(gridBytes(shape));
  }

  /**
   * Multiplies x by y. With no y, it squares x, or else reuses the transform of the last y.
   * Returns the carry c out of the top: the product is congruent to the low K bits minus c.
   */
  *multiply(x: Operand, y?: Operand): Plan<Exports, number> {
    const { rows, columns, width } = this.shape;
    this.withY = y !== undefined;
    const splits: Step<Exports>[] = [];
    this.split(splits, this.gridX, x);
    if (y) this.split(splits, this.gridY, y);
    yield splits;

    const blocks: Block[] = [];
    for (let row = 0; row < rows; row++) {
      const rowRoot = this.roots.rowRoots[rows] + 16 * row;
      blocks.push({ offset: row * this.stride, node: 1, rowRoot });
    }
    yield* this.convolve(blocks, columns, true);

    yield this.overColumns([], 'carryColumns', this.gridX, this.product, this.carries);
    if (isMeasuring()) {
      chargeFlops(downColumn(rows), (y ? 3 : 2) * columns, 2 * treeDepth(rows * columns));
      chargeFlops(ROUND, 2 * rows * columns, 0);
      chargeAddition(4 * rows * columns);
    }
    const runs = (2 * rows * columns) / this.segment;
    const runBytes = (this.segment / 4) * width;
    return this.scratch.exports.joinRuns(this.product, runBytes, runs, this.carries);
  }

  /** A view of what `multiply` leaves of y, and reuses when it is given none. */
  transformOfY(): Uint32Array {
    return this.scratch.heap.u32.subarray(this.gridY / 4, (this.gridY + gridBytes(this.shape)) / 4);
  }

  /** Frees all but the product, so that the pages of the grids can serve its reader. */
  releaseGrids(): void {
    this.scratch.release(this.carries);
  }

  /** The blocks are independent, so only the first path down counts toward the span. */
  private *convolve(blocks: Block[], size: number, first: boolean): Plan<Exports, void> {
    const { gridX, gridY, withY } = this;
    const transforms = withY ? 3 : 2;
    // Each batch on a pool takes the grids through main memory, so there the calls are larger.
    const enough = this.threads > 1 && blocks.length >= BLOCKS_PER_THREAD * this.threads;
    const largest = enough ? FFT_THREAD_BLOCK_ELEMENTS : FFT_BLOCK_ELEMENTS;
    if (size <= largest) {
      yield blocks.map(({ offset, node, rowRoot }) => {
        const [x, y] = [gridX + offset, gridY + offset];
        return ['convolveBlock', x, y, size, node, this.roots.nodes, rowRoot, withY ? 1 : 0];
      });
      if (!isMeasuring()) return;
      const [levels, depth] = [Math.log2(size), first ? treeDepth(size) : 0];
      const swept = transforms * blocks.length * size;
      chargeFlops(PASS[4], swept * (levels >> 1), levels * depth);
      chargeFlops(PASS[2], swept * (levels & 1), 0);
      chargeFlops(POINTWISE, blocks.length * size, depth);
      chargeFlops(ROW_ROOT, blocks.length, 0);
      return;
    }

    // One thread finishes a block while it is in cache. Several take a whole level at a time.
    if (this.threads === 1 && blocks.length > 1) {
      for (const [i, block] of blocks.entries()) yield* this.convolve([block], size, first && !i);
      return;
    }

    // Native loops wait on memory, so past the cache they take two levels in one trip.
    const isFar = this.threads > 1 || size >= FFT_FUSED_ELEMENTS;
    const fused = this.scratch.native && isFar && size / 4 > largest;
    const radix = Math.clz32(size) % 2 === 0 ? 2 : fused ? 16 : 4;
    const part = size / radix;
    const parts = blocks.flatMap(({ offset, node, rowRoot }) =>
      Array.from({ length: radix }, (_, k) => ({
        offset: offset + k * part * ELEMENT_BYTES,
        node: radix * node + k,
        rowRoot,
      })),
    );
    yield this.pass('forward', withY ? [gridY, gridX] : [gridX], blocks, part, radix);
    yield* this.convolve(parts, part, first);
    yield this.pass('inverse', [gridX], blocks, part, radix);
    for (const level of radix === 16 ? [size, size / 4] : [size]) {
      const span = first ? 2 * treeDepth(level) : 0;
      chargeFlops(PASS[radix === 2 ? 2 : 4], transforms * blocks.length * size, span);
    }
  }

  private pass(
    direction: 'forward' | 'inverse',
    grids: number[],
    blocks: Block[],
    part: number,
    radix: number,
  ): Step<Exports>[] {
    const steps: Step<Exports>[] = [];
    const each = Math.min(part, ELEMENTS_PER_CALL / Math.min(radix, 4));
    for (const grid of grids) {
      for (const { offset, node } of blocks) {
        const root = this.roots.nodes + node * ROOT_BYTES;
        for (let i = 0; i < part; i += each) {
          const args = [
            grid + offset + i * ELEMENT_BYTES,
            part * ELEMENT_BYTES,
            each,
            root,
          ] as const;
          if (radix === 2) steps.push([`${direction}2`, ...args]);
          else if (radix === 4) steps.push([`${direction}4`, ...args, 1]);
          else steps.push([`${direction}16`, ...args, this.roots.nodes + 4 * node * ROOT_BYTES]);
        }
      }
    }
    return steps;
  }

  private split(steps: Step<Exports>[], grid: number, { at, bits }: Operand): void {
    const pairs = Math.ceil(digitCount(bits, this.shape.width) / 2);
    chargeFlops(SPLIT, pairs, 0);
    this.overColumns(steps, 'splitColumns', grid, at, pairs);
  }

  private overColumns(
    steps: Step<Exports>[],
    name: 'splitColumns' | 'carryColumns',
    grid: number,
    limbs: number,
    last: number,
  ): Step<Exports>[] {
    const { stride, segment } = this;
    const { rows, columns, width } = this.shape;
    const rowRoots = this.roots.rowRoots[rows];
    const each = Math.min(columns, ELEMENTS_PER_CALL / 4);
    for (let from = 0; from < columns; from += each) {
      const to = from + each;
      steps.push([
        name,
        grid,
        rows,
        columns,
        stride,
        segment,
        width,
        rowRoots,
        from,
        to,
        limbs,
        last,
      ]);
    }
    return steps;
  }
}
