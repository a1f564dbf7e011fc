// NumPy's .npy: a signature, a header in Python's syntax, and then the array's bytes.
import { DataError } from '../../failure';
import { checkCells } from '../memory';
import { counted, quote } from '../messages';
import type { Binary } from '../source';
import { type Grid, lazyGrid, type Row } from '../table/table';

type Getter = (view: DataView, at: number, little: boolean) => number | bigint;

function fromHalf(bits: number): number {
  const [exponent, fraction] = [(bits >> 10) & 31, bits & 1023];
  const finite = exponent === 0 ? fraction * 2 ** -24 : (1024 + fraction) * 2 ** (exponent - 25);
  return (bits >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction ? Number.NaN : Infinity);
}

const GETTERS: Record<string, Getter> = {
  f8: (view, at, little) => view.getFloat64(at, little),
  f4: (view, at, little) => view.getFloat32(at, little),
  f2: (view, at, little) => fromHalf(view.getUint16(at, little)),
  i8: (view, at, little) => view.getBigInt64(at, little),
  i4: (view, at, little) => view.getInt32(at, little),
  i2: (view, at, little) => view.getInt16(at, little),
  i1: (view, at) => view.getInt8(at),
  u8: (view, at, little) => view.getBigUint64(at, little),
  u4: (view, at, little) => view.getUint32(at, little),
  u2: (view, at, little) => view.getUint16(at, little),
  u1: (view, at) => view.getUint8(at),
  b1: (view, at) => view.getUint8(at),
};

/** A vector is a column. */
export function openNpy({ name, bytes }: Binary): Grid {
  const from = bytes[6] === 1 ? 10 : 12;
  const start = bytes.length < 12 ? Infinity : from + bytes.readUIntLE(8, from - 8);
  const header = bytes.toString('latin1', from, Math.min(start, 2 ** 16));
  const type = /['"]descr['"]:\s*(?:['"]([^'"]*)|\[)/.exec(header);
  const sizes = /['"]shape['"]:\s*\(([\dL, ]*)\)/.exec(header);
  if (start > bytes.length || !type || !sizes)
    throw new DataError(`${name} is a NumPy file with a damaged header.`);
  const [, order, code] = /^([<>|=]?)([fiub]\d)$/.exec(type[1] ?? '') ?? [];
  const get = GETTERS[code];
  if (!get) {
    const found = type[1] === undefined ? 'records' : `the type ${quote(type[1])}`;
    throw new DataError(
      `${name} holds ${found}; expected real numbers. Save it after .astype(float).`,
    );
  }
  const shape = sizes[1].match(/\d+/g)?.map(Number) ?? [];
  if (shape.length > 2)
    throw new DataError(`${name} has ${shape.length} dimensions; expected one or two.`);
  const [height = 1, width = 1] = shape;
  const size = Number(code[1]);
  if (bytes.length - start !== height * width * size) {
    const found = counted(bytes.length - start, 'byte');
    throw new DataError(
      `${name} declares ${height}×${width} numbers of ${counted(size, 'byte')}, but has ${found} of them.`,
    );
  }
  checkCells(name, width);
  const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
  const [down, across] = /['"]fortran_order['"]:\s*True/.test(header) ? [1, height] : [width, 1];
  const rowAt = (i: number): Row => {
    const cells = new Array<string>(width);
    for (let j = 0; j < width; j++)
      cells[j] = `${get(view, (i * down + j * across) * size, order !== '>')}`;
    return { cells, line: i + 1 };
  };
  return { ...lazyGrid(width === 0 ? 0 : height, width, rowAt), bare: true };
}
