import { useEffect, useState } from 'react';
import type { Timeline } from '../timeline/timeline.js';
import type { TimelineParams } from '../timeline/types.js';
import { useWithElement } from './element-ref.js';
import { useBeforePaint, useLatest } from './lifecycle.js';
import { TimelineControls } from './timeline-controls.js';

const CALLBACKS = ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onLoop', 'onPause', 'onComplete'] as const;

/** Parameters whose callbacks are those of the latest render, so that they see fresh props and state. */
function withLatestCallbacks(latest: { readonly current: TimelineParams }): TimelineParams {
  const parameters = { fill: true, ...latest.current };
  for (const name of CALLBACKS) parameters[name] = (timeline: Timeline) => latest.current[name]?.(timeline);
  return parameters;
}

/**
 * Gives a component a timeline to add steps to, the same on every render. Unmounting reverts it.
 * @example const intro = useTimeline(); useEffect(() => intro.add({ target: 'h1', keyframes: { y: [20, 0] } }), []);
 */
export function useTimeline<Root extends Element = never>(parameters: TimelineParams = {}): TimelineControls<Root> {
  const latest = useLatest(parameters);
  const [controls] = useState(() => new TimelineControls<Root>(() => withLatestCallbacks(latest)));
  useWithElement(controls._root, () => {
    controls._mount();
    return () => controls._unmount();
  });
  useEffect(() => () => controls._forgetSteps(), []);
  // React runs the effects that are due before it renders again, so steps added in one show before the first paint.
  const [, setMounted] = useState(false);
  useBeforePaint(() => setMounted(true), []);
  useBeforePaint(() => {
    if (parameters.playbackRate != null) controls.playbackRate = parameters.playbackRate;
  }, [parameters.playbackRate]);
  return controls;
}
