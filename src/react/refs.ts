import type { Ref } from 'react';

/** Gives a ref of either kind its element, and returns what takes that away. */
export function fillRef<Held>(ref: Ref<Held> | undefined, element: Held): () => void {
  const set = (held: Held | null): unknown =>
    typeof ref === 'function' ? ref(held) : ref && void ((ref as { current: Held | null }).current = held);
  const cleanup = set(element);
  return () => void (typeof cleanup === 'function' ? cleanup() : set(null));
}

/** A callback ref that tells `onChange` of its element, and passes that on to a forwarded ref. */
export function sharedRef<Held>(
  forwarded: Ref<Held> | undefined,
  onChange: (element: Held | null) => void,
): (element: Held | null) => void {
  let empty: (() => void) | undefined;
  return (element) => {
    empty?.();
    empty = element ? fillRef(forwarded, element) : undefined;
    onChange(element);
  };
}

/** What a ref holds, or anything else as it is. */
export const currentOf = <Given>(given: Given): Given =>
  typeof given === 'object' && given && 'current' in given ? (given.current as Given) : given;
