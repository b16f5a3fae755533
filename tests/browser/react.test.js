import { act, Activity, createElement as h, StrictMode, useEffect } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { sequence } from '../../src/controls/index.ts';
import { animate, engine } from '../../src/index.ts';
import {
  useAnimationControls,
  useAnimationPerformance,
  useAnimationStateMachine,
  useScope,
  useTimeline,
} from '../../src/react/index.ts';
import { pendingFrames, step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

let time = 0;
engine.update(time);
const pass = (ms) => act(async () => engine.update((time += ms)));
const linear = { duration: 1000, ease: 'linear' };

/** Renders a hook in Strict Mode, with its `ref` on an element that has one `.item` in it. */
function render(useHook, props = {}) {
  const container = mount('');
  const root = createRoot(container);
  const view = { renders: 0 };
  function Subject(own) {
    view.renders++;
    view.result = useHook(own);
    return h('div', { ref: view.result.ref }, h('p', { className: 'item' }));
  }
  view.update = (next, mode = 'visible') =>
    act(() => root.render(h(StrictMode, null, h(Activity, { mode }, h(Subject, next)))));
  view.unmount = () => act(() => root.unmount());
  view.update(props);
  onTestFinished(view.unmount);
  return Object.assign(view, { element: container.firstChild, item: container.querySelector('.item') });
}

const useFading = {
  useScope: () => useScope(() => animate('.item', { opacity: 0, ...linear })),
  useAnimationControls() {
    const controls = useAnimationControls({ target: '.item', defaults: linear });
    useEffect(() => {
      (async () => {
        for (;;) {
          await controls.start({ opacity: 0 });
          await controls.start({ opacity: 1 });
        }
      })();
    }, [controls]);
    return controls;
  },
  'useAnimationControls in a sequence'() {
    const controls = useAnimationControls({ target: '.item', defaults: linear });
    useEffect(() => void sequence([{ target: controls, keyframes: { opacity: 0 } }]), [controls]);
    return controls;
  },
  useTimeline() {
    const timeline = useTimeline();
    useEffect(() => timeline.add({ target: '.item', keyframes: { opacity: 0 }, ...linear }), [timeline]);
    return timeline;
  },
  useAnimationStateMachine() {
    const states = { on: { animation: { opacity: [1, 0], loop: true }, transition: linear } };
    return useAnimationStateMachine(states, 'on', { target: '.item' });
  },
};

describe.each(Object.entries(useFading))('%s in Strict Mode', (_name, useHook) => {
  test('plays once, inside its own element, with no render per frame', async () => {
    const outsider = mount('<p id="it" class="item"></p>');
    const view = render(useHook);
    const renders = view.renders;
    for (let frame = 0; frame < 25; frame++) await pass(10);
    expect([view.item.style.opacity, outsider.style.opacity, view.renders]).toEqual(['0.75', '', renders]);
  });

  test('unmounting mid-animation leaves nothing running and nothing written', async () => {
    const view = render(useHook);
    await pass(300);
    expect(engine.paused).toBe(false);
    view.unmount();
    await pass(16);
    expect([engine.paused, view.item.style.cssText]).toEqual([true, '']);
  });
});

describe('useScope', () => {
  test('runs again only when a dependency changes, after its cleanup', async () => {
    const log = [];
    const view = render(
      ({ to }) =>
        useScope(
          () => (animate('.item', { opacity: to }), log.push(`start ${to}`), () => log.push(`end ${to}`)),
          [to],
          { defaults: linear },
        ),
      { to: 0 },
    );
    await pass(500);
    log.length = 0;
    view.update({ to: 0 });
    view.update({ to: 0.5 });
    await pass(500);
    expect([log, view.item.style.opacity]).toEqual([['end 0', 'start 0.5'], '0.75']);
  });

  test('methods and run work inside the scope, and do nothing after unmounting', async () => {
    let first;
    const view = render(() => {
      const handle = useScope((scope) => scope.add('fade', (opacity) => animate('.item', { opacity, ...linear })));
      first ??= { ...handle };
      return handle;
    });
    const { methods, run } = view.result;
    expect(first.methods).toBe(methods);
    methods.fade(0);
    run(() => animate('.item', { x: 100, ...linear }));
    await pass(500);
    expect(view.item.style.cssText).toBe('opacity: 0.5; transform: translateX(50px);');
    view.unmount();
    expect([methods.fade(0), run(() => 1), view.item.style.cssText]).toEqual([undefined, undefined, '']);
  });
});

describe('useAnimationControls', () => {
  test('shows its initial values, is stable, and reads the variants of the latest render', async () => {
    const useHook = ({ far }) =>
      useAnimationControls({ initial: { x: 10 }, variants: { far: { x: far } }, defaults: linear });
    const view = render(useHook, { far: 0 });
    const controls = view.result;
    expect(view.element.style.transform).toBe('translateX(10px)');
    view.update({ far: 110 });
    controls.start('far');
    await pass(500);
    expect([view.result === controls, view.element.style.transform]).toEqual([true, 'translateX(60px)']);
  });

  test('a chain of awaits in an effect plays each link in full', async () => {
    const view = render(useFading.useAnimationControls);
    await pass(1000);
    await pass(200);
    expect(view.item.style.opacity).toBe('0.2');
  });
});

describe('useTimeline', () => {
  const steps = () => [
    { keyframes: { x: 100 }, ...linear },
    { keyframes: { y: 100 }, ...linear },
  ];
  function renderSteps(parameters, list = steps()) {
    return render((props) => {
      const timeline = useTimeline({ ...parameters, ...props });
      useEffect(() => list.forEach((each) => timeline.add(each)), [timeline]);
      return timeline;
    });
  }

  test('plays, pauses, seeks, reverses and stops', async () => {
    const { result: timeline, element } = renderSteps({ autoplay: false });
    const { play, pause, seek, reverse, stop } = timeline;
    const seen = [];
    for (const action of [() => {}, play, pause, () => seek(1500), reverse, stop, play]) {
      action();
      await pass(100);
      seen.push((element.style.transform.match(/\d+/g) ?? []).reduce((sum, each) => sum + +each, 0));
    }
    expect([timeline.duration, timeline.currentTime, seen]).toEqual([2000, 100, [0, 10, 10, 150, 140, 0, 10]]);
  });

  test('plays again from its end', async () => {
    const { result: timeline } = renderSteps();
    await pass(3000);
    timeline.play();
    await pass(100);
    expect(timeline.currentTime).toBe(100);
  });

  test('adding and removing steps keeps its time, and whether it plays', async () => {
    const list = steps();
    const { result: timeline, element, item } = renderSteps({}, list);
    await pass(400);
    timeline.add({ target: '.item', keyframes: { opacity: 0 }, ...linear, startTime: 0 });
    await pass(100);
    expect([getComputedStyle(element).transform, item.style.opacity]).toEqual(['matrix(1, 0, 0, 1, 50, 0)', '0.5']);
    timeline.pause();
    timeline.remove(list[0]);
    await pass(100);
    expect([element.style.transform, timeline.currentTime, timeline.duration]).toEqual(['translateY(50px)', 500, 1000]);
  });

  test('a step added while it plays backwards does not move it', async () => {
    const { result: timeline, element } = renderSteps();
    await pass(600);
    timeline.reverse();
    timeline.add({ keyframes: { opacity: 0 } });
    await pass(100);
    expect(getComputedStyle(element).transform).toBe('matrix(1, 0, 0, 1, 50, 0)');
  });

  test('follows the playback rate and callbacks of the latest render', async () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const view = renderSteps({ onComplete: stale });
    view.update({ playbackRate: 4, onComplete: fresh });
    await pass(500);
    expect([view.result.playbackRate, stale.mock.calls.length, fresh.mock.calls.length]).toEqual([4, 0, 1]);
  });
});

describe('useAnimationStateMachine', () => {
  const useDoor = ({ onEntry }) =>
    useAnimationStateMachine(
      {
        shut: { animation: { x: 0 }, transitions: { push: 'open' } },
        open: { animation: { x: 100 }, transitions: { pull: 'shut' }, onEntry },
      },
      'shut',
      { defaults: linear },
    );

  test('renders each state, runs the latest actions, and turns back from where it is', async () => {
    const [stale, fresh] = [vi.fn(), vi.fn()];
    const view = render(useDoor, { onEntry: stale });
    const { send } = view.result;
    view.update({ onEntry: fresh });
    act(() => send('push'));
    const { currentState, canTransition, getPossibleEvents } = view.result;
    expect([currentState, canTransition('push'), getPossibleEvents()]).toEqual(['open', false, ['pull']]);
    expect([stale.mock.calls.length, fresh.mock.calls.length, view.result.send]).toEqual([0, 1, send]);
    await pass(400);
    act(() => send('pull'));
    await pass(500);
    expect(view.element.style.transform).toBe('translateX(20px)');
  });

  test('keeps its state while React hides it', async () => {
    const view = render(useDoor);
    act(() => view.result.send('push'));
    view.update({}, 'hidden');
    await pass(16);
    expect(engine.paused).toBe(true);
    view.update({});
    expect([view.result.currentState, view.element.style.transform]).toEqual(['open', 'translateX(100px)']);
  });
});

describe('useAnimationPerformance', () => {
  useSteppedClock();

  test('renders once an interval, and stops measuring on unmount', () => {
    const readings = new Set();
    const view = render(() => {
      const metrics = useAnimationPerformance({ interval: 200 });
      readings.add(metrics);
      return metrics;
    });
    expect(pendingFrames()).toBe(1);
    for (let frame = 0; frame < 35; frame++) act(() => step(20));
    expect([...readings].map((metrics) => metrics.fps)).toEqual([0, 50, 50, 50]);
    view.unmount();
    expect(pendingFrames()).toBe(0);
  });
});
