// Where one method hands over to the next. To measure them again:
//   npm run bench -- bignat-thresholds

/** Bits. An integer of at most this size is held as a bigint, and a larger one as limbs. */
export const SMALL_BITS = 6144;

/** Bits of a factor, above which it is worth a transform if it is in limbs, or has one kept. */
export const LIMB_FACTOR_BITS = 3072;

/** Bits, above which V8's serializer converts a bigint faster than hexadecimal text does. */
export const SERIALIZER_BITS = 1024;

/**
 * A step on at least `minBits` takes its temporaries from a stack, of `ratio` times its size but at
 * most `maxLimbs`. What does not fit is left to the collector.
 */
export const TEMPORARIES = { minBits: 65_536, ratio: 24, maxLimbs: 33_554_432 };

/** Limbs in a slab, which serves arrays of up to an eighth of its length. */
export const SLAB_LIMBS = 16_384;

/** Limbs, from which a native loop is faster than one in JavaScript. */
export const NATIVE_LIMBS = 128;

/** Bits of the shorter operand, up to which a product of limbs is long multiplication. */
export const LONG_PRODUCT_BITS = { portable: 512, native: 2048 };

/** Bits. The default `cutoff` of the textbook algorithms. */
export const TEXTBOOK_CUTOFF_BITS = 2048;

/** Elements of 32 bytes. Two blocks of this size are convolved in one call, within the cache. */
export const FFT_BLOCK_ELEMENTS = 8192;
/** The same on a pool, within the last-level cache. */
export const FFT_THREAD_BLOCK_ELEMENTS = 65_536;
/** From this size, a block is past that cache, and native loops take two of its levels at once. */
export const FFT_FUSED_ELEMENTS = 262_144;

/** Columns that are cut into digits, or carried, together. A multiple of 32. */
export const FFT_SEGMENT_COLUMNS = 128;

/** The longer operand is cut into chunks of this many times the shorter, or this many bits. */
export const FFT_CHUNK = { ratio: 4, minBits: 32_768 };

/** Bits of the largest product made by one transform, which then takes about 1 GB of scratch. */
export const FFT_MAX_BITS = 536_870_912;

/** Bits of the largest product whose factor's transform is kept for the next. */
export const KEPT_TRANSFORM_BITS = 16_777_216;

/** Bits of the shorter operand, below which threads cost more than they save. */
export const THREADS_BITS = 8_388_608;

/** Bits of both divisor and quotient, from which division goes by Newton's reciprocal. */
export const NEWTON_BITS = { once: 4096, reused: 2048 };

/** Bits of precision, up to which a reciprocal is found by recursive division. */
export const RECIPROCAL_BASE_BITS = 3000;

/** Bits, up to which a number goes to or from text with no more halving. */
export const TEXT_LEAF_BITS = { read: 8192, write: 12_288 };

/** Terms of the series for π that are summed one by one. */
export const PI_LEAF_TERMS = 128;

/** Bits, up to which Lehmer's method serves for a whole gcd or inverse, and as the base case of half-GCD. */
export const LEHMER_BITS = { whole: 49_152, inverse: 30_720, half: 24_576 };
/** The same on the JavaScript fallback. */
export const FALLBACK_LEHMER_BITS = { whole: 8192, inverse: 12_288, half: 3072 };

/**
 * `modPow` goes by Montgomery's method up to a modulus of `maxBits`, if the exponent is long enough to
 * repay the set-up: its bits past `setUpBits`, times those of the modulus, must reach `minBitProduct`.
 * Against the transform, which a modulus in limbs would take, a bit saves less.
 */
export const MONTGOMERY = {
  maxBits: 8192,
  setUpBits: { bigint: 10, limbs: 30 },
  minBitProduct: 14_336,
};

/** Up to these sizes, an operation on bigints stays with the engine. Bits of the shorter operand: */
export const ENGINE_PRODUCT_BITS = 10_240;
/** Bits of the divisor. */
export const ENGINE_DIVISION_BITS = 20_480;
/** Bits of the quotient, whatever the divisor. */
export const ENGINE_QUOTIENT_BITS = 4096;
/** Decimal digits. */
export const ENGINE_PARSE_DIGITS = 8000;
/** Bits of the result. */
export const ENGINE_POWER_BITS = 12_288;

/** The sizes above are this many times larger with only hexadecimal text, and without WebAssembly. */
export const ENGINE_SCALE = { hex: 3, fallback: 32 };

/** Bits of the number. Up to these sizes, a BigNat goes to the engine too. */
export const ENGINE_FORMAT_BITS = 14_336;
export const ENGINE_ROOT_BITS = 24_576;
/** The same two without WebAssembly. */
export const FALLBACK_ENGINE_BITS = { format: 1_000_000, root: 393_216 };

/** The rest hold on every backend. Bits of a dividend that is a BigNat: */
export const ENGINE_DIVIDEND_BITS = 20_480;
/** Bits of both numbers. */
export const ENGINE_GCD_BITS = 128;
/** Decimals of π. */
export const ENGINE_PI_DECIMALS = 900;
