// A whole product on the kernel: copy in, run the recursion, copy out.
import { isMeasuring } from '@workspan/core/internal';
import type { Block } from '../algorithms/block';
import { depthOf, type Method, Recursion } from '../algorithms/recursion';
import type { Reader } from '../input/entries';
import { type Grid, heightOf, widthOf } from '../input/grid';
import { MAX_KERNEL_BYTES } from '../limits';
import { KERNEL_CUTOFF, NATIVE_CUTOFF, NATIVE_SUM_BYTES } from '../thresholds';
import { askForHugePages, borrow, checkLengths, copyIn, isReadable, isWritable } from './borrow';
import { FloatArithmetic } from './float-arithmetic';
import { type Context, type MatrixPlan, PACKING_BYTES } from './kernel';
import { type Kind, sizeOf, viewOf } from './kinds';
import { ModularArithmetic } from './modular-arithmetic';
import { nativeScratchBytes } from './native-product';
import { Scheduler } from './scheduler';
import { unload } from './transfer';

/** How a ring's entries ride the kernel. */
export interface Encoding {
  readonly kind: Kind;
  /** If there is one, entries are integers below it in size, and results are centred residues. */
  readonly modulus?: number;
  readonly reader?: Reader<number>;
  readonly write?: (value: number) => unknown;
}

/** The default `cutoff` on the kernels. */
export function kernelCutoff({ workspace }: Context): number {
  return workspace.native ? NATIVE_CUTOFF : KERNEL_CUTOFF;
}

/** Whether the job ends before the caller runs again, and needs only functions that are native. */
function mayBorrow({ workspace, workers }: Context, encoding: Encoding, method: Method): boolean {
  const isPlain = !encoding.reader && !encoding.write && encoding.modulus === undefined;
  const isNative = workspace.native && !method.naive && (method.scheme?.divisor ?? 1) === 1;
  return isPlain && isNative && workers === 0;
}

/**
 * c = ab, with no dimension 0. c is written only once nothing can fail. Unless the entries are plain
 * floats, it may be one of the inputs.
 */
export function* multiplyOnKernel(
  context: Context,
  encoding: Encoding,
  method: Method,
  a: Grid,
  b: Grid,
  c: Grid,
): MatrixPlan {
  const { workspace, workers } = context;
  const { kind, modulus, reader, write } = encoding;
  const [m, k, n] = [heightOf(a), widthOf(a), widthOf(b)];
  const divides = depthOf(method, m, k, n) > 0;
  const borrows = mayBorrow(context, encoding, method);
  const mark = workspace.mark();
  try {
    const most = divides && workers === 0 ? NATIVE_SUM_BYTES : PACKING_BYTES;
    const slotBytes = workspace.native ? nativeScratchBytes(m, k, n, most) : PACKING_BYTES;
    const scheduler = new Scheduler(workspace, workers, slotBytes);
    const floats = new FloatArithmetic(scheduler, kind, method.naive);
    // Memory grows once, by enough for all levels: a recursion needs less than the three matrices.
    const bytes = (m * k + k * n + m * n) * sizeOf(kind) * (divides ? 2 : 1);
    workspace.heap.reserve(workspace.mark() + Math.min(bytes + 512, MAX_KERNEL_BYTES));
    const residues = modulus === undefined ? undefined : new ModularArithmetic(floats, modulus, k);
    const blockFor = (grid: Grid): Block => {
      if (borrows && !grid.transposed && isReadable(grid, kind)) return borrow(grid);
      const block = copyIn(workspace, kind, grid, reader);
      residues?.reduce(block);
      return block;
    };
    const left = blockFor(a);
    const right = a === b ? left : blockFor(b);
    // A measure's budget can stop a recursion halfway.
    const borrowsResult = borrows && !isMeasuring() && isWritable(c, kind);
    const product = borrowsResult ? borrow(c) : floats.allocate(m, n);
    if (borrows) checkLengths([a, b, c]);
    askForHugePages(workspace, c);
    new Recursion(residues ?? floats, method).multiply(product, left, right);
    yield* scheduler.flush();
    if (!borrowsResult) unload(viewOf(workspace.heap, kind), product, c, write);
  } finally {
    workspace.release(mark);
  }
}
