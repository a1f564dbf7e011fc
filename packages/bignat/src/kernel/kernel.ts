import { defineKernel, type Kernel, type Workspace } from '@workspan/core/kernel';
import { bignatBinary } from '../kernels.generated';
import { NATIVE_LIMBS } from '../thresholds';
import type { Exports, OnLimbs } from './exports';
import { digitsFallback } from './fallback-digits';
import { limbsFallback } from './fallback-limbs';
import { rootsFallback } from './fallback-roots';
import { transformFallback } from './fallback-transform';

export type Scratch = Workspace<Exports>;

export const kernel: Kernel<Exports> = /* @__PURE__ */ defineKernel(
  bignatBinary,
  (heap) => ({
    ...transformFallback(heap),
    ...digitsFallback(heap),
    ...limbsFallback(heap),
    ...rootsFallback(heap),
  }),
  'bignat@1',
);

/** The native loops over limbs, if they are in force and `work` limbs would repay the call. */
export function nativeLoops(work: number): OnLimbs | undefined {
  if (work < NATIVE_LIMBS) return undefined;
  const scratch = kernel.workspace();
  return scratch.native ? (scratch.exports as Exports & OnLimbs) : undefined;
}
