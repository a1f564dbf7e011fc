// One quantile of a short list, with its missing values skipped. The general path's lists of ranks, and its
// call into the kernel to set NaN aside, would take longer than the selection.
import { chargeLoop } from '@workspan/core/internal';
import { toNumber } from '../order/numbers';
import { selectKernel } from '../selection/kernel';
import { multiselect } from '../selection/multiselect';
import { interpolate } from './interpolate';
import { position, type QuantileMethod } from './methods';

export function quantileOfShortList(
  values: ArrayLike<unknown>,
  p: number,
  method: QuantileMethod,
): number {
  const { length } = values;
  const workspace = selectKernel.workspace();
  const mark = workspace.mark();
  try {
    const start = workspace.allocate(8 * length + 8) >>> 3;
    const { f64 } = workspace.heap;
    let end = start;
    for (let i = 0; i < length; i++) {
      const value = values[i];
      f64[end] = typeof value === 'number' ? value : toNumber(value, i);
      if (!Number.isNaN(f64[end])) end++;
    }
    chargeLoop(length);
    if (end === start) return Number.NaN;
    const rank = position(method, end - start, p);
    const lower = start + Math.floor(rank);
    const upper = start + Math.ceil(rank);
    multiselect(workspace, start, end, [lower, upper]);
    return interpolate(f64[lower], f64[upper], rank - Math.floor(rank));
  } finally {
    workspace.release(mark);
  }
}
