// Limbs have 32 bits, least significant first, so two of them make a word at any place.
#pragma once
#include "call.h"
#include "vector.h"

typedef uint32_t Limbs VECTOR_OF(uint32_t);
typedef uint64_t Word __attribute__((aligned(4)));
typedef unsigned __int128 DoubleWord;
#define WORD(limb) (*(Word *)(limb))

static inline uint32_t *limbs(Call *call, size_t i, double count) { return range(call, i, count, 4); }

/** out = a · factor + carry, plus what `out` holds if `adding`. Returns the word that is left over. */
static inline uint64_t multiplyRow(uint32_t *out, const uint32_t *a, size_t length, uint64_t factor,
                                   uint64_t carry, bool adding) {
  size_t i = 0;
#pragma GCC unroll 4
  for (; i + 2 <= length; i += 2) {
    DoubleWord product = (DoubleWord)WORD(a + i) * factor;
    uint64_t low = product, high = product >> 64;
    if (adding) high += __builtin_add_overflow(low, WORD(out + i), &low);
    carry = high + __builtin_add_overflow(low, carry, &low);
    WORD(out + i) = low;
  }
  if (i == length) return carry;
  DoubleWord last = (DoubleWord)a[i] * factor + carry + (adding ? out[i] : 0);
  out[i] = last;
  return last >> 32;
}
