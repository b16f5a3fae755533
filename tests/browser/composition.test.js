import { describe, expect, test } from 'vitest';
import { animate, createTimeline, spring } from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const linear = { ease: 'linear' };
const paused = { ease: 'linear', autoplay: false };
const valuesAt = (timer, times, look) => times.map((time) => timer.seek(time) && look());

describe('add', () => {
  test('a seek writes at once, in both directions', () => {
    const element = mount('<p id="it"></p>');
    const animation = animate(element, { x: [40, 100], composition: 'blend', ...paused });
    expect(valuesAt(animation, [1000, 500], () => element.style.transform)).toEqual([
      'translateX(100px)',
      'translateX(70px)',
    ]);
  });

  test('overlapping tweens sum what is left of each, and arrive at the latest goal', () => {
    const target = { x: 0 };
    const first = animate(target, { x: 100, composition: 'add', ...paused }).seek(500);
    const second = animate(target, { x: 300, composition: 'add', ...paused });
    expect(target.x).toBe(50);
    second.seek(500);
    expect(target.x).toBe(150);
    second.seek(1000);
    expect(target.x).toBe(250);
    first.seek(1000);
    expect(target.x).toBe(300);
  });

  test('adds to a running replace tween, and a replace tween ends them all', async () => {
    const target = { x: 0 };
    const base = animate(target, { x: 100, ...paused }).seek(500);
    const added = animate(target, { x: '+=50', composition: 'add', ...paused }).seek(500);
    expect(target.x).toBe(75);
    animate(target, { x: 0, ...paused }).seek(500);
    expect(target.x).toBe(37.5);
    expect([await base.ended, await added.ended]).toEqual(['replaced', 'replaced']);
  });

  test('in a timeline, with keyframes, loops and colours', () => {
    const target = { x: 0, tint: '#000' };
    const timeline = createTimeline({ autoplay: false, defaults: { composition: 'add', ...linear } })
      .add(target, { x: 100, tint: '#c80000' })
      .add(target, { x: [{ to: '+=10' }, { to: '+=20' }], duration: 200, loop: 1, alternate: true }, 100)
      .add(target, { tint: '#c800c8', duration: 250 }, 0);
    expect(valuesAt(timeline, [1000, 200, 250, 600], () => +target.x.toFixed(6))).toEqual([100, 30, 45, 60]);
    expect(timeline.seek(250) && target.tint).toBe('rgba(100,0,200,1)');
  });

  test('across units', () => {
    const element = mount('<div style="width: 400px"><div id="it" style="width: 0px"></div></div>');
    createTimeline({ autoplay: false, defaults: { composition: 'add', ...linear } })
      .add(element, { width: 100 })
      .add(element, { width: '50%' }, 0)
      .seek(500);
    expect(element.offsetWidth).toBe(100);
  });
});

describe('replace', () => {
  test('holds at any number of targets', () => {
    const targets = Array.from({ length: 1000 }, () => ({ x: 0 }));
    animate(targets, { x: 100, duration: 2000 });
    step(500);
    animate(targets, { x: 0, duration: 200 });
    step(100, 20);
    expect(new Set(targets.map(({ x }) => x))).toEqual(new Set([0]));
  });

  test('takes only the targets and properties it names, by any spelling', () => {
    const [a, b] = mount('<p></p><p></p>').children;
    animate([a, b], { x: 100, 'font-size': [10, 20], duration: 500 });
    animate(a, { translateX: 5, fontSize: 7, duration: 100 });
    step(100, 6);
    expect([a, b].map(({ style }) => style.transform + style.fontSize)).toEqual([
      'translateX(5px)7px',
      'translateX(100px)20px',
    ]);
  });

  test('an animation that was replaced takes its properties back when it is played again', () => {
    const target = { x: 0 };
    const open = animate(target, { x: [0, 100], ...paused });
    const close = animate(target, { x: [100, 0], ...paused });
    const ends = [open, close, open].map((animation) => (animation.restart(), step(600, 2), target.x));
    expect(ends).toEqual([100, 0, 100]);
  });

  test.each([
    ['an animation', (target, entrance) => animate(target, { ...entrance, delay: 300 })],
    ['a timeline', (target, entrance) => createTimeline().add(target, entrance, 300).add(target, { y: 9 })],
  ])('%s that is still waiting leaves a property to a newer endless loop', (_, enter) => {
    const target = { y: 0, opacity: 0 };
    const entrance = enter(target, { y: [40, 0], opacity: 1, duration: 200 });
    const float = animate(target, { y: [0, -100], duration: 1000, loop: true, ...linear });
    step(100, 25);
    expect([entrance.completed, float.paused, target.opacity]).toEqual([true, false, 1]);
    expect(target.y).toBeCloseTo(-float.iterationProgress * 100);
    float.cancel();
  });

  test('one that is still waiting takes over when it begins', () => {
    const target = { x: 0 };
    animate(target, { x: 100, delay: 500, duration: 100 });
    animate(target, { x: -50, duration: 100 });
    step(100, 2);
    expect(target.x).toBe(-50);
    step(100, 5);
    expect(target.x).toBe(100);
  });

  test('in a timeline the latest start wins, whatever order children were added in', () => {
    const target = { x: 0 };
    const timeline = createTimeline({ autoplay: false, defaults: linear })
      .add(target, { x: [200, 300] }, 500)
      .add(target, { x: 100 }, 0);
    expect(valuesAt(timeline, [750, 250, 1500], () => target.x)).toEqual([225, 25, 300]);
  });

  test('a seek wins a property back from an animation that has since changed it', () => {
    const target = { x: 0, y: 0 };
    const timeline = createTimeline({ autoplay: false, defaults: linear })
      .add(target, { x: 100 })
      .add(target, { y: 100 })
      .seek(1500);
    animate(target, { x: 7, duration: 10 });
    step(50);
    timeline.seek(1600);
    expect(target).toEqual({ x: 100, y: 60 });
  });
});

describe('timelines', () => {
  test('a synced timeline of only set and call is applied and undone', () => {
    const target = { x: 0, mode: 'off' };
    let calls = 0;
    const inner = createTimeline()
      .set(target, { mode: 'on' })
      .call(() => calls++);
    const timeline = createTimeline({ autoplay: false }).add(target, { x: 1 }).sync(inner).add(target, { x: 2 });
    expect(valuesAt(timeline, [2000, 0], () => [target.mode, calls])).toEqual([
      ['on', 1],
      ['off', 2],
    ]);
  });

  test('a child that has not begun leaves its target alone, until init()', () => {
    const element = mount('<p id="it"></p>');
    const timeline = createTimeline({ autoplay: false }).add(element, { opacity: [0, 1] }, 500);
    expect(valuesAt(timeline, [100, 1500, 100], () => element.style.opacity)).toEqual(['', '1', '']);
    expect(valuesAt(timeline.init(), [100, 1500, 100], () => element.style.opacity)).toEqual(['0', '1', '0']);
  });

  test('an animation synced twice plays twice', () => {
    const target = { x: 0 };
    const animation = animate(target, { x: 100, ...paused });
    const timeline = createTimeline({ autoplay: false }).sync(animation).sync(animation, '+=500');
    expect(valuesAt(timeline, [2000, 1200, 500, 2500], () => target.x)).toEqual([50, 100, 50, 100]);
  });

  test('a native animation can be synced', () => {
    const element = mount('<p id="it"></p>');
    createTimeline({ autoplay: false })
      .sync(element.animate({ opacity: [0, 1] }, 400), 100)
      .seek(200);
    expect(getComputedStyle(element).opacity).toBe('0.25');
  });

  test('callbacks crossed in one frame fire in time order', () => {
    const log = [];
    const heard = (name) => ({ onBegin: () => log.push(`${name} begins`), onComplete: () => log.push(`${name} ends`) });
    const timeline = createTimeline({ autoplay: false })
      .add({ duration: 100, ...heard('late') }, 300)
      .add({ duration: 350, ...heard('long') }, 0)
      .call(() => log.push('200'), 200)
      .call(() => log.push('50'), 50);
    timeline.seek(400);
    expect(log.splice(0)).toEqual(['long begins', '50', '200', 'late begins', 'long ends', 'late ends']);
    timeline.seek(0);
    expect(log).toEqual(['200', '50']);
  });

  test.each(['animation', 'timeline'])("a loop's last values are written before onLoop: %s", (kind) => {
    const element = mount('<p id="it"></p>');
    const seen = [];
    const playback = { loop: 2, alternate: true, onLoop: () => seen.push(element.style.transform) };
    if (kind === 'animation') animate(element, { x: 100, duration: 100, ...playback });
    else createTimeline(playback).add(element, { x: 100, duration: 100 });
    step(37, 10);
    expect(seen).toEqual(['translateX(100px)', 'translateX(0px)']);
  });

  test('refresh in onLoop goes on from where the loop ended', () => {
    const target = { x: 0 };
    const timeline = createTimeline({ loop: 2, onLoop: (self) => self.refresh() }).add(target, {
      x: () => target.x + 10,
      duration: 100,
      ...linear,
    });
    step(46, 3);
    expect([timeline.currentTime, target.x]).toEqual([150, 15]);
    step(46, 4);
    expect(target.x).toBe(30);
  });

  test.each([
    [{ reversed: true }, 200],
    [{ loop: 1, alternate: true }, undefined],
  ])('with %j, a call is heard once', (parameters, position) => {
    const log = [];
    createTimeline(parameters)
      .add({ duration: 400, onComplete: () => parameters.reversed && log.push('child') })
      .call(() => log.push('call'), position);
    step(30, 30);
    expect(log).toEqual(['call']);
  });

  test('a call at time 0 is heard once for each time that an alternating timeline sets out', () => {
    let calls = 0;
    createTimeline({ loop: 3, alternate: true })
      .add({ duration: 100 })
      .call(() => calls++, 0);
    step(14, 20);
    expect(calls).toBe(2);
  });

  test('promises settle with no targets, and for what is synced to a cancelled timeline', async () => {
    catchWarnings();
    const empty = createTimeline().add('.none', { x: 1 }, () => 0);
    const synced = animate({ x: 0 }, { x: 1 });
    createTimeline().sync(synced).cancel();
    step();
    expect([await empty.ended, await synced.ended]).toEqual(['completed', 'cancelled']);
  });

  test('20,000 tweens on one property chain, and any of them can be sought', () => {
    const target = { x: 0 };
    const timeline = createTimeline({ autoplay: false, defaults: { duration: 10, ...linear } });
    for (let count = 0; count < 20000; count++) timeline.add(target, { x: '+=1' });
    expect(valuesAt(timeline, [199995, 15, 123450], () => target.x)).toEqual([19999.5, 1.5, 12345]);
  });

  test('nesting has a limit', () => {
    const [a, b] = [createTimeline(), createTimeline()];
    expect(() => a.sync(a)).toThrow(RangeError);
    expect(() => b.sync(a.sync(b))).toThrow(RangeError);
    const nest = (depth) =>
      depth > 1 ? createTimeline({ autoplay: false }).sync(nest(depth - 1)) : createTimeline().add({ duration: 5 });
    expect(nest(64).duration).toBe(5);
    expect(() => nest(65)).toThrow(RangeError);
  });
});

test('three passes on uneven frames do not drift, and each boundary has one value', () => {
  const target = { x: 0 };
  const parameters = { x: [0, 100], duration: 100, loop: 2, alternate: true, loopDelay: 50, delay: 30, ...linear };
  const expected = (time) =>
    [Math.min(time, 100), Math.max(250 - time, 0), Math.min(time - 300, 100)][Math.min(Math.floor(time / 150), 2)];
  let loops = 0;
  let elapsed = 12 - 30;
  const animation = animate(target, { ...parameters, onLoop: () => loops++ });
  for (const frame of [25, 7, 61, 33, 3, 49, 90, 16, 71, 29, 60]) {
    step(frame);
    elapsed += frame;
    expect(target.x).toBeCloseTo(expected(elapsed), 9);
  }
  expect([loops, animation.completed]).toEqual([2, true]);
  for (const boundary of [100, 150, 250, 300, 400]) {
    expect([-1, 1].map((side) => animation.seek(boundary + side).seek(boundary) && target.x)).toEqual([
      expected(boundary),
      expected(boundary),
    ]);
  }
});

test('an onUpdate that throws every frame stops nothing', () => {
  const errors = catchErrors();
  const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
  targets.forEach((target, index) =>
    animate(target, { x: 1, duration: 100, onUpdate: () => index === 1 && target.missing.field }),
  );
  step(30, 4);
  expect([targets, errors.length]).toEqual([[{ x: 1 }, { x: 1 }, { x: 1 }], 3]);
});

describe('springs', () => {
  /** The same physics by small steps, as an independent check of the closed form. */
  function simulate({ mass = 1, stiffness = 100, damping = 10, velocity = 0 }, seconds) {
    let position = 0;
    for (let count = Math.round(seconds / 2e-6); count--; position += velocity * 2e-6) {
      velocity += ((stiffness * (1 - position) - damping * velocity) / mass) * 2e-6;
    }
    return position;
  }

  test.each([{ stiffness: 3, damping: 40 }, { stiffness: 6000, velocity: 3000 }, { mass: 0.1 }, { damping: 20 }])(
    '%j is honoured to the end',
    (physics) => {
      const target = { x: 0 };
      const animation = animate(target, { x: 1, ease: spring(physics), autoplay: false });
      expect(animation.seek(300) && target.x).toBeCloseTo(simulate(physics, 0.3), 2);
      expect(animation.seek(animation.duration - 1) && target.x).toBeCloseTo(1, 3);
    },
  );

  test.each([
    ['an object', () => ({ x: 0 }), ({ x }) => x],
    ['an element', () => mount('<p id="it"></p>'), ({ style }) => parseFloat(style.transform.slice(11))],
  ])('given its goal again every frame, a spring on %s moves as one left alone', (_, make, read) => {
    const [alone, nagged] = [make(), make()];
    for (const target of [alone, nagged]) animate(target, { x: 100, ease: spring() });
    for (let frame = 0; frame < 50; frame++) {
      step(16);
      expect(read(nagged)).toBeCloseTo(read(alone), 0);
      animate(nagged, { x: 100, ease: spring() });
    }
  });

  test('a spring takes the speed of any tween it replaces, unless given a velocity', () => {
    const targets = [{ x: 0 }, { x: 0 }];
    animate(targets, { x: 1000, ...linear });
    step(88);
    animate(targets[0], { x: 100, ease: spring() });
    animate(targets[1], { x: 100, ease: spring({ velocity: 0 }) });
    step(5);
    expect(targets[0].x).toBeCloseTo(104.9, 1);
    expect(targets[1].x).toBe(100);
  });
});
