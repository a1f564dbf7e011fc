// Exact constants: rationals, roots, logarithms and symbols. A comparison is exact, or is decided by
// a wide numeric margin, or is refused.
import Fraction from 'fraction.js';
import { divisionByZero, unsupported } from '../refusal';
import * as tree from '../syntax/expr';
import { toText } from '../syntax/print';
import { spendAlgebra } from './budget';
import {
  type Atom,
  bitsOf,
  checkBits,
  collect,
  factorsOf,
  keyOf,
  type Monomial,
  monomial,
  numericValue,
  signOf,
  wholePower,
} from './monomials';

type Operand = Real | number;

const EULER: Atom = { key: 'e', value: Math.E };
/** Above this, a sum is not raised to a whole power by multiplying it out. */
const MAX_EXPANDED_POWER = 48;

const smallIntegers: Real[] = [];

function reciprocal(expr: tree.Expr): tree.Expr {
  return expr.op === 'divide'
    ? tree.divide(expr.args[1], expr.args[0])
    : tree.divide(tree.number(1), expr);
}

export function real(value: Operand | Fraction): Real {
  if (value instanceof Real) return value;
  if (typeof value !== 'number')
    return new Real(value.n === 0n ? [] : [{ scale: value, powers: [] }]);
  if (value !== 0 && value !== 1 && value !== 2) return real(new Fraction(value));
  smallIntegers[value] ??= real(new Fraction(value));
  return smallIntegers[value];
}

/** A constant that is known only by its key, and is written as `expr`. */
export function opaque(atom: Atom, expr: tree.Expr): Real {
  return new Real([{ scale: new Fraction(1), powers: [[atom, new Fraction(1)]] }], expr);
}

/** e, π and φ have their usual values. Any other symbol is an unknown positive constant. */
export function named(name: string): Real {
  if (name === 'φ') return real(5).pow(0.5).add(1).div(2).writtenAs(tree.symbol(name));
  const atom = name === 'e' ? EULER : { key: name, value: name === 'π' ? Math.PI : Number.NaN };
  return opaque(atom, tree.symbol(name));
}

export class Real {
  /** Present when the constant is rational. */
  readonly rational?: Fraction;

  constructor(
    readonly terms: Monomial[],
    private readonly written?: tree.Expr,
  ) {
    if (terms.length === 0) this.rational = new Fraction(0);
    else if (terms.length === 1 && terms[0].powers.length === 0) this.rational = terms[0].scale;
  }

  get expr(): tree.Expr {
    return this.rational ? tree.number(this.rational) : (this.written ?? tree.symbol('c'));
  }

  /** NaN if it holds an unknown. */
  get value(): number {
    return this.terms.reduce((sum, term) => sum + numericValue(term), 0);
  }

  get key(): string {
    return `(${this.terms.map((term) => `${term.scale.toFraction()} ${keyOf(term)}`).join('+')})`;
  }

  get varies(): boolean {
    return this.terms.some(({ powers }) => powers.some(([atom]) => atom.varies));
  }

  get isZero(): boolean {
    return this.terms.length === 0;
  }

  get isInteger(): boolean {
    return this.rational?.d === 1n;
  }

  writtenAs(expr: tree.Expr): Real {
    return new Real(this.terms, expr);
  }

  /** Undefined where it depends on an unknown, or is too close to call. */
  sign(): number | undefined {
    if (this.rational) return this.isZero ? 0 : Number(this.rational.s);
    return signOf(this.terms);
  }

  equals(other: Operand): boolean {
    const that = real(other);
    if (this.rational && that.rational) return this.rational.equals(that.rational);
    return this.sub(that).isZero;
  }

  compare(other: Operand): number {
    const that = real(other);
    if (this.rational && that.rational) return this.rational.compare(that.rational);
    const difference = this.sub(that);
    const sign = difference.sign();
    if (sign !== undefined) return sign;
    const pair = `${toText(this.expr)} compares with ${toText(that.expr)}`;
    throw unsupported(
      Number.isNaN(difference.value)
        ? `The bound depends on how ${pair}. Give the constants values.`
        : `The bound depends on how ${pair}, which is too close to decide exactly.`,
    );
  }

  add(other: Operand): Real {
    const that = real(other);
    if (this.isZero || that.isZero) return this.isZero ? that : this;
    if (this.rational && that.rational) return real(this.rational.add(that.rational));
    return new Real(collect([...this.terms, ...that.terms]), tree.add(this.expr, that.expr));
  }

  neg(): Real {
    const terms = this.terms.map((term) => ({ ...term, scale: term.scale.neg() }));
    return new Real(terms, this.written && tree.negate(this.written));
  }

  sub(other: Operand): Real {
    return this.add(real(other).neg());
  }

  mul(other: Operand): Real {
    const that = real(other);
    if (this.isZero || that === real(1)) return this;
    if (that.isZero || this === real(1)) return that;
    if (this.rational && that.rational) {
      const product = this.rational.mul(that.rational);
      checkBits(bitsOf(product));
      return real(product);
    }
    spendAlgebra(this.terms.length * that.terms.length);
    const terms = this.terms.flatMap((a) =>
      that.terms.map((b) => monomial(a.scale.mul(b.scale), [...a.powers, ...b.powers])),
    );
    const [first, second] = that.rational ? [that, this] : [this, that];
    return new Real(collect(terms), tree.multiply(first.expr, second.expr));
  }

  div(other: Operand): Real {
    const that = real(other);
    if (that.isZero) throw divisionByZero();
    if (this.isZero) return this;
    if (that.terms.length > 1) {
      const ratio = new Real([this.terms[0]]).div(new Real([that.terms[0]]));
      if (ratio.rational && ratio.mul(that).equals(this)) return ratio;
    }
    return this.mul(that.inverse()).writtenAs(tree.divide(this.expr, that.expr));
  }

  private inverse(): Real {
    if (this.rational) return real(this.rational.inverse());
    const [first, second] = this.terms;
    if (!second) {
      const powers = first.powers.map(([atom, exponent]): [Atom, Fraction] => [
        atom,
        exponent.neg(),
      ]);
      return new Real([monomial(first.scale.inverse(), powers)]);
    }
    if (this.terms.length === 2) {
      const conjugate = new Real([first, { ...second, scale: second.scale.neg() }]);
      const norm = this.mul(conjugate);
      if (norm.rational && !norm.isZero) return conjugate.div(norm);
    }
    const scale = real(first.scale.abs().mul(this.sign() === -1 ? -1 : 1));
    return this.div(scale).asAtom().inverse().div(scale);
  }

  /** A positive constant as a single atom. */
  private asAtom(): Real {
    return this.derived(this.key, this.value, this.expr);
  }

  private derived(key: string, value: number, expr: tree.Expr): Real {
    const unsigned = Number.isNaN(value) && this.sign() !== 1;
    const range: Atom['range'] = unsigned ? [-Infinity, Infinity] : undefined;
    return opaque({ key, value, range, varies: this.varies }, expr);
  }

  pow(other: Operand): Real {
    const exponent = real(other);
    if (exponent.isZero || this.equals(1)) return real(1);
    if (exponent.equals(1)) return this;
    const written = exponent.equals(-1)
      ? reciprocal(this.expr)
      : tree.power(this.expr, exponent.expr);
    const { rational } = exponent;
    if (this.isZero) {
      if (exponent.compare(0) < 0) throw divisionByZero();
      return this;
    }
    if (rational?.d === 1n) {
      if (this.rational) return real(wholePower(this.rational, rational));
      if (rational.n <= MAX_EXPANDED_POWER) {
        const factor = rational.s < 0n ? this.inverse() : this;
        let result = factor;
        for (let count = 1n; count < rational.n; count++) result = result.mul(factor);
        return result.writtenAs(written);
      }
    }
    if (this.sign() === -1) throw unsupported(`${toText(written)} is not a real number.`);
    if (!rational) return exponent.mul(this.ln()).exp().writtenAs(written);
    const [term] = (this.terms.length === 1 ? this : this.asAtom()).terms;
    const powers = factorsOf(term).map(([atom, own]): [Atom, Fraction] => [
      atom,
      own.mul(rational),
    ]);
    return new Real([monomial(new Fraction(1), powers)], written);
  }

  ln(): Real {
    const written = tree.node('log', this.expr, tree.symbol('e'));
    if ((this.sign() ?? 1) <= 0) throw unsupported(`${toText(written)} is not a real number.`);
    const [term] = (this.terms.length === 1 ? this : this.asAtom()).terms;
    const terms = factorsOf(term).map(([atom, scale]): Monomial => {
      if (atom === EULER) return { scale, powers: [] };
      const value = Math.log(atom.value);
      const range: Atom['range'] = Number.isNaN(value) ? [-Infinity, Infinity] : undefined;
      const log = { key: `ln ${atom.key}`, value, range, varies: atom.varies, of: atom };
      return { scale, powers: [[log, new Fraction(1)]] };
    });
    return new Real(collect(terms), written);
  }

  log(base: Real): Real {
    return this.ln()
      .div(base.ln())
      .writtenAs(tree.node('log', this.expr, base.expr));
  }

  exp(): Real {
    const factors = this.terms.map(({ scale, powers }): [Atom, Fraction] => {
      if (powers.length === 0) return [EULER, scale];
      const [[{ of }, exponent]] = powers;
      if (of && powers.length === 1 && exponent.equals(1)) return [of, scale];
      const unit = new Real([{ scale: new Fraction(1), powers }]);
      return [{ key: `exp${unit.key}`, value: Math.exp(unit.value), varies: unit.varies }, scale];
    });
    if (Math.abs(this.value) > 700) checkBits(Infinity);
    return new Real([monomial(new Fraction(1), factors)], tree.power(tree.symbol('e'), this.expr));
  }
}

export function total(values: Real[]): Real {
  return values.reduce((sum, value) => sum.add(value), real(0));
}
