import { animate, stagger, utils } from 'kit';
import { createMonitor } from 'kit/inspector';
import { keepPainting } from './paint.js';

const { sin, cos, sqrt } = Math;
const select = document.querySelector('select');
let points, animation;

function start() {
  const count = +select.value;
  // A disc, a five-pointed star and a ring.
  const shapes = [
    (i) => 250 * sqrt(i / count),
    (i) => sqrt(i / count) * (180 + 75 * sin(i * 11.9998)),
    (i) => 250 - (90 * i) / count,
  ];
  const along = (axis) => (_, i) =>
    shapes.map((radius) => radius(i) * axis(i * 2.39996));

  animation?.cancel();
  points = Array.from({ length: count }, () => ({
    x: 0,
    y: 0,
  }));
  animation = animate(points, {
    x: along(cos),
    y: along(sin),
    delay: stagger([0, 900]),
    duration: 3000,
    ease: 'inOutExpo',
    loop: true,
    alternate: true,
  });
}

select.onchange = start;
start();
keepPainting(() => points);

const show = (id, value) =>
  (utils.$(id)[0].textContent = value);
createMonitor({
  onUpdate({ fps, engineTime, droppedFrames }) {
    show('#fps', fps.toFixed(0));
    show('#time', engineTime.toFixed(1));
    show('#dropped', droppedFrames);
  },
});
