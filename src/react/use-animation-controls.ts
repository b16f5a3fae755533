import { useState } from 'react';
import type { Controls } from '../controls/controls.js';
import { TargetControls } from '../controls/target-controls.js';
import type { ControlsParams } from '../controls/types.js';
import type { TargetsParam } from '../targets/types.js';
import { ElementRef, hasSelector, type TargetRef, useWithElement } from './element-ref.js';
import { useLatest } from './lifecycle.js';

/** The parameters of `useAnimationControls`. Each `start` reads those of the latest render. */
export interface AnimationControlsParams<Name extends string = string> extends ControlsParams<Name> {
  /** What moves. A selector is looked up inside the element of `ref`. @defaultValue that element */
  target?: TargetsParam;
}

/** Controls with a `ref` for their element. */
export type AnimationControls<Root, Name extends string = string> = Controls<Name> & { ref: TargetRef<Root> };

/** Whether there is anything to move yet: a target that is found through the ref has to wait for its element. */
export const hasTarget = (ref: ElementRef<Element>, { target }: AnimationControlsParams): boolean =>
  target == null ? !!ref._element : !(ref._isAwaited && hasSelector(target));

/** Makes controls for what a ref holds. It has no effect on anything, so it is safe while rendering. */
export const controlsOf = (
  ref: ElementRef<Element>,
  latest: { readonly current: AnimationControlsParams },
): TargetControls =>
  new TargetControls(
    () => ref._resolve(latest.current.target),
    () => latest.current,
  );

/**
 * Gives a component controls, the same on every render. Unmounting reverts them.
 * @example const controls = useAnimationControls(); <p ref={controls.ref} onClick={() => controls.start({ x: 40 })} />
 */
export function useAnimationControls<Root extends Element = never, Name extends string = string>(
  parameters: AnimationControlsParams<Name> = {},
): AnimationControls<Root, Name> {
  const latest = useLatest(parameters);
  const [ref] = useState(() => new ElementRef<Root>());
  const [controls] = useState(() => ref._offerOn(controlsOf(ref, latest)));
  useWithElement(ref, () => {
    if (hasTarget(ref, latest.current)) controls.mount();
    return () => controls.unmount();
  });
  return controls;
}
