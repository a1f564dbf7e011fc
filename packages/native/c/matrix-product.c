// Products and sums of matrices: their arguments, the sizes of blocks, and the three kinds of entry.
// The contracts are in packages/matrix/src/kernel.
#include "matrix.h"

enum { FLOAT64, FLOAT32, MIN_PLUS };

// A tile, with a row of B and an entry of A, fills the registers.
#define TILE_ROWS (VECTOR_REGISTERS == 32 ? 8 : 6)
#define TILE_VECTORS (VECTOR_REGISTERS == 32 ? 3 : 2)
/** A packed block of B takes about half of the second-level cache that such processors have. */
#define BLOCK_BYTES (VECTOR_BYTES == 32 ? 256 * 1024 : 576 * 1024)
/** In rows of B: the most in a block, and the fewest that its width is reckoned for. */
#define MAX_DEPTH (VECTOR_BYTES == 32 ? 256 : 512)
#define MIN_DEPTH 32
/** In rows: how far ahead packing asks for memory. */
#define PACKING_LEAD 4
#define LINE_BYTES 64
/** In rows of B: how many a thin product takes at a time. */
#define UNPACKED_DEPTH 8

/** ± a matrix that is stored by rows, or nothing. */
typedef struct {
  double sign;
  void *at;
  Index down;
} Term;

typedef struct {
  void *at;
  Index down, across;
  Term second;
} Operand;

typedef struct {
  Index m, k, n, cDown, diagonal, scratchBytes;
  void *c, *scratch;
  double alpha;
  Operand a, b;
  bool accumulate;
  int updateCount;
  Term updates[2];
} Product;

INLINE bool isPacked(Operand a) { return a.second.at || a.across != 1; }

INLINE bool isPlain(const Product *job) {
  return job->alpha == 1 && !job->a.second.at && !job->b.second.at && job->updateCount == 0;
}

/** Whether most of each tile would be wasted. Either way an entry has the same terms, in one order. */
INLINE bool isThin(const Product *job) {
  return isPlain(job) && job->b.across == 1 && (job->m <= 3 || (job->k <= 4 && job->n <= 4));
}

/** A matrix by columns times a vector is that vector times a matrix by rows, which needs no packing. */
INLINE void turnOver(Product *job) {
  Operand a = job->a, b = job->b;
  job->a = (Operand){.at = b.at, .down = 1, .across = b.down};
  job->b = (Operand){.at = a.at, .down = a.across, .across = 1};
  job->n = job->m;
  job->m = 1;
}

/** An odd number of cache lines, so that rows do not compete for a few sets of the cache. */
INLINE Index paddedRow(Index length, Index size) {
  return ((length * size + LINE_BYTES - 1) / LINE_BYTES | 1) * LINE_BYTES / size;
}

/** The length of each of the fewest near-equal parts that are at most `most` long, in whole units. */
INLINE Index share(Index length, Index most, Index unit) {
  Index units = (length + unit - 1) / unit, parts = (units + most / unit - 1) / (most / unit);
  return (units + parts - 1) / parts * unit;
}

/** Only a hint, so it may lie outside a matrix. */
INLINE void prefetch(const void *at, size_t bytes) {
  UNROLLED (size_t offset = 0; offset < bytes; offset += LINE_BYTES)
    __builtin_prefetch((const char *)at + offset);
}

INLINE Doubles least(Doubles x, Doubles y) {
  Longs isLess = y < x;
  return (Doubles)((isLess & (Longs)y) | (~isLess & (Longs)x));
}

// The lanes that interleave half of one vector, from lane `at` on, with that half of another.
#define ZIP_2(at, lanes) at, at + lanes
#define ZIP_4(at, lanes) ZIP_2(at, lanes), ZIP_2(at + 1, lanes)
#define ZIP_8(at, lanes) ZIP_4(at, lanes), ZIP_4(at + 2, lanes)
#define ZIP_16(at, lanes) ZIP_8(at, lanes), ZIP_8(at + 4, lanes)
#if VECTOR_BYTES == 64
#define ZIP_DOUBLES(at) ZIP_8(at, 8)
#define ZIP_FLOATS(at) ZIP_16(at, 16)
#elif VECTOR_BYTES == 32
#define ZIP_DOUBLES(at) ZIP_4(at, 4)
#define ZIP_FLOATS(at) ZIP_8(at, 8)
#else
#define ZIP_DOUBLES(at) ZIP_2(at, 2)
#define ZIP_FLOATS(at) ZIP_4(at, 4)
#endif

#define NAMED(name) name##Doubles
#define Entry double
#define Vector Doubles
#define ZIP ZIP_DOUBLES
#define ZERO 0.0
#define ADD_ONE(sum, x, y) __builtin_fma(x, y, sum)
#define ADD_PRODUCT(sum, x, y) (sum + x * y)
#include "matrix-loops.h"

#define NAMED(name) name##Floats
#define Entry float
#define Vector Floats
#define ZIP ZIP_FLOATS
#define ZERO 0.0f
#define ADD_ONE(sum, x, y) __builtin_fmaf(x, y, sum)
#define ADD_PRODUCT(sum, x, y) (sum + x * y)
#include "matrix-loops.h"

// The sum is kept where x + y is NaN, so ∞ + (−∞) counts as no path.
#define NAMED(name) name##MinPlus
#define Entry double
#define Vector Doubles
#define ZIP ZIP_DOUBLES
#define ZERO __builtin_inf()
#define ADD_ONE(sum, x, y) (x + y < sum ? x + y : sum)
#define ADD_PRODUCT(sum, x, y) least(sum, x + y)
#include "matrix-loops.h"

static size_t sizeOf(Call *call, size_t kind) {
  require(call, kind <= MIN_PLUS);
  return kind == FLOAT32 ? 4 : 8;
}

/** Argument `i`, which is a number of bytes, in entries. */
static Index stride(Call *call, size_t i, size_t size) {
  require(call, whole(call, i) % size == 0);
  return whole(call, i) / size;
}

/** The arguments from `i` on are a matrix that is stored by rows, and its stride. */
static Term readRows(Call *call, size_t i, double sign, Index rows, Index cols, size_t size) {
  Index down = stride(call, i + 1, size);
  return (Term){sign, range(call, i, extent(call, rows, down, cols, 1), size), down};
}

/** The same after a sign. There is no term if all three are 0, or if the arguments have ended. */
static Term readTerm(Call *call, size_t i, Index rows, Index cols, size_t size) {
  if (i >= call->count) return (Term){0};
  if (number(call, i) != 0) return readRows(call, i + 1, number(call, i), rows, cols, size);
  require(call, whole(call, i + 1) == 0 && whole(call, i + 2) == 0);
  return (Term){0};
}

static Operand readOperand(Call *call, size_t i, size_t term, Index rows, Index cols, size_t size) {
  Index down = stride(call, i + 1, size), across = stride(call, i + 2, size);
  Term second = readTerm(call, term, rows, cols, size);
  require(call, across == 1 || !second.at);
  return (Operand){range(call, i, extent(call, rows, down, cols, across), size), down, across, second};
}

static double multiply(Call *call) {
  size_t kind = whole(call, 0), size = sizeOf(call, kind);
  Index m = whole(call, 1), k = whole(call, 2), n = whole(call, 3);
  require(call, m > 0 && k > 0 && n > 0);
  Term c = readRows(call, 4, 1, m, n, size);
  Product job = {
      .m = m, .k = k, .n = n, .c = c.at, .cDown = c.down,
      .a = readOperand(call, 6, 17, m, k, size),
      .b = readOperand(call, 9, 20, k, n, size),
      .alpha = number(call, 12), .accumulate = whole(call, 13), .diagonal = integer(call, 14),
      .scratchBytes = whole(call, 16),
      .scratch = range(call, 15, whole(call, 16) / size, size),
      .updates = {readTerm(call, 23, m, n, size), readTerm(call, 26, m, n, size)},
  };
  job.updateCount = !job.updates[0].at ? 0 : !job.updates[1].at ? 1 : 2;
  if (n == 1 && job.cDown == 1 && job.a.across != 1 && isPlain(&job)) turnOver(&job);
  (kind == FLOAT64 ? multiplyDoubles : kind == FLOAT32 ? multiplyFloats : multiplyMinPlus)(call, &job);
  return 0;
}

/** Takes each s to s − modulus · round(s / modulus). Adding 2^52 rounds a quotient up to that size. */
static void reduceRow(double *row, Index n, double modulus) {
  Index j = 0;
  for (; j + LANES <= n; j += LANES) {
    Doubles *sums = (Doubles *)(row + j), quotients = *sums / modulus;
    Longs signs = (Longs)quotients & INT64_MIN;
    Doubles rounded = ((Doubles)((Longs)quotients ^ signs) + 0x1p52) - 0x1p52;
    *sums -= modulus * (Doubles)((Longs)rounded | signs);
  }
  for (; j < n; j++) row[j] -= modulus * __builtin_rint(row[j] / modulus);
}

static double combine(Call *call) {
  size_t kind = whole(call, 0), size = sizeOf(call, kind);
  Index m = whole(call, 9), n = whole(call, 10);
  require(call, m > 0 && n > 0);
  Term c = readRows(call, 1, 1, m, n, size);
  Term x = readRows(call, 4, number(call, 3), m, n, size);
  Term y = readRows(call, 7, number(call, 6), m, n, size);
  double modulus = number(call, 11);
  if (kind == FLOAT32) {
    combineRowsFloats(c.at, c.down, x.sign, x.at, x.down, y.sign, y.at, y.down, m, n);
    return 0;
  }
  for (Index i = 0; i < m; i++) {
    double *to = (double *)c.at + i * c.down;
    const double *u = (double *)x.at + i * x.down, *v = (double *)y.at + i * y.down;
    if (kind == MIN_PLUS) for (Index j = 0; j < n; j++) to[j] = v[j] < u[j] ? v[j] : u[j];
    else combineRowDoubles(to, x.sign, u, y.sign, v, n);
    if (kind == FLOAT64 && modulus != 0) reduceRow(to, n, modulus);
  }
  return 0;
}

ROUTINES("matrix@1", {"multiply", multiply}, {"combine", combine});
