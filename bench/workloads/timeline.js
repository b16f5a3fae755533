import { checkSome, easeOut, expectNear, GSAP, KIT, objects } from './shared.js';

// A child starts every 20 ms and lasts a second, so 50 are active.
const GAP = 20;
const LENGTH = 1000;

export default {
  name: 'timeline',
  title: 'timeline children of two properties, 50 active',
  size: 10000,
  figures: ['create', 'tick', 'seek'],
  setup: objects,
  kit({ createTimeline }, list) {
    const timeline = createTimeline();
    list.forEach((object, index) => timeline.add(object, { x: 100, y: 50, ...KIT, duration: LENGTH }, index * GAP));
    return { seek: (time) => timeline.pause().seek(time) };
  },
  gsap({ gsap }, list) {
    const timeline = gsap.timeline();
    list.forEach((object, index) =>
      timeline.to(object, { x: 100, y: 50, ...GSAP, duration: LENGTH / 1000 }, (index * GAP) / 1000),
    );
    return { seek: (time) => timeline.pause().time(time / 1000) };
  },
  length: (size) => size * GAP,
  check(list, time) {
    const check = (index) => expectNear(list[index].x, 100 * easeOut((time - index * GAP) / LENGTH), 300);
    checkSome(list, (_, index) => check(index));
    check(Math.max(Math.floor(time / GAP) - 20, 0));
  },
};
