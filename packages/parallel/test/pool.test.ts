import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { charge, measure } from '@workspan/core';
import { createPool, type Forking, fork, join, registerTasks, runInline } from '@workspan/parallel';
import { describe, expect, it, vi } from 'vitest';
import { scenarios, sharedMemoryScenarios } from './fixtures/scenarios';

const createWorker = () => new Worker(new URL('fixtures/tasks.mjs', import.meta.url));

describe.each([
  ['its built-in workers', {}],
  ['createWorker', { createWorker }],
])('a pool with %s', (_, options) => {
  for (const [name, scenario] of Object.entries({ ...scenarios, ...sharedMemoryScenarios })) {
    it(name, () => scenario(options));
  }
});

it('has a worker for each core by default', () => {
  expect(createPool().workers).toBe(availableParallelism());
});

it.each([0, 1.5, 1025, '2'])('refuses %j workers', (workers) => {
  expect(() => createPool({ workers: workers as number })).toThrow(/from 1 to 1024/);
});

it('refuses options under wrong names', async () => {
  expect(() => createPool({ maxThreads: 1 })).toThrow('use "workers"');
  await expect(createPool().run(Math.abs, 1, { grainSize: 8 })).rejects.toThrow('use "grain"');
});

it('refuses bad registrations', () => {
  expect(() => registerTasks('tasks.js', {})).toThrow(/import\.meta\.url; received "tasks.js"/);
  expect(() => registerTasks(import.meta.url)).toThrow('an object of functions');
  expect(() => registerTasks(import.meta.url, { one: 1 as never })).toThrow(/the task one/);
});

it.each([
  [createWorker, 'createPool({ createWorker })'],
  [{ worker: createWorker }, 'createPool({ createWorker })'],
  [{ workers: createWorker }, 'createPool({ createWorker })'],
  [{ workerFactory: createWorker }, 'use "createWorker"'],
  [{ createWorker: './tasks.js' }, 'createWorker to be a function'],
  [{ createWorker, startTimeout: 0 }, 'startTimeout to be a positive number'],
])('refuses a misplaced or bad createWorker (%#)', (options, message) => {
  expect(() => createPool(options)).toThrow(message);
});

describe("fork's third argument", () => {
  it('is a size, bare or named', () => {
    const sizes = [undefined, 0, 3, { size: 0 }, { size: 3 }].map((x) => fork(Math.abs, 1, x).size);
    expect(sizes).toEqual([undefined, 0, 3, 0, 3]);
  });

  it.each([[null], ['3'], [NaN], [[1, 2]], [{ end: 9 }], [{ size: '3' }], [new Set([1])]])(
    'cannot be %o',
    (third) => expect(() => fork(Math.abs, 1, third)).toThrow('a task has one input'),
  );

  it('draws one warning as a number for a task of two parameters', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    const add = (a, b) => a + b;
    fork(Math.abs, 1, 2);
    fork(add, 1, { size: 2 });
    expect(warn).not.toHaveBeenCalled();
    fork(add, 1, 2);
    fork(add, 1, 2);
    expect(warn.mock.calls).toEqual([[expect.stringContaining('fork passes add one input')]]);
    warn.mockRestore();
  });

  it.each([
    ['function* total(n, sum = 0) {}', 1],
    ['function* between({ start, end }, step = 1) {}', 1],
    ['function first(n = Math.max(1, 2), m) {}', 1],
    ['function* range({ start, end }) { f(start, end); }', 0],
    ['function* pair([a, b],\n) { let c, d; }', 0],
    ['n => Math.max(n, 1)', 0],
  ])('as a number for %s draws %i warnings', (source, warnings) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
    fork(new Function(`return ${source}`)(), 1, 2);
    expect(warn).toHaveBeenCalledTimes(warnings);
    warn.mockRestore();
  });

  it.each([[4], ['b'], [[4]]])("is like run's, which cannot be %o", async (third) => {
    await expect(createPool().run(Math.max, 3, third)).rejects.toThrow('a task has one input');
  });
});

describe('runInline', () => {
  it('adds spans in sequence, and takes the longest at a join', () => {
    function* twice(): Forking<void> {
      charge(1);
      yield* join([fork(charge, 3), fork(charge, 5)]);
      yield* join([fork(charge, 20), fork(charge, 10)]);
    }
    const cost = measure(() => {
      charge(100);
      runInline(twice, undefined);
    });
    expect(cost).toMatchObject({ work: 139, span: 126 });
  });

  it('runs finally blocks, and no later fork, after a throw', () => {
    const events: string[] = [];
    function* parent(): Forking<void> {
      try {
        yield* join([fork(JSON.parse, '{'), fork(() => events.push('sibling'), 0)]);
      } finally {
        events.push('finally');
      }
    }
    expect(() => runInline(parent, undefined)).toThrow(SyntaxError);
    expect(events).toEqual(['finally']);
  });

  const both = () => join([fork(Math.abs, -1), fork(Math.abs, -2)]);
  function* helper() {
    return yield* both();
  }
  // biome-ignore-start lint/correctness/useYield: the missing yield is the mistake under test
  it.each(
    Object.entries({
      *destructured() {
        const [a, b] = both();
        return a + b;
      },
      *indexed() {
        return both()[0];
      },
      *dropped() {
        both();
      },
      *returned() {
        return both();
      },
      *'yielded with no star'() {
        return yield both();
      },
      *'forgotten the second time'() {
        yield* both();
        return both().length;
      },
      *'in a helper that is destructured'() {
        const [a] = helper();
        return a;
      },
      *'in a helper that is returned'() {
        return helper();
      },
      'in a plain function': () => ({ sum: both()[0] }),
      awaited: async () => await both(),
    }),
  )('refuses a join that is %s', (_, task) => {
    expect(() => runInline(task, undefined)).toThrow(/yield\* join/);
  });
  // biome-ignore-end lint/correctness/useYield: the mistakes end here

  it('lets a task run others inline, and catch their mistakes', () => {
    function* outer() {
      expect(() => runInline(() => both()[0], undefined)).toThrow('yield*');
      return [runInline(helper, undefined), yield* helper()].flat();
    }
    expect(runInline(outer, undefined)).toEqual([1, 2, 1, 2]);
  });

  it('takes a join that is yielded later, or returned by a plain function', () => {
    function* later() {
      const [first, second] = [both(), both()];
      return [...(yield* second), ...(yield* first)];
    }
    expect([runInline(later, undefined), runInline(both, undefined)]).toEqual([
      [1, 2, 1, 2],
      [1, 2],
    ]);
  });

  it('refuses async tasks, endless forks, and joins of other things', () => {
    function* endless(): Forking<unknown> {
      return yield* join([fork(endless, undefined)]);
    }
    expect(() => runInline(async () => 1, undefined)).toThrow(/synchronous/);
    expect(() => runInline(endless, undefined)).toThrow(/1000000 levels deep/);
    expect(() => runInline(join, [1 as never])).toThrow(/a fork; received 1/);
  });
});
