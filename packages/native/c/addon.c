// The Node-API edge. It exports { instructionSet: { kernel: { name: function } } } for the
// instruction sets that this processor has, best first, and keeps no state.
//
// Memory is looked up afresh in each call, and no JavaScript runs between that and the loops, so a
// buffer cannot be detached or shrunk under them. Every status is checked, since all of Node-API
// fails in a worker that is being stopped.
#include <node_api.h>
#include <sys/mman.h>
#include <unistd.h>

#include "call.h"

#define HUGE_PAGE ((uintptr_t)1 << 21)
#define CHECK(status) \
  if ((status) != napi_ok) return NULL

static size_t itemBytes(napi_typedarray_type type) {
  switch (type) {
    case napi_uint8_array:
      return 1;
    case napi_int32_array:
    case napi_uint32_array:
    case napi_float32_array:
      return 4;
    case napi_float64_array:
      return 8;
    default:
      return 0;
  }
}

static bool readArray(napi_env env, napi_value value, Region *region) {
  // Node leaves the type unset for a kind of array that Node-API does not know.
  napi_typedarray_type type = napi_int8_array;
  size_t length;
  void *data;
  if (napi_get_typedarray_info(env, value, &type, &length, &data, NULL, NULL)) return false;
  *region = (Region){data, length * itemBytes(type)};
  return true;
}

static bool run(const Routine *routine, Call *call, double *result) {
  if (setjmp(call->refusal)) return false;
  *result = routine->run(call);
  return true;
}

static napi_value enter(napi_env env, napi_callback_info info) {
  napi_value values[MAX_ARGUMENTS + 1], returned;
  size_t count = MAX_ARGUMENTS + 1;
  void *routine;
  CHECK(napi_get_cb_info(env, info, &count, values, NULL, &routine));
  Call call;
  bool valid = count >= 1 && count <= MAX_ARGUMENTS + 1 && readArray(env, values[0], &call.heap);
  for (call.count = 0; valid && call.count + 1 < count; call.count++) {
    Argument *argument = &call.arguments[call.count];
    napi_value value = values[call.count + 1];
    argument->isArray = napi_get_value_double(env, value, &argument->number) != napi_ok;
    valid = !argument->isArray || readArray(env, value, &argument->array);
  }
  double result;
  if (!valid || !run(routine, &call, &result)) {
    napi_throw_range_error(env, NULL, "A native kernel refused an argument that is out of range.");
    return NULL;
  }
  CHECK(napi_create_double(env, result, &returned));
  return returned;
}

/** Only advice, on the whole pages within an array: no byte changes. */
static inline void advise(Region array, uintptr_t page, int advice) {
  uintptr_t from = ((uintptr_t)array.data + page - 1) & -page;
  uintptr_t to = ((uintptr_t)array.data + array.bytes) & -page;
  if (from < to) madvise((void *)from, to - from, advice);
}

static double hugePages(Call *call) {
  require(call, call->count >= 1 && call->arguments[0].isArray);
#ifdef MADV_HUGEPAGE
  advise(call->arguments[0].array, HUGE_PAGE, MADV_HUGEPAGE);
#endif
#ifdef MADV_POPULATE_WRITE
  if (call->count > 1 && whole(call, 1)) {
    advise(call->arguments[0].array, sysconf(_SC_PAGESIZE), MADV_POPULATE_WRITE);
  }
#endif
  return 0;
}

static const Routine COMMON[] = {{"hugePages", hugePages}, {0, 0}};

/** The object under `name`, which is made if there is none. */
static napi_value child(napi_env env, napi_value parent, const char *name) {
  napi_value key, value;
  bool has;
  CHECK(napi_create_string_utf8(env, name, NAPI_AUTO_LENGTH, &key));
  CHECK(napi_has_own_property(env, parent, key, &has));
  CHECK(has ? napi_get_property(env, parent, key, &value) : napi_create_object(env, &value));
  CHECK(napi_set_property(env, parent, key, value));
  return value;
}

static napi_value define(napi_env env, napi_value kernel, const Routine *routine) {
  for (; routine->name; routine++) {
    napi_value function;
    CHECK(napi_create_function(env, routine->name, NAPI_AUTO_LENGTH, enter, (void *)routine, &function));
    CHECK(napi_set_named_property(env, kernel, routine->name, function));
  }
  return kernel;
}

#define HAS(feature) __builtin_cpu_supports(feature)
#define HAS_neon true
#define HAS_avx2 (HAS("avx2") && HAS("fma") && HAS("bmi") && HAS("bmi2"))
#define HAS_avx512 (HAS_avx2 && HAS("avx512f") && HAS("avx512dq") && HAS("avx512vl") && HAS("avx512bw"))

// The build lists each compiled file in TABLES, as TABLE_OF(instruction set, file).
#define TABLE_OF(set, file)                                                        \
  if (HAS_##set) {                                                                 \
    extern const Table file##_##set;                                               \
    napi_value kernel = child(env, child(env, exports, #set), file##_##set.kernel); \
    if (!define(env, define(env, kernel, COMMON), file##_##set.routines)) return NULL; \
  }

NAPI_MODULE_INIT() {
  TABLES
  return exports;
}
