// How a package is bundled. tsup finds this file from any folder that has no config of its own.
import { defineConfig } from 'tsup';
import { commonJsCopies } from './scripts/commonjs.mjs';
import { licenceNotices } from './scripts/licence-notices.mjs';
import { entryPoints } from './scripts/manifests.mjs';

/** One character past ASCII makes the engine decode the whole file slowly, and esbuild leaves some. */
function toAscii(code) {
  const unsafe = /(?:\\|String\.raw`[^`]*)\P{ASCII}/u.exec(code);
  if (unsafe) throw new Error(`An escape would change the meaning of ${unsafe[0]}.`);
  const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return code.replace(/[\u0080-\uffff]/g, escaped);
}

export default defineConfig({
  entry: entryPoints(process.cwd()),
  format: 'esm',
  // The declarations are made by a task of their own, which may run at the same time.
  clean: ['!**/*.d.ts', '!**/*.d.cts'],
  // Finding and opening modules is most of what an import costs, so each package is one file.
  // A copy of core is safe: all copies share one meter, one backend and one kind of error.
  noExternal: [/^@workspan\/core/],
  plugins: [{ name: 'ascii', renderChunk: (code) => ({ code: toAscii(code) }) }, commonJsCopies()],
  esbuildPlugins: [licenceNotices()],
});
