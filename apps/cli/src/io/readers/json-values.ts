// JSON as a stream of values. `JSON.parse` would need the whole text, round large integers and
// refuse the NaN that Python writes; here every scalar stays text, as a table's cells are.
// The package's main entry loads its parts in a way that bundlers cannot follow.
import { createScanner, type JSONScanner } from 'jsonc-parser/lib/esm/main.js';
import { DataError } from '../../failure';
import { checkCells, checkHeap } from '../memory';
import { quote } from '../messages';
import type { Text } from '../source';

export type Json = string | Json[] | Map<string, Json>;

export interface Item {
  value: Json;
  line: number;
}

const MAX_DEPTH = 64;
/** A key is copied into the path of every value below it. */
const MAX_KEY_LENGTH = 1000;
const BATCH_ITEMS = 2 ** 8;
/** An outline keeps this many items of each list. */
const KEPT_ITEMS = 16;
const WATCH_TOKENS = 2 ** 16;
const WORD = /^(-?\d|(true|false|null|NaN|-?Infinity)$)/;

type Expected = 'a value' | 'a key' | 'a colon' | 'a comma';

/** Where a list stands in the text. */
interface Span {
  start: number;
  end: number;
  line: number;
  length: number;
}

interface Open extends Span {
  container: Json[] | Map<string, Json>;
  key: string;
  /** It lies past the items that an outline keeps. */
  dropped: boolean;
}

/** Visits the scalars in a value, each with its path, such as "position.0". */
export function flatten(
  value: Json,
  path: string,
  visit: (path: string, cell: string) => void,
): void {
  if (typeof value === 'string') {
    visit(path, value);
    return;
  }
  for (const [key, inner] of value.entries()) {
    flatten(inner, path === '' ? `${key}` : `${path}.${key}`, visit);
  }
}

/** Builds values from tokens, and hands over those that end at the given depth. */
class Builder {
  items: Item[] = [];
  expected: Expected = 'a value';
  readonly open: Open[] = [];
  private itemLine: number = 1;

  /** With `spans`, it cuts long lists short, and notes there where each list stands. */
  constructor(
    private readonly itemDepth: number,
    private readonly spans?: Map<Json[], Span>,
  ) {}

  /** `kind` is the punctuation itself, `"` for a string, or `0` for any other scalar. */
  accept(kind: string, text: string, line: number, offset: number): boolean {
    const top = this.open.at(-1);
    const inArray = Array.isArray(top?.container);
    // A comma before the closing bracket is allowed.
    const mayClose =
      this.expected === 'a comma' || this.expected === (inArray ? 'a value' : 'a key');
    if (top && mayClose && kind === (inArray ? ']' : '}')) {
      this.open.pop();
      top.end = offset + 1;
      if (Array.isArray(top.container) && !top.dropped) this.spans?.set(top.container, top);
      this.finish(top.container);
    } else if (this.expected === 'a comma' && kind === ',') {
      this.expected = inArray || !top ? 'a value' : 'a key';
    } else if (this.expected === 'a colon' && kind === ':') {
      this.expected = 'a value';
    } else if (top && this.expected === 'a key' && kind === '"') {
      top.key = text;
      this.expected = 'a colon';
    } else {
      // Only JSON Lines has more than one value at the top.
      const nextLine = !top && this.itemDepth === 0 && line > this.itemLine;
      if ((this.expected !== 'a value' && !nextLine) || !'[{"0'.includes(kind)) return false;
      if (this.open.length === this.itemDepth) this.itemLine = line;
      if (kind === '"' || kind === '0') this.finish(text);
      else {
        const container = kind === '[' ? [] : new Map();
        const dropped = top !== undefined && (top.dropped || (inArray && top.length >= KEPT_ITEMS));
        this.open.push({
          container,
          key: '',
          start: offset,
          end: offset,
          line,
          length: 0,
          dropped,
        });
        this.expected = kind === '[' ? 'a value' : 'a key';
      }
    }
    return true;
  }

  /** The limit that taking this token would break, if any. */
  excess(text: string): string | undefined {
    if (this.open.length > MAX_DEPTH) return `JSON is nested more than ${MAX_DEPTH} deep`;
    const long = text.length > MAX_KEY_LENGTH && this.expected === 'a key';
    return long ? `a key has more than ${MAX_KEY_LENGTH} characters` : undefined;
  }

  private finish(value: Json): void {
    const top = this.open.at(-1);
    if (this.open.length === this.itemDepth) this.items.push({ value, line: this.itemLine });
    else if (top?.container instanceof Map) top.container.set(top.key, value);
    else if (top && (top.length++ < KEPT_ITEMS || !this.spans)) top.container.push(value);
    this.expected = 'a comma';
  }
}

/** The text of the current token. The scanner cuts -Infinity in two. */
function tokenText(scanner: JSONScanner, block: string): string {
  const text = scanner.getTokenValue();
  if (text !== '-' || !block.startsWith('Infinity', scanner.getPosition())) return text;
  scanner.scan();
  return `-${scanner.getTokenValue()}`;
}

/** Gives the builder the tokens of a block, and returns the line on which that ends. */
function* scan(
  name: string,
  builder: Builder,
  block: string,
  firstLine: number,
): Generator<Item[], number> {
  const scanner = createScanner(block, true);
  let tokens = 0;
  for (scanner.scan(); scanner.getTokenOffset() < block.length; scanner.scan()) {
    const offset = scanner.getTokenOffset();
    const line = firstLine + scanner.getTokenStartLine();
    const kind = '[]{},:"'.includes(block[offset]) ? block[offset] : '0';
    const text = tokenText(scanner, block);
    const sound = !scanner.getTokenError() && (kind !== '0' || WORD.test(text));
    const excess = builder.excess(text);
    if (!sound || excess || !builder.accept(kind, text, line, offset)) {
      const column = offset - block.lastIndexOf('\n', offset);
      const found = quote(block.slice(offset, scanner.getPosition()));
      const ended = builder.open.length === 0 && builder.expected === 'a comma';
      const problem =
        excess ??
        `not valid JSON: expected ${ended ? 'the end' : builder.expected}; found ${found}`;
      throw new DataError(`${name}, line ${line}, column ${column}: ${problem}.`);
    }
    if (builder.items.length >= BATCH_ITEMS) yield builder.items.splice(0);
    if (++tokens % WATCH_TOKENS > 0) continue;
    checkHeap(name);
    // A container grows in leaps, which the heap must have room for.
    for (const { container } of builder.open)
      checkCells(name, container instanceof Map ? 2 * container.size : container.length);
  }
  return firstLine + scanner.getTokenStartLine();
}

function lastItems(name: string, builder: Builder): Item[] {
  if (builder.open.length === 0) return builder.items;
  throw new DataError(`${name} is cut short: its JSON ends inside a bracket.`);
}

/** The values at the top (depth 0), or the elements of the one array there (depth 1). */
export async function* jsonItems(source: Text, depth: 0 | 1): AsyncGenerator<Item[]> {
  const builder = new Builder(depth);
  let line = source.firstLine;
  // No token spans lines, so each block can be scanned alone.
  for await (const block of source.blocks) line = yield* scan(source.name, builder, block, line);
  yield lastItems(source.name, builder);
}

/**
 * A document with its lists cut short, from which a table can be chosen. Only the text is held, and
 * a list's items are read from it again when they are wanted.
 */
export class Outline {
  readonly root: Json;
  /** More values follow the first. */
  readonly several: boolean;
  private readonly spans = new Map<Json[], Span>();

  constructor(
    readonly name: string,
    private readonly text: string,
    readonly line: number,
  ) {
    const builder = new Builder(0, this.spans);
    const { done, value } = scan(name, builder, text, line).next();
    const items = done ? lastItems(name, builder) : value;
    this.root = items[0]?.value ?? [];
    this.several = items.length > 1;
  }

  lengthOf(list: Json[]): number {
    return this.spans.get(list)?.length ?? list.length;
  }

  *itemsOf(list: Json[]): Generator<Item> {
    const span = this.spans.get(list);
    if (span === undefined) {
      for (const value of list) yield { value, line: this.line };
      return;
    }
    const builder = new Builder(1);
    for (const items of scan(this.name, builder, this.text.slice(span.start, span.end), span.line))
      yield* items;
    yield* builder.items;
  }

  itemAt(list: Json[], index: number): Json | undefined {
    if (index < list.length) return list[index];
    let at = 0;
    for (const { value } of this.itemsOf(list)) if (at++ === index) return value;
    return undefined;
  }
}
