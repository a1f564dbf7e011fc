// Runs examples against the built packages, under either of their names.
import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import ts from 'typescript';
import { gather } from '../../../../scripts/one-package.mjs';
import { repository, site } from '../../scripts/workspace';
import type { Block, Document } from './collect';
import { instrument } from './instrument';

/** Only a hang lasts this long, as when an example leaves a pool open. */
const TIMEOUT = 120_000;

/** What would outlast an example, or needs it to be the main program. Others share this process. */
const NEEDS_PROCESS = /\b(createPool|registerTasks|setBackend|useNative|process|vitest|register)\b/;

/** Inside this app, so that examples find the packages that it depends on. */
const examples = join(site, '.examples');

/** Puts the one package, `workspan`, where examples find it. */
export function installOnePackage(): void {
  const folder = join(examples, 'node_modules', 'workspan');
  gather(folder);
  copyFileSync(join(repository, 'package.json'), join(folder, 'package.json'));
}

export function folderOf({ path }: Document): string {
  return join(examples, path.replaceAll(/\W/g, '-'));
}

/** A block that opens with `// name.ts` is saved under that name, for others to import. */
function stemOf(document: Document, { code, line }: Block): string {
  const name = /^\/\/ ([\w.-]+)\.ts\n/.exec(code)?.[1] ?? `line-${line}`;
  return join(folderOf(document), name);
}

export function modulesOf(document: Document): Block[] {
  return document.blocks.filter(({ language }) => language === 'ts');
}

/** A block of JavaScript that opens with its name is saved for a transcript to run. */
function saveScripts(document: Document): void {
  for (const { language, code } of document.blocks) {
    const name = /^\/\/ ([\w.-]+\.[cm]?js)\n/.exec(code)?.[1];
    if (language === 'js' && name) writeFileSync(join(folderOf(document), name), code);
  }
}

/** Writes a document's modules into an empty folder, on the lines that they have in it. */
export function save(document: Document): string[] {
  rmSync(folderOf(document), { recursive: true, force: true });
  mkdirSync(folderOf(document), { recursive: true });
  writeFileSync(join(folderOf(document), 'package.json'), '{ "type": "module" }');
  saveScripts(document);
  return modulesOf(document).map((block) => {
    const file = `${stemOf(document, block)}.ts`;
    writeFileSync(file, '\n'.repeat(block.line - 1) + block.code);
    return file;
  });
}

export function typeErrors(files: string[]): string {
  const { config } = ts.readConfigFile(join(repository, 'tsconfig.base.json'), ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...config.compilerOptions, types: ['node'], moduleDetection: 'force' },
    repository,
  );
  return ts.formatDiagnostics(ts.getPreEmitDiagnostics(ts.createProgram(files, options)), {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => site,
    getNewLine: () => '\n',
  });
}

/** Runs one module of a saved document, and throws what it printed if it fails. */
export async function runModule(document: Document, block: Block): Promise<void> {
  const file = `${stemOf(document, block)}.js`;
  const cwd = folderOf(document);
  writeFileSync(file, instrument(block.code));
  if (!NEEDS_PROCESS.test(block.code) && !/from '(\.|node:)/.test(block.code)) {
    await import(pathToFileURL(file).href);
    return;
  }
  let args = [file];
  if (/from 'vitest'/.test(block.code)) {
    const config = join(cwd, 'vitest.config.mjs');
    writeFileSync(config, `export default ${JSON.stringify({ test: { include: [file] } })};`);
    args = [join(repository, 'node_modules/vitest/vitest.mjs'), 'run', '--config', config];
  }
  const run = spawnSync(process.execPath, args, { cwd, encoding: 'utf8', timeout: TIMEOUT });
  if (run.status !== 0) throw new Error(run.error?.message ?? run.stdout + run.stderr);
}

function tidy(output: string): string {
  return stripVTControlCharacters(output)
    .replace(/[ \t]+$/gm, '')
    .trim();
}

/** Runs each `$ command` of a transcript, and throws unless it prints the lines below it. */
export function runTranscript(document: Document, { code }: Block): void {
  const env = {
    ...process.env,
    PATH: join(repository, 'node_modules', '.bin') + delimiter + process.env.PATH,
    NODE: process.execPath,
    CLI: join(site, '../cli/dist/main.js'),
  };
  for (const exchange of code.split(/^\$ /m).slice(1)) {
    const [, command, shown] = /^((?:.*\\\n)*.*)\n([\s\S]*)/.exec(exchange) as RegExpExecArray;
    const script = `exec 2>&1; workspan() { "$NODE" "$CLI" "$@"; }; npx() { "$@"; }\n${command}`;
    const options = { cwd: folderOf(document), env, timeout: TIMEOUT };
    const printed = tidy(String(spawnSync('bash', ['-c', script], options).stdout));
    const parts = tidy(shown)
      .split(/\s*…\s*/)
      .map((part) => part.replace(/[^\w\s]/g, '\\$&'));
    if (!new RegExp(`^${parts.join('[^]*')}$`).test(printed)) {
      throw new Error(`$ ${command}\nExpected:\n${shown}\nReceived:\n${printed}`);
    }
  }
}
