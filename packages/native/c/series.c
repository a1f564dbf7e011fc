// The base case of the series for π: see bignat's pi/series.ts.
#include "limbs.h"

static const uint64_t ODD_FACTOR = 333833583375, FIRST = 13591409, STEP = 545140134, TWOS = 15;

typedef struct {
  uint32_t *limbs;
  size_t length;
} Number;

/** It grows by one word at most. */
static void scale(Number *x, uint64_t factor) {
  uint64_t top = multiplyRow(x->limbs, x->limbs, x->length, factor, 0, false);
  WORD(x->limbs + x->length) = top;
  x->length += top ? 2 : 0;
}

static void scaleByBoth(Number *x, uint64_t first, uint64_t second) {
  uint64_t both;
  if (__builtin_mul_overflow(first, second, &both)) scale(x, first), scale(x, second);
  else scale(x, both);
}

/** t ± p · factor, which is not negative. With t flipped before and after, a sum is a difference. */
static void addScaled(Number *t, Number p, uint64_t factor, bool subtracting) {
  uint64_t flip = subtracting ? UINT64_MAX : 0;
  if (t->length < p.length) t->length = p.length;
  for (size_t i = 0; subtracting && i < p.length; i += 2) WORD(t->limbs + i) ^= flip;
  uint64_t carry = multiplyRow(t->limbs, p.limbs, p.length, factor, 0, true);
  for (size_t i = 0; subtracting && i < p.length; i += 2) WORD(t->limbs + i) ^= flip;
  for (size_t i = p.length; carry && i <= t->length; i += 2) {
    uint64_t sum = (WORD(t->limbs + i) ^ flip) + carry;
    WORD(t->limbs + i) = sum ^ flip;
    carry = sum < carry;
  }
  t->length += WORD(t->limbs + t->length) ? 2 : 0;
}

static double sumRun(Call *call) {
  uint64_t from = whole(call, 3), to = whole(call, 4);
  require(call, from <= to);
  size_t room = 4 * (to - from + 2);
  Number p = {limbs(call, 0, room), 2}, q = {limbs(call, 1, room), 2}, t = {limbs(call, 2, room), 0};
  WORD(p.limbs) = WORD(q.limbs) = 1;
  for (uint64_t k = from; k < to; k++) {
    // A term adds two words to each, at most, and then one more to t.
    require(call, p.length + 6 <= room && q.length + 4 <= room && t.length + 6 <= room);
    scaleByBoth(&p, (6 * k - 5) * (2 * k - 1), 6 * k - 1);
    scaleByBoth(&q, k * k, k * ODD_FACTOR);
    scaleByBoth(&t, k * k << TWOS, k * ODD_FACTOR);
    addScaled(&t, p, FIRST + STEP * k, (k - from) % 2);
  }
  return 0;
}

ROUTINES("series@1", {"sumRun", sumRun});
