import { animate, createTimeline, spring } from 'kit';

const form = document.querySelector('form');
const curve = document.querySelector('.curve');

function show() {
  const bounce = +form.bounce.value;
  const duration = +form.duration.value;
  const name = form.curve.value;
  const springy = name === 'spring';
  const ease = springy ? spring({ bounce, duration }) : name;
  form.bounce.disabled = !springy;
  form.code.value = springy
    ? `spring({ bounce: ${bounce}, duration: ${duration} })`
    : `ease: '${name}'`;

  // Plot the curve by seeking an animation of a point.
  const point = { y: 0 };
  const plot = animate(point, { y: -200, ease, duration });
  let path = 'M0 0';
  for (let x = 1; x <= 300; x++) {
    plot.pause().progress = x / 300;
    path += `L${x} ${point.y}`;
  }
  curve.setAttribute('d', path);

  const across = { duration: plot.duration, ease: 'linear' };
  createTimeline({ loop: true, loopDelay: 500 })
    .add('.pen, .ball', { cy: [0, -200], ease, duration })
    .add('.pen', { cx: [0, 300], ...across }, 0);
}

form.oninput = show;
show();
