import { expect } from 'vitest';

const HEAP_BYTES = 4096;

/**
 * `args` are valid, and address the heap in units of `unit` bytes. Each range of `lengths`, which is
 * keyed by its argument, may end where the heap does, and no later. Each of `faults`, an argument and
 * its value, is refused too, and a refused call writes nothing.
 */
export function expectRefusals(routine, args, unit, lengths, faults) {
  const fresh = () => new Float64Array(HEAP_BYTES / 8).map((_, at) => at + 1);
  const expectRefused = (list, label) => {
    const heap = fresh();
    expect(() => routine(new Uint8Array(heap.buffer), ...list), label).toThrow(RangeError);
    expect(heap).toEqual(fresh());
  };
  for (const [at, length] of Object.entries(lengths)) {
    const last = HEAP_BYTES / unit - length;
    routine(new Uint8Array(fresh().buffer), ...args.with(at, last));
    for (const bad of [
      last + Math.max(1, 8 / unit),
      -8,
      0.5,
      2 ** 32,
      Number.NaN,
      '0',
      undefined,
    ]) {
      expectRefused(args.with(at, bad), `argument ${at} as ${bad}`);
    }
  }
  for (const [at, bad] of faults) expectRefused(args.with(at, bad), `argument ${at} as ${bad}`);
  expectRefused(args.slice(0, 4), 'too few arguments');
  const detached = new Uint8Array(HEAP_BYTES);
  structuredClone(detached, { transfer: [detached.buffer] });
  expect(() => routine(detached, ...args)).toThrow(RangeError);
}
