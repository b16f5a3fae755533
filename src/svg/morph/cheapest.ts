/** Costs closer than this are equal. */
export const TIE = 1e-9;

/** The item with the lowest cost; the first, among equals. */
export function cheapest<Item>(items: Item[], costOf: (item: Item) => number): Item {
  let best = 0;
  let least = Infinity;
  for (let index = 0; index < items.length; index++) {
    const cost = costOf(items[index]);
    if (!(cost < least - TIE)) continue;
    best = index;
    least = cost;
  }
  return items[best];
}
