// Arithmetic on limbs where they lie. bignat's kernel/exports.ts has the contracts.
#include "limbs.h"

/** out = a ± b over the limbs of a, of which b has no more. Returns the carry or borrow. */
INLINE double combine(Call *call, bool subtracting) {
  size_t length = whole(call, 2), shorter = whole(call, 4), i = 0;
  require(call, shorter <= length);
  uint32_t *out = limbs(call, 0, length);
  const uint32_t *a = limbs(call, 1, length), *b = limbs(call, 3, shorter);
  // a − b is a + ~b + 1.
  uint64_t flip = subtracting ? UINT64_MAX : 0, carry = subtracting;
  for (; i + 2 <= shorter; i += 2) {
    uint64_t x = WORD(a + i), sum = x + (WORD(b + i) ^ flip);
    WORD(out + i) = sum + carry;
    carry = (sum < x) | ((sum == UINT64_MAX) & carry);
  }
  for (; i < shorter || (i < length && carry != subtracting); i++, carry >>= 32) {
    out[i] = carry += (uint64_t)a[i] + (uint32_t)((i < shorter ? b[i] : 0) ^ flip);
  }
  memmove(out + i, a + i, 4 * (length - i));
  return carry != subtracting;
}

static double addLimbs(Call *call) { return combine(call, false); }
static double subtractLimbs(Call *call) { return combine(call, true); }

static double shiftLimbs(Call *call) {
  size_t length = whole(call, 2), bits = whole(call, 3), i = 0;
  require(call, bits >= 1 && bits <= 31);
  uint32_t *out = limbs(call, 0, length);
  const uint32_t *a = limbs(call, 1, length + 1.0);
  for (; i + 2 * LANES <= length; i += 2 * LANES) {
    *(Limbs *)(out + i) = (*(Limbs *)(a + i) >> (int)bits) | (*(Limbs *)(a + i + 1) << (int)(32 - bits));
  }
  for (; i < length; i++) out[i] = WORD(a + i) >> bits;
  return 0;
}

static double longProduct(Call *call) {
  size_t length = whole(call, 2), rows = whole(call, 4);
  uint32_t *out = limbs(call, 0, (double)length + rows);
  const uint32_t *a = limbs(call, 1, length), *b = limbs(call, 3, rows);
  memset(out, 0, 4 * length);
  for (size_t row = 0; row + 1 < rows; row += 2) {
    WORD(out + row + length) = multiplyRow(out + row, a, length, WORD(b + row), 0, true);
  }
  if (rows % 2) out[rows - 1 + length] = multiplyRow(out + rows - 1, a, length, b[rows - 1], 0, true);
  return 0;
}

ROUTINES("bignat@1", {"addLimbs", addLimbs}, {"subtractLimbs", subtractLimbs},
         {"shiftLimbs", shiftLimbs}, {"longProduct", longProduct});
