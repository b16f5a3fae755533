import { animate, createTimer, svg, utils } from 'kit';

const buttons = utils.$('.toolbar button');
const calm = matchMedia('(prefers-reduced-motion)').matches;
let shown = 0;

function show(index) {
  shown = index % buttons.length;
  buttons.forEach((button, each) => {
    button.ariaPressed = each === shown;
  });

  // The icon on the button is the goal. A morph starts
  // from whatever is there, even halfway through another.
  const icon = buttons[shown].querySelector('svg > *');
  animate('.figure path', {
    d: svg.morphTo(icon),
    fill: icon.getAttribute('fill'),
    duration: 1000,
    ease: 'inOutQuart',
  });
}

const tour = createTimer({
  duration: 1700,
  loop: true,
  autoplay: !calm,
  onLoop: () => show(shown + 1),
});

buttons.forEach((button, index) => {
  button.onclick = () => {
    tour.pause();
    show(index);
  };
});

show(0);
