import { createTimeline, spring, stagger } from 'kit';
import { accelerate, toCSS } from 'kit/compositor';

// Each part of the transform has its own ease.
const juggle = (shapes) =>
  createTimeline({ loop: true, alternate: true }).add(
    shapes,
    {
      translateX: { to: '400%', ease: 'inOutSine' },
      translateY: [
        { to: '-110%', ease: 'outQuad', duration: 400 },
        { to: 0, ease: 'outBounce', duration: 900 },
      ],
      rotate: { to: 360, ease: 'inOutCubic' },
      scale: { from: 0.5, ease: spring({ bounce: 0.6 }) },
      duration: 1300,
      delay: stagger(130),
    },
  );

// An SVG file with no script in it.
const file = document.querySelector('#file');
const timeline = juggle('#file rect');
file.querySelector('style').append(toCSS(timeline));
timeline.revert();
file.remove();

const image = document.querySelector('img');
const text = new XMLSerializer().serializeToString(file);
image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
await image.decode();

juggle('#script i');
accelerate(juggle('#native i'));

document.querySelector('button').onclick = () => {
  const until = performance.now() + 2000;
  while (performance.now() < until);
};
