// What the oracles lack, or get wrong. The rest is in tests/parity.
import { afterEach, describe, expect, test, vi } from 'vitest';
import Velocity from '../../src/compat/velocity/index.ts';
import { registerEffect } from '../../src/effects/index.ts';
import { engine } from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

useManualClock();
afterEach(() => {
  Velocity('stop', true);
  Velocity.defaults.reset();
  Velocity.mock = false;
  vi.restoreAllMocks();
});

const linear = { duration: 1000, easing: 'linear' };
const box = (style = 'top: 0px') => mount(`<div id="it" style="${style}"></div>`);
const boxes = (count) => [...mount('<div style="height: 10px"></div>'.repeat(count)).children];
const opacity = (element) => +(+getComputedStyle(element).opacity).toFixed(3);

/** What `read` gives after each of some frames. */
const trace = (milliseconds, frames, read) => Array.from({ length: frames }, () => (advance(milliseconds), read()));

describe('values', () => {
  test('forcefeeding reads no computed style, and nor does the call chained to it', () => {
    const [fed, unfed] = boxes(2);
    const reads = vi.spyOn(window, 'getComputedStyle');
    fed.velocity({ top: [500, 0], opacity: [0, 'easeInSine', 1] }, linear).velocity({ top: 750 }, linear);
    expect(trace(500, 4, () => fed.style.top)).toEqual(['250px', '500px', '625px', '750px']);
    expect(reads).not.toHaveBeenCalled();
    Velocity(unfed, { opacity: 0 });
    advance(16);
    expect(reads).toHaveBeenCalled();
  });

  test('forcefed transforms read no computed style either, and keep the inline parts', () => {
    const [bare, turned] = boxes(2);
    turned.style.transform = 'rotate(10deg)';
    const reads = [vi.spyOn(window, 'getComputedStyle')];
    if (bare.computedStyleMap) reads.push(vi.spyOn(Element.prototype, 'computedStyleMap'));
    Velocity([bare, turned], { translateX: [500, 0], scale: [1, 0] }, linear).velocity({ translateX: 750 }, linear);
    advance(500);
    expect(bare.style.transform).toBe('translateX(250px) scale(0.5)');
    expect(turned.style.transform).toBe('translateX(250px) rotate(10deg) scale(0.5)');
    expect(trace(500, 2, () => bare.style.transform).at(-1)).toBe('translateX(625px) scale(1)');
    for (const read of reads) expect(read).not.toHaveBeenCalled();
  });

  test("a transform that is not forcefed keeps the stylesheet's", () => {
    const element = mount('<style>#it { transform: translateY(7px) }</style><div id="it"></div>');
    Velocity(element, { translateX: 100, scale: [1, 0] }, linear);
    advance(500);
    expect(element.style.transform).toBe('translate(50px, 7px) scale(0.5)');
  });

  test('all elements are read before any is written', () => {
    const elements = boxes(20);
    const real = window.getComputedStyle;
    const written = new Set();
    vi.spyOn(window, 'getComputedStyle').mockImplementation((element) => {
      written.add(elements[0].style.marginLeft);
      return real(element);
    });
    elements.forEach((element) => Velocity(element, { marginLeft: 100 }));
    advance(100);
    expect([...written]).toEqual(['']);
  });

  test.each([
    ['padding', '0px', 2, '1px'],
    ['top', '1em', 32, 'calc(0.5em + 16px)'],
    ['top', '0rem', '4rem', '2rem'],
    ['width', '0vw', '10vw', '5vw'],
    ['top', '10px', '*3', '20px'],
    ['top', '10px', '/2', '7.5px'],
    ['top', '10px', '-10', '0px'],
    ['lineHeight', '1', 2, '1.5'],
    ['color', '#000', '#ff0000', 'rgb(180, 0, 0)'],
    ['backgroundColor', 'blue', ['#ff0000', 'linear', '#000000'], 'rgb(180, 0, 0)'],
  ])('%s from %s to %s', (name, from, to, halfway) => {
    const element = box();
    element.style[name] = from;
    Velocity(element, { [name]: to }, linear);
    advance(500);
    expect(element.style[name]).toBe(halfway);
  });

  test('a call as one object can name a single element', () => {
    const element = box();
    Velocity({ e: element, p: { top: 100 }, o: linear });
    expect(trace(500, 1, () => element.style.top)).toEqual(['50px']);
  });

  test('SVG attributes', () => {
    const circle = mount('<svg><circle id="it" r="10" cx="0" /></svg>');
    Velocity(circle, { r: 30, cx: '+=50', strokeWidth: [4, 0] }, linear);
    advance(500);
    expect([circle.r.baseVal.value, circle.cx.baseVal.value, parseFloat(circle.style.strokeWidth)]).toEqual([
      20, 25, 2,
    ]);
  });

  test('transforms in different queues combine', () => {
    const element = box();
    Velocity(element, { translateX: '100px' }, { ...linear, queue: 'slide' });
    Velocity(element, { rotateZ: '90deg' }, { ...linear, queue: 'rotate' });
    advance(500);
    Velocity(element, 'stop', 'slide');
    advance(500);
    expect(element.style.transform).toBe('translateX(50px) rotateZ(90deg)');
  });
});

describe('actions', () => {
  test('finish ends the running call at once, and the next follows', () => {
    const element = box();
    const complete = vi.fn();
    Velocity(element, { top: 100 }, { ...linear, complete }).velocity({ top: 0 }, linear);
    advance(100);
    Velocity(element, 'finish');
    expect([element.style.top, complete.mock.calls.length]).toEqual(['100px', 1]);
    expect(trace(500, 1, () => element.style.top)).toEqual(['50px']);
  });

  test('pause and resume take a queue', () => {
    const element = box('top: 0px; left: 0px');
    Velocity(element, { top: 100 }, { ...linear, queue: 'a' }).velocity({ left: 100 }, linear);
    Velocity.pauseAll('a');
    advance(500);
    Velocity(element, 'resume', 'a');
    advance(250);
    expect(element.style.cssText).toBe('top: 25px; left: 75px;');
  });

  test('reverse waits its turn, takes options, and after stop goes back from where it is', () => {
    const element = box();
    Velocity(element, { top: 100 }, linear);
    advance(500);
    Velocity(element, 'reverse', { delay: 500 });
    expect(trace(500, 4, () => element.style.top)).toEqual(['100px', '100px', '50px', '0px']);
    Velocity(element, { top: 100 }, linear);
    advance(400);
    Velocity(element, 'stop').velocity('reverse', 200);
    expect(trace(100, 2, () => element.style.top)).toEqual(['20px', '0px']);
  });

  test('reverse plays an effect backwards', () => {
    const element = box('display: none');
    Velocity(element, 'fadeIn', linear).velocity('reverse').velocity('reverse');
    const look = () => (element.style.display === 'none' ? 'hidden' : opacity(element));
    expect(trace(500, 6, look)).toEqual([0.5, 1, 0.5, 'hidden', 0.5, 1]);
  });

  test('option changes a running call', () => {
    const element = box();
    Velocity(element, { top: 100 }, linear);
    advance(500);
    Velocity(element, 'option', { duration: 2000, loop: 1 });
    expect(['duration', 'loop'].map((name) => Velocity(element, 'option', name))).toEqual([2000, 1]);
    expect(trace(500, 4, () => element.style.top)).toEqual(['50px', '75px', '100px', '75px']);
    Velocity(element, 'option', 'easing', (progress) => progress ** 2);
    expect(trace(500, 1, () => element.style.top)).toEqual(['25px']);
    expect(Velocity(element, 'option', 'easing')(0.1)).toBeCloseTo(0.01);
  });

  test('property, style and hook reach fields and styles', () => {
    const element = mount('<div id="it" style="width: 70px; height: 20px; overflow: auto"><p style="height: 500px">');
    Velocity(element, 'property', { scrollTop: 100, title: '#fff' });
    expect([element.scrollTop, element.title, Velocity(element, 'property', 'offsetWidth')]).toEqual([100, '#fff', 70]);
    Velocity(element, 'property', { textContent: '<b>1</b>' }).velocity('style', { backgroundColor: '#ff0000' });
    expect([element.textContent, Velocity(element, 'style', 'backgroundColor')]).toEqual([
      '<b>1</b>',
      'rgb(255, 0, 0)',
    ]);
    Velocity.hook(element, 'translateX', 5);
    expect([element.style.transform, Velocity.hook(element, 'translateX')]).toEqual(['translateX(5px)', '5px']);
  });

  test('tween, with the properties first, shows the values and starts nothing', () => {
    const element = box();
    Velocity(element, 'tween', { translateX: '200px', opacity: 0.5, scale: [1, 2] }, 0.5);
    advance(1000);
    expect([element.style.transform, opacity(element)]).toEqual(['translateX(100px) scale(1.5)', 0.75]);
  });

  test('an easing can take time, start, change and duration', () => {
    Velocity('registerEasing', 'penner', (t, b, c, d) => (c * t * t) / d + b);
    expect(Velocity('tween', 0.5, 'top', [100, 0], 'penner')).toBe('25px');
    delete Velocity.Easings.penner;
  });

  test('hasNormalization, and a normalization for one class of elements', () => {
    Velocity('registerNormalization', 'HTMLInputElement', 'level', (input, value) =>
      value === undefined ? input.value : void (input.value = value),
    );
    const asked = [
      ['HTMLElement', 'opacity'],
      [Element, 'scrollTop'],
      [HTMLInputElement, 'level'],
      [HTMLElement, 'level'],
      ['Nothing', 'opacity'],
    ];
    expect(asked.map((args) => Velocity('hasNormalization', ...args))).toEqual([true, true, true, false, false]);
    const input = mount('<input id="it" value="10">');
    Velocity('registerSequence', 'fill', { ...linear, '50%': { level: 30 }, to: { level: 0, top: 1 } });
    Velocity(input, 'fill');
    expect(trace(250, 4, () => input.value)).toEqual(['20', '30', '15', '0']);
  });
});

describe('effects', () => {
  test.each([
    [{ stagger: 200 }, [0.3, 0.1, 0]],
    [{ stagger: (index) => index * index * 50 }, [0.3, 0.25, 0.1]],
    [{ stagger: 200, backwards: true }, [0, 0.1, 0.3]],
    [{ drag: true }, [0.4, 0.343, 0.3]],
  ])('%o', (options, expected) => {
    const elements = boxes(3);
    const [begin, complete] = [vi.fn(), vi.fn()];
    Velocity(elements, 'transition.slideUpIn', { ...linear, ...options, begin, complete });
    advance(300);
    expect(elements.map(opacity)).toEqual(expected);
    advance(600, 2);
    expect([elements.map(opacity), begin.mock.calls.length, complete.mock.calls.length]).toEqual([[1, 1, 1], 1, 1]);
  });

  test('slideOut and slideIn move the height', () => {
    const element = box('height: 80px');
    Velocity(element, 'slideOut', linear).velocity('slideIn', linear);
    expect(trace(500, 4, () => element.offsetHeight)).toEqual([40, 0, 40, 80]);
  });

  test('a slide that was stopped on the way does not shorten the next', async () => {
    const element = mount('<div id="it"><div style="height: 80px"></div></div>');
    Velocity(element, 'slideUp', linear);
    advance(500);
    await Velocity(element, 'stop');
    Velocity(element, 'slideDown', linear);
    expect([trace(500, 2, () => element.offsetHeight), element.style.cssText]).toEqual([[40, 80], '']);
  });

  test('display: null leaves an element in its place', () => {
    const element = box();
    Velocity(element, 'fadeOut', { display: null, visibility: 'hidden' }).velocity('finish');
    expect([element.style.display, element.style.visibility, opacity(element)]).toEqual(['', 'hidden', 0]);
  });

  test("an exit of Velocity 2's pack stays displayed, and an entrance brings the element back to its place", () => {
    const element = box('height: 50px');
    const { y } = element.getBoundingClientRect();
    Velocity(element, 'fadeOutUp').velocity('finish');
    expect([element.offsetHeight, opacity(element)]).toEqual([50, 0]);
    Velocity(element, 'fadeInLeft').velocity('finish');
    expect([element.getBoundingClientRect().y, opacity(element)]).toEqual([y, 1]);
  });

  test("a registered effect's steps share the duration, add their delays, and chain after scroll", () => {
    const element = box();
    Velocity.RegisterEffect('steps', {
      calls: [
        [{ top: 100 }, 0.25],
        [{ top: '+=100' }, 0.75, { delay: 250, easing: (progress) => progress ** 2 }],
      ],
    });
    element.velocity('scroll', 125).velocity('steps', { ...linear, delay: 125 });
    const tops = trace(125, 12, () => parseFloat(element.style.top));
    expect([1, 2, 3, 5, 8, 11].map((frame) => tops[frame])).toEqual([0, 50, 100, 100, 125, 200]);
  });

  test('an effect registered with kit/effects plays by name', () => {
    const element = box();
    registerEffect('nudge', { duration: 200, ease: 'linear', keyframes: [{ top: '10px' }] });
    Velocity(element, 'nudge');
    expect(trace(100, 2, () => element.style.top)).toEqual(['5px', '10px']);
  });

  test('RunSequence', () => {
    const all = [box(), box(), box()];
    const call = (index, options) => ({ e: all[index], p: { top: 10 }, o: { ...linear, ...options } });
    Velocity.RunSequence([call(0), call(1), call(2, { sequenceQueue: false })]);
    const tops = () => all.map((each) => parseFloat(each.style.top)).join();
    expect(trace(500, 5, tops)).toEqual(['5,0,0', '10,0,0', '10,5,0', '10,10,5', '10,10,10']);
  });

  test('playClasses plays what the classes of each element name', async () => {
    const list = mount(`
      <p class="item velocity-transition-slideDownIn velocity-duration-400" style="display: none">a</p>
      <p class="item velocity-transition-fadeOut">b</p><p class="item velocity-callout-shake">c</p><p class="item">d</p>`);
    const [entering, leaving, shaking, plain] = list.children;
    const played = Velocity.playClasses('.item', { easing: 'linear' });
    advance(100);
    expect([opacity(entering), opacity(leaving), shaking.style.transform]).toEqual([0.25, 0.8, 'translateX(-9px)']);
    advance(1000);
    expect([(await played).length, entering.style.display, leaving.style.display]).toEqual([4, '', 'none']);
    expect(plain.hasAttribute('style')).toBe(false);
  });
});

describe("on kit's engine", () => {
  test('defaults and mock', () => {
    const element = box();
    Object.assign(Velocity.defaults, linear);
    Velocity(element, { top: 100 });
    expect(trace(500, 2, () => element.style.top)).toEqual(['50px', '100px']);
    Velocity.mock = true;
    Velocity(element, { top: 7 }, { delay: 500 });
    expect(trace(1, 1, () => element.style.top)).toEqual(['7px']);
  });

  test('progress learns the start time from its last argument', () => {
    const progress = vi.fn();
    vi.spyOn(Date, 'now').mockReturnValue(1234);
    Velocity(box(), { top: 1 }, { progress });
    advance(100);
    expect(progress.mock.calls[0][4]).toMatchObject({ timeStart: 1234, percentComplete: 0.25 });
  });

  test("times stay in milliseconds, and kit's defaults do not apply", () => {
    const element = box();
    engine.timeUnit = 's';
    engine.update(0);
    Object.assign(engine.defaults, { loop: true, delay: 3 });
    Velocity(element, { top: 100 }, linear);
    engine.update(0.5);
    Object.assign(engine.defaults, { loop: 0, delay: 0 });
    expect(element.style.top).toBe('50px');
    Velocity('stop');
    engine.update(0.6);
  });

  test('under reduced motion, movement jumps and opacity fades', () => {
    const element = box();
    engine.reducedMotion = 'always';
    Velocity(element, { top: 100, opacity: 0 }, linear);
    advance(250);
    expect([element.style.top, opacity(element)]).toEqual(['100px', 0.75]);
  });

  test('the engine rests when every call is paused or over', () => {
    const element = box();
    Velocity(element, { top: 100 }).velocity('pause');
    advance(16, 2);
    expect(engine.paused).toBe(true);
    Velocity(element, 'resume');
    expect(engine.paused).toBe(false);
    advance(400, 2);
    expect([engine.paused, element.style.top]).toEqual([true, '100px']);
  });

  test('a scope reverts its own calls, and no others', () => {
    const [inside, outside] = [box(), box()];
    const scope = createScope().add(() => void Velocity(inside, { top: 100 }, linear).velocity({ top: 50 }, linear));
    Velocity(outside, { top: 100 }, { ...linear, duration: 2000 });
    advance(500, 3);
    scope.revert();
    advance(500);
    expect([inside.style.top, inside.className, outside.style.top]).toEqual(['0px', '', '100px']);
  });
});

describe('bad input', () => {
  test.each([
    [[{ top: NaN }], 'top: NaN'],
    [[{ top: undefined }], 'top: NaN'],
    [[{ top: '/=0' }], 'top: *=Infinity'],
    [[{ colour: 1 }], 'property: colour'],
    [[{ 'constructor.name': 1 }], 'property: constructor.name'],
    [[{}, { easing: 'wobbly' }], 'easing: wobbly'],
    [[{}, { duration: 'soon' }], 'duration: soon'],
    [[{}, { complete: 'done' }], 'complete: done'],
  ])('%o warns once, and the rest still animates', async ([properties, options], message) => {
    const warnings = catchWarnings();
    const elements = boxes(3);
    const result = Velocity(elements, { ...properties, opacity: 0 }, options);
    advance(100, 4);
    await result;
    expect([warnings, elements.map(opacity)]).toEqual([[`kit: unusable ${message}`], [0, 0, 0]]);
    expect(elements[0].outerHTML).not.toMatch(/NaN|undefined|Infinity/);
  });

  test('an easing that gives no number warns once, and is linear', () => {
    const warnings = catchWarnings();
    const element = box();
    Velocity(element, { top: 100 }, { duration: 1000, easing: () => undefined });
    advance(250, 2);
    expect([warnings.length, element.style.top]).toEqual([1, '50px']);
  });

  test('no elements, or an unknown name, warns and rejects', async () => {
    const warnings = catchWarnings();
    await expect(Velocity(null, { top: 1 }).promise).rejects.toThrow('elements');
    await expect(Velocity(box(), 'fadein').promise).rejects.toThrow('effect');
    expect(await Velocity([], { top: 1 }, { promiseRejectEmpty: false })).toEqual([]);
    expect(warnings).toEqual(['kit: unusable elements: null', 'kit: unusable properties or effect: fadein']);
  });

  test('callbacks that throw are reported, and the queue goes on', () => {
    const errors = catchErrors();
    const element = box();
    const fail = () => JSON.parse('{');
    Velocity(element, { top: 5 }, { begin: fail, progress: fail, complete: fail }).velocity({ top: 9 });
    advance(400, 2);
    expect([errors.length, element.style.top]).toEqual([3, '9px']);
  });

  test.each(['begin', 'progress', 'complete'])('%s can stop or finish its own call', async (name) => {
    for (const [action, top] of [
      ['stop', name === 'complete' ? '100px' : name === 'begin' ? '0px' : '50px'],
      ['finish', '100px'],
    ]) {
      const element = box();
      const result = Velocity(element, { top: 100 }, { ...linear, [name]: () => Velocity(element, action, true) });
      advance(500, 3);
      await result;
      expect([element.style.top, element.className]).toEqual([top, '']);
    }
  });
});

describe('several elements, and other owners of the method', () => {
  const pair = () => [...mount('<p style="width: 0px"></p><p style="width: 0px"></p>').children];

  test.each([
    [true, false],
    [false, true],
  ])('with sync %s, whether a free element sets off before a busy one is %s', (sync, setsOff) => {
    const [busy, free] = pair();
    Velocity(busy, { height: 10 }, 500);
    Velocity([busy, free], { width: 100 }, { duration: 100, sync });
    trace(20, 10, () => {});
    expect([busy.style.width, free.style.width]).toEqual(['0px', setsOff ? '100px' : '0px']);
    trace(20, 30, () => {});
    expect([busy.style.width, free.style.width]).toEqual(['100px', '100px']);
  });

  test('finishAll with true ends every queued call at once', () => {
    const elements = pair();
    Velocity(elements, { width: 50 }).velocity({ width: 100 });
    Velocity(elements, 'finishAll', true);
    expect(elements.map(({ style }) => style.width)).toEqual(['100px', '100px']);
  });

  test('patch gives a list of your own the method, and a library the function', () => {
    class List extends Array {}
    const library = {};
    Velocity.patch(List.prototype);
    Velocity.patch(library, true);
    const elements = List.from(pair());
    elements.velocity({ width: 30 }, 50);
    trace(20, 6, () => {});
    expect([...elements].map(({ style }) => style.width)).toEqual(['30px', '30px']);
    expect(library.Velocity).toBe(Velocity);
  });
});
