// An ordinary use of each entry point, for DOMs that have no layout and lack many browser APIs.
import { createElement as h } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { createApp, h as vueH, ref, withDirectives } from 'vue';
import anime from '../../src/compat/anime3/index.ts';
import Velocity from '../../src/compat/velocity/index.ts';
import Velocity1 from '../../src/compat/velocity1/index.ts';
import { accelerate, explain, toCSS } from '../../src/compositor/index.ts';
import { effect, scrollTo } from '../../src/effects/index.ts';
import { createInspector, createMonitor } from '../../src/inspector/index.ts';
import { createPlayer } from '../../src/player/index.ts';
import * as gestures from '../../src/gestures/index.ts';
import * as kit from '../../src/index.ts';
import * as react from '../../src/react/index.ts';
import { bindValues, mapValue, scrollValue } from '../../src/reactive/index.ts';
import { advance, resetEngine } from '../../src/testing/index.ts';
import * as vue from '../../src/vue/index.ts';
import { catchErrors, mount } from './dom.js';

const { animate, createTimeline, svg } = kit;

const LIVELY = { initial: { height: 0 }, whileInView: { height: 'auto' }, whilePress: { x: 1 }, exit: { y: '50%' } };

const USES = {
  animate: () => animate('p', { x: '2rem', height: 'auto', color: 'var(--a, red)', filter: 'blur(2px)' }),
  'utils.get': () =>
    kit.utils.get(kit.utils.set('p', { x: '2rem' }).targets, 'x', 'px') + kit.utils.get('p', 'width', 'rem'),
  createScope: () => kit.createScope({ mediaQueries: { wide: '(min-width: 1px)' } }).add(() => {}),
  createAnimatable: () => kit.createAnimatable('p', { x: 100 }).x(5),
  createDraggable() {
    const draggable = kit.createDraggable('p', { container: 'main' });
    for (const [type, clientX] of [
      ['down', 0],
      ['move', 50],
      ['up', 50],
    ])
      draggable.$target.dispatchEvent(new MouseEvent(`pointer${type}`, { bubbles: true, clientX }));
    return draggable;
  },
  onScroll: () => animate('p', { x: 9, autoplay: kit.onScroll({ sync: true, pin: true, debug: true }) }),
  createLayout: () => kit.createLayout('main').update(({ root }) => root.append(root.firstChild)),
  splitText: () => kit.splitText('p', { lines: true, words: { wrap: 'clip' }, chars: true }),
  scrambleText: () => animate('p', { innerHTML: kit.scrambleText() }),
  createDrawable: () => animate(svg.createDrawable('path'), { draw: '0 1' }),
  morphTo: () => animate('path', { d: svg.morphTo('circle') }),
  createMotionPath: () => animate('p', svg.createMotionPath('path')),
  async waapi() {
    await kit.waapi.animate('p', { opacity: 0.5, x: 9, duration: 1, ease: kit.spring({ duration: 1 }) }).complete();
    expect(document.querySelector('p').style.opacity).toBe('0.5');
  },
  gestures: () => Object.values(gestures).forEach((gesture) => gesture('p', () => {})),
  reactive: () => bindValues('p', { color: mapValue(scrollValue(), [0, 1], ['red', 'blue']) }),
  compositor: () => accelerate(animate('p', { x: 9, opacity: 0 })),
  explain: () => explain(animate('p', { x: 9, color: 'red' })),
  toCSS: () => toCSS(animate('p', { x: 9, color: 'red' })),
  scrollTo: () => scrollTo('p'),
  'scrollTo in a container': () => scrollTo(50, { container: 'main' }),
  effect: () => effect('p', 'slideUpIn'),
  'a percentage in pixels': () => kit.utils.get(kit.utils.set('p', { x: '50%' }).targets, 'x', 'px'),
  'a length in other units': () => animate('p', { x: ['10px', '50%'], width: ['1em', '20vw'] }),
  'a grid stagger': () => animate('p', { x: 9, delay: kit.stagger(9, { grid: true }) }),
  'onScroll with snap': () => kit.onScroll({ target: 'p', container: 'main', enter: 'bottom-=2rem top', snap: 0.5 }),
  'waapi in a timeline': () => createTimeline().sync(kit.waapi.animate('p', { x: 9, rotate: 9 })),
  'waapi under onScroll': () => kit.waapi.animate('p', { opacity: 0, autoplay: kit.onScroll({ sync: true }) }),
  'awaited waapi': async () => void (await kit.waapi.animate('p', { opacity: [0, 1], duration: 1 })),
  React() {
    const root = createRoot(mount(''));
    const row = (key) => h(react.animated.li, { key, ...LIVELY });
    const App = ({ values }) => {
      const style = { scaleX: react.useScrollValue() };
      const lists = [
        h(react.Layout, { key: 1 }, h(react.Presence, null, values.map(row))),
        h(react.Reorder, { key: 2, values }, values.map(row)),
      ];
      return h(
        react.animated.div,
        { ref: react.useDraggable().ref, style },
        h('p', { ref: react.useInView().ref }),
        lists,
      );
    };
    for (const values of [
      [1, 2],
      [3, 2],
    ])
      flushSync(() => root.render(h(App, { values })));
    return { revert: () => root.unmount() };
  },
  Vue() {
    const values = ref([1, 2]);
    const row = (key) => withDirectives(vueH('li', { key }), [[vue.vAnimated, LIVELY]]);
    const list = (directive) =>
      withDirectives(vueH('ul', values.value.map(row)), [[directive, { values: values.value }]]);
    const app = createApp(() => [list(vue.vLayout), list(vue.vReorder)]);
    app.mount(mount(''));
    values.value = [3, 2];
    return { revert: () => app.unmount() };
  },
  monitor: () => createMonitor(),
  'velocity scroll': () => Velocity(document.querySelector('p'), 'scroll'),
  velocity1: () => Velocity1(document.querySelector('p'), 'slideUp'),
  inspector: () => createInspector(animate('p', { x: 9 })),
  player: () => createPlayer(animate('p', { x: 9 })),
  anime3: () =>
    anime({ targets: 'path', strokeDashoffset: [anime.setDashoffset, 0], translateX: anime.path('path')('x') }),
  velocity: () => Velocity(document.querySelector('p'), { opacity: 0 }),
};

export function testEveryEntry() {
  beforeEach(
    () =>
      void mount(
        '<main style="transform: scale(2)"><p style="transform: rotate(9deg)">One two</p><p>Three</p><svg><path d="M0 0L9 9"/><circle r="4"/></svg></main>',
      ),
  );
  afterEach(resetEngine);

  test.each(Object.entries(USES))('%s throws nothing', async (_, use) => {
    const errors = catchErrors();
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    advance(0);
    const made = use();
    // Only the async ones: an animation has a `then` too, which waits for the clock.
    if (use.constructor !== Function) await made;
    for (let round = 0; round < 3; round++) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      advance(600);
    }
    made?.revert?.();
    expect(errors).toEqual([]);
  });
}
