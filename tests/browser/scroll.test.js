import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { animate, createTimeline, createTimer, engine, stagger } from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { onScroll } from '../../src/scroll/index.ts';
import { waapi } from '../../src/waapi/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { frames, kept, listening, observe, scroller, scrollTo } from '../support/scroll.js';

function spy(object, ...what) {
  const spied = vi.spyOn(object, ...what);
  onTestFinished(() => spied.mockRestore());
  return spied;
}

describe('a range that is passed in one go', () => {
  test.each([[undefined], ['play'], ['play pause reverse reset'], [true], [0.95]])(
    'the page is already past the target: sync %o plays with no further scroll',
    async (sync) => {
      const { container, target } = scroller();
      container.scrollTop = 800;
      await frames();
      const animation = kept(animate(target, { opacity: 0.5, duration: 40, autoplay: onScroll({ container, sync }) }));
      expect(await animation.ended).toBe('completed');
      expect(target.style.opacity).toBe('0.5');
    },
  );

  test('a jump calls back as if it had been scrolled through, in both directions', async () => {
    const [parts, log] = [scroller(), []];
    await observe({ ...parts, ...listening(log) });
    await scrollTo(parts.container, 800);
    expect(log.splice(0)).toEqual(['Enter', 'EnterForward', 'Update', 'Leave', 'LeaveForward', 'SyncComplete']);
    await scrollTo(parts.container, 0);
    expect(log).toEqual(['Enter', 'EnterBackward', 'Update', 'Leave', 'LeaveBackward']);
  });

  test('an endless animation is not left running out of sight', async () => {
    const { container, target } = scroller();
    const autoplay = onScroll({ container });
    const animation = kept(animate(target, { opacity: 0, loop: true, autoplay }));
    await scrollTo(container, 800);
    expect([animation.paused, autoplay.hasEntered]).toEqual([true, true]);
  });

  test('a range of no length plays when it is crossed', async () => {
    const { container, target } = scroller();
    const autoplay = onScroll({ container, enter: 'top top', leave: 'top top' });
    const animation = kept(animate(target, { opacity: 0, duration: 1e6, autoplay }));
    await scrollTo(container, 490);
    expect([animation.paused, autoplay.progress]).toEqual([true, 0]);
    await scrollTo(container, 510);
    expect([animation.paused, autoplay.progress]).toEqual([false, 1]);
  });
});

describe('measuring', () => {
  test.each([
    ['a scale of its own', 'transform: scale(0.5)', ''],
    ['a scaled parent', '', 'scale(0.5)'],
    ['an uneven scale, a border and a margin', 'border: 7px solid; margin: 20px', 'scale(2, 0.25)'],
  ])('progress is true in a scroller with %s', async (_, style, transform) => {
    const parts = scroller({ style });
    parts.container.parentNode.style.transform = transform;
    const [down, across] = await Promise.all([observe(parts), observe({ ...parts, axis: 'x' })]);
    await scrollTo(parts.container, 450, 275);
    expect([down.offsetStart, down.offsetEnd, down.progress]).toEqual([300, 600, 0.5]);
    expect([across.offsetStart, across.offsetEnd, across.progress]).toEqual([100, 450, 0.5]);
  });

  test('a stuck target is measured at its place in the flow', async () => {
    const parts = scroller({ target: 'position: sticky; top: 0' });

    parts.container.scrollTop = 700;
    expect((await observe(parts)).offset).toBe(500);
    expect(parts.target.style.position).toBe('sticky');
  });

  test('the range follows the container, and content above, without counting or moving the animation', async () => {
    const { container, target } = scroller({ style: 'overflow-anchor: none' });
    const onResize = vi.fn();
    const autoplay = onScroll({ container, sync: true, onResize });
    const animation = kept(animate(target, { y: [20, 320], scale: [1, 3], ease: 'linear', autoplay }));
    await scrollTo(container, 470);
    expect([animation.progress, onResize.mock.calls]).toEqual([0.5, []]);
    container.firstElementChild.style.height = '575px';
    await expect.poll(() => animation.progress).toBe(0.25);
    container.style.height = '300px';
    await expect.poll(() => [autoplay.offsetStart, autoplay.offsetEnd]).toEqual([295, 695]);
    expect(onResize).toHaveBeenCalledTimes(2);
  });

  test('content added to a scroller moves the range', async () => {
    const parts = scroller();
    const observer = await observe(parts);
    parts.container.prepend(parts.target.cloneNode());
    await expect.poll(() => observer.offset).toBe(600);
  });

  test('a target that is not rendered waits until it is', async () => {
    const [parts, log] = [scroller({ target: 'display: none' }), []];
    const observer = await observe({ ...parts, ...listening(log) });
    await scrollTo(parts.container, 400);
    expect([observer.ready, log]).toEqual([false, []]);
    parts.target.style.display = '';
    await expect.poll(() => log).toEqual(['Enter', 'EnterForward', 'Update']);
  });

  test('a page at rest is not measured over and over, with a pin and a drawing', async () => {
    const enter = vi.fn(() => 'top top');
    await observe({ ...scroller(), enter, pin: true, debug: true });
    await frames(3);
    enter.mockClear();
    await frames(5);
    expect(enter).not.toHaveBeenCalled();
  });

  test('refresh calls function values again', async () => {
    let enter = 'bottom top';
    const observer = await observe({ ...scroller(), enter: () => enter });
    enter = 'top top';
    expect([observer.offsetStart, observer.refresh().offsetStart]).toEqual([300, 500]);
  });

  test('targets in a shadow root, in SVG and in an iframe', async () => {
    const { container, target } = scroller();
    const shadow = target.attachShadow({ mode: 'open' });
    shadow.innerHTML = '<svg style="display: block" height="100"><rect y="30" width="10" height="40" /></svg>';
    const shape = await observe({ container, target: shadow.querySelector('rect') });
    expect([shape.offsetStart, shape.offsetEnd]).toEqual([330, 570]);

    const frame = mount('<iframe id="it" height="200"></iframe>').contentDocument;
    frame.body.innerHTML = '<div style="margin: 500px 0; height: 100px"></div><br>';
    const framed = await observe({ target: frame.body.firstChild });
    await scrollTo(frame.defaultView, 450);
    expect(framed.progress).toBe(0.5);
  });

  test('a container has one passive scroll listener, and nothing is measured while it scrolls', async () => {
    const { container, target } = scroller();
    const [added, removed] = ['addEventListener', 'removeEventListener'].map((name) => spy(container, name));
    const scrollCalls = ({ mock }) => mock.calls.filter(([type]) => type === 'scroll');
    const animations = Array.from({ length: 20 }, (_, index) =>
      animate(target, { [`--v${index}`]: 1, width: [50, 90], autoplay: onScroll({ container, sync: true }) }),
    );
    await frames(4);
    expect(scrollCalls(added).map((call) => call[2])).toEqual([{ passive: true }]);
    const reads = [
      spy(Element.prototype, 'getBoundingClientRect'),
      spy(window, 'getComputedStyle'),
      ...['offsetTop', 'offsetHeight'].map((name) => spy(HTMLElement.prototype, name, 'get')),
      ...['clientHeight', 'scrollHeight'].map((name) => spy(Element.prototype, name, 'get')),
    ];
    // A slow frame must not count as a rest.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    onTestFinished(() => vi.useRealTimers());
    for (let top = 320; top < 600; top += 40) await scrollTo(container, top);
    expect(animations[19].progress).toBeCloseTo(260 / 300);
    expect(reads.flatMap(({ mock }) => mock.calls)).toEqual([]);
    vi.runOnlyPendingTimers();
    expect(reads[2]).toHaveBeenCalled();
    animations.forEach((animation) => animation.revert());
    expect(scrollCalls(removed)[0][1]).toBe(scrollCalls(added)[0][1]);
  });
});

describe('smoothing', () => {
  useSteppedClock();

  async function glide(frame, count) {
    const { container, target } = scroller();
    const onSyncComplete = vi.fn();
    const animation = kept(animate(target, { x: 100, autoplay: onScroll({ container, sync: 0.5, onSyncComplete }) }));
    await frames();
    step();
    await scrollTo(container, 600);
    step(frame, count);
    return [animation.progress, onSyncComplete.mock.calls.length];
  }

  test('it covers the share of the way that Anime.js does, at any frame rate', async () => {
    expect((await glide(1000 / 60, 6))[0]).toBeCloseTo(1 - 0.895 ** 6, 6);
    expect((await glide(1000 / 120, 12))[0]).toBeCloseTo(1 - 0.895 ** 6, 6);
  });

  test('it arrives exactly, and only then completes', async () => {
    expect((await glide(16, 30))[1]).toBe(0);
    expect(await glide(16, 200)).toEqual([1, 1]);
  });
});

describe('linking and reverting', () => {
  test('link takes over a running timer, and a timeline that grows is followed', async () => {
    const parts = scroller();
    const observer = await observe({ ...parts, sync: true });
    await scrollTo(parts.container, 450);
    const timer = createTimer({ duration: 1000 });
    observer.link(timer);
    await frames();
    expect([timer.paused, timer.currentTime]).toEqual([true, 500]);
    const timeline = createTimeline({ autoplay: observer }).add({ duration: 200 });
    await frames();
    timeline.add({ duration: 400 });
    await frames();
    expect(timeline.currentTime).toBe(300);
  });

  test('a timeline that grows while in view plays on', async () => {
    const parts = scroller();
    const timeline = kept(createTimeline({ autoplay: onScroll(parts) })).add({ duration: 1e6 });
    await scrollTo(parts.container, 450);
    expect(timeline.add({ duration: 1 }).paused).toBe(false);
  });

  test('without repeat it stops at the end, and a pin keeps its room until it is reverted', async () => {
    const parts = scroller();
    const [plain, pinned] = await Promise.all([false, true].map((pin) => observe({ ...parts, pin, repeat: false })));
    await scrollTo(parts.container, 800);
    expect([plain.reverted, pinned.reverted, parts.container.scrollHeight]).toEqual([true, true, 1200]);
    parts.target.style.height = '150px';
    await expect.poll(() => parts.container.scrollHeight).toBe(1300);
    pinned.revert();
    expect([parts.container.scrollHeight, parts.target.parentNode]).toEqual([1150, parts.container]);
  });

  test('snap completes a range that ends between two pixels, in one jump under reduced motion', async () => {
    engine.reducedMotion = 'always';
    onTestFinished(() => void (engine.reducedMotion = 'never'));
    const [parts, seen] = [scroller({ above: 500.3 }), []];
    const observer = await observe({ ...parts, snap: 1, onUpdate: (self) => seen.push(self.scroll) });
    parts.container.scrollTop = 400;
    await expect.poll(() => observer.completed).toBe(true);
    expect(seen).toEqual([400, 601]);
  });

  test('velocity and direction', async () => {
    const parts = scroller();
    const seen = [];
    const observer = await observe({
      ...parts,
      onUpdate: (self) => seen.push([self.velocity > 0, self.backward, self.scroll]),
    });
    await scrollTo(parts.container, 500);
    await scrollTo(parts.container, 400);
    expect(seen).toEqual([
      [true, false, 500],
      [true, true, 400],
    ]);
    await expect.poll(() => observer.velocity).toBe(0);
  });

  test('revert inside a callback is the last thing it does', async () => {
    const [parts, log] = [scroller(), []];
    await observe({ ...parts, ...listening(log), onEnter: (self) => self.revert() });
    await scrollTo(parts.container, 800);
    await scrollTo(parts.container, 400);
    expect(log).toEqual([]);
  });

  test('in a scope, mount, revert, mount in one tick equals one mount', async () => {
    const { container, target } = scroller();
    target.className = 'watched';
    const onEnter = vi.fn();
    const start = () =>
      createScope({ root: container }).add(() => void onScroll({ container, target: '.watched', onEnter }));
    start().revert();
    const scope = start();
    await scrollTo(container, 400);
    scope.revert();
    await scrollTo(container, 0);
    await scrollTo(container, 400);
    expect(onEnter).toHaveBeenCalledTimes(1);
  });

  test('debug draws each threshold where it is, and leaves nothing behind', async () => {
    const parts = scroller({ style: 'padding: 10px; box-sizing: border-box' });
    const { container } = parts;
    const before = [container.outerHTML.length, container.scrollHeight];
    const observer = await observe({ ...parts, id: '<b>', debug: true, enter: '150 top', leave: '30 bottom' });
    await scrollTo(container, 450);
    const lines = [...observer.$debug.querySelectorAll('div')].filter((line) => !line.children.length);
    const top = (element) => element.getBoundingClientRect().top;
    expect(lines.map((line) => `${line.textContent} at ${top(line) - top(container)}`)).toEqual([
      '<b> enter: 150 at 150',
      '<b> leave: 30 at 30',
      '<b> enter: top at 60',
      '<b> leave: bottom at 160',
    ]);
    expect(container.scrollHeight).toBe(before[1]);
    observer.refresh().revert();
    expect([container.children.length, container.style.position, observer.$debug]).toEqual([3, '', null]);
  });
});

test('the container gives the size of its view and of its content', async () => {
  const parts = scroller();
  const { container } = await observe(parts);
  expect(container).toMatchObject({ width: 300, height: 200, scrollWidth: 900, scrollHeight: 1100 });
  parts.target.style.height = '150px';
  expect(container.scrollHeight).toBe(1150);
});

test('removing an iframe with an observer raises no error in the page', async () => {
  const errors = [];
  const listener = ({ message }) => errors.push(message);
  addEventListener('error', listener);
  onTestFinished(() => removeEventListener('error', listener));
  const frame = mount('<iframe id="it"></iframe>');
  frame.contentDocument.body.innerHTML = '<p style="height: 900px"></p>';
  await observe({ target: frame.contentDocument.querySelector('p') });
  frame.remove();
  await frames(3);
  expect(errors).toEqual([]);
});

describe('a native animation', () => {
  const PARAMETERS = {
    staggered: { opacity: [0, 1], x: 100, delay: stagger(300) },
    'looping, reversed and fast': { opacity: [0, 1], x: 90, loop: 2, alternate: true, reversed: true, playbackRate: 3 },
    'with times of their own': { opacity: { to: 0, duration: 200, delay: 100 }, x: { to: 50, duration: 900 } },
  };

  function link(parameters, options, layout) {
    const parts = scroller(layout);
    const targets = [...parts.container.children];
    const onComplete = vi.fn();
    const observer = onScroll({ ...parts, sync: true, ...options });
    const animation = kept(waapi.animate(targets, { ...parameters, autoplay: observer, onComplete }));
    const look = () =>
      targets
        .map((each) => getComputedStyle(each))
        .flatMap((style) => [+style.opacity, new DOMMatrix(style.transform).e / 100]);
    const isNative = () => animation.animations.every((each) => each.timeline !== document.timeline);
    return { ...parts, observer, animation, onComplete, look, isNative };
  }

  // Without scroll timelines, this compares the fallback with an ease that changes nothing.
  test.each(Object.keys(PARAMETERS).flatMap((name) => [500, 50].map((above) => [name, above])))(
    '%s, %d down, looks the same on a scroll timeline as when it is seeked',
    async (name, above) => {
      const pair = [true, (time) => time].map((sync) => link(PARAMETERS[name], { sync }, { above }));
      await frames(3);
      // One of these tweens is over before the top of the scroller, which no native range can say in every engine.
      expect(pair.map((each) => each.isNative())).toEqual([
        'ScrollTimeline' in window && !(above === 50 && name === 'with times of their own'),
        false,
      ]);
      for (const top of [0, 70, 330, 450, 570, 800, 420, 0]) {
        await Promise.all(pair.map(({ container }) => scrollTo(container, top)));
        const [native, seeked] = pair.map((each) => each.look());
        native.forEach((value, index) => expect(value, `${index} at ${top}`).toBeCloseTo(seeked[index], 3));
        expect(pair[0].animation.currentTime).toBe(pair[1].animation.currentTime);
      }
      expect(pair.map(({ onComplete }) => onComplete.mock.calls.length)).toEqual([1, 1]);
    },
  );

  test.each([
    ['smoothing', { sync: 0.5 }, {}],
    ['an ease', { sync: 'inQuad' }, {}],
    ['methods', { sync: 'play pause' }, {}],
    ['right-to-left scrolling', { axis: 'x' }, { style: 'direction: rtl' }],
    ['nothing to scroll', {}, { above: 0, below: 0 }],
  ])('stays off a scroll timeline with %s', async (_, options, layout) => {
    const { isNative } = link({ opacity: 0 }, options, layout);
    await frames(3);
    expect(isNative()).toBe(false);
  });

  test('is seeked in a browser without scroll timelines', async () => {
    vi.stubGlobal('ScrollTimeline', undefined);
    onTestFinished(() => vi.unstubAllGlobals());
    const { container, look } = link({ opacity: 0, ease: 'linear' });
    await scrollTo(container, 375);
    expect(look()[0]).toBe(0.75);
  });

  test('follows a new range, and stays where it is when the observer is reverted', async () => {
    const { container, observer, animation, look, isNative } = link({ opacity: 0, ease: 'linear' });
    await scrollTo(container, 400);
    container.style.height = '300px';
    await expect.poll(() => look()[0]).toBe(0.5);
    observer.revert();
    await scrollTo(container, 0);
    expect([look()[0], isNative()]).toEqual([0.5, false]);
    expect(await animation.seek(990).play().ended).toBe('completed');
  });

  test.each([
    ['progress', true],
    ['an ease', (time) => time],
  ])('following %s, shares a property with another that has a later range', async (_, sync) => {
    const { container, target } = scroller();
    for (const [opacity, from] of [
      [[0, 1], 400],
      [[0.8, 0.4], 200],
    ]) {
      const autoplay = onScroll({ container, sync, enter: `${from} top`, leave: `${from} bottom` });
      kept(waapi.animate(target, { opacity, ease: 'linear', autoplay }));
    }
    for (const [top, opacity] of [
      [0, 0],
      [150, 0.5],
      [250, 1],
      [350, 0.6],
      [125, 0.25],
    ]) {
      await scrollTo(container, top);
      expect(+getComputedStyle(target).opacity).toBeCloseTo(opacity, 3);
    }
  });

  test('is played by methods, and reverts its observer', async () => {
    const { container, target, observer, animation } = link({ opacity: 0.5, duration: 30 }, { sync: undefined });
    await scrollTo(container, 400);
    await animation;
    expect([target.style.opacity, target.getAnimations()]).toEqual(['0.5', []]);
    animation.revert();
    expect(observer.reverted).toBe(true);
  });
});

describe('bad input', () => {
  test.each([
    [{ enter: 'middle top' }, 'enter: middle'],
    [{ leave: { target: NaN } }, 'leave: NaN'],
    [{ leave: 'top bottom+=lots' }, 'leave: bottom+=lots'],
    [{ axis: 'z' }, 'axis: z'],
    [{ sync: 'wobbly' }, 'ease: wobbly'],
    [{ sync: 'play puase' }, 'sync: puase'],
    [{ sync: NaN }, 'sync: NaN'],
    [{ snap: 'often' }, 'snap: often'],
    [{ target: '.nothing' }, 'targets: .nothing'],
    [{ container: '.nothing' }, 'targets: .nothing'],
    [{ pin: '.nothing' }, 'targets: .nothing'],
  ])('%o warns once, and progress stays a number', async (parameters, named) => {
    const warnings = catchWarnings();
    const parts = scroller();
    const timer = createTimer({ duration: 100 });
    const observer = kept(onScroll({ ...parts, ...parameters })).link(timer);
    await scrollTo(parts.container, 550);
    await scrollTo(parts.container, 0);
    expect(warnings).toEqual([`kit: unusable ${named}`]);
    expect(observer.progress).toBeGreaterThanOrEqual(0);
  });

  test('a callback that throws is reported, and the other observers carry on', async () => {
    const errors = catchErrors();
    const parts = scroller();
    const onUpdate = vi.fn();
    await Promise.all([
      observe({ ...parts, onEnter: () => JSON.parse('{'), onUpdate }),
      observe({ ...parts, onUpdate }),
    ]);
    await scrollTo(parts.container, 400);
    expect([errors.length, onUpdate.mock.calls.length]).toEqual([1, 2]);
  });
});

test.each([true, 0.5, 'play pause'])(
  'a timeline shows its first frame before its range, with sync %s',
  async (sync) => {
    const { container, target } = scroller();
    const onUpdate = vi.fn();
    kept(createTimeline({ autoplay: onScroll({ container, sync }), onUpdate }).add(target, { opacity: [0.25, 1] }));
    await frames();
    expect([target.style.opacity, onUpdate.mock.calls.length]).toEqual(['0.25', 0]);
  },
);
