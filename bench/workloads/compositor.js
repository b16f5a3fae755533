// Elements that loop with x, y and rotate on three different eases, and fade. Each player has its own words for it.
import { elements } from './shared.js';

const DURATION = 1500;
const STAGGER = 2;

const parametersFor = ({ stagger }) => ({
  x: { to: 200, ease: 'inOutQuad' },
  y: { to: 100, ease: 'outCubic' },
  rotate: { to: 360, ease: 'inOutSine' },
  opacity: { to: 0.3, ease: 'linear' },
  duration: DURATION,
  delay: stagger(STAGGER),
  loop: true,
  alternate: true,
});

function gsap({ gsap }, list) {
  const timeline = gsap.timeline({
    repeat: -1,
    yoyo: true,
    defaults: { duration: DURATION / 1000, stagger: STAGGER / 1000 },
  });
  timeline.to(list, { x: 200, ease: 'power1.inOut' }, 0);
  timeline.to(list, { y: 100, ease: 'power2.out' }, 0);
  timeline.to(list, { rotation: 360, ease: 'sine.inOut' }, 0);
  timeline.to(list, { opacity: 0.3, ease: 'none' }, 0);
}

function motion({ animate, stagger }, list) {
  const timing = { duration: DURATION / 1000, delay: stagger(STAGGER / 1000), repeat: Infinity, repeatType: 'reverse' };
  const eased = (ease) => ({ ...timing, ease });
  animate(
    list,
    { x: 200, y: 100, rotate: 360, opacity: 0.3 },
    {
      x: eased([0.45, 0, 0.55, 1]),
      y: eased([0.33, 1, 0.68, 1]),
      rotate: eased([0.37, 0, 0.63, 1]),
      opacity: eased('linear'),
    },
  );
}

/** The workload, with a function for each way to play it. */
export default {
  name: 'compositor',
  setup(size) {
    const list = elements(size);
    list.forEach(({ style }, index) =>
      Object.assign(style, { left: `${(index % 25) * 30}px`, top: `${Math.floor(index / 25) * 30}px` }),
    );
    document.body.getBoundingClientRect();
    return list;
  },
  accelerated: (library, list) => library.accelerate(library.animate(list, parametersFor(library))),
  script: (library, list) => library.animate(list, parametersFor(library)),
  waapi: (library, list) => library.waapi.animate(list, parametersFor(library)),
  gsap,
  motion,
  /** What the first and the last element show. Both must change as it plays. */
  looks: (list) =>
    [list[0], list.at(-1)]
      .map((element) => getComputedStyle(element))
      .flatMap(({ transform, opacity }) => [transform, opacity]),
};
