import { afterEach, expect, test } from 'vitest';
import { animate, createTimeline, engine, stagger } from '../../src/index.ts';
import { useManualClock } from '../support/manual-clock.js';

useManualClock();
afterEach(() => void (engine.reducedMotion = 'never'));

const MOVE = { x: 100, duration: 100, ease: 'linear' };

const OPTIONS = {
  loop: 1,
  reversed: true,
  beginDelay: 20,
  endDelay: 20,
  delay: 20,
  playbackEase: 'inQuad',
  reducedMotion: 'always',
  modifier: (value) => value * 2,
};

const CALLBACKS = ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onComplete', 'onTargetComplete'];

function picture(defaults, own) {
  const target = { x: 0 };
  const timeline = createTimeline({ autoplay: false });
  Object.assign(timeline.defaults, defaults);
  timeline.add(target, { ...MOVE, ...own });
  return [timeline.duration, ...[30, 110, 10].map((time) => (timeline.seek(time), target.x))];
}

test.each(Object.entries(OPTIONS))('%s as a default does what it does as a parameter', (name, value) => {
  expect(picture({ [name]: value })).toEqual(picture({}, { [name]: value }));
  expect(picture({ [name]: value })).not.toEqual(picture({}));
});

test.each(CALLBACKS)('%s as a default is called', (name) => {
  let calls = 0;
  picture({ [name]: () => calls++ });
  expect(calls).toBeGreaterThan(0);
});

test('a child keeps the defaults that it was added with', () => {
  const target = { x: 0 };
  const timeline = createTimeline({ autoplay: false }).add(target, MOVE);
  Object.assign(timeline.defaults, { reversed: true, modifier: () => -1 });
  timeline.stretch(200).seek(50);
  expect(target.x).toBe(25);
});

test('a later animation starts from what the target holds, not from what the timeline last wrote', () => {
  const target = { x: 0 };
  createTimeline({ autoplay: false }).add(target, MOVE).seek(50);
  target.x = 10;
  const rival = animate(target, { ...MOVE, x: 20, modifier: Math.round, autoplay: false });
  expect(target.x).toBe(10);
  rival.seek(50);
  expect(target.x).toBe(15);
});

test('reduced motion that is turned on halfway applies from then on', () => {
  const target = { x: 0 };
  const timeline = createTimeline({ autoplay: false }).add(target, MOVE).seek(20);
  engine.reducedMotion = 'always';
  timeline.seek(30);
  expect(target.x).toBe(100);
  engine.reducedMotion = 'never';
  timeline.seek(40);
  expect(target.x).toBe(40);
});

test('a callback in the middle of a rewind may animate a target whose turn has not come', () => {
  const target = { x: 0, y: 0 };
  const timeline = createTimeline({ autoplay: false }).add(target, MOVE, 100);
  timeline.seek(0).call(() => timeline.backwards && animate(target, { y: 1, autoplay: false }), 150);
  timeline.seek(180).seek(50);
  expect(target.x).toBe(0);
});

test('a long timeline is played, finished and restarted', () => {
  const targets = Array.from({ length: 5 }, () => ({ x: 0 }));
  const timeline = createTimeline({ autoplay: false }).add(targets, MOVE, stagger(50));
  timeline.complete().restart().pause().seek(125);
  expect(targets.map(({ x }) => x)).toEqual([100, 75, 25, 0, 0]);
});

test('a timeline ends as replaced when the only tween synced into it is taken', () => {
  const target = { x: 0 };
  const outer = createTimeline().sync(createTimeline().add(target, MOVE)).seek(10);
  animate(target, MOVE);
  expect(outer.cancelled).toBe(true);
  return expect(outer.ended).resolves.toBe('replaced');
});
