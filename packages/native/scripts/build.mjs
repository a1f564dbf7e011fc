// Builds the library for this machine, if it can. Nothing else needs it, so nothing here fails a
// build, unless `--required` is given. The result depends on the machine, so it is never cached.
import { readdirSync, statSync } from 'node:fs';
import { compile, findCompiler, INSTRUCTION_SETS, PREBUILT } from './compile.mjs';

const { platform, arch } = process;

function isCurrent() {
  const built = statSync(PREBUILT, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return ['../c/', './'].every((name) => {
    const folder = new URL(name, import.meta.url);
    return ['.', ...readdirSync(folder)].every(
      (file) => statSync(new URL(file, folder)).mtimeMs < built,
    );
  });
}

async function build() {
  if (platform === 'win32' || !INSTRUCTION_SETS[arch]) {
    throw new Error(`it is not written for ${platform} on ${arch}`);
  }
  const compiler = findCompiler();
  if (!compiler) throw new Error('there is no C compiler');
  await compile(PREBUILT, { compiler });
}

try {
  if (!isCurrent()) await build();
} catch (error) {
  console.error(`The native backend was not built: ${/** @type {Error} */ (error).message}`);
  if (process.argv.includes('--required')) process.exitCode = 1;
}
