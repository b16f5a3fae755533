import { useEffect, useState } from 'react';
import { Draggable } from '../draggable/draggable.js';
import type { DraggableParams } from '../draggable/types.js';
import { ElementRef, type TargetRef, useWithElement } from './element-ref.js';
import { useLatest } from './lifecycle.js';
import { currentOf } from './refs.js';

/** The parameters of `createDraggable`, where `container` and `trigger` may be refs too. */
export interface UseDraggableParams extends Omit<DraggableParams, 'container' | 'trigger'> {
  /** The element it stays inside, or limits. @defaultValue none */
  container?: DraggableParams['container'] | TargetRef<Element>;
  /** The element to take hold of. A selector is looked up inside the target. @defaultValue the target */
  trigger?: DraggableParams['trigger'] | TargetRef<Element>;
}

/** What `useDraggable` gives, the same on every render. */
export interface DraggableHandle<Root> {
  /** For the element to drag. */
  ref: TargetRef<Root>;
  /** The draggable, while there is an element. */
  draggable: Draggable | undefined;
}

const CALLBACKS = [
  'onGrab',
  'onDrag',
  'onUpdate',
  'onSnap',
  'onRelease',
  'onSettle',
  'onResize',
  'onAfterResize',
] as const;

/**
 * Makes an element draggable. Callbacks follow the latest render; the other parameters are read once.
 * @example const { ref } = useDraggable({ container: board });
 */
export function useDraggable<Root extends Element = never>(parameters: UseDraggableParams = {}): DraggableHandle<Root> {
  const latest = useLatest(parameters);
  const [ref] = useState(() => new ElementRef<Root>());
  const [handle] = useState<DraggableHandle<Root>>(() => ({ ref: ref._take(), draggable: undefined }));

  const create = (isLastChance: boolean): void => {
    const { container, trigger } = latest.current;
    // A ref on an ancestor is filled after this component's layout effects.
    if (handle.draggable || !ref._element || (!isLastChance && container && !currentOf(container))) return;
    const own = {
      ...latest.current,
      container: currentOf(container) ?? undefined,
      trigger: ref._resolve(currentOf(trigger)),
    } as DraggableParams;
    for (const name of CALLBACKS) own[name] = (self) => latest.current[name]?.(self);
    handle.draggable = new Draggable(ref._element, own);
  };
  useWithElement(ref, () => {
    let isWanted = true;
    create(false);
    queueMicrotask(() => isWanted && create(true));
    return () => {
      isWanted = false;
      handle.draggable?.revert();
      handle.draggable = undefined;
    };
  });
  useEffect(() => create(true), []);
  return handle;
}
