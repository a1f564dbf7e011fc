// Which of the tables in a JSON document is meant.
import { UsageError } from '../../failure';
import { note } from '../../terminal';
import { advice } from '../flags';
import type { Choice } from '../layout';
import { listed, quote } from '../messages';
import type { Input } from '../source';
import { foldName, type Wanted } from '../table/table';
import { asRecords, type Found, findTables, fromList, holdsNumber } from './json-object';
import { flatten, type Json, type Outline } from './json-values';

const LISTED = 8;

/** Follows keys and indices, such as results[0].values. A key may hold dots itself. */
function follow(outline: Outline, path: string): Json | UsageError {
  const { name } = outline;
  const keys = path
    .replace(/^\$|\[\*?\]/g, '')
    .replace(/\[(\d+)\]/g, '.$1')
    .split('.')
    .filter(Boolean);
  let value = outline.root;
  while (keys.length > 0) {
    const parent = value;
    let inner: Json | undefined;
    let used = 1;
    if (parent instanceof Map) {
      while (used < keys.length && !parent.has(keys.slice(0, used).join('.'))) used++;
      inner = parent.get(keys.slice(0, used).join('.'));
    } else if (Array.isArray(parent)) inner = outline.itemAt(parent, Number(keys[0]));
    if (inner === undefined) {
      const known =
        parent instanceof Map
          ? ` The keys there are ${listed([...parent.keys()].slice(0, 20).map(quote))}.`
          : '';
      return new UsageError(`${name} has no ${quote(keys[0])} for --path ${quote(path)}.${known}`);
    }
    keys.splice(0, used);
    value = inner;
  }
  return value;
}

function hasColumns({ path, names = [], first }: Found, wanted: string[]): boolean {
  const own = [...names];
  for (const row of first) {
    if (row instanceof Map) flatten(row, '', (key) => own.push(key));
    else if (Array.isArray(row) && row === first[0] && names.length === 0)
      flatten(row, '', (_, cell) => own.push(cell));
  }
  const known = new Set(own.flatMap((name) => [name, `${path}.${name}`]).map(foldName));
  return wanted.every((name) => known.has(foldName(name)));
}

function hasOwnNumber(row: Json): boolean {
  return (
    !(row instanceof Map) ||
    [...row.values()].some((value) => typeof value === 'string' && holdsNumber(value))
  );
}

export function chooseTable(input: Input, outline: Outline, wanted: Wanted): Choice<Found> {
  const { name, flags } = input;
  const path = flags.path?.replace(/^\.$/, '') ?? '';
  const root = follow(outline, path);
  if (root instanceof UsageError) throw root;
  if (typeof root === 'string')
    throw new UsageError(`${name} has a single value at --path ${quote(path)}; expected a list.`);
  if (Array.isArray(root)) {
    const names = root.every((value) => typeof value === 'string')
      ? path.split('.').slice(-1)
      : undefined;
    return [{ ...fromList(outline, root, path, 0), names: path ? names : undefined }, 'given'];
  }
  const all = findTables(outline, root, path);
  const own = all.filter(({ choice }) => choice === (path || '.'));
  if (flags.path !== undefined && own.length === 1) return [own[0], 'given'];

  const names = wanted.columns.filter((column) => !/^\d+$/.test(column));
  const named = names.length > 0 ? all.filter((found) => hasColumns(found, names)) : [];
  // A column's name may be the whole path to a list.
  const list = names.length === 1 && named.length === 0 && follow(outline, `${path}.${names[0]}`);
  if (Array.isArray(list) && list.every((value) => typeof value === 'string')) {
    return [{ ...fromList(outline, list, names[0], 0), names }, 'the column names it'];
  }
  const numeric = all.filter(({ first }) => holdsNumber(first));
  let fitting = [named, numeric, all].find((some) => some.length > 0) ?? [];
  // The lists within records are their fields.
  const records = fitting.find((found) => own.includes(found) && !found.flat);
  const parts =
    wanted.kind === 'column' &&
    wanted.columns.length === 0 &&
    fitting.length > 1 &&
    !records?.first.some(hasOwnNumber);
  if (records && !parts) return [records, 'its entries are alike'];
  fitting = fitting.filter((found) => found !== records);
  const single = asRecords(outline, root, path);
  const scalar =
    names.length > 0 &&
    named.length === 0 &&
    all.every(({ depth }) => depth > 0) &&
    hasColumns(single, names);
  if (fitting.length === 0 || scalar) return [single, 'it holds no list'];
  if (wanted.kind === 'points' && fitting.some(({ flat }) => !flat))
    fitting = fitting.filter((found) => found.names?.length !== 1);
  if (fitting.length === 1)
    return [
      fitting[0],
      named.length > 0 ? 'it has the columns asked for' : 'no other list has numbers',
    ];

  const [longest, ...others] = fitting.toSorted((a, b) => b.length - a.length);
  const offer = (some: Found[]): string =>
    listed(
      some.slice(0, LISTED).map(({ choice }) => advice(flags, '--path', choice)),
      'or',
    );
  // Beside rows, a plain list is a vector where a matrix is wanted, and otherwise must be far shorter.
  const isLesser = ({ length, depth, flat }: Found): boolean =>
    depth === longest.depth
      ? Boolean(flat) && !longest.flat && (wanted.kind === 'matrix' || 4 * length <= longest.length)
      : depth > longest.depth && length < longest.length;
  if (!others.every(isLesser))
    throw new UsageError(`${name} holds more than one table or list. Pass ${offer(fitting)}.`);
  note(`${name}: took the list ${quote(longest.choice)}. For another, pass ${offer(others)}.`);
  return [longest, 'it is the longest list, and none is nearer the top'];
}
