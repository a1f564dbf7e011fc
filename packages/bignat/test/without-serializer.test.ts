// As in a browser: bigints reach the kernels through hexadecimal text alone.
import { backwardExecutor } from '@workspan/kit/executor';
import { randomBigInt } from '@workspan/kit/integers';
import fc from 'fast-check';
import { afterEach, expect, it, vi } from 'vitest';
import * as at from '../src/thresholds';
import { around, integers, onBothBackends, same } from './support';

async function load(getBuiltinModule) {
  vi.resetModules();
  if (getBuiltinModule) vi.spyOn(process, 'getBuiltinModule').mockImplementation(getBuiltinModule);
  const { serializer } = await import('../src/integer/serializer');
  return { found: serializer(), ...(await import('../src')) };
}

afterEach(() => vi.restoreAllMocks());

it('finds the serializer in Node, and refuses one with another format', async () => {
  const v8 = process.getBuiltinModule('v8');
  expect((await load()).found).not.toBeNull();
  const other = { ...v8, serialize: (value) => v8.serialize(value + 1n) };
  expect((await load(() => other)).found).toBeNull();
  expect((await load(() => ({}))).found).toBeNull();
});

onBothBackends('without the serializer', () => {
  it('multiplies, divides and converts on both sides of the scaled thresholds', async () => {
    const { found, multiply, divmod, format, parse } = await load(() => undefined);
    expect(found).toBeNull();
    const scaled = [at.ENGINE_PRODUCT_BITS, at.ENGINE_DIVISION_BITS];
    const operand = integers(
      around(
        at.SMALL_BITS,
        at.ENGINE_FORMAT_BITS,
        ...scaled.map((bits) => bits * at.ENGINE_SCALE.hex),
      ),
    );
    fc.assert(
      fc.property(operand, operand, (a, b) => {
        same(multiply(a, b), a * b);
        same(multiply(a, b, { algorithm: 'fft' }), a * b);
        same(divmod(a, b)[1], a % b);
        same(parse(format(a)), a);
      }),
      { numRuns: 30 },
    );
  });
});

it('reads a product out of shared memory without the serializer', async () => {
  const { multiplyAsync } = await load(() => undefined);
  const a = randomBigInt(at.THREADS_BITS);
  same(await multiplyAsync(a, -a, { pool: backwardExecutor() }), a * -a);
});
