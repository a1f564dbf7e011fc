// Runs a program as it would run in a user's shell.
import { execFile } from 'node:child_process';
import { delimiter } from 'node:path';
import { promisify } from 'node:util';
import { root } from './workspace';

/** Package managers export the checkout's settings. Only the way to the registry is wanted. */
const FROM_CHECKOUT = /^(npm_(?!config_(registry|userconfig|cache|cafile|.*proxy)$)|NODE_PATH$)/;

/** The folders of the PATH, less the checkout's own tools. */
export const userPath: string[] = (process.env.PATH ?? '')
  .split(delimiter)
  .filter((folder) => !folder.startsWith(root));

const env = {
  ...Object.fromEntries(Object.entries(process.env).filter(([key]) => !FROM_CHECKOUT.test(key))),
  PATH: userPath.join(delimiter),
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
};

/** Returns standard output. A failure carries both streams. */
export async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  try {
    return (await promisify(execFile)(program, args, { cwd, env, maxBuffer: 2 ** 26 })).stdout;
  } catch (error) {
    const { message, stdout = '' } = error as Error & { stdout?: string };
    throw new Error(`${message}\n${stdout}`);
  }
}

/** Runs lines as the manual has them, and stops at the first that fails. */
export function runLines(cwd: string, lines: string, variables: object = {}): Promise<string> {
  const settings = Object.entries({ npm_config_prefer_offline: 'true', ...variables });
  return run(cwd, 'env', ...settings.map((setting) => setting.join('=')), 'sh', '-ec', lines);
}
