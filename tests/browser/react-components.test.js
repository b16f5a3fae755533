import { act, createElement as h, createRef, forwardRef, StrictMode, Suspense, useEffect, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { animate, utils } from '../../src/index.ts';
import * as kit from '../../src/react/index.ts';
import { createValue } from '../../src/reactive/index.ts';
import { runningTimers } from '../../src/reader/index.ts';
import { catchWarnings, mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

const { animated, Layout, Presence, Reorder } = kit;
globalThis.IS_REACT_ACT_ENVIRONMENT = true;
useManualClock();

const pass = async (ms) => await act(async () => advance(ms));
const transition = { duration: 1000, ease: 'linear' };
const fade = { initial: { opacity: 0 }, animate: { opacity: 1 }, exit: { opacity: 0 }, transition };
const $ = (selector) => document.querySelector(selector);
const valuesOf = (selector, name) => utils.$(selector).map((each) => utils.get(each, name, false));
const point = (type) => $('p').dispatchEvent(new PointerEvent(`pointer${type}`, { bubbles: true }));

/** Renders a component in Strict Mode. Gives a function that renders it with other props. */
async function render(Component, props) {
  const root = createRoot(mount(''));
  const update = (next) => act(async () => root.render(h(StrictMode, null, h(Component, next))));
  onTestFinished(() => act(() => root.unmount()));
  await update(props);
  return update;
}

describe('animated', () => {
  test('enters, is left alone by a render, and turns from where it is', async () => {
    const update = await render(({ x }) => h(animated.p, { initial: { x: 0 }, animate: { x }, transition }), {
      x: 100,
    });
    await pass(250);
    await update({ x: 100 });
    await pass(250);
    expect(valuesOf('p', 'x')).toEqual([50]);
    await update({ x: 0 });
    await pass(500);
    expect(valuesOf('p', 'x')).toEqual([25]);
  });

  test('a press wins over a hover, and the stylesheet gets its property back', async () => {
    mount('<style>p { opacity: 0.5 }</style>');
    await render(animated.p, { whileHover: { opacity: 1 }, whilePress: { opacity: 0 }, transition });
    const seen = [];
    for (const type of ['enter', 'down', 'up', 'leave']) {
      point(type);
      await pass(1000);
      seen.push($('p').style.opacity);
    }
    expect(seen).toEqual(['1', '0', '1', '']);
  });

  test('variants pass down with a stagger, to children that come late too', async () => {
    const variants = { off: { x: 0 }, on: { x: 100 } };
    const List = ({ count, state }) =>
      h(
        animated.ul,
        { initial: 'off', animate: state, transition: { staggerChildren: 100 } },
        Array.from({ length: count }, (_, key) => h(animated.li, { key, variants, transition })),
      );
    const update = await render(List, { count: 2, state: 'on' });
    await pass(500);
    expect(valuesOf('li', 'x')).toEqual([50, 40]);
    await update({ count: 4, state: 'on' });
    await pass(600);
    expect(valuesOf('li', 'x')).toEqual([100, 100, 60, 50]);
    await pass(600);
    await update({ count: 4, state: 'off' });
    await pass(500);
    expect(valuesOf('li', 'x')).toEqual([50, 60, 70, 80]);
  });

  test('forwards refs and props, and shows reactive values with no render', async () => {
    const [ref, x, rendered] = [createRef(), createValue(1), vi.fn()];
    const Card = animated(forwardRef((props, own) => (rendered(), h('p', { ...props, ref: own }))));
    await render(Card, { ref, title: 'a', style: { x, color: 'red' }, children: x, whileHover: {} });
    rendered.mockClear();
    x.set(7);
    await pass(16);
    expect(ref.current.outerHTML).toBe('<p title="a" style="color: red; transform: translateX(7px);">7</p>');
    expect(rendered).not.toHaveBeenCalled();
  });

  test("the first values are in the server's HTML, and keep a stylesheet's transform in the page", async () => {
    const variants = { off: { scale: 0.5, y: 8, height: 0, color: 'red;x:y' } };
    expect(renderToString(h(animated.div, { initial: 'off' }, h(animated.p, { variants })))).toBe(
      '<div><p style="height:0px;transform:translateY(8px) scale(0.5)"></p></div>',
    );
    expect(renderToString(h(animated.p, { ...fade, initial: false }))).toBe('<p style="opacity:1"></p>');
    mount('<style>p { transform: translateX(30px) }</style>');
    await render(animated.p, { initial: { scale: 0.5 } });
    expect(getComputedStyle($('p')).transform).toBe('matrix(0.5, 0, 0, 0.5, 30, 0)');
  });
});

describe('Presence', () => {
  const List = ({ keys, ...props }) =>
    h(
      Presence,
      props,
      [...keys].map((key) => h(animated.p, { key, id: key, ...fade })),
    );
  const ids = () =>
    utils
      .$('p')
      .map(({ id }) => id)
      .join('');

  test('keeps a child in its place until it has left, and turns it back if it returns', async () => {
    const onExitComplete = vi.fn();
    const update = await render(List, { keys: 'abc', initial: false });
    await update({ keys: 'c' });
    await pass(500);
    expect([ids(), valuesOf('p', 'opacity')]).toEqual(['abc', [0.5, 0.5, 1]]);
    await update({ keys: 'bc', onExitComplete });
    await pass(500);
    expect([ids(), valuesOf('p', 'opacity'), onExitComplete.mock.calls.length]).toEqual(['bc', [0.75, 1], 1]);
  });

  test("'wait' holds the latest child back", async () => {
    const update = await render(List, { keys: 'a', mode: 'wait' });
    for (const keys of 'bc') await update({ keys, mode: 'wait' });
    expect(ids()).toBe('a');
    await pass(1000);
    expect([ids(), valuesOf('p', 'opacity')]).toEqual(['c', [0]]);
  });

  test('a child with no exit goes at once', async () => {
    const update = await render(Presence, { children: h('p') });
    await update({});
    expect($('p')).toBeNull();
  });
});

describe('Layout', () => {
  const rows = (keys, Row = 'p', props) =>
    [...keys].map((key) => h(Row, { key, id: key, style: { height: 20, margin: 0 }, ...props }));
  const topOf = (id) => $(id).getBoundingClientRect().top - $('section').getBoundingClientRect().top;
  const List = ({ keys, Row, props }) => h(Layout, { as: 'section', ...transition }, rows(keys, Row, props));

  test('items leave and glide, through a render that changes nothing', async () => {
    const update = await render(List, { keys: 'ab' });
    await update({ keys: 'b' });
    await pass(250);
    await update({ keys: 'b' });
    await pass(250);
    expect([topOf('#b'), valuesOf('#a', 'opacity')]).toEqual([10, [0.5]]);
    await pass(500);
    expect([topOf('#b'), $('#a'), runningTimers()]).toEqual([0, null, []]);
  });

  test("follows a descendant's own state", async () => {
    function Panel() {
      const [keys, setKeys] = useState('ab');
      return h('div', { onClick: () => setKeys('ba') }, rows(keys));
    }
    await render(Layout, { as: 'section', ...transition, children: h(Panel) });
    await act(async () => $('#a').click());
    await pass(250);
    expect([topOf('#a'), topOf('#b')]).toEqual([5, 15]);
  });

  test('leaves an entrance to the element that has one', async () => {
    const props = { Row: animated.p, props: { ...fade, transition: { ...transition, duration: 500 } } };
    const update = await render(List, { keys: '', ...props });
    await update({ keys: 'a', ...props });
    const seen = [];
    for (const time of [250, 500, 500]) seen.push(await pass(time).then(() => valuesOf('#a', 'opacity')[0]));
    expect(seen).toEqual([0.5, 1, 1]);
  });
});

test('Reorder moves an item by key, keeps the focus on it, and lets the others glide', async () => {
  await render(function List() {
    const [values, onReorder] = useState([...'abc']);
    return h(
      Reorder,
      { values, onReorder, transition },
      values.map((key) => h('li', { key, style: { height: 20 } }, key)),
    );
  });
  $('li').focus();
  await act(async () => $('li').dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowDown', bubbles: true })));
  await pass(500);
  expect([$('ul').textContent, document.activeElement.textContent, valuesOf('li', 'y')]).toEqual([
    'bac',
    'a',
    [10, -10, 0],
  ]);
});

describe('hooks', () => {
  const useEntrance = {
    useScope: () => kit.useScope(() => animate('p', { opacity: [0, 1], ...transition })),
    useTimeline() {
      const timeline = kit.useTimeline();
      useEffect(() => timeline.add({ target: 'p', keyframes: { opacity: [0, 1] }, ...transition }), [timeline]);
      return timeline;
    },
    useAnimationControls(shown) {
      const controls = kit.useAnimationControls({ target: 'p', initial: { opacity: 0 }, defaults: transition });
      useEffect(() => void (shown && controls.start({ opacity: 1 })), [controls, shown]);
      return controls;
    },
  };

  test.each(Object.entries(useEntrance))(
    "%s waits for a late element, and leaves another's alone",
    async (_, useIt) => {
      const [other, warnings] = [mount('<p id="it"></p>'), catchWarnings()];
      const update = await render(function Late({ shown }) {
        const { ref } = useIt(shown);
        return shown && h('section', { ref }, h('p'));
      }, {});
      await pass(500);
      await update({ shown: true });
      await pass(250);
      expect([valuesOf('section p', 'opacity'), other.style.opacity, warnings]).toEqual([[0.25], '', []]);
    },
  );

  test.each(Object.entries(useEntrance))('%s plays on through Suspense', async (_, useIt) => {
    const Card = () => h('section', { ref: useIt(true).ref }, h('p'));
    const Data = ({ pending }) => {
      if (pending) throw pending;
    };
    const root = createRoot(mount(''));
    onTestFinished(() => act(() => root.unmount()));
    const update = (pending) => act(async () => root.render(h(Suspense, null, h(Card), h(Data, { pending }))));
    for (const pending of [null, new Promise(() => {}), null]) {
      await update(pending);
      await pass(250);
    }
    expect(valuesOf('p', 'opacity')).toEqual([0.75]);
  });

  test('a selector with no ref is looked up in the document, with a warning', async () => {
    const [other, warnings] = [mount('<p id="it"></p>'), catchWarnings()];
    await render(() => void useEntrance.useScope());
    expect([other.style.opacity, warnings]).toEqual(['0', [expect.stringMatching(/ref is not attached/)]]);
  });

  test("a timeline's later step shows its start from the first", async () => {
    await render(function Intro() {
      const timeline = kit.useTimeline();
      useEffect(() => timeline.add({ keyframes: { opacity: [0, 1] } }, 500), [timeline]);
      return h('p', { ref: timeline.ref });
    });
    expect(valuesOf('p', 'opacity')).toEqual([0]);
  });

  test('values follow props, and the others find their elements', async () => {
    let drag;
    function Card({ count, container }) {
      const smooth = kit.useSpringValue(count);
      const { ref, inView } = kit.useInView();
      drag = kit.useDraggable({ container });
      return h(
        'div',
        { ref, title: `${inView}` },
        h(
          animated.p,
          { ref: drag.ref },
          kit.useValue(() => `${smooth.get()} of ${count}`),
        ),
      );
    }
    const container = createRef();
    const update = await render(({ count }) => h('section', { ref: container }, h(Card, { count, container })), {
      count: 1,
    });
    await update({ count: 5 });
    await pass(16);
    expect($('p').textContent).toMatch(/^1\.\d+ of 5$/);
    await pass(5000);
    expect([$('p').textContent, drag.draggable.$container]).toEqual(['5 of 5', container.current]);
    await expect.poll(() => pass(0).then(() => $('section div').title)).toBe('true');
  });
});
