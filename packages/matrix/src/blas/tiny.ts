// A small system runs the same algorithms on the JavaScript fallback, in a little memory of its own.
// So it compiles nothing, and its calls into the kernel are plain calls that an engine can inline.
import { TINY_SIDE } from '../thresholds';
import { Blas, type Memory } from './blas';
import { fallback } from './fallback';
import type { LinalgKernel } from './kernel';

class TinyMemory implements Memory {
  readonly heap: Memory['heap'] & { f64: Float64Array } = {
    f64: new Float64Array(1024),
    reserve(bytes) {
      if (bytes <= 8 * this.f64.length) return;
      const larger = new Float64Array(bytes / 4);
      larger.set(this.f64);
      this.f64 = larger;
    },
  };
  readonly exports: LinalgKernel = fallback(this.heap);
  readonly native: boolean = false;
  private top = 0;

  allocate(bytes: number): number {
    const address = this.top;
    this.top += bytes;
    this.heap.reserve(this.top);
    return address;
  }

  mark(): number {
    return this.top;
  }

  release(mark: number): void {
    this.top = mark;
  }
}

let kept: Blas | undefined;
let bottom = 0;

/** Undefined if it is in use, as when a getter has called back in. */
export function tinyBlas(): Blas | undefined {
  if (kept === undefined) {
    kept = new Blas(new TinyMemory(), 0, TINY_SIDE);
    bottom = kept.mark();
  }
  return kept.mark() === bottom ? kept : undefined;
}
