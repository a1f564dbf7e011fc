// A tsup plugin that writes a CommonJS copy beside each ES module of a build. It converts the finished
// files, so both formats hold the same code in the same chunks.
import { readFileSync, writeFileSync } from 'node:fs';
import { transform } from 'esbuild';

const OWN_URL = '__moduleUrl';

/**
 * Fills `exports` rather than replacing it. Beside a lone default export, an assignment to
 * `module.exports` reads to Are the Types Wrong as an `export =` that the declarations lack.
 * @param {string} code
 */
function fillExports(code) {
  return code.replace(
    /^module\.exports = __toCommonJS\((\w+)\);$/m,
    '__copyProps(__defProp(exports, "__esModule", { value: true }), $1);',
  );
}

/** @param {string} file */
async function convert(file) {
  const { code } = await transform(readFileSync(file, 'utf8'), {
    format: 'cjs',
    define: { 'import.meta.url': OWN_URL },
  });
  const url = `const ${OWN_URL} = require("node:url").pathToFileURL(__filename).href;\n`;
  const body = code.replace(/^((?:var \w+ = )?require\("\.\/[^"]+)\.js"\);$/gm, '$1.cjs");');
  const exporting = /^ {2}default: \(\) =>/m.test(body) ? fillExports(body) : body;
  const text = `"use strict";\n${code.includes(OWN_URL) ? url : ''}${exporting}`;
  writeFileSync(file.replace(/\.js$/, '.cjs'), text);
}

/** @returns {NonNullable<import('tsup').Options['plugins']>[number]} */
export function commonJsCopies() {
  return {
    name: 'commonjs-copies',
    async buildEnd({ writtenFiles }) {
      const modules = writtenFiles.map(({ name }) => name).filter((name) => name.endsWith('.js'));
      await Promise.all(modules.map(convert));
    },
  };
}
