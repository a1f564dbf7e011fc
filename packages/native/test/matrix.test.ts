// What a user of matrices sees of the native backend.
import { measure, setBackend } from '@workspan/core';
import { makeBigintMatrix, makeMatrix, toRows } from '@workspan/kit/matrices';
import {
  booleans,
  determinant,
  inverse,
  minPlus,
  modular,
  multiply,
  multiplyAsync,
} from '@workspan/matrix';
import { createPool } from '@workspan/parallel';
import { expect, test } from 'vitest';
import { onEachInstructionSet } from './support';

const bits = ({ data }) => Buffer.from(data.buffer, data.byteOffset, data.byteLength);
const [a, b] = [makeMatrix('wide-range', 70, 90, 1), makeMatrix('wide-range', 90, 66, 2)];

function exactResults() {
  const [x, weights] = [makeBigintMatrix(70, 50, 50), makeMatrix('weights', 50, 50)];
  const [small, edges] = [makeMatrix('small-integers', 50, 50), makeMatrix('adjacency', 50, 50)];
  return [
    ...[undefined, modular(2), modular(1_000_000_007), modular(2n ** 40n)].flatMap((ring) =>
      ['auto', 'strassen'].map((algorithm) => multiply(x, x, { ring, algorithm, cutoff: 16 })),
    ),
    multiply(small, small, { ring: modular(3) }),
    multiply(weights, weights, { ring: minPlus, algorithm: 'eight-way', cutoff: 25 }),
    multiply(edges, edges, { ring: booleans }),
    inverse(small, { ring: modular(65_537) }),
    determinant(x),
  ];
}

let portable: unknown;
let onFirstSet: Buffer;

onEachInstructionSet('matrices', () => {
  test('exact rings give what WebAssembly does', () => {
    const native = exactResults();
    setBackend('wasm');
    portable ??= exactResults();
    setBackend('native');
    expect(native).toEqual(portable);
  });

  test('a product has the same bits in every form, and on every instruction set', () => {
    const product = multiply(a, b);
    onFirstSet ??= bits(product);
    expect(bits(product).equals(onFirstSet)).toBe(true);
    expect(multiply(toRows(a), b).flat()).toEqual([...product.data]);
    const column = toRows(b).map(([first]) => first);
    for (const left of [a, toRows(a)]) {
      expect(multiply(left, column)).toEqual(toRows(product).map(([first]) => first));
    }
    const [row, [top]] = [toRows(a)[0], toRows(product)];
    expect(multiply([row], b)).toEqual([top]);
    expect(multiply(b, row, { transposeA: true })).toEqual(top);
  });

  test.each(['auto', 'strassen'])('%s gives the same bits on real workers', async (algorithm) => {
    const pool = createPool({ workers: 2 });
    const x = makeMatrix('uniform', 402, 402);
    const options = { algorithm, cutoff: 128 };
    const pooled = await multiplyAsync(x, x, { ...options, pool }).finally(() => pool.close());
    expect(bits(pooled).equals(bits(multiply(x, x, options)))).toBe(true);
  });

  test('a pool that is closed in the middle of a product leaves out as it was', async () => {
    const pool = createPool({ workers: 2 });
    const [x, out] = [makeMatrix('uniform', 402, 402), makeMatrix('uniform', 1500, 1500, 1)];
    await multiplyAsync(x, x, { pool });
    const [y, before] = [makeMatrix('uniform', 1500, 1500, 2), Buffer.from(bits(out))];
    const stopped = expect(multiplyAsync(y, y, { pool, out })).rejects.toThrow(/closed/);
    await Promise.all([stopped, pool.close()]);
    expect(bits(out).equals(before)).toBe(true);
  });

  test.each(['auto', 'strassen'])(
    '%s survives a getter that detaches the other operand',
    (algorithm) => {
      const [left, right] = [structuredClone(a), toRows(b)];
      Object.defineProperty(right[5], 5, {
        get: () => structuredClone(1, { transfer: [left.data.buffer] }),
      });
      expect(() => multiply(left, right, { algorithm, cutoff: 20 })).toThrow(
        expect.objectContaining({
          code: 'SHAPE_MISMATCH',
          message: expect.stringMatching(/a to keep/),
        }),
      );
    },
  );

  test.each(['auto', 'strassen'])('%s takes an out that is an operand in disguise', (algorithm) => {
    const x = makeMatrix('uniform', 200, 200);
    const shared = { ...x, data: new Float64Array(new SharedArrayBuffer(x.data.byteLength)) };
    shared.data.set(x.data);
    const [out, options] = [structuredClone(shared), { algorithm, cutoff: 100 }];
    multiply(shared, shared, { ...options, out });
    expect(bits(out).equals(bits(multiply(x, x, options)))).toBe(true);
  });

  test('a budget that stops a recursion leaves out as it was', () => {
    const out = makeMatrix('uniform', 70, 66);
    const job = () => multiply(a, b, { algorithm: 'strassen', cutoff: 20, out });
    expect(() => measure(job, { budget: 400_000 })).toThrow(/budget/);
    expect(out).toEqual(makeMatrix('uniform', 70, 66));
  });
});
