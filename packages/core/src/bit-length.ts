/** The bits of |value|: 0 for 0. A bigint does not tell its length, so this takes linear time. */
export function bitLength(value: bigint): number {
  const hex = (value < 0n ? -value : value).toString(16);
  return 4 * hex.length + 28 - Math.clz32(Number.parseInt(hex[0], 16));
}
