// Splits the rows of a table into groups, by the text of one column.
import { argsort } from '@workspan/select';
import { DataError } from '../../failure';
import { NumberList } from '../number-list';
import type { Row, Table } from '../table/table';
import { withoutRows } from './without-rows';

const MAX_GROUPS = 2_000_000;

export interface Group {
  label: string;
  /** The numbers of its rows, row by row. */
  values: Float64Array;
}

export class RowGroups {
  /** The column's name, or 'group' if it has none. */
  readonly heading: string;
  private readonly ids = new Map<string, number>();
  private readonly kept = new NumberList();
  private dropped: number[] = [];

  constructor(
    private readonly table: Table,
    private readonly column: number,
  ) {
    this.heading = table.header?.[column] || 'group';
  }

  /** The table's rows. Each one's group is noted, so that a group with no complete row still shows. */
  async *rows(): AsyncGenerator<Row[]> {
    for await (const batch of this.table.rows) {
      for (const row of batch) this.idOf(row);
      yield batch;
    }
  }

  keep(row: Row): void {
    this.kept.push(this.idOf(row));
  }

  drop(positions: number[]): void {
    this.dropped = positions;
  }

  /** Shares out the numbers of the kept rows. Groups come in the order of their first rows. */
  split(values: Float64Array): Group[] {
    const all = this.kept.toArray();
    const ofTotals = new Set(this.dropped.map((at) => all[at]));
    const ids = withoutRows(all, this.dropped);
    const width = values.length / ids.length;
    const order = argsort(ids);
    const grouped = values.map(
      (_, i) => values[width * order[Math.floor(i / width)] + (i % width)],
    );
    let end = 0;
    return [...this.ids].flatMap(([label, id]) => {
      const start = end;
      while (end < ids.length && ids[order[end]] === id) end++;
      if (start === end && ofTotals.has(id)) return [];
      return { label, values: grouped.subarray(width * start, width * end) };
    });
  }

  private idOf(row: Row): number {
    // An accent may be stored with its letter or after it, and both look the same.
    const label = row.cells[this.column].trim().normalize();
    const id = this.ids.get(label);
    if (id !== undefined) return id;
    if (this.ids.size === MAX_GROUPS) {
      const most = MAX_GROUPS.toLocaleString('en-US');
      throw new DataError(
        `${this.table.name} has more than ${most} groups, the most that --by takes.`,
      );
    }
    // A cell is a slice of a chunk of the file, which a copy does not keep alive.
    this.ids.set(structuredClone(label), this.ids.size);
    return this.ids.size - 1;
  }
}
