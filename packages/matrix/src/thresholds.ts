// `npm run bench -- matrix-thresholds` times both sides of the crossovers.

/** In rows: the most of B that is packed at a time, so that a panel of A stays in the first cache. */
export const PACKED_DEPTH = 256;

/** In bytes of a row: the widest block of B that is packed at a time. */
export const PACKED_ROW_BYTES = 8192;

/** In multiplications: up to here a product of doubles is done in place, with no kernel. */
export const TINY_WORK = 125;

/** In bytes of each block: a run of additions takes strips of this size through the cache. */
export const STRIP_BYTES = 32_768;

/** In rows of A, or columns of B: up to here a product is thin, and nothing is packed. */
export const THIN_SIDE = 16;

/** In bytes: a B up to this size stays in the first-level cache, and is not packed. */
export const UNPACKED_BYTES = 32_768;

/** In rows of B: the fewest that an unpacked product takes at a time. */
export const UNPACKED_DEPTH = 8;

/** In bytes: a thin product passes its large operand through the kernel in pieces of this size. */
export const STREAM_BYTES = 131_072;

/** In rows: the default `cutoff` on the kernels. Blocks up to this side are not divided. */
export const KERNEL_CUTOFF = 512;

/** In rows: the same on the native backend, where additions cost more beside a product. */
export const NATIVE_CUTOFF = 1024;

/** In columns: the narrowest strip of a result that is a native job of its own. */
export const NATIVE_STRIP = 144;

/** In bytes: the scratch in which a native product packs sums. With less, it packs B more often. */
export const NATIVE_SUM_BYTES = 5 * 2 ** 20;

/** In rows: the default `cutoff` for a user's ring, and for bigints of one word. */
export const RING_CUTOFF = 32;

/** In bits: from here one product of bigints outweighs Winograd's 15 additions, even at 2×2. */
export const HEAVY_ENTRY_BITS = 2048;

/** In rows and columns: the block of B over which a user's ring runs at a time. */
export const RING_BLOCK = 64;

/** In products of residues: the fewest that are summed between two reductions. */
export const MIN_DELAY = 128;

/** In rows of B: the most that is cut into digits at a time, which bounds their scratch. */
export const DIGIT_DEPTH = 256;

/** The largest modulus whose residues are split into digits. Larger ones go through several primes. */
export const MAX_SPLIT_MODULUS = 2 ** 40;

/** In rows: a recursion with a smaller `cutoff` multiplies bigints as they are. */
export const MIN_KERNEL_CUTOFF = 16;

/** In bits: the largest entries of a product that goes through several primes. */
export const MAX_RESIDUE_BITS = 32_768;

/** In multiplications: from here `multiplyAsync` uses its pool. */
export const THREADS_FROM = 400 ** 3;

/** In multiplications, or 1/16 as many additions: the least that is worth a job of its own. */
export const JOB_GRAIN = 2 ** 21;

/** In rows: a recursion with a smaller `cutoff` stays on the calling thread. */
export const MIN_THREADED_CUTOFF = 64;

/** In rows and columns: up to here linear algebra runs in JavaScript, and loads no kernel. */
export const TINY_SIDE = 6;

/** In rows: a triangular solve up to this side is plain substitution. */
export const TRIANGLE_CUTOFF = 16;

/** In columns: LU eliminates up to this many one at a time. */
export const LU_CUTOFF = 8;

/** In rows: Cholesky's method takes up to this many one at a time. */
export const CHOLESKY_CUTOFF = 8;

/** In columns: QR reflects up to this many one at a time. */
export const QR_CUTOFF = 16;

/** In reflectors: the most that are applied, or gathered by a reduction, as one block. */
export const REFLECTOR_BLOCK = 32;

/** In entries: a matrix up to this size takes reflectors one at a time. */
export const UNBLOCKED_ENTRIES = 512;

/** In columns: a reduction to a band takes the last so many one at a time. */
export const UNBLOCKED_SIDE = 20;

/** In rows: a tridiagonal or bidiagonal matrix up to this side is solved by QR iteration. */
export const SPECTRAL_CUTOFF = 24;

/** In rows for each column: from here the SVD starts with a QR factorisation. */
export const TALL_RATIO = 1.6;

/** In rows or columns: elimination modulo a prime takes up to this many one at a time. */
export const FIELD_CUTOFF = 8;

/** In rows: up to here exact elimination works on the bigints themselves, and uses no primes. */
export const FRACTION_FREE_SIDE = 12;
