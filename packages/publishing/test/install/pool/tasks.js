import { fork, join, registerTasks } from 'workspan/parallel';

export function* fibonacci(n) {
  if (n < 2) return n;
  const [a, b] = yield* join([fork(fibonacci, n - 1), fork(fibonacci, n - 2)]);
  return a + b;
}

registerTasks({ fibonacci });
