// Measures from one query to the entries of a tree, and puts them in order: by distance, then index.
// An entry is a row, or else ~node. A node counts as the nearest point of its box, with the least
// of its indices, so none of its rows precedes it. That lets a search skip most of the nodes that tie.
//
// A plain sum of squares nearly always decides the order. Where two sums are too close to tell, or
// overflow or underflow, the distances decide, computed to the bit as in ../space.ts.
import {
  EARTH_RADIUS,
  LARGE_SQUARE,
  RESCALE,
  SMALL_SQUARE,
  SQUARE_SLACK,
} from '../kernels.generated';
import { arcOver } from '../space';
import type { Tree } from './tree';

/** A square above this is of a greater distance than `square`, whatever the rounding. */
export function widen(square: number): number {
  return square * SQUARE_SLACK + SMALL_SQUARE;
}

/** The square that goes with a distance. On the globe it is that of the chord. */
export function squareOf(distance: number, spherical: boolean): number {
  if (!spherical) return distance * distance;
  const halfAngle = distance / (2 * EARTH_RADIUS);
  return halfAngle < Math.PI / 2 ? (2 * EARTH_RADIUS * Math.sin(halfAngle)) ** 2 : Infinity;
}

export class Ruler {
  readonly query: Float64Array;

  constructor(private readonly tree: Tree) {
    this.query = new Float64Array(tree.width);
  }

  squareToRow(row: number, scale: number = 1): number {
    const { query } = this;
    const { rows, width } = this.tree;
    let square = 0;
    for (let axis = 0; axis < width; axis++) {
      const gap = (rows[row * width + axis] - query[axis]) * scale;
      square += gap * gap;
    }
    return square;
  }

  squareToBox(node: number, scale: number = 1): number {
    const { query } = this;
    const { boxes, width } = this.tree;
    let square = 0;
    for (let axis = 0, low = 2 * node * width; axis < width; axis++, low++) {
      const at = query[axis];
      const high = boxes[low + width];
      const gap = (at < boxes[low] ? boxes[low] - at : at > high ? at - high : 0) * scale;
      square += gap * gap;
    }
    return square;
  }

  distanceTo(entry: number): number {
    const square = this.squareTo(entry, 1);
    let straight = Math.sqrt(square);
    if (!(square > SMALL_SQUARE && square < LARGE_SQUARE)) {
      const scale = square < 1 ? RESCALE : 1 / RESCALE;
      straight = Math.sqrt(this.squareTo(entry, scale)) / scale;
    }
    return this.tree.spherical ? arcOver(straight, this.across(entry)) : straight;
  }

  indexOf(entry: number): number {
    return entry < 0 ? this.tree.least[~entry] : this.tree.indices[entry];
  }

  precedes(square: number, entry: number, otherSquare: number, other: number): boolean {
    if (widen(square) < otherSquare) return true;
    if (widen(otherSquare) < square) return false;
    return this.precedesExactly(entry, other);
  }

  precedesExactly(entry: number, other: number): boolean {
    const distance = this.distanceTo(entry);
    const otherDistance = this.distanceTo(other);
    if (distance !== otherDistance) return distance < otherDistance;
    return this.indexOf(entry) < this.indexOf(other);
  }

  private squareTo(entry: number, scale: number): number {
    return entry < 0 ? this.squareToBox(~entry, scale) : this.squareToRow(entry, scale);
  }

  /** How far the entry reaches from the query's antipode. */
  private across(entry: number): number {
    const { query } = this;
    const { rows, boxes, width } = this.tree;
    const corners = entry < 0 ? boxes : rows;
    const low = entry < 0 ? 2 * ~entry * width : entry * width;
    const high = entry < 0 ? low + width : low;
    let square = 0;
    for (let axis = 0; axis < 3; axis++) {
      const at = query[axis];
      const sum = Math.max(Math.abs(corners[low + axis] + at), Math.abs(corners[high + axis] + at));
      square += sum * sum;
    }
    return Math.sqrt(square);
  }
}
