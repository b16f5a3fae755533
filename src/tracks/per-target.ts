/**
 * One value for each target of an animation, held as a single value while all are the same. Most are, so an
 * animation of one target, or of many that move alike, keeps no lists.
 */
export type PerTarget<Item> = Item | Item[];

/** One number for each target. */
export type Numbers = number | Float64Array;

/** The value of the target at an index. */
export const itemAt = <Item>(items: PerTarget<Item>, index: number): Item =>
  Array.isArray(items) ? items[index] : items;

/** The number of the target at an index. */
export const numberAt = (numbers: Numbers, index: number): number =>
  typeof numbers === 'number' ? numbers : numbers[index];

/** The values with one of `size` set. They are set in order: the first stands for all until another differs. */
export function withItem<Item>(items: PerTarget<Item>, index: number, size: number, item: Item): PerTarget<Item> {
  if (!Array.isArray(items)) {
    if (!index || items === item) return item;
    items = Array<Item>(size).fill(items);
  }
  items[index] = item;
  return items;
}

/** As `withItem`, for numbers. */
export function withNumber(numbers: Numbers, index: number, size: number, number: number): Numbers {
  if (typeof numbers === 'number') {
    if (!index || numbers === number) return number;
    numbers = new Float64Array(size).fill(numbers);
  }
  numbers[index] = number;
  return numbers;
}

/** `other` if it holds the same numbers, so that one list serves both. */
export const shared = (numbers: Numbers, other: Numbers): Numbers =>
  typeof numbers === 'object' && typeof other === 'object' && numbers.every((number, index) => number === other[index])
    ? other
    : numbers;
