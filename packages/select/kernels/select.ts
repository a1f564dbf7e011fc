// The passes of numeric selection, over doubles. No branch depends on the data.
// src/selection/kernel.ts has the contract of each export, and its JavaScript fallback.

const GROUP_BYTES: usize = 64;

// @inline
function total(lanes: v128): f64 {
  return <f64>(i64x2.extract_lane(lanes, 0) + i64x2.extract_lane(lanes, 1));
}

// @inline
function tally(at: usize, lanes: v128): void {
  // A true comparison is −1 in its lane.
  store<f64>(at, load<f64>(at) - total(lanes));
}

/** Reads the groups that `sift` listed: counts what is on an edge or NaN, and keeps the inside. */
// @inline
function keepInside(
  list: usize,
  end: usize,
  low: v128,
  high: v128,
  out: usize,
  tallies: usize,
): usize {
  let atLow = i64x2.splat(0);
  let atHigh = atLow;
  let missing = atLow;
  for (; list < end; list += 4) {
    const group = load<usize>(list);
    for (let at = group; at < group + GROUP_BYTES; at += 16) {
      const pair = v128.load(at);
      atLow = i64x2.add(atLow, f64x2.eq(pair, low));
      atHigh = i64x2.add(atHigh, f64x2.eq(pair, high));
      missing = i64x2.add(missing, f64x2.ne(pair, pair));
      const inside = i64x2.bitmask(v128.and(f64x2.lt(low, pair), f64x2.lt(pair, high)));
      store<i64>(out, load<i64>(at));
      out += (inside & 1) << 3;
      store<i64>(out, load<i64>(at, 8));
      out += (inside & 2) << 2;
    }
  }
  tally(tallies + 8, atLow);
  tally(tallies + 16, atHigh);
  tally(tallies + 24, missing);
  return out;
}

export function sift(
  from: usize,
  groups: u32,
  low: f64,
  high: f64,
  list: usize,
  out: usize,
  tallies: usize,
): u32 {
  const lows = f64x2.splat(low);
  const highs = f64x2.splat(high);
  const end = from + groups * GROUP_BYTES;
  let below = i64x2.splat(0);
  let listEnd = list;
  // Most groups of eight lie wholly outside the bracket. List the others for a closer look.
  for (let at = from; at < end; at += GROUP_BYTES) {
    const a = v128.load(at);
    const b = v128.load(at, 16);
    const c = v128.load(at, 32);
    const d = v128.load(at, 48);
    const belowA = f64x2.lt(a, lows);
    const belowB = f64x2.lt(b, lows);
    const belowC = f64x2.lt(c, lows);
    const belowD = f64x2.lt(d, lows);
    below = i64x2.add(below, i64x2.add(i64x2.add(belowA, belowB), i64x2.add(belowC, belowD)));
    const outside = v128.and(
      v128.and(v128.or(belowA, f64x2.lt(highs, a)), v128.or(belowB, f64x2.lt(highs, b))),
      v128.and(v128.or(belowC, f64x2.lt(highs, c)), v128.or(belowD, f64x2.lt(highs, d))),
    );
    store<usize>(listEnd, at);
    listEnd += (<usize>(i64x2.bitmask(outside) !== 3)) << 2;
  }
  tally(tallies, below);
  return <u32>((keepInside(list, listEnd, lows, highs, out, tallies) - out) >> 3);
}

export function partition(boundary: u32, from: u32, to: u32, pivot: f64, orEqual: bool): u32 {
  let front = (<usize>boundary) << 3;
  const end = (<usize>to) << 3;
  // Lomuto's scheme, swapping always: a value that fails only changes places with another such.
  if (orEqual) {
    for (let at = (<usize>from) << 3; at < end; at += 8) {
      front += (<usize>(exchange(at, front) <= pivot)) << 3;
    }
  } else {
    for (let at = (<usize>from) << 3; at < end; at += 8) {
      front += (<usize>(exchange(at, front) < pivot)) << 3;
    }
  }
  return <u32>(front >> 3);
}

/** Swaps two doubles, and returns the one that was at `a`. */
// @inline
function exchange(a: usize, b: usize): f64 {
  const value = load<f64>(a);
  const bits = load<i64>(a);
  store<i64>(a, load<i64>(b));
  store<i64>(b, bits);
  return value;
}

export function sortFew(from: u32, to: u32): void {
  const first = (<usize>from) << 3;
  const end = (<usize>to) << 3;
  for (let top = first + 8; top < end; top += 8) {
    // One lane is enough: only vectors have a minimum that takes no branch.
    let carried = v128.load64_zero(top);
    for (let at = first; at < top; at += 8) {
      const held = v128.load64_zero(at);
      // On a tie each gives its first operand, so neither 0 nor −0 is lost.
      v128.store64_lane(at, f64x2.pmin(held, carried), 0);
      carried = f64x2.pmax(carried, held);
    }
    v128.store64_lane(top, carried, 0);
  }
}
