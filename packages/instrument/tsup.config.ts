import { buildSync } from 'esbuild';
import { defineConfig } from 'tsup';
import shared from '../../tsup.config.mjs';

// The runtime is inlined as text, to be written into each instrumented file.
const [{ text }] = buildSync({
  entryPoints: ['src/runtime/probe.ts'],
  bundle: true,
  minify: true,
  format: 'iife',
  globalName: 'runtime',
  target: 'es2022',
  write: false,
}).outputFiles;

// That file may have a `Map` or a `Symbol` of its own.
const globals = Object.getOwnPropertyNames(globalThis).filter(
  (name) => /^[A-Z]/.test(name) && new RegExp(`\\b${name}\\b`).test(text),
);
const runtime = `(()=>{"use strict";const{${globals}}=globalThis;${text.trim()}return runtime.Probe})()`;

export default defineConfig({
  ...shared,
  target: 'es2022',
  removeNodeProtocol: false,
  define: { RUNTIME_SOURCE: JSON.stringify(runtime) },
});
