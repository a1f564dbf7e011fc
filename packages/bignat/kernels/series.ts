// The base case of the series for π: a run of terms, summed one by one. See src/pi/series.ts.

/** 640320³/24 is this times 2^TWOS. The twos are left out of Q, and put back by shifts. */
export const ODD_FACTOR: f64 = 333833583375;
export const TWOS: u32 = 15;
/** Term k has the factor FIRST + STEP · k. */
export const FIRST: f64 = 13591409;
export const STEP: f64 = 545140134;

/** Multiplies the limbs from `at` to `end` by a 64-bit factor, in place. Returns their new end. */
function scale(at: usize, end: usize, factor: u64): usize {
  const low = factor & 0xffffffff;
  const high = factor >> 32;
  let byLow: u64 = 0;
  let sum: u64 = 0;
  let below: u64 = 0;
  for (; at < end; at += 4) {
    const limb = <u64>load<u32>(at);
    byLow += limb * low;
    sum += below * high + (byLow & 0xffffffff);
    store<u32>(at, <u32>sum);
    below = limb;
    byLow >>= 32;
    sum >>= 32;
  }
  const top = sum + below * high + byLow;
  store<u64>(end, top);
  return end + 4 * (<u32>(top !== 0) + <u32>(top >> 32 !== 0));
}

/** ODD_FACTOR is ROOT³/3, so up to LAST_SHORT_TERM, k³ · ODD_FACTOR is three factors of one limb. */
const ROOT: u64 = 10005;
const LAST_SHORT_TERM: u64 = 0xffffffff / ROOT;

/** As `scale`, by k³ · ODD_FACTOR · 2^twos in one pass. There are zeros above `end`. */
// @inline
function scaleByCube(start: usize, end: usize, k: u64, twos: u64): usize {
  const whole = k * ROOT;
  const third = whole / 3;
  let a: u64 = 0;
  let b: u64 = 0;
  let c: u64 = 0;
  let d: u64 = 0;
  end += twos ? 16 : 12;
  for (let at = start; at < end; at += 4) {
    a += <u64>load<u32>(at) * whole;
    b += <u64>(<u32>a) * whole;
    c += <u64>(<u32>b) * third;
    if (twos) d |= (<u64>(<u32>c)) << twos;
    store<u32>(at, <u32>(twos ? d : c));
    a >>= 32;
    b >>= 32;
    c >>= 32;
    d >>= 32;
  }
  while (end > start && load<u32>(end - 4) === 0) end -= 4;
  return end;
}

/** t += sign · p · factor, where p has zeros above it and the sum is positive. Returns t's new end. */
function addScaled(t: usize, end: usize, p: usize, pEnd: usize, factor: u64, sign: i64): usize {
  const low = factor & 0xffffffff;
  const high = factor >> 32;
  let byLow: u64 = 0;
  let product: u64 = 0;
  let below: u64 = 0;
  let sum: i64 = 0;
  for (; p < pEnd + 8 || sum !== 0; p += 4, t += 4) {
    const limb = <u64>load<u32>(p);
    byLow += limb * low;
    product += below * high + (byLow & 0xffffffff);
    sum += <i64>load<u32>(t) + sign * <i64>(product & 0xffffffff);
    store<u32>(t, <u32>sum);
    below = limb;
    byLow >>= 32;
    product >>= 32;
    sum >>= 32;
  }
  return max(end, t);
}

export function sumRun(p: usize, q: usize, t: usize, from: u32, to: u32): void {
  store<u32>(p, 1);
  store<u32>(q, 1);
  let pEnd = p + 4;
  let qEnd = q + 4;
  let tEnd = t;
  for (let k = <u64>from, sign: i64 = 1; k < to; k++, sign = -sign) {
    const twoFactors = (6 * k - 5) * (2 * k - 1);
    if (k < 1 << 19) pEnd = scale(p, pEnd, twoFactors * (6 * k - 1));
    else pEnd = scale(p, scale(p, pEnd, twoFactors), 6 * k - 1);
    if (k <= LAST_SHORT_TERM) {
      qEnd = scaleByCube(q, qEnd, k, 0);
      tEnd = scaleByCube(t, tEnd, k, TWOS);
    } else {
      qEnd = scale(q, scale(q, qEnd, k * k), k * <u64>ODD_FACTOR);
      tEnd = scale(t, scale(t, tEnd, (k * k) << TWOS), k * <u64>ODD_FACTOR);
    }
    tEnd = addScaled(t, tEnd, p, pEnd, <u64>FIRST + <u64>STEP * k, sign);
  }
}
