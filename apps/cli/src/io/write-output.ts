// Writes a result. A file is written beside its target and renamed, so it is whole or untouched.
import { once } from 'node:events';
import { constants, rmSync, type Stats } from 'node:fs';
import { access, open, readlink, realpath, rename, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { pipeline, Readable } from 'node:stream';
import { DataError, UsageError } from '../failure';
import { fileError } from './messages';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;
const BATCH_CHARACTERS = 2 ** 16;
const STANDARD_OUTPUT = /^(-|\/dev\/stdout|\/(dev|proc\/self)\/fd\/1)$/;
/** These name a file that the shell has opened, perhaps for appending. */
const DESCRIPTOR = /^(\/dev\/stderr|\/(dev|proc\/self)\/fd\/\d+)$/;

export type Piece = string | Uint8Array;
type Pieces = Iterable<Piece> | AsyncIterable<Piece>;

/** Joins small pieces of text, since each write is a system call. */
function* batches(text: string | Iterable<Piece>): Generator<Piece> {
  let batch = '';
  for (const piece of typeof text === 'string' ? [text] : text) {
    if (typeof piece === 'string') batch += piece;
    if (typeof piece === 'string' && batch.length < BATCH_CHARACTERS) continue;
    if (batch !== '') yield batch;
    if (typeof piece !== 'string') yield piece;
    batch = '';
  }
  if (batch !== '') yield batch;
}

async function* compressed(pieces: Iterable<Piece>): AsyncGenerator<Piece> {
  const { createGzip } = await import('node:zlib');
  // A failure anywhere in the pipeline is thrown by the loop that reads its end.
  yield* pipeline(Readable.from(pieces), createGzip(), () => {});
}

async function statIfThere(path: string): Promise<Stats | undefined> {
  try {
    return await stat(path);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
}

/** Follows symbolic links, the last of which may name a file that does not exist yet. */
async function linkTarget(path: string): Promise<string> {
  const folder = await realpath(dirname(path));
  const link = await readlink(path).catch(() => undefined);
  return link === undefined ? join(folder, basename(path)) : linkTarget(resolve(folder, link));
}

/** Until the returned function is called, the file is removed if the process is stopped. */
function removeOnExit(path: string): () => void {
  const remove = (): void => rmSync(path, { force: true });
  const release = (): void => {
    process.off('exit', remove);
    for (const signal of SIGNALS) process.off(signal, stop);
  };
  const stop = (signal: NodeJS.Signals): void => {
    remove();
    release();
    process.kill(process.pid, signal);
  };
  process.on('exit', remove);
  for (const signal of SIGNALS) process.on(signal, stop);
  return release;
}

async function replaceFile(target: string, pieces: Pieces, old?: Stats): Promise<void> {
  const draft = join(dirname(target), `.workspan-${crypto.randomUUID()}.tmp`);
  const release = removeOnExit(draft);
  try {
    const file = await open(draft, 'wx', old ? 0o600 : 0o666);
    try {
      await writeFile(file, pieces);
      if (old) {
        // Only root may give a file away, and some file systems have neither owners nor modes.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode & 0o777).catch(() => {});
      }
      await file.datasync();
    } finally {
      await file.close();
    }
    await rename(draft, target);
  } catch (error) {
    rmSync(draft, { force: true });
    throw error;
  } finally {
    release();
  }
}

/** Writes to standard output if there is no name or it is `-`. A name that ends in .gz compresses. */
export async function writeOutput(
  path: string | undefined,
  text: string | Iterable<Piece>,
): Promise<void> {
  if (path === undefined || STANDARD_OUTPUT.test(path)) {
    for (const batch of batches(text)) {
      if (typeof batch !== 'string' && process.stdout.isTTY)
        throw new UsageError('The result is not text. Name a file with --output.');
      if (!process.stdout.write(batch)) await once(process.stdout, 'drain');
    }
    return;
  }
  if (/(^|\/)$/.test(path)) throw new DataError(`Cannot write "${path}": expected a file's name.`);
  const pieces = /\.gz$/i.test(path) ? compressed(batches(text)) : batches(text);
  try {
    const old = await statIfThere(path);
    if (DESCRIPTOR.test(path) || (old && !old.isFile())) {
      return await writeFile(path, pieces, { flag: 'a' });
    }
    // Renaming would get round a read-only mode.
    if (old) await access(path, constants.W_OK);
    await replaceFile(await linkTarget(path), pieces, old);
  } catch (error) {
    throw fileError('write', path, error);
  }
}
