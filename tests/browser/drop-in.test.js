// Programs written for Anime.js 4 and 5.
import { expect, onTestFinished, test } from 'vitest';
import {
  animate,
  createScope,
  createTimeline,
  createTimer,
  engine,
  spring,
  stagger,
  utils,
  waapi,
} from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { $, css, html, near, play, same, still, tick } from '../support/styled-page.js';

useSteppedClock();

test("a soft spring's onComplete comes later than a stiff one's", () => {
  const at = [];
  let t = 0;
  [30, 400].forEach((stiffness, i) =>
    animate({ v: 0 }, { v: 1, ease: spring({ stiffness, damping: 20, onComplete: () => (at[i] = t) }) }),
  );
  for (; t < 8000; t += 10) step(10);
  same(at[0] > at[1] * 2 || `soft ${at[0]} ms, stiff ${at[1]} ms`, true);
});

test('a duration function is called for each property', () => {
  let n = 0;
  const o = { x: 0, y: 0 };
  animate(o, { x: 100, y: 100, ...still, duration: () => 1000 * ++n }).seek(500);
  near(o.x, 50);
  near(o.y, 25);
});

test('a start function is called before the goal function', () => {
  let start = 0;
  const o = { x: 0 };
  animate(o, { x: [() => (start = 50), () => start + 10], ...still }).seek(1000);
  near(o.x, 60);
});

test('revert gives an object its original value', () => {
  const o = { x: 7 };
  animate(o, { x: [20, 100], ...still })
    .seek(500)
    .revert();
  same(o.x, 7);
});

test('a staggered entrance waits unseen in later passes', () => {
  html('<p>a</p><p id="b">b</p>');
  createTimeline({ loop: true }).add('p', { opacity: [0, 1], duration: 500, delay: stagger(300) });
  play(950);
  near(+css($('#b')).opacity, 0, 0.01);
});

test("a child's playbackRate counts", () => {
  const o = { x: 0 };
  createTimeline().add(o, { x: 100, playbackRate: 0.5, duration: 1000, ease: 'linear' });
  play(400);
  near(o.x, 20, 2);
});

test('a loop of nothing ends', () => {
  const a = animate({ x: 0 }, { x: 1, duration: 0, loop: true }),
    b = animate({}, { duration: 20, loop: true });
  play(100);
  near(a.duration, 0);
  near(b.duration, 0);
  same(b.completed, true);
});

test('a call at a turning point is heard once', () => {
  const heard = [0, 0],
    t = createTimeline({ autoplay: false, alternate: true, loop: 3 })
      .call(() => heard[0]++, 0)
      .call(() => heard[1]++, 400);
  for (const time of [100, 400, 600, 800]) t.seek(time);
  same(heard.join(), '2,1');
});

test('stretch is exact', () => {
  for (let length = 1; length < 60; length++)
    same(createTimer({ duration: 7, autoplay: false }).stretch(length).iterationDuration, length);
  html('<p>'.repeat(4));
  for (let length = 1; length < 30; length++)
    same(waapi.animate('p', { opacity: 0, duration: length, delay: stagger(1), autoplay: false }).duration, length + 3);
});

test('an inline rotate3d keeps its place', () => {
  const e = html('<p style="transform:rotate3d(0, 1, 0, 20deg)">a');
  animate(e, { scaleX: 3, ...still }).seek(1000);
  same(e.style.transform, 'rotate3d(0, 1, 0, 20deg) scaleX(3)');
});

test('a number with a long exponent is kept', () => {
  const o = { size: '-2E+120px' };
  animate(o, { size: '-3e+120px', ...still }).seek(1000);
  same(o.size, '-3e+120px');
});

test('_currentIteration can be read', () => {
  const log = [];
  createTimer({ duration: 100, loop: 2, onLoop: (timer) => log.push(timer._currentIteration) });
  play(400);
  same(log.join(), '1,2');
});

test("the engine's paused and reqId can be set", () => {
  same(Reflect.set(engine, 'paused', engine.paused), true);
  same(Reflect.set(engine, 'reqId', engine.reqId), true);
});

test('refresh reaches the next child', () => {
  let top = 100;
  const o = { x: 0 },
    t = createTimeline({ autoplay: false, defaults: { ease: 'linear' } })
      .add(o, { x: [0, () => top] })
      .add(o, { x: 0 });
  top = 200;
  t.refresh().seek(1500);
  near(o.x, 100);
});

test('fill shows start values at once', () => {
  const e = html('<p>a');
  createTimeline({ fill: true })
    .add({ duration: 500 })
    .add(e, { opacity: [0, 1] });
  near(+css(e).opacity, 0, 0.01);
  play(200);
  near(+css(e).opacity, 0, 0.01);
});

test('call takes an object', () => {
  const log = [],
    t = createTimeline()
      .call({ id: 'ding', callback: (self) => log.push(self === t) }, 50)
      .call({ callback: () => log.push('muted'), muted: true }, 80);
  play(200);
  same(log.join(), 'true');
  near(t.duration, 80, 0.01);
});

test('sync takes an object', () => {
  const o = { x: 0 },
    quiet = { x: 0 };
  const t = createTimeline({ autoplay: false })
    .sync({ id: 'move', target: animate(o, { x: 100, ...still }) }, 100)
    .sync({ target: animate(quiet, { x: 100, ...still }), muted: true }, 300);
  t.seek(600);
  near(o.x, 50);
  same(quiet.x, 0);
  near(t.duration, 1300, 0.01);
});

test('sync takes a list', () => {
  const run = (position, at) => {
    const list = [{ x: 0 }, { x: 0 }];
    const t = createTimeline({ autoplay: false }).sync(
      list.map((o) => animate(o, { x: 100, ...still })),
      position,
    );
    t.seek(at);
    return [...list.map((o) => o.x), t.duration].map(Math.round).join();
  };
  same(run(undefined, 1500), '100,50,2000');
  same(run(0, 500), '50,50,1000');
  same(run(stagger(300), 500), '50,20,1300');
});

test('a muted animation only keeps time', async () => {
  const o = { x: 0 },
    on = { x: 0 };
  let calls = 0;
  const a = animate(o, {
    x: 100,
    duration: 100,
    muted: true,
    onUpdate() {
      calls++;
    },
    onComplete() {
      calls++;
    },
  });
  a.then(() => {
    calls++;
  });
  animate(on, { x: 100, duration: 100, muted: false });
  play(200);
  await tick();
  same(JSON.stringify(o), '{"x":0}');
  same(JSON.stringify(on), '{"x":100}');
  same(calls, 0);
  same(a.muted, true);
  same(a.completed, true);
  same(a.duration, 100);
});

test('a muted property is left alone', () => {
  const o = { x: 0, y: 0 };
  const a = animate(o, { x: { to: 100, duration: 2000, muted: true }, y: 100, ...still });
  a.seek(2000);
  same(o.x, 0);
  same(o.y, 100);
  same(a.duration, 2000);
});

test('a muted keyframe holds its value', () => {
  const o = { x: 0 };
  const a = animate(o, {
    x: [
      { to: 100, duration: 100 },
      { to: 500, duration: 100, muted: true },
      { to: 200, duration: 100 },
    ],
    ...still,
  });
  a.seek(150);
  near(o.x, 100);
  a.seek(250);
  near(o.x, 150);
});

test('a muted timeline only keeps time', () => {
  const o = { x: 0 };
  let calls = 0;
  const t = createTimeline({ muted: true })
      .add(o, { x: 100, duration: 100, muted: false })
      .call(() => calls++),
    timer = createTimer({
      duration: 100,
      muted: true,
      onUpdate() {
        calls++;
      },
    });
  play(200);
  same(o.x, 0);
  same(calls, 0);
  near(t.duration, 100, 0.01);
  same(timer.completed, true);
});

test('muted can be a default', () => {
  const o = { x: 0, y: 0, z: 0 };
  createTimeline({ autoplay: false, defaults: { muted: true, duration: 100 } })
    .add(o, { x: 100 })
    .add(o, { y: 100, muted: false })
    .seek(200);
  createScope({ defaults: { muted: true } }).add(() => {
    animate(o, { z: 100, duration: 50 });
  });
  play(200);
  same([o.x, o.y, o.z].join(), '0,100,0');
  same(engine.defaults.muted, false);
});

test('sync takes a function as its position', () => {
  near(createTimeline({ autoplay: false }).sync(animate({ x: 0 }, { x: 1, ...still }), () => 200).duration, 1200, 0.01);
});

test('revert(false) keeps the time', () => {
  const writes = [],
    o = {
      held: 7,
      get x() {
        return this.held;
      },
      set x(v) {
        writes.push((this.held = v));
      },
    };
  const a = animate(o, { x: [20, 100], ...still }).seek(500);
  writes.length = 0;
  a.revert(false);
  same(a.currentTime, 500);
  same(writes.join(), '7');
});

test('from the second pass on children show their start values, whatever the order of seeks', () => {
  const target = { x: 7 };
  const inner = createTimeline().add(target, { x: [20, 100], duration: 100, ease: 'linear' }, 50);
  const timeline = createTimeline({ autoplay: false, loop: 2 }).sync(inner, 50);
  expect([75, 275, 25, 425, 150, 75].map((time) => timeline.seek(time) && target.x)).toEqual([7, 20, 7, 20, 60, 7]);
});

test("a child's playbackRate scales its delay too, and where the next tween starts from", () => {
  const target = { x: 0 };
  const timeline = createTimeline({ autoplay: false, defaults: { ease: 'linear' } })
    .add(target, { x: 100, delay: 200, playbackRate: 2 }, 100)
    .add(target, { x: 0 }, 450);
  expect([150, 250, 950].map((time) => timeline.seek(time) && target.x)).toEqual([0, 10, 25]);
});

test('refresh follows a chain of children, and leaves targets that are not in it alone', () => {
  let top = 100;
  const [chained, other] = [{ x: 0 }, { x: 40 }];
  const timeline = createTimeline({ autoplay: false, defaults: { ease: 'linear' } })
    .add(chained, { x: [0, () => top] })
    .add([chained, other], { x: '+=10' })
    .add(chained, { x: 0 })
    .seek(3000);
  top = 200;
  timeline.refresh().seek(2500);
  expect([chained.x, other.x]).toEqual([105, 50]);
});

test('`fill` among the defaults leaves the CSS property of that name animated', () => {
  html('<svg><rect fill="#000"/></svg><p>');
  engine.defaults.fill = true;
  onTestFinished(() => void delete engine.defaults.fill);
  createTimeline({ autoplay: false })
    .add('p', { opacity: [0, 1] }, 500)
    .add('rect', { fill: '#fff' })
    .seek(100);
  expect($('p').style.opacity).toBe('0');
  animate('rect', { fill: '#f00' }).complete();
  expect($('rect').getAttribute('fill')).toBe('rgba(255,0,0,1)');
});

test('`muted` is a property on a target that has one', () => {
  const video = document.createElement('video');
  const animation = animate(video, { muted: true, volume: 0 }).complete();
  expect([video.muted, video.volume, animation.muted]).toEqual([true, 0, false]);
});

test('a muted child is not where the next one starts from, and takes nothing from others', () => {
  const target = { x: 0, y: 0 };
  const free = animate(target, { y: 100, ...still });
  createTimeline({ autoplay: false, defaults: { ease: 'linear' } })
    .add(target, { x: 100, y: 5, muted: true })
    .add(target, { x: 200 })
    .seek(1500);
  expect([target.x, free.cancelled]).toEqual([100, false]);
});

test('utils.set is undone by going back to its start', () => {
  const element = html('<style>p{width:50px}</style><p>a');
  const setting = utils.set(element, { width: 9, color: 'red' });
  expect(element.offsetWidth).toBe(9);
  setting.reset();
  expect([element.offsetWidth, element.style.cssText]).toEqual([50, '']);
});

test('a range along an axis stays finite when every target lies before the origin', () => {
  const targets = [{}, {}, {}];
  const values = (from) => targets.map(stagger([0, 20], { grid: [3, 1], axis: 'x', from })).map((value) => value + 0);
  expect(values('first')).toEqual([0, 10, 20]);
  expect(values('last')).toEqual([-20, -10, 0]);
});
