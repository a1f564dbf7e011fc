// What the peers of the matrix suites share: memory, a whole file in or out, and a clock.
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <time.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

/** Freed memory stays in the process, so that a warm run faults no pages. */
static void keep_memory(void) {
#ifdef __GLIBC__
  mallopt(M_MMAP_MAX, 0);
  mallopt(M_TRIM_THRESHOLD, -1);
#endif
}

/** Aligned, and on huge pages, as NumPy would hand a matrix to the library. */
static void *allocate(size_t bytes) {
  size_t page = 1 << 21, whole = (bytes + page - 1) / page * page;
  void *data = aligned_alloc(page, whole);
#ifdef MADV_HUGEPAGE
  if (data && bytes > page) madvise(data, whole, MADV_HUGEPAGE);
#endif
  return data;
}

static void *transfer(const char *path, void *data, size_t bytes, int writing) {
  FILE *file = fopen(path, writing ? "wb" : "rb");
  if (!file || !data || (writing ? fwrite(data, 1, bytes, file) : fread(data, 1, bytes, file)) != bytes) {
    perror(path);
    exit(1);
  }
  fclose(file);
  return data;
}

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e3 * time.tv_sec + 1e-6 * time.tv_nsec;
}

static void report(double milliseconds) {
  printf("%f\n", milliseconds);
  fflush(stdout);
}
