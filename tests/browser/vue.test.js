import { expect, onTestFinished, test } from 'vitest';
import { createApp, h, nextTick, reactive, ref, Transition, TransitionGroup, vShow, withDirectives } from 'vue';
import { animate, createScope, engine, utils } from '../../src/index.ts';
import * as kit from '../../src/vue/index.ts';
import { mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

useManualClock();
const transition = { duration: 1000, ease: 'linear' };
const fade = { initial: { opacity: 0 }, animate: { opacity: 1 }, exit: { opacity: 0 }, transition };
const valuesOf = (selector, name) => utils.$(selector).map((each) => utils.get(each, name, false));
const animated = (tag, states, children) => withDirectives(h(tag, children), [[kit.vAnimated, states]]);
const settle = () => new Promise((resolve) => setTimeout(resolve));
const pass = (ms) =>
  settle()
    .then(() => advance(ms))
    .then(settle);

function render(setup) {
  const app = createApp({ setup });
  app.mount(mount(''));
  onTestFinished(() => app._instance && app.unmount());
  return app;
}

test.each([
  ['v-if', (open) => (open ? animated('p', fade) : null)],
  ['v-show', (open) => withDirectives(animated('p', fade), [[vShow, open]])],
])('an exit under %s turns back from where it is, and ends with the element gone', async (_, child) => {
  const open = ref(true);
  render(() => () => h(Transition, kit.presence, () => child(open.value)));
  const seen = [];
  for (const [value, time] of [
    [true, 1000],
    [false, 500],
    [true, 500],
  ]) {
    open.value = value;
    await pass(time);
    seen.push(...valuesOf('p', 'opacity'));
  }
  expect(seen).toEqual([1, 0.5, 0.75]);
  open.value = false;
  await pass(1000);
  expect(document.querySelector('p')?.offsetParent ?? null).toBeNull();
});

test('variants pass down the document, with a stagger', async () => {
  const item = () => animated('li', { variants: { off: { x: 0 }, on: { x: 100 } }, transition });
  render(
    () => () =>
      animated('ul', { initial: 'off', animate: 'on', transition: { staggerChildren: 100 } }, [item(), item()]),
  );
  await pass(500);
  expect(valuesOf('li', 'x')).toEqual([50, 40]);
});

test('composables follow a template ref that comes late, and end with the component', async () => {
  const [shown, root, count] = [ref(false), ref(), ref(1)];
  let made;
  const app = render(() => {
    kit.useScope(root, () => animate('p', { x: 100, loop: true, ...transition }));
    kit.useAnimationControls(root, { initial: { opacity: 0.5 } });
    made = [kit.useDraggable(root), kit.useInView(root), kit.useValueRef(kit.useValue(count))];
    return () => shown.value && h('section', { ref: root }, h('p', made[2].value));
  });
  shown.value = true;
  await nextTick();
  count.value++;
  await pass(500);
  const section = root.value;
  expect([valuesOf('p', 'x'), section.style.opacity, section.textContent, made[0].value.enabled]).toEqual([
    [50],
    '0.5',
    '2',
    true,
  ]);
  await expect.poll(() => made[1].value).toBe(true);
  app.unmount();
  await pass(1000);
  expect([section.style.opacity, made[0].value.enabled, engine.paused]).toEqual(['', false, true]);
});

test('a template ref is a target and a root, while a ref of a number is animated itself', async () => {
  const [root, items, card, count] = [ref(), ref([]), ref(), ref(0)];
  const Card = { render: () => h('b') };
  const item = (key) => h('p', { key, ref: items, ref_for: true });
  const outside = mount('<p id="it"></p>');
  render(() => () => h('section', { ref: root }, [item(1), item(2), h(Card, { ref: card })]));
  animate([root, card], { x: 100, ...transition });
  animate(items, { x: 10, ...transition });
  animate(count, { value: 100, ...transition });
  createScope({ root }).add(() => utils.set('p', { y: 3 }));
  await pass(500);
  expect([valuesOf('section, section *', 'x'), count.value]).toEqual([[50, 5, 5, 50], 50]);
  expect([valuesOf('section p', 'y'), outside.style.transform]).toEqual([[3, 3], '']);
});

test('values follow a getter on a spring, and the scroll of a container', async () => {
  const [count, container] = [ref(0), ref()];
  let smooth, progress;
  render(() => {
    smooth = kit.useSpringValue(() => count.value * 2);
    progress = kit.useScrollValue(undefined, { container });
    const tall = h('div', { style: 'height: 300px' });
    return () => h('div', { ref: container, style: 'height: 100px; overflow: auto' }, tall);
  });
  count.value = 50;
  container.value.scrollTop = 50;
  await pass(32);
  expect(smooth.get()).toSatisfy((value) => value > 0 && value < 100);
  await expect.poll(() => pass(5000).then(() => [smooth.get(), progress.get()])).toEqual([100, 0.25]);
});

test('a change deep in a reactive object is followed', async () => {
  const states = reactive({ initial: false, animate: { x: 0 }, transition });
  render(() => () => animated('p', states));
  await pass(0);
  states.animate.x = 100;
  await pass(500);
  expect(valuesOf('p', 'x')).toEqual([50]);
});

test('a TransitionGroup waits for each item that leaves', async () => {
  const keys = ref('abc');
  const item = (key) => withDirectives(h('p', { key }, key), [[kit.vAnimated, { ...fade, initial: false }]]);
  render(() => () => h(TransitionGroup, { ...kit.presence, tag: 'div' }, () => [...keys.value].map(item)));
  await pass(0);
  for (const next of ['ac', 'c']) {
    keys.value = next;
    await pass(250);
  }
  expect(valuesOf('p', 'opacity')).toEqual([0.75, 0.5, 1]);
  await pass(750);
  expect(utils.$('p').map((each) => each.textContent)).toEqual(['c']);
});

test("v-layout follows a child component's own state", async () => {
  const keys = ref('ab');
  const Rows = {
    render: () => [...keys.value].map((key) => h('p', { key, id: key, style: 'height: 20px; margin: 0' })),
  };
  const topOf = (id) => utils.$(id)[0].getBoundingClientRect().top - utils.$('section')[0].getBoundingClientRect().top;
  render(() => () => withDirectives(h('section', h(Rows)), [[kit.vLayout, transition]]));
  await pass(0);
  for (const next of ['ba', 'ab']) {
    keys.value = next;
    await pass(500);
  }
  expect([topOf('#a'), topOf('#b')]).toEqual([5, 15]);
});
