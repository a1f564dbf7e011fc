// JSON and JSON Lines as a table: a list of numbers, of arrays or of records.
import { DataError } from '../../failure';
import { note } from '../../terminal';
import { advice } from '../flags';
import { withoutLeadingComments } from '../formats';
import type { Choice } from '../layout';
import { checkCells } from '../memory';
import { counted, quote } from '../messages';
import { isNumber, isText } from '../number-text';
import { resume } from '../read-bytes';
import { joinBlocks } from '../read-text';
import type { Text } from '../source';
import { describeRow, type Grid, type Row, type Wanted } from '../table/table';
import { chooseTable } from './json-choice';
import { flatten, type Item, type Json, jsonItems, Outline } from './json-values';

/** The keys of records are gathered from this many of them. */
const SAMPLE_ITEMS = 10_000;
const BATCH_ITEMS = 2 ** 8;
const MAX_KEYS = 10_000;
/** Records with few keys in common become wide rows, so batches are limited in cells. */
const BATCH_CELLS = 2 ** 18;

/** The first line is a whole value, and the next starts another. */
function isJsonLines(text: string): boolean {
  const end = text.indexOf('\n');
  const first = text.slice(0, end).trimEnd();
  const closed = first.endsWith(text[0] === '[' ? ']' : '}');
  return closed && text.slice(end).trimStart()[0] === text[0];
}

/** Numbers the paths in these records, in the order in which they first appear. */
function gatherKeys(name: string, items: Item[]): Map<string, number> {
  const keys = new Map<string, number>();
  const add = (path: string): void => {
    if (!keys.has(path)) keys.set(path, keys.size);
    if (keys.size <= MAX_KEYS) return;
    throw new DataError(`${name} has records with more than ${counted(MAX_KEYS, 'key')}.`);
  };
  for (const { value } of items) if (value instanceof Map) flatten(value, '', add);
  return keys;
}

function kindOf(value: Json): string {
  if (typeof value === 'string') return 'a single value';
  return Array.isArray(value) ? `an array of ${counted(value.length, 'value')}` : 'an object';
}

function asCell(value: Json): string {
  if (typeof value === 'string') return value;
  return Array.isArray(value) ? '[…]' : '{…}';
}

/** Whether the first of a list of arrays holds names. */
function judgeNames({ flags }: Text, [first, second]: Item[]): Choice<boolean> {
  if (flags.header !== undefined) return [flags.header, 'given'];
  const [names, cells] = [first.value, second?.value].map((row) =>
    Array.isArray(row) ? row.map(asCell) : [],
  );
  const words =
    !names.some(isNumber) && names.some((name, i) => isText(name) && isNumber(cells[i] ?? ''));
  return [
    words,
    words ? 'it has words where the next has numbers' : 'the first is like the others',
  ];
}

async function toGrid(
  source: Text,
  batches: AsyncGenerator<Item[]>,
  given?: string[],
): Promise<Grid> {
  const { name, flags, layout } = source;
  const first: Item[] = [];
  while (first.length < SAMPLE_ITEMS) {
    const { done, value } = await batches.next();
    if (done) break;
    for (const item of value) first.push(item);
  }
  let names = given;
  let item = 0;
  if (!names && Array.isArray(first[0]?.value)) {
    const [headed, reason] = judgeNames(source, first);
    layout.record('header line', [headed ? 'the first item' : '', reason], { flag: '--header' });
    if (headed) names = (first.splice(item++, 1)[0].value as Json[]).map(asCell);
  }
  const model = first.find(({ value }) => value !== 'null')?.value ?? '';
  const keys = gatherKeys(name, model instanceof Map ? first : []);
  const width = model instanceof Map ? keys.size : Array.isArray(model) ? model.length : 1;

  const toCells = (value: Json): string[] | undefined => {
    if (typeof value === 'string' && typeof model === 'string') return [value];
    if (Array.isArray(value) && Array.isArray(model)) {
      return value.length === width ? value.map(asCell) : undefined;
    }
    if (value !== 'null' && !(value instanceof Map && model instanceof Map)) return undefined;
    const cells: string[] = new Array(width).fill('');
    flatten(value, '', (path, cell) => {
      const column = keys.get(path);
      if (column !== undefined) cells[column] = cell;
    });
    return cells;
  };
  checkCells(name, 2 * width);
  const toRow = ({ value, line }: Item): Row => {
    const cells = toCells(value);
    const row = { cells: cells ?? [], line, item: ++item };
    if (cells) return row;
    const problem = `found ${kindOf(value)}; expected ${kindOf(model)}, as in the first item`;
    const list =
      Array.isArray(value) && item < 5 && flags.path === undefined && !Array.isArray(model);
    const remedy = list
      ? ` If that array is the table, pass ${advice(flags, '--path', item - 1)}.`
      : '';
    throw new DataError(`${name}, ${describeRow(row)}: ${problem}.${remedy}`);
  };
  const size = Math.ceil(BATCH_CELLS / Math.max(width, 1));
  const sample = first.splice(0, size).map(toRow);
  async function* rest(): AsyncGenerator<Row[]> {
    for await (const batch of resume([first], batches)) {
      for (let at = 0; at < batch.length; at += size) yield batch.slice(at, at + size).map(toRow);
    }
  }
  const header = model instanceof Map ? [...keys.keys()] : names;
  // Only rows with labels may be totals.
  const bare = !header && sample.every(({ cells }) => !isText(cells[0] ?? ''));
  return { header, width, bare, sample, rows: resume([sample], rest()) };
}

async function* inBatches(items: Iterable<Item>): AsyncGenerator<Item[]> {
  const batch: Item[] = [];
  for (const item of items) if (batch.push(item) === BATCH_ITEMS) yield batch.splice(0);
  yield batch;
}

export async function openJson(source: Text, wanted: Wanted): Promise<Grid> {
  const { name, flags, layout, firstLine } = source;
  const head = withoutLeadingComments(source.head);
  if (isJsonLines(head)) return toGrid(source, jsonItems(source, 0));
  if (head[0] === '[' && flags.path === undefined) return toGrid(source, jsonItems(source, 1));
  const text = await joinBlocks(name, source.blocks);
  const outline = new Outline(name, text, firstLine);
  if (outline.several) {
    const blocks = resume([text], source.blocks);
    return toGrid(source, jsonItems({ ...source, blocks }, 0));
  }
  const choice = chooseTable(source, outline, wanted);
  const { path, depth, names, items } = layout.record('path', choice, {
    shown: quote(choice[0].choice),
  });
  if (depth > 0 && flags.path === undefined && wanted.columns.length === 0) {
    note(`${name}: took the list at ${quote(choice[0].choice)}; --path chooses another.`);
  }
  return { ...(await toGrid(source, inBatches(items()), names)), path };
}
