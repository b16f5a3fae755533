/**
 * One value for each target of an animation, held as a single value while all are the same. Most are,
 * so an animation of one target, or of many that move alike, keeps no lists.
 */
export type Column<Item> = Item | Item[];

/** A column of numbers. */
export type Numbers = number | Float64Array;

/** The value of a row. */
export const itemAt = <Item>(column: Column<Item>, row: number): Item => (Array.isArray(column) ? column[row] : column);

/** The number of a row. */
export const numberAt = (column: Numbers, row: number): number => (typeof column === 'number' ? column : column[row]);

/**
 * A column as a list, for loops: a single number goes into `spare`, a list of one. Choosing between
 * a number and a list inside a loop would allocate each number read.
 */
export function asList(column: Numbers, spare: Float64Array): Float64Array {
  if (typeof column === 'object') return column;
  spare[0] = column;
  return spare;
}

/** For a list from `asList`: `list[row & mask]` is the number of a row, with no test in the loop. */
export const maskOf = (list: Float64Array): number => (list.length > 1 ? -1 : 0);

/** The column with a row set. Rows are set in order, from 0. */
export function withItem<Item>(column: Column<Item>, row: number, size: number, item: Item): Column<Item> {
  if (!Array.isArray(column)) {
    if (!row || column === item) return item;
    column = Array<Item>(size).fill(column);
  }
  column[row] = item;
  return column;
}

/** The column with a row set. Rows are set in order, from 0. */
export function withNumber(column: Numbers, row: number, size: number, number: number): Numbers {
  if (typeof column === 'number') {
    if (!row || column === number) return number;
    column = new Float64Array(size).fill(column);
  }
  column[row] = number;
  return column;
}

/** `other` if it holds the same numbers, so that one list serves both. */
export const shared = (column: Numbers, other: Numbers): Numbers =>
  typeof column === 'object' && typeof other === 'object' && column.every((number, row) => number === other[row])
    ? other
    : column;
