/** How much a scene may hold. A later release may raise these, and never lower them. */
const LIMITS = {
  characters: 8e6,
  'levels of nesting': 32,
  values: 5e5,
  steps: 1e4,
  'characters in one text': 1e5,
  'characters in a selector': 2e3,
  'different springs': 200,
  tweens: 2e5,
  'as a number': 1e9,
};

/** Throws a `RangeError` if an amount is over its limit. */
export function checkLimit(path: string, what: keyof typeof LIMITS, amount: number): void {
  if (amount > LIMITS[what])
    throw Object.assign(new RangeError(`kit: ${path || 'scene'}: over the limit of ${LIMITS[what]} ${what}`), { path });
}

/** Bounds the work of reading parsed data, which may be cyclic or name one object many times. */
export function checkSize(data: unknown): void {
  let values = 0;
  let characters = 0;
  const visit = (value: unknown, depth: number): void => {
    checkLimit('', 'values', ++values);
    if (typeof value === 'string') checkLimit('', 'characters', (characters += value.length));
    if (typeof value !== 'object' || !value) return;
    checkLimit('', 'levels of nesting', depth);
    for (const item of Array.isArray(value) ? value : Object.values(value)) visit(item, depth + 1);
  };
  visit(data, 1);
}
