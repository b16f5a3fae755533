import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { context } from '../../src/base/settings.ts';
import { animate, createTimeline, engine, spring, stagger, utils } from '../../src/index.ts';
import { waapi } from '../../src/waapi/index.ts';
import { isChromium } from '../support/browser.js';
import { realFrame } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

const box = (style) => mount(`<div id="it"${style ? ` style="${style}"` : ''}>box</div>`);
const shown = (element, property) => parseFloat(getComputedStyle(element)[property]);
const matrix = (element) => new DOMMatrix(getComputedStyle(element).transform);
const still = (targets, parameters) => waapi.animate(targets, { ease: 'linear', autoplay: false, ...parameters });

describe('the end of a run', () => {
  test('commits the styles, releases the native animations, and calls back once', async () => {
    const targets = [box(), box()];
    const onComplete = vi.fn();
    const animation = waapi.animate(targets, { opacity: 0.5, x: 40, duration: 30, delay: stagger(30), onComplete });
    const [first, second] = await Promise.all([animation.then(() => 1), animation.then(() => 2)]);
    expect([first, second, await animation.ended]).toEqual([1, 2, 'completed']);
    expect(await animation).toBe(animation);
    await realFrame();
    for (const target of targets) {
      expect([target.style.opacity, matrix(target).e, target.getAnimations()]).toEqual(['0.5', 40, []]);
    }
    expect(onComplete.mock.calls).toEqual([[animation]]);
    expect([animation.completed, animation.paused, animation.progress]).toEqual([true, true, 1]);
  });

  test('with persist, keeps the native animation and writes nothing', async () => {
    const element = box();
    await waapi.animate(element, { opacity: 0.5, duration: 20, persist: true });
    expect([element.style.opacity, shown(element, 'opacity'), element.getAnimations().length]).toEqual(['', 0.5, 1]);
  });

  test('an element that is not rendered still gets its end value', async () => {
    const element = box('display: none');
    const loose = document.createElement('div');
    await waapi.animate([element, loose], { width: [10, 80], duration: 20 });
    expect([element.style.width, loose.style.width]).toEqual(['80px', '80px']);
  });

  test.each([
    ['cancel', 'cancelled', '0.5'],
    ['revert', 'reverted', ''],
  ])('%s settles ended, and not then', async (method, outcome, opacity) => {
    const element = box();
    const called = vi.fn();
    const animation = still(element, { opacity: 0, onComplete: called }).seek(500).play();
    animation.then(called);
    animation[method]().play().complete();
    expect(await animation.ended).toBe(outcome);
    await realFrame();
    expect([element.style.opacity, element.getAnimations(), called.mock.calls]).toEqual([opacity, [], []]);
  });

  test('playing again gives a new promise, and starts from the same value', async () => {
    const element = box('width: 20px');
    const onComplete = vi.fn();
    const animation = still(element, { width: 120, onComplete }).complete().complete();
    const first = animation.ended;
    expect(element.style.width).toBe('120px');
    animation.restart().pause().seek(500);
    expect([shown(element, 'width'), animation.completed]).toEqual([70, false]);
    expect(animation.ended).not.toBe(first);
    await animation.seek(990).play();
    expect(onComplete).toHaveBeenCalledTimes(2);
  });

  test('a muted seek to the end does not call back', () => {
    const onComplete = vi.fn();
    expect(still(box(), { opacity: 0, onComplete }).seek(1000, true).completed).toBe(true);
    expect(onComplete).not.toHaveBeenCalled();
  });

  test('a callback of then that throws rejects', async () => {
    const failing = still(box(), { opacity: 0 })
      .complete()
      .then(() => JSON.parse('{'));
    await expect(failing).rejects.toThrow(SyntaxError);
  });
});

describe('controls', () => {
  test('a target that has finished does not start again when the rest resume or turn around', async () => {
    const targets = [box(), box()];
    const animation = still(targets, { opacity: [0, 1], duration: 1e5, delay: stagger(2e5) }).seek(2.5e5);
    for (const method of ['resume', 'reverse', 'play']) {
      animation[method]();
      await realFrame();
      expect(shown(targets[0], 'opacity')).toBe(1);
      expect(shown(targets[1], 'opacity')).toBeCloseTo(0.5, 1);
    }
  });

  test('speed keeps the direction', () => {
    const animation = still(box(), { opacity: 0 }).seek(500).reverse();
    animation.speed = 3;
    expect(animation.animations[0].playbackRate).toBe(-3);
  });

  test('an endless animation can be reversed at its start, and completed', () => {
    const endless = () => waapi.animate(box(), { opacity: 0, loop: true });
    expect(endless().duration).toBe(Infinity);
    expect(endless().reverse().completed).toBe(true);
    expect(endless().complete().completed).toBe(true);
  });

  test('forEach takes a function or the name of a method', () => {
    const animation = waapi.animate([box(), box()], { opacity: 0 });
    const states = [];
    animation.forEach('pause').forEach((each) => states.push(each.playState));
    expect(states).toEqual(['paused', 'paused']);
  });

  test('times are in the unit of the engine', () => {
    engine.timeUnit = 's';
    onTestFinished(() => void (engine.timeUnit = 'ms'));
    const element = box();
    const animation = still(element, { opacity: 0, delay: 0.5 }).seek(1);
    expect([animation.duration, animation.currentTime, shown(element, 'opacity')]).toEqual([1.5, 1, 0.5]);
  });

  test('a scope finds its targets and can revert it', () => {
    const [root, made] = [mount('<p></p>'), []];
    mount('<p></p>');
    context._scope = { root, register: (each) => made.push(each) };
    const animation = still('p', { opacity: 0 });
    context._scope = undefined;
    expect(animation.targets).toEqual([root.firstChild]);
    expect(made).toEqual([animation]);
  });
});

describe('values', () => {
  test('a spring becomes linear() and sets the duration', () => {
    const ease = spring({ stiffness: 200, damping: 6 });
    const element = box();
    const animation = still(element, { width: [100, 200], ease });
    expect(animation.animations[0].effect.getTiming().easing).toMatch(/^linear\(/);
    expect(animation.duration).toBe(ease.settlingDuration);
    animation.progress = 0.1;
    expect(shown(element, 'width')).toBeCloseTo(100 + 100 * ease.ease(0.1), 1);
  });

  test.each(['STEPS(4)', 'CubicBezier(.1, .7, .3, 1)', 'ease-in-out', 'easeInOut', 'easeOutQuad', 'outback(3)'])(
    '%s means what it does in animate',
    (ease) => {
      const [native, scripted] = [waapi.animate, animate].map((make) => {
        const element = box();
        make(element, { width: [100, 200], ease, autoplay: false }).seek(300);
        return shown(element, 'width');
      });
      expect(native).toBeCloseTo(scripted, 1);
    },
  );

  test('any length takes pixels, and names may have dashes', () => {
    const element = box();
    still(element, { marginTop: 8, 'letter-spacing': '2', lineHeight: 3, '--myCount': 4 }).complete();
    expect(element.style.cssText).toBe('margin-top: 8px; letter-spacing: 2px; line-height: 3; --myCount: 4;');
  });

  test('an inline transform is the start, and its other functions stay', () => {
    const element = box();
    utils.set(element, { x: 20, y: 30, scale: 2 });
    const animation = still(element, { x: 100 }).seek(500);
    expect(matrix(element)).toMatchObject({ a: 2, e: 60, f: 30 });
    animation.revert();
    expect(matrix(element)).toMatchObject({ a: 2, e: 20, f: 30 });
  });

  test.each([
    'translate(20px)',
    'translate(20px, 0px)',
    'translate3d(20px, 0px, 0px)',
    'translate(calc(20px + 0%), 0px)',
  ])('x starts from an inline %s', (transform) => {
    const element = box(`transform: ${transform} scale(2)`);
    still(element, { x: 100, y: 40 }).seek(500);
    expect(matrix(element)).toMatchObject({ a: 2, e: 60, f: 20 });
  });

  describe('a transform from a stylesheet', () => {
    const styled = (transform) =>
      mount(`<style>.styled { width: 100px; transform: ${transform} }</style><div id="it" class="styled">box</div>`);

    function expectTransform(element, transform) {
      const expected = new DOMMatrix(transform).toFloat64Array();
      matrix(element)
        .toFloat64Array()
        .forEach((value, index) => expect(value, element.style.transform).toBeCloseTo(expected[index], 3));
    }

    test.each([
      ['translateX(-50%) rotate(30deg)', { y: 40 }, 'translate(-50px, 20px) rotate(30deg)'],
      ['translateX(-100%)', { x: 0 }, 'translate(-50px)'],
      ['translate3d(-50%, 10px, 0)', { x: 50, y: 30 }, 'translate(0px, 20px)'],
      ['rotate(90deg) scale(2)', { x: 100, y: 40 }, 'translate(50px, 20px) rotate(90deg) scale(2)'],
      ['matrix(1, 2, 3, 4, 10, 20)', { x: 30 }, 'matrix(1, 2, 3, 4, 20, 20)'],
      ['rotateY(60deg)', { x: 100 }, 'translate(50px) rotateY(60deg)'],
      ['translateY(10px)', { x: 100, rotate: 90 }, 'translate(50px, 10px) rotate(45deg)'],
    ])('%s stays under %o, and revert leaves no copy', (transform, parameters, halfway) => {
      const element = styled(transform);
      const animation = still(element, parameters).seek(500);
      expectTransform(element, halfway);
      animation.complete().revert();
      expect(element.getAttribute('style')).toBe(null);
    });

    test('its copy goes with the last animation, in any order', () => {
      const element = styled('translateX(-50%) scale(2)');
      const [first, second] = [{ x: 50 }, { y: 40 }].map((parameters) => still(element, parameters).seek(500));
      first.revert();
      expectTransform(element, 'translate(-50px, 20px) scale(2)');
      second.revert();
      expect(element.style.cssText).toBe('');
    });
  });

  test('separate animations share a transform', () => {
    const element = box();
    const first = still(element, { x: 100 }).seek(500);
    still(element, { y: 40, scale: 3 }).complete();
    still(element, { scale: 1 }).seek(500);
    expect(matrix(element)).toMatchObject({ a: 2, e: 50, f: 40 });
    first.revert();
    expect(matrix(element)).toMatchObject({ a: 2, e: 0, f: 40 });
  });

  test('individual transforms work in a shadow root and an iframe', () => {
    const shadow = box().attachShadow({ mode: 'open' });
    const frame = mount('<iframe id="it"></iframe>').contentDocument.body;
    const targets = [shadow, frame].map((parent) => parent.appendChild(document.createElement('div')));
    still(targets, { x: 100 }).seek(500);
    expect(targets.map((target) => matrix(target).e)).toEqual([50, 50]);
  });

  test.each([undefined, 'margin-top: 3px !important; opacity: 0.4;'])('revert restores the style %s', (style) => {
    const element = box(style);
    still(element, { margin: 20, opacity: 1, x: 5, rotate: 10 }).complete().revert();
    expect([...element.style].sort()).toEqual(style ? ['margin-top', 'opacity'] : []);
    if (style)
      expect([element.style.getPropertyPriority('margin-top'), element.style.opacity]).toEqual(['important', '0.4']);
    else expect(element.hasAttribute('style')).toBe(false);
  });
});

describe('sharing a property', () => {
  test('a new animation carries on from what is on screen', async () => {
    const element = box('width: 0');
    const onComplete = vi.fn();
    const old = still(element, { width: 100, onComplete }).seek(400).play();
    still(element, { width: 0 }).seek(500);
    expect([shown(element, 'width'), await old.ended, element.getAnimations().length]).toEqual([20, 'replaced', 1]);
    expect(onComplete).not.toHaveBeenCalled();
  });

  test('the properties that were not taken play on', async () => {
    const element = box();
    const old = waapi.animate(element, { opacity: 0, width: [0, 50], duration: 40 });
    still(element, { opacity: 0.9 }).complete();
    await old.pause().resume();
    expect([element.style.opacity, element.style.width]).toEqual(['0.9', '50px']);
  });

  test('it completes when the only property still moving is taken', async () => {
    const element = box();
    const old = still(element, { opacity: { to: 0, duration: 1e6 }, width: [0, 50] })
      .seek(5000)
      .play();
    await realFrame();
    await realFrame();
    still(element, { opacity: 1 });
    expect([await old.ended, element.style.width]).toEqual(['completed', '50px']);
  });

  test('utils.remove stops a property, a target or everything', async () => {
    const [first, second] = [box(), box()];
    const animation = still([first, second], { x: 100, opacity: 0 }).seek(200);
    utils.remove(first, animation, 'x');
    utils.remove(second, still(box(), { x: 1 }));
    animation.seek(500);
    expect([matrix(first).e, shown(first, 'opacity'), matrix(second).e]).toEqual([20, 0.5, 50]);
    utils.remove([first, second]);
    expect([await animation.ended, second.getAnimations(), second.style.opacity]).toEqual(['cancelled', [], '0.5']);
  });
});

describe('in a timeline', () => {
  test.each([
    ['goals', [{ x: 100 }, { x: 300 }], [0, 50, 100, 200]],
    ['starts and goals', [{ x: [10, 110] }, { x: [200, 300] }], [10, 60, 110, 250]],
  ])('each pass looks like the first, with %s on one property', (_, steps, expected) => {
    const element = box();
    const timeline = createTimeline({ loop: 2, autoplay: false });
    const animations = steps.map((step) => waapi.animate(element, { ...step, ease: 'linear' }));
    animations.forEach((animation) => timeline.sync(animation));
    const at = (time) => (timeline.seek(time), Math.round(matrix(element).e));
    for (const pass of [0, 2000, 4000, 0])
      expect([1, 500, 999.9, 1500].map((time) => at(pass + time))).toEqual(expected);
    timeline.revert();
    expect([element.getAnimations(), matrix(element).e, element.style.cssText]).toEqual([[], 0, '']);
  });

  test('real frames between passes release nothing', async () => {
    const element = box();
    const timeline = createTimeline({ loop: 1, autoplay: false }).sync(
      waapi.animate(element, { opacity: 0, ease: 'linear' }),
    );
    timeline.add({ duration: 500 }).seek(1200);
    await realFrame();
    await realFrame();
    timeline.seek(1750);
    expect([shown(element, 'opacity'), element.style.opacity]).toEqual([0.75, '']);
  });
});

describe('reduced motion', () => {
  test('movement jumps, fades play, and the run takes as long', async () => {
    const element = box();
    const animation = still(element, { x: 100, opacity: 0, reducedMotion: 'always' });
    expect(matrix(element).e).toBe(0);
    animation.seek(250);
    expect([matrix(element).e, shown(element, 'opacity'), animation.duration]).toEqual([100, 0.75, 1000]);
    animation.seek(900).reverse();
    expect(matrix(element).e).toBe(0);
    expect(await animation.seek(10).ended).toBe('completed');
  });

  test.runIf(isChromium)('it follows the setting of the system while it runs', async () => {
    engine.reducedMotion = 'user';
    onTestFinished(() => ((engine.reducedMotion = 'never'), commands.emulateMedia({ reducedMotion: null })));
    const element = box();
    const animation = still(element, { x: 100, duration: 1e7 }).seek(5e6).play();
    await commands.emulateMedia({ reducedMotion: 'reduce' });
    await expect.poll(() => matrix(element).e).toBe(100);
    await commands.emulateMedia({ reducedMotion: 'no-preference' });
    await expect.poll(() => Math.round(matrix(element).e)).toBe(50);
    animation.cancel();
  });
});

describe('bad input', () => {
  test.each([
    [{ width: NaN }, 'width: NaN'],
    [{ width: [0, 'wide'] }, 'width: wide'],
    [{ x: () => undefined }, 'x: undefined'],
    [{ x: 'red' }, 'x: red'],
    [{ wobble: 3 }, 'wobble: 3'],
    [{ ease: 'bouncy' }, 'ease: bouncy'],
    [{ ease: 'out(much)' }, 'ease: out(much)'],
    [{ duration: 'long' }, 'duration: long'],
    [{ delay: NaN }, 'delay: NaN'],
    [{ loop: 'often' }, 'loop: often'],
    [{ playbackRate: 'fast' }, 'playbackRate: fast'],
  ])('%o warns once, and the rest animates', (parameters, named) => {
    const warnings = catchWarnings();
    const targets = [box(), box()];
    still(targets, { opacity: 0, ...parameters }).seek(500);
    expect(warnings).toEqual([`kit: unusable ${named}`]);
    expect(targets.map((target) => shown(target, 'opacity'))).toEqual([0.5, 0.5]);
  });

  test.each([['.nothing'], [{ x: 0 }], [null]])('%o as targets warns, and can be awaited', async (targets) => {
    const warnings = catchWarnings();
    expect(await waapi.animate(targets, { x: 1 }).ended).toBe('completed');
    expect(warnings).toHaveLength(1);
  });

  test('exceptions in a value, an ease and a callback are reported', async () => {
    const errors = catchErrors();
    catchWarnings();
    const fail = (name) => () => {
      throw name;
    };
    const element = box();
    const ease = (time) => (time > 0.9 ? fail('ease')() : time);
    await waapi.animate(element, {
      width: fail('value'),
      opacity: 0,
      ease,
      duration: 10,
      onComplete: fail('callback'),
    });
    expect([errors, element.style.opacity]).toEqual([['value', 'ease', 'callback'], '0']);
  });
});
