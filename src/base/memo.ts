/** Generated texts must not grow a cache without end. */
const LIMIT = 500;

/** Remembers what a function gives for each text. Results are shared, so nobody may change them. */
export function memo<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    if (results.size > LIMIT) results.clear();
    if (!results.has(text)) results.set(text, compute(text));
    return results.get(text)!;
  };
}
