import { useEffect, useState } from 'react';
import { DerivedValue } from '../reactive/derived.js';
import { createValue, type ReactiveValue, type ReadableValue } from '../reactive/value.js';
import { remove } from '../utils/target.js';
import { useBeforePaint, useLatest } from './lifecycle.js';

/**
 * Gives a component a value worked out from the reactive values, props and state that a function reads.
 * @example const label = useValue(() => Math.round(count.get()));
 */
export function useValue<Held>(compute: () => Held): ReadableValue<Held>;
/** Gives a component a reactive value, the same on every render. Unmounting stops its animations. */
export function useValue<Held = number>(initial: Held): ReactiveValue<Held>;
export function useValue(given: unknown): ReadableValue<unknown> {
  const latest = useLatest(given as () => unknown);
  const [value] = useState(() =>
    typeof given === 'function' ? new DerivedValue(() => latest.current()) : createValue(given),
  );
  useBeforePaint(() => void (value instanceof DerivedValue && value._refresh()));
  useEffect(() => () => void remove(value), []);
  return value;
}
