import { $, random, spring } from 'kit';
import { bindData, createStateMachine } from 'kit/controls';

const ease = spring({ bounce: 0.4, duration: 500 });
const state = (width, height, transitions) => ({
  animation: { width, height, ease },
  transitions,
});

const states = {
  compact: state(150, 44, { grow: 'wide' }),
  wide: state(260, 84, {
    shrink: 'compact',
    grow: 'full',
  }),
  full: state(320, 180, { shrink: 'wide' }),
};

const island = createStateMachine(states, 'compact', {
  target: '.island',
  onChange,
});

function onChange(name) {
  $('.state b')[0].textContent = name;
  for (const button of $('button')) {
    button.disabled = !island.canTransition(button.value);
    button.onclick = () => island.send(button.value);
  }
}

island.send('grow');

const calm = matchMedia('(prefers-reduced-motion)');

// A list gives each bar its own value.
bindData({
  target: '.bar',
  trigger: 'time',
  interval: calm.matches ? 4000 : 320,
  generator: () => ({
    scaleY: $('.bar').map(() => random(0.2, 1, 2)),
    duration: 320,
  }),
});
