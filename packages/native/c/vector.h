// The vectors of the instruction set being compiled. They may lie wherever their items may.
#pragma once
#include <stdint.h>

#if defined(__AVX512F__)
#define VECTOR_BYTES 64
#define VECTOR_REGISTERS 32
#elif defined(__AVX2__)
#define VECTOR_BYTES 32
#define VECTOR_REGISTERS 16
#else
#define VECTOR_BYTES 16
#define VECTOR_REGISTERS 32
#endif

#define VECTOR_OF(item) __attribute__((vector_size(VECTOR_BYTES), aligned(sizeof(item)), may_alias))
#define INLINE static inline __attribute__((always_inline))
/** For a loop over an array of vectors, which stays in registers only if every index is constant. */
#define UNROLLED _Pragma("GCC unroll 32") for
#define LANES (VECTOR_BYTES / 8)

typedef double Doubles VECTOR_OF(double);
typedef float Floats VECTOR_OF(float);
typedef int64_t Longs VECTOR_OF(int64_t);
typedef uint64_t Words VECTOR_OF(uint64_t);

/** Subtracting zero is exact for every double, −0 included, so it compiles to a broadcast. */
INLINE Doubles splat(double x) { return x - (Doubles){0}; }
