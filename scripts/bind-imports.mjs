// Vitest turns each use of an import into a call of a getter, which no engine inlines, and that slows
// a hot loop several times over. This plugin has a source file read each import once, as it loads.
const SOURCE = /\/(?:packages|apps)\/(?!kit\/)[^/]+\/src\/.*\.ts$/;
const NAMED_IMPORT = /^import \{([^}]+)\} from ("[^"]+");$/gm;

/** @returns {import('vite').Plugin} */
export function bindImports() {
  return {
    name: 'bind-imports',
    enforce: 'post',
    transform(code, id) {
      if (!SOURCE.test(id)) return undefined;
      const bound = code.replace(NAMED_IMPORT, (_, list, from, at) => {
        const [module, names] = [`__module${at}`, list.replaceAll(' as ', ': ')];
        return `import * as ${module} from ${from}; const {${names}} = ${module};`;
      });
      // No line has moved, so the source map stands.
      return { code: bound, map: null };
    },
  };
}
