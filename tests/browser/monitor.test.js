import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { createTimer, engine } from '../../src/index.ts';
import { createMonitor } from '../../src/inspector/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { pendingFrames, step, useSteppedClock, wait } from '../support/clock.js';
import { catchErrors, catchWarnings } from '../support/dom.js';

useSteppedClock();

const monitors = [];
afterEach(() => monitors.splice(0).forEach((monitor) => monitor.revert()));

/** A monitor that has seen its first frame. */
function watch(parameters) {
  const monitor = createMonitor(parameters);
  monitors.push(monitor);
  step();
  return monitor;
}

test('reports fps and frame time once an interval, with nothing playing', () => {
  const onUpdate = vi.fn();
  const monitor = watch({ onUpdate });
  step(20, 24);
  expect([monitor.fps, onUpdate.mock.calls]).toEqual([0, []]);
  step(20);
  const metrics = { fps: 50, frameTime: 20, droppedFrames: 0, engineTime: 0, engineShare: 0, running: 0 };
  expect(onUpdate.mock.calls).toEqual([[metrics]]);
  expect(monitor).toMatchObject(metrics);
});

test.each([
  ['a 60 Hz display', undefined, 16, 2],
  ['a 120 Hz display, which it learns', undefined, 8, 5],
  ['a given refresh rate', 30, 33, 0],
])('counts the refreshes missed by a frame of 48 ms on %s', (_name, refreshRate, frame, dropped) => {
  const monitor = watch({ interval: 100, refreshRate });
  step(frame, 20);
  step(48);
  step(frame, 40);
  expect(monitor.droppedFrames).toBe(dropped);
  expect(monitor.reset().droppedFrames).toBe(0);
});

test('a page that is slow from the start is dropping frames', () => {
  const monitor = watch({ interval: 0 });
  step(33, 40);
  expect(monitor.droppedFrames).toBe(40);
});

test('time spent hidden is not counted', () => {
  const monitor = watch({ interval: 0 });
  document.dispatchEvent(new Event('visibilitychange'));
  step(5000);
  step(16);
  expect(monitor).toMatchObject({ droppedFrames: 0, frameTime: 16 });
});

test("measures the engine's share, for each of several monitors", () => {
  const timer = createTimer({ onUpdate: () => wait(5) });
  const [first, second] = [watch({ interval: 100 }), watch({ interval: 100 })];
  step(15, 20);
  expect(first).toMatchObject({ frameTime: 20, engineTime: 5, engineShare: 0.25, running: 1 });
  first.revert();
  step(45, 10);
  expect([first.engineShare, second.engineShare]).toEqual([0.25, 0.1]);
  timer.cancel();
  step();
});

test("takes its interval in the engine's unit, and reports milliseconds", () => {
  engine.timeUnit = 's';
  onTestFinished(() => void (engine.timeUnit = 'ms'));
  const onUpdate = vi.fn();
  watch({ interval: 0.1, onUpdate });
  step(20, 10);
  expect(onUpdate.mock.calls.map(([metrics]) => metrics.frameTime)).toEqual([20, 20]);
});

test('a scope stops it, and so can its own callback', () => {
  const scope = createScope().add(() => createMonitor());
  expect(pendingFrames()).toBe(1);
  scope.revert();
  const monitor = watch({ interval: 0, onUpdate: () => monitor.revert() });
  step();
  expect(pendingFrames()).toBe(0);
});

test('survives a bad interval and a throwing callback', () => {
  const [warnings, errors] = [catchWarnings(), catchErrors()];
  watch({ interval: 'soon', onUpdate: () => JSON.parse('{') });
  step(20, 50);
  expect([warnings, errors.length]).toEqual([['kit: unusable interval: soon'], 2]);
});
