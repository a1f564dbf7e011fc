// The base case of text, both ways. src/text/radix-kernel.ts has the contracts. Each pass over the
// limbs multiplies twice, since two chains of carries take hardly longer than one.

/** x = (x · first + carryA) · second + carryB, within `length` limbs. Returns both carries out. */
// @inline
function multiplyTwice(
  at: usize,
  end: usize,
  first: u64,
  carryA: u64,
  second: u64,
  carryB: u64,
): u64 {
  for (; at < end; at += 4) {
    carryA += <u64>load<u32>(at) * first;
    carryB += (carryA & 0xffffffff) * second;
    store<u32>(at, <u32>carryB);
    carryA >>= 32;
    carryB >>= 32;
  }
  return carryA | (carryB << 32);
}

/** Four groups to a pass, as this loop is bound by its loads, stores and branches. */
export function fromGroups(limbs: usize, groups: usize, pairs: u32, base: u32): u32 {
  const last = groups + 8 * pairs;
  const factor = <u64>base;
  let end = limbs;
  if (pairs & 1) {
    store<u64>(limbs, load<u32>(groups) * factor + load<u32>(groups, 4));
    end += 8;
    groups += 8;
  }
  for (; groups < last; groups += 16) {
    let a = <u64>load<u32>(groups);
    let b = <u64>load<u32>(groups, 4);
    let c = <u64>load<u32>(groups, 8);
    let d = <u64>load<u32>(groups, 12);
    v128.store(end, i32x4.splat(0));
    end += 16;
    for (let at = limbs; at < end; at += 4) {
      a += <u64>load<u32>(at) * factor;
      b += <u64>(<u32>a) * factor;
      c += <u64>(<u32>b) * factor;
      d += <u64>(<u32>c) * factor;
      store<u32>(at, <u32>d);
      a >>= 32;
      b >>= 32;
      c >>= 32;
      d >>= 32;
    }
    while (end > limbs && load<u32>(end - 4) === 0) end -= 4;
  }
  return <u32>(end - limbs) >> 2;
}

export function toGroups(
  groups: usize,
  pairs: u32,
  fraction: usize,
  length: u32,
  firstBase: u32,
  base: u32,
  limbsPerGroup: f64,
): void {
  const end = fraction + 4 * length;
  for (let pair: u32 = 0; pair < pairs; pair++) {
    const spent = pair === 0 ? 0 : <u32>(<f64>(2 * pair - 1) * limbsPerGroup);
    const first = pair === 0 ? firstBase : base;
    store<u64>(groups + 8 * pair, multiplyTwice(fraction + 4 * spent, end, first, 0, base, 0));
  }
}
