import { expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { isChromium } from '../support/browser.js';
import { createAnimatable } from '../../src/animatable/index.ts';
import { createDraggable } from '../../src/draggable/index.ts';
import { animate, createTimeline, createTimer, engine, globals, utils } from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { mouseOn } from '../support/pointer.js';

useSteppedClock();

/** Counts the listeners added and not removed, and the resize observers that watch something. */
function watchResources() {
  const listeners = [];
  const observers = new Set();
  const follow = (prototype, name, note) => {
    const original = prototype[name];
    const spy = vi.spyOn(prototype, name).mockImplementation(function (...args) {
      note(this, ...args);
      return original.apply(this, args);
    });
    onTestFinished(() => spy.mockRestore());
  };
  follow(
    EventTarget.prototype,
    'addEventListener',
    (...entry) => entry[1] !== 'visibilitychange' && listeners.push(entry),
  );
  follow(EventTarget.prototype, 'removeEventListener', (...entry) => {
    const index = listeners.findIndex((each) => [0, 1, 2, 3].every((at) => each[at] === entry[at]));
    if (index >= 0) listeners.splice(index, 1);
  });
  follow(ResizeObserver.prototype, 'observe', (observer) => observers.add(observer));
  follow(ResizeObserver.prototype, 'disconnect', (observer) => observers.delete(observer));
  return () => ({ listeners: listeners.length, observers: observers.size });
}

const MARKUP = '<div id="it"><p class="a">a</p><p class="b">b</p><p class="c">c</p></div>';

const mountComponent = (root) =>
  createScope({ root, mediaQueries: { print: 'print' } }).add(() => {
    utils.set('.a', { opacity: 0.5 });
    animate('.a', { x: '+=100', opacity: 1 });
    createTimeline().add('.b', { y: 50 }).add('.b', { color: '#f00' });
    createAnimatable('.b', { scale: 400 }).scale(2);
    createDraggable('.c', { keyboard: true });
  });

test('revert undoes styles, timers, listeners and observers, even in mid-drag', () => {
  const root = mount(MARKUP);
  const before = root.outerHTML;
  const resources = watchResources();
  const scope = mountComponent(root);
  mouseOn(root.lastChild).enter().down().glide(10, 10, 5);
  expect(resources().observers).toBe(1);
  expect(resources().listeners).toBeGreaterThan(5);
  scope.revert();
  step(100, 2);
  expect(root.outerHTML).toBe(before);
  expect(document.body.style.cursor).toBe('');
  expect(resources()).toEqual({ listeners: 0, observers: 0 });
  expect(engine.paused).toBe(true);
});

test('mount, revert, mount in one tick equals one mount', () => {
  const resources = watchResources();
  const film = (remounts) => {
    const root = mount(MARKUP);
    if (remounts) mountComponent(root).revert();
    const scope = mountComponent(root);
    const frames = Array.from({ length: 12 }, () => (step(150), [root.innerHTML, resources()]));
    scope.revert();
    return frames;
  };
  expect(film(true)).toEqual(film(false));
});

// Only Chromium's driver can emulate a media feature.
test.runIf(isChromium)('a change in a media query runs the constructors again, until revert', async () => {
  onTestFinished(() => commands.emulateMedia({ colorScheme: null }));
  await commands.emulateMedia({ colorScheme: 'light' });
  const seen = [];
  const query = '(prefers-color-scheme: dark)';
  const scope = createScope({ mediaQueries: { dark: query } }).add(({ matches }) => void seen.push(matches.dark));
  await commands.emulateMedia({ colorScheme: 'dark' });
  await vi.waitFor(() => expect(seen).toEqual([false, true]));
  const list = scope.mediaQueryLists.dark;
  scope.revert();
  scope.add(() => void seen.push('late'));
  await Promise.all([
    new Promise((resolve) => list.addEventListener('change', resolve)),
    commands.emulateMedia({ colorScheme: 'light' }),
  ]);
  expect(seen).toEqual([false, true, 'late']);
});

test('reducedMotion applies to what is made inside it only', () => {
  const [inside, outside] = [{ x: 0, opacity: 0 }, { x: 0 }];
  const scope = createScope({ reducedMotion: 'always' }).add(() => animate(inside, { x: 1, opacity: 1 }));
  const other = animate(outside, { x: 1 });
  step(100);
  expect(inside.x).toBe(1);
  expect(inside.opacity).toBe(outside.x);
  expect(outside.x).toBeLessThan(0.5);
  scope.revert();
  other.cancel();
});

test('a shadow root can be the root', () => {
  const root = mount('<div id="it"></div>').attachShadow({ mode: 'open' });
  root.innerHTML = '<p></p>';
  expect(createScope({ root }).execute(() => utils.$('p'))).toEqual([root.firstChild]);
});

test('a constructor added by another runs once for each refresh', () => {
  const inner = vi.fn();
  createScope()
    .add((self) => void self.add(inner))
    .refresh()
    .refresh();
  expect(inner).toHaveBeenCalledTimes(3);
});

test('addOnce and keepTime keep their places whatever is added around them', () => {
  const [early, late] = [vi.fn(), vi.fn()];
  let timer;
  const scope = createScope().addOnce(early);
  scope.add((self) => void (timer = self.keepTime(() => createTimer({ duration: 1000 }))));
  timer.seek(400).reverse();
  scope.refresh().addOnce(late).refresh();
  expect([early.mock.calls.length, late.mock.calls.length]).toEqual([1, 1]);
  expect([timer.reversed, timer.iterationCurrentTime]).toEqual([true, 400]);
  scope.revert();
});

test('keepTime starts from what the new run has set', () => {
  const target = { x: 0 };
  let start = 10;
  const scope = createScope().add((self) => {
    utils.set(target, { x: start });
    self.keepTime(() => animate(target, { x: 100, ease: 'linear', autoplay: false }));
  });
  scope.revertibles[1].seek(500);
  start = 20;
  scope.refresh();
  expect(target.x).toBe(60);
  scope.revert();
  expect(target.x).toBe(0);
});

test('exceptions are reported, the rest still runs, and nothing of the scope stays in force', () => {
  const errors = catchErrors();
  const cleanup = vi.fn();
  const fail = (message) => () => {
    throw message;
  };
  const scope = createScope({ defaults: { duration: 5 } })
    .add(() => cleanup)
    .add(fail('constructor'))
    .add(() => fail('cleanup'))
    .add('method', fail('method'));
  scope.register({ revert: fail('revertible') });
  expect(scope.methods.method).toThrow('method');
  expect(globals.defaults).toBe(engine.defaults);
  scope.revert();
  expect(errors).toEqual(['constructor', 'revertible', 'cleanup']);
  expect(cleanup).toHaveBeenCalledOnce();
});

test('an empty ref warns, and stands for the document', () => {
  const warnings = catchWarnings();
  expect(createScope({ root: { current: null } }).root).toBe(document);
  expect(warnings).toHaveLength(1);
});

test('a missing root or callback warns', () => {
  const warnings = catchWarnings();
  createScope({ root: '#none' }).add('name').add(5).addOnce(null).refresh();
  expect(warnings).toEqual(
    ['root: #none', 'callback: undefined', 'callback: 5', 'callback: null'].map((text) => `kit: unusable ${text}`),
  );
});
