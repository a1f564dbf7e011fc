// Floats. 'auto' is always the classical product, since only that bounds the error of each entry
// and keeps NaN and Infinity where IEEE arithmetic puts them.
import { subproblem } from '@workspan/core';
import { isMeasuring } from '@workspan/core/internal';
import { methodFor } from '../algorithms/choose';
import { chargeProduct } from '../algorithms/cost';
import type { Operands } from '../input/grid';
import { isReadable, isWritable, multiplyBorrowed } from '../kernel/borrow';
import { repaysPacking } from '../kernel/float-arithmetic';
import { matrixKernel } from '../kernel/kernel';
import { FLOAT32, FLOAT64, type Kind } from '../kernel/kinds';
import { kernelCutoff, multiplyOnKernel } from '../kernel/on-kernel';
import { multiplyThin } from '../kernel/thin';
import { ANY_NUMBER } from '../kernel/transfer';
import type { Domain } from './domain';
import { multiplyNarrow, NARROW_SIDE } from './narrow';
import { isTiny, multiplyTiny } from './tiny';

function isNarrow({ a, b, c, k, n }: Operands): boolean {
  if (k > NARROW_SIDE || n > NARROW_SIDE || a.transposed || b.transposed) return false;
  return isReadable(a, FLOAT64) && isReadable(b, FLOAT64) && isWritable(c, FLOAT64);
}

function floatDomain(kind: Kind, holders: string[]): Domain<number> {
  return {
    zero: 0,
    one: 1,
    subtracts: true,
    holders,
    expected: ANY_NUMBER,
    read: (value) => (typeof value === 'number' ? value : undefined),
    shortcut(request) {
      const { a, b, c, choice, m, k, n } = request;
      if (choice.scheme !== null || choice.naive) return false;
      const workspace = kind === FLOAT64 && isTiny(request) ? undefined : matrixKernel.workspace();
      const isThin = !repaysPacking(kind, m, k, n);
      if (!isThin && !workspace?.native) return false;
      if (isMeasuring()) subproblem(Math.max(m, k, n), () => chargeProduct(m, k, n, false));
      if (workspace === undefined) {
        multiplyTiny(request);
      } else if (workspace.native && (!isThin || isReadable(m >= n ? a : b, kind))) {
        multiplyBorrowed(workspace, kind, request);
      } else if (kind === FLOAT64 && isNarrow(request)) {
        multiplyNarrow(
          c.data as Float64Array,
          a.data as Float64Array,
          b.data as Float64Array,
          m,
          k,
          n,
        );
      } else {
        multiplyThin(workspace, kind, request);
      }
      return true;
    },
    planProduct: ({ a, b, c, choice }, context) =>
      multiplyOnKernel(context, { kind }, methodFor(choice, null, kernelCutoff(context)), a, b, c),
  };
}

export const float64: Domain<number> = /* @__PURE__ */ floatDomain(FLOAT64, [
  'Float64Array',
  'Float32Array',
]);
export const float32: Domain<number> = /* @__PURE__ */ floatDomain(FLOAT32, [
  'Float32Array',
  'Float64Array',
]);
