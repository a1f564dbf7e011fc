// The jobs on the library that is named, beside WebAssembly, where there is no test runner.
import assert from 'node:assert/strict';
import { setBackend } from '@workspan/core';
import { openAddon, useAddon } from '@workspan/core/kernel';
import { exactJobs, largestRelativeError, roundedJobs } from './jobs.mjs';

const [path, instructionSet] = process.argv.slice(2);
const run = (jobs) => Object.values(jobs).map((job) => job());

setBackend('wasm');
const [exact, rounded] = [run(exactJobs), run(roundedJobs)];
useAddon({ path, instructionSet, kernels: openAddon(path)[instructionSet] });
assert.deepEqual(run(exactJobs), exact);
for (const [i, values] of run(roundedJobs).entries()) {
  assert(largestRelativeError(values, rounded[i]) < 1e-12, Object.keys(roundedJobs)[i]);
}
console.log(
  `${exact.length + rounded.length} jobs agree on ${process.arch}, with ${instructionSet}.`,
);
