import { useEffect, useState } from 'react';
import { SpringValue, type SpringValueParams } from '../reactive/spring-value.js';
import { createValue, isReactive, type ReadableValue } from '../reactive/value.js';
import type { Value } from '../values/quantity.js';

/**
 * Gives a component a value that follows a reactive value, a prop or state on a spring. The parameters are read once.
 * @example const shown = useSpringValue(count, { bounce: 0 });
 */
export function useSpringValue(
  source: number | ReadableValue<number>,
  parameters?: SpringValueParams,
): ReadableValue<number>;
/** The same, for a number with a unit. */
export function useSpringValue(
  source: string | ReadableValue<string>,
  parameters?: SpringValueParams,
): ReadableValue<string>;
export function useSpringValue(
  source: Value | ReadableValue<Value>,
  parameters?: SpringValueParams,
): ReadableValue<Value> {
  const [goal] = useState(() => createValue((isReactive(source) ? source._peek() : source) as Value));
  const [value] = useState(() => new SpringValue(goal, parameters));
  useEffect(
    () => (isReactive(source) ? source.subscribe((held) => goal.set(held as Value)) : goal.set(source as Value)),
    [source],
  );
  useEffect(() => {
    value._connect();
    return () => void value.revert();
  }, []);
  return value;
}
