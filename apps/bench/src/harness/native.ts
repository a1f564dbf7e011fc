// Native peers are small C programs in native/, built where a compiler and their library exist.
import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { type Contestant, contestant } from './case';
import { packageFile } from './paths';

const WARM_UP = { runs: 3, milliseconds: 300, maxMilliseconds: 3000 };
/** A sample is the mean of the runs that fill this long, so that the pipe's pauses cool nothing. */
const SAMPLE_MILLISECONDS = 5;

const built = new Map<string, string | undefined>();
let folder: string | undefined;

/** A path in a temporary folder that is removed when the process ends. */
export function temporaryPath(name: string): string {
  if (folder === undefined) {
    const made = mkdtempSync(join(tmpdir(), 'workspan-bench-'));
    process.on('exit', () => rmSync(made, { recursive: true }));
    folder = made;
  }
  return join(folder, name);
}

/** One thread, and none of the settings that would keep OpenBLAS from choosing its best kernels. */
export function openblasEnvironment(): NodeJS.ProcessEnv {
  return {
    ...process.env,
    OPENBLAS_CORETYPE: undefined,
    OPENBLAS_L2_SIZE: undefined,
    OPENBLAS_NUM_THREADS: '1',
  };
}

/** Builds native/`name`.c, and returns the program's path; or says that it is left out. */
export function buildNative(name: string, libraries: string[]): string | undefined {
  if (!built.has(name)) {
    const source = packageFile(`native/${name}.c`);
    const program = temporaryPath(name);
    const args = ['-O2', source, '-o', program, ...libraries.map((library) => `-l${library}`)];
    const works = spawnSync(process.env.CC ?? 'cc', args).status === 0;
    if (!works)
      console.error(`Native ${name} is left out: no C compiler, or no -l${libraries[0]}.`);
    built.set(name, works ? program : undefined);
  }
  return built.get(name);
}

/** A program that does its job once for each byte of its input, and prints the milliseconds of each. */
export interface NativePeer {
  readonly name: string;
  readonly program: string;
  readonly env?: NodeJS.ProcessEnv;
  /** Writes the program's inputs, and returns its arguments. */
  prepare(): (string | number)[];
  /** Reads what its first run wrote. */
  answer(): unknown;
}

/** The program lives for a whole case, so it is warmed as we are. */
export function nativeContestant({ name, program, env, prepare, answer }: NativePeer): Contestant {
  let time: (runs: number) => Promise<number>;
  let runs = 1;

  async function load(): Promise<void> {
    const child = spawn(program, prepare().map(String), {
      env,
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const lines = createInterface(child.stdout)[Symbol.asyncIterator]();
    time = async (count) => {
      child.stdin.write('\n'.repeat(count));
      let total = 0;
      for (let i = 0; i < count; i++) {
        const { done, value } = await lines.next();
        if (done) throw new Error(`The program of ${name} ended early.`);
        total += Number(value);
      }
      return total / count;
    };
    for (let done = 0, spent = 0; spent < WARM_UP.maxMilliseconds; done++) {
      if (done >= WARM_UP.runs && spent >= WARM_UP.milliseconds) break;
      const milliseconds = await time(runs);
      spent += milliseconds * runs;
      runs = Math.ceil(SAMPLE_MILLISECONDS / milliseconds);
    }
  }

  return contestant({ name, load, run: () => time(runs), milliseconds: (taken) => taken, answer });
}
