// The programs in fixtures/uses, one for each library, put into a user's project and run there.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { newProject } from './projects';
import { expectPassed } from './reports';
import { run } from './run';
import { fixtures, libraries, root } from './workspace';

export const uses: string[] = [...libraries.map(({ id }) => id), 'together'];

/** Writes a program into a project, to import from `scope`, and returns its path. */
export function writeUse(project: string, name: string, scope: 'workspan' | '@workspan'): string {
  const source = readFileSync(join(fixtures, 'uses', name.replace(/\.\w+$/, '.ts')), 'utf8');
  writeFileSync(join(project, name), source.replaceAll("'@workspan/", `'${scope}/`));
  return join(project, name);
}

/** Runs tsc strictly, with every library's declarations checked and no types of the DOM's. */
export async function compile(files: string[], options: object): Promise<void> {
  const strict = { strict: true, target: 'es2022', lib: ['es2022'], types: ['node'] };
  const typeRoots = [join(root, 'node_modules', '@types')];
  const compilerOptions = { ...strict, typeRoots, skipDefaultLibCheck: true, ...options };
  const folder = newProject();
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  await run(folder, join(root, 'node_modules', '.bin', 'tsc'));
}

/** Runs one program. `runtime` is a program and its first arguments. */
export async function expectWorking(
  project: string,
  name: string,
  ...runtime: string[]
): Promise<void> {
  const [program, ...first] = runtime;
  const output = await run(
    project,
    program,
    ...first,
    join(fixtures, 'on-node.mjs'),
    join(project, name),
  );
  expectPassed(name.replace(/\.\w+$/, ''), JSON.parse(output));
}
