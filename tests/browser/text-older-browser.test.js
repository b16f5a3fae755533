// A file of its own, since kit remembers what the browser supports.
import { expect, onTestFinished, test, vi } from 'vitest';
import { splitText } from '../../src/text/index.ts';
import { mount } from '../support/dom.js';

const paragraph = (html, style = 'width: 100px; font: 16px monospace') =>
  mount(`<p id="it" style="${style}">${html}</p>`);
const textsOf = (elements) => elements.map((element) => element.textContent);

test('without text-wrap and overflow: clip, words and lines do not wrap, and masks clip', () => {
  const supports = CSS.supports;
  const spy = vi
    .spyOn(CSS, 'supports')
    .mockImplementation((...given) => !/wrap|clip/.test(given) && supports(...given));
  onTestFinished(() => spy.mockRestore());
  const { words, lines } = splitText(paragraph('a b'), { lines: true, words: { wrap: true }, chars: true });
  const { whiteSpace, overflow } = words[0].parentElement.style;
  expect([lines[0].style.whiteSpace, whiteSpace, overflow]).toEqual(['nowrap', 'nowrap', 'hidden']);
  expect(splitText(paragraph('a  b', 'white-space: pre-wrap'), { lines: true }).lines[0].style.whiteSpace).toBe('pre');
});

test('without Intl.Segmenter, characters stay whole', () => {
  const { Segmenter } = Intl;
  onTestFinished(() => void (Intl.Segmenter = Segmenter));
  delete Intl.Segmenter;
  const chars = ['👨‍👩‍👧‍👦', '🇯🇵', '🇧🇷', '👍🏽', '1️⃣', 'e\u0323\u0302', 'a'];
  expect(textsOf(splitText(paragraph(chars.join(''), ''), { chars: true }).chars)).toEqual(chars);
  expect(textsOf(splitText(paragraph('天气，CSS 2', '')).words)).toEqual(['天', '气，', 'CSS', '2']);
});
