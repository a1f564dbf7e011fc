// An array in NumPy's .npy format, version 1.0.
import { DataError } from '../../failure';
import type { Entry } from './entries';

const CHUNK_ENTRIES = 2 ** 13;
/** The data starts at a multiple of this. */
const ALIGNMENT = 64;
const PREAMBLE_BYTES = 10;

function toInt64(entry: Entry): bigint {
  const whole = typeof entry === 'object' && entry.denominator === 1n ? entry.numerator : entry;
  if (typeof whole === 'bigint' && BigInt.asIntN(64, whole) === whole) return whole;
  throw new DataError(
    'A .npy file cannot hold fractions, or integers of more than 64 bits; pass --format csv.',
  );
}

/** Doubles are written as float64, and exact integers as int64. */
export function* toNpy(data: ArrayLike<Entry>, shape: number[]): Generator<Uint8Array> {
  const exact = data.length > 0 && typeof data[0] !== 'number';
  // Nothing is written unless all can be.
  if (exact) for (let at = 0; at < data.length; at++) toInt64(data[at]);
  const sizes = shape.join(', ') + (shape.length === 1 ? ',' : '');
  const fields = `{'descr': '<${exact ? 'i8' : 'f8'}', 'fortran_order': False, 'shape': (${sizes}), }`;
  const length = Math.ceil((PREAMBLE_BYTES + fields.length + 1) / ALIGNMENT) * ALIGNMENT;
  const header = Buffer.from(`${`\x93NUMPY\x01\0\0\0${fields}`.padEnd(length - 1)}\n`, 'latin1');
  header.writeUInt16LE(length - PREAMBLE_BYTES, 8);
  yield header;
  for (let start = 0; start < data.length; start += CHUNK_ENTRIES) {
    const chunk = Buffer.alloc(8 * Math.min(CHUNK_ENTRIES, data.length - start));
    for (let i = 0; i < chunk.length / 8; i++) {
      if (exact) chunk.writeBigInt64LE(toInt64(data[start + i]), 8 * i);
      else chunk.writeDoubleLE(data[start + i] as number, 8 * i);
    }
    yield chunk;
  }
}
