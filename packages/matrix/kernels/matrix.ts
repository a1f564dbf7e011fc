// The exports, which choose the code for a kind of entry. src/kernel/kernel.ts has the contract of
// each. The work is in short functions that are called often: an engine puts optimized code in at
// the next call, so a long loop entered once would stay in its baseline compiler.
import { combineRow, divideRow } from './entrywise';
import { FLOAT32, MIN_PLUS, PACKING_HEADER, TILE_BYTES, TILE_ROWS } from './lanes';
import { packA, packB } from './pack';
import { timesPanel } from './packed';
import { packedTile } from './tile';
import { dot, rowsTimes } from './unpacked';

export { FLOAT32, FLOAT64, MIN_PLUS, PACKING_HEADER, TILE_BYTES, TILE_ROWS } from './lanes';

export function tile(
  kind: i32,
  c: usize,
  cStride: usize,
  a: usize,
  b: usize,
  depth: usize,
  accumulate: bool,
): void {
  if (kind === FLOAT32) packedTile<f32>(c, cStride, a, b, depth, accumulate);
  else if (kind === MIN_PLUS) packedTile<i64>(c, cStride, a, b, depth, accumulate);
  else packedTile<f64>(c, cStride, a, b, depth, accumulate);
}

export function packed(
  kind: i32,
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  aSign: f64,
  a2: usize,
  a2Stride: usize,
  b: usize,
  bStride: usize,
  bSign: f64,
  b2: usize,
  b2Stride: usize,
  dSign: f64,
  d: usize,
  dStride: usize,
  eSign: f64,
  e: usize,
  eStride: usize,
  m: usize,
  k: usize,
  n: usize,
  accumulate: bool,
  maxDepth: usize,
  scratch: usize,
): void {
  const size: usize = kind === FLOAT32 ? 4 : 8;
  const bytes = n * size;
  const panel = scratch + TILE_ROWS * TILE_BYTES;
  const block = scratch + ((PACKING_HEADER + TILE_ROWS * size * maxDepth) & ~63);
  for (let p: usize = 0; p < k; p += maxDepth) {
    const depth = min(maxDepth, k - p);
    const adds = accumulate || p > 0;
    const y = b + p * bStride;
    const y2 = b2 === 0 ? 0 : b2 + p * b2Stride;
    if (kind === FLOAT32) packB<f32>(block, y, bStride, bSign, y2, b2Stride, depth, bytes);
    else packB<f64>(block, y, bStride, bSign, y2, b2Stride, depth, bytes);
    for (let i: usize = 0; i < m; i += TILE_ROWS) {
      const rows = min(TILE_ROWS, m - i);
      const z = c + i * cStride;
      const x = a + i * aStride + p * size;
      const x2 = a2 === 0 ? 0 : a2 + i * a2Stride + p * size;
      const toD = d === 0 || p + depth < k ? 0 : d + i * dStride;
      const toE = e === 0 ? 0 : e + i * eStride;
      if (kind === FLOAT32) packA<f32>(panel, x, aStride, aSign, x2, a2Stride, rows, depth * size);
      else packA<f64>(panel, x, aStride, aSign, x2, a2Stride, rows, depth * size);
      // biome-ignore format: one call to a line
      if (kind === FLOAT32) timesPanel<f32>(z, cStride, block, rows, depth, bytes, adds, scratch, dSign, toD, dStride, eSign, toE, eStride);
      else if (kind === MIN_PLUS) timesPanel<i64>(z, cStride, block, rows, depth, bytes, adds, scratch);
      else timesPanel<f64>(z, cStride, block, rows, depth, bytes, adds, scratch, dSign, toD, dStride, eSign, toE, eStride);
    }
  }
}

export function unpacked(
  kind: i32,
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  m: usize,
  k: usize,
  n: usize,
  accumulate: bool,
  maxDepth: usize,
  scratch: usize,
): void {
  const size: usize = kind === FLOAT32 ? 4 : 8;
  for (let p: usize = 0; p < k; p += maxDepth) {
    const depth = min(maxDepth, k - p);
    const adds = accumulate || p > 0;
    const y = b + p * bStride;
    for (let i: usize = 0; i < m; i += TILE_ROWS) {
      const rows = min(TILE_ROWS, m - i);
      const z = c + i * cStride;
      const x = a + i * aStride + p * size;
      if (kind === FLOAT32)
        rowsTimes<f32>(z, cStride, x, aStride, y, bStride, rows, depth, n * size, adds, scratch);
      else if (kind === MIN_PLUS)
        rowsTimes<i64>(z, cStride, x, aStride, y, bStride, rows, depth, n * size, adds, scratch);
      else rowsTimes<f64>(z, cStride, x, aStride, y, bStride, rows, depth, n * size, adds, scratch);
    }
  }
}

export function naive(
  kind: i32,
  c: usize,
  cStride: usize,
  a: usize,
  aStride: usize,
  b: usize,
  bStride: usize,
  m: usize,
  k: usize,
  n: usize,
  accumulate: bool,
): void {
  for (let i: usize = 0; i < m; i++) {
    const z = c + i * cStride;
    const x = a + i * aStride;
    for (let j: usize = 0; j < n; j++) {
      if (kind === FLOAT32) dot<f32>(z + 4 * j, x, b + 4 * j, bStride, k, accumulate);
      else if (kind === MIN_PLUS) dot<i64>(z + 8 * j, x, b + 8 * j, bStride, k, accumulate);
      else dot<f64>(z + 8 * j, x, b + 8 * j, bStride, k, accumulate);
    }
  }
}

export function combine(
  kind: i32,
  c: usize,
  cStride: usize,
  alpha: f64,
  x: usize,
  xStride: usize,
  beta: f64,
  y: usize,
  yStride: usize,
  m: usize,
  n: usize,
  modulus: f64,
): void {
  for (let i: usize = 0; i < m; i++, c += cStride, x += xStride, y += yStride) {
    if (kind === FLOAT32) combineRow<f32>(c, alpha, x, beta, y, 4 * n, 0);
    else if (kind === MIN_PLUS) combineRow<i64>(c, alpha, x, beta, y, 8 * n, 0);
    else combineRow<f64>(c, alpha, x, beta, y, 8 * n, modulus);
  }
}

export function divide(
  kind: i32,
  c: usize,
  cStride: usize,
  m: usize,
  n: usize,
  divisor: f64,
): void {
  for (let i: usize = 0; i < m; i++, c += cStride) {
    if (kind === FLOAT32) divideRow<f32>(c, 4 * n, divisor);
    else divideRow<f64>(c, 8 * n, divisor);
  }
}
