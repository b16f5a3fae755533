import { createAnimatable, createTimer, stagger } from 'kit';

const stage = document.querySelector('.stage');
const rings = Array.from({ length: 60 }, (_, index) => {
  const ring = document.createElement('i');
  ring.className = 'ring';
  ring.style.setProperty('--depth', index / 60);
  return stage.appendChild(ring);
});

// The further back a ring is, the longer it takes.
const lag = stagger(20, { start: 120 });
const tail = createAnimatable(rings, {
  x: lag,
  y: lag,
  rotate: lag,
  ease: 'out(3)',
});

const aim = (x, y) => tail.x(x).y(y).rotate(x);

// It wanders until a pointer comes.
const calm = matchMedia('(prefers-reduced-motion)').matches;
const wander = createTimer({
  autoplay: !calm,
  onUpdate: ({ currentTime: time }) =>
    aim(
      Math.sin(time / 640) * stage.clientWidth * 0.42,
      Math.sin(time / 410) * 210,
    ),
});

stage.onpointermove = ({ offsetX, offsetY }) => {
  const { clientWidth, clientHeight } = stage;
  wander.pause();
  aim(offsetX - clientWidth / 2, offsetY - clientHeight / 2);
};
stage.onpointerleave = () => calm || wander.resume();
