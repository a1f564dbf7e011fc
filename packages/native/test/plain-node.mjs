// The jobs on the library that is named, beside WebAssembly, where there is no test runner.
import assert from 'node:assert/strict';
import { multiplyAsync } from '@workspan/bignat';
import { setBackend } from '@workspan/core';
import { openAddon, useAddon } from '@workspan/core/kernel';
import { exactJobs, largestRelativeError, roundedJobs } from './jobs.mjs';

const [path, instructionSet] = process.argv.slice(2);
const run = (jobs) => Object.values(jobs).map((job) => job());

setBackend('wasm');
const [exact, rounded] = [run(exactJobs), run(roundedJobs)];
const kernels = openAddon(path)[instructionSet];
useAddon({ path, instructionSet, kernels });
assert.deepEqual(run(exactJobs), exact);
for (const [i, values] of run(roundedJobs).entries()) {
  assert(largestRelativeError(values, rounded[i]) < 1e-12, Object.keys(roundedJobs)[i]);
}

// A pool's product has passes of its own. This pool runs them here.
const runKernels = async (jobs) => {
  for (const { addon, memory, name, args } of jobs) {
    kernels[addon.kernel][name](new Uint8Array(memory.buffer), ...args);
  }
};
const pool = { workers: 2, sharesMemory: true, runsAddons: true, runKernels };
const [x, y, modulus] = [(1n << 8_400_000n) / 1009n, (1n << 8_400_000n) / 7919n, 2n ** 61n - 1n];
const product = await multiplyAsync(x, y, { pool });
assert.equal(product % modulus, ((x % modulus) * (y % modulus)) % modulus);

console.log(
  `${exact.length + rounded.length + 1} jobs agree on ${process.arch}, with ${instructionSet}.`,
);
