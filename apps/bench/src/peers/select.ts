// Medians as a careful user would get them from a selection in place, and the floor beneath any.
import quickselect from 'quickselect';

/** Rearranges `values`. For an even length, the lower middle is the largest of the lower half. */
export function medianByQuickselect(values: Float64Array | number[]): number {
  const middle = values.length >>> 1;
  quickselect(values as unknown as number[], middle);
  if (values.length % 2 === 1) return values[middle];
  let lower = values[0];
  for (let i = 1; i < middle; i++) if (values[i] > lower) lower = values[i];
  return (lower + values[middle]) / 2;
}

/** One plain pass: about the least that reading every value can cost in JavaScript. */
export function sum(values: Float64Array): number {
  let total = 0;
  for (let i = 0; i < values.length; i++) total += values[i];
  return total;
}

/** numpy-ts at its quickest, with typed copies in and out. Loading it compiles WebAssembly. */
export async function loadNumpyArgsort(): Promise<(values: Float64Array) => ArrayLike<number>> {
  const { argsort, empty } = await import('numpy-ts');
  return (values) => {
    const array = empty([values.length], 'float64');
    (array.data as Float64Array).set(values);
    const order = argsort(array);
    const indices = (order.data as Float64Array).slice();
    for (const each of [array, order]) each.dispose();
    return indices;
  };
}
