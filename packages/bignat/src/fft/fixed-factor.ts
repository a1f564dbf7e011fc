// A factor that meets many others of about one size. Its transform is kept, which saves a third of each
// later product. With `wrapBits`, a product is wanted only modulo 2^K + 1 for some K of at least that
// many bits, which is what a transform of that length computes.
import { runPlan } from '@workspan/core/kernel';
import { subtract } from '../integer/add';
import { room } from '../integer/allocate';
import { bitLength, type Integer } from '../integer/integer';
import { load, readInteger } from '../integer/transfer';
import { kernel } from '../kernel/kernel';
import { times } from '../multiply/times';
import {
  FFT_CHUNK,
  FFT_MAX_BITS,
  KEPT_TRANSFORM_BITS,
  LIMB_FACTOR_BITS,
  SMALL_BITS,
} from '../thresholds';
import { Convolution, gridBytes } from './convolution';
import { rootTable } from './root-table';
import { capacity, chooseShape, type Shape } from './shape';

export class FixedFactor {
  /** K, if products wrap around. Otherwise they are whole. */
  readonly modulusBits: number | undefined;
  private readonly bits: number;
  /** Undefined where an ordinary product does as well. */
  private readonly shape: Shape | undefined;
  private readonly transform: Uint32Array | undefined;
  private isTransformed = false;

  /** For a value ≥ 0, and others of at most `otherBits`. It lasts as long as the temporaries do. */
  constructor(
    private readonly value: Integer,
    private readonly otherBits: number,
    { wrapBits = Infinity, uses = 1 }: { wrapBits?: number; uses?: number },
  ) {
    this.bits = bitLength(value);
    const [short, long] = [Math.min(this.bits, otherBits), Math.max(this.bits, otherBits)];
    const productBits = Math.min(short + long, Math.max(wrapBits, long + 1));
    const wraps = productBits < short + long;
    const keeps = uses > 1 && productBits <= KEPT_TRANSFORM_BITS;
    const suits =
      long > (keeps ? LIMB_FACTOR_BITS : SMALL_BITS) &&
      FFT_CHUNK.ratio * short >= long &&
      productBits <= FFT_MAX_BITS;
    if (!suits || !(wraps || keeps)) return;
    this.shape = chooseShape(long, short, wraps ? productBits : undefined);
    if (wraps) this.modulusBits = capacity(this.shape);
    if (keeps) this.transform = room(gridBytes(this.shape) / 4);
  }

  /** x ≥ 0 times the value; or, where products wrap, a number congruent to that. */
  times(x: Integer): Integer {
    const { shape, transform, value } = this;
    const bits = bitLength(x);
    if (!shape || bits === 0 || bits > this.otherBits) return value === 1n ? x : times(x, value);
    const scratch = kernel.workspace();
    const roots = rootTable(scratch, shape.columns);
    return scratch.scope(() => {
      const operand = { at: load(scratch, x), bits };
      const squaring = x === value && !transform;
      const own =
        this.isTransformed || squaring ? undefined : { at: load(scratch, value), bits: this.bits };
      const convolution = new Convolution(scratch, shape, roots, 1, squaring);
      if (transform && !own) convolution.transformOfY().set(transform);
      const carry = runPlan(scratch, convolution.multiply(operand, own));
      if (transform && own) transform.set(convolution.transformOfY());
      this.isTransformed = transform !== undefined;
      const low = readInteger(scratch, convolution.product, capacity(shape) / 32, false);
      return subtract(low, BigInt(carry));
    });
  }
}
