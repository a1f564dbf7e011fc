// Compiles the c folder into one Node-API library: addon.c for any processor of the architecture,
// and each other file once for each instruction set.
import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { availableParallelism, tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const SOURCES = fileURLToPath(new URL('../c', import.meta.url));
export const PREBUILT = join(
  SOURCES,
  `../prebuilds/${process.platform}-${process.arch}/workspan.node`,
);
const AVX2 = ['-mavx2', '-mfma', '-mbmi', '-mbmi2'];

/**
 * Best first. addon.c asks the processor for the same features.
 * @type {Record<string, Record<string, string[]> | undefined>}
 */
export const INSTRUCTION_SETS = {
  x64: { avx512: [...AVX2, '-mavx512f', '-mavx512dq', '-mavx512vl', '-mavx512bw'], avx2: AVX2 },
  arm64: { neon: [] },
};

// The error bounds allow a product to be fused with a sum, and nothing to be reordered.
const FLAGS = [
  ...['-std=gnu11', '-O2', '-ffp-contract=fast', '-fno-math-errno', '-fno-strict-aliasing'],
  ...['-fPIC', '-fvisibility=hidden', '-Wall', '-Wextra', '-DNAPI_VERSION=8'],
];

/** The C compiler that `CC` names, or else the first that runs. */
export function findCompiler() {
  const names = process.env.CC ? [process.env.CC] : ['cc', 'gcc', 'clang'];
  return names.find((name) => spawnSync(name, ['--version']).status === 0);
}

/**
 * @param {string} output
 * @param {{ compiler: string, arch?: string, flags?: string[] }} options
 */
export async function compile(output, { compiler, arch = process.arch, flags = [] }) {
  const folder = mkdtempSync(join(tmpdir(), 'workspan-native-'));
  /** @param {string[]} args */
  const run = async (args) => {
    const { stderr } = await promisify(execFile)(compiler, [...FLAGS, ...flags, ...args]);
    process.stderr.write(stderr);
  };
  const files = readdirSync(SOURCES).filter((file) => file.endsWith('.c') && file !== 'addon.c');
  const units = Object.entries(INSTRUCTION_SETS[arch] ?? {}).flatMap(([set, features]) =>
    files.map((file) => {
      const name = file.slice(0, -2).replaceAll('-', '_');
      const object = join(folder, `${name}_${set}.o`);
      const args = [...features, `-DTABLE=${name}_${set}`, '-c', join(SOURCES, file), '-o', object];
      return { table: `TABLE_OF(${set},${name})`, object, args };
    }),
  );
  try {
    const waiting = [...units];
    await Promise.all(
      Array.from({ length: availableParallelism() }, async () => {
        for (let unit = waiting.pop(); unit; unit = waiting.pop()) await run(unit.args);
      }),
    );
    // A process that has the old file open keeps it, so the new one is written beside it.
    const draft = `${output}.${process.pid}`;
    mkdirSync(dirname(output), { recursive: true });
    await run([
      `-I${createRequire(import.meta.url)('node-api-headers').include_dir}`,
      `-DTABLES=${units.map(({ table }) => table).join(' ')}`,
      ...(process.platform === 'darwin' ? ['-undefined', 'dynamic_lookup'] : []),
      ...['-shared', join(SOURCES, 'addon.c'), ...units.map(({ object }) => object)],
      ...['-lm', '-o', draft],
    ]);
    renameSync(draft, output);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
