// How a native function reads its arguments. Nothing from JavaScript is trusted: each accessor
// checks what it returns, or abandons the call with a RangeError. So a function fetches all its
// ranges before it writes, allocates nothing, and touches no byte outside them. Another thread may
// change shared memory at any time, so an index is read once and checked before it is used.
#pragma once
#include <setjmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

enum { MAX_ARGUMENTS = 32 };

/** The bytes of a typed array, as long as it is at this moment: none if it is detached. */
typedef struct {
  char *data;
  size_t bytes;
} Region;

typedef struct {
  bool isArray;
  double number;
  Region array;
} Argument;

typedef struct {
  Region heap;
  size_t count;
  Argument arguments[MAX_ARGUMENTS];
  jmp_buf refusal;
} Call;

static inline void require(Call *call, bool condition) {
  if (!condition) longjmp(call->refusal, 1);
}

/** Argument `i`, which is any number. */
static inline double number(Call *call, size_t i) {
  require(call, i < call->count && !call->arguments[i].isArray);
  return call->arguments[i].number;
}

/** Argument `i`, which is an integer from 0 to 2^32 − 1. */
static inline size_t whole(Call *call, size_t i) {
  double value = number(call, i);
  require(call, value >= 0 && value <= UINT32_MAX && value == (uint32_t)value);
  return (uint32_t)value;
}

/**
 * Room for `count` items of `size` bytes at argument `i`, which is an address in the kernel's memory
 * or a typed array. Work out `count` in doubles, where a product of arguments cannot wrap around.
 */
static inline void *range(Call *call, size_t i, double count, size_t size) {
  require(call, i < call->count);
  bool isArray = call->arguments[i].isArray;
  Region region = isArray ? call->arguments[i].array : call->heap;
  size_t offset = isArray ? 0 : whole(call, i);
  require(call, region.data && count >= 0 && offset + count * size <= region.bytes);
  require(call, (uintptr_t)(region.data + offset) % size == 0);
  return region.data + offset;
}

typedef struct {
  const char *name;
  double (*run)(Call *);
} Routine;

typedef struct {
  const char *kernel;
  const Routine *routines;
} Table;

/**
 * Ends each file of loops: the kernel that they belong to, as `defineKernel` names it, and then
 * `{"name", function}` for each. The build compiles the file once for each instruction set.
 */
#define ROUTINES(kernel, ...) const Table TABLE = {kernel, (const Routine[]){__VA_ARGS__, {0, 0}}}
