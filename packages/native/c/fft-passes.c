// The passes of the transform along a row, and its base case. bignat's kernel/exports.ts has the
// contracts. Sizes are in vectors here, and in elements at the edge.
#include "complex.h"

/** An entry of the table of roots is w, w² and w³. */
enum { ROOT = 6 };
/** The last pass has blocks of four elements, and takes one block to a lane. */
enum { LEAF_VECTORS = 8, LEAF_ELEMENTS = 4 * LANES };
/** Two blocks of this many elements stay in the first-level cache. */
enum { NEAR_ELEMENTS = 256 };

/** The remainders modulo v^(n/4) − w, + w, − iw and + iw. */
INLINE void forwardButterfly(Complex *x, size_t step, const Complex w[3]) {
  Complex x0 = get(x), t1 = times(get(x + step), w[0]);
  Complex t2 = times(get(x + 2 * step), w[1]), t3 = times(get(x + 3 * step), w[2]);
  Complex evenSum = plus(x0, t2), evenDifference = minus(x0, t2);
  Complex oddSum = plus(t1, t3), oddDifference = timesI(minus(t1, t3));
  put(x, plus(evenSum, oddSum));
  put(x + step, minus(evenSum, oddSum));
  put(x + 2 * step, plus(evenDifference, oddDifference));
  put(x + 3 * step, minus(evenDifference, oddDifference));
}

INLINE void inverseButterfly(Complex *y, size_t step, const Complex w[3]) {
  Complex y0 = get(y), y1 = get(y + step), y2 = get(y + 2 * step), y3 = get(y + 3 * step);
  Complex evenSum = plus(y0, y1), evenDifference = plus(y2, y3);
  Complex oddSum = minus(y0, y1), oddDifference = timesI(minus(y2, y3));
  put(y, plus(evenSum, evenDifference));
  put(y + step, times(minus(oddSum, oddDifference), conjugate(w[0])));
  put(y + 2 * step, times(minus(evenSum, evenDifference), conjugate(w[1])));
  put(y + 3 * step, times(plus(oddSum, oddDifference), conjugate(w[2])));
}

INLINE void pass4(bool forward, Complex *x, size_t part, size_t count, const double *root, size_t blocks) {
  for (; blocks > 0; blocks--, x += 4 * part, root += ROOT) {
    Complex w[3] = {broadcast(root), broadcast(root + 2), broadcast(root + 4)};
    for (size_t i = 0; i < count; i++) {
      if (forward) forwardButterfly(x + i, part, w);
      else inverseButterfly(x + i, part, w);
    }
  }
}

/** Two passes of radix 4, the second while its columns are in cache. `children` are the parts' roots. */
INLINE void pass16(bool forward, Complex *x, size_t part, size_t count, const double *root, const double *children) {
  if (forward) for (int k = 0; k < 4; k++) pass4(true, x + k * part, 4 * part, count, root, 1);
  pass4(forward, x, part, count, children, 4);
  if (!forward) for (int k = 0; k < 4; k++) pass4(false, x + k * part, 4 * part, count, root, 1);
}

INLINE void pass2(bool forward, Complex *x, size_t part, size_t count, const double *root) {
  Complex w = broadcast(root + 2);
  for (Complex *end = x + count; x < end; x++) {
    Complex a = get(x), b = forward ? times(get(x + part), w) : get(x + part);
    put(x, plus(a, b));
    put(x + part, forward ? minus(a, b) : times(minus(a, b), conjugate(w)));
  }
}

#define LOW(lane, bit) ((lane) & (bit) ? LANES + (lane) - (bit) : (lane))
#define HIGH(lane, bit) ((lane) & (bit) ? LANES + (lane) : (lane) + (bit))
#define EXCHANGE(rows, bit)                                            \
  UNROLLED(int i = 0; i < LANES; i++) if (!(i & (bit))) {              \
    Doubles a = rows[i], b = rows[i + (bit)];                          \
    rows[i] = SHUFFLE(a, b, LOW, bit), rows[i + (bit)] = SHUFFLE(a, b, HIGH, bit); \
  }

INLINE void transpose(Doubles rows[LANES]) {
  EXCHANGE(rows, 1);
#if LANES >= 4
  EXCHANGE(rows, 2);
#endif
#if LANES >= 8
  EXCHANGE(rows, 4);
#endif
}

/** Between LANES blocks in memory, and their eight numbers with a block in each lane. */
INLINE void transposeLeaf(bool inward, Complex *blocks, Complex numbers[LEAF_VECTORS]) {
  enum { PARTS = LEAF_VECTORS / LANES };
  UNROLLED(int part = 0; part < PARTS; part++) {
    Doubles re[LANES], im[LANES];
    UNROLLED(int i = 0; i < LANES; i++) {
      Complex z = get(inward ? &blocks[i * PARTS + part] : &numbers[part * LANES + i]);
      re[i] = z.re, im[i] = z.im;
    }
    transpose(re), transpose(im);
    UNROLLED(int i = 0; i < LANES; i++) {
      put(inward ? &numbers[part * LANES + i] : &blocks[i * PARTS + part], (Complex){re[i], im[i]});
    }
  }
}

INLINE void forwardLeaf(Complex *blocks, Complex numbers[LEAF_VECTORS], const Complex w[3]) {
  transposeLeaf(true, blocks, numbers);
  forwardButterfly(numbers, 2, w), forwardButterfly(numbers + 1, 2, w);
}

/** The last pass, the products modulo t² − r, and the first pass back. It leaves y transposed. */
INLINE void convolveLeaf(Complex *x, Complex *y, bool withY, const double *root, Complex rowRoot) {
  Doubles parts[LEAF_VECTORS];
  UNROLLED(int first = 0; first < ROOT; first += LANES) {
    UNROLLED(int i = 0; i < LANES; i++) parts[first + i] = *(Doubles *)(root + i * ROOT + first);
    transpose(parts + first);
  }
  Complex w[3] = {{parts[0], parts[1]}, {parts[2], parts[3]}, {parts[4], parts[5]}};
  Complex a[LEAF_VECTORS];
  bool squaring = x == y;
  if (withY) {
    forwardLeaf(y, a, w);
    UNROLLED(int i = 0; i < LEAF_VECTORS; i++) put(y + i, a[i]);
  }
  forwardLeaf(x, a, w);
  if (squaring) UNROLLED(int i = 0; i < LEAF_VECTORS; i++) put(y + i, a[i]);
  // The four elements have r = ζw, −ζw, iζw and −iζw.
  Complex r = times(w[0], rowRoot);
  UNROLLED(int k = 0; k < 4; k++) {
    Complex a0 = a[2 * k], a1 = a[2 * k + 1], b0 = get(y + 2 * k), b1 = get(y + 2 * k + 1);
    Complex top = times(times(a1, b1), k < 2 ? r : timesI(r));
    a[2 * k] = k % 2 ? minus(times(a0, b0), top) : plus(times(a0, b0), top);
    a[2 * k + 1] = plus(times(a0, b1), times(a1, b0));
  }
  inverseButterfly(a, 2, w), inverseButterfly(a + 1, 2, w);
  transposeLeaf(false, x, a);
}

/** One pass over `size` elements, in blocks of `block`. The first block of `size` would be `node`. */
INLINE void level(bool forward, Complex *x, size_t size, size_t block, size_t node, const double *roots) {
  size_t blocks = size / block, part = block / (4 * COLUMNS);
  pass4(forward, x, part, part, roots + node * blocks * ROOT, blocks);
}

/** Every pass over blocks of more than `last` elements. An odd power of two has radix 2 first. */
static void forwardTo(size_t last, Complex *x, size_t size, size_t node, const double *roots) {
  size_t block = size >> (__builtin_ctzl(size) & 1), half = size / (2 * COLUMNS);
  if (block < size) pass2(true, x, half, half, roots + node * ROOT);
  for (; block > last; block /= 4) level(true, x, size, block, node, roots);
}

static void inverseFrom(size_t last, Complex *x, size_t size, size_t node, const double *roots) {
  size_t block = 4 * last, half = size / (2 * COLUMNS);
  for (; block <= size; block *= 4) level(false, x, size, block, node, roots);
  if (block == 2 * size) pass2(false, x, half, half, roots + node * ROOT);
}

static double convolveBlock(Call *call) {
  size_t size = whole(call, 2), node = whole(call, 3);
  require(call, size >= LEAF_ELEMENTS && (size & (size - 1)) == 0);
  Complex *x = elements(call, 0, size), *y = elements(call, 1, size);
  // The last entry is read as eight doubles.
  const double *roots = range(call, 4, (node + 1.0) * (size / 4) * ROOT + 2, 8);
  Complex rowRoot = broadcast(range(call, 5, 2, 8));
  bool withY = whole(call, 6);
  size_t near = size < NEAR_ELEMENTS ? size : NEAR_ELEMENTS;
  if (near < size && withY) forwardTo(near, y, size, node, roots);
  if (near < size) forwardTo(near, x, size, node, roots);
  for (size_t at = 0, part = node * (size / near); at < size; at += near, part++) {
    Complex *a = x + at / COLUMNS, *b = y + at / COLUMNS;
    if (withY) forwardTo(4, b, near, part, roots);
    forwardTo(4, a, near, part, roots);
    const double *root = roots + part * (near / 4) * ROOT;
    for (size_t i = 0; i < near / COLUMNS; i += LEAF_VECTORS, root += LANES * ROOT) {
      convolveLeaf(a + i, b + i, withY, root, rowRoot);
    }
    inverseFrom(4, a, near, part, roots);
  }
  if (near < size) inverseFrom(near, x, size, node, roots);
  return 0;
}

INLINE double pass(Call *call, bool forward, size_t radix) {
  size_t part = distance(call, 1), count = whole(call, 2) / COLUMNS;
  size_t blocks = radix == 4 ? whole(call, 4) : 1;
  require(call, count >= 1 && count <= part && blocks >= 1);
  Complex *x = elements(call, 0, (((double)blocks * radix - 1) * part + count) * COLUMNS);
  const double *root = range(call, 3, (double)blocks * ROOT, 8);
  if (radix == 16) pass16(forward, x, part, count, root, range(call, 4, 4 * ROOT, 8));
  else if (radix == 4) pass4(forward, x, part, count, root, blocks);
  else pass2(forward, x, part, count, root);
  return 0;
}

static double forward2(Call *call) { return pass(call, true, 2); }
static double inverse2(Call *call) { return pass(call, false, 2); }
static double forward4(Call *call) { return pass(call, true, 4); }
static double inverse4(Call *call) { return pass(call, false, 4); }
static double forward16(Call *call) { return pass(call, true, 16); }
static double inverse16(Call *call) { return pass(call, false, 16); }

ROUTINES("bignat@1", {"convolveBlock", convolveBlock}, {"forward2", forward2}, {"inverse2", inverse2},
         {"forward4", forward4}, {"inverse4", inverse4}, {"forward16", forward16}, {"inverse16", inverse16});
