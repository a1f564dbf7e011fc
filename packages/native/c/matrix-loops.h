// The product's tile, its packing and the loops around them, after Goto and van de Geijn, turned for
// row-major storage. A packed block of B stays in the second-level cache, and the tiles run along a
// row of C. A tile starts from what C holds, so each entry is summed in order, however k is cut, and
// so every instruction set gives the same bits.
//
// matrix-product.c includes this once for each kind of entry. It first defines Entry and Vector, their
// ZIP, the ring's ZERO, its ADD_PRODUCT on vectors and ADD_ONE on entries, and NAMED, which sets the
// functions of one kind apart.
#define ENTRIES (VECTOR_BYTES / (Index)sizeof(Entry))
#define TILE_COLS (TILE_VECTORS * ENTRIES)
#define AT(address) (*(Vector *)(address))

/** to = alpha · x + beta · y, or with no y, alpha · x. */
INLINE void NAMED(combineRow)(Entry *to, Entry alpha, const Entry *x, Entry beta, const Entry *y, Index n) {
  Index j = 0;
  for (; j + ENTRIES <= n; j += ENTRIES) {
    if (y) AT(to + j) = alpha * AT(x + j) + beta * AT(y + j);
    else AT(to + j) = alpha * AT(x + j);
  }
  for (; j < n; j++) to[j] = y ? alpha * x[j] + beta * y[j] : alpha * x[j];
}

static void NAMED(combineRows)(Entry *to, Index toDown, Entry alpha, const Entry *x, Index xDown,
                               Entry beta, const Entry *y, Index yDown, Index rows, Index cols) {
  for (Index i = 0; i < rows; i++)
    NAMED(combineRow)(to + i * toDown, alpha, x + i * xDown, beta, y ? y + i * yDown : NULL, cols);
}

/** to = alpha · xᵀ, where x has `rows` rows. A square of vectors is turned by perfect shuffles. */
static void NAMED(transpose)(Entry *to, Index toDown, Entry alpha, const Entry *x, Index down,
                             Index rows, Index cols) {
  Index top = rows - rows % ENTRIES, left = cols - cols % ENTRIES;
  for (Index i = 0; i < top; i += ENTRIES) {
    for (Index j = 0; j < left; j += ENTRIES) {
      Vector square[ENTRIES], next[ENTRIES];
      UNROLLED (int r = 0; r < ENTRIES; r++) square[r] = alpha * AT(x + (i + r) * down + j);
      UNROLLED (int round = 0; round < __builtin_ctz(ENTRIES); round++) {
        UNROLLED (int r = 0; r < ENTRIES / 2; r++) {
          next[2 * r] = __builtin_shufflevector(square[r], square[r + ENTRIES / 2], ZIP(0));
          next[2 * r + 1] = __builtin_shufflevector(square[r], square[r + ENTRIES / 2], ZIP(ENTRIES / 2));
        }
        UNROLLED (int r = 0; r < ENTRIES; r++) square[r] = next[r];
      }
      UNROLLED (int r = 0; r < ENTRIES; r++) AT(to + (j + r) * toDown + i) = square[r];
    }
  }
  for (Index i = 0; i < rows; i++)
    for (Index j = i < top ? left : 0; j < cols; j++) to[j * toDown + i] = alpha * x[i * down + j];
}

/** Cuts `depth` rows of alpha · x + beta · y, each `cols` long, into panels of `height` × `width`. */
INLINE void NAMED(packPanels)(Entry *to, Index height, Index width, Entry alpha, const Entry *x, Index xDown,
                              Entry beta, const Entry *y, Index yDown, Index depth, Index cols) {
  for (Index p = 0; p < depth; p++, to += width, x += xDown, y = y ? y + yDown : NULL) {
    Index j = 0;
    for (; j + width <= cols; j += width) {
      prefetch(x + PACKING_LEAD * xDown + j, width * sizeof(Entry));
      if (y) prefetch(y + PACKING_LEAD * yDown + j, width * sizeof(Entry));
      NAMED(combineRow)(to + j * height, alpha, x + j, beta, y ? y + j : NULL, width);
    }
    NAMED(combineRow)(to + j * height, alpha, x + j, beta, y ? y + j : NULL, cols - j);
  }
}

/** Packs the block of alpha · B at (p, j). Its last vectors end in zeros, which are never subnormal. */
static void NAMED(packB)(Entry *to, const Product *job, Index p, Index j, Index depth, Index cols) {
  Operand b = job->b;
  const Entry *x = (Entry *)b.at + p * b.down + j * b.across;
  Entry *edge = to + cols / TILE_COLS * TILE_COLS * depth + cols % TILE_COLS / ENTRIES * ENTRIES;
  for (Index row = 0; row < depth && cols % ENTRIES; row++) AT(edge + row * TILE_COLS) = (Vector){0};
  if (b.across != 1) {
    for (Index left = 0; left < cols; left += TILE_COLS)
      NAMED(transpose)(to + left * depth, TILE_COLS, job->alpha, x + left * b.across, b.across,
                       MIN(TILE_COLS, cols - left), depth);
    return;
  }
  const Entry *y = b.second.at ? (Entry *)b.second.at + p * b.second.down + j : NULL;
  NAMED(packPanels)(to, depth, TILE_COLS, job->alpha, x, b.down, job->alpha * b.second.sign, y,
                    b.second.down, depth, cols);
}

/** Rows of A as a tile reads them. Each TILE_ROWS of them start `panel` entries after the last. */
typedef struct {
  const Entry *at;
  Index down, across, panel;
} NAMED(Rows);

/** The block of A at (i, p). It is read where it lies, unless it is a sum or is stored by columns. */
static NAMED(Rows) NAMED(packA)(Entry *to, Operand a, Index i, Index p, Index rows, Index depth) {
  const Entry *x = (Entry *)a.at + i * a.down + p * a.across;
  if (!isPacked(a)) return (NAMED(Rows)){x, a.down, 1, TILE_ROWS * a.down};
  Index down = paddedRow(depth, sizeof(Entry));
  if (a.across != 1) {
    NAMED(packPanels)(to, down, TILE_ROWS, 1, x, a.across, 0, NULL, 0, depth, rows);
    return (NAMED(Rows)){to, 1, TILE_ROWS, TILE_ROWS * down};
  }
  const Entry *y = (Entry *)a.second.at + i * a.second.down + p;
  NAMED(combineRows)(to, down, 1, x, a.down, a.second.sign, y, a.second.down, rows, depth);
  return (NAMED(Rows)){to, down, 1, TILE_ROWS * down};
}

/** The microkernel: a tile stays in registers for `depth` rank-one updates. Missing rows repeat. */
INLINE void NAMED(tileOf)(int vectors, Entry *c, Index cDown, const NAMED(Rows) *rows, Index height,
                          const Entry *b, Index depth, bool accumulate) {
  Vector sums[TILE_ROWS][TILE_VECTORS], right[TILE_VECTORS];
  Index starts[TILE_ROWS], across = rows->across;
  UNROLLED (int i = 0; i < TILE_ROWS; i++) {
    starts[i] = MIN(i, height - 1) * rows->down;
    UNROLLED (int j = 0; j < vectors; j++) {
      if (accumulate) sums[i][j] = AT(c + i * cDown + j * ENTRIES);
      else sums[i][j] = ZERO + (Vector){0};
    }
  }
  for (const Entry *a = rows->at; depth > 0; depth--, a += across, b += TILE_COLS) {
    UNROLLED (int j = 0; j < vectors; j++) right[j] = AT(b + j * ENTRIES);
    UNROLLED (int i = 0; i < TILE_ROWS; i++) {
      UNROLLED (int j = 0; j < vectors; j++) sums[i][j] = ADD_PRODUCT(sums[i][j], a[starts[i]], right[j]);
    }
  }
  UNROLLED (int i = 0; i < TILE_ROWS; i++) {
    UNROLLED (int j = 0; j < vectors; j++) AT(c + i * cDown + j * ENTRIES) = sums[i][j];
  }
}

/** A tile that is not made of whole rows and whole vectors goes through a buffer. */
static __attribute__((noinline)) void NAMED(tile)(Entry *c, Index cDown, const NAMED(Rows) *a, Index rows,
                                                  const Entry *b, Index cols, Index depth, bool accumulate) {
  Entry buffer[TILE_ROWS * TILE_COLS];
  bool isEdge = rows < TILE_ROWS || cols % ENTRIES;
  Entry *to = isEdge ? buffer : c;
  Index down = isEdge ? TILE_COLS : cDown;
  if (isEdge && accumulate) {
    memset(buffer, 0, sizeof buffer);
    NAMED(combineRows)(buffer, down, 1, c, cDown, 0, NULL, 0, rows, cols);
  }
  if (cols <= ENTRIES) NAMED(tileOf)(1, to, down, a, rows, b, depth, accumulate);
  else if (cols <= 2 * ENTRIES) NAMED(tileOf)(2, to, down, a, rows, b, depth, accumulate);
  else NAMED(tileOf)(TILE_VECTORS, to, down, a, rows, b, depth, accumulate);
  if (isEdge) NAMED(combineRows)(c, cDown, 1, buffer, down, 0, NULL, 0, rows, cols);
}

INLINE void NAMED(prefetchTile)(const Entry *c, Index down) {
  UNROLLED (int i = 0; i < TILE_ROWS; i++) prefetch(c + i * down, TILE_COLS * sizeof(Entry) + 1);
}

/** Rows of C from i on, and columns `left` to `right`, take the terms from p to p + depth. */
static void NAMED(timesBlock)(const Product *job, const NAMED(Rows) *a, const Entry *block, Index i,
                              Index left, Index right, Index p, Index depth) {
  Index rows = MIN(TILE_ROWS, job->m - i), down = job->cDown;
  int updates = p + depth == job->k ? job->updateCount : 0;
  for (Index j = left; j < right; j += TILE_COLS, block += TILE_COLS * depth) {
    if (j + TILE_COLS <= i + job->diagonal) continue;
    Index cols = MIN(TILE_COLS, right - j);
    Entry *c = (Entry *)job->c + i * down + j, *targets[2];
    NAMED(prefetchTile)(j + cols < right ? c + cols : c + TILE_ROWS * down + left - j, down);
    for (int u = 0; u < updates; u++) {
      targets[u] = (Entry *)job->updates[u].at + i * job->updates[u].down + j;
      NAMED(prefetchTile)(targets[u], job->updates[u].down);
    }
    NAMED(tile)(c, down, a, rows, block, cols, depth, job->accumulate || p > 0);
    for (int u = 0; u < updates; u++) {
      Term term = job->updates[u];
      NAMED(combineRows)(targets[u], term.down, 1, targets[u], term.down, term.sign, c, down, rows, cols);
    }
  }
}

/** Each row of C takes the terms from p to p + depth, from operands that are read where they lie. */
INLINE void NAMED(timesRows)(Product job, Index p, int depth) {
  const Entry *a = (Entry *)job.a.at + p * job.a.across, *b = (Entry *)job.b.at + p * job.b.down;
  bool accumulate = job.accumulate || p > 0;
  Entry *c = job.c, left[UNPACKED_DEPTH];
  for (Index i = 0; i < job.m; i++, a += job.a.down, c += job.cDown) {
    UNROLLED (int q = 0; q < depth; q++) left[q] = a[q * job.a.across];
    Index j = 0;
    for (; j + ENTRIES <= job.n; j += ENTRIES) {
      Vector sums = ZERO + (Vector){0};
      if (accumulate) sums = AT(c + j);
      UNROLLED (int q = 0; q < depth; q++) sums = ADD_PRODUCT(sums, left[q], AT(b + q * job.b.down + j));
      AT(c + j) = sums;
    }
    for (; j < job.n; j++) {
      Entry sum = accumulate ? c[j] : ZERO;
      UNROLLED (int q = 0; q < depth; q++) sum = ADD_ONE(sum, left[q], b[q * job.b.down + j]);
      c[j] = sum;
    }
  }
}

static void NAMED(unpacked)(const Product *job) {
  Index p = job->k % UNPACKED_DEPTH;
  UNROLLED (int depth = 1; depth < UNPACKED_DEPTH; depth++)
    if (depth == p) NAMED(timesRows)(*job, 0, depth);
  for (; p < job->k; p += UNPACKED_DEPTH) NAMED(timesRows)(*job, p, UNPACKED_DEPTH);
}

/** Scratch holds a block of B, and then as many packed rows of A as fit, if A is packed at all. */
static void NAMED(multiply)(Call *call, const Product *job) {
  if (isThin(job)) return NAMED(unpacked)(job);
  Index m = job->m, k = job->k, n = job->n;
  Index maxDepth = share(k, MAX_DEPTH, 1);
  Index width = share(n, BLOCK_BYTES / sizeof(Entry) / MAX(maxDepth, MIN_DEPTH), TILE_COLS);
  Index room = (job->scratchBytes / (Index)sizeof(Entry) - maxDepth * width) / paddedRow(maxDepth, sizeof(Entry));
  require(call, room >= TILE_ROWS);
  Index height = isPacked(job->a) ? share(m, room, TILE_ROWS) : m;
  Entry *block = job->scratch;
  for (Index top = 0; top < m; top += height) {
    Index bottom = MIN(m, top + height);
    for (Index p = 0; p < k; p += maxDepth) {
      Index depth = MIN(maxDepth, k - p);
      NAMED(Rows) all = NAMED(packA)(block + maxDepth * width, job->a, top, p, bottom - top, depth);
      for (Index left = 0; left < n; left += width) {
        Index right = MIN(n, left + width);
        NAMED(packB)(block, job, p, left, depth, right - left);
        NAMED(Rows) a = all;
        for (Index i = top; i < bottom; i += TILE_ROWS, a.at += a.panel)
          NAMED(timesBlock)(job, &a, block, i, left, right, p, depth);
      }
    }
  }
}

#undef Entry
#undef Vector
#undef ZIP
#undef ZERO
#undef ADD_PRODUCT
#undef ADD_ONE
#undef NAMED
