/** The letters to add, drop, change or swap to turn one word into another. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= from.length; row++) {
    const costs = (rows[row] = [row]);
    for (let column = 1; column <= to.length; column++) {
      const isSwap = from[row - 1] === to[column - 2] && from[row - 2] === to[column - 1];
      costs[column] = Math.min(
        rows[row - 1][column] + 1,
        costs[column - 1] + 1,
        rows[row - 1][column - 1] + (from[row - 1] === to[column - 1] ? 0 : 1),
        isSwap ? rows[row - 2][column - 2] + 1 : Infinity,
      );
    }
  }
  return rows[from.length][to.length];
}

/** The name that a word is most likely a slip for, if any is close. Of equally close ones, the first. */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  let allowed = word.length < 4 ? 0 : word.length < 7 ? 1 : 2;
  let best: string | undefined;
  for (const name of names) {
    if (Math.abs(name.length - word.length) > allowed) continue;
    const cost = distance(word.toLowerCase(), name.toLowerCase());
    if (cost <= allowed) [best, allowed] = [name, cost - 1];
  }
  return best;
}
