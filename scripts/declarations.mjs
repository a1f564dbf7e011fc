// Writes the declarations of the package in the working folder, for ES modules and for CommonJS.
// What it uses of our other packages is copied in, as in its bundle, so it installs alone. Nothing is
// checked here: that is the job of `typecheck`.
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { entryPoints } from './manifests.mjs';

// Imported as an ES module, the compiler would first be scanned for its exports, which takes longer.
const require = createRequire(import.meta.url);
/** @type {typeof import('typescript')} */
const ts = require('typescript');
/** @type {typeof import('rollup')} */
const { rollup } = require('rollup');
/** @type {typeof import('rollup-plugin-dts')} */
const { dts } = require('rollup-plugin-dts');

const entries = entryPoints(process.cwd());
const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, process.cwd(), {
  noEmit: false,
  noCheck: true,
  declaration: true,
  emitDeclarationOnly: true,
});
const host = ts.createCompilerHost(options);
host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
const program = ts.createProgram(fileNames, options, host);

/** @param {string} path */
const declarationsName = (path) => path.replace(/(?<!\.d)\.ts$/, '.d.ts');

/**
 * Emits a source file's declarations only when another's import them.
 * @type {import('rollup').Plugin}
 */
const emitOnDemand = {
  name: 'emit-on-demand',
  resolveId(specifier, importer) {
    if (importer === undefined) return declarationsName(specifier);
    if (!/^(\.|@workspan\/)/.test(specifier)) return false;
    const { resolvedModule } = ts.resolveModuleName(specifier, importer, options, host);
    if (!resolvedModule) throw new Error(`${importer} imports ${specifier}, which is not there.`);
    return declarationsName(resolvedModule.resolvedFileName);
  },
  load(id) {
    const source = program.getSourceFile(id.replace(/\.d\.ts$/, '.ts'));
    if (!source || source.isDeclarationFile) return null;
    let text = '';
    const { diagnostics } = program.emit(source, (_, emitted) => {
      text = emitted;
    });
    if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, host));
    return text;
  },
};

const input = Object.fromEntries(
  Object.entries(entries).map(([name, path]) => [name, declarationsName(path)]),
);
const bundle = await rollup({
  input,
  plugins: [emitOnDemand, dts()],
  // Rollup warns of an entry with no exports, and of types that only our own packages meet.
  logLevel: 'silent',
});
const { output } = await bundle.generate({
  entryFileNames: '[name].d.ts',
  chunkFileNames: 'shared-[hash].d.ts',
});

/**
 * Only the DOM's library declares WebAssembly, and a project for Node may leave that out. These empty
 * interfaces merge with the real ones where they are present.
 * @param {string} code
 */
function withWebAssembly(code) {
  const names = new Set(code.match(/(?<=\bWebAssembly\.)[A-Z]\w+/g));
  if (names.size === 0 || code.includes('namespace WebAssembly')) return code;
  const interfaces = [...names].map((name) => `interface ${name} {}`).join(' ');
  return `${code}declare global { namespace WebAssembly { ${interfaces} } }\n`;
}

mkdirSync('dist', { recursive: true });
for (const name of readdirSync('dist')) if (/\.d\.c?ts$/.test(name)) rmSync(join('dist', name));
for (const chunk of output) {
  if (chunk.type !== 'chunk') continue;
  const stem = chunk.fileName.replace('.d.ts', '');
  // A chunk may hold nothing but a `declare global`, which is allowed only in a module.
  const isModule = /^(import|export) /m.test(chunk.code);
  const code = withWebAssembly(isModule ? chunk.code : `${chunk.code}export {};\n`);
  const commonJs = code.replace(/^((?:import|export) .*'\.\/[^']+)\.js';$/gm, "$1.cjs';");
  // A class with private members is a type of its own wherever it is declared, so it is declared once.
  const isNominal = /^ +private /m.test(code);
  writeFileSync(join('dist', `${stem}.d.cts`), commonJs);
  writeFileSync(
    join('dist', `${stem}.d.ts`),
    isNominal ? `export * from './${stem}.cjs';\n` : code,
  );
}
