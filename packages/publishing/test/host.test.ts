// The built packages as guests in a real process: under a limit on address space, and beside other code.
/** @module-tag slow */
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from './support/run';
import { fixtures, root } from './support/workspace';

const node = process.execPath;
const jobs = join(fixtures, 'large-jobs.mjs');
const limited = (...command) =>
  run(root, 'bash', '-c', 'ulimit -v 4000000; exec "$@"', '-', ...command);

test.skipIf(process.platform !== 'linux')(
  '4 GB of address space gives the same answers',
  async () => {
    const [free, rationed] = [await run(root, node, jobs), await limited(node, jobs)].map(
      JSON.parse,
    );
    expect(rationed.answers).toEqual(free.answers);
    const pi = await limited(node, join(root, 'apps/cli/dist/main.js'), 'pi', '10000');
    expect(pi).toMatch(/^3\.14159\d{9985}5256375678\n$/);
  },
);

test("growing memory leaves V8's optimisation of typed arrays on", async () => {
  const trace = '--trace-protector-invalidation';
  expect(await run(root, node, trace, jobs)).not.toContain('ArrayBufferDetaching');
  const grow =
    'const memory = new WebAssembly.Memory({ initial: 1 }); memory.buffer; memory.grow(1)';
  expect(await run(root, node, trace, '--eval', grow)).toContain('ArrayBufferDetaching');
});
