// One node of the build, in JavaScript: fit a box around its rows, and split them at their median
// along the box's longest side. O(n) work on any input. Rows that tie on that axis go by index, so
// equal points are halved like any others, and stay in the order that breaks ties.
import { NO_INDEX, SAMPLED_PIVOT_POINTS, SELECT_PASSES } from '../kernels.generated';
import { fitCapsule } from './capsule';
import { startOf, type Tree } from './tree';

export class Splitter {
  private axis: number = 0;
  private comparisons: number = 0;

  constructor(private readonly tree: Tree) {}

  /** Splits the nth node of a level, unless it is a leaf. Returns the comparisons made. */
  split(level: number, nth: number): number {
    const { size, depth } = this.tree;
    const node = (1 << level) + nth;
    const from = startOf(size, level, nth);
    const to = startOf(size, level, nth + 1);
    this.fitBox(node, from, to);
    fitCapsule(this.tree, node, from, to);
    this.comparisons = 0;
    if (level < depth) this.select(from, to, startOf(size, level + 1, 2 * nth + 1));
    return this.comparisons;
  }

  protected isLess(a: number, b: number): boolean {
    const { rows, indices, width } = this.tree;
    const key = rows[a * width + this.axis];
    const other = rows[b * width + this.axis];
    return key === other ? indices[a] < indices[b] : key < other;
  }

  /** Also sets `axis` to that of the longest side. */
  private fitBox(node: number, from: number, to: number): void {
    const { rows, indices, boxes, least, width } = this.tree;
    this.axis = 0;
    for (let axis = 0, longest = 0; axis < width; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let row = from; row < to; row++) {
        const at = rows[row * width + axis];
        if (at < low) low = at;
        if (at > high) high = at;
      }
      boxes[2 * node * width + axis] = low;
      boxes[(2 * node + 1) * width + axis] = high;
      if (high - low > longest) {
        longest = high - low;
        this.axis = axis;
      }
    }
    least[node] = NO_INDEX;
    for (let row = from; row < to; row++) least[node] = Math.min(least[node], indices[row]);
  }

  /** Quickselect. Once its samples have wasted too much, medians of medians keep it linear. */
  private select(from: number, to: number, target: number): void {
    const budget = this.comparisons + SELECT_PASSES * (to - from);
    while (to - from > 1) {
      let pivot = target;
      if (to - from >= SAMPLED_PIVOT_POINTS) {
        const isLucky = this.comparisons < budget;
        pivot = isLucky ? this.sampledPivot(from, to, target) : this.medianOfMedians(from, to);
      }
      const place = this.partition(from, to, pivot);
      if (place === target) return;
      if (place < target) from = place + 1;
      else to = place;
    }
  }

  /**
   * Of √n rows, the one whose rank is like the target's, as in Floyd and Rivest. It errs toward the
   * middle, so that the target is likely to end up on the shorter side.
   */
  private sampledPivot(from: number, to: number, target: number): number {
    const count = to - from;
    const sample = Math.sqrt(count) | 1;
    const stride = (count / sample) | 0;
    for (let nth = 0; nth < sample; nth++)
      this.swap(from + nth, from + nth * stride + (stride >> 1));
    const margin = Math.sqrt(sample) >> 1;
    const pivot = from + margin + ((((target - from) * (sample - 2 * margin)) / count) | 0);
    this.select(from, from + sample, pivot);
    return pivot;
  }

  private medianOfMedians(from: number, to: number): number {
    const groups = ((to - from) / 5) | 0;
    for (let nth = 0; nth < groups; nth++) {
      const group = from + 5 * nth;
      this.select(group, group + 5, group + 2);
      this.swap(from + nth, group + 2);
    }
    this.select(from, from + groups, from + (groups >> 1));
    return from + (groups >> 1);
  }

  /** Hoare's scheme, which makes the kernel's swaps. Returns where the pivot ends up. */
  private partition(from: number, to: number, pivot: number): number {
    const last = to - 1;
    this.swap(pivot, last);
    let boundary = from;
    for (let end = last; boundary < end; boundary++) {
      if (this.isLess(boundary, last)) continue;
      do end--;
      while (end > boundary && !this.isLess(end, last));
      if (end === boundary) break;
      this.swap(boundary, end);
    }
    this.swap(boundary, last);
    this.comparisons += last - from;
    return boundary;
  }

  private swap(a: number, b: number): void {
    const { rows, indices, width } = this.tree;
    for (let axis = 0; axis < width; axis++) {
      const held = rows[a * width + axis];
      rows[a * width + axis] = rows[b * width + axis];
      rows[b * width + axis] = held;
    }
    const index = indices[a];
    indices[a] = indices[b];
    indices[b] = index;
  }
}
