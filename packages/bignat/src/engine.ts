// Sizing bigints without converting them. Jobs too small to pay for the way to limbs and back are
// left to the engine, and jobs too large are refused.
import { bitLength, type Range, SMALL } from './integer/integer';
import { serializer } from './integer/serializer';
import { kernel } from './kernel/kernel';
import { ENGINE_SCALE } from './thresholds';

/** How many times larger than its threshold a job must be, where conversions or kernels are slow. */
export function engineScale(): number {
  if (!kernel.workspace().compiled) return ENGINE_SCALE.fallback;
  return serializer() ? 1 : ENGINE_SCALE.hex;
}

/** Whether x, which is outside `range`, is within it once it is scaled. */
export function withinScaled(x: bigint, range: Range): boolean {
  const scale = engineScale();
  return scale > 1 && BigInt.asIntN(scale * range.bits, x) === x;
}

/** Whether a job of this size is the engine's. A small one starts no kernel to find out. */
export function isEngineSize(bits: number, most: number, mostOnFallback: number): boolean {
  return bits <= most || (bits <= mostOnFallback && !kernel.workspace().compiled);
}

/** Operands up to this size are converted before they are measured. */
const QUICK_BITS = 67_108_864;
/** Above this, a search for the top bit takes small steps, so as to copy little. */
const LONG_BITS = 4_194_304;

export function isHuge(x: bigint): boolean {
  return BigInt.asIntN(QUICK_BITS, x) !== x;
}

/** The bit length of x, or one less. A shift copies only what it leaves, so this goes downward. */
export function leastBitLength(x: bigint): number {
  if (SMALL.has(x)) return bitLength(x);
  for (let shift = 2 ** 30; ; shift = Math.floor(shift * (shift > LONG_BITS ? 15 / 16 : 1 / 2))) {
    const top = (x >> BigInt(shift)) + (x < 0n ? 1n : 0n);
    if (top !== 0n) return shift + leastBitLength(top);
  }
}
