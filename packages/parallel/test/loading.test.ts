// How a Node worker comes by its tasks, and what is said when it cannot.
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';
import { createPool, registerTasks } from '@workspan/parallel';
import { afterAll, describe, expect, it, onTestFinished } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'workspan-loading-'));
afterAll(() => rmSync(folder, { recursive: true }));

const LIBRARY = new URL('../dist/index.js', import.meta.url);
const IMPORT = `import { createPool, registerTasks } from '${LIBRARY}';`;
const TASK = 'const double = (x) => 2 * x;';
const REGISTER = 'registerTasks({ double });';
const double = (x) => 2 * x;
registerTasks({ double });

let scripts = 0;
function script(code, extension = 'mjs') {
  const file = join(folder, `${++scripts}.${extension}`);
  writeFileSync(file, code);
  return pathToFileURL(file);
}

function poolWith(options) {
  const pool = createPool({ workers: 2, ...options });
  onTestFinished(() => pool.close());
  return pool;
}

const poolOn = (url, options) => poolWith({ createWorker: () => new Worker(url), ...options });

const FAILURES = [
  ['needs a page', 'document.title;', /touches the page.*document is not defined/],
  ['imports a missing package', "import 'not-installed';", /not installed.*'not-installed'/],
  ['imports a missing file', "import './gone.mjs';", /does not exist.*gone\.mjs/],
  ['throws', "throw new RangeError('no luck');", /threw as it loaded: RangeError: no luck/],
  ['has a syntax error', 'const = 1;', /threw as it loaded: SyntaxError/],
];

describe('with createWorker', () => {
  it('waits for a script that awaits, and ignores its other messages', async () => {
    const url = script(`${IMPORT} import { parentPort } from 'node:worker_threads';
      for (const message of [null, { type: 'ready' }]) parentPort.postMessage(message);
      await new Promise((done) => setTimeout(done, 50)); ${TASK} ${REGISTER}`);
    expect(await poolOn(url).run(double, 4)).toBe(8);
  });

  it('serves several modules from one script', async () => {
    const other = script(`${IMPORT} registerTasks({ negate: (x) => -x });`);
    const negate = (x) => -x;
    registerTasks({ negate });
    const pool = poolOn(script(`${IMPORT} import '${other}'; ${TASK} ${REGISTER}`));
    expect([await pool.run(double, 4), await pool.run(negate, 4)]).toEqual([8, -4]);
  });

  it("is silent on a worker that is not a pool's, which can then exit", async () => {
    const url = script(`${IMPORT} ${TASK} ${REGISTER}`);
    await poolOn(url).run(double, 1);
    const messages = [];
    const worker = new Worker(url).on('message', (message) => messages.push(message));
    expect([await once(worker, 'exit'), messages]).toEqual([[0], []]);
  });

  it.each([
    ...FAILURES,
    ['registers nothing', '', /exited with code 0 and had not called registerTasks/],
    ['throws afterwards', `${IMPORT} ${TASK} ${REGISTER} null.x;`, /threw as it loaded: TypeError/],
    [
      'registers others',
      `${IMPORT} registerTasks({ abs: Math.abs });`,
      /double.*registered \["abs"\]/,
    ],
    [
      'starts such workers itself',
      `${IMPORT} import { Worker } from 'node:worker_threads'; ${TASK} ${REGISTER}
      await createPool({ createWorker: () => new Worker(new URL(import.meta.url)) }).run(double, 1);`,
      /without end/,
    ],
  ])('explains a script that %s', async (_, code, message) => {
    const job = poolOn(script(code)).run(double, 1);
    await expect(job).rejects.toMatchObject({
      code: 'UNSUPPORTED',
      message: expect.stringMatching(message),
    });
  });

  it('tells a missing script from one that is not compiled', async () => {
    const source = script('enum Kind { One }', 'ts');
    const run = (url) => poolOn(new URL(url)).run(double, 1);
    await expect(run(source)).rejects.toThrow('install tsx');
    await expect(run(source.href.replace(/ts$/, 'js'))).rejects.toThrow('install tsx');
    await expect(run(source.href.replace(/ts$/, 'mjs'))).rejects.toThrow('does not exist');
  });

  it('gives up on a script that never registers', async () => {
    const pool = poolOn(script('setInterval(() => {}, 1000);'), { startTimeout: 30 });
    await expect(pool.run(double, 1)).rejects.toThrow('within 30 ms');
  });

  it('explains a createWorker that gives no new worker', async () => {
    const run = (createWorker) => poolWith({ createWorker }).run(double, 1);
    await expect(run(new Function('return new Worker("a")'))).rejects.toThrow('import { Worker }');
    await expect(run(async () => 1)).rejects.toThrow('a new Worker each time');
    let worker: Worker;
    const same = () => (worker ??= new Worker(script(`${IMPORT} ${TASK} ${REGISTER}`)));
    expect(await run(same)).toBe(2);
    await expect(run(same)).rejects.toThrow('a new Worker each time');
  });

  it('tries again with every worker after a failure', async () => {
    let url = script('throw 1;');
    let started = 0;
    const pool = poolWith({
      createWorker() {
        started++;
        return new Worker(url);
      },
    });
    const twoJobs = () => Promise.all([pool.run(double, 1), pool.run(double, 2)]);
    await expect(twoJobs()).rejects.toThrow('threw');
    url = script(`${IMPORT} ${TASK} ${REGISTER}`);
    expect([await twoJobs(), started]).toEqual([[2, 4], 4]);
  });

  it('never runs one function for another of the same name', async () => {
    const triple = (x) => 3 * x;
    registerTasks({ double: triple });
    const pool = poolOn(script(`${IMPORT} ${TASK} ${REGISTER}`));
    await pool.run(double, 1);
    await expect(pool.run(triple, 1)).rejects.toThrow('Two functions are registered as double');
    const both = script(`${IMPORT} ${TASK} ${REGISTER} registerTasks({ double: (x) => 3 * x });`);
    await expect(poolOn(both).run(double, 1)).rejects.toThrow('Two functions');
  });
});

describe('on the built-in workers', () => {
  function run(url) {
    const task = () => 1;
    registerTasks(url, { task });
    return poolWith({}).run(task, undefined);
  }

  it.each([...FAILURES, ['registers nothing', '', /ended without registering the task task/]])(
    'explains a script that %s',
    (_, code, message) => expect(run(script(code))).rejects.toThrow(message),
  );

  it('explains a script that is missing', async () => {
    await expect(run(new URL('gone.mjs', script('')))).rejects.toThrow(/gone\.mjs.*does not exist/);
  });

  it('asks for createWorker if a task has no URL', async () => {
    await expect(poolWith({}).run(double, 1)).rejects.toThrow(/No URL.*createWorker/);
  });
});
