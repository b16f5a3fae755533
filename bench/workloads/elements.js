import { checkSome, DURATION, easeOut, elements, expectNear, GSAP, KIT, matrixOf, MOTION } from './shared.js';

const checkMoved = (list, time, range) =>
  checkSome(list, (element) => expectNear(matrixOf(element).m41, 100 * easeOut(time / DURATION), range));

const move = {
  setup: elements,
  kit: ({ animate }, list) => animate(list, { x: 100, y: 50, ...KIT }),
  gsap: ({ gsap }, list) => gsap.to(list, { x: 100, y: 50, ...GSAP }),
  floor: (list) => (time) => {
    const progress = easeOut(time / DURATION);
    const text = `translate(${(100 * progress).toFixed(4)}px, ${(50 * progress).toFixed(4)}px)`;
    for (const element of list) element.style.transform = text;
  },
};

const FIVE = { x: 100, scale: 2, width: 40, backgroundColor: '#ff8000' };

export default [
  {
    ...move,
    name: 'elements',
    title: 'elements, x and y, one call',
    size: 3000,
    check: checkMoved,
  },
  {
    name: 'five',
    title: 'calls: x, rotate, scale, width, colour',
    size: 1000,
    setup: elements,
    kit: ({ animate }, list) => list.forEach((element) => animate(element, { ...FIVE, rotate: 90, ...KIT })),
    gsap: ({ gsap }, list) => list.forEach((element) => gsap.to(element, { ...FIVE, rotation: 90, ...GSAP })),
    check(list, time) {
      checkMoved(list, time);
      checkSome(list, (element) => expectNear(parseFloat(element.style.width), 10 + 30 * easeOut(time / DURATION), 30));
    },
  },
  {
    name: 'goals',
    title: 'elements given a new goal every frame',
    size: 300,
    figures: ['tick'],
    setup: elements,
    everyFrame: true,
    kit: ({ animate }, list, frame) =>
      list.forEach((element, i) =>
        animate(element, { x: 100 + (i % 5) + (frame % 2), y: frame % 50, ...KIT, duration: 200 }),
      ),
    gsap: ({ gsap }, list, frame) =>
      list.forEach((element, i) =>
        gsap.to(element, { x: 100 + (i % 5) + (frame % 2), y: frame % 50, ...GSAP, duration: 0.2, overwrite: 'auto' }),
      ),
    check: (list) => checkSome(list, (element, i) => expectNear(matrixOf(element).m41, 100.5 + (i % 5))),
  },
  {
    ...move,
    name: 'frames',
    title: 'elements on the real clock: script, style and layout',
    size: 1000,
    realClock: true,
    motion: ({ animate }, list) => animate(list, { x: 100, y: 50 }, MOTION),
    // Real frames come when they can.
    check: (list, time) => checkMoved(list, time, 600),
  },
];
