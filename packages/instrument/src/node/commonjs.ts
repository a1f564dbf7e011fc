// Instruments what `require` loads. Node 20 has no public hook for that, so this goes where every
// compiler for Node does: `Module._extensions` and `_compile`.
import { existsSync, readFileSync } from 'node:fs';
import Module, { isBuiltin } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import { instrumented, type Uncounted } from '../runtime/state';
import { compile, isInstrumented } from '../transform/compile';
import { languageOf } from '../transform/parse';
import { alternativesTo, displayName, shouldInstrument } from './files';
import type { Settings } from './modules';
import { withInlineMap } from './source-map';

interface Loading {
  filename: string | null;
  _compile(source: string, file: string, format?: string): unknown;
}

interface Internals {
  prototype: Loading;
  _extensions: Record<string, (module: Loading, file: string) => unknown>;
  _resolveFilename(request: string, parent: Loading | undefined, ...rest: unknown[]): string;
}

const internals = Module as unknown as Internals;

function needsNoCounters(specifier: string): boolean {
  return isBuiltin(specifier) || /^@?workspan\//.test(specifier);
}

function noteLoaded(file: string, kind: Uncounted['kind']): void {
  instrumented().loaded.add({ file: displayName(file), line: 1, text: basename(file), kind });
}

function resolveTypeScript(): void {
  const { _resolveFilename } = internals;
  internals._resolveFilename = function (request, parent, ...rest) {
    try {
      return _resolveFilename.call(this, request, parent, ...rest);
    } catch (error) {
      const from = parent?.filename;
      const paths = from ? alternativesTo(request).map((path) => resolve(dirname(from), path)) : [];
      const found = paths.find(existsSync);
      if (found === undefined) throw error;
      return found;
    }
  };
}

/** `hooksSeeRequire` is whether the hooks for ES modules also see those that `require` loads. */
export function instrumentCommonJs({ sourceMaps }: Settings, hooksSeeRequire: boolean): void {
  const { prototype, _extensions } = internals;
  const { _compile } = prototype;
  prototype._compile = function (source, file, format) {
    if (!shouldInstrument(file) || isInstrumented(source)) {
      return _compile.call(this, source, file, format);
    }
    const commonJs = languageOf(file).typescript;
    const compiled = compile(source, displayName(file), { commonJs });
    if (!commonJs && !hooksSeeRequire && !compiled.imports.every(needsNoCounters)) {
      noteLoaded(file, 'module');
    }
    const code = sourceMaps ? withInlineMap(compiled, file) : compiled.code;
    return _compile.call(this, code, file, commonJs ? 'commonjs' : format);
  };

  for (const ending of ['.ts', '.cts', '.mts', '.tsx']) {
    _extensions[ending] = (module, file) => module._compile(readFileSync(file, 'utf8'), file);
  }
  // Node 20.19.0 has a loader for this ending that goes around `_compile`.
  if (_extensions['.mjs']) {
    _extensions['.mjs'] = (module, file) =>
      module._compile(readFileSync(file, 'utf8'), file, 'module');
  }
  const loadAddon = _extensions['.node'];
  _extensions['.node'] = (module, file) => {
    noteLoaded(file, 'addon');
    return loadAddon(module, file);
  };
  resolveTypeScript();
}
