import { customRef, type MaybeRefOrGetter, onMounted, onScopeDispose, type Ref, toValue, watch } from 'vue';
import { ScrollValue } from '../reactive/scroll-value.js';
import { SpringValue, type SpringValueParams } from '../reactive/spring-value.js';
import { createValue, isReactive, type ReactiveValue, type ReadableValue } from '../reactive/value.js';
import type { ScrollObserverParams } from '../scroll/types.js';
import { remove } from '../utils/target.js';
import type { Value } from '../values/quantity.js';
import { elementOf, type MaybeTemplateRef, whileMounted } from './template-ref.js';

/**
 * Gives a component a reactive value that follows a ref or a getter.
 * @example const x = useValue(() => props.offset);
 */
export function useValue<Held>(
  source: (Readonly<Ref<Held>> & { readonly get?: never }) | (() => Held),
): ReadableValue<Held>;
/** Gives a component a reactive value. Unmounting stops its animations. */
export function useValue<Held = number>(initial: Held): ReactiveValue<Held>;
export function useValue(source: unknown): ReadableValue<unknown> {
  const value = createValue(toValue(source));
  watch(
    () => toValue(source),
    (held) => value.set(held),
    { flush: 'sync' },
  );
  onScopeDispose(() => remove(value));
  return value;
}

/**
 * A Vue ref of what a reactive value holds, for templates and `computed`. What reads it renders at each change.
 * @example const shown = useValueRef(useSpringValue(count));
 */
export function useValueRef<Held>(value: ReadableValue<Held>): Readonly<Ref<Held>> {
  return customRef((track, trigger) => {
    if (isReactive(value)) onScopeDispose(value._onChange(trigger));
    return { get: () => (track(), value.get()), set() {} };
  });
}

/**
 * Gives a component a value that follows a ref, a getter or a reactive value on a spring.
 * @example const smooth = useSpringValue(() => props.count);
 */
export function useSpringValue<Held extends Value>(
  source: MaybeRefOrGetter<Held> | ReadableValue<Held>,
  parameters?: SpringValueParams,
): ReadableValue<Held> {
  const goal = isReactive(source) ? source : useValue(() => toValue(source));
  const value = new SpringValue(goal as ReadableValue<Held>, parameters);
  onMounted(() => value._connect());
  onScopeDispose(() => value.revert());
  return value;
}

/**
 * Gives a component the progress of a scroll range: that of a template ref's element, or else of the whole page.
 * @example const progress = useScrollValue(useTemplateRef('section'));
 */
export function useScrollValue(target?: MaybeTemplateRef, parameters?: ScrollObserverParams): ReadableValue<number> {
  const value = new ScrollValue();
  whileMounted(target ?? (() => globalThis.document), (element) =>
    value._connect({
      ...parameters,
      target: target ? element : parameters?.target,
      container: elementOf(parameters?.container),
    } as ScrollObserverParams),
  );
  return value;
}
