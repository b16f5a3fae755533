import { afterEach, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { context } from '../../src/base/settings.js';
import anime from '../../src/compat/anime3/index.ts';
import { animate, stagger } from '../../src/index.ts';
import { split, splitText, TextSplitter } from '../../src/text/index.ts';
import { realFrame } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

const paragraph = (html, width = 100) =>
  mount(`<p id="it" style="width: ${width}px; font: 16px monospace">${html}</p>`);
const textsOf = (elements) => elements.map((element) => element.textContent);
const nodesOf = (node) => [node, ...[...node.childNodes].flatMap(nodesOf)];
const EVERYTHING = { lines: true, chars: true };

describe("the author's nodes", () => {
  test.each([{}, EVERYTHING])('a button and its listener survive split and revert: %o', (parameters) => {
    const target = paragraph('go <!-- note --><button>now</button> <b>and <i>on and on</i> again</b>');
    const [before, button, listener] = [nodesOf(target), target.querySelector('button'), vi.fn()];
    button.addEventListener('click', listener);
    const splitter = splitText(target, parameters);
    expect(splitter.words[1].closest('button')).toBe(button);
    splitter.words[1].click();
    splitter.refresh().revert();
    target.querySelector('button').click();
    expect(listener).toHaveBeenCalledTimes(2);
    expect(nodesOf(target).map((node, index) => node === before[index])).toEqual(before.map(() => true));
  });

  test('a click on any line of a link reaches its listener, once', () => {
    const target = paragraph('see <a href="#x">this long link</a>');
    const [listener, delegated] = [vi.fn((event) => event.preventDefault()), vi.fn()];
    target.querySelector('a').addEventListener('click', listener);
    target.addEventListener('click', delegated);
    const { words } = splitText(target, { lines: true });
    expect(target.querySelectorAll('a').length).toBe(2);
    words.at(-1).click();
    expect([listener.mock.calls.length, delegated.mock.calls.length]).toEqual([1, 1]);
  });

  test('focus and what was typed are kept', () => {
    const target = paragraph('your name <input size="2"> please');
    const input = Object.assign(target.querySelector('input'), { value: 'Al' });
    input.focus();
    const splitter = splitText(target, EVERYTHING);
    expect(document.activeElement).toBe(input);
    splitter.revert();
    expect([document.activeElement, input.value]).toEqual([input, 'Al']);
  });

  test.each([{}, EVERYTHING, { words: '<u title="{value}">{value}</u>' }, { lines: () => '<u>{value}</u>' }])(
    'text that looks like markup or a placeholder stays text: %o',
    (parameters) => {
      const text = '<b>x</b> &amp; $& {value} {i} "><b>';
      const target = Object.assign(paragraph('', 900), { textContent: text });
      const splitter = splitText(target, parameters);
      expect(textsOf(splitter.words)).toEqual(text.split(' '));
      if (parameters.words) expect(splitter.words.map((word) => word.title)).toEqual(text.split(' '));
      expect(target.querySelector('b')).toBe(null);
      expect(splitter.revert().$target.textContent).toBe(text);
    },
  );

  test('a second splitter takes over from the first', () => {
    const target = paragraph('one two');
    const first = splitText(target, { chars: true });
    const second = splitText(target);
    first.revert();
    expect(textsOf(second.words)).toEqual(['one', 'two']);
    expect(target.contains(second.words[0])).toBe(true);
    expect(second.revert().$target.innerHTML).toBe('one two');
  });
});

describe('targets', () => {
  test('split is splitText, and both make a TextSplitter of the first target', () => {
    const wrapper = mount('<p class="text-target">a b</p><p class="text-target">c</p>');
    for (const target of ['.text-target', wrapper.children, wrapper.childNodes, [...wrapper.children]]) {
      const splitter = split(target);
      expect(splitter).toBeInstanceOf(TextSplitter);
      expect(textsOf(splitter.words)).toEqual(['a', 'b']);
    }
  });

  test('a shadow root, an iframe and a detached element', () => {
    const html = '<p style="width: 50px; font: 16px monospace">one two</p>';
    const shadow = Object.assign(mount('').attachShadow({ mode: 'open' }), { innerHTML: html });
    const frame = Object.assign(mount('<iframe id="it"></iframe>').contentDocument.body, { innerHTML: html });
    for (const root of [shadow, frame])
      expect(textsOf(splitText(root.firstChild, EVERYTHING).lines)).toEqual(['one', 'two']);
    const detached = Object.assign(document.createElement('p'), { innerHTML: 'a <b>b</b>' });
    expect(textsOf(splitText(detached, EVERYTHING).chars)).toEqual(['a', 'b']);
  });

  // Firefox loads a font for bullets the first time it draws one, and this is the only list in the file.
  test('a list does not wait for the font of its bullets', () => {
    const { ready, lines } = splitText(mount('<ul><li>one</li></ul>'), { lines: true });
    expect([ready, lines.length]).toEqual([true, 1]);
  });

  test('an empty target has no units', () => {
    const { lines, words, chars, ready } = splitText(paragraph(' '), EVERYTHING);
    expect([lines, words, chars, ready]).toEqual([[], [], [], true]);
  });

  test('a scope finds the target in its root, and takes note of the splitter', () => {
    mount('<p>outside</p>');
    context._scope = { root: mount('<p>inside</p>'), register: vi.fn() };
    onTestFinished(() => void (context._scope = undefined));
    const splitter = splitText('p');
    expect(textsOf(splitter.words)).toEqual(['inside']);
    expect(context._scope.register.mock.calls[0][0]).toBe(splitter);
  });
});

describe('bad input', () => {
  test.each(['.missing', '>>', null, {}])('no target (%o) warns, and every method is harmless', (target) => {
    const warnings = catchWarnings();
    const effect = vi.fn();
    expect(splitText(target, EVERYTHING).addEffect(effect).split().refresh().revert().words).toEqual([]);
    expect(effect).not.toHaveBeenCalled();
    expect(warnings).toEqual([expect.stringContaining('target')]);
  });

  test.each(['<i></i>', 'x{value}', '<i>{value}</i><b></b>', () => undefined])(
    'an unusable template (%s) warns once and gives spans',
    (words) => {
      const warnings = catchWarnings();
      expect(textsOf(splitText(paragraph('a b'), { words }).words)).toEqual(['a', 'b']);
      expect(warnings).toEqual([expect.stringContaining('template')]);
    },
  );

  test('an effect that throws is reported, and the others run', () => {
    const [errors, warnings, effect] = [catchErrors(), catchWarnings(), vi.fn()];
    const fail = () => {
      throw new Error('no');
    };
    splitText(paragraph('a')).addEffect(fail).addEffect(3).addEffect(effect).refresh();
    expect([errors.length, effect.mock.calls.length, warnings]).toEqual([2, 2, ['kit: unusable effect: 3']]);
  });
});

describe('an effect that returns an instance of kit/anime3', () => {
  /** Splits a text whose words go to 100px and back, and take longer the more there are. */
  function swing() {
    const made = [];
    const splitter = splitText(paragraph('a')).addEffect(({ words }) => {
      const timing = { duration: 100 * words.length, easing: 'linear', direction: 'alternate', autoplay: false };
      made.push(anime({ targets: words, left: [0, 100], ...timing }));
      return made.at(-1);
    });
    const leftAfter = (...timestamps) => {
      timestamps.forEach(made.at(-1).tick);
      return splitter.words[0].style.left;
    };
    return { splitter, made, leftAfter };
  }

  test('carries on along its way back, and ends where it would have', () => {
    const { splitter, made, leftAfter } = swing();
    expect(leftAfter(0, 100, 125)).toBe('75px');
    splitter.refresh();
    expect([made.length, made[1].reversed, leftAfter()]).toEqual([2, true, '75px']);
    expect([leftAfter(0, 25), leftAfter(75), made[1].completed]).toEqual(['50px', '0px', true]);
  });

  test('keeps its progress when it gets longer', () => {
    const { splitter, leftAfter } = swing();
    expect(leftAfter(0, 40)).toBe('40px');
    Object.assign(splitter, { html: 'a b' }).refresh();
    expect([leftAfter(), leftAfter(0, 20)]).toEqual(['40px', '50px']);
  });

  test('stays finished', () => {
    const { splitter, made, leftAfter } = swing();
    leftAfter(0, 100, 200);
    splitter.refresh();
    expect([made[1].completed, leftAfter()]).toEqual([true, '0px']);
  });
});

describe('resizing', () => {
  beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
  afterEach(() => vi.useRealTimers());

  async function resize(element, width) {
    element.style.width = `${width}px`;
    await realFrame();
    await realFrame();
    // While fonts load, a timer keeps looking at them.
    await document.fonts.ready;
    vi.runAllTimers();
  }

  test('lines are split again, and an effect keeps its time and direction', async () => {
    const target = paragraph('aaaa bbbb cccc dddd');
    let animation;
    const splitter = splitText(target, { lines: true }).addEffect(({ lines }) => {
      return (animation = animate(lines, { x: 100, ease: 'linear', loop: true, autoplay: false }));
    });
    const [first, firstLine] = [animation.reverse().pause().seek(2400), splitter.lines[0]];
    const shown = firstLine.style.transform;
    await resize(target, 50);
    expect(textsOf(splitter.lines)).toEqual(['aaaa', 'bbbb', 'cccc', 'dddd']);
    expect([animation === first, animation.currentTime, animation.reversed]).toEqual([false, 2400, true]);
    expect([splitter.lines[3].style.transform, firstLine.style.transform, splitter.width]).toEqual([shown, '', 50]);
  });

  test('a finished effect stays finished when more lines make it longer', async () => {
    const target = paragraph('aaaa bbbb cccc dddd');
    let animation;
    const splitter = splitText(target, { lines: true }).addEffect(({ lines }) => {
      return (animation = animate(lines, { opacity: [0, 1], delay: stagger(200), autoplay: false }));
    });
    animation.seek(animation.duration);
    await resize(target, 50);
    expect(splitter.lines.map((line) => line.style.opacity)).toEqual(['1', '1', '1', '1']);
  });

  test.each(['flex', 'grid'])('a target in a %s container follows it both ways', async (display) => {
    const outer = mount(
      `<div id="it" style="display: ${display}; width: 100px"><p style="font: 16px monospace">aaaa bbbb cccc dddd</p></div>`,
    );
    const effect = vi.fn();
    const splitter = splitText(outer.firstChild, { lines: true }).addEffect(effect);
    const counts = [];
    for (const width of [100, 50, 400]) counts.push((await resize(outer, width), splitter.lines.length));
    expect([counts, effect.mock.calls.length]).toEqual([[2, 4, 1], 3]);
  });

  test('a hidden target gets its lines when it is shown', async () => {
    const target = Object.assign(paragraph('aaaa bbbb cccc dddd'), { hidden: true });
    const splitter = splitText(target, { lines: true });
    target.hidden = false;
    await resize(target, 100);
    expect(splitter.lines.length).toBe(2);
  });

  test('words stay the same elements, and wrap freely at the new width', async () => {
    const target = paragraph('aaaa bb<b>bbbb</b> cc&shy;cccccc');
    const effect = vi.fn();
    const splitter = splitText(target).addEffect(effect);
    await resize(target, 400);
    expect(new Set(splitter.words.map((word) => word.offsetTop)).size).toBe(1);
    expect([effect.mock.calls.length, target.textContent.includes('-')]).toEqual([1, false]);
  });

  test('nothing is split after revert, even with a resize pending', async () => {
    const target = paragraph('aaaa bbbb cccc');
    const splitter = splitText(target, { lines: true });
    target.style.width = '50px';
    await realFrame();
    await realFrame();
    splitter.revert();
    await resize(target, 70);
    expect(target.innerHTML).toBe('aaaa bbbb cccc');
  });
});
