import { describe, expect, onTestFinished, test, vi } from 'vitest';
import script from '../../src/compat/anime3/global.ts';
import anime, * as entry from '../../src/compat/anime3/index.ts';
import * as kit from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { splitText } from '../../src/text/index.ts';
import { pendingFrames, step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const linear = { easing: 'linear', duration: 100 };
const paused = { ...linear, autoplay: false };

describe('entry points', () => {
  test("the module has the root's names and a default", () => {
    expect({ ...entry }).toEqual({ ...kit, default: anime });
  });

  test("the script's global is callable, and has the root's names where v3 has none", () => {
    const [first, ...rest] = [{ x: 0 }, { x: 0 }, { x: 0 }];
    script({ targets: first, x: 10, ...paused }).seek(50);
    script.animate(rest, { x: 10, duration: 100, ease: 'linear', delay: script.stagger(20), autoplay: false }).seek(50);
    expect([first, ...rest]).toEqual([{ x: 5 }, { x: 5 }, { x: 3 }]);
    expect(
      script.createTimeline({ autoplay: false }).add(rest, { x: 0, duration: 5 }, script.stagger(20)).duration,
    ).toBe(25);
    expect(
      Object.keys(kit)
        .filter((name) => script[name] !== kit[name])
        .sort(),
    ).toEqual(['get', 'random', 'remove', 'set', 'stagger', 'version']);
    expect(anime.animate).toBeUndefined();
  });
});

describe('v3 programs', () => {
  test('SVG shapes grow from a point by their attributes', () => {
    const warnings = catchWarnings();
    const svg = mount(`<svg id="it"><line x1="0" y1="0" x2="0" y2="0" stroke-width="0"/><circle cx="0" cy="0" r="0"/>
      <ellipse cx="0" cy="0" rx="0" ry="0"/><rect x="0" y="0" width="0" height="0"/></svg>`);
    const goals = [
      { x1: 16, y1: 256, x2: 496, y2: 256, 'stroke-width': 16 },
      { cx: 256, cy: 200, r: 64 },
      { cx: 104, cy: 256, rx: 64, ry: 192 },
      { x: 344, y: 32, width: 128, height: 448 },
    ];
    goals.forEach((goal, index) =>
      anime({ targets: svg.children[index], ...goal, duration: 2000, easing: 'easeInOutQuad' }),
    );
    const shares = () =>
      goals.flatMap((goal, index) =>
        Object.entries(goal).map(([name, end]) => svg.children[index].getAttribute(name) / end),
      );
    step(500, 2);
    expect(new Set(shares())).toEqual(new Set([0.125]));
    step(500, 5);
    expect([new Set(shares()), warnings, pendingFrames()]).toEqual([new Set([1]), [], 0]);
  });

  test('split text is staggered on a timeline, and restored on completion', () => {
    const title = mount('<h1 id="it">ab cd</h1>');
    const text = splitText(title, { chars: true, words: true });
    const timeline = anime
      .timeline({ ...paused, complete: () => text.revert() })
      .add({ targets: text.chars, translateY: [100, 0], opacity: [0, 1], delay: anime.stagger(20, { from: 'center' }) })
      .add({ targets: text.words, color: ['#000', '#f00'], delay: anime.stagger(50) }, '-=80');
    timeline.seek(100);
    expect(text.chars.map((char) => `${char.style.transform} ${char.style.opacity}`)).toEqual(
      [30, 10, 10, 30].map((y) => `translateY(${y}px) ${1 - y / 100}`),
    );
    expect(text.words.map((word) => word.style.color)).toEqual(['rgb(128, 0, 0)', 'rgb(0, 0, 0)']);
    timeline.seek(200);
    expect(title.innerHTML).toBe('ab cd');
  });

  test("an instance can be a split text's effect", () => {
    const text = splitText(mount('<h1 id="it">ab</h1>'), { chars: true });
    text.addEffect(({ chars }) => anime({ targets: chars, opacity: [0, 1], ...linear }));
    step(25, 3);
    text.refresh();
    expect([text.chars[0].style.opacity, anime.running.length]).toEqual(['0.5', 1]);
    text.revert();
    expect(anime.running).toEqual([]);
  });

  test('finished resolves after complete, for each run', async () => {
    const events = [];
    const instance = anime({ targets: { x: 0 }, x: 1, ...linear, complete: () => events.push('complete') });
    for (let run = 0; run < 2; run++) {
      const finished = instance.finished.then(() => events.push('finished'));
      instance.restart();
      await Promise.resolve();
      step(60, 3);
      await finished;
    }
    expect(events).toEqual(['complete', 'finished', 'complete', 'finished']);
  });

  test('a callback can restart it', () => {
    const targets = { x: 0 };
    const instance = anime({ targets, x: 100, ...linear, complete: ({ restart }) => restart() });
    step(50, 5);
    expect([targets.x, instance.paused]).toEqual([50, false]);
    instance.pause();
  });

  test('tick follows a frame loop of your own', () => {
    const targets = { x: 0 };
    const { tick } = anime({ targets, x: 100, ...paused, loop: true });
    expect([5000, 5030, 5100, 5120].map((time) => (tick(time), targets.x))).toEqual([0, 30, 100, 20]);
  });

  test('random gives whole numbers, with both ends', () => {
    const random = vi.spyOn(Math, 'random').mockReturnValueOnce(0).mockReturnValueOnce(0.5).mockReturnValueOnce(0.999);
    expect([0, 1, 2].map(() => anime.random(-2, 2))).toEqual([-2, 0, 2]);
    random.mockRestore();
  });
});

describe('where v3 goes wrong', () => {
  test('a seek calls update, and playing carries on from it', () => {
    const times = [];
    const instance = anime({
      targets: { x: 0 },
      x: 1,
      ...linear,
      update: ({ currentTime }) => times.push(currentTime),
    });
    step(10);
    instance.seek(0);
    instance.seek(70);
    step(10);
    instance.pause();
    expect(times).toEqual([0, 70, 80]);
  });

  test.each([
    [{ duration: 0 }, []],
    [{ direction: 'reverse' }, []],
    [{}, ['reverse', 'reverse']],
  ])('begin, loopComplete and complete are each called once with %j %j', (options, calls) => {
    const events = [];
    const callbacks = ['begin', 'loopComplete', 'complete'].map((name) => [name, () => events.push(name)]);
    const instance = anime({ targets: { x: 0 }, x: 1, ...linear, ...options, ...Object.fromEntries(callbacks) });
    step(20, 3);
    calls.forEach((name) => instance[name]());
    step(20, 9);
    expect(events).toEqual(['begin', 'loopComplete', 'complete']);
  });

  test('colour names, unlike units and offsets as text work', () => {
    const targets = mount('<p id="it" style="width: 200px; color: black"></p>');
    const timeline = anime.timeline(paused).add({ targets, translateX: ['20px', '50%'], color: 'teal' }, '40');
    timeline.seek(90);
    const { transform, color } = getComputedStyle(targets);
    expect([timeline.duration, new DOMMatrix(transform).e, color]).toEqual([140, 60, 'rgb(0, 91, 91)']);
  });
});

describe("on kit's engine", () => {
  test('frames are exact on the manual clock, in milliseconds whatever the defaults', () => {
    const { engine } = kit;
    const before = { ...engine.defaults };
    onTestFinished(() => {
      engine.timeUnit = 'ms';
      Object.assign(engine.defaults, before);
    });
    engine.timeUnit = 's';
    const onUpdate = vi.fn();
    Object.assign(engine.defaults, {
      delay: 3,
      loop: 2,
      alternate: true,
      playbackRate: 5,
      modifier: () => 7,
      onUpdate,
    });
    engine.update(0);
    const targets = { x: 0, y: 0 };
    const instances = [anime({ targets, x: 100, ...linear }), anime.timeline(linear).add({ targets, y: 100 }, 10)];
    engine.update(0.04);
    instances.forEach((instance) => instance.pause());
    engine.update();
    expect(targets).toEqual({ x: expect.closeTo(40), y: expect.closeTo(30) });
    expect(onUpdate).not.toHaveBeenCalled();
  });

  test('a scope selects for it, and reverts it', () => {
    const [inside, outside] = [mount('<p></p>'), mount('<p></p>')];
    const scope = createScope({ root: inside }).add(() => {
      anime({ targets: 'p', scale: 2, opacity: 0, ...linear });
      anime.timeline(linear).add({ targets: 'p', translateX: 10 });
    });
    step(50, 2);
    expect([inside.firstChild.style.transform, outside.innerHTML]).toEqual(['scale(1.5) translateX(5px)', '<p></p>']);
    scope.revert();
    step(50, 2);
    expect([inside.innerHTML, anime.running, pendingFrames()]).toEqual(['<p></p>', [], 0]);
  });

  test('reduced motion skips movement and keeps fades', () => {
    kit.engine.reducedMotion = 'always';
    onTestFinished(() => void (kit.engine.reducedMotion = 'never'));
    const targets = mount('<p id="it"></p>');
    anime({ targets, translateX: 10, opacity: 0, ...paused }).seek(50);
    expect([targets.style.transform, targets.style.opacity]).toEqual(['translateX(10px)', '0.5']);
  });

  test.each([
    [{ easing: 'easeOutBanana' }, 'ease: easeOutBanana'],
    [{ duration: 'long' }, 'duration: long'],
    [{ direction: 'sideways' }, 'direction: sideways'],
    [{ y: NaN }, 'y: NaN'],
    [{ y: undefined }, 'y: NaN'],
    [{ absent: 1 }, 'property: absent'],
    [{ constructor: 1 }, 'property: constructor'],
  ])('%j warns once, and the rest animates', (fault, message) => {
    const warnings = catchWarnings();
    const targets = [0, 1].map(() => ({ x: 0, y: 2 }));
    anime({ targets, x: 1, autoplay: false, ...fault }).seek(1000);
    expect([targets, warnings]).toEqual([[0, 1].map(() => ({ x: 1, y: 2 })), [`kit: unusable ${message}`]]);
  });

  test('missing targets warn, and a callback that throws is reported', () => {
    const [warnings, errors] = [catchWarnings(), catchErrors()];
    const complete = vi.fn();
    const begin = () => {
      throw new Error('oops');
    };
    anime({ targets: '.absent', x: 1, ...linear, begin, complete });
    step(60, 3);
    expect([warnings, errors.length, complete.mock.calls.length]).toEqual([['kit: unusable targets: .absent'], 1, 1]);
  });
});

describe('building a timeline', () => {
  test.each([undefined, 0])('a child added at %s does not write the earlier ones again', (offset) => {
    let writes = 0;
    const counting = () =>
      Object.defineProperty({}, 'x', {
        get: () => 0,
        set() {
          writes++;
        },
      });
    const writesFor = (count) => {
      const timeline = anime.timeline(paused);
      writes = 0;
      for (let child = 0; child < count; child++) timeline.add({ targets: counting(), x: [5, 10] }, offset);
      return writes;
    };
    const few = writesFor(20);
    expect(few).toBeGreaterThanOrEqual(20);
    expect(writesFor(200)).toBeLessThanOrEqual(few * 10);
  });

  test('each child shows its start values at once, and one added after a seek starts it over', () => {
    const [a, b, c] = [{ x: 0 }, { x: 0 }, { x: 0 }];
    const timeline = anime.timeline(paused).add({ targets: a, x: [1, 11] });
    timeline.add({ targets: b, x: [2, 12] }).add({ targets: a, x: [50, 60] });
    expect([a.x, b.x]).toEqual([1, 2]);
    timeline.seek(150);
    expect([a.x, b.x]).toEqual([11, 7]);
    timeline.add({ targets: c, x: [3, 13] });
    expect([a.x, b.x, c.x, timeline.currentTime, timeline.children[0].began]).toEqual([1, 2, 3, 0, false]);
  });
});
