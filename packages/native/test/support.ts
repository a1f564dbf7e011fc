import { openAddon, useAddon } from '@workspan/core/kernel';
import { beforeAll, describe } from 'vitest';
import { findCompiler } from '../scripts/compile.mjs';
import { loadAddon, prebuiltPath } from '../src/load';

export const libraryPath = () => process.env.WORKSPAN_TEST_LIBRARY ?? prebuiltPath();

/** With a compiler the library must be there, so that a failed build fails the tests. */
export const isBuilt = process.platform !== 'win32' && findCompiler() !== undefined;

/** Runs `tests` with each instruction set of this processor in force, and hands it the raw kernels. */
export function onEachInstructionSet(name, tests) {
  if (!isBuilt) describe.skip(`${name} (no C compiler)`, () => tests({}));
  for (const set of isBuilt ? Object.keys(openAddon(libraryPath())) : []) {
    const addon = loadAddon(libraryPath(), set);
    describe(`${name} on ${set}`, () => {
      beforeAll(() => useAddon(addon));
      tests(addon.kernels, set);
    });
  }
}
