import { createTimeline } from 'kit';
import * as effects from 'kit/effects';

const caption = document.querySelector('output');
const list = document.querySelector('.names');
const names = Object.keys(effects).filter((name) =>
  ['entrance', 'attention'].includes(effects[name].kind),
);
let timeline;

function play(name, backwards) {
  return effects.effect('.card', name, {
    stagger: 90,
    backwards,
    onBegin() {
      caption.value = `effect('.card', '${name}')`;
    },
  });
}

// Effects sync into a timeline like anything else.
function show(name, touring) {
  for (const button of list.children)
    button.ariaPressed = button.value === name;
  const next = names[names.indexOf(name) + 1] ?? names[0];
  timeline?.revert();
  timeline = createTimeline({
    onComplete: () => show(touring ? next : name, touring),
  })
    .sync(play(name))
    .add({ duration: 900 });
  if (effects[name].kind !== 'entrance') return;
  const exit = name.replace(/In$/, 'Out');
  timeline.sync(play(exit === name ? 'slideUp' : exit, true));
}

for (const name of names) {
  const button = document.createElement('button');
  button.textContent = button.value = name;
  button.onclick = () => show(name, false);
  list.append(button);
}

show('flipBounceXIn', true);
