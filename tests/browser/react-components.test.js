import { act, createElement as h, createRef, forwardRef, StrictMode, Suspense, useEffect, useState } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { animate, spring, utils } from '../../src/index.ts';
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
  const update = async (next) => await act(async () => root.render(h(StrictMode, null, h(Component, next))));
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

  test('a state that is still waiting for its delay is called off by the next', async () => {
    const update = await render(animated.p, { initial: { x: 0 }, animate: { x: 100, y: 50, delay: 500 } });
    await pass(100);
    await update({ initial: { x: 0 }, animate: { x: 10, y: 50, duration: 100 } });
    for (let count = 0; count < 10; count++) await pass(100);
    expect([valuesOf('p', 'x'), valuesOf('p', 'y')]).toEqual([[10], [50]]);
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

describe('animated, on pages with more in them', () => {
  test("keeps the element's own inline styles under its states", async () => {
    const style = { transform: 'translateX(30px)', opacity: 0.5 };
    const props = { style, initial: { scale: 0.5, opacity: 0 }, animate: { scale: 1 }, transition };
    expect(renderToString(h(animated.p, props))).toContain('transform:translateX(30px) scale(0.5)');
    const update = await render(animated.p, props);
    await pass(500);
    expect(getComputedStyle($('p')).transform).toBe('matrix(0.75, 0, 0, 0.75, 30, 0)');
    await update({ ...props, initial: undefined });
    await pass(1000);
    expect($('p').style.opacity).toBe('0.5');
  });

  test("the root of `viewport` may be an ancestor's ref", async () => {
    const [root, warnings] = [createRef(), catchWarnings()];
    const row = (key) =>
      h(animated.p, { key, style: { height: 99 }, whileInView: { x: 9 }, viewport: { root, margin: 99 } });
    await render('div', { ref: root, style: { height: 50, overflow: 'auto' }, children: [1, 2, 3].map(row) });
    await expect.poll(() => pass(500).then(() => valuesOf('p', 'x'))).toEqual([9, 9, 0]);
    expect(warnings).toEqual([]);
  });

  test('a new spring in each render restarts nothing, and the latest callback is told of the arrival', async () => {
    const arrivals = [];
    const Ball = ({ name }) =>
      h(animated.p, {
        animate: { x: 100 },
        transition: { ease: spring() },
        onAnimationComplete: () => arrivals.push(name),
      });
    const update = await render(Ball, {});
    const plain = animate({ x: 0 }, { x: 100, ease: spring() });
    for (const name of 'abc') await update({ name }).then(() => pass(50));
    expect(valuesOf('p', 'x')[0]).toBeCloseTo(plain.targets[0].x, 2);
    await pass(5000);
    expect(arrivals).toEqual(['c']);
  });

  test('a new function is a new goal, but a new ease replays nothing', async () => {
    const scale = () => ({ from: 1, to: 2, ease: (time) => time });
    const Ball = ({ x }) => h(animated.p, { animate: { x: () => x, scale: scale() }, transition });
    const update = await render(Ball, { x: 100 });
    await pass(500);
    await update({ x: 0 });
    await pass(500);
    expect([valuesOf('p', 'x'), valuesOf('p', 'scale')]).toEqual([[25], [2]]);
  });

  test('a loop goes on through a hover, and ends with its element', async () => {
    const props = { animate: { rotate: 360 }, whileHover: { scale: 2 }, transition: { ...transition, loop: true } };
    const update = await render(({ shown }) => shown && h(animated.p, props), { shown: true });
    await pass(1250);
    point('enter');
    await pass(1250);
    expect([valuesOf('p', 'rotate'), valuesOf('p', 'scale')]).toEqual([[180], [2]]);
    await update({});
    expect(runningTimers()).toEqual([]);
  });

  test('animates attributes of SVG, colours from variables, and void elements', async () => {
    mount('<style>:root { --on: rgb(200, 0, 0) }</style>');
    const warnings = catchWarnings();
    const shape = h(animated.rect, { x: 10, width: 9, height: 9, initial: { x: 20 }, animate: { x: 40 }, transition });
    const field = h(animated.input, { initial: { color: '#000' }, animate: { color: 'var(--on)' }, transition });
    await render(() => h('div', null, h('svg', null, shape), field));
    await pass(500);
    expect([
      $('rect').getAttribute('x'),
      $('rect').style.transform,
      getComputedStyle($('input')).color,
      warnings,
    ]).toEqual(['30', '', 'rgb(141, 0, 0)', []]);
  });

  test('plays on where Suspense hid it', async () => {
    const Data = ({ pending }) => {
      if (pending) throw pending;
    };
    const update = await render(({ pending }) => h(Suspense, null, h(animated.p, fade), h(Data, { pending })), {});
    await pass(500);
    await update({ pending: new Promise(() => {}) });
    await update({});
    expect(valuesOf('p', 'opacity')).toEqual([0.5]);
    await pass(1000);
    expect(valuesOf('p', 'opacity')).toEqual([1]);
  });

  test('hydrates with no mismatch, and then enters', async () => {
    const errors = vi.spyOn(console, 'error');
    onTestFinished(() => errors.mockRestore());
    const page = h(
      Presence,
      null,
      h(animated.p, { ...fade, initial: { opacity: 0, y: 20 }, whilePress: { scale: 2 } }),
    );
    let root;
    await act(async () => (root = hydrateRoot(mount(renderToString(page)), page)));
    onTestFinished(() => act(() => root.unmount()));
    await pass(500);
    expect([valuesOf('p', 'opacity'), errors.mock.calls]).toEqual([[0.5], []]);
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

  test("waits for a parent's staggered children, and for one deep in a component", async () => {
    const item = (key) => h(animated.p, { key, variants: { out: { x: 100 } }, transition });
    const Menu = () =>
      h('nav', null, h(animated.div, { exit: 'out', transition: { staggerChildren: -200 } }, [1, 2].map(item)));
    const update = await render(Presence, { children: h(Menu) });
    await update({});
    await pass(1100);
    expect(valuesOf('p', 'x')).toEqual([90, 100]);
    await pass(100);
    expect($('nav')).toBeNull();
  });

  test('a child that is toggled in every frame ends up right', async () => {
    const update = await render(List, { keys: '' });
    for (let round = 0; round < 9; round++) await update({ keys: round % 2 ? 'b' : 'ab' }).then(() => pass(16));
    await pass(1000);
    expect([ids(), valuesOf('p', 'opacity')]).toEqual(['ab', [1, 1]]);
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

  test('a change that nothing announced, after a scroll, starts from where things are', async () => {
    let setKeys;
    const Panel = () => rows(([, setKeys] = useState('ab'))[0]);
    mount('<div style="position: absolute; width: 1px; height: 3000px"></div>');
    await render(Layout, { as: 'section', ...transition, children: h(Panel) });
    await new Promise((resolve) => setTimeout(resolve, 150));
    scrollTo(0, 300);
    onTestFinished(() => scrollTo(0, 0));
    await act(async () => setKeys('ba'));
    await pass(500);
    await act(async () => setKeys('ab'));
    await pass(500);
    expect([topOf('#a'), topOf('#b'), scrollY]).toEqual([5, 15, 300]);
  });

  test('the others close up once a Presence has let an item go', async () => {
    const Row = animated.p;
    const Both = ({ keys }) =>
      h(Layout, { as: 'section', ...transition }, h(Presence, { initial: false }, rows(keys, Row, fade)));
    const update = await render(Both, { keys: 'ab' });
    await update({ keys: 'b' });
    await pass(500);
    expect([valuesOf('#a', 'opacity'), topOf('#b')]).toEqual([[0.5], 20]);
    await pass(500);
    await pass(500);
    expect([$('#a'), topOf('#b')]).toEqual([null, 10]);
  });

  test('whatever order changes come in, the page ends as React rendered it', async () => {
    const update = await render(List, { keys: 'abc' });
    for (const keys of ['ac', 'abc', '', 'cd', 'dcb', 'b', 'eb']) await update({ keys }).then(() => pass(200));
    await pass(1000);
    expect(
      utils.$('section > *').map(({ id, style }) => [id, [...style].filter((name) => !name.startsWith('margin'))]),
    ).toEqual([...'eb'].map((id) => [id, ['height']]));
  });

  test('a style that React writes during a transition is kept', async () => {
    const props = (color) => ({ style: { height: 20, margin: 0, color } });
    const update = await render(List, { keys: 'ab', props: props('red') });
    await update({ keys: 'ba', props: props('red') });
    await pass(500);
    await update({ keys: 'ba', props: props('blue') });
    await pass(1000);
    expect([$('#a').style.color, topOf('#a')]).toEqual(['blue', 20]);
  });

  test('a table row leaves, and the rows below glide', async () => {
    const row = (key) => h('tr', { key, id: key }, h('td', { style: { height: 20, padding: 0 } }));
    const Table = ({ keys }) =>
      h('section', null, h('table', { cellSpacing: 0 }, h(Layout, { as: 'tbody', ...transition }, [...keys].map(row))));
    const update = await render(Table, { keys: 'abc' });
    await update({ keys: 'bc' });
    await pass(500);
    expect([valuesOf('#a', 'opacity'), topOf('#b'), topOf('#c')]).toEqual([[0.5], 10, 30]);
  });

  test('one inside another moves each element once', async () => {
    const Nested = ({ outer, keys }) =>
      h(Layout, { as: 'section', ...transition }, rows(outer), h(Layout, transition, rows(keys)));
    const update = await render(Nested, { outer: '', keys: 'ab' });
    await update({ outer: 'z', keys: 'ba' });
    await pass(500);
    expect([topOf('#a'), topOf('#b')]).toEqual([20, 20]);
    await pass(500);
    expect([topOf('#a'), topOf('#b'), runningTimers()]).toEqual([40, 20, []]);
  });

  test("a change in an inner one alone takes that one's time, and the outer's items make room", async () => {
    let setKeys;
    const Inner = () => h(Layout, { ...transition, duration: 2000 }, rows(([, setKeys] = useState('a'))[0]));
    await render(() => h(Layout, { as: 'section', ...transition }, h(Inner), rows('z')));
    await act(async () => setKeys('ba'));
    await pass(500);
    expect([topOf('#a'), topOf('#z'), valuesOf('#b', 'opacity')]).toEqual([5, 25, [0.25]]);
  });

  test('a glide ends on time, though a counter and a drawing in it change in every frame', async () => {
    const count = createValue(0);
    const drawing = h('svg', { height: 9 }, h(animated.circle, { animate: { r: 9 }, transition }));
    const Busy = ({ keys, text }) =>
      h(Layout, { as: 'section', ...transition }, rows(keys), h(animated.output, null, count), drawing, text);
    const update = await render(Busy, { keys: 'ab' });
    await update({ keys: 'ba' });
    for (let frame = 1; frame <= 10; frame++) {
      count.set(frame);
      await update({ keys: 'ba', text: `${frame}` }).then(() => pass(50));
    }
    expect([topOf('#a'), $('output').textContent, valuesOf('output', 'opacity')]).toEqual([10, '10', [1]]);
  });

  test('a hover plays on an item while it glides, and leaves nothing behind', async () => {
    const props = {
      Row: animated.p,
      props: { whileHover: { scaleX: 2 }, transition: { ...transition, duration: 200 } },
    };
    const update = await render(List, { keys: 'ab', ...props });
    const scale = () => new DOMMatrix(getComputedStyle($('#a')).transform).a;
    const hover = (type) => $('#a').dispatchEvent(new PointerEvent(`pointer${type}`));
    hover('enter');
    await pass(100);
    await update({ keys: 'ba', ...props });
    await pass(500);
    expect([topOf('#a'), scale()]).toEqual([10, 2]);
    hover('leave');
    await pass(250);
    await pass(500);
    expect([topOf('#a'), scale()]).toEqual([20, 1]);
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

describe('Reorder, by pointer', () => {
  const SIZES = { a: 20, b: 60, c: 30 };
  function List({ axis, refuses, ...props }) {
    const [values, onReorder] = useState([...'abc']);
    const row = (key) =>
      h(
        animated.li,
        { key, id: key, style: { width: SIZES[key], height: SIZES[key] }, whilePress: { opacity: 0.5 } },
        h('b', null, key),
      );
    const style = { display: 'flex', flexDirection: axis ? 'row' : 'column', gap: 10, padding: 0, listStyle: 'none' };
    return h(
      Reorder,
      { values, onReorder: refuses ? () => {} : onReorder, axis, transition, style, ...props },
      values.map(row),
    );
  }
  const send = (type, target, clientX, clientY) =>
    act(async () =>
      $(target).dispatchEvent(
        new PointerEvent(`pointer${type}`, {
          bubbles: true,
          isPrimary: true,
          buttons: +(type !== 'up'),
          clientX,
          clientY,
        }),
      ),
    );
  async function drag(target, x, y) {
    await send('down', target, 200, 200);
    for (const share of [0.5, 1]) {
      await send('move', target, 200 + x * share, 200 + y * share);
      await pass(1000);
    }
    // The others start to make way in the frame that follows the pointer.
    await pass(1000);
    return () => send('up', target, 200 + x, 200 + y);
  }

  test.each([
    ['down', {}, [0, 50], 'y', -30],
    ['across', { axis: 'x' }, [50, 0], 'x', -30],
    ['from right to left', { axis: 'x', dir: 'rtl' }, [-50, 0], 'x', 30],
  ])('%s, among items of different sizes', async (_, props, way, axis, shift) => {
    await render(List, props);
    const drop = await drag('#a', ...way);
    expect(valuesOf('#b, #c', axis)).toEqual([shift, 0]);
    const before = $('#a').getBoundingClientRect()[axis];
    await drop();
    expect($('#a').getBoundingClientRect()[axis]).toBe(before);
    await pass(1000);
    expect([$('ul').textContent, valuesOf('li', axis), valuesOf('li', 'opacity')]).toEqual([
      'bac',
      [0, 0, 0],
      [1, 1, 1],
    ]);
  });

  test('only by its handle, and back again if the order is not taken', async () => {
    await render(List, { handle: 'b', refuses: true });
    await (
      await drag('#a', 0, 50)
    )();
    expect(valuesOf('li', 'y')).toEqual([0, 0, 0]);
    const drop = await drag('#a b', 0, 50);
    expect(valuesOf('li', 'y')).toEqual([50, -30, 0]);
    await drop();
    await expect.poll(() => pass(1000).then(() => valuesOf('li', 'y'))).toEqual([0, 0, 0]);
  });

  test('an item can be dropped while the last drop is still settling', async () => {
    await render(List, {});
    await (
      await drag('#a', 0, 50)
    )();
    await pass(100);
    await (
      await drag('#c', 0, -100)
    )();
    await pass(1000);
    expect([$('ul').textContent, valuesOf('li', 'y')]).toEqual(['cba', [0, 0, 0]]);
  });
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
