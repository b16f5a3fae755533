import { afterEach, expect, test, vi } from 'vitest';
import { animate, createTimeline, createTimer, engine } from '../../src/index.ts';
import { createValue, springValue } from '../../src/reactive/index.ts';
import { advance, resetEngine, skipAnimations } from '../../src/testing/index.ts';

afterEach(resetEngine);
const linear = { duration: 1000, ease: 'linear' };

test('advance runs frames, so what a callback starts moves too', () => {
  const target = { x: 0, y: 0 };
  animate(target, { x: 100, ...linear, onComplete: () => animate(target, { y: 100, ...linear }) });
  advance(500);
  expect(target).toEqual({ x: 50, y: 0 });
  advance(1000);
  expect(target.y).toBeCloseTo(50, -0.7);
});

test('skipAnimations completes animations and timelines with their callbacks, until it is undone', async () => {
  const [target, onComplete, source] = [{ x: 0, y: 0 }, vi.fn(), createValue(0)];
  const undo = skipAnimations();
  const [timer, spring] = [createTimer({ duration: 5000 }), springValue(source)];
  source.set(9);
  await animate(target, { x: 1, delay: 9000, onComplete });
  await createTimeline().add(target, { y: 2, duration: 1e6, onComplete }).call(onComplete);
  expect([target, onComplete.mock.calls.length, timer.completed, spring.get()]).toEqual([{ x: 1, y: 2 }, 3, false, 9]);
  undo();
  animate(target, { x: 101, ...linear });
  await null;
  advance(500);
  expect(target.x).toBe(51);
});

test('animations that start one another for ever do not hang a test that skips them', async () => {
  skipAnimations();
  let rounds = 0;
  const again = () => animate({ x: 0 }, { x: ++rounds, onComplete: again });
  again();
  await new Promise((resolve) => setTimeout(resolve));
  expect(rounds).toBeGreaterThan(100);
});

test('resetEngine stops everything in silence, and brings back the settings and the real clock', async () => {
  const onPause = vi.fn();
  const looping = animate({ x: 0 }, { x: 1, loop: true, onPause });
  Object.assign(engine, { timeUnit: 's', speed: 0 }).defaults.ease = 'inBack';
  advance(1);
  resetEngine();
  expect([looping.cancelled, onPause.mock.calls, engine.defaults.ease, engine.defaults.duration]).toEqual([
    true,
    [],
    'out(2)',
    1000,
  ]);
  expect(await animate({ x: 0 }, { x: 1, duration: 1 }).ended).toBe('completed');
});
