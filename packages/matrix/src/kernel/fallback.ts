// The kernels in plain TypeScript. They round in the same places, so both backends give the same bits.
import type { Heap } from '@workspan/core/kernel';
import { TILE_BYTES, TILE_ROWS } from '../kernels.generated';
import type { MatrixKernel } from './kernel';
import { FLOAT32, FLOAT64, type Kind, MIN_PLUS, sizeOf, viewOf, zeroOf } from './kinds';

function addProduct(kind: Kind, sum: number, x: number, y: number): number {
  // biome-ignore lint/complexity/useMathMinMax: ∞ + (−∞) must leave the sum as it is
  if (kind === MIN_PLUS) return x + y < sum ? x + y : sum;
  return kind === FLOAT32 ? Math.fround(sum + Math.fround(x * y)) : sum + x * y;
}

/** Adds four multiples of rows of B to a row of C, in order. Here positions count entries. */
function addFourRows(
  f64: Float64Array,
  c: number,
  a: number,
  b: number,
  down: number,
  n: number,
): void {
  const x0 = f64[a];
  const x1 = f64[a + 1];
  const x2 = f64[a + 2];
  const x3 = f64[a + 3];
  for (const end = c + n; c < end; c++, b++) {
    f64[c] =
      f64[c] + x0 * f64[b] + x1 * f64[b + down] + x2 * f64[b + 2 * down] + x3 * f64[b + 3 * down];
  }
}

export function fallback(heap: Heap): MatrixKernel {
  const kernel: MatrixKernel = {
    tile(kind, c, cStride, a, b, depth, accumulate) {
      const size = sizeOf(kind);
      for (let p = 0; p < depth; p++) {
        const adds = accumulate || p > 0;
        kernel.naive(
          kind,
          c,
          cStride,
          a + TILE_ROWS * size * p,
          size,
          b + TILE_BYTES * p,
          0,
          TILE_ROWS,
          1,
          TILE_BYTES / size,
          adds,
        );
      }
    },

    // biome-ignore format: one operand to a line
    packed(
      kind, c, cStride,
      a, aStride, aSign, a2, a2Stride,
      b, bStride, bSign, b2, b2Stride,
      dSign, d, dStride,
      eSign, e, eStride,
      m, k, n, accumulate, maxDepth, scratch,
    ) {
      const { combine, unpacked } = kernel;
      const size = sizeOf(kind);
      const block = scratch + size * maxDepth;
      for (let p = 0; p < k; p += maxDepth) {
        const depth = Math.min(maxDepth, k - p);
        const y = b + p * bStride;
        if (b2) combine(kind, block, n * size, 1, y, bStride, bSign, b2 + p * b2Stride, b2Stride, depth, n, 0);
        for (let i = 0; i < m; i++) {
          const x = a + i * aStride + p * size;
          if (a2) combine(kind, scratch, 0, 1, x, 0, aSign, a2 + i * a2Stride + p * size, 0, 1, depth, 0);
          unpacked(
            kind, c + i * cStride, 0,
            a2 ? scratch : x, 0,
            b2 ? block : y, b2 ? n * size : bStride,
            1, depth, n, accumulate || p > 0, depth, 0,
          );
        }
      }
      if (d) combine(kind, d, dStride, 1, d, dStride, dSign, c, cStride, m, n, 0);
      if (e) combine(kind, e, eStride, 1, e, eStride, eSign, c, cStride, m, n, 0);
    },

    unpacked(kind, c, cStride, a, aStride, b, bStride, m, k, n, accumulate) {
      const cells = viewOf(heap, kind);
      const shift = kind === FLOAT32 ? 2 : 3;
      const down = bStride >>> shift;
      for (let i = 0; i < m; i++) {
        const z = (c + i * cStride) >>> shift;
        const x = (a + i * aStride) >>> shift;
        if (!accumulate) cells.fill(zeroOf(kind), z, z + n);
        let p = 0;
        let y = b >>> shift;
        for (; kind === FLOAT64 && p + 4 <= k; p += 4, y += 4 * down) {
          addFourRows(heap.f64, z, x + p, y, down, n);
        }
        for (; p < k; p++, y += down) {
          const factor = cells[x + p];
          for (let j = 0; j < n; j++)
            cells[z + j] = addProduct(kind, cells[z + j], factor, cells[y + j]);
        }
      }
    },

    naive(kind, c, cStride, a, aStride, b, bStride, m, k, n, accumulate) {
      const cells = viewOf(heap, kind);
      const shift = kind === FLOAT32 ? 2 : 3;
      const down = bStride >>> shift;
      for (let i = 0; i < m; i++) {
        const z = (c + i * cStride) >>> shift;
        const x = (a + i * aStride) >>> shift;
        for (let j = 0; j < n; j++) {
          let sum = accumulate ? cells[z + j] : zeroOf(kind);
          for (let p = 0, y = (b >>> shift) + j; p < k; p++, y += down) {
            sum = addProduct(kind, sum, cells[x + p], cells[y]);
          }
          cells[z + j] = sum;
        }
      }
    },

    combine(kind, c, cStride, alpha, x, xStride, beta, y, yStride, m, n, modulus) {
      const cells = viewOf(heap, kind);
      const shift = kind === FLOAT32 ? 2 : 3;
      for (let i = 0; i < m; i++) {
        const to = (c + i * cStride) >>> shift;
        const left = (x + i * xStride) >>> shift;
        const right = (y + i * yStride) >>> shift;
        for (let j = 0; j < n; j++) {
          const u = cells[left + j];
          const v = cells[right + j];
          const sum =
            kind === MIN_PLUS
              ? addProduct(kind, u, -0, v)
              : addProduct(kind, kind === FLOAT32 ? Math.fround(alpha * u) : alpha * u, beta, v);
          cells[to + j] = modulus === 0 ? sum : sum - modulus * Math.round(sum / modulus);
        }
      }
    },

    divide(kind, c, cStride, m, n, divisor) {
      const cells = viewOf(heap, kind);
      for (let i = 0; i < m; i++) {
        const row = (c + i * cStride) / sizeOf(kind);
        for (let j = 0; j < n; j++) cells[row + j] /= divisor;
      }
    },
  };
  return kernel;
}
