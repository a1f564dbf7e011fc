// The commonest small call: flat floats up to 4×4, and no options. Reading a request would cost
// several times the arithmetic. Anything else, a mistake included, is left to the general path.
import { isMeasuring } from '@workspan/core/internal';
import { typeOf } from '../input/grid';
import { matrixKernel } from '../kernel/kernel';
import type { Floats } from '../kernel/kinds';
import { multiplyNarrow, NARROW_SIDE } from '../rings/narrow';
import type { Matrix } from '../types';

function isFlat(value: unknown): value is Matrix<Floats> {
  return typeof value === 'object' && value !== null && !('length' in value);
}

function isSide(side: number): boolean {
  return Number.isInteger(side) && side > 0 && side <= NARROW_SIDE;
}

/** The triple loop, with each product and each sum rounded as on the kernel. */
function multiplySingles(
  a: Float32Array,
  b: Float32Array,
  m: number,
  k: number,
  n: number,
): Float32Array {
  const c = new Float32Array(m * n);
  for (let i = 0; i < m; i++) {
    for (let j = 0; j < n; j++) {
      let sum = 0;
      for (let p = 0; p < k; p++) sum = Math.fround(sum + Math.fround(a[i * k + p] * b[p * n + j]));
      c[i * n + j] = sum;
    }
  }
  return c;
}

export function smallProduct(a: unknown, b: unknown): Matrix<Floats> | undefined {
  if (!isFlat(a) || !isFlat(b) || isMeasuring()) return undefined;
  const { rows: m, cols: k, data: left } = a;
  const { rows, cols: n, data: right } = b;
  if (!(rows === k && isSide(m) && isSide(k) && isSide(n))) return undefined;
  const type = typeOf(left);
  if (type === undefined || typeOf(right) !== type) return undefined;
  if (left.length !== m * k || right.length !== k * n) return undefined;
  // Native code fuses each product with its sum, which this loop cannot match.
  if (type === 'Float32Array' && !matrixKernel.workspace().native) {
    return {
      rows: m,
      cols: n,
      data: multiplySingles(left as Float32Array, right as Float32Array, m, k, n),
    };
  }
  if (type !== 'Float64Array') return undefined;
  const data = new Float64Array(m * n);
  multiplyNarrow(data, left as Float64Array, right as Float64Array, m, k, n);
  return { rows: m, cols: n, data };
}
