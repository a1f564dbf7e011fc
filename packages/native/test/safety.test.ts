// Real calls are recorded, and each argument is then pushed as far as the function accepts it. A
// write past the end shows in the margin around the memory, and under the sanitizer so does a read.
/** @module-tag slow */
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import { releaseMemory } from '@workspan/core';
import { useAddon } from '@workspan/core/kernel';
import { expect, it } from 'vitest';
import { exactJobs, roundedJobs } from './jobs.mjs';
import { libraryPath, onEachInstructionSet } from './support';

const MARGIN = process.env.WORKSPAN_TEST_LIBRARY ? 0 : 4096;
const UNTOUCHED = 0xa5;
const CALLS_OF_EACH = 3;
const ODD_VALUES = [-1, 0, 1, 0.5, 33, NaN, Infinity, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53];
const NOT_NUMBERS = [
  undefined,
  '8',
  8n,
  {},
  new BigInt64Array(1),
  new DataView(new ArrayBuffer(8)),
];

/** The first few calls of each function, each with the part of its memory that was in use. */
function recordCalls(kernels) {
  const calls = new Map();
  let trial = new Uint8Array();
  const spy = (key, routine) => {
    calls.set(key, []);
    return (memory, ...args) => {
      const result = routine(memory, ...args);
      const seen = calls.get(key);
      if (seen.length === CALLS_OF_EACH) return result;
      const copies = args.map((arg) => arg?.slice?.() ?? arg);
      if (trial.length < memory.length) trial = new Uint8Array(memory.length);
      const bytes = smallest(memory.length, (n) => {
        trial.set(memory.subarray(0, n));
        return accepts(routine, trial.subarray(0, n), copies);
      });
      seen.push({ routine, memory: memory.slice(0, bytes), args: copies });
      return result;
    };
  };
  const map = (object, change) =>
    Object.fromEntries(Object.entries(object).map(([key, value]) => [key, change(key, value)]));
  const spies = map(kernels, (kernel, { hugePages: _, ...routines }) =>
    map(routines, (name, routine) => spy(`${kernel} ${name}`, routine)),
  );
  useAddon({ path: '', instructionSet: '', kernels: spies });
  for (const job of Object.values({ ...exactJobs, ...roundedJobs })) job();
  // Only a pool calls these.
  for (const name of ['forward16', 'inverse16']) {
    spies['bignat@1'][name](new Uint8Array(8192), 64, 256, 8, 4160, 4208);
  }
  releaseMemory();
  return calls;
}

function accepts(routine, memory, args) {
  try {
    routine(memory, ...args);
    return true;
  } catch (error) {
    expect(error).toBeInstanceOf(RangeError);
    return false;
  }
}

/** The least n up to `most` that passes, if `most` does. */
function smallest(most, passes) {
  let [low, high] = [0, most];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** A copy of an array, with `spare` zeros after it, between two margins. */
function withMargins(array, spare = 0) {
  const length = array.byteLength + spare;
  const bytes = new Uint8Array(length + 2 * MARGIN)
    .fill(UNTOUCHED)
    .fill(0, MARGIN, MARGIN + length);
  const copy = new array.constructor(bytes.buffer, MARGIN, length / array.BYTES_PER_ELEMENT);
  copy.set(array);
  return copy;
}

const CLEAN = Buffer.alloc(MARGIN, UNTOUCHED);
const hasCleanMargins = ({ buffer, byteLength }) =>
  [0, MARGIN + byteLength].every((at) => CLEAN.equals(new Uint8Array(buffer, at, MARGIN)));
const isOperand = (arg) => ArrayBuffer.isView(arg) && !NOT_NUMBERS.includes(arg);

/** Calls on copies that have margins, and checks the margins. */
function tryCall({ routine, memory, contents, args }, index, value) {
  memory.set(contents);
  const copies = args.with(index, value).map((arg) => (isOperand(arg) ? withMargins(arg) : arg));
  const accepted = accepts(routine, memory, copies);
  if (![memory, ...copies.filter(isOperand)].every(hasCleanMargins)) {
    throw new Error(`${routine.name} wrote out of range, with ${value} as argument ${index}.`);
  }
  return accepted;
}

/** The memory has a little to spare, so each range can move to its very end. */
function pushEachArgument({ routine, memory, args }) {
  const call = { routine, memory: withMargins(memory, 512), contents: memory, args };
  for (const [i, arg] of args.entries()) {
    for (const value of ODD_VALUES) tryCall(call, i, value);
    for (const value of NOT_NUMBERS) expect(tryCall(call, i, value), routine.name).toBe(false);
    if (typeof arg !== 'number') smallest(arg.length, (n) => tryCall(call, i, arg.subarray(0, n)));
    else {
      for (const step of [1, 8]) smallest(2 ** 20, (n) => !tryCall(call, i, arg + step * n));
    }
  }
}

onEachInstructionSet('a native function', (kernels, instructionSet) => {
  it('stays within its memory, whatever its arguments', () => {
    const calls = recordCalls(kernels);
    expect([...calls].filter(([, seen]) => seen.length === 0).map(([key]) => key)).toEqual([]);
    for (const call of [...calls.values()].flat()) pushEachArgument(call);
  });

  it('refuses a buffer that is detached, or has shrunk', () => {
    const { addLimbs, convolveBlock } = kernels['bignat@1'];
    const resizable = () => new ArrayBuffer(4096, { maxByteLength: 4096 });
    const changes = [
      [new ArrayBuffer(4096), (buffer) => structuredClone(buffer, { transfer: [buffer] })],
      [resizable(), (buffer) => buffer.resize(64)],
      [resizable(), (buffer) => buffer.resize(0)],
    ];
    for (const [buffer, change] of changes) {
      const other = new Uint32Array(512);
      const views = [new Uint32Array(buffer, 128), new Uint32Array(buffer, 0, 512)];
      const calls = views.flatMap((view) => [
        () => addLimbs(other, view, other, 512, other, 512),
        () => convolveBlock(view, 0, 0, 32, 1, 1024, 1024, 0),
      ]);
      for (const call of calls) call();
      change(buffer);
      for (const call of calls) expect(call).toThrow(RangeError);
    }
  });

  it('lets its worker be stopped in the middle of a call', async () => {
    const source = `
      const { parentPort, workerData } = require('node:worker_threads');
      const library = { exports: {} };
      process.dlopen(library, workerData.path);
      const { longProduct } = library.exports[workerData.instructionSet]['bignat@1'];
      const [a, out] = [new Uint32Array(4000).fill(7), new Uint32Array(8000)];
      parentPort.postMessage('running');
      for (;;) longProduct(a, out, a, 4000, a, 4000);`;
    for (let round = 0; round < 4; round++) {
      const workerData = { path: libraryPath(), instructionSet };
      const worker = new Worker(source, { eval: true, workerData });
      await once(worker, 'message');
      expect(await worker.terminate()).toBe(1);
    }
  });
});
