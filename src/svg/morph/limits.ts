/** The most points that either shape of a morph may have. */
export const MOST_POINTS = 100_000;

/** The most subpaths that either shape of a morph may have. */
export const MOST_SUBPATHS = 2000;

/** Refuses a count that would keep the page busy for too long. */
export function requireAtMost(limit: number, count: number, things: string): void {
  if (count > limit) throw new RangeError(`kit: a morph takes at most ${limit} ${things}`);
}
