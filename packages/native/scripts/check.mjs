// The long checks of the native backend, on Linux: `plain` and `sanitized` run the whole suites of
// matrix and bignat on each instruction set, and `arm64` runs the NEON kernels under qemu. With no
// argument, all three run.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { openAddon } from '@workspan/core/kernel';
import { isDebian, unpackArmNode } from './arm-node.mjs';
import { compile, PREBUILT } from './compile.mjs';

const here = fileURLToPath(new URL('..', import.meta.url));
const folder = mkdtempSync(join(tmpdir(), 'workspan-native-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/**
 * @param {string[]} command
 * @param {{ cwd?: string, env?: Record<string, string> }} options
 */
function run([program, ...args], { cwd = here, env = {} } = {}) {
  const { status } = spawnSync(program, args, {
    cwd,
    env: { ...process.env, WORKSPAN_SLOW: 'true', ...env },
    stdio: 'inherit',
  });
  if (status !== 0) process.exitCode = 1;
}

/**
 * Runs a package's suite.
 * @param {string} name
 * @param {string} config
 * @param {Record<string, string>} env
 */
function suite(name, config, env) {
  const vitest = join(here, '../../node_modules/vitest/vitest.mjs');
  const command = [
    process.execPath,
    vitest,
    'run',
    '--maxWorkers=100%',
    '--config',
    join(here, config),
  ];
  run(command, { cwd: join(here, '..', name), env });
}

/** @param {Record<string, string>} env */
function suitesOnEachSet(env) {
  const sets = Object.keys(openAddon(PREBUILT));
  if (sets.length === 0) throw new Error('This processor has none of the instruction sets.');
  for (const instructionSet of sets) {
    for (const name of ['bignat', 'matrix']) {
      console.log(`-- ${name} on ${instructionSet}`);
      suite(name, 'suites.config.mjs', { ...env, WORKSPAN_TEST_NATIVE: instructionSet });
    }
  }
}

/** @type {Record<string, { needs: string[], check(): unknown }>} */
const CHECKS = {
  plain: { needs: ['cc'], check: () => suitesOnEachSet({}) },

  sanitized: {
    needs: ['gcc'],
    async check() {
      const library = join(folder, 'sanitized.node');
      const flags = [
        '-fsanitize=address,undefined,float-cast-overflow',
        '-fno-sanitize-recover=all',
      ];
      // Quicker to compile than -O2. The last flag keeps the fused multiply-adds that tests expect.
      await compile(library, {
        compiler: 'gcc',
        flags: [...flags, '-O1', '-fexpensive-optimizations'],
      });
      const env = {
        WORKSPAN_TEST_LIBRARY: library,
        LD_PRELOAD: String(execFileSync('gcc', ['-print-file-name=libasan.so'])).trim(),
        // Node frees nothing at exit, and asks for more memory than there is, to see it refused.
        ASAN_OPTIONS: 'detect_leaks=0:allocator_may_return_null=1:malloc_context_size=0',
      };
      suite('native', '../../vitest.shared.mjs', env);
      suitesOnEachSet(env);
    },
  },

  arm64: {
    needs: ['aarch64-linux-gnu-gcc', 'qemu-aarch64'],
    async check() {
      if (!isDebian()) return console.log('Skipped: its Node for arm64 comes from Debian.');
      const library = join(folder, 'arm64.node');
      await compile(library, { compiler: 'aarch64-linux-gnu-gcc', arch: 'arm64' });
      run([...unpackArmNode(join(folder, 'arm64')), 'test/plain-node.mjs', library, 'neon']);
    },
  },
};

for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
  const { needs, check } = CHECKS[name];
  const missing = needs.filter((program) => spawnSync(program, ['--version']).status !== 0);
  console.log(
    `== native: ${name}${missing.length ? `, skipped without ${missing.join(' and ')}` : ''}`,
  );
  if (missing.length === 0) await check();
  else if (!process.env.WORKSPAN_SKIP_MISSING) process.exitCode = 1;
}
