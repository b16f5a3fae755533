import { describe, test } from 'vitest';
import * as core from '../../src/index.ts';
import * as layout from '../../src/layout/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { expectParityOf, logging } from '../support/parity.js';

useSteppedClock();

const kit = { ...core, ...layout };
const $ = (id) => document.getElementById(id);
const ids = (elements) => elements.map((element) => element.id);

// Anime.js writes border-box sizes whatever the box-sizing, so it is only right with this one.
const STYLE = `<style>
  #root { box-sizing: border-box }
  #root { display: flex; width: 300px; padding: 5px; border: 2px solid }
  .item { width: 50px; height: 20px }
  .hidden { display: none }
</style>`;
const item = (id, inside = '', style = '') => `<div id="${id}" class="item" style="${style}">${inside}</div>`;
const ROW = item('a') + item('b') + item('c');
const CARD = item('a', '<div id="p" style="width: 50%; height: 5px"><div id="q" style="height: 2px"></div></div>');
const reorder = () => $('root').append($('a'));
const widen = () => ($('a').style.width = '150px');
const add = () => $('root').insertAdjacentHTML('afterbegin', item('new', item('inner')));
const hide = () => $('a').classList.add('hidden');

/** What can be seen of each element. */
function look(log, page) {
  const origin = page.getBoundingClientRect();
  for (const element of page.querySelectorAll('[id]')) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const { opacity, color, backgroundColor, fontSize, letterSpacing } = getComputedStyle(element);
    const box = [left - origin.left, top - origin.top, width, height].map((value) => Math.round(value * 2) / 2);
    if (width) log(element.id, box, (+opacity).toFixed(3), color, backgroundColor, fontSize, letterSpacing);
  }
}

function withPage(html, program) {
  expectParityOf(kit, (library, log, keep) => {
    const page = mount(`${STYLE}<div id="root">${html}</div><p id="after">after</p>`);
    program(library, log, keep, page);
    page.remove();
  });
}

// Each is the root's content, a change, the layout's parameters and those of the call.
const CASES = {
  'the defaults': [ROW, reorder, () => ({ duration: undefined, ease: undefined })],
  'a new order': [ROW, reorder],
  'a new direction': [ROW, () => ($('root').style.flexDirection = 'column')],
  'a new size': [ROW, widen],
  'a new parent': [
    item('a', item('x', '', 'height: 5px')) + item('b', '', 'width: 100px'),
    () => $('b').append($('x')),
  ],
  'nested moves': [
    item('a', item('x', '', 'height: 5px') + item('y', '', 'height: 9px')) + item('b'),
    () => (reorder(), $('a').append($('x'))),
  ],
  entering: [ROW, add],
  leaving: [item('a', item('x')) + item('b'), hide],
  'leaving by visibility': [ROW, () => ($('a').style.visibility = 'hidden')],
  removal: [ROW, () => $('a').remove()],
  enterFrom: [ROW, add, () => ({ enterFrom: { transform: 'scale(0.5)', color: '#f00', duration: 500, delay: 100 } })],
  leaveTo: [ROW, hide, () => ({ leaveTo: { transform: 'translateY(40px)', opacity: 0.5, duration: 800 } })],
  "a call's state over the layout's": [
    ROW,
    add,
    () => ({ enterFrom: { opacity: 0.5, duration: 500 } }),
    { enterFrom: { color: '#f00' }, duration: 800 },
  ],
  'a stagger': [ROW, reorder, ({ stagger }) => ({ delay: stagger(100, { start: 50 }) })],
  'a function as the duration': [ROW, reorder, () => ({ duration: (_, index) => 400 + index * 200 })],
  'an ease function': [ROW, reorder, () => ({ ease: (progress) => progress ** 2 })],
  'a function that gives eases': [
    ROW,
    reorder,
    ({ eases }) => ({ ease: (_, index) => (index ? eases.inQuad : eases.outQuad) }),
  ],
  playbackEase: [ROW, reorder, () => ({ playbackEase: 'in(2)' })],
  'the usual properties': [ROW, () => Object.assign($('b').style, { color: '#00f', fontSize: '20px', opacity: 0.2 })],
  properties: [
    item('a', '', 'letter-spacing: 2px'),
    () => ($('a').style.letterSpacing = '10px'),
    () => ({ properties: ['letterSpacing'] }),
  ],
  'a transform': [ROW, () => ($('a').style.transform = 'rotate(90deg)')],
  swapping: [CARD + item('b'), widen, () => ({ children: '.item' })],
  'swapAt with an ease': [CARD, widen, () => ({ children: ['.item'], swapAt: { opacity: 0, ease: 'in(2)' } })],
  'swapAt with timings': [
    CARD,
    widen,
    () => ({ children: '.item', swapAt: { opacity: 0.2, duration: 400, delay: 100 } }),
  ],
  'children in a wrapper': [
    `<div id="wrapper" style="display: flex">${ROW}</div><div id="other" style="width: 5px"></div>`,
    widen,
    () => ({ children: document.querySelectorAll('.item') }),
  ],
};

describe('a layout shows the same as Anime.js for', () => {
  test.each(Object.keys(CASES))('%s', (name) => {
    const [html, change, parameters, own] = CASES[name];
    withPage(html, (library, log, keep, page) => {
      const given = { duration: 1000, ease: 'linear', autoplay: false, ...parameters?.(library) };
      const layout = library.createLayout(
        '#root',
        Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
      );
      const timeline = keep(layout.update(change, own));
      log(timeline.duration, timeline instanceof library.Timeline, layout.timeline === timeline);
      log([layout.animating, layout.swapping, layout.entering, layout.leaving].map(ids));
      for (const progress of [0, 0.2, 0.4, 0.6, 0.8, 1]) {
        timeline.seek(timeline.duration * progress);
        log(progress, layout.root.classList.contains('is-animated'));
        look(log, page);
      }
      layout.revert();
    });
  });
});

test('a layout has the same public state', () => {
  withPage(ROW, ({ createLayout, AutoLayout }, log) => {
    const layout = createLayout($('root'), {
      id: 'row',
      properties: ['boxShadow'],
      enterFrom: { outlineColor: 'red' },
    });
    log(layout instanceof AutoLayout, layout.root.id, layout.id, layout.children, layout.timeline);
    log(layout.params.duration, layout.params.delay, layout.params.ease, [...layout.properties].sort());
    log(layout.swapAtParams, layout.enterFromParams, layout.leaveToParams, layout.absoluteCoords);
    log(layout.record() === layout, /^node-\d+$/.test($('a').dataset.layoutId));
    reorder();
    log(layout.animate().id);
    for (const state of [layout.oldState, layout.newState])
      log(['x', 'y', 'width', 'height', 'opacity'].map((name) => state.getComputedValue($('b'), name)));
    log(layout.revert() === layout, layout.timeline, layout.animating, $('a').dataset.layoutId);
  });
});

test('a layout plays, and is interrupted, with the same callbacks', () => {
  withPage(ROW, ({ createLayout }, log, keep, page) => {
    const callbacks = logging(log);
    const layout = createLayout('#root', { duration: 100, ease: 'linear', ...callbacks });
    const first = keep(layout.update((self) => (log(self === layout), reorder())));
    step(19, 2);
    look(log, page);
    keep(layout.update(() => $('root').prepend($('c'))));
    log(first.cancelled, first.completed);
    for (let frame = 0; frame < 4; frame++) {
      step(28);
      look(log, page);
    }
  });
});
