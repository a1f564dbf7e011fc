// Zimmermann's square root, on the engine's bigints: the root of the top half gives the top half of
// the root, and one division gives the rest. Work W(n) = W(n/2) + M(n) = Θ(M(n)).
import { charge, subproblem } from '@workspan/core';
import { engineDivision } from '../divide/recursive';
import { chargeEngine } from '../integer/metered';

/** Squares of this size are exact in a double. */
const DOUBLE_BITS = 52;

type Root = [root: bigint, rest: bigint];

/** [s, r], where x = s² + r and 0 ≤ r ≤ 2s, for an x of `bits` bits. */
export function rootAndRest(x: bigint, bits: number): Root {
  return subproblem(bits, () => (bits <= DOUBLE_BITS ? byDouble(Number(x)) : byHalves(x, bits)));
}

function byDouble(x: number): Root {
  const nearest = Math.round(Math.sqrt(x));
  const root = nearest * nearest > x ? nearest - 1 : nearest;
  charge(1);
  return [BigInt(root), BigInt(x - root * root)];
}

function byHalves(x: bigint, bits: number): Root {
  // The top root then has more than k bits, which keeps the estimate within 1.
  const k = Math.floor((bits - 1) / 4);
  const shift = BigInt(k);
  const upper = x >> shift;
  const [topRoot, topRest] = rootAndRest(upper >> shift, bits - 2 * k);
  const [q, u] = engineDivision((topRest << shift) | BigInt.asUintN(k, upper), topRoot << 1n);
  const root = (topRoot << shift) + q;
  const rest = ((u << shift) | BigInt.asUintN(k, x)) - q * q;
  chargeEngine(q, q);
  return rest < 0n ? [root - 1n, rest + 2n * root - 1n] : [root, rest];
}
