// Karatsuba's recursion on two numbers, call by call. It splits as @workspan/bignat does, but in any
// base, since people read decimal. In base 2 its tree is the package's own trace. Every product shown
// is the package's, and the combining of the three is worked out beside it.
import { multiply } from '@workspan/bignat';
import { quote } from '../input';

export const MAX_DIGITS = 32;

export interface Call {
  x: bigint;
  y: bigint;
  /** The digits of each factor, counting zeros that lead it. */
  size: number;
  product: bigint;
  /** The steps at which the call begins and ends. They are one step for a single digit. */
  first: number;
  last: number;
  /** Absent for a single digit. */
  split?: {
    /** The digits of a low half. */
    half: number;
    /** The products of the high halves, the low halves and the differences. */
    calls: [high: Call, low: Call, cross: Call];
    middle: bigint;
  };
}

export interface KaratsubaTrace {
  base: number;
  /** The digits of the two factors, as they were given. */
  lengths: [x: number, y: number];
  root: Call;
  /** The call that each step is about. */
  steps: Call[];
}

function readFactor(name: string, text: string, base: number): bigint {
  const digits = text.replace(/[\s,_]/g, '').replace('−', '-');
  if (!/^[-+]?\d+$/.test(digits)) {
    throw new Error(`Expected ${name} to be a whole number in decimal; received ${quote(text)}.`);
  }
  const value = BigInt(digits);
  if (lengthOf(value, base) <= MAX_DIGITS) return value;
  const most = `${MAX_DIGITS} digits in base ${base}`;
  throw new Error(`Expected ${name} to have at most ${most}; it has ${lengthOf(value, base)}.`);
}

function lengthOf(value: bigint, base: number): number {
  return value.toString(base).replace('-', '').length;
}

export function traceKaratsuba(xText: string, yText: string, baseText: string): KaratsubaTrace {
  if (baseText !== '2' && baseText !== '10') {
    throw new Error(`Expected the base to be 2 or 10; received ${quote(baseText)}.`);
  }
  const base = Number(baseText);
  const steps: Call[] = [];

  function visit(x: bigint, y: bigint, size: number): Call {
    const product = multiply(x, y, { algorithm: 'karatsuba', cutoff: 1 });
    const call: Call = { x, y, size, product, first: steps.length, last: steps.length };
    steps.push(call);
    if (size === 1) return call;

    const half = Math.ceil(size / 2);
    const unit = BigInt(base) ** BigInt(half);
    const [a, b] = [x, y].map((value) => ({ high: value / unit, low: value % unit }));
    const high = visit(a.high, b.high, size - half);
    const low = visit(a.low, b.low, half);
    const cross = visit(a.high - a.low, b.high - b.low, half);
    const middle = high.product + low.product - cross.product;
    call.split = { half, calls: [high, low, cross], middle };
    call.last = steps.push(call) - 1;
    return call;
  }

  const x = readFactor('x', xText, base);
  const y = readFactor('y', yText, base);
  const lengths: [number, number] = [lengthOf(x, base), lengthOf(y, base)];
  return { base, lengths, root: visit(x, y, Math.max(...lengths)), steps };
}
