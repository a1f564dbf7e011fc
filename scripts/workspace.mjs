// Installs and builds the workspace on a machine that has only Node and npm.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));

const STDERR = 2;
/** The command bundles every library but the addon. */
const PUBLISHED = ['--filter=@workspan/cli...', '--filter=@workspan/native...'];
const NOT_SOURCE = /^(node_modules|dist|test|results|prebuilds|\..*)$|\.generated\.ts$/;

/**
 * Runs a tool from the root, and ends this process if the tool fails.
 * @param {string} command
 * @param {string[]} args
 * @param {'inherit' | 'ignore' | typeof STDERR} stdout
 */
export function runTool(command, args, stdout) {
  const { status, error } = spawnSync(command, args, {
    cwd: root,
    // Standard input belongs to the user's command.
    stdio: ['ignore', stdout, 'inherit'],
    shell: process.platform === 'win32' && command === 'npx',
    env: {
      ...process.env,
      PATH: join(root, 'node_modules', '.bin') + delimiter + process.env.PATH,
      TURBO_TELEMETRY_DISABLED: '1',
      // Under `npm install --global`, the tools are still wanted here.
      npm_config_global: undefined,
    },
  });
  if (error) console.error(`Could not run ${command}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * The name, size and time of each source file at or below a path.
 * @param {string} path
 * @returns {string[]}
 */
function describe(path) {
  const stats = statSync(path);
  if (!stats.isDirectory()) return [`${path} ${stats.size} ${stats.mtimeMs}`];
  return readdirSync(path)
    .filter((name) => !NOT_SOURCE.test(name))
    .flatMap((name) => describe(join(path, name)));
}

/**
 * A step is done if its product exists and its inputs are as they were when it last succeeded.
 * @param {string} name
 * @param {{ inputs: string[], product: string }} paths
 */
function step(name, { inputs, product }) {
  const stamp = join(root, 'node_modules', `.workspan-${name}`);
  const files = inputs.flatMap((input) => describe(join(root, input)));
  const digest = createHash('sha256').update(files.join('\n')).digest('hex');
  const exists = existsSync(join(root, product)) && existsSync(stamp);
  return {
    isDone: exists && readFileSync(stamp, 'utf8') === digest,
    markDone: () => writeFileSync(stamp, digest),
  };
}

/**
 * Installs the locked dependencies with the pinned pnpm. Progress goes to standard error.
 * @param {'all' | 'published'} scope What is published needs neither the site's tools nor the bench's peers.
 */
export function install(scope) {
  const paths = { inputs: ['pnpm-lock.yaml'], product: 'node_modules/turbo' };
  const wanted = step(`installed-${scope}`, paths);
  if (wanted.isDone || step('installed-all', paths).isDone) return;
  const { name, packageManager } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const options = [
    ...(scope === 'all' ? [] : [`--filter=${name}`, ...PUBLISHED]),
    '--frozen-lockfile',
    '--prod=false',
    // No dependency needs its scripts, and our own `prepare` would come back here.
    '--ignore-scripts',
    '--loglevel=info',
    '--config.confirmModulesPurge=false',
  ];
  console.error('Installing dependencies…');
  runTool('npx', ['--yes', '--loglevel=error', packageManager, 'install', ...options], STDERR);
  wanted.markDone();
}

/**
 * Runs turbo tasks.
 * @param {string[]} args
 * @param {{ toStderr?: boolean }} [options]
 */
export function turbo(args, { toStderr = false } = {}) {
  const bin = join(root, 'node_modules', 'turbo', 'bin', 'turbo');
  runTool(
    process.execPath,
    [bin, 'run', '--concurrency=100%', ...args],
    toStderr ? STDERR : 'inherit',
  );
}

/**
 * Runs a task on the published packages if their sources changed. Nothing goes to standard output.
 * @param {'bundle' | 'build'} task
 * @param {string} product
 */
function buildIfChanged(task, product) {
  const configs = ['pnpm-lock.yaml', 'tsconfig.base.json', 'tsup.config.mjs'];
  const built = step(task, { inputs: ['packages', 'apps/cli', 'scripts', ...configs], product });
  if (built.isDone) return;
  install('published');
  console.error('Building…');
  turbo([task, ...PUBLISHED, '--output-logs=errors-only'], { toStderr: true });
  built.markDone();
}

/** Builds the command, without the libraries' declarations, and returns its path. */
export function buildCommand() {
  const product = 'apps/cli/dist/main.js';
  buildIfChanged('bundle', product);
  return join(root, product);
}

/** Builds the command and the libraries, with their declarations. */
export function buildPublished() {
  buildIfChanged('build', 'packages/core/dist/index.d.ts');
}
