import { readonly, type Ref, shallowRef, type ShallowRef } from 'vue';
import type { Controls } from '../controls/controls.js';
import { TargetControls } from '../controls/target-controls.js';
import type { ControlsParams } from '../controls/types.js';
import { Draggable } from '../draggable/draggable.js';
import type { DraggableParams } from '../draggable/types.js';
import { inView, type InViewParams } from '../gestures/in-view.js';
import { createScope, type Scope } from '../scope/scope.js';
import type { ScopeConstructorCallback, ScopeParams } from '../scope/types.js';
import { elementOf, type MaybeTemplateRef, whileMounted } from './template-ref.js';

/**
 * Runs `setup` in a scope whose root is a template ref. Unmounting reverts the scope.
 * @example useScope(useTemplateRef('root'), () => animate('li', { opacity: [0, 1] }));
 */
export function useScope(
  root: MaybeTemplateRef,
  setup: ScopeConstructorCallback,
  parameters?: ScopeParams,
): Readonly<ShallowRef<Scope | undefined>> {
  const scope = shallowRef<Scope>();
  whileMounted(root, (element) => (scope.value = createScope({ ...parameters, root: element as Element }).add(setup)));
  return scope;
}

/**
 * Gives a component controls for a template ref. Unmounting reverts them.
 * @example const controls = useAnimationControls(useTemplateRef('card'), { initial: { opacity: 0 } });
 */
export function useAnimationControls<Name extends string = string>(
  target: MaybeTemplateRef,
  parameters: ControlsParams<Name> = {},
): Controls<Name> {
  const controls = new TargetControls(
    () => elementOf(target),
    () => parameters,
  );
  whileMounted(target, () => controls.mount());
  return controls;
}

/**
 * Whether the element of a template ref is scrolled into view. `root` may be a template ref too.
 * @example const isSeen = useInView(useTemplateRef('chart'), { once: true });
 */
export function useInView(target: MaybeTemplateRef, parameters?: InViewParams): Readonly<Ref<boolean>> {
  const isInView = shallowRef(false);
  const onEnter = (): (() => unknown) => ((isInView.value = true), () => (isInView.value = false));
  whileMounted(target, (element) => {
    const stop = inView(element, onEnter, { ...parameters, root: elementOf(parameters?.root) });
    return { revert: () => (stop(), (isInView.value &&= !!parameters?.once)) };
  });
  return readonly(isInView);
}

/**
 * Makes the element of a template ref draggable. `container` and `trigger` may be template refs too.
 * @example useDraggable(useTemplateRef('card'), { container: useTemplateRef('board') });
 */
export function useDraggable(
  target: MaybeTemplateRef,
  {
    container,
    trigger,
    ...rest
  }: Omit<DraggableParams, 'container' | 'trigger'> & {
    container?: DraggableParams['container'] | Readonly<Ref<unknown>>;
    trigger?: MaybeTemplateRef;
  } = {},
): Readonly<ShallowRef<Draggable | undefined>> {
  const draggable = shallowRef<Draggable>();
  whileMounted(target, (element) => {
    const own = {
      container: typeof container === 'function' ? container : elementOf(container),
      trigger: elementOf(trigger),
    };
    return (draggable.value = new Draggable(element, { ...rest, ...own } as DraggableParams));
  });
  return draggable;
}
