// openblas BYTES M K N A B C: multiplies the row-major matrices in files A and B, of entries BYTES
// long, once for each byte of its input, and prints the milliseconds of each. The first product goes
// to file C. With no arguments, it prints the library's version and the kernels that it chose.
#include <cblas.h>

#include "support.h"

static void multiply(size_t size, int m, int k, int n, void *a, void *b, void *c) {
  if (size == 4) cblas_sgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, m, n, k, 1, a, k, b, n, 0, c, n);
  else cblas_dgemm(CblasRowMajor, CblasNoTrans, CblasNoTrans, m, n, k, 1, a, k, b, n, 0, c, n);
}

int main(int count, char **args) {
  if (count != 8) return printf("%s\n", openblas_get_config()) < 0;
  keep_memory();
  size_t size = atoi(args[1]), m = atoi(args[2]), k = atoi(args[3]), n = atoi(args[4]);
  void *a = transfer(args[5], allocate(size * m * k), size * m * k, 0);
  void *b = transfer(args[6], allocate(size * k * n), size * k * n, 0);
  void *c = allocate(size * m * n);
  for (int runs = 0; getchar() != EOF; runs++) {
    double start = now();
    multiply(size, m, k, n, a, b, c);
    double elapsed = now() - start;
    if (runs == 0) transfer(args[7], c, size * m * n, 1);
    report(elapsed);
  }
  return 0;
}
