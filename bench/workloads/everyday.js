// Jobs as people write them. `still` ones have no tick, and a `cold` one is the first call on its page.
// `check` runs after 82 frames, or 2 for a still job.
import { addBox, between, boxes, circles, points, shapes, xOf } from './stage.js';

const lifted = (index) => ({
  boxShadow: `0 ${8 + (index % 20)}px 20px rgba(0,0,0,.4)`,
  filter: 'blur(5px) brightness(1.2)',
});

const jobs = {
  entrance: {
    title: 'elements fade and rise, staggered',
    size: 1000,
    setup: boxes,
    kit: ({ animate, stagger }, list) =>
      animate(list, { opacity: [0, 1], y: [40, 0], duration: 3000, delay: stagger(0.2), ease: 'outQuad' }),
    gsap: ({ gsap }, list) =>
      gsap.fromTo(list, { opacity: 0, y: 40 }, { opacity: 1, y: 0, duration: 3, stagger: 0.0002, ease: 'power1.out' }),
    check: (list) => between(+getComputedStyle(list[9]).opacity, 0.3, 0.9),
  },
  pageTimeline: {
    title: 'elements on a timeline, two tweens each',
    size: 1000,
    setup: boxes,
    kit({ createTimeline }, list) {
      const t = createTimeline({ defaults: { duration: 800, ease: 'outQuad' } });
      list.forEach((e, i) => t.add(e, { x: [0, 90], opacity: [0, 1] }, i * 2).add(e, { x: 20, scale: 2 }, 800 + i * 2));
      return t;
    },
    gsap({ gsap }, list) {
      const t = gsap.timeline({ defaults: { duration: 0.8, ease: 'power1.out' } });
      list.forEach((e, i) =>
        t.fromTo(e, { x: 0, opacity: 0 }, { x: 90, opacity: 1 }, i * 0.002).to(e, { x: 20, scale: 2 }, 0.8 + i * 0.002),
      );
      return t;
    },
    check: (list) => between(xOf(list[0]), 20, 60),
  },
  particles: {
    title: 'particles that start again when they end',
    size: 5000,
    setup: points,
    kit({ animate }, list) {
      const go = (p, i) =>
        animate(p, {
          x: [0, i % 400],
          y: '+=9',
          duration: 300 + (i % 50) * 10,
          ease: 'outQuad',
          onComplete: () => go(p, i),
        });
      list.forEach(go);
    },
    gsap({ gsap }, list) {
      const go = (p, i) =>
        gsap.fromTo(
          p,
          { x: 0 },
          { x: i % 400, y: '+=9', duration: 0.3 + (i % 50) * 0.01, ease: 'power1.out', onComplete: () => go(p, i) },
        );
      list.forEach(go);
    },
    check: (list) => between(list[0].y, 25, 50),
  },
  loops: {
    title: 'endless loops with a callback',
    size: 5000,
    setup: points,
    kit: ({ animate }, list) =>
      list.map((p, i) =>
        animate(p, {
          x: 100,
          y: i,
          duration: 400 + (i % 9),
          loop: true,
          alternate: true,
          ease: 'inOutSine',
          onUpdate() {
            p.dirty = true;
          },
        }),
      ),
    gsap: ({ gsap }, list) =>
      list.map((p, i) =>
        gsap.to(p, {
          x: 100,
          y: i,
          duration: 0.4 + (i % 9) / 1e3,
          repeat: -1,
          yoyo: true,
          ease: 'sine.inOut',
          onUpdate() {
            p.dirty = true;
          },
        }),
      ),
    check: (list) => between(list[0].x, 5, 99),
  },
  sets: {
    title: 'calls of utils.set',
    size: 1000,
    setup: boxes,
    still: true,
    kit: ({ utils }, list) => list.forEach((e, i) => utils.set(e, { x: i, y: 5, opacity: 0.5, width: 9 })),
    gsap: ({ gsap }, list) => list.forEach((e, i) => gsap.set(e, { x: i, y: 5, opacity: 0.5, width: 9 })),
    check: (list) => between(xOf(list[9]), 8, 10),
  },
  firstCall: {
    title: 'elements in the first timeline of a page',
    size: 12,
    setup: boxes,
    cold: true,
    still: true,
    kit: ({ createTimeline, stagger }, list) =>
      createTimeline()
        .add(list[0], { y: [30, 0], opacity: [0, 1], duration: 3000 })
        .add(list.slice(1), { scale: [0, 1], delay: stagger(40) }, 100),
    gsap: ({ gsap }, list) =>
      gsap
        .timeline()
        .fromTo(list[0], { y: 30, opacity: 0 }, { y: 0, opacity: 1, duration: 3 })
        .fromTo(list.slice(1), { scale: 0 }, { scale: 1, stagger: 0.04 }, 0.1),
    check: (list) => between(+getComputedStyle(list[0]).opacity, 0, 0.9),
  },
  reveals: {
    title: 'reveals on scroll',
    size: 500,
    setup: (size) => boxes(size, 'display:block;height:80px'),
    still: true,
    kit: ({ animate, onScroll }, list) =>
      list.forEach((e) => animate(e, { opacity: [0, 1], y: [30, 0], autoplay: onScroll({ target: e }) })),
    gsap: ({ gsap }, list) =>
      list.forEach((e) => gsap.fromTo(e, { opacity: 0, y: 30 }, { opacity: 1, y: 0, scrollTrigger: e })),
    check: (list) => between(+getComputedStyle(list[400]).opacity, -1, 0.01),
  },
  morphs: {
    title: 'morphs',
    size: 100,
    setup: shapes,
    kit: ({ animate, svg }, list) =>
      list.forEach((e, i) => animate(e, { d: svg.morphTo(`#goal${i}`), duration: 4000 })),
    gsap: ({ gsap }, list) => list.forEach((e, i) => gsap.to(e, { morphSVG: `#goal${i}`, duration: 4 })),
    check: (list) => between(list[0].getBBox().width, 105, 195),
  },
  attributes: {
    title: 'SVG circles, three attributes',
    size: 1000,
    setup: circles,
    kit: ({ animate }, list) =>
      list.forEach((e, i) => animate(e, { cx: i % 300, cy: 200, r: 9, duration: 3000, ease: 'inOutQuad' })),
    gsap: ({ gsap }, list) =>
      list.forEach((e, i) => gsap.to(e, { attr: { cx: i % 300, cy: 200, r: 9 }, duration: 3, ease: 'power1.inOut' })),
    check: (list) => between(+list[9].getAttribute('cy'), 50, 110),
  },
  variables: {
    title: 'elements, a variable and a colour',
    size: 1000,
    setup: (size) => boxes(size, 'position:absolute;--angle:0deg;color:#036'),
    kit: ({ animate }, list) =>
      animate(list, { '--angle': (_, i) => `${90 + i}deg`, color: '#f80', duration: 3000, ease: 'linear' }),
    gsap: ({ gsap }, list) =>
      gsap.to(list, { '--angle': (i) => `${90 + i}deg`, color: '#f80', duration: 3, ease: 'none' }),
    check: (list) => between(parseFloat(list[0].style.getPropertyValue('--angle')), 30, 50),
  },
  shadows: {
    title: "cards, a stylesheet's shadow and filter",
    size: 300,
    setup: (size) => boxes(size, 'position:absolute;box-shadow:0 1px 2px rgba(0,0,0,.2);filter:blur(1px)'),
    kit: ({ animate }, list) => list.forEach((e, i) => animate(e, { ...lifted(i), duration: 3000, ease: 'linear' })),
    gsap: ({ gsap }, list) => list.forEach((e, i) => gsap.to(e, { ...lifted(i), duration: 3, ease: 'none' })),
    check: (list) => between(parseFloat(list[0].style.filter.slice(5)), 2, 3.5),
  },
  wobble: {
    title: 'calls with keyframes on two transforms',
    size: 500,
    setup: boxes,
    kit: ({ animate }, list) =>
      list.forEach((e, i) =>
        animate(e, { x: [0, 40 + (i % 9), -40, 20, 0], rotate: [0, 9, -9, 0], duration: 4000, ease: 'linear' }),
      ),
    gsap: ({ gsap }, list) =>
      list.forEach((e, i) =>
        gsap.to(e, {
          keyframes: { x: [0, 40 + (i % 9), -40, 20, 0], rotation: [0, 9, -9, 0], easeEach: 'none' },
          duration: 4,
        }),
      ),
    check: (list) => between(xOf(list[0]), 5, 25),
  },
  confetti: {
    title: 'elements, each made and thrown in turn',
    size: 500,
    setup: (size) => Object.assign(boxes(0), { size }),
    kit({ animate }, list) {
      for (let i = 0; i < list.size; i++)
        animate(addBox(list), { x: 100 + i, y: -i, rotate: i, opacity: [1, 0], duration: 3000, ease: 'linear' });
    },
    gsap({ gsap }, list) {
      for (let i = 0; i < list.size; i++)
        gsap.fromTo(
          addBox(list),
          { opacity: 1 },
          { x: 100 + i, y: -i, rotation: i, opacity: 0, duration: 3, ease: 'none' },
        );
    },
    check: (list) => between(xOf(list[0]), 35, 55),
  },
};

export default Object.entries(jobs).map(([name, job]) => ({
  ...job,
  name,
  everyday: true,
  figures: job.still ? ['create'] : ['create', 'tick'],
}));
