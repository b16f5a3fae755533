import { animate, createTimeline, onScroll } from 'kit';
import { set, stagger } from 'kit';

const scene = document.querySelector('.scene');
const tiles = Array.from({ length: 36 }, () =>
  scene.appendChild(document.createElement('i')),
);

const timeline = createTimeline({
  defaults: { ease: 'linear' },
  autoplay: onScroll({
    container: '.page',
    target: scene,
    leave: 'top top+=300%',
    sync: 0.8,
    pin: true,
    snap: 'labels',
  }),
});

const { sin, cos, floor, sqrt, PI } = Math;
const polar = (r, a) => [r * cos(a), r * sin(a)];
const cell = (n) => n * 9 - 22.5;
const grid = (i) => [cell(i % 6), cell(floor(i / 6))];
const ring = (i) => polar(34, (i * PI) / 18);
const wave = (i) => [i * 2.4 - 42, sin(i / 2.8) * 20];
const spiral = (i) => polar(6 * sqrt(i + 0.5), i * 2.4);
const shape = (place, rotate) => ({
  x: (_, i) => `${place(i)[0].toFixed(2)}cqmin`,
  y: (_, i) => `${place(i)[1].toFixed(2)}cqmin`,
  rotate,
});

set(tiles, shape(grid, 0));
set(tiles, { '--along': stagger(['0%', '100%']) });

timeline
  .label('grid')
  .add(tiles, shape(ring, 90))
  .label('ring')
  .add(tiles, shape(wave, 225))
  .label('wave')
  .add(tiles, shape(spiral, 360))
  .label('spiral')
  .add('.bar', { scaleX: [0, 1], duration: 3000 }, 0);

animate(tiles, { scale: [0, 1], delay: stagger(20) });
animate('.hint', { y: 8, loop: true, alternate: true });
