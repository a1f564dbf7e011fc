/** A matrix in row-major order: entry (i, j) is `data[i * cols + j]`. */
export interface Matrix<Data extends ArrayLike<unknown> = Float64Array> {
  readonly rows: number;
  readonly cols: number;
  readonly data: Data;
}

/** A flat matrix, or an array of rows. */
export type MatrixLike<Entry = unknown> = Matrix<ArrayLike<Entry>> | readonly ArrayLike<Entry>[];

/** A column, as a plain array or a typed array of its entries. */
export type Vector<Entry = unknown> = ArrayLike<Entry> & Iterable<Entry>;

/**
 * The arithmetic of the entries. `add` must be associative and commutative, `multiply` associative
 * and distributive over it; neither may change its arguments. Without `subtract` it is a semiring.
 */
export interface Ring<Entry> {
  readonly zero: Entry;
  readonly one: Entry;
  add(a: Entry, b: Entry): Entry;
  /** It need not commute: `a` always comes from the left matrix. */
  multiply(a: Entry, b: Entry): Entry;
  subtract?(a: Entry, b: Entry): Entry;
}

/** A fraction. Results are in lowest terms, with a positive denominator. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** A verified scheme, to pass as `algorithm`. */
export interface Scheme {
  readonly shape: readonly [number, number, number];
  /** The number of products. */
  readonly rank: number;
  /** 3 log r / log mkn: the work on square matrices is Θ(N^exponent), if that is above N². */
  readonly exponent: number;
}

/** The methods of a matrix product that go by name. */
export type Algorithm = 'auto' | 'naive' | 'blocked' | 'eight-way' | 'strassen' | 'winograd';

/** The options of `power`, which `multiply` takes too. */
export interface PowerOptions {
  /** A name, or a scheme from `defineScheme`. Default 'auto'. */
  algorithm?: Algorithm | Scheme;
  /** A recursion hands a product to the kernel once one of its sides is at most this long. */
  cutoff?: number;
  /** Default: floats, or `integers` if the first entry is a bigint. */
  ring?: Ring<unknown>;
}

/** The options of `multiply`. */
export interface MultiplyOptions extends PowerOptions {
  /** Multiply by the transpose of `a`. */
  transposeA?: boolean;
  /** Multiply by the transpose of `b`. */
  transposeB?: boolean;
  /** Receives the product, and is returned. It may not overlap an input. */
  out?: MatrixLike;
}

export type LineOf<M> =
  M extends Matrix<infer Data> ? Data : M extends readonly (infer Row)[] ? Row : never;

export type EntryOf<Line> =
  Line extends ArrayLike<infer Entry>
    ? Entry extends number
      ? number
      : Entry extends bigint
        ? bigint
        : Entry
    : never;

/** A modular ring holds numbers or bigints, whichever it is given. */
type ResultEntry<Line, Options> = Options extends { ring: { zero: infer Entry } }
  ? number | bigint extends Entry
    ? EntryOf<Line>
    : Entry
  : EntryOf<Line>;

type ResultLine<Line, Other, Options> = [Line, ResultEntry<Line, Options>] extends [
  ArrayBufferView,
  number,
]
  ? [Line, Other, Options extends { ring: object } ? 'ring' : 'floats'] extends [
      Float32Array,
      Float32Array,
      'floats',
    ]
    ? Float32Array
    : Float64Array
  : ResultEntry<Line, Options>[];

/** The type of a product: `out` if there is one, and otherwise the form of the left matrix. */
export type Product<A, B = A, Options = object> = Options extends { out: infer Out extends object }
  ? Out
  : A extends readonly unknown[]
    ? ResultLine<LineOf<A>, LineOf<B>, Options>[]
    : Matrix<ResultLine<LineOf<A>, LineOf<B>, Options>>;

/** B if it is a plain vector. An array of rows is not one, though it is a list too. */
export type OnlyVector<B> = B & ([B] extends [MatrixLike] ? never : unknown);

export interface VectorOptions extends Omit<MultiplyOptions, 'out' | 'transposeB'> {
  /** Receives the product, and is returned. It may not overlap an input. */
  out?: Vector;
}

type Typed<Line> = Line extends ArrayBufferView ? Line : ArrayLike<EntryOf<Line>> & ArrayBufferView;

/** The type of a product with a vector: `out` if there is one, and otherwise the form of the vector. */
export type VectorProduct<A, B, Options = object> = Options extends {
  out: infer Out extends object;
}
  ? Out
  : B extends ArrayBufferView
    ? ResultLine<Typed<LineOf<A>>, B, Options>
    : ResultEntry<LineOf<A>, Options>[];
