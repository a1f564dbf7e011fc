import type { EntryOf, LineOf, Matrix, MatrixLike, Rational, Ring } from '../types';

/** The options of `lu`, `cholesky` and `qr`, which all linear algebra takes. */
export interface FactorOptions {
  /** Every recursion hands over to its base case at this size. 1 is the textbook version. */
  cutoff?: number;
}

/** The options of `solve`, `inverse` and `determinant`. */
export interface SolveOptions extends FactorOptions {
  /** `integers`, `rationals` or a prime `modular(p)`. Default: floats, or `integers` for bigints. */
  ring?: Ring<unknown>;
}

/** The options of `leastSquares`. */
export interface LeastSquaresOptions extends FactorOptions {
  /** Singular values up to this fraction of the largest count as 0. Default max(m, n) · 2⁻⁵². */
  tolerance?: number;
}

/** The options of `rank`. */
export interface RankOptions extends SolveOptions, LeastSquaresOptions {}

/** The options of `eigenSymmetric` and `svd`. */
export interface SpectralOptions extends FactorOptions {
  /** False for the values alone, which are cheaper. Default true. */
  vectors?: boolean;
}

/** Row i of l · u is row `permutation[i]` of the matrix. */
export interface Lu<M = MatrixLike<number>> {
  readonly l: M;
  readonly u: M;
  readonly permutation: number[];
}

/** What `qr` returns: a = q · r, where `q` has orthonormal columns and `r` is upper triangular. */
export interface Qr<M = MatrixLike<number>> {
  readonly q: M;
  readonly r: M;
}

/** A factorisation that `solve` takes in the place of its matrix. Cholesky's is `{ l }`. */
export type Factors = Lu | Qr | { readonly l: MatrixLike<number> };

type Line<Model, Entry> = [Model, Entry] extends [ArrayBufferView, number] ? Float64Array : Entry[];

/** A matrix in the form of A. */
export type Like<A, Entry = number> = A extends readonly unknown[]
  ? Line<LineOf<A>, Entry>[]
  : Matrix<Line<LineOf<A>, Entry>>;

/** What `eigenSymmetric` returns for a matrix A. */
export type Eigen<A, Options = object> = {
  readonly values: Line<LineOf<A>, number>;
} & (Options extends { vectors: false } ? unknown : { readonly vectors: Like<A> });

/** What `svd` returns for a matrix A. */
export type Svd<A, Options = object> = {
  readonly s: Line<LineOf<A>, number>;
} & (Options extends { vectors: false } ? unknown : { readonly u: Like<A>; readonly v: Like<A> });

/** An element of the ring. A modular ring holds numbers or bigints, whichever it is given. */
export type Scalar<A, Options> = Options extends { ring: { zero: infer Entry } }
  ? number | bigint extends Entry
    ? EntryOf<LineOf<A>>
    : Entry
  : EntryOf<LineOf<A>>;

/** Dividing integers gives fractions. */
type Quotient<A, Options> = Options extends { ring: { zero: infer Entry } }
  ? number | bigint extends Entry
    ? EntryOf<LineOf<A>>
    : Rational
  : EntryOf<LineOf<A>> extends bigint
    ? Rational
    : number;

type MatrixOf<A> = A extends { l: infer M } ? M : A extends { r: infer M } ? M : A;

/** The type of a solution: the form of a vector `b`, or else of the matrix. */
export type Solution<A, B = A, Options = object> = [B] extends [MatrixLike]
  ? Like<MatrixOf<A>, Quotient<MatrixOf<A>, Options>>
  : Line<B, Quotient<MatrixOf<A>, Options>>;
