// The `--backend` flag. The native backend is optional, so it is looked for only when it is wanted.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { setBackend } from '@workspan/core';
import { type Command, Option } from 'commander';
import { DataError } from './failure';

interface Native {
  useNative(): boolean;
  whyNotNative(): string | undefined;
}

interface Flags {
  backend: 'auto' | 'native' | 'wasm' | 'js';
  cost?: boolean;
  exact?: boolean;
  mod?: bigint;
}

const absent = (why: string): Native => ({ useNative: () => false, whyNotNative: () => why });

/** In a checkout, in the one package, or installed beside the command. */
function findNative(): Native {
  const built = fileURLToPath(new URL('../../../packages/native/dist/index.js', import.meta.url));
  const load = createRequire(import.meta.url);
  for (const name of existsSync(built) ? [built] : ['workspan/native', '@workspan/native']) {
    try {
      return load(name);
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code !== 'MODULE_NOT_FOUND') return absent(message);
    }
  }
  return absent('Install @workspan/native beside the command.');
}

function chooseBackend({ backend, cost, exact, mod }: Flags, alwaysExact: boolean): void {
  if (backend === 'auto') {
    // A report of cost should be the same on every machine.
    if (!cost && (alwaysExact || exact || mod !== undefined)) findNative().useNative();
  } else if (backend === 'native') {
    const native = findNative();
    if (native.useNative()) return;
    throw new DataError(`The native backend did not load. ${native.whyNotNative()}`);
  } else setBackend(backend);
}

/** `alwaysExact` is for a command on integers. Others are exact with `--exact` or `--mod`. */
export function addBackendOption(command: Command, { alwaysExact = false } = {}): Command {
  const help = 'what runs the inner loops; auto is native for an exact job, where that loads';
  const choices = ['auto', 'native', 'wasm', 'js'];
  return command
    .addOption(new Option('--backend <name>', help).choices(choices).default('auto'))
    .hook('preAction', () => chooseBackend(command.opts(), alwaysExact));
}
