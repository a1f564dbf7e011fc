import { multiply } from '@workspan/bignat';
import { measure, type TreeNode } from '@workspan/core';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { comparison } from '../src/playground/karatsuba/comparison';
import { type Call, traceKaratsuba } from '../src/playground/karatsuba/trace';

type Shape = [size: number, ...children: Shape[]];

const shapeOfCall = ({ size, split }: Call): Shape => [
  size,
  ...(split?.calls.map(shapeOfCall) ?? []),
];
const shapeOfNode = ({ size, children }: TreeNode): Shape => [size, ...children.map(shapeOfNode)];

test.each([2, 10])('every line of the working is true in base %i', (base) => {
  const most = BigInt(base) ** 12n;
  const factor = fc.bigInt(-most, most);
  fc.assert(
    fc.property(factor, factor, (x, y) => {
      const { root, steps } = traceKaratsuba(`${x}`, `${y}`, `${base}`);
      expect([root.x, root.y]).toEqual([x, y]);
      for (const [at, call] of steps.entries()) {
        expect([call.first, call.last]).toContain(at);
        expect(call.product).toBe(call.x * call.y);
        expect(call.x.toString(base).replace('-', '').length).toBeLessThanOrEqual(call.size);
        if (call.split === undefined) continue;
        const { half, calls, middle } = call.split;
        const [high, low] = calls;
        const unit = BigInt(base) ** BigInt(half);
        expect([high.x * unit + low.x, high.y * unit + low.y]).toEqual([call.x, call.y]);
        expect((high.product * unit + middle) * unit + low.product).toBe(call.product);
      }
    }),
  );
});

test('in binary, the tree and the count of products are those of the package', () => {
  const pairs = fc.integer({ min: 1, max: 32 }).chain((bits) => {
    const factor = fc.bigInt(1n << BigInt(bits - 1), (1n << BigInt(bits)) - 1n);
    return fc.tuple(factor, factor);
  });
  fc.assert(
    fc.property(pairs, ([x, y]) => {
      const { root, steps } = traceKaratsuba(`${x}`, `${y}`, '2');
      const run = () => multiply(x, y, { algorithm: 'karatsuba', cutoff: 1 });
      const { tree, counts } = measure(run, { trace: true });
      expect([shapeOfCall(root)]).toEqual(tree?.roots.map(shapeOfNode));
      expect(steps.filter(({ split }) => !split)).toHaveLength(counts.multiply);
    }),
  );
});

test.each([
  ['', '10', 'received nothing'],
  ['1.5', '10', 'received “1.5”'],
  ['0x10', '10', 'received “0x10”'],
  ['9'.repeat(33), '10', 'it has 33'],
  ['4294967296', '2', 'it has 33'],
  ['12', '7', 'received “7”'],
])('%j in base %s is refused', (x, base, message) => {
  expect(() => traceKaratsuba(x, '1', base)).toThrow(message);
});

// With K(1) = 1 and K(n) = K(⌊n/2⌋) + 2K(⌈n/2⌉): K(2) = 3, K(3) = 7, K(4) = 9 and K(12) = 63.
test.each([
  ['123456789012', '1234', '10', /loses.*12 digits by 4, it takes 63 .* takes 48\. It pads/],
  ['-1234', '123456789012', '10', /loses.*4 digits by 12, it takes 63 .* takes 48\./],
  ['123456789012', '123456', '10', /wins.*12 digits by 6, it takes 63 .* takes 72\./],
  ['3141', '2718', '10', /wins.*4 digits by 4, it takes 9 .* takes 16\./],
  ['7', '0', '10', /ties.*1 digit by 1, it takes 1 product .* takes 1\./],
  ['5', '3', '2', /loses.*3 digits by 2, it takes 7 .* takes 6\./],
])('%s × %s in base %s is compared at its own lengths', (x, y, base, verdict) => {
  expect(comparison(traceKaratsuba(x, y, base))).toMatch(verdict);
});
