// Karatsuba beside long multiplication on the same two factors, in products of single digits.
import { formatNumber, plural } from '../../shared/format';
import type { KaratsubaTrace } from './trace';

export function comparison({ steps, lengths: [x, y] }: KaratsubaTrace): string {
  const products = steps.filter(({ split }) => split === undefined).length;
  const long = x * y;
  const counts =
    `For ${plural(x, 'digit')} by ${y}, it takes ${plural(products, 'product')} of single digits, ` +
    `and long multiplication takes ${formatNumber(long)}.`;
  if (products < long) return `Karatsuba wins here. ${counts} It pays with more additions.`;
  if (products === long) return `Karatsuba ties here. ${counts}`;
  return (
    `Karatsuba loses here. ${counts} It pads the shorter factor with zeros to ` +
    `${Math.max(x, y)} digits, so it suits factors of about the same length.`
  );
}
