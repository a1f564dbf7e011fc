import { NumberList } from '../number-list';

export interface Place {
  /** Among the data rows, skipped ones included, from 0. */
  index: number;
  line: number;
}

/** A run is four numbers: the position, index and line of its first row, and the step in lines. */
const RUN = 4;

/** How many of the first `length` indices pass a test that, once failed, keeps failing. */
function countWhile(length: number, passes: (index: number) => boolean): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/**
 * Leads from a value back to its row. Rows are stored as evenly spaced runs, so a regular file
 * costs nothing. All rows must be added before the first is looked up.
 */
export class RowPlaces {
  private readonly list: NumberList = new NumberList();
  private runs?: Float64Array;
  /** The positions that were taken back, in order. */
  private dropped: number[] = [];
  private kept: number = 0;
  private seen: number = 0;
  private line: number = 0;
  /** NaN when the next row must start a run. */
  private step: number = Number.NaN;

  add(line: number): void {
    if (line - this.line !== this.step) {
      this.step = line - this.line;
      for (const field of [this.kept, this.seen, line, this.step]) this.list.push(field);
    }
    this.line = line;
    this.kept++;
    this.seen++;
  }

  /** Counts a row that gave no value. */
  skip(): void {
    this.seen++;
    this.step = Number.NaN;
  }

  /** Takes back the rows at these positions. They keep their places, as skipped rows do. */
  drop(positions: number[]): void {
    this.dropped = positions;
  }

  /** The place of the value at this position among those that remain. */
  of(remaining: number): Place {
    const { dropped } = this;
    const position = remaining + countWhile(dropped.length, (i) => dropped[i] - i <= remaining);
    this.runs ??= this.list.toArray();
    const { runs } = this;
    const run = countWhile(runs.length / RUN, (i) => runs[i * RUN] <= position) - 1;
    const [start, index, line, step] = runs.subarray(run * RUN, (run + 1) * RUN);
    return { index: index + position - start, line: line + step * (position - start) };
  }
}
