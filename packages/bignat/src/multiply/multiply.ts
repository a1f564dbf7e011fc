import type { AsyncOptions } from '@workspan/core';
import { checkAsyncOptions, runPlanAsync } from '@workspan/core/kernel';
import { BigNat, integerOf, natural } from '../bignat';
import { isHuge, leastBitLength, withinScaled } from '../engine';
import { type Factors, factors, fftProduct, productPlan } from '../fft/product';
import { usingTemporaries } from '../integer/allocate';
import { Range } from '../integer/integer';
import { chargeEngine } from '../integer/metered';
import { serializer } from '../integer/serializer';
import { kernel } from '../kernel/kernel';
import { BIGINT, checkBits, tooLarge } from '../limits';
import { type Form, formOf, type Result } from '../operands';
import { ENGINE_PRODUCT_BITS, THREADS_BITS } from '../thresholds';
import { type Method, type MultiplyOptions, methodOf, multiplyBy } from './algorithms';
import { times, worthTransform } from './times';

const ENGINE: Range = /* @__PURE__ */ new Range(ENGINE_PRODUCT_BITS);

/** The product by the engine, or undefined where that is not the fastest way. */
function byEngine(a: unknown, b: unknown, { algorithm }: Method): bigint | undefined {
  if (typeof a !== 'bigint' || typeof b !== 'bigint' || algorithm !== 'auto') return undefined;
  if (!(ENGINE.has(a) || ENGINE.has(b) || withinScaled(a, ENGINE) || withinScaled(b, ENGINE))) {
    return undefined;
  }
  chargeEngine(a, b);
  try {
    return a * b;
  } catch {
    throw tooLarge(BIGINT);
  }
}

/** Two BigNats that hold bigints have a product that needs no check of its size. */
function ofSmallNaturals(a: unknown, b: unknown, { algorithm }: Method): BigNat | undefined {
  if (algorithm !== 'auto' || !(a instanceof BigNat && b instanceof BigNat)) return undefined;
  const x = integerOf(a);
  const y = integerOf(b);
  return typeof x === 'bigint' && typeof y === 'bigint' ? natural(times(x, y)) : undefined;
}

function checkedFactors(a: unknown, b: unknown, form: Form<unknown>): Factors {
  if (typeof a === 'bigint' && typeof b === 'bigint' && (isHuge(a) || isHuge(b)) && a && b) {
    checkBits(leastBitLength(a) + leastBitLength(b) - 1, BIGINT);
  }
  const x = form.operand('a', a);
  const operands = factors(x, a === b ? x : form.operand('b', b));
  if (operands.shortBits > 0) checkBits(operands.longBits + operands.shortBits - 1, form.capacity);
  return operands;
}

function byTransform(operands: Factors, { algorithm, cutoff }: Method): boolean {
  if (algorithm === 'auto') return worthTransform(operands);
  return algorithm === 'fft' && operands.shortBits > cutoff;
}

function onThisThread<Value>(operands: Factors, method: Method, form: Form<Value>): Value {
  if (byTransform(operands, method)) return fftProduct(operands, form.read);
  return form.result(multiplyBy(operands.long, operands.short, method));
}

/**
 * The exact product of two integers of any signs and lengths. For n bits, 'auto' has work
 * Θ(n log n) and span Θ(log² n).
 *
 * @example
 * ```ts
 * import { multiply } from '@workspan/bignat';
 *
 * multiply(210n, -251n); // => -52710n
 * multiply(210n, 251n, { algorithm: 'karatsuba', cutoff: 1 }); // => 52710n
 * ```
 */
export function multiply<A extends bigint | BigNat, B extends bigint | BigNat>(
  a: A,
  b: B,
  options?: MultiplyOptions,
): Result<A, B> {
  const method = methodOf(options);
  const small = byEngine(a, b, method) ?? ofSmallNaturals(a, b, method);
  if (small !== undefined) return small as Result<A, B>;
  const form = formOf<Result<A, B>>([a, b]);
  const run = (): Result<A, B> => onThisThread(checkedFactors(a, b, form), method, form);
  // Limbs that come through text can lie among the temporaries, and so touch no fresh pages.
  const throughText = typeof a === 'bigint' && method.algorithm === 'auto' && !serializer();
  return throughText ? usingTemporaries(leastBitLength(a), run) : run();
}

/**
 * a · a, with two transforms where a product takes three. Work Θ(n log n), span Θ(log² n).
 *
 * @example
 * ```ts
 * import { square } from '@workspan/bignat';
 *
 * square(-111n); // => 12321n
 * ```
 */
export function square<A extends bigint | BigNat>(a: A, options?: MultiplyOptions): Result<A> {
  return multiply(a, a, options);
}

/**
 * `multiply`, with its transforms spread over `pool`. Small products, and the textbook algorithms,
 * run on the calling thread.
 *
 * @example
 * ```ts
 * import { multiplyAsync } from '@workspan/bignat';
 *
 * await multiplyAsync(166n, 179n); // => 29714n
 * ```
 */
export async function multiplyAsync<A extends bigint | BigNat, B extends bigint | BigNat>(
  a: A,
  b: B,
  options: MultiplyOptions & AsyncOptions = {},
): Promise<Result<A, B>> {
  checkAsyncOptions(options);
  const method = methodOf(options);
  const small = byEngine(a, b, method);
  if (small !== undefined) return small as Result<A, B>;
  const form = formOf<Result<A, B>>([a, b]);
  const operands = checkedFactors(a, b, form);
  if (!byTransform(operands, method)) return onThisThread(operands, method, form);
  return runPlanAsync(
    kernel,
    (scratch, threads) => productPlan(scratch, operands, form.read, threads),
    options,
    operands.shortBits >= THREADS_BITS,
  );
}
