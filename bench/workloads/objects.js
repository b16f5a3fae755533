import { checkSome, DURATION, easeOut, expectNear, GSAP, KIT, MOTION, objects } from './shared.js';

const checkGoal = (list, time) =>
  checkSome(list, ({ x, y }) => {
    expectNear(x, 100 * easeOut(time / DURATION));
    expectNear(y, 50 * easeOut(time / DURATION), 50);
  });

const floor = (list) => (time) => {
  const progress = easeOut(time / DURATION);
  for (const object of list) {
    object.x = 100 * progress;
    object.y = 50 * progress;
  }
};

const SPREAD = 2000;
const delayOf = (index, list) => (SPREAD * index) / list.length;

export default [
  {
    name: 'objects',
    title: 'objects, x and y, one call',
    size: 50000,
    tweens: 2,
    figures: ['create', 'tick', 'heap'],
    setup: objects,
    kit: ({ animate }, list) => animate(list, { x: 100, y: 50, ...KIT }),
    gsap: ({ gsap }, list) => gsap.to(list, { x: 100, y: 50, ...GSAP }),
    motion: ({ animate }, list) => animate(list, { x: 100, y: 50 }, MOTION),
    floor,
    check: checkGoal,
  },
  {
    name: 'stagger',
    title: 'objects, staggered delay',
    size: 20000,
    setup: objects,
    kit: ({ animate, stagger }, list) => animate(list, { x: 100, y: 50, delay: stagger(delayOf(1, list)), ...KIT }),
    gsap: ({ gsap }, list) => gsap.to(list, { x: 100, y: 50, stagger: delayOf(1, list) / 1000, ...GSAP }),
    motion: ({ animate, stagger }, list) =>
      animate(list, { x: 100, y: 50 }, { delay: stagger(delayOf(1, list) / 1000), ...MOTION }),
    check: (list, time) =>
      checkSome(list, ({ x }, index) => expectNear(x, 100 * easeOut((time - delayOf(index, list)) / DURATION))),
  },
  {
    name: 'calls',
    title: 'calls, one object each',
    size: 10000,
    setup: objects,
    kit: ({ animate }, list) => list.forEach((object) => animate(object, { x: 100, y: 50, ...KIT })),
    gsap: ({ gsap }, list) => list.forEach((object) => gsap.to(object, { x: 100, y: 50, ...GSAP })),
    motion: ({ animate }, list) => list.forEach((object) => animate(object, { x: 100, y: 50 }, MOTION)),
    floor,
    check: checkGoal,
  },
  {
    name: 'keyframes',
    title: 'objects, four keyframes',
    size: 10000,
    setup: objects,
    kit: ({ animate }, list) => animate(list, { x: [0, 100, 20, 80, 0], duration: DURATION, ease: 'linear' }),
    gsap: ({ gsap }, list) =>
      gsap.to(list, { keyframes: [100, 20, 80, 0].map((x) => ({ x, duration: 1, ease: 'none' })) }),
    motion: ({ animate }, list) => animate(list, { x: [0, 100, 20, 80, 0] }, { ...MOTION, ease: 'linear' }),
    check: (list, time) => checkSome(list, ({ x }) => expectNear(x, 100 - (80 * (time - 1000)) / 1000, 200)),
  },
  {
    name: 'functions',
    title: 'objects, function values, uncommon names',
    size: 20000,
    setup: (size) => Array.from({ length: size }, () => ({ id: '', wobble: 0, glow: 1, spin: 0 })),
    kit: ({ animate }, list) =>
      animate(list, {
        wobble: (_, i) => i % 100,
        glow: (_, i) => i % 7,
        spin: 9,
        duration: DURATION,
        ease: 'inOutSine',
      }),
    gsap: ({ gsap }, list) =>
      gsap.to(list, { wobble: (i) => i % 100, glow: (i) => i % 7, spin: 9, ...GSAP, ease: 'sine.inOut' }),
    check: (list, time) =>
      checkSome(list, ({ wobble }, i) =>
        expectNear(wobble, ((i % 100) * (1 - Math.cos((Math.PI * time) / DURATION))) / 2),
      ),
  },
  {
    name: 'add',
    title: 'objects, three added tweens each',
    size: 2000,
    setup: objects,
    kit: ({ animate }, list) => [40, 70, 100].forEach((x) => animate(list, { x, composition: 'blend', ...KIT })),
    check: (list, time) => checkSome(list, ({ x }) => expectNear(x, 100 * easeOut(time / DURATION))),
  },
];
