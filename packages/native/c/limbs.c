// Long arithmetic on 64-bit words.
#include "call.h"

/** sum += a × factor, where `a` has `length` limbs of 32 bits. */
static double addProduct(Call *call) {
  size_t length = whole(call, 2);
  uint32_t *sum = range(call, 0, length, 4);
  const uint32_t *a = range(call, 1, length, 4);
  uint64_t factor = whole(call, 3), carry = 0;
  for (size_t i = 0; i < length; i++, carry >>= 32) sum[i] = carry += a[i] * factor + sum[i];
  for (size_t i = length; carry; i++, carry >>= 32) {
    sum = range(call, 0, i + 1.0, 4);
    sum[i] = carry += sum[i];
  }
  return 0;
}

ROUTINES("bignat@1", {"addProduct", addProduct});
