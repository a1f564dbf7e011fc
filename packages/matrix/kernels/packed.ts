// The loops around the microkernel, after Goto and van de Geijn, turned for row-major storage. A
// packed block of B stays in the second-level cache and four packed rows of A in the first, while
// the tiles run along a row of C.
import { combineRow } from './entrywise';
import { addProduct, splat, TILE_BYTES, TILE_ROWS } from './lanes';
import { copyEdge, packedTile } from './tile';

// @inline
function addTile<Kind>(
  to: usize,
  toStride: usize,
  sign: f64,
  from: usize,
  fromStride: usize,
  rows: usize,
  width: usize,
): void {
  const signs = splat<Kind>(sign);
  for (; rows > 0; rows--, to += toStride, from += fromStride) {
    if (width === TILE_BYTES) {
      v128.store(to, addProduct<Kind>(v128.load(to), signs, v128.load(from)));
      v128.store(to, addProduct<Kind>(v128.load(to, 16), signs, v128.load(from, 16)), 16);
    } else {
      combineRow<Kind>(to, 1, to, sign, from, width, 0);
    }
  }
}

/**
 * Up to four rows of C, from the packed block and the panel of A that is in `scratch`. Each finished
 * tile is added to D, and then E, unless that is at 0: their memory arrives while tiles are computed.
 */
export function timesPanel<Kind>(
  c: usize,
  cStride: usize,
  block: usize,
  rows: usize,
  depth: usize,
  bytes: usize,
  accumulate: bool,
  scratch: usize,
  dSign: f64 = 0,
  d: usize = 0,
  dStride: usize = 0,
  eSign: f64 = 0,
  e: usize = 0,
  eStride: usize = 0,
): void {
  const panel = scratch + TILE_ROWS * TILE_BYTES;
  for (let j: usize = 0; j < bytes; j += TILE_BYTES) {
    const at = c + j;
    const width = min(TILE_BYTES, bytes - j);
    if (rows === TILE_ROWS && width === TILE_BYTES) {
      packedTile<Kind>(at, cStride, panel, block + j * depth, depth, accumulate);
    } else {
      if (accumulate) copyEdge<Kind>(scratch, TILE_BYTES, at, cStride, rows, width);
      packedTile<Kind>(scratch, TILE_BYTES, panel, block + j * depth, depth, accumulate);
      copyEdge<Kind>(at, cStride, scratch, TILE_BYTES, rows, width);
    }
    if (d === 0) continue;
    addTile<Kind>(d + j, dStride, dSign, at, cStride, rows, width);
    if (e !== 0) addTile<Kind>(e + j, eStride, eSign, at, cStride, rows, width);
  }
}
