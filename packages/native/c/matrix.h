// What the files of matrix loops share: how a strided matrix is read from a call, and checked.
#pragma once
#include "call.h"
#include "vector.h"

#define MIN(x, y) ((x) < (y) ? (x) : (y))
#define MAX(x, y) ((x) > (y) ? (x) : (y))

typedef ptrdiff_t Index;

/** Argument `i`, which is an integer below 2^32 in size. */
static inline Index integer(Call *call, size_t i) {
  double value = number(call, i);
  require(call, __builtin_fabs(value) <= UINT32_MAX && value == (Index)value);
  return (Index)value;
}

/**
 * The entries from the first of a matrix to its last. It is stored by rows or by columns, and those
 * may not overlap, so that the size of the memory bounds the length of every loop.
 */
static inline double extent(Call *call, Index rows, Index down, Index cols, Index across) {
  if (rows == 0 || cols == 0) return 0;
  require(call, across == 1 ? rows == 1 || down >= cols : down == 1 && (cols == 1 || across >= rows));
  return (rows - 1.0) * down + (cols - 1.0) * across + 1;
}
