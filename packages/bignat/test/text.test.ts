import { randomBigInt } from '@workspan/kit/integers';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BigNat, fibonacci, format, parse, piDigits } from '../src';
import * as at from '../src/thresholds';
import { around, failure, integers, naturals, onBothBackends, same } from './support';

const BASE58 = '123456789ABCDEFGHJKLMNPQRSTUVWXYZabcdefghijkmnopqrstuvwxyz';
const radixes = fc.oneof(fc.constantFrom(2, 8, 10, 16), fc.integer({ min: 2, max: 36 }));

onBothBackends('text', () => {
  const lengths = around(
    53,
    at.LIMB_FACTOR_BITS,
    at.TEXT_LEAF_BITS.read,
    at.TEXT_LEAF_BITS.write,
    at.SMALL_BITS,
    at.ENGINE_FORMAT_BITS,
    at.TEMPORARIES.minBits,
    Math.round(3.32 * at.ENGINE_PARSE_DIGITS),
  );

  it('is what the engine writes, and reads back', () => {
    fc.assert(
      fc.property(integers(lengths), radixes, (a, radix) => {
        const text = a.toString(radix);
        same(format(a, radix), text);
        same(parse(text.toUpperCase(), radix), a);
        if (a < 0n) return;
        same(BigNat.from(a).toString(radix), text);
        same(BigNat.parse(text, radix).toBigInt(), a);
      }),
    );
  });

  it.each([0, 1])(
    'is right %i bits past the most that the fallback leaves to the engine',
    (past) => {
      const a = randomBigInt(at.FALLBACK_ENGINE_BITS.format + past);
      same(format(a), a.toString());
    },
  );

  it('gives a BigNat that equals one made from a bigint, whatever its leaves were', () => {
    for (const bits of [at.LIMB_FACTOR_BITS + 40, at.SMALL_BITS, at.SMALL_BITS + 1]) {
      const a = randomBigInt(bits);
      expect(BigNat.parse(String(a))).toEqual(BigNat.from(a));
      expect(BigNat.parse(String(a)).compare(a + 1n)).toBe(-1);
    }
  });

  it('keeps the zeros at and beside a power of the radix', () => {
    fc.assert(
      fc.property(radixes, fc.integer({ min: 2, max: 30_000 }), (radix, n) => {
        const power = BigInt(radix) ** BigInt(n);
        same(format(BigNat.from(power - 1n), radix), (radix - 1).toString(radix).repeat(n));
        same(format(BigNat.from(power + 1n), radix), `1${'0'.repeat(n - 1)}1`);
        same(BigNat.parse(`001${'0'.repeat(n)}`, radix).toBigInt(), power);
      }),
    );
  });

  it('keeps runs of the lowest and the highest digit that cross its halves', () => {
    const run = fc.tuple(
      fc.constantFrom('lowest', 'highest', 'middle'),
      fc.oneof(fc.nat(3), fc.nat(6000)),
    );
    fc.assert(
      fc.property(radixes, fc.array(run, { minLength: 2, maxLength: 12 }), (radix, runs) => {
        const digits = { lowest: 0, highest: radix - 1, middle: radix >> 1 };
        const text = `1${runs.map(([digit, n]) => digits[digit].toString(radix).repeat(n)).join('')}`;
        const x = BigNat.parse(text, radix);
        same(x.toBigInt().toString(radix), text);
        same(x.toString(radix), text);
      }),
    );
  });

  it('uses any alphabet', () => {
    const alphabets = fc.constantFrom(BASE58, '.#', '^]\\-+αβγ');
    fc.assert(
      fc.property(
        naturals(around(53, at.LIMB_FACTOR_BITS, at.TEXT_LEAF_BITS.read, at.SMALL_BITS)),
        alphabets,
        (a, alphabet) => {
          const radix = BigInt(alphabet.length);
          let text = '';
          for (let rest = a; rest > 0n; rest /= radix) text = alphabet[rest % radix] + text;
          same(format(a, alphabet), text);
          same(parse(text, alphabet), a);
        },
      ),
    );
    expect([format(0n, BASE58), format(-58n, BASE58), parse('-21', BASE58)]).toEqual([
      '1',
      '-21',
      -58n,
    ]);
  });
});

describe('text', () => {
  it('takes a sign and leading zeros', () => {
    expect(['+7', '-0', '007', '-5', '0'].map((text) => parse(text))).toEqual([
      7n,
      0n,
      7n,
      -5n,
      0n,
    ]);
    expect([format(0n), BigNat.from(0).toString(7), BigNat.parse('-0').bitLength()]).toEqual([
      '0',
      '0',
      0,
    ]);
  });

  it.each([
    ['', 10, 1],
    ['-', 10, 2],
    [' 1', 10, 1],
    ['1 ', 10, 2],
    ['1\n2', 10, 2],
    ['0x1', 10, 2],
    ['0b1', 10, 2],
    ['1_000', 10, 2],
    ['12.5', 10, 3],
    ['--1', 10, 2],
    ['1e3', 10, 2],
    ['12', 2, 2],
    ['', 16, 1],
    ['ff ', 16, 3],
    ['0xff', 16, 2],
    ['\u212a', 36, 1],
    ['2l', BASE58, 2],
    [`${'1'.repeat(99_999)}x`, 10, 100_000],
  ])('names the position of a bad digit (%#)', (text, radix, position) => {
    expect(failure(() => parse(text, radix))).toMatch(
      new RegExp(`^SYNTAX: .* at position ${position};`),
    );
  });

  it('converts a million bits', () => {
    const a = randomBigInt(2 ** 20);
    const text = a.toString();
    same(format(a), text);
    same(parse(text), a);
  });

  it('counts the digits of F(5,000,000)', () => {
    expect(format(fibonacci(5_000_000)).length).toBe(1_044_938);
  });
});

onBothBackends('piDigits', () => {
  // Machin's formula in fixed point.
  const unit = 10n ** 5020n;
  const arccot = (x) => {
    let sum = 0n;
    for (let term = unit / x, k = 1n; term !== 0n; term /= -x * x, k += 2n) sum += term / k;
    return sum;
  };
  const pi = `3.${String(16n * arccot(5n) - 4n * arccot(239n)).slice(1)}`;

  it('cuts off and never rounds, also before the six nines at place 762', () => {
    expect(piDigits(0)).toBe('3');
    const places = [
      ...Array.from({ length: 60 }, (_, i) => i + 1),
      759,
      760,
      761,
      762,
      767,
      768,
      ...Array.from({ length: 12 }, (_, i) => at.ENGINE_PI_DECIMALS - 10 + i),
      1500,
      2500,
      5000,
    ];
    for (const n of places) expect(piDigits(n)).toBe(pi.slice(0, n + 2));
  });

  it('keeps what its callback makes, and survives a callback that throws', () => {
    const [x, made] = [randomBigInt(70_000), []];
    const onProgress = () => made.push(BigNat.parse(String(x)).add(made.length));
    expect(piDigits(30_000, { onProgress }).startsWith(pi.slice(0, 5000))).toBe(true);
    const stop = () => {
      throw new Error('stop');
    };
    expect(() => piDigits(30_000, { onProgress: stop })).toThrow('stop');
    same(format(x), String(x));
    for (const [i, value] of made.entries()) same(value.toBigInt(), x + BigInt(i));
  });

  it('reports progress that rises to 1', () => {
    const fractions = [];
    piDigits(30_000, { onProgress: (fraction) => fractions.push(fraction) });
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect([fractions.length > 10, fractions[0] > 0, fractions.at(-1)]).toEqual([true, true, 1]);
  });
});

it('a radix given as text is not taken for an alphabet', () => {
  expect(() => format(255n, '16')).toThrow(/the number 16/);
  expect(() => parse('11', '10')).toThrow(/the number 10/);
  expect(format(5n, '01')).toBe('101');
});
