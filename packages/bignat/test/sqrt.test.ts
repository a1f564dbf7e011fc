import { integerPatterns } from '@workspan/kit/integers';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BigNat, sqrt } from '../src';
import { fromBigInt, toBigInt } from '../src/integer/transfer';
import { estimateRoot } from '../src/root/newton';
import { ENGINE_ROOT_BITS, FALLBACK_ENGINE_BITS, SMALL_BITS, TEMPORARIES } from '../src/thresholds';
import { around, naturals, onBothBackends, same } from './support';

function checkBesideSquare(root) {
  const square = root * root;
  same(sqrt(square), root);
  same(sqrt(square - 1n), root - 1n);
  same(sqrt(square + root), root);
  same(sqrt(BigNat.from(square + 2n * root)).toBigInt(), root);
}

onBothBackends('sqrt', () => {
  // The last is where Newton's step first starts from a root that it found itself.
  const edges = [SMALL_BITS, ENGINE_ROOT_BITS, TEMPORARIES.minBits, 4 * ENGINE_ROOT_BITS];

  it('rounds small roots down', () => {
    expect([0n, 1n, 2n, 3n, 4n].map((x) => sqrt(x))).toEqual([0n, 1n, 1n, 1n, 2n]);
  });

  it('is right at and beside perfect squares', () => {
    const lengths = fc.oneof(around(26, 52), around(...edges.map((bits) => bits / 2)));
    fc.assert(fc.property(naturals(lengths), checkBesideSquare));
  });

  it('lies between two squares', () => {
    fc.assert(
      fc.property(naturals(fc.oneof(around(52), around(...edges))), (x) => {
        const root = sqrt(x);
        expect(root * root <= x && (root + 1n) ** 2n > x).toBe(true);
      }),
    );
  });

  it.each([0, 1])(
    'is right %i bits past the last root that the fallback leaves to the engine',
    (past) => {
      checkBesideSquare(integerPatterns.random(FALLBACK_ENGINE_BITS.root / 2 + past, 1));
    },
  );

  it('rests on an estimate that is within 2', () => {
    fc.assert(
      fc.property(naturals(around(...edges.slice(1))), (x) => {
        const estimate = toBigInt(estimateRoot(fromBigInt(x)));
        expect((estimate < 2n || (estimate - 2n) ** 2n < x) && (estimate + 2n) ** 2n > x).toBe(
          true,
        );
      }),
    );
  });
});
