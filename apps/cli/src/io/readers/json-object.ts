// The tables that a JSON document holds, at any depth.
import { DataError } from '../../failure';
import { counted, quote } from '../messages';
import { isNumber } from '../number-text';
import type { Item, Json, Outline } from './json-values';

type Fields = Map<string, Json>;

export interface Found {
  path: string;
  /** What `--path` takes to choose it. */
  choice: string;
  depth: number;
  /** Lists of single values, side by side. */
  flat?: boolean;
  length: number;
  /** The first few rows. */
  first: Json[];
  names?: string[];
  items(): Iterable<Item>;
}

/** Lists that describe the table beside them, as GeoJSON, pandas and NumPy name them. */
const DESCRIPTIVE = /^(bbox|index|columns|shape)$/;
/** An object with more keys than this holds records, and is not searched for tables. */
const SEARCHED_KEYS = 200;

const join = (path: string, key: string): string => (path === '' ? key : `${path}.${key}`);
const place = (path: string, depth: number): Pick<Found, 'path' | 'choice' | 'depth'> => ({
  path,
  choice: path || '.',
  depth,
});

export function holdsNumber(value: Json): boolean {
  if (typeof value === 'string') return isNumber(value);
  for (const inner of value.values()) if (holdsNumber(inner)) return true;
  return false;
}

export function fromList(outline: Outline, list: Json[], path: string, depth: number): Found {
  return {
    ...place(path, depth),
    length: outline.lengthOf(list),
    first: list,
    items: () => outline.itemsOf(list),
  };
}

/** Rows that are made as they are needed. */
function fromRows(
  path: string,
  depth: number,
  length: number,
  rows: () => Iterable<Json>,
  line: number,
): Found {
  const first: Json[] = [];
  for (const row of rows()) if (first.push(row) === 16) break;
  function* items(): Generator<Item> {
    for (const value of rows()) yield { value, line };
  }
  return { ...place(path, depth), length, first, items };
}

/** Our own matrices: { rows, cols, data }, row by row. */
function fromMatrix(
  outline: Outline,
  object: Fields,
  path: string,
  depth: number,
): Found | undefined {
  const [rows, cols, data] = ['rows', 'cols', 'data'].map((key) => object.get(key));
  if (typeof rows !== 'string' || typeof cols !== 'string' || !Array.isArray(data))
    return undefined;
  if (data.some((value) => typeof value !== 'string')) return undefined;
  const [width, length] = [Number(cols), outline.lengthOf(data)];
  if (!/^\d+$/.test(rows) || !/^\d+$/.test(cols) || Number(rows) * width !== length) {
    const declared = `${quote(rows)} rows and ${quote(cols)} columns`;
    throw new DataError(
      `${outline.name} declares ${declared}, but has ${counted(length, 'value')}.`,
    );
  }
  function* cut(list: Json[]): Generator<Json> {
    const row: Json[] = [];
    for (const { value } of outline.itemsOf(list))
      if (row.push(value) === width) yield row.splice(0);
  }
  return fromRows(path, depth, Number(rows), () => cut(data), outline.line);
}

/** Lists of one length are the columns of a table. */
function fromColumns(
  outline: Outline,
  lists: [string, Json[]][],
  path: string,
  depth: number,
): Found[] {
  const lengths = [...new Set(lists.map(([, list]) => outline.lengthOf(list)))];
  return lengths.map((length) => {
    const columns = lists.filter(([, list]) => outline.lengthOf(list) === length);
    function* items(): Generator<Item> {
      const cursors = columns.map(([, list]) => outline.itemsOf(list));
      for (let i = 0; i < length; i++) {
        const cells: Item[] = cursors.map((cursor) => cursor.next().value);
        yield { value: cells.map(({ value }) => value), line: cells[0].line };
      }
    }
    const [key] = columns.find(([, list]) => holdsNumber(list)) ?? columns[0];
    const whole = lengths.length === 1 && columns.length > 1;
    return {
      ...place(path, depth),
      ...(!whole && { choice: join(path, key) }),
      flat: true,
      length,
      first: columns[0][1].map((_, i) => columns.map(([, list]) => list[i])),
      names: columns.map(([name]) => name),
      items,
    };
  });
}

/** pandas writes each column as an object keyed by row number. Other keys name records. */
function fromObjects(
  { name, line }: Outline,
  object: Map<string, Fields>,
  path: string,
  depth: number,
): Found {
  let longest: Fields = new Map();
  let numbered = true;
  for (const inner of object.values()) {
    if (inner.size > longest.size) longest = inner;
    for (const key of inner.keys()) numbered &&= /^\d+$/.test(key);
  }
  if (!numbered) return fromRows(path, depth, object.size, () => object.values(), line);
  const columns = [...object.values()];
  for (const [column, inner] of object) {
    for (const key of longest.keys()) {
      if (!inner.has(key))
        throw new DataError(
          `${name}: columns must have the same row numbers, but ${quote(column)} lacks ${quote(key)}.`,
        );
    }
  }
  function* rows(): Generator<Json> {
    for (const key of longest.keys()) yield columns.map((inner) => inner.get(key) ?? '');
  }
  return { ...fromRows(path, depth, longest.size, rows, line), names: [...object.keys()] };
}

function holdsOnlyObjects(object: Fields): object is Map<string, Fields> {
  for (const value of object.values()) if (!(value instanceof Map)) return false;
  return object.size > 0;
}

/** Records share their keys, where the parts of a document do not. */
function holdsRecords([[, first], second]: Map<string, Fields>): boolean {
  if (second === undefined) return /^\d+$/.test(first.keys().next().value ?? '');
  for (const key of first.keys()) if (second[1].has(key)) return true;
  return false;
}

export function findTables(
  outline: Outline,
  object: Fields,
  path: string = '',
  depth: number = 0,
): Found[] {
  const matrix = fromMatrix(outline, object, path, depth);
  if (matrix) return [matrix];
  const found: Found[] = [];
  if (holdsOnlyObjects(object) && (holdsRecords(object) || object.size > SEARCHED_KEYS)) {
    found.push(fromObjects(outline, object, path, depth));
    if (object.size > SEARCHED_KEYS) return found;
  }
  const flat: [string, Json[]][] = [];
  const columns = object.get('columns');
  let nested = false;
  for (const [key, value] of object) {
    if (value instanceof Map) {
      for (const each of findTables(outline, value, join(path, key), depth + 1)) found.push(each);
    } else if (Array.isArray(value) && value.some((inner) => typeof inner !== 'string')) {
      // pandas lists the names beside the rows.
      const named =
        Array.isArray(columns) &&
        columns !== value &&
        columns.every((each) => typeof each === 'string');
      const names = named
        ? Array.from(outline.itemsOf(columns), (each) => `${each.value}`)
        : undefined;
      found.push({ ...fromList(outline, value, join(path, key), depth), names });
      nested = true;
    } else if (Array.isArray(value) && value.length > 0) flat.push([key, value]);
  }
  const lists = flat.filter(([key]) => !(nested && DESCRIPTIVE.test(key)));
  return [...found, ...fromColumns(outline, lists, path, depth)];
}

/** An object with no table in it is one record, or several unlike ones. */
export function asRecords(outline: Outline, object: Fields, path: string): Found {
  if (holdsOnlyObjects(object)) return fromObjects(outline, object, path, 0);
  return fromRows(path, 0, 1, () => [object], outline.line);
}
