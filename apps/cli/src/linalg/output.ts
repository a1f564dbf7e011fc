// A result of linear algebra as text or JSON: a number, a list, a matrix, or several of those by name.
import type { Entry, MatrixFormat } from '../io/matrix/entries';
import { formatMatrix, jsonRows, type Result } from '../io/matrix/write-matrix';
import type { Piece } from '../io/write-output';

function kindOf(value: unknown): 'number' | 'list' | 'matrix' | 'parts' {
  if (typeof value !== 'object' || value === null || 'numerator' in value) return 'number';
  return 'length' in value ? 'list' : 'data' in value ? 'matrix' : 'parts';
}

/** A list is a column. */
function asMatrix(value: unknown): Result {
  const kind = kindOf(value);
  if (kind === 'matrix') return { ...(value as Result), fractions: true };
  const data = (kind === 'list' ? value : [value]) as ArrayLike<Entry>;
  const shape = kind === 'list' ? [data.length] : [];
  return { rows: data.length, cols: 1, data, fractions: true, shape };
}

export function toJson(value: unknown): unknown {
  const kind = kindOf(value);
  if (kind === 'parts') {
    return Object.fromEntries(
      Object.entries(value as object).map(([name, part]) => [name, toJson(part)]),
    );
  }
  const rows = [...jsonRows(asMatrix(value))];
  return kind === 'matrix' ? rows : kind === 'list' ? rows.flat() : rows[0][0];
}

/** Each of several parts follows a line with its name, as CSV if the format holds only one. */
export function* toText(value: unknown, format: MatrixFormat): Generator<Piece> {
  const kind = kindOf(value);
  if (kind === 'number' && format !== 'npy') {
    yield* formatMatrix(asMatrix(value), 'csv');
  } else if (format === 'json' && kind !== 'matrix') {
    yield `${JSON.stringify(toJson(value))}\n`;
  } else if (kind === 'parts') {
    for (const [name, part] of Object.entries(value as object)) {
      yield `# ${name}\n`;
      yield* toText(part, format === 'mtx' ? 'csv' : format);
    }
  } else {
    yield* formatMatrix(asMatrix(value), format);
  }
}
