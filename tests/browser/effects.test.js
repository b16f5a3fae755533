import { describe, expect, test, vi } from 'vitest';
import * as effects from '../../src/effects/index.ts';
import { animate, createTimeline, engine, spring, stagger } from '../../src/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

const { effect, playEffect, registerEffect, scrollTo, ...presets } = effects;
const { fadeIn, fadeOut, shake, slideDown, slideUp, slideUpIn, slideUpOut } = presets;

useManualClock();

const linear = { duration: 1000, ease: 'linear' };
const still = { ...linear, autoplay: false };
const box = (style = '') => mount(`<div id="it" style="width: 100px; height: 50px; ${style}"></div>`);
const boxes = (count) => [...mount('<div style="height: 10px"></div>'.repeat(count)).children];
const opacity = (element) => +(+getComputedStyle(element).opacity).toFixed(3);
const display = (element) => getComputedStyle(element).display;

/** All that can be seen of an element. */
function look(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return display(element) === 'none' ? 'hidden' : `${[x, y, width, height].map(Math.round)} ${opacity(element)}`;
}

describe.each(Object.entries(presets))('%s', (name, preset) => {
  const centred = '<style>#it { width: 100px; height: 50px; opacity: .8; transform: translateX(-50%) }</style>';

  test('moves, ends as its kind says, and shows the same in any order of seeks', () => {
    const warnings = catchWarnings();
    const element = mount(`${centred}<div id="it"></div>`);
    const own = look(element);
    if (preset.kind === 'entrance') element.style.display = 'none';
    const before = look(element);
    const timeline = effect(element, name, { autoplay: false });
    const at = (share) => (timeline.seek(share * timeline.duration), look(element));
    const shares = [0.1, 0.3, 0.6, 0.9, 1];
    const seen = shares.map(at);
    expect(new Set(seen).size).toBeGreaterThan(2);
    expect(seen[4]).toBe(preset.kind === 'exit' ? 'hidden' : own);
    for (const index of [2, 0, 4, 3, 4, 1]) expect(at(shares[index])).toBe(seen[index]);
    timeline.complete();
    if (preset.kind === 'exit') element.style.display = '';
    expect(look(element)).toBe(own);
    timeline.revert();
    expect(look(element)).toBe(before);
    expect(warnings).toEqual([]);
  });

  test('does not move under reduced motion', () => {
    const element = box();
    const place = () => look(element).split(' ')[0];
    const own = place();
    const timeline = effect(element, preset, { autoplay: false, reducedMotion: 'always' });
    for (const share of [0.1, 0.5, 0.9]) {
      timeline.seek(share * timeline.duration);
      expect(place()).toBe(name === 'slideUp' ? own.replace(/50$/, '0') : own);
    }
  });
});

describe('showing and hiding', () => {
  test.each([
    ['<p id="it" style="display: none"></p>', 'block'],
    ['<style>#it { display: grid }</style><p id="it" style="display: none"></p>', 'grid'],
    ['<style>#it { display: none }</style><li id="it"></li>', 'list-item'],
    ['<style>#it { display: none }</style><table><tr id="it"></tr></table>', 'table-row'],
    ['<span id="it" hidden>a</span>', 'inline'],
    ['<p id="it" style="visibility: hidden; opacity: 0"></p>', 'block'],
  ])('an entrance shows %s', (html, expected) => {
    const element = mount(html);
    effect(element, fadeIn, linear);
    advance(500);
    expect([display(element), opacity(element)]).toEqual([expected, 0.5]);
    advance(500);
    expect([display(element), opacity(element), getComputedStyle(element).visibility]).toEqual([
      expected,
      1,
      'visible',
    ]);
  });

  test('an exit hides at its end, and the next entrance gives the same display back', () => {
    const element = box('display: flex');
    effect(element, fadeOut, linear);
    advance(999);
    expect(display(element)).toBe('flex');
    advance(1);
    expect(display(element)).toBe('none');
    effect(element, fadeIn).complete();
    expect(display(element)).toBe('flex');
  });

  test('the display option', () => {
    const element = box('display: none');
    effect(element, fadeIn, { display: 'grid' }).complete();
    expect(display(element)).toBe('grid');
    effect(element, fadeOut, { display: false }).complete();
    expect([display(element), opacity(element)]).toEqual(['grid', 0]);
  });

  test('an inline element is given a box only while it moves', () => {
    const element = mount('<span id="it">a</span>');
    const timeline = effect(element, shake, still).seek(100);
    expect(display(element)).toBe('inline-block');
    timeline.complete();
    expect(display(element)).toBe('inline');
  });

  test('slides open to the height of the content, and leave no inline style', () => {
    const element = mount(
      '<style>#it { padding: 10px; border: 2px solid; min-height: 60px }</style><div id="it" style="display: none"><div style="height: 100px"></div></div>',
    );
    effect(element, slideDown, linear);
    advance(500);
    expect([element.offsetHeight, getComputedStyle(element).overflow]).toEqual([62, 'hidden']);
    advance(500);
    expect([element.offsetHeight, element.style.cssText]).toEqual([124, '']);
    element.firstChild.style.height = '200px';
    effect(element, slideUp, linear);
    advance(500);
    expect(element.offsetHeight).toBe(112);
    advance(500);
    expect(element.style.cssText).toBe('display: none;');
  });
});

describe('interruption', () => {
  test('an entrance takes over from an exit where it is, and the element stays', () => {
    const element = box();
    const own = look(element);
    effect(element, slideUpOut, linear);
    advance(600);
    effect(element, fadeIn, linear);
    advance(500);
    expect(opacity(element)).toBe(0.7);
    advance(500);
    expect(look(element)).toBe(own);
  });

  test('a slide turned around ends at the full height', () => {
    const element = mount('<div id="it"><div style="height: 100px"></div></div>');
    effect(element, slideUp, linear);
    advance(600);
    effect(element, slideDown, linear);
    advance(500);
    expect(element.offsetHeight).toBe(70);
    advance(500);
    expect([element.offsetHeight, element.style.cssText]).toEqual([100, '']);
  });

  test.each([false, true])('repeated effects do not drift (cancelled: %s)', async (cancels) => {
    const element = box();
    const own = look(element);
    for (let round = 0; round < 5; round++) {
      const timeline = effect(element, shake);
      advance(90);
      if (cancels) await timeline.cancel().ended;
    }
    effect(element, shake).complete();
    expect(look(element)).toBe(own);
  });

  test('an effect builds on where another animation has put the element since', async () => {
    const element = box();
    const first = effect(element, shake);
    advance(90);
    await first.cancel().ended;
    animate(element, { x: 200 }).complete();
    effect(element, shake).complete();
    expect(element.style.transform).toBe('translateX(200px)');
  });
});

describe('several targets', () => {
  test.each([
    [{ stagger: 200 }, [0.3, 0.1, 0]],
    [{ stagger: 200, backwards: true }, [0, 0.1, 0.3]],
    [{ stagger: stagger(100, { from: 'center' }) }, [0.2, 0.3, 0.2]],
    [{ drag: true }, [0.4, 0.343, 0.3]],
    [{ drag: true, backwards: true }, [0.3, 0.343, 0.4]],
    [{ delay: 200 }, [0.1, 0.1, 0.1]],
  ])('%o', (options, expected) => {
    const elements = boxes(3);
    const timeline = effect(elements, fadeIn, { ...linear, ...options });
    expect(elements.map(opacity)).toEqual([0, 0, 0]);
    advance(300);
    expect(elements.map(opacity)).toEqual(expected);
    timeline.cancel();
  });
});

describe('as a timeline', () => {
  test('it calls back, loops, reverses and can be awaited', async () => {
    const element = box();
    const [onLoop, onComplete] = [vi.fn(), vi.fn()];
    const timeline = effect(element, fadeIn, { ...linear, loop: 1, onLoop, onComplete });
    advance(250, 5);
    expect(opacity(element)).toBe(0.25);
    advance(750);
    await timeline;
    expect([onLoop.mock.calls.length, onComplete.mock.calls.length]).toEqual([1, 1]);
    timeline.reverse();
    advance(250);
    expect(opacity(element)).toBe(0.75);
    timeline.cancel();
  });

  test('an entrance and an exit synced into one timeline show the same in any order', () => {
    const element = box('display: none; position: absolute; left: 0; top: 0');
    const timeline = createTimeline({ autoplay: false })
      .sync(effect(element, slideUpIn, linear), 500)
      .sync(effect(element, slideUpOut, linear), 2000);
    const expected = {
      100: 'hidden',
      1000: '0,12,100,50 0.5',
      1800: '0,0,100,50 1',
      2500: '0,-12,100,50 0.5',
      3000: 'hidden',
    };
    for (const time of [100, 1000, 1800, 2500, 3000, 1000, 3000, 100, 2500, 1800, 100, 3000, 1800]) {
      timeline.seek(time);
      expect(`${time} ${look(element)}`).toBe(`${time} ${expected[time]}`);
    }
  });

  test('a spring gives the duration, and presets follow the time unit', () => {
    const ease = spring();
    expect(effect(box(), fadeIn, { ease, autoplay: false }).duration).toBeCloseTo(ease.settlingDuration);
    engine.timeUnit = 's';
    expect(effect(box(), fadeIn, { autoplay: false }).duration).toBeCloseTo(0.6);
  });

  test('under reduced motion it still fades and completes', async () => {
    const element = box();
    engine.reducedMotion = 'always';
    const timeline = effect(element, slideUpOut, linear);
    advance(500);
    expect(opacity(element)).toBe(0.5);
    advance(500);
    expect([await timeline.ended, display(element)]).toEqual(['completed', 'none']);
  });
});

describe('registerEffect', () => {
  test('timed steps, scaled by the duration of the call, with a reset', () => {
    const element = box();
    registerEffect('stretch', {
      ease: 'linear',
      keyframes: [
        { width: 200, duration: 100 },
        { height: [0, 100], delay: 100, duration: 200, ease: 'in(2)' },
      ],
      reset: { width: 10 },
    });
    const size = () => [element.offsetWidth, element.offsetHeight];
    expect(effect(box(), 'stretch', { autoplay: false }).duration).toBeCloseTo(400);
    const timeline = effect(element, 'stretch', { duration: 800, autoplay: false });
    const at = (time) => (timeline.seek(time), size());
    expect([100, 600, 800, 600].map(at)).toEqual([
      [150, 0],
      [200, 25],
      [10, 100],
      [200, 25],
    ]);
  });

  test('percentage keyframes, where the name gives the kind', () => {
    const element = box();
    const squeezeOut = registerEffect('squeezeOut', {
      duration: 1000,
      ease: 'linear',
      keyframes: { 'from, 80%': { width: 40 }, '40%': { width: 200, ease: 'in(2)' }, to: { width: 0 } },
    });
    const timeline = effect(element, 'squeezeOut', { autoplay: false });
    expect([200, 600, 900].map((time) => (timeline.seek(time), element.offsetWidth))).toEqual([120, 160, 20]);
    timeline.complete();
    expect([squeezeOut.kind, display(element)]).toEqual(['exit', 'none']);
  });

  test('a relative effect adds moves and multiplies the rest', () => {
    const element = box('opacity: .8; transform: translateX(10px) scale(2)');
    const keyframes = { '50%': { x: 30, scale: 1.5, opacity: 0.5 } };
    playEffect(element, { relative: true, keyframes }, still).seek(500);
    expect([element.style.transform, opacity(element)]).toEqual(['translateX(40px) scale(3)', 0.4]);
  });

  test('plain objects can be targets', () => {
    const point = { x: 0 };
    effect(point, { keyframes: [{ x: 10 }, { x: 30 }] }, still).seek(750);
    expect(point.x).toBe(20);
  });
});

describe('bad input', () => {
  test.each([
    [() => effect(box(), 'wiggle'), 'effect: wiggle'],
    [() => effect(box(), 'constructor'), 'effect: constructor'],
    [() => effect(box()), 'effect: undefined'],
    [() => effect('.missing', fadeIn), 'targets: .missing'],
    [() => effect(boxes(3), fadeIn, { stagger: 'soon' }), 'stagger: soon'],
    [() => effect(boxes(3), fadeIn, { duration: NaN }), 'duration: NaN'],
    [() => effect(boxes(3), fadeIn, { ease: 'wobbly' }), 'ease: wobbly'],
    [() => effect(boxes(3), { keyframes: { half: { x: 1 } } }), 'keyframe: half'],
    [() => effect(boxes(3), { keyframes: [{ x: NaN }] }), 'x: NaN'],
    [() => scrollTo('.missing'), 'destination: .missing'],
    [() => scrollTo(NaN), 'destination: NaN'],
    [() => scrollTo(0, { container: '.missing' }), 'container: .missing'],
    [() => scrollTo(0, { axis: 'z' }), 'axis: z'],
  ])('%s warns once and completes', async (make, message) => {
    const warnings = catchWarnings();
    const timer = make();
    advance(1000, 2);
    expect([warnings, await timer.ended]).toEqual([[`kit: unusable ${message}`], 'completed']);
  });

  test('an effect without keyframes is not registered, and a stagger that throws is reported', () => {
    const [warnings, errors] = [catchWarnings(), catchErrors()];
    registerEffect('fadeIn', {});
    const element = box();
    effect(element, 'fadeIn', { ...still, stagger: () => JSON.parse('{') }).seek(500);
    expect([warnings.length, errors.length, opacity(element)]).toEqual([1, 1, 0.5]);
  });
});

describe('scrollTo', () => {
  function scroller(style = '', targetStyle = '') {
    const container = mount(
      `<div id="it" style="width: 100px; height: 100px; overflow: auto; position: relative; border: 5px solid; ${style}">
        <div style="width: 1000px; height: 1000px"></div>
        <i style="position: absolute; left: 300px; top: 400px; ${targetStyle}">a</i></div>`,
    );
    return [container, container.lastChild];
  }

  test.each([
    ['', '', {}, [0, 400]],
    ['', '', { axis: 'x' }, [300, 0]],
    ['', '', { offset: -100 }, [0, 300]],
    ['scroll-behavior: smooth', '', {}, [0, 400]],
    ['transform: scale(0.5)', '', {}, [0, 400]],
    ['scroll-padding-top: 20px', 'scroll-margin-top: 40px', {}, [0, 340]],
  ])('to an element: %s %s %o', (style, targetStyle, options, [left, top]) => {
    const [container, target] = scroller(style, targetStyle);
    scrollTo(target, { container, ...linear, ...options });
    advance(500);
    expect([container.scrollLeft, container.scrollTop]).toEqual([left / 2, top / 2]);
    advance(500);
    expect([container.scrollLeft, container.scrollTop]).toEqual([left, top]);
  });

  test('to a position, limited to what can be reached, from where it is after the delay', () => {
    const [container] = scroller('scrollbar-width: none');
    const animation = scrollTo(Infinity, { container, ...linear, delay: 100 });
    container.scrollTop = 100;
    advance(600);
    expect(container.scrollTop).toBe(500);
    animation.revert();
    expect(container.scrollTop).toBe(100);
  });

  test('the page', () => {
    const target = mount('<p id="it" style="position: absolute; top: 900px; height: 2000px; margin: 0">a</p>');
    scrollTo(target).complete();
    expect(scrollY).toBe(900);
    scrollTo(0).complete();
    expect(scrollY).toBe(0);
  });

  test('it yields when something else scrolls, and to a later scrollTo', async () => {
    const [container] = scroller();
    const first = scrollTo(800, { container, ...linear });
    advance(250);
    container.scrollTop = 50;
    advance(250, 2);
    expect([await first.ended, container.scrollTop]).toEqual(['cancelled', 50]);
    const second = scrollTo(800, { container, ...linear });
    scrollTo(150, { container, ...linear });
    advance(500, 2);
    expect([await second.ended, container.scrollTop]).toEqual(['cancelled', 150]);
  });

  test('under reduced motion it jumps', () => {
    const [container] = scroller();
    const animation = scrollTo(300, { container, reducedMotion: 'always' });
    advance(16);
    expect(container.scrollTop).toBe(300);
    animation.cancel();
  });
});

describe.each([
  ['a modal dialog', '<dialog id="it">a</dialog>', 'showModal', 'close'],
  ['a dialog', '<dialog id="it">a</dialog>', 'show', 'close'],
  ['a popover', '<p id="it" popover>a</p>', 'showPopover', 'hidePopover'],
])('%s', (_name, html, open, close) => {
  const isSeen = (element) => element.checkVisibility() && getComputedStyle(element).opacity === '1';

  test.each([
    ['opened, then given its entrance', (element) => (element[open](), effect(element, 'expandIn'))],
    ['given its entrance, then opened', (element) => (effect(element, 'fadeIn'), element[open]())],
    ['given a display', (element) => (element[open](), effect(element, 'slideDown', { display: 'grid' }))],
    ['only opened', (element) => element[open]()],
  ])('comes and goes again and again when it is %s', (_how, enter) => {
    const element = mount(html);
    for (const exit of ['fadeOut', undefined, 'slideUp', 'shrinkOut', undefined]) {
      enter(element);
      advance(100, 8);
      expect(isSeen(element)).toBe(true);
      if (exit) (effect(element, exit), advance(100, 8));
      expect(element.checkVisibility()).toBe(!exit);
      element[close]();
      expect(element.checkVisibility()).toBe(false);
    }
  });

  test.each([100, 800])('that closes during an exit can open again %i ms later', (wait) => {
    const element = mount(html);
    element[open]();
    effect(element, 'fadeOut');
    advance(100);
    element[close]();
    advance(wait);
    element[open]();
    advance(100, 8);
    expect(isSeen(element)).toBe(true);
  });
});
