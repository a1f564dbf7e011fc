// The transform's numbers. An element is two complex numbers, as in bignat's fft/convolution.ts; a
// vector holds the real parts of COLUMNS adjacent elements, and the next their imaginary parts.
// bignat's fft/error-bound.ts counts exactly the operations that the loops over these do.
#pragma once
#include "call.h"
#include "vector.h"

#define COLUMNS (LANES / 2)

#if LANES == 8
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x), f(4, x), f(5, x), f(6, x), f(7, x)
#elif LANES == 4
#define EACH_LANE(f, x) f(0, x), f(1, x), f(2, x), f(3, x)
#else
#define EACH_LANE(f, x) f(0, x), f(1, x)
#endif

/** Lane i is lane f(i, x) of `a` followed by `b`. */
#ifdef __clang__
#define SHUFFLE(a, b, f, x) __builtin_shufflevector(a, b, EACH_LANE(f, x))
#define PERMUTE __builtin_shufflevector
#else
#define SHUFFLE(a, b, f, x) __builtin_shuffle(a, b, (Longs){EACH_LANE(f, x)})
#define PERMUTE __builtin_shuffle
#endif

typedef struct {
  Doubles re, im;
} Complex;

INLINE Complex plus(Complex a, Complex b) { return (Complex){a.re + b.re, a.im + b.im}; }
INLINE Complex minus(Complex a, Complex b) { return (Complex){a.re - b.re, a.im - b.im}; }
INLINE Complex timesI(Complex a) { return (Complex){-a.im, a.re}; }
INLINE Complex conjugate(Complex a) { return (Complex){a.re, -a.im}; }
INLINE Complex broadcast(const double *z) { return (Complex){splat(z[0]), splat(z[1])}; }

INLINE Complex times(Complex a, Complex b) {
  return (Complex){a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
}

/** By parts, since a compiler may copy a whole structure in narrower pieces. */
INLINE Complex get(const Complex *from) { return (Complex){from->re, from->im}; }
INLINE void put(Complex *to, Complex z) { to->re = z.re, to->im = z.im; }

/** Argument `i`, a distance in bytes, as one in vectors. */
INLINE size_t distance(Call *call, size_t i) {
  require(call, whole(call, i) % sizeof(Complex) == 0);
  return whole(call, i) / sizeof(Complex);
}

INLINE Complex *elements(Call *call, size_t i, double count) { return range(call, i, 4 * count, 8); }
