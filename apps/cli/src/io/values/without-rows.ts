export interface Items {
  readonly length: number;
  copyWithin(target: number, start: number, end: number): unknown;
  slice(start: number, end: number): Items;
}

/** The items, `width` to a row, without the rows at these rising positions. It moves them in place. */
export function withoutRows<All extends Items>(
  items: All,
  positions: number[],
  width: number = 1,
): All {
  if (positions.length === 0) return items;
  for (const [gone, at] of positions.entries()) {
    const next = positions[gone + 1] ?? items.length / width;
    items.copyWithin((at - gone) * width, (at + 1) * width, next * width);
  }
  return items.slice(0, items.length - positions.length * width) as All;
}
