// `fork(task, a, b)` reads like a call with two inputs, but `b` is a size. Such a call cannot be
// refused, since released programs may give a size to a task whose second parameter is optional.

type AnyFunction = (...args: never[]) => unknown;

const examined = /* @__PURE__ */ new WeakSet<AnyFunction>();
/** By name, since a closure may be made anew for each fork. */
const warned = /* @__PURE__ */ new Set<string>();

/** `length` stops at the first parameter with a default, such as an accumulator's. The text does not. */
function hasSecondParameter(task: AnyFunction): boolean {
  if (task.length > 1) return true;
  const [, text = ''] = /^[^(=]*\((.*)/s.exec(Function.prototype.toString.call(task)) ?? [];
  let depth = 0;
  for (const [token] of text.matchAll(/[()[\]{}]|,(?!\s*\))/g)) {
    if (token !== ',') depth += '([{'.includes(token) ? 1 : -1;
    else if (depth === 0) return true;
    if (depth < 0) break;
  }
  return false;
}

/** Call it for a task that was forked with a bare number. It warns once for each task. */
export function warnOfSecondInput(task: AnyFunction): void {
  if (examined.has(task)) return;
  examined.add(task);
  if (warned.has(task.name) || !hasSecondParameter(task)) return;
  warned.add(task.name);
  console.warn(
    `Workspan: fork passes ${task.name || 'a task'} one input, and takes the number after it as a size. ` +
      'Put several inputs in an object or an array, and write a size as { size }.',
  );
}
