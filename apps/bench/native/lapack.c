// lapack JOB N A B OUT: runs LAPACK on the N×N matrix of doubles in file A, with the vector in file B,
// once for each byte of its input, and prints the milliseconds of each. N numbers that identify the
// answer go to file OUT. It is given the matrix by columns, as it likes, and pays for one copy of it.
#include <cblas.h>
#include <lapacke.h>
#include <string.h>

#include "support.h"

static int run(const char *job, int n, double *a, double *x, double *u, double *v, int *pivots) {
  const int order = LAPACK_COL_MAJOR;
  if (!strcmp(job, "solve")) return LAPACKE_dgesv(order, n, 1, a, n, pivots, x, n);
  if (!strcmp(job, "eigenSymmetric")) return LAPACKE_dsyevd(order, 'V', 'L', n, a, n, x);
  if (!strcmp(job, "svd")) return LAPACKE_dgesdd(order, 'S', n, n, a, n, x, u, n, v, n);
  int qr = !strcmp(job, "qr"), failed;
  if (qr) failed = LAPACKE_dgeqrf(order, n, n, a, n, u);
  else if (!strcmp(job, "cholesky")) failed = LAPACKE_dpotrf(order, 'L', n, a, n);
  else failed = LAPACKE_dgetrf(order, n, n, a, n, pivots) || LAPACKE_dgetri(order, n, a, n, pivots);
  for (int i = 0; i < n; i++) x[i] = a[i * n + i];
  return failed || (qr && LAPACKE_dorgqr(order, n, n, n, a, n, u));
}

int main(int count, char **args) {
  if (count != 6) return 2;
  keep_memory();
  size_t n = atoi(args[2]), bytes = 8 * n * n;
  double *rows = transfer(args[3], malloc(bytes), bytes, 0);
  double *b = transfer(args[4], malloc(8 * n), 8 * n, 0);
  double *columns = malloc(bytes), *a = allocate(bytes), *u = allocate(bytes), *v = allocate(bytes);
  double *x = malloc(8 * n);
  int *pivots = malloc(sizeof(int) * n);
  cblas_domatcopy(CblasRowMajor, CblasTrans, n, n, 1, rows, n, columns, n);
  for (int runs = 0; getchar() != EOF; runs++) {
    double start = now();
    memcpy(a, columns, bytes);
    memcpy(x, b, 8 * n);
    if (run(args[1], n, a, x, u, v, pivots)) return 1;
    double elapsed = now() - start;
    if (runs == 0) transfer(args[5], x, 8 * n, 1);
    report(elapsed);
  }
  return 0;
}
