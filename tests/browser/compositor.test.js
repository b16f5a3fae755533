// Native animations follow the browser's own clock, so these tests cannot step one. They wait for events instead.
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { accelerate, explain } from '../../src/compositor/index.ts';
import {
  animate,
  createDraggable,
  createScope,
  createTimeline,
  engine,
  onScroll,
  stagger,
  utils,
} from '../../src/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

const BOX = 'position: absolute; left: 0; top: 0; width: 50px; height: 50px';
const box = (style = '') => mount(`<div id="it" style="${BOX}; ${style}"></div>`);
const leftOf = (element) => element.getBoundingClientRect().left;
const frame = () => new Promise(requestAnimationFrame);
const frames = async (count = 3) => {
  while (count--) await frame();
};
const reasonsOf = (timer) => explain(timer).map(({ property, reason = 'native' }) => `${property}: ${reason}`);
const expectNear = (actual, expected) => expect(Math.abs(actual - expected)).toBeLessThanOrEqual(0.25);

function play(timer, options) {
  onTestFinished(() => void timer.revert());
  return accelerate(timer, options);
}

/** Moves a pixel every ten milliseconds, for longer than any test. */
const SLIDE = { x: [0, 10_000], duration: 100_000, ease: 'linear' };

afterEach(() => {
  Object.assign(engine, { speed: 1, reducedMotion: 'never', timeUnit: 'ms' });
  engine.resume().update();
});

describe('playing', () => {
  test('the engine sleeps, and what is read is true', async () => {
    const element = box();
    const animation = play(animate(element, SLIDE));
    await frames();
    const written = element.style.transform;
    const before = animation.currentTime;
    await frames(6);
    expect([engine.reqId, engine.paused, element.style.transform]).toEqual([0, false, written]);
    expect(animation.currentTime).toBeGreaterThan(before + 30);
    animation.pause();
    expectNear(leftOf(element), animation.currentTime / 10);
    animation.resume();
    await frames(6);
    const x = utils.get(element, 'x', false);
    expect(x).toBeGreaterThan(before / 10 + 6);
    expect(Math.abs(x - leftOf(element))).toBeLessThan(10);
  });

  test('callbacks come in order, and the end is as script leaves it', async () => {
    const run = async (wrap) => {
      const element = box();
      const log = [];
      const note = (name) => () => log.push(name);
      const inner = createTimeline({ onComplete: note('inner') }).add(element, { opacity: 0.5, duration: 100 });
      const timeline = createTimeline({
        loop: 1,
        onBegin: note('begin'),
        onLoop: note('loop'),
        onComplete: () => log.push(element.style.cssText, element.getAnimations().length),
      })
        .add(element, { x: 100, duration: 200, onBegin: note('child'), onComplete: note('child end') }, 100)
        .call(note('call'), 150)
        .sync(inner, 400);
      await wrap(timeline);
      return [...log, await timeline.ended];
    };
    const [plain, fast] = await Promise.all([run((timeline) => timeline), run(accelerate)]);
    expect(fast).toEqual(plain);
    expect(fast).toContain('call');
  });

  test('only what needs script gets frames', async () => {
    const element = box();
    const object = { value: 0 };
    const timeline = play(createTimeline().add(element, SLIDE).add(object, { value: 1, duration: 100 }, 0));
    expect(reasonsOf(timeline)).toEqual(['x: native', 'value: the target is not an element']);
    await vi.waitFor(() => expect([object.value, engine.reqId]).toEqual([1, 0]), 5000);
    const onUpdate = (timeline.onUpdate = vi.fn());
    await frames();
    expect(onUpdate).toHaveBeenCalled();
    expect(element.getAnimations()).toHaveLength(1);
  });

  test('what stays in script is in step', async () => {
    const element = box();
    const gaps = [];
    const onUpdate = () => gaps.push(Math.abs(leftOf(element) - parseFloat(element.style.width)));
    play(animate(element, { ...SLIDE, width: [0, 10_000], onUpdate }));
    await frames(12);
    expect(Math.min(...gaps.slice(2))).toBeLessThan(0.25);
  });

  test('the engine pauses it, and changes its speed', async () => {
    const element = box();
    const animation = play(animate(element, SLIDE));
    await frames();
    engine.pause();
    await frames();
    expect(element.getAnimations()[0].playState).toBe('paused');
    expectNear(leftOf(element), animation.currentTime / 10);
    engine.resume().speed = 2;
    animation.speed = 3;
    await frames();
    expect(element.getAnimations()[0]).toMatchObject({ playState: 'running', playbackRate: 6 });
    expect(engine.reqId).toBe(0);
  });

  test('a hidden page stops it', async () => {
    const element = box();
    play(animate(element, SLIDE));
    await frames();
    const setHidden = async (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      await frames();
      delete document.hidden;
      return element.getAnimations()[0].playState;
    };
    expect([await setHidden(true), await setHidden(false)]).toEqual(['paused', 'running']);
  });

  test('a manual clock takes it back, and the real one hands it over again', async () => {
    const element = box();
    const animation = play(animate(element, SLIDE));
    await frames();
    engine.update(0);
    const start = animation.currentTime;
    engine.update(1000);
    expect(element.getAnimations()).toEqual([]);
    expectNear(leftOf(element), (start + 1000) / 10);
    engine.update();
    await frames();
    expect(reasonsOf(animation)).toEqual(['x: native']);
  });

  test('reduced motion skips movement and keeps fades', async () => {
    const element = box();
    const animation = play(animate(element, { ...SLIDE, opacity: 0 }));
    await frames();
    engine.reducedMotion = 'always';
    await frames();
    expect(leftOf(element)).toBe(10_000);
    expect(reasonsOf(animation)).toEqual(['x: motion is reduced', 'opacity: native']);
  });

  test('seconds work as the time unit', () => {
    engine.timeUnit = 's';
    const element = box();
    play(animate(element, { x: 100, duration: 2, ease: 'linear' })).seek(0.5);
    expectNear(leftOf(element), 25);
  });

  test('a refresh in each loop is followed', async () => {
    const element = box();
    let goal = 0;
    const x = () => [++goal * 10, goal * 10];
    const animation = play(animate(element, { x, duration: 60, loop: true, onLoop: (self) => self.refresh() }));
    await vi.waitFor(() => expect(goal).toBeGreaterThan(3), 5000);
    animation.seek(animation.pause().currentTime);
    expect([leftOf(element), element.getAnimations().length]).toEqual([goal * 10, 1]);
  });

  test('children that are added are handed over together', async () => {
    const [first, second] = [box(), box()];
    const timeline = play(createTimeline());
    timeline.add(first, SLIDE).add(second, SLIDE, 0);
    await frames();
    expect([first.getAnimations().length, second.getAnimations().length, engine.reqId]).toEqual([1, 1, 0]);
  });

  test('syncing it into a timeline hands the choice to that', () => {
    const element = box();
    const inner = play(animate(element, SLIDE));
    const outer = createTimeline({ autoplay: false }).sync(inner, 1000);
    expect(element.getAnimations()).toEqual([]);
    play(outer).seek(2000);
    expect([reasonsOf(inner), element.getAnimations().length]).toEqual([['x: native'], 1]);
    expectNear(leftOf(element), 100);
  });

  test('a CSS transition does not replay it when it ends', async () => {
    const element = box('transition: all 10s');
    await play(animate(element, { x: 100, opacity: 0.5, duration: 150 }));
    await frames();
    expect([leftOf(element), getComputedStyle(element).opacity, element.getAnimations()]).toEqual([100, '0.5', []]);
  });

  test.each([{ fps: 10 }, { useDefaultMainLoop: false }])('the engine takes it back under %o', async (settings) => {
    const element = box();
    const { fps, useDefaultMainLoop } = engine;
    onTestFinished(() => void Object.assign(engine, { fps, useDefaultMainLoop }));
    play(animate(element, SLIDE));
    await frames();
    Object.assign(engine, settings);
    await frames();
    expect(element.getAnimations()).toEqual([]);
  });

  test('elements in a shadow root or a frame are played too', async () => {
    const [host, frame] = mount('<div></div><iframe></iframe>').children;
    const elements = [box(), box()];
    host.attachShadow({ mode: 'open' }).append(elements[0]);
    frame.contentDocument.body.append(elements[1]);
    const animation = play(animate(elements, SLIDE));
    await frames(8);
    const shown = elements.map(leftOf);
    animation.pause();
    for (const left of shown) expect(Math.abs(left - animation.currentTime / 10)).toBeLessThan(10);
    animation.seek(2000);
    for (const element of elements) expectNear(leftOf(element), 200);
  });

  test('a scope reverts it', () => {
    const element = box();
    createScope()
      .add(() => void accelerate(animate(element, SLIDE)).seek(500))
      .revert();
    expect([element.style.transform, element.getAnimations()]).toEqual(['', []]);
  });
});

describe('rivals', () => {
  async function sliding() {
    const [element, other] = [box(), box()];
    const animation = play(animate([element, other], { ...SLIDE, opacity: [1, 0] })).seek(1000);
    await frames(6);
    return { element, other, animation };
  }

  test('a tween takes a property from where it is', async () => {
    const { element, other, animation } = await sliding();
    const rival = animate(element, { x: 0, autoplay: false });
    const start = utils.get(element, 'x', false);
    expect(start).toBeGreaterThan(103);
    rival.seek(500).pause();
    expectNear(leftOf(element), start / 4);
    await frames();
    expect([element.getAnimations().length, other.getAnimations().length, engine.reqId]).toEqual([1, 2, 0]);
    expect(reasonsOf(animation)[0]).toBe('x: something else writes to it too');
  });

  test('another part of the transform shows at once, and the first goes on in script', async () => {
    const { element, animation } = await sliding();
    utils.set(element, { y: 30 });
    expect(element.getBoundingClientRect().top).toBe(30);
    await frames();
    expectNear(leftOf(element), animation.currentTime / 10);
  });

  test('a drag takes it', async () => {
    const { element } = await sliding();
    const draggable = createDraggable(element);
    onTestFinished(() => void draggable.revert());
    draggable.setX(7);
    expect(leftOf(element)).toBe(7);
  });

  test('a style written by hand shows', async () => {
    const element = box();
    play(createTimeline().add(element, { opacity: 0.5, duration: 10 }).add(box(), SLIDE)).seek(500);
    await frames();
    element.style.opacity = 0.2;
    await frames();
    expect(getComputedStyle(element).opacity).toBe('0.2');
  });

  test('utils.remove leaves it where it is', async () => {
    const { element } = await sliding();
    utils.remove(element);
    const left = leftOf(element);
    await frames();
    expect([leftOf(element), element.getAnimations()]).toEqual([left, []]);
    expect(left).toBeGreaterThan(103);
  });

  test('what others are moving already stays in script', () => {
    const [first, second] = [box(), box()];
    const spin = animate(first, { rotate: 360, loop: true });
    onTestFinished(() => void spin.revert());
    second.animate({ transform: ['none', 'scale(2)'] }, 1e5);
    expect(explain(play(animate([first, second], SLIDE))).map(({ native }) => native)).toEqual([false, false]);
  });
});

describe('what is handed over', () => {
  test('past the limit, elements stay in script', () => {
    const animation = play(animate([box(), box(), box()], SLIDE), { limit: 2 });
    expect(reasonsOf(animation)).toEqual(['x: native', 'x: native', 'x: it is past the limit on elements']);
    expect(reasonsOf(accelerate(animation))).toEqual(Array(3).fill('x: native'));
  });

  test('elements that move alike are sampled once, whatever their delay', () => {
    const callsFor = (count) => {
      const ease = vi.fn((progress) => progress ** 2);
      const elements = Array.from({ length: count }, () => box());
      const animation = animate(elements, { x: 100, ease, delay: stagger(10, { start: 0 }), loop: true });
      ease.mockClear();
      play(animation);
      return ease.mock.calls.length;
    };
    expect(callsFor(30)).toBe(callsFor(3));
  });

  test('filters are native, and other properties are not', () => {
    const element = box();
    const animation = play(animate(element, { filter: ['blur(0px)', 'blur(8px)'], color: '#f00', ease: 'linear' }));
    expect(reasonsOf(animation.seek(500))).toEqual([
      'filter: native',
      'color: the browser does not composite this property',
    ]);
    expect(parseFloat(getComputedStyle(element).filter.slice(5))).toBeCloseTo(4, 1);
  });

  test('what keyframes cannot follow plays in script', () => {
    const errors = catchErrors();
    const noisy = play(animate(box(), { x: 100, modifier: () => Math.random() * 100, autoplay: false }));
    expect(reasonsOf(noisy)).toEqual(['x: keyframes cannot follow it']);
    expect(reasonsOf(play(animate(box(), { ...SLIDE, frameRate: 12 })))).toEqual(['x: its frame rate is limited']);
    expect(errors).toEqual([]);
  });

  test('bad input warns', () => {
    const warnings = catchWarnings();
    expect([accelerate(null), explain('a')]).toEqual([null, []]);
    expect(reasonsOf(play(animate(box(), SLIDE), { limit: 'many' }))).toEqual(['x: native']);
    expect(warnings).toEqual(['kit: unusable timer: null', 'kit: unusable timer: a', 'kit: unusable limit: many']);
  });
});

describe('scrolling', () => {
  function scrolled(sync) {
    const scroller = mount(`<div id="it" style="position: absolute; left: 0; top: 0; width: 300px; height: 100px;
      overflow: auto"><div style="height: 300px"></div><div style="height: 100px"><p style="margin: 0">a</p></div>
      <div style="height: 300px"></div></div>`);
    const element = scroller.querySelector('p');
    const observer = onScroll({ container: scroller, target: element.parentElement, sync });
    const timeline = createTimeline({ autoplay: observer, defaults: { ease: 'linear' } })
      .add(element, { x: 100 })
      .add(element, { opacity: 0 });
    const scrollTo = async (top) => {
      scroller.scrollTop = top;
      await frames();
      return [Math.round(leftOf(element)), +(+getComputedStyle(element).opacity).toFixed(2), timeline.progress];
    };
    return { element, observer, timeline: play(timeline), scrollTo };
  }

  test('a linked timeline runs on a scroll timeline where there is one', async () => {
    const { element, observer, scrollTo } = scrolled(true);
    expect(await scrollTo(250)).toEqual([50, 1, 0.25]);
    const timelines = element.getAnimations().map(({ timeline }) => timeline.constructor.name);
    expect(timelines).toEqual(globalThis.ScrollTimeline ? ['ScrollTimeline', 'ScrollTimeline'] : []);
    expect(await scrollTo(500)).toEqual([100, 0, 1]);
    expect(await scrollTo(0)).toEqual([0, 1, 0]);
    expect(await scrollTo(350)).toEqual([100, 0.5, 0.75]);
    observer.revert();
    expect(await scrollTo(0)).toEqual([100, 0.5, 0.75]);
  });

  test('an eased link stays in script', async () => {
    const { timeline, scrollTo } = scrolled('inQuad');
    expect(await scrollTo(300)).toEqual([50, 1, 0.25]);
    expect(reasonsOf(timeline)[0]).toBe('x: no native scroll timeline gives the same result');
  });
});
