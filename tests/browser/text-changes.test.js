import { createElement, useLayoutEffect } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { splitText } from '../../src/text/index.ts';
import { mount } from '../support/dom.js';
import { glyphsOf } from '../support/text-samples.js';

const paragraph = (html, style = 'width: 100px; font: 16px monospace') =>
  mount(`<p id="it" style="${style}">${html}</p>`);
const textsOf = (elements) => elements.map((element) => element.textContent);

describe.each([{}, { lines: true, chars: true }])('what the page changes after a split into %j wins', (parameters) => {
  const italic = () => Object.assign(document.createElement('i'), { textContent: 'new' });
  describe.each([
    ['new text', (target) => (target.textContent = 'new text'), 'new text'],
    ['new markup', (target) => (target.innerHTML = '<i>new</i>'), '<i>new</i>'],
    ['no text', (target) => target.replaceChildren(), ''],
    ['new text in a child', (_, bold) => (bold.textContent = 'new'), 'one <b>new</b> four'],
    ['new data in a text node', (_, __, text) => (text.data = 'new '), 'new <b>two three</b> four'],
    ['text at both ends', (target) => (target.prepend('a '), target.append(' z')), 'a one <b>two three</b> four z'],
    ['a child that is removed', (_, bold) => bold.remove(), 'one  four'],
    ['a child that is replaced', (_, bold) => bold.replaceWith(italic()), 'one <i>new</i> four'],
  ])('%s', (_name, change, html) => {
    function changed() {
      const target = paragraph('one <b>two three</b> four');
      const [text, bold] = target.childNodes;
      const splitter = splitText(target, parameters);
      change(target, bold, text);
      return splitter;
    }
    const words = html.replace(/<.*?>/g, '').match(/\w+/g) ?? [];

    test('on revert', () => expect(changed().revert().$target.innerHTML).toBe(html));
    test('on refresh', () =>
      expect([textsOf(changed().refresh().words), changed().refresh().html]).toEqual([words, html]));
    test('on a new split', () => expect(textsOf(splitText(changed().$target).words)).toEqual(words));
  });
});

test('new text survives a resize', async () => {
  const target = paragraph('Good morning to you');
  const splitter = splitText(target, { lines: true });
  target.textContent = 'Guten Morgen';
  target.style.width = '80px';
  await expect.poll(() => textsOf(splitter.lines)).toEqual(['Guten', 'Morgen']);
});

test.each([(text) => [text], (text) => ['Say ', text]])(
  'text that React renders again is split anew: %s',
  (children) => {
    const container = mount('');
    const root = createRoot(container);
    onTestFinished(() => root.unmount());
    let splitter;
    function Title({ text }) {
      useLayoutEffect(() => {
        splitter = splitText(container.firstChild);
        return () => void splitter.revert();
      }, [text]);
      return createElement('h1', null, ...children(text));
    }
    for (const text of ['Hello', 'Bonjour']) {
      flushSync(() => root.render(createElement(Title, { text })));
      expect(textsOf(splitter.words).join(' ')).toBe(children(text).join(''));
    }
  },
);

describe('a word with a tag inside', () => {
  test.each(['<b>Re</b>markably good', 'so (<a href="#"><b>quoted</b></a>), good', 'H<sub>2</sub>O<i>!</i> good'])(
    'stays whole at any width: %s',
    (html) => {
      const [plain, target] = [paragraph(html, 'font: 20px monospace'), paragraph(html, 'font: 20px monospace')];
      const splitter = splitText(target, { chars: true });
      for (const width of [20, 40, 110]) {
        plain.style.width = target.style.width = `${width}px`;
        expect(target.offsetHeight).toBe(plain.offsetHeight);
      }
      expect(splitter.revert().$target.innerHTML).toBe(html);
    },
  );

  test('keeps the style that a child selector gives it', () => {
    const target = mount('<style>#it > b { color: red }</style><p id="it"><b>Re</b>markably</p>');
    expect(getComputedStyle(splitText(target).words[0]).color).toBe('rgb(255, 0, 0)');
  });
});

function expectSameGlyphs(target, plain, tolerance = 2) {
  const placesOf = (element) => glyphsOf(element).map(({ x, y }) => [x, y - element.getBoundingClientRect().y]);
  const [actual, expected] = [target, plain].map(placesOf);
  expect(actual).toHaveLength(expected.length);
  expect(Math.max(...actual.flat().map((value, index) => Math.abs(value - expected.flat()[index])))).toBeLessThan(
    tolerance,
  );
}

test.each(['zoom: 1.5', 'zoom: 0.7', 'font-size: 23.3px'])('characters keep their kerning under %s', (style) => {
  const [plain, target] = [0, 1].map(() =>
    paragraph('AVATAR WAVY Today', `font: 50px Noto Sans; white-space: nowrap; ${style}`),
  );
  splitText(target, { chars: true });
  expectSameGlyphs(target, plain);
});

test('characters that were split while hidden get their kerning when they are shown', async () => {
  const [plain, target] = [0, 1].map(() => paragraph('AVATAR', 'font: 60px Noto Sans'));
  splitText(Object.assign(target, { hidden: true }), { chars: true });
  target.hidden = false;
  await vi.waitFor(() => expectSameGlyphs(target, plain));
});

describe('a font that arrives after the split', () => {
  let count = 0;
  test.each([
    [{ lines: true }, 'DejaVu Sans Mono'],
    [{ lines: true, words: false }, 'DejaVu Sans Mono'],
    [{ chars: true }, 'DejaVu Sans'],
  ])('gives %j the look of plain text in %s', async (parameters, source) => {
    const family = `Late${count++}`;
    const style = `font: 30px ${family}, ${parameters.chars ? 'monospace' : 'serif'}; width: 300px`;
    const [plain, target] = [0, 1].map(() => paragraph('AVATAR little illicit lilies WAVY hills', style));
    const splitter = splitText(target, parameters);
    const [before, [char]] = [glyphsOf(plain), splitter.chars];
    const face = new FontFace(family, `local("${source}")`);
    document.fonts.add(face);
    onTestFinished(() => void document.fonts.delete(face));
    await face.load();
    expect(glyphsOf(plain)).not.toEqual(before);
    await vi.waitFor(() => expectSameGlyphs(target, plain), 3000);
    expect(splitter.chars[0]).toBe(char);
  });
});
