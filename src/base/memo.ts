/** Generated texts must not grow a cache without end. */
const LIMIT = 500;

/** Remembers what a function gives for each text. Results are shared, so nobody may change them. */
export function memo<Result>(compute: (text: string) => Result): (text: string) => Result {
  const results = new Map<string, Result>();
  return (text) => {
    let result = results.get(text);
    if (result === undefined && !results.has(text)) {
      if (results.size > LIMIT) results.clear();
      results.set(text, (result = compute(text)));
    }
    return result!;
  };
}
