// A component that uses every hook, for rendering on a server and hydrating in a page.
import { createElement as h, useEffect } from 'react';
import { animate } from '../../src/index.ts';
import * as hooks from '../../src/react/index.ts';

const fade = { opacity: 0.5, duration: 50 };

export function App() {
  const scope = hooks.useScope(() => animate('p:first-child', fade));
  const controls = hooks.useAnimationControls({ initial: { opacity: 0 } });
  const timeline = hooks.useTimeline();
  const machine = hooks.useAnimationStateMachine({ shown: { animation: fade } }, 'shown');
  const { fps } = hooks.useAnimationPerformance();
  useEffect(() => {
    controls.start(fade);
    timeline.add({ keyframes: fade });
  }, [controls, timeline]);
  return h(
    'main',
    { ref: scope.ref },
    h('p'),
    h('p', { ref: controls.ref }),
    h('p', { ref: timeline.ref }),
    h('p', { ref: machine.ref }, `${machine.currentState} ${timeline.duration} ${fps}`),
  );
}
