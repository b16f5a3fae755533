import { createTimeline, spring, stagger } from 'kit';
import { accelerate, toCSS } from 'kit/compositor';

// x, y, rotate and scale each have their own ease.
const juggle = (shapes) =>
  createTimeline({ loop: true, alternate: true })
    .add(shapes, {
      translateX: { to: '400%', ease: 'inOutSine' },
      translateY: [
        { to: '-110%', ease: 'outQuad', duration: 400 },
        { to: 0, ease: 'outBounce', duration: 900 },
      ],
      rotate: { to: 360, ease: 'inOutCubic' },
      duration: 1300,
      delay: stagger(130),
    })
    .add(
      shapes,
      {
        scale: {
          to: 0.6,
          ease: spring({ bounce: 0.6, duration: 300 }),
        },
        delay: stagger(130),
      },
      1000,
    );

juggle('#script i');
accelerate(juggle('#native i'));

// The same motion as a file, with no script in it.
const file = document.querySelector('svg');
const timeline = juggle(file.querySelectorAll('rect'));
const css = toCSS(timeline);
timeline.revert();
file.querySelector('style').append(css);
const text = new XMLSerializer().serializeToString(file);
const image = document.querySelector('img');
image.src = `data:image/svg+xml,${encodeURIComponent(text)}`;
file.remove();

document.querySelector('button').onclick = () => {
  const until = performance.now() + 2000;
  while (performance.now() < until);
};
