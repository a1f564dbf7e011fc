// The loops that the factorisations spend their time in, beside the product. The contracts are in
// packages/matrix/src/blas/kernel.ts: positions and steps count doubles in the kernel's memory.
#include "matrix.h"

#define AT(address) (*(Doubles *)(address))
/** A loop over a matrix takes so many rows, or vectors of a row, at once, to hide latency. */
#define GROUP 4

/** The position at argument `i`, with room for `before` entries before it and `count` from it on. */
static double *around(Call *call, size_t i, double before, double count) {
  double *cells = (double *)call->heap.data, at = whole(call, i);
  require(call, cells && (uintptr_t)cells % 8 == 0);
  require(call, before <= at && 8 * (at + count) <= call->heap.bytes);
  return cells + whole(call, i);
}

static double *listAt(Call *call, size_t i, Index length) { return around(call, i, 0, length); }

/** A matrix that is stored by rows. */
static double *matrixAt(Call *call, size_t i, Index rows, Index down, Index cols) {
  return around(call, i, 0, extent(call, rows, down, cols, 1));
}

INLINE double total(Doubles sums) {
  UNROLLED (int half = LANES / 2; half > 0; half /= 2) {
    UNROLLED (int lane = 0; lane < half; lane++) sums[lane] += sums[lane + half];
  }
  return sums[0];
}

/**
 * One pass over `rows` rows of A. It sets dots[i] to row i times x, if there is an x, and adds each
 * factors[i] times row i to y, if there is a y.
 */
INLINE void sweep(int rows, const double *a, Index down, Index n, bool hasX, const double *x,
                  double *dots, bool hasY, double *y, const double *factors) {
  Doubles sums[GROUP] = {0};
  double rest[GROUP] = {0};
  Index j = 0;
  for (; j + LANES <= n; j += LANES) {
    Doubles xs = hasX ? AT(x + j) : splat(0), ys = hasY ? AT(y + j) : splat(0);
    UNROLLED (int i = 0; i < rows; i++) {
      Doubles entries = AT(a + i * down + j);
      if (hasX) sums[i] += entries * xs;
      if (hasY) ys += factors[i] * entries;
    }
    if (hasY) AT(y + j) = ys;
  }
  for (; j < n; j++) {
    double sum = hasY ? y[j] : 0;
    UNROLLED (int i = 0; i < rows; i++) {
      if (hasX) rest[i] += a[i * down + j] * x[j];
      if (hasY) sum += factors[i] * a[i * down + j];
    }
    if (hasY) y[j] = sum;
  }
  UNROLLED (int i = 0; hasX && i < rows; i++) dots[i] = total(sums[i]) + rest[i];
}

INLINE void dotRows(int rows, double *dots, const double *a, Index down, const double *x, Index n) {
  sweep(rows, a, down, n, true, x, dots, false, NULL, NULL);
}

INLINE void addRows(int rows, double *y, double alpha, const double *x, Index step, const double *a,
                    Index down, Index n) {
  double factors[GROUP];
  UNROLLED (int i = 0; i < rows; i++) factors[i] = alpha * x[i * step];
  sweep(rows, a, down, n, false, NULL, NULL, true, y, factors);
}

static double rowsDot(Call *call) {
  Index down = whole(call, 2), m = whole(call, 4), n = whole(call, 5), i = 0;
  double *y = listAt(call, 0, m);
  const double *a = matrixAt(call, 1, m, down, n), *x = listAt(call, 3, n);
  for (; i + GROUP <= m; i += GROUP) dotRows(GROUP, y + i, a + i * down, down, x, n);
  for (; i < m; i++) dotRows(1, y + i, a + i * down, down, x, n);
  return 0;
}

static double rowsSum(Call *call) {
  Index step = whole(call, 3), down = whole(call, 5), m = whole(call, 6), n = whole(call, 7), i = 0;
  double *y = listAt(call, 0, n), alpha = number(call, 1);
  const double *x = matrixAt(call, 2, m, step, 1), *a = matrixAt(call, 4, m, down, n);
  for (; i + GROUP <= m; i += GROUP) addRows(GROUP, y, alpha, x + i * step, step, a + i * down, down, n);
  for (; i < m; i++) addRows(1, y, alpha, x + i * step, step, a + i * down, down, n);
  return 0;
}

/** Adds the part of the first rows, from the diagonal on, and of the columns that mirror them. */
INLINE void addMirrored(int rows, double *y, const double *a, Index down, const double *x, Index n) {
  double factors[GROUP], dots[GROUP];
  UNROLLED (int i = 0; i < rows; i++) factors[i] = x[i];
  sweep(rows, a + rows, down, n - rows, true, x + rows, dots, true, y + rows, factors);
  UNROLLED (int i = 0; i < rows; i++) {
    UNROLLED (int j = 0; j < rows; j++) dots[i] += a[MIN(i, j) * down + MAX(i, j)] * factors[j];
    y[i] += dots[i];
  }
}

static double symmetricTimes(Call *call) {
  Index down = whole(call, 2), n = whole(call, 4), i = 0;
  double *y = listAt(call, 0, n);
  const double *a = matrixAt(call, 1, n, down, n), *x = listAt(call, 3, n);
  memset(y, 0, n * sizeof *y);
  for (; i < n % GROUP; i++) addMirrored(1, y + i, a + i * down + i, down, x + i, n - i);
  for (; i < n; i += GROUP) addMirrored(GROUP, y + i, a + i * down + i, down, x + i, n - i);
  return 0;
}

typedef struct {
  const double *at;
  Index down, across, side;
  bool unit;
} Triangle;

/** The solution in so many vectors of columns. */
INLINE void substituteVectors(int vectors, Triangle t, double *b, Index down) {
  for (Index i = 0; i < t.side; i++) {
    const double *row = t.at + i * t.down;
    Doubles x[GROUP];
    UNROLLED (int j = 0; j < vectors; j++) x[j] = AT(b + i * down + j * LANES);
    for (Index p = 0; p < i; p++) {
      UNROLLED (int j = 0; j < vectors; j++) x[j] -= row[p * t.across] * AT(b + p * down + j * LANES);
    }
    UNROLLED (int j = 0; j < vectors; j++) {
      if (!t.unit) x[j] /= row[i * t.across];
      AT(b + i * down + j * LANES) = x[j];
    }
  }
}

static void substituteColumn(Triangle t, double *b, Index down) {
  for (Index i = 0; i < t.side; i++) {
    const double *row = t.at + i * t.down;
    double x = b[i * down];
    for (Index p = 0; p < i; p++) x -= row[p * t.across] * b[p * down];
    b[i * down] = t.unit ? x : x / row[i * t.across];
  }
}

static double substitute(Call *call) {
  Index down = integer(call, 1), across = integer(call, 2), bDown = integer(call, 5);
  Index n = whole(call, 6), cols = whole(call, 7), j = 0;
  require(call, n > 0 && cols > 0);
  // An upper triangle is read from its far corner, and B from its last row.
  Index sign = bDown < 0 ? -1 : 1;
  require(call, sign * down > 0 && sign * across > 0);
  double tLength = extent(call, n, sign * down, n, sign * across);
  double bLength = extent(call, n, sign * bDown, cols, 1);
  Triangle t = {sign < 0 ? around(call, 0, tLength - 1, 1) : around(call, 0, 0, tLength), down, across, n,
                whole(call, 3)};
  double *b = sign < 0 ? around(call, 4, bLength - cols, cols) : around(call, 4, 0, bLength);
  for (; j + GROUP * LANES <= cols; j += GROUP * LANES) substituteVectors(GROUP, t, b + j, bDown);
  for (; j + LANES <= cols; j += LANES) substituteVectors(1, t, b + j, bDown);
  for (; j < cols; j++) substituteColumn(t, b + j, bDown);
  return 0;
}

ROUTINES("matrix@1", {"rowsDot", rowsDot}, {"rowsSum", rowsSum}, {"symmetricTimes", symmetricTimes},
         {"substitute", substitute});
