import { onMounted, type Ref, toValue, watch } from 'vue';
import type { Revertible } from '../base/settings.js';
import type { TargetsParam } from '../targets/types.js';

/** A template ref, a getter or a plain value that gives elements or components. */
export type MaybeTemplateRef = TargetsParam | Readonly<Ref<unknown>> | (() => unknown);

/** The element, or the list of them, that a template ref holds. A component stands for its root. */
export function elementOf(given: unknown): TargetsParam {
  const held = toValue(given) as { $el?: Element } | null;
  return Array.isArray(held) ? (held.map(elementOf) as TargetsParam) : (held?.$el ?? held ?? undefined);
}

/** Runs `start` once mounted, for each element that the ref comes to hold, and reverts what it made when that goes. */
export function whileMounted(target: MaybeTemplateRef, start: (element: TargetsParam) => Revertible): void {
  const follow = (element: TargetsParam, _before: unknown, onCleanup: (cleanup: () => void) => void): void => {
    const made = element ? start(element) : undefined;
    onCleanup(() => made?.revert());
  };
  onMounted(() => watch(() => elementOf(target), follow, { immediate: true, flush: 'post' }));
}
