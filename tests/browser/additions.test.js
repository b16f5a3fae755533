import { afterEach, describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import {
  animate,
  createTimeline,
  createTimer,
  defaults,
  eases,
  engine,
  spring,
  stagger,
  utils,
} from '../../src/index.ts';
import { isChromium } from '../support/browser.js';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const paused = { ease: 'linear', autoplay: false };

describe('promises', () => {
  test('then can be called twice, and await gives the timer', async () => {
    const animation = animate({ x: 0 }, { x: 1, duration: 10 });
    const results = Promise.all([animation.then(() => 'a'), animation.then((self) => self.duration)]);
    step(20);
    expect(await results).toEqual(['a', 10]);
    expect((await animation) === animation).toBe(true);
  });

  test.each([
    ['completed', () => step(2000)],
    ['completed', (animation) => void animation.complete()],
    ['cancelled', (animation) => void animation.cancel()],
    ['reverted', (animation) => void animation.revert()],
    ['replaced', (animation) => void animate(animation.targets, { x: 5, duration: 0 })],
  ])('ended gives %s, and then resolves on completion only', async (outcome, end) => {
    const animation = animate({ x: 0 }, { x: 1 });
    const resolved = vi.fn();
    const { ended } = animation;
    animation.then(resolved);
    end(animation);
    expect([await ended, await animation.ended]).toEqual([outcome, outcome]);
    expect(resolved).toHaveBeenCalledTimes(+(outcome === 'completed'));
  });

  test('playing again gives a new ended, and a waiting then still resolves', async () => {
    const timer = createTimer({ duration: 10 });
    const done = timer.then(() => 'done');
    expect(await timer.cancel().ended).toBe('cancelled');
    const { ended } = timer.restart();
    step(20);
    expect([await ended, await done]).toEqual(['completed', 'done']);
  });
});

test.each([
  [{}, [2, 1, 0]],
  [{ reversed: true }, [0, 1, 2]],
  [{ loop: 1 }, [2, 1, 0]],
])('onTargetComplete with %j', (parameters, order) => {
  const targets = [{ x: 0 }, { x: 0 }, { x: 0 }];
  const heard = [];
  const onTargetComplete = (target, index, self) =>
    heard.push([targets.indexOf(target), index, target.x, self === animation]);
  const animation = animate(targets, {
    x: 1,
    duration: 100,
    delay: stagger(50, { reversed: true }),
    onTargetComplete,
    ...parameters,
  });
  step(70, 8);
  expect(heard).toEqual(order.map((index) => [index, index, parameters.reversed ? 0 : 1, true]));
});

describe('reduced motion', () => {
  afterEach(async () => {
    engine.reducedMotion = 'never';
    if (isChromium) await commands.emulateMedia({ reducedMotion: null });
  });

  const MOVE = { x: 100, width: [0, 100], opacity: [0, 1], '--tint': ['#000', '#c80000'], ease: 'linear' };
  const look = ({ style }) => [style.transform, style.width, style.opacity, style.getPropertyValue('--tint')];

  test.each([
    ['an animation', (element) => animate(element, { ...MOVE, reducedMotion: 'always' })],
    ['a timeline', (element) => createTimeline({ reducedMotion: 'always' }).add(element, MOVE)],
    ['the engine', (element) => ((engine.reducedMotion = 'always'), animate(element, MOVE))],
  ])('set on %s, movement jumps, fades go on and it completes on time', async (_, make) => {
    const element = mount('<p id="it"></p>');
    const timer = make(element);
    step(238);
    expect([...look(element), timer.completed]).toEqual([
      'translateX(100px)',
      '100px',
      '0.25',
      'rgba(100,0,0,1)',
      false,
    ]);
    step(750);
    expect(await timer.ended).toBe('completed');
  });

  test.runIf(isChromium)("'user' follows the setting as it changes, and 'never' overrides the engine", async () => {
    const [element, exempt] = mount('<p></p><p></p>').children;
    engine.reducedMotion = 'user';
    const animations = [
      animate(element, { x: 100, ease: 'linear' }),
      animate(exempt, { x: 100, ease: 'linear', reducedMotion: 'never' }),
    ];
    const seen = [];
    for (const [reducedMotion, frame] of [
      ['no-preference', 88],
      ['reduce', 100],
      ['no-preference', 100],
    ]) {
      await commands.emulateMedia({ reducedMotion });
      step(frame);
      seen.push([element, exempt].map((each) => utils.get(each, 'x', false)));
    }
    animations.forEach((animation) => animation.cancel());
    expect(seen).toEqual([
      [10, 10],
      [100, 20],
      [30, 30],
    ]);
  });
});

describe('ease strings', () => {
  const valueAt = (ease, time) => {
    const target = { x: 0 };
    return animate(target, { x: 100, ease, autoplay: false }).seek(time) && target.x;
  };

  test.each([
    'ease',
    'ease-in',
    'EASE-OUT',
    'ease-in-out',
    'steps(4)',
    'steps(4, start)',
    'steps(3, jump-both)',
    'steps(3, jump-none)',
    'step-start',
    'step-end',
    'cubic-bezier(.3, -0.5, .2, 1.4)',
    'linear(0, .25 75%, 1)',
    'Linear(0, .2, .5 60% 80%, .9, 1)',
  ])('%s is what the browser makes of it', (ease) => {
    const native = new Animation(new KeyframeEffect(null, null, { duration: 1000, easing: ease }));
    for (const time of [30, 260, 600, 790, 950]) {
      native.currentTime = time;
      expect(valueAt(ease, time)).toBeCloseTo(native.effect.getComputedTiming().progress * 100, 2);
    }
  });

  test.each([
    ['easeOutQuad', eases.outQuad],
    ['EASEINOUTBACK', eases.inOutBack()],
    [' outelastic( 2 , .5 ) ', eases.outElastic(2, 0.5)],
    ['cubicBezier(0, 0, 1, 1)', eases.linear],
  ])('%j', (name, ease) => {
    expect(valueAt(name, 300)).toBeCloseTo(ease(0.3) * 100, 4);
  });
});

describe("the announcement's spellings", () => {
  test('labels, calls and positions', () => {
    const called = vi.fn();
    const timeline = createTimeline({ autoplay: false })
      .add({ duration: 500 })
      .add({ duration: 100 }, 0)
      .add('end', '<=')
      .add('later', '<=+100')
      .add(called, 'later');
    expect(timeline.labels).toEqual({ end: 100, later: 200 });
    expect([199, 200].map((time) => timeline.seek(time) && called.mock.calls.length)).toEqual([0, 1]);
  });

  test('beginDelay waits once, and endDelay after a tween', () => {
    const target = { x: 0 };
    const animation = animate(target, {
      x: [
        { to: 10, duration: 100, endDelay: 50 },
        { to: 20, duration: 100 },
      ],
      beginDelay: 30,
      endDelay: 25,
      ...paused,
    });
    expect([animation.currentTime, animation.duration]).toEqual([-30, 275]);
    expect([125, 200, 260].map((time) => animation.seek(time) && target.x)).toEqual([10, 15, 20]);
  });

  test('spring by position, defaults, engine names and utils', async () => {
    expect(spring(2, 50, 4, 1)).toMatchObject({ mass: 2, stiffness: 50, damping: 4, velocity: 1 });
    expect(defaults).toBe(engine.defaults);
    Object.assign(engine, { frameRate: 30, playbackRate: 2, pauseWhenHidden: false });
    expect([engine.fps, engine.speed, engine.pauseOnDocumentHidden]).toEqual([30, 2, false]);
    Object.assign(engine, { fps: 240, speed: 1, pauseOnDocumentHidden: true });
    const element = mount('<p id="it"></p>');
    expect([utils.get('#it'), utils.interpolate(0, 10, 0.3), utils.interpolate(0, 10).round(0)(0.26)]).toEqual([
      [element],
      3,
      3,
    ]);
    expect(await utils.promisify(createTimer({ duration: 0 }))).toBe(undefined);
  });
});

describe('bad input', () => {
  test.each([
    ['targets: .none', () => animate('.none', { x: 1 })],
    ['targets: ##', () => animate('##', { x: 1 })],
    ['targets: null', () => animate(null, { x: 1 })],
    ['ease: wobbly', (targets) => animate(targets, { x: 1, y: 1, ease: 'wobbly' })],
    ['duration: long', (targets) => animate(targets, { x: 1, duration: 'long' })],
    ['duration: -5', (targets) => animate(targets, { x: 1, duration: -5 })],
    ['delay: NaN', (targets) => animate(targets, { x: 1, delay: () => NaN })],
    ['loop: often', (targets) => animate(targets, { x: 1, loop: 'often' })],
    ['composition: mix', (targets) => animate(targets, { x: 1, composition: 'mix' })],
    ['y: Infinity', (targets) => animate(targets, { x: 1, y: Infinity })],
    ['property: no.such', (targets) => animate(targets, { x: 1, 'no.such': 1 })],
    ['ease result: NaN', (targets) => animate(targets, { x: 1, ease: () => NaN })],
    ['modifier result: undefined', (targets) => animate(targets, { x: 1, y: { to: 1, modifier() {} } })],
    ['modifier: 2', (targets) => animate(targets, { x: 1, modifier: 2 })],
    ['callback: go', (targets) => animate(targets, { x: 1, onUpdate: 'go' })],
    ['from: middle', (targets) => animate(targets, { x: 1, delay: stagger(5, { from: 'middle' }) })],
    ['parameters: undefined', (targets) => createTimeline().add(targets).add(targets, { x: 1 })],
    ['position: nowhere', (targets) => createTimeline().add(targets, { x: 1 }, 'nowhere')],
    ['ease: wobbly', (targets) => createTimeline().add(targets, { x: 1, ease: 'wobbly' }, stagger(5))],
    ['time: NaN', (targets) => animate(targets, { x: 1 }).seek(NaN)],
    ['stiffness: stiff', (targets) => animate(targets, { x: 1, ease: spring({ stiffness: 'stiff' }) })],
  ])('warns once of %s', (text, make) => {
    const warnings = catchWarnings();
    const targets = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    const timer = make(targets);
    for (let frame = 0; frame < 5; frame++) {
      step(400);
      // Other calls meanwhile must not make it warn again.
      createTimer({ duration: 0 });
    }
    expect(warnings).toEqual([expect.stringContaining(text)]);
    expect(timer.completed).toBe(true);
    for (const target of targets)
      expect(target).toMatchObject({ x: text.startsWith('targets') ? 0 : 1, y: expect.toSatisfy(Number.isFinite) });
  });

  test('a name that no attribute can have warns, and the rest goes on', () => {
    const [warnings, errors] = [catchWarnings(), catchErrors()];
    const element = mount('<p id="it"></p>');
    animate(element, { 'my size': 1, opacity: 0, duration: 50, delay: stagger(0, null) });
    step(30, 3);
    expect([warnings, errors, element.style.opacity]).toEqual([[expect.stringContaining('my size')], [], '0']);
  });

  test.each(['ease', 'modifier'])('an %s that throws is reported, and the rest goes on', (option) => {
    const errors = catchErrors();
    const [target, other] = [{ x: 0, y: 0 }, { x: 0 }];
    const throws = () => {
      throw new Error('mine');
    };
    animate(target, { x: { to: 1, [option]: throws }, y: 1, duration: 50 });
    createTimeline({ playbackEase: throws }).add({ duration: 50 });
    animate(other, { x: 1, duration: 50 });
    step(30, 3);
    expect([target.y, other.x, new Set(errors.map(({ message }) => message)), engine.paused]).toEqual([
      1,
      1,
      new Set(['mine']),
      true,
    ]);
  });

  test.each([
    '__proto__.polluted',
    'constructor.prototype.polluted',
    'a.__proto__.polluted',
    '__proto__',
    'constructor',
  ])('%s is refused', (path) => {
    const warnings = catchWarnings();
    const target = { a: {}, x: 0 };
    const parameters = JSON.parse(`{ "${path}": 1, "x": 1 }`);
    utils.set(target, parameters);
    animate(target, { keyframes: [parameters], duration: 0 });
    expect([{}.polluted, Object.keys(target), target.x, utils.get(target, path)]).toEqual([
      undefined,
      ['a', 'x'],
      1,
      undefined,
    ]);
    expect(warnings).toEqual(Array(3).fill(expect.stringContaining(path)));
  });
});
