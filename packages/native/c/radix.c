// The base case of text, both ways. A pair of groups is one word.
#include "limbs.h"

static double fromGroups(Call *call) {
  size_t pairs = whole(call, 2), length = 0;
  uint32_t *x = limbs(call, 0, 2.0 * pairs);
  const uint32_t *groups = limbs(call, 1, 2.0 * pairs);
  uint64_t base = whole(call, 3);
  for (size_t i = 0; i < 2 * pairs; i += 2) {
    uint64_t top = multiplyRow(x, x, length, base * base, groups[i] * base + groups[i + 1], false);
    WORD(x + length) = top;
    length += top ? 2 : 0;
  }
  return length;
}

static double toGroups(Call *call) {
  size_t pairs = whole(call, 1), length = whole(call, 3);
  uint32_t *groups = limbs(call, 0, 2.0 * pairs), *fraction = limbs(call, 2, length);
  uint64_t firstBase = whole(call, 4), base = whole(call, 5);
  double limbsPerGroup = number(call, 6);
  require(call, base >= 1 && limbsPerGroup >= 0 && limbsPerGroup <= 1);
  for (size_t i = 0; i < 2 * pairs; i += 2) {
    size_t spent = i ? (i - 1) * limbsPerGroup : 0;
    require(call, spent <= length);
    uint32_t *rest = fraction + spent;
    uint64_t both = multiplyRow(rest, rest, length - spent, (i ? base : firstBase) * base, 0, false);
    groups[i] = both / base, groups[i + 1] = both % base;
  }
  return 0;
}

ROUTINES("radix@1", {"fromGroups", fromGroups}, {"toGroups", toGroups});
