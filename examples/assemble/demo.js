import { createTimeline, svg, utils } from 'kit';

// Each kind of shape, with no size, at one point.
const seeds = {
  rect: (x, y) => ({ x, y, width: 0, height: 0 }),
  circle: (cx, cy) => ({ cx, cy, r: 0 }),
  ellipse: (cx, cy) => ({ cx, cy, rx: 0, ry: 0 }),
  line: (x, y) => ({
    x1: x,
    y1: y,
    x2: x,
    y2: y,
    'stroke-width': 0,
  }),
  polygon: (x, y, { points }) => ({
    points: `${x},${y} `.repeat(points.length),
  }),
};

const picture = createTimeline({
  defaults: { duration: 900, ease: 'outQuart' },
});

// The markup is the finished picture, so every
// tween only says where it comes from.
utils.$('.parts :not(g, path)').forEach((part, index) => {
  const seed = seeds[part.localName](200, 270, part);
  const tweens = Object.entries(seed).map(([name, from]) => [
    name,
    { from },
  ]);
  picture.add(part, Object.fromEntries(tweens), index * 55);
});

const gulls = svg.createDrawable('.parts path');
const sway = {
  loop: true,
  alternate: true,
  ease: 'inOutSine',
};

picture
  .add(gulls, { draw: '0 1' }, '-=600')
  .add('.boat', { y: 4, ...sway }, '<<')
  .add('.beam', { opacity: 0.3, ...sway }, '<<')
  .init();

document.querySelector('button').onclick = () =>
  picture.restart();
