// AssemblyScript to a WebAssembly module with no runtime, no data and one import: its memory.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { setFlagsFromString } from 'node:v8';

// The compiler's back end is a large WebAssembly module that runs for a second. Left alone, V8 spends longer
// than that optimising it.
setFlagsFromString('--wasm-tiering-budget=2000000000');
const { default: asc } = await import('assemblyscript/asc');

const FLAGS = [
  ...['--optimizeLevel', '3', '--shrinkLevel', '0', '--noAssert', '--runtime', 'stub'],
  ...['--enable', 'simd', '--use', 'abort='],
  ...['--importMemory', '--noExportMemory', '--maximumMemory', '65536'],
];

// The import entry "env" "memory" of kind memory. The byte after it holds the memory's flags.
const MEMORY_IMPORT = Buffer.from('\x03env\x06memory\x02', 'latin1');

/**
 * A decorator on a function is not TypeScript, so the linter could not read it. Kernels write
 * `// @inline` on a line of its own instead, and the compiler is shown the decorator.
 * @param {string} name
 * @param {string} folder
 * @returns {string | null}
 */
function readFile(name, folder) {
  try {
    return readFileSync(resolve(folder, name), 'utf8').replace(/^\/\/ @inline\b/gm, '@inline');
  } catch {
    // The compiler probes for files that need not exist, and reports the ones that must.
    return null;
  }
}

/**
 * What a module exports, from its text: for each function its number of parameters and whether it
 * returns a value, and for each constant its value.
 * @param {string} text
 */
function exportsOf(text) {
  /** @type {Record<string, [number, boolean]>} */
  const signatures = {};
  /** @type {Record<string, number>} */
  const constants = {};
  const lines = text.split('\n').map((line) => `${line} `);
  for (const [, name, kind, id] of text.matchAll(/^ \(export "(.+)" \((func|global) (.+)\)\)$/gm)) {
    const head = lines.find((line) => line.startsWith(` (${kind} ${id} `)) ?? '';
    if (kind === 'func') {
      signatures[name] = [head.split('(param ').length - 1, head.includes('(result ')];
      continue;
    }
    const value = Number(/ (?:i32|f64) \(\w+\.const (\S+)\)\) $/.exec(head)?.[1]);
    if (Number.isNaN(value)) throw new Error(`The export ${name} is no 32-bit or f64 constant.`);
    constants[name] = value;
  }
  return { signatures, constants };
}

/**
 * Compiles one kernel into the `KernelBinary` that @workspan/core/kernel loads, and lists its exports.
 * @param {string} entry
 */
export async function compileKernel(entry) {
  /** @type {Map<string, Buffer>} */
  const files = new Map();
  const { error, stderr } = await asc.main(
    [entry, '--outFile', 'wasm', '--textFile', 'kernel.wat', ...FLAGS],
    { readFile, writeFile: (name, contents) => void files.set(name, Buffer.from(contents)) },
  );
  const binary = files.get('wasm');
  if (error || !binary) throw new Error(`${entry} did not compile:\n${stderr}`);
  const text = String(files.get('kernel.wat'));
  if (/^ \(data /m.test(text)) {
    throw new Error(
      `${entry} has static data, which would overwrite scratch. ` +
        'Avoid strings, arrays, classes, and Math functions that use tables.',
    );
  }
  const memoryFlagsAt = binary.indexOf(MEMORY_IMPORT) + MEMORY_IMPORT.length;
  return { base64: binary.toString('base64'), memoryFlagsAt, ...exportsOf(text) };
}
