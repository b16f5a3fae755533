import { useState } from 'react';
import type { Controls } from '../controls/controls.js';
import { TargetControls } from '../controls/target-controls.js';
import type { ControlsParams } from '../controls/types.js';
import type { TargetsParam } from '../targets/types.js';
import { type TargetRef, targetsIn, useBeforePaint, useLatest } from './lifecycle.js';

/** The parameters of `useAnimationControls`. Each `start` reads those of the latest render. */
export interface AnimationControlsParams extends ControlsParams {
  /** What moves. A selector is looked up inside the element of `ref`. @defaultValue that element */
  target?: TargetsParam;
}

/** Controls with a `ref` for their element. */
export type AnimationControls<Root> = Controls & { ref: TargetRef<Root> };

/** Makes controls and their ref. It has no effect on anything, so it is safe while rendering. */
export function controlsWithRef<Root extends Element>(latest: {
  readonly current: AnimationControlsParams;
}): TargetControls & { ref: TargetRef<Root> } {
  const ref: TargetRef<Root> = { current: null };
  const controls = new TargetControls(
    () => targetsIn(ref, latest.current.target),
    () => latest.current,
  );
  return Object.assign(controls, { ref });
}

/** Gives a component controls, the same on every render. Unmounting reverts them. */
export function useAnimationControls<Root extends Element = never>(
  parameters: AnimationControlsParams = {},
): AnimationControls<Root> {
  const latest = useLatest(parameters);
  const [controls] = useState(() => controlsWithRef<Root>(latest));
  useBeforePaint(() => {
    controls.mount();
    return () => void controls.revert();
  }, []);
  return controls;
}
