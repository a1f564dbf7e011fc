// The commonest small call: flat doubles up to 4×4, and no options. Reading a request would cost
// several times the arithmetic. Anything else, a mistake included, is left to the general path.
import { isMeasuring } from '@workspan/core/internal';
import { typeOf } from '../input/grid';
import { multiplyNarrow, NARROW_SIDE } from '../rings/narrow';
import type { Matrix } from '../types';

function isFlat(value: unknown): value is Matrix {
  return typeof value === 'object' && value !== null && !('length' in value);
}

function isSide(side: number): boolean {
  return Number.isInteger(side) && side > 0 && side <= NARROW_SIDE;
}

function holds(data: Float64Array, entries: number): boolean {
  return typeOf(data) === 'Float64Array' && data.length === entries;
}

export function smallProduct(a: unknown, b: unknown): Matrix | undefined {
  if (!isFlat(a) || !isFlat(b) || isMeasuring()) return undefined;
  const { rows: m, cols: k, data: left } = a;
  const { rows, cols: n, data: right } = b;
  if (!(rows === k && isSide(m) && isSide(k) && isSide(n))) return undefined;
  if (!(holds(left, m * k) && holds(right, k * n))) return undefined;
  const data = new Float64Array(m * n);
  multiplyNarrow(data, left, right, m, k, n);
  return { rows: m, cols: n, data };
}
