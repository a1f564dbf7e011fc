// The bytes of a file or of standard input, in chunks, with gzip undone.
import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream';
import { DataError, UsageError } from '../failure';
import { fileError } from './messages';

/** Enough to recognise a signature or an encoding, however slowly a pipe delivers. */
const FIRST_CHUNK_BYTES = 512;

/**
 * A gzip bomb is small, and would take minutes to read. So what unpacks by more than this ratio is
 * held back unread, and refused once there are this many bytes of it in one stretch.
 */
const MAX_RATIO = 100;
const MAX_STRETCH = 300e6;
/** A binary file is held whole, outside the heap. */
const MAX_BINARY = 2 ** 31 - 1;

let standardInputTaken = false;

export function displayName(path: string): string {
  return path === '-' ? 'standard input' : path;
}

function open(path: string): AsyncIterable<Buffer> {
  if (path !== '-') return createReadStream(path);
  if (standardInputTaken) throw new UsageError('Only one input can be -, the standard input.');
  standardInputTaken = true;
  return process.stdin;
}

/** Joins the first chunks, so that the first one yielded is long enough to judge. */
async function* withLongFirst(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let first: Buffer | undefined = Buffer.alloc(0);
  for await (const chunk of chunks) {
    if (first === undefined) {
      yield chunk;
      continue;
    }
    first = Buffer.concat([first, chunk]);
    if (first.length < FIRST_CHUNK_BYTES) continue;
    yield first;
    first = undefined;
  }
  if (first !== undefined) yield first;
}

/** The items already taken from an iterator, and then its rest. */
export async function* resume<Item>(
  taken: Item[],
  rest: AsyncGenerator<Item>,
): AsyncGenerator<Item> {
  try {
    yield* taken;
    yield* rest;
  } finally {
    await rest.return(undefined);
  }
}

async function* gunzip(name: string, chunks: AsyncGenerator<Buffer>): AsyncGenerator<Buffer> {
  const { createGunzip } = await import('node:zlib');
  const stream = createGunzip({ chunkSize: 2 ** 16 });
  const held: Buffer[] = [];
  let [size, start] = [0, 0];
  // A failure anywhere in the pipeline is thrown by the loop that reads its end.
  for await (const chunk of pipeline(chunks, stream, () => {})) {
    held.push(chunk);
    size += chunk.length;
    if (size <= MAX_RATIO * (stream.bytesWritten - start)) {
      [size, start] = [0, stream.bytesWritten];
      yield* held.splice(0);
    } else if (size > MAX_STRETCH) {
      throw new DataError(
        `${name} unpacks to over ${MAX_STRETCH / 1e6} MB at more than ${MAX_RATIO} to 1, ` +
          'which is past the limit. If it is sound, unpack it first.',
      );
    }
  }
  yield* held;
}

/** Yields at least one chunk, which is empty for an empty file. */
export async function* readBytes(path: string): AsyncGenerator<Buffer> {
  const name = displayName(path);
  const raw = withLongFirst(open(path));
  try {
    const first: Buffer = (await raw.next()).value;
    const chunks = resume([first], raw);
    yield* first.toString('hex', 0, 2) === '1f8b' ? withLongFirst(gunzip(name, chunks)) : chunks;
  } catch (error) {
    throw fileError('read', name, error);
  } finally {
    await raw.return(undefined);
  }
}

export async function readAll(name: string, chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const all: Buffer[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    all.push(chunk);
    size += chunk.length;
    if (size > MAX_BINARY) throw new DataError(`${name} is too large: the limit is 2 GB.`);
  }
  return Buffer.concat(all);
}
