// The one package under Jest and vitest as the manual installs them, and the matchers' types there.
import { delimiter, dirname, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { TEST_RUNNERS } from '../support/install-lines';
import { findNode } from '../support/nodes';
import { addTools, projectWith, writeFiles } from '../support/projects';
import { run, runLines } from '../support/run';
import { compile, uses, writeUse } from '../support/uses';

const NODE10 = { module: 'commonjs', moduleResolution: 'node10' };
const IMPORT_MATCHERS = "import { matchers } from 'workspan/recurrence/matchers';";

const DISTINCT = `exports.distinct = (xs) => xs.filter((x, i) => xs.indexOf(x) === i);`;
/** Passes only if the runner instruments distinct.cjs, and leaves our own files alone. */
const CATCHES_QUADRATIC = `${IMPORT_MATCHERS}
  import { sort } from 'workspan/select';
  import { distinct } from './distinct.cjs';
  expect.extend(matchers);
  test('quadratic', () => {
    const run = (n) => distinct(sort([...Array(n).keys()]));
    const claim = () => expect(run).toHaveWorkAtMost('n', { sizes: [32, 64, 128, 256, 512, 1024] });
    expect(claim).toThrow('Θ(n²)  distinct.cjs:1');
    expect(claim).not.toThrow('node_modules');
  });`;

const TYPED_CLAIMS = `${IMPORT_MATCHERS}
  expect.extend(matchers);
  expect((n: number) => n).not.toHaveWork('n', { sizes: [1, 2, 4] });
  expect(async (n: number) => n).toHaveSpanAtMostAsync('n') satisfies Promise<void>;
  // @ts-expect-error: a class is text.
  expect((n: number) => n).toHaveSpan(2);`;

describe('Jest', () => {
  let project: string;
  const jest = async (...args: string[]): Promise<object> =>
    JSON.parse(
      await run(project, 'npx', 'jest', '--json', '--no-cache', '--no-watchman', '-i', ...args),
    );

  beforeAll(async () => {
    project = await projectWith('workspan');
    await runLines(project, `npm pkg delete type\n${TEST_RUNNERS.jest}`);
    await addTools(project, '@types/jest');
  });

  test('with no settings, it runs every library and the matchers, as node10 compiled them', async () => {
    await compile(
      uses.map((id) => writeUse(project, `${id}.ts`, 'workspan')),
      NODE10,
    );
    writeFiles(project, {
      'plain.test.js': `const { charge } = require('workspan/core');
        expect.extend(require('workspan/recurrence/matchers').matchers);
        test('matchers', () => expect((n) => charge(n * n)).toHaveWork('n^2'));
        test.each(${JSON.stringify(uses)})('%s', async (id) => {
          const checks = await require('./' + id + '.js').check();
          expect(Object.keys(checks).filter((name) => !checks[name])).toEqual([]);
        }, 120000);`,
    });
    expect(await jest('plain')).toMatchObject({ numPassedTests: uses.length + 1 });
  });

  test('with the preset, it catches a quadratic function', async () => {
    writeFiles(project, { 'distinct.cjs': DISTINCT, 'cost.test.js': CATCHES_QUADRATIC });
    expect(await jest('cost', '--preset=workspan/instrument')).toMatchObject({ numPassedTests: 1 });
  });

  test.each([
    ['node10', NODE10],
    ['node16', { module: 'node16' }],
  ])('the matchers have types under %s, for @types/jest and @jest/globals', async (_, options) => {
    writeFiles(project, {
      'global.ts': `/// <reference types="@types/jest" />\n${TYPED_CLAIMS}`,
      'imported.ts': `import { expect } from '@jest/globals';\n${TYPED_CLAIMS}`,
    });
    const files = ['global.ts', 'imported.ts'].map((name) => join(project, name));
    await compile(files, { ...options, noEmit: true, skipLibCheck: true });
  });
});

// npm takes the newest vitest that runs on its Node.
for (const [nodeMajor, major] of [
  [20, 4],
  [24, 5],
]) {
  const node = findNode(nodeMajor);
  describe.skipIf(!node)(`vitest ${major}, on Node ${nodeMajor}`, () => testVitest(node, major));
}

function testVitest(node: string, major: number): void {
  let project: string;
  let variables: object;
  beforeAll(async () => {
    project = await projectWith('workspan');
    variables = { PATH: dirname(node) + delimiter + process.env.PATH };
    await runLines(project, TEST_RUNNERS.vitest, variables);
    const installed = JSON.parse(await run(project, 'npm', 'pkg', 'get', 'devDependencies.vitest'));
    expect(Number.parseInt(installed.slice(1), 10)).toBeGreaterThanOrEqual(major);
  });

  test('with the plugin, it catches a quadratic function', async () => {
    writeFiles(project, {
      'vitest.config.js': `import instrument from 'workspan/instrument/vite';
        export default { plugins: [instrument()], test: { globals: true } };`,
      'distinct.cjs': DISTINCT,
      'cost.test.js': CATCHES_QUADRATIC,
    });
    const report = await runLines(project, 'npx vitest run', { ...variables, NO_COLOR: 1 });
    expect(report).toMatch(/Tests +1 passed/);
  });

  test('the matchers have types', async () => {
    writeFiles(project, { 'claims.ts': `import { expect } from 'vitest';\n${TYPED_CLAIMS}` });
    // A mismatch would be reported inside declarations, so those are checked, vitest's among them.
    const options = { module: 'nodenext', noEmit: true, lib: ['esnext', 'dom'] };
    await compile([join(project, 'claims.ts')], options);
  });
}
