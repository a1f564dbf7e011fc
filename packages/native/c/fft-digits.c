// Between limbs and the grid, with the transform down its columns. Digits 2d and 2d + 1 lie in row
// d mod rows and column d mod columns, times i^lap where lap = ⌊d / columns⌋. So a vector of adjacent
// digits runs down a diagonal, and each lane is shifted to its row.
#include "complex.h"
#include "limbs.h"

enum { MAX_ROWS = 7, MAX_SEGMENT = 128, MAX_WIDTH = 22 };
/** Adding this rounds a double to an integer, which is left in the low bits. */
static const double ROUNDER = 0x1.8p52;
/** The sign of i^lap. */
static const double SIGNS[] = {1, 1, -1, -1};

/** Limbs that start at any byte. */
typedef uint32_t Bytes __attribute__((vector_size(VECTOR_BYTES), aligned(1)));

typedef struct {
  Complex *cells;
  size_t rows, columns, stride, segment, width, from, to;
  double roots[2 * MAX_ROWS];
  /** laps[k] are the even and the odd lap whose column 0 is in row k mod rows. */
  size_t laps[2 * MAX_ROWS][2];
} Grid;

static Grid gridOf(Call *call) {
  Grid g = {NULL, whole(call, 1), whole(call, 2), distance(call, 3), whole(call, 4),
            whole(call, 5), whole(call, 7), whole(call, 8), {0}, {{0}}};
  require(call, g.rows % 2 == 1 && g.rows <= MAX_ROWS && g.width >= 2 && g.width <= MAX_WIDTH);
  require(call, g.segment >= 32 && g.segment % 32 == 0 && g.segment <= MAX_SEGMENT);
  require(call, g.from % g.segment == 0 && g.to % g.segment == 0 && g.to <= g.columns);
  require(call, g.columns >= 32 && (g.columns & (g.columns - 1)) == 0);
  g.cells = elements(call, 0, (g.rows - 1.0) * g.stride * COLUMNS + g.columns);
  memcpy(g.roots, range(call, 6, 2 * g.rows, 8), 16 * g.rows);
  for (size_t lap = 0; lap < 2 * g.rows; lap++) {
    size_t row = lap * g.columns % g.rows;
    g.laps[row][lap & 1] = g.laps[row + g.rows][lap & 1] = lap;
  }
  return g;
}

#define WHERE_BIT(lane, bit) ((lane) & (bit) ? LANES + (lane) : (lane))
#define BLEND(a, b, bit) \
  (Complex) { SHUFFLE(a.re, b.re, WHERE_BIT, bit), SHUFFLE(a.im, b.im, WHERE_BIT, bit) }

/** Column j of the vectors moves down by j · `step` rows, and wraps around. */
INLINE void shear(Complex x[], int rows, int step) {
  Complex y[MAX_ROWS];
  UNROLLED(int r = 0; r < rows; r++) y[r] = BLEND(x[r], x[(r + rows - step) % rows], 2);
  UNROLLED(int r = 0; r < rows; r++) x[r] = BLEND(y[r], y[(r + 2 * (rows - step)) % rows], 4);
}

/** Rows j and m − j are folded first: their sum meets cosines, and their difference sines. */
INLINE void transformColumns(Complex x[], int rows, const double *roots, bool forward) {
  Complex first = x[0], sums[MAX_ROWS], differences[MAX_ROWS];
  UNROLLED(int j = 1; 2 * j < rows; j++) {
    sums[j] = plus(x[j], x[rows - j]), differences[j] = minus(x[j], x[rows - j]);
    x[0] = plus(x[0], sums[j]);
  }
  UNROLLED(int k = 1; 2 * k < rows; k++) {
    Complex even = first, odd = {{0}, {0}};
    UNROLLED(int j = 1; 2 * j < rows; j++) {
      double cosine = roots[2 * (j * k % rows)], sine = roots[2 * (j * k % rows) + 1];
      even = (Complex){even.re + cosine * sums[j].re, even.im + cosine * sums[j].im};
      odd = (Complex){odd.re + sine * differences[j].re, odd.im + sine * differences[j].im};
    }
    x[forward ? k : rows - k] = plus(even, timesI(odd));
    x[forward ? rows - k : k] = minus(even, timesI(odd));
  }
}

#define INDEX(lane, unused) (lane)

/** Where each lane finds its digit in a vector of limbs: in which two, and from which bit. */
typedef struct {
  Limbs limbs;
  Words shifts;
} Places;

/** The first `pairs` of balanced digits. Each is read as signed, and takes the bit below it. */
INLINE Doubles digitsAt(const char *bytes, Places places, size_t pairs, size_t width, double sign) {
  Words windows = (Words)PERMUTE(*(Bytes *)bytes, places.limbs);
  if (pairs < COLUMNS) windows &= (Words){EACH_LANE(INDEX, 0)} < 2 * pairs;
  Words doubled = (windows >> places.shifts) & ((2 << width) - 1);
  Words biased = ((doubled ^ (1 << width)) + 1) >> 1;
  return ((Doubles)(biased | (Words)splat(ROUNDER)) - (ROUNDER + (1 << width) / 2)) * sign;
}

INLINE void split(const Grid g, int rows, const char *bytes, size_t pairs) {
  const Words steps = (Words){EACH_LANE(INDEX, 0)} * g.width;
  for (size_t column = g.from; column < g.to; column += COLUMNS) {
    // A lap is whole bytes, so the places are the same in each.
    Words bits = steps + (2 * g.width * column + 7) % 8;
    Places places = {(Limbs)((bits >> 5) | ((bits >> 5) + 1) << 32), bits & 31};
    Complex x[MAX_ROWS];
    UNROLLED(int i = 0; i < 2 * rows; i++) {
      size_t lap = g.laps[i / 2 + rows - column % rows][i % 2], first = column + lap * g.columns;
      Doubles digits = {0};
      if (first < pairs) {
        const char *at = bytes + (2 * g.width * first + 7) / 8;
        digits = digitsAt(at, places, pairs - first, g.width, SIGNS[lap & 3]);
      }
      if (i % 2) x[i / 2].im = digits;
      else x[i / 2].re = digits;
    }
    shear(x, rows, 1);
    transformColumns(x, rows, g.roots, true);
    UNROLLED(int r = 0; r < rows; r++) put(g.cells + r * g.stride + column / COLUMNS, x[r]);
  }
}

/** Carries 32 pairs of coefficients, which fill `width` words. Returns the carry out. */
INLINE int64_t carryWords(Word *out, const uint64_t *coefficient, int64_t carry, int width) {
  uint64_t mask = (1ull << width) - 1, pairMask = (1ull << 2 * width) - 1, word = 0, high = 0;
  UNROLLED(int bit = 0; bit < 64 * width; bit += 2 * width, coefficient += 2) {
    int64_t sum = coefficient[0] + ((coefficient[1] & mask) << width) + high + carry;
    carry = sum >> 2 * width;
    high = (int64_t)coefficient[1] >> width;
    word |= (sum & pairMask) << bit % 64;
    if (bit % 64 + 2 * width < 64) continue;
    out[bit / 64] = word;
    word = (sum & pairMask) >> (64 - bit % 64);
  }
  return carry + high;
}

/** The widths of all but the shortest products are constants, which halves the time. */
static int64_t carryRun(Word *out, const uint64_t *coefficient, size_t pairs, int width) {
  int64_t carry = 0;
  for (; pairs > 0; pairs -= 32, coefficient += 64, out += width) {
#define WIDTH(w) width == w ? carryWords(out, coefficient, carry, w):
    carry = WIDTH(11) WIDTH(12) WIDTH(13) WIDTH(14) WIDTH(15) WIDTH(16) WIDTH(17) WIDTH(18)
        carryWords(out, coefficient, carry, width);
  }
  return carry;
}

/** Returns the largest distance of a coefficient from its integer. */
INLINE double carry(const Grid g, int rows, uint32_t *product, double *carries) {
  uint64_t runs[2 * MAX_ROWS][2 * MAX_SEGMENT] __attribute__((aligned(64)));
  double scale = 1.0 / (rows * g.columns), worst = 0;
  Longs errors = {0};
  for (size_t start = g.from; start < g.to; start += g.segment) {
    for (size_t column = start; column < start + g.segment; column += COLUMNS) {
      Complex x[MAX_ROWS];
      UNROLLED(int r = 0; r < rows; r++) x[r] = get(g.cells + r * g.stride + column / COLUMNS);
      transformColumns(x, rows, g.roots, false);
      shear(x, rows, rows - 1);
      UNROLLED(int i = 0; i < 2 * rows; i++) {
        size_t lap = g.laps[i / 2 + rows - column % rows][i % 2];
        Doubles value = (i % 2 ? x[i / 2].im : x[i / 2].re) * (scale * SIGNS[lap & 3]);
        Doubles rounded = value + ROUNDER, error = value - (rounded - ROUNDER);
        *(Words *)&runs[lap][2 * (column - start)] = (Words)rounded - (Words)splat(ROUNDER);
        Longs size = (Longs)error & INT64_MAX, larger = size > errors;
        errors = (size & larger) | (errors & ~larger);
      }
    }
    for (int lap = 0; lap < 2 * rows; lap++) {
      size_t first = start + lap * g.columns;
      Word *out = (Word *)(product + first / 16 * g.width);
      carries[first / g.segment] = carryRun(out, runs[lap], g.segment, g.width);
    }
  }
  for (int i = 0; i < LANES; i++) worst = ((Doubles)errors)[i] > worst ? ((Doubles)errors)[i] : worst;
  return worst;
}

/** A constant number of rows lets each column stay in registers. */
#define BY_ROWS(f, g, ...)                                                              \
  (g.rows == 1 ? f(g, 1, __VA_ARGS__) : g.rows == 3 ? f(g, 3, __VA_ARGS__) \
   : g.rows == 5 ? f(g, 5, __VA_ARGS__) : f(g, 7, __VA_ARGS__))

static double splitColumns(Call *call) {
  Grid g = gridOf(call);
  size_t pairs = whole(call, 10);
  // The first window starts in the zeros before the limbs.
  require(call, whole(call, 9) >= 1);
  const char *bytes = range(call, 9, pairs * g.width / 4 + VECTOR_BYTES, 1);
  BY_ROWS(split, g, bytes - 1, pairs);
  return 0;
}

static double carryColumns(Call *call) {
  Grid g = gridOf(call);
  size_t pairs = 2 * g.rows * g.columns;
  uint32_t *product = limbs(call, 9, pairs / 16 * g.width);
  double *carries = range(call, 10, pairs / g.segment, 8);
  return BY_ROWS(carry, g, product, carries);
}

ROUTINES("bignat@1", {"splitColumns", splitColumns}, {"carryColumns", carryColumns});
