import { defineKernel, type Kernel, type Workspace } from '@workspan/core/kernel';
import { bignatBinary } from '../kernels.generated';
import type { Exports } from './exports';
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
