import { animate, stagger, waapi } from 'kit';

for (const wave of document.querySelectorAll('.wave')) {
  for (let along = 0; along <= 100; along += 5) {
    const bar = document.createElement('i');
    bar.style.setProperty('--along', `${along}%`);
    wave.append(bar);
  }
}

const timing = {
  duration: 700,
  // The browser gets this as a CSS linear() curve.
  ease: 'inOutSine',
  alternate: true,
  loop: true,
};

waapi.animate('.native i', {
  transform: ['scaleY(0.15)', 'scaleY(1)'],
  delay: stagger(70),
  ...timing,
});

const bars = document.querySelectorAll('.script i');
bars.forEach((bar, index) =>
  animate(bar, {
    scaleY: [0.15, 1],
    delay: index * 70,
    ...timing,
  }),
);

document.querySelector('button').onclick = () => {
  const until = performance.now() + 2000;
  while (performance.now() < until);
};
