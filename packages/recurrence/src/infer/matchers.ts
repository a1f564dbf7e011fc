// The entry `@workspan/recurrence/matchers`: complexity tests for vitest and Jest. It imports
// neither, since both take the same plain functions.
import { checkFunction } from '@workspan/core/internal';
// An augmentation needs its module loaded. These imports reach neither the build nor its types.
import type {} from 'expect';
import type {} from 'vitest';
import { claimThat, type Outcome } from './claim';
import { infer, inferAsync } from './infer';
import type { CostKind } from './tree/profile';
import type { InferOptions, Run } from './types';

/** What `expect(run)` gains. A class is an expression in n, such as 'n log n' or 'n^log2(3)'. */
export interface CostMatchers<Result = void> {
  /** The work of `run(n)` grows as this class, no faster and no slower. */
  toHaveWork(growth: string, options?: InferOptions): Result;
  /** The span of `run(n)` grows as this class, no faster and no slower. */
  toHaveSpan(growth: string, options?: InferOptions): Result;
  /** The work of `run(n)` grows no faster than this class. */
  toHaveWorkAtMost(growth: string, options?: InferOptions): Result;
  /** The span of `run(n)` grows no faster than this class. */
  toHaveSpanAtMost(growth: string, options?: InferOptions): Result;
}

/** The same for a `run` that awaits: `await expect(run).toHaveWorkAsync('n')`. */
export type AsyncCostMatchers = {
  [Name in keyof CostMatchers as `${Name}Async`]: CostMatchers<Promise<void>>[Name];
};

declare module 'vitest' {
  // Vitest 4 and 5 name different type parameters. All have defaults, so this may leave them out.
  interface Matchers extends CostMatchers, AsyncCostMatchers {}
}

declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown>
    extends CostMatchers<R>,
      AsyncCostMatchers {}
}

declare global {
  namespace jest {
    interface Matchers<R> extends CostMatchers<R>, AsyncCostMatchers {}
  }
}

type Matcher<Result> = (
  this: { isNot?: boolean },
  run: unknown,
  growth: string,
  options?: InferOptions,
) => Result;

function matcher(kind: CostKind, atMost: boolean): Matcher<Outcome> {
  return function (run, growth, options) {
    checkFunction('the value given to expect', run);
    return claimThat(kind, atMost, growth, this.isNot === true)(infer(run as Run, options));
  };
}

function asyncMatcher(kind: CostKind, atMost: boolean): Matcher<Promise<Outcome>> {
  return async function (run, growth, options) {
    checkFunction('the value given to expect', run);
    const test = claimThat(kind, atMost, growth, this.isNot === true);
    return test(await inferAsync(run as Run, options));
  };
}

/**
 * The matchers, for `expect.extend`. Each costs one call of `infer`, and takes its options.
 *
 * @example
 * ```ts
 * import { charge } from '@workspan/core';
 * import { matchers } from '@workspan/recurrence/matchers';
 * import { expect, test } from 'vitest';
 *
 * expect.extend(matchers);
 * test('all pairs', () => expect((n: number) => charge((n * (n - 1)) / 2)).toHaveWork('n^2'));
 * ```
 */
export const matchers: Record<keyof CostMatchers, Matcher<Outcome>> &
  Record<keyof AsyncCostMatchers, Matcher<Promise<Outcome>>> = {
  toHaveWork: matcher('work', false),
  toHaveSpan: matcher('span', false),
  toHaveWorkAtMost: matcher('work', true),
  toHaveSpanAtMost: matcher('span', true),
  toHaveWorkAsync: asyncMatcher('work', false),
  toHaveSpanAsync: asyncMatcher('span', false),
  toHaveWorkAtMostAsync: asyncMatcher('work', true),
  toHaveSpanAtMostAsync: asyncMatcher('span', true),
};
