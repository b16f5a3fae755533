import { createElement as h } from 'react';
import { createRoot } from 'react-dom/client';
import { animate, spring, stagger } from 'kit';
import {
  useAnimationStateMachine,
  useScope,
} from 'kit/react';

const ease = spring({ bounce: 0.5, duration: 350 });
const state = (x, backgroundColor, flip) => ({
  animation: { x, backgroundColor, ease },
  transitions: { flip },
});
const states = {
  cool: state(0, '#3d9bff', 'warm'),
  warm: state(40, '#ff5d47', 'cool'),
};

function Dots({ warm }) {
  // Reverted and run again when `warm` changes.
  const { ref } = useScope(() => {
    const from = warm ? 'first' : 'center';
    animate('.dot', {
      scale: [1, 0.25, 1],
      backgroundColor: warm
        ? ['#ff5d47', '#ffb224', '#ff5d47']
        : ['#3d9bff', '#1fc79a', '#3d9bff'],
      delay: stagger(130, { grid: [7, 7], from }),
      ease: 'inOutSine',
      loop: true,
    });
  }, [warm]);
  const dots = Array.from({ length: 49 }, (_, key) =>
    h('i', { key, className: 'dot' }),
  );
  return h('div', { ref, className: 'dots' }, dots);
}

let renders = 0;

function App() {
  const { ref, currentState, send } =
    useAnimationStateMachine(states, 'cool');
  const warm = currentState === 'warm';
  const toggle = {
    className: 'switch',
    role: 'switch',
    'aria-label': 'Warm',
    'aria-checked': warm,
    onClick: () => send('flip'),
  };
  const knob = h('i', { ref, className: 'knob' });
  return h(
    'div',
    { className: 'app' },
    h(Dots, { warm }),
    h('button', toggle, knob),
    h('p', null, `renders: ${++renders}`),
  );
}

const stage = document.querySelector('.stage');
createRoot(stage).render(h(App));
