import {
  animate,
  createScope,
  createTimeline,
  onScroll,
  stagger,
} from 'kit';

const $ = (selector) => document.querySelector(selector);

// The hero holds for two screens, while its light goes through a day.
createTimeline({
  defaults: { ease: 'inOut(2)', duration: 500 },
  autoplay: onScroll({
    target: '.hero',
    pin: true,
    leave: 'top top+=200%',
    sync: true,
  }),
})
  .add('.first, .hint', { opacity: 0, duration: 250 })
  .add('.second', { opacity: [0, 1], y: [24, 0] })
  .add(
    '.hero',
    { '--light': '#cfe8ff', backgroundColor: '#1c3350' },
    '<<',
  )
  .add('.glow', { scale: 1.35 }, '<<')
  .add('.second', { opacity: 0, duration: 250 }, '+=300')
  .add('.third', { opacity: [0, 1], y: [24, 0] })
  .add(
    '.hero',
    { '--light': '#ff8a3d', backgroundColor: '#24110f' },
    '<<',
  )
  .add('.glow', { scale: 0.9 }, '<<')
  .add({ duration: 200 });

animate('.words, .lamp', {
  opacity: [0, 1],
  y: [30, 0],
  delay: stagger(150),
});
animate('.glow i', {
  opacity: [0.3, 0.45],
  duration: 2400,
  ease: 'inOutSine',
  loop: true,
  alternate: true,
});

// The gallery holds for as long as its track is wider than the screen.
animate('.track', {
  '--along': [0, 1],
  ease: 'linear',
  autoplay: onScroll({
    target: '.gallery',
    pin: true,
    leave: () =>
      `top top+=${$('.track').offsetWidth - $('.gallery').offsetWidth}`,
    sync: true,
  }),
});

// The sidebar holds until its column ends, on screens that have room for a column.
createScope({
  mediaQueries: { isWide: '(width >= 760px)' },
}).add(({ matches }) => {
  animate('.meter i', {
    scaleX: [0, 1],
    ease: 'linear',
    autoplay: onScroll({
      target: '.features',
      pin: matches.isWide && 'aside',
      enter: '110 top',
      leave: () => `${110 + $('aside').offsetHeight} bottom`,
      sync: true,
    }),
  });
});

for (const element of document.querySelectorAll('.reveal')) {
  animate(element, {
    opacity: [0, 1],
    y: [40, 0],
    autoplay: onScroll({ enter: '90% top', sync: 'play' }),
  });
}

// Each link is current from its section's start to the next one's.
const links = [
  ...document.querySelectorAll('nav [href^="#"]'),
];
const mark = (current) =>
  links.forEach(
    (link) =>
      (link.ariaCurrent = link === current ? 'true' : null),
  );
links.forEach((link, index) =>
  onScroll({
    target: link.hash,
    enter: 'center top',
    onEnterForward: () => mark(link),
    onLeaveBackward: () => mark(links[index - 1]),
  }),
);
