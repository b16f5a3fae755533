import { describe, expect, test } from 'vitest';
import { splitText } from '../../src/text/index.ts';
import { isFirefox } from '../support/browser.js';
import { mount } from '../support/dom.js';
import { glyphsOf, SAMPLES } from '../support/text-samples.js';

const MODES = {
  words: {},
  'words with spaces': { includeSpaces: true },
  chars: { chars: true },
  'chars alone': { chars: true, words: false },
  lines: { lines: true },
  'lines alone': { lines: true, words: false },
  'everything, wrapped': { lines: { wrap: true }, words: { wrap: true, class: 'word' }, chars: { wrap: true } },
};

const WIDTHS = [150, 187, 230, 301];

/** In px. Every box is rounded up to 1/64 px, and kerning against a space is lost. */
const TOLERANCE = 2.1;

function show(html, style, width) {
  const wrapper = mount('<div></div>');
  const target = wrapper.firstChild;
  target.style.cssText = `position: fixed; top: 0; left: 0; font: 18px/1.4 'Noto Sans', sans-serif; width: ${width}px; ${style}`;
  target.innerHTML = html;
  return target;
}

/** Whether the text wraps otherwise with half a pixel less. Only `lines` promises to keep such a tight fit. */
function fitsTightly(target) {
  const [style, tops] = [target.style.cssText, () => glyphsOf(target).map((glyph) => glyph.y)];
  const before = tops();
  target.style.cssText += 'box-sizing: border-box; padding-inline-end: 0.5px';
  const isTight = tops().some((top, index) => Math.abs(top - before[index]) > 1);
  target.style.cssText = style;
  return isTight;
}

function expectSameLook(target, parameters, label) {
  const [glyphs, box, html] = [glyphsOf(target), target.getBoundingClientRect(), target.outerHTML];
  const splitter = splitText(target, parameters);
  const after = glyphsOf(target);
  expect(splitter.lines.length + splitter.words.length + splitter.chars.length).toBeGreaterThan(0);
  expect(after.map((glyph) => glyph.text)).toEqual(glyphs.map((glyph) => glyph.text));
  const moved = glyphs.filter(({ x, y }, index) => Math.hypot(x - after[index].x, y - after[index].y) > TOLERANCE);
  expect(
    moved.map((glyph) => ({ ...glyph, to: after[glyphs.indexOf(glyph)] })),
    label,
  ).toEqual([]);
  expect(target.getBoundingClientRect().toJSON(), label).toEqual(box.toJSON());
  splitter.revert();
  expect(target.outerHTML).toBe(html);
}

describe.each(Object.entries(MODES))('splitting into %s moves no character', (_mode, parameters) => {
  test.each(SAMPLES.map(([name, html, style = '']) => [name, html, style]))('%s', (_name, html, style) => {
    const targets = WIDTHS.map((width) => show(html, style, width)).filter(
      (target) => parameters.lines || !fitsTightly(target),
    );
    expect(targets.length).toBeGreaterThan(1);
    for (const target of targets) expectSameLook(target, parameters, `at ${target.style.width}`);
  });
});

describe('each line element holds one line of the original', () => {
  const flowing = SAMPLES.filter(([name]) => !/vertical|rotated|sizes|objects|flex/.test(name));
  test.each(flowing.map(([name, html, style = '']) => [name, html, style]))('%s', (_name, html, style) => {
    for (const width of WIDTHS) {
      const target = show(html, style, width);
      const rows = [...Map.groupBy(glyphsOf(target), (glyph) => Math.round(glyph.y)).values()];
      const { lines } = splitText(target, { lines: true });
      const textOf = (glyphs) => glyphs.map((glyph) => glyph.text).join('');
      expect(lines.map((line) => textOf(glyphsOf(line)))).toEqual(rows.map(textOf));
    }
  });
});

test.each([
  ['prose', 'words'],
  ['prose', 'words with spaces'],
  ['Japanese', 'lines'],
  ['Thai', 'lines'],
  ['soft hyphens', 'lines'],
])('a long text of %s, split into %s, moves no character', (name, mode) => {
  const [, text] = SAMPLES.find((sample) => sample[0] === name);
  expectSameLook(show(text.repeat(20), 'font-feature-settings: "kern" 0', 333), MODES[mode]);
});

const textsOf = (elements) => elements.map((element) => element.textContent);

test.each([
  ['emoji sequences', '👨‍👩‍👧‍👦🇯🇵👍🏽1️⃣', ['👨‍👩‍👧‍👦', '🇯🇵', '👍🏽', '1️⃣']],
  ['combining marks', 'e\u0323\u0302a', ['e\u0323\u0302', 'a']],
  ['Devanagari conjuncts', 'क्षत्रिय', ['क्ष', 'त्रि', 'य']],
  ['Kannada conjuncts', 'ಎಲ್ಲಾ', ['ಎ', 'ಲ್ಲಾ']],
  ['Thai', 'น้ำดี', ['น้ำ', 'ดี']],
  ['joined letters', 'مرحبا بالعالم', ['مرحبا', 'بالعالم']],
])('characters keep %s whole', (_name, text, chars) => {
  expect(textsOf(splitText(show(text, '', 400), { chars: true }).chars)).toEqual(chars);
});

test('scripts without spaces are split into dictionary words, which keep their punctuation', () => {
  expect(textsOf(splitText(show('他说：春天（很好）。', '', 400)).words).join('|')).toMatch(/说：\|春天\|（很/);
  // Dictionaries differ on compounds, so these are words that have no parts.
  expect(textsOf(splitText(show('แมวกินปลา', '', 400)).words)).toEqual(['แมว', 'กิน', 'ปลา']);
});

test('a word is cut only where a line breaks inside it', () => {
  expect(textsOf(splitText(show('well-known', '', 400)).words)).toEqual(['well-known']);
  expect(textsOf(splitText(show('well-known', '', 70)).words)).toEqual(['well-', 'known']);
});

test('a line that ends on a soft hyphen shows a hyphen', () => {
  const { lines } = splitText(show('hyphen&shy;ation', '', 90), { lines: true });
  expect(textsOf(lines)).toEqual(['hyphen\xad-', 'ation']);
});

test('a line that the browser hyphenates by itself shows a hyphen', () => {
  const target = Object.assign(show('hyphenation', 'hyphens: auto', 90), { lang: 'en' });
  const isHyphenated = new Set(glyphsOf(target).map((glyph) => glyph.y)).size > 1;
  // Firefox comes with its dictionaries. The others may have none, and must then get no hyphen.
  expect(isHyphenated || !isFirefox).toBe(true);
  const { lines } = splitText(target, { lines: true });
  expect(textsOf(lines)).toEqual(isHyphenated ? ['hyphen-', 'ation'] : ['hyphenation']);
});

test('a hyphen that the browser adds is not taken for kerning', () => {
  const marginsAt = (width) => {
    const target = Object.assign(show('AVATAR yellow hyphenation', 'hyphens: auto', width), { lang: 'en' });
    const { chars } = splitText(target, { chars: true });
    return chars.slice(-11).map((char) => parseFloat(char.style.marginInlineEnd) || 0);
  };
  // At some of these widths, the text breaks elsewhere without its kerning. A hyphen is 0.3em wide.
  const margins = Array.from({ length: 80 }, (_, index) => marginsAt(150 + index)).flat();
  expect(margins.filter((margin) => Math.abs(margin) > 0.1)).toEqual([]);
});

test('letters that join across a tag stay inline', () => {
  const { words } = splitText(show('جم<b>ي</b>ع الناس', 'direction: rtl', 400));
  expect(words.map((word) => getComputedStyle(word).display)).toEqual(['inline', 'inline', 'inline', 'inline-block']);
});

test('underlines reach words and characters, from inside and outside the target', () => {
  const inner = splitText(show('a <a href="#"><b>b</b></a>', '', 400), { chars: true });
  const outer = splitText(mount('<s><p id="it">c</p></s>'));
  const lines = [...inner.chars, ...outer.words].map((each) => getComputedStyle(each).textDecorationLine);
  expect(lines).toEqual(['none', 'underline', 'line-through']);
});

test("wrap: 'hidden' keeps words on the baseline", () => {
  const [, html] = SAMPLES.find(([name]) => name.startsWith('sizes'));
  expectSameLook(show(html, '', 230), { words: { wrap: 'hidden' } });
});

test('units have the index of their line, also after a float and with a template that takes room', () => {
  const target = show('<i style="float: left">a</i> bb cc dd ee', 'font: 16px monospace', 120);
  const { lines, words, chars } = splitText(target, {
    lines: true,
    words: '<u style="padding: 0 9px">{value}</u>',
    chars: true,
  });
  const units = [...words, ...chars];
  expect(lines.length).toBeGreaterThan(1);
  expect(units.map((unit) => +unit.dataset.line)).toEqual(
    units.map((unit) => lines.findIndex((line) => line.contains(unit))),
  );
});

test('lines are measured upright in a rotated part of a shadow root', () => {
  const host = mount('<div id="it"><p style="width: 50px; font: 16px monospace">a b c d e f</p></div>');
  host.attachShadow({ mode: 'open' }).innerHTML = '<div style="rotate: 90deg"><slot></slot></div>';
  expect(textsOf(splitText(host.firstChild, { lines: true }).lines)).toEqual(['a b c', 'd e f']);
});

test('lines and kerning are measured upright under a rotated, scaled ancestor', () => {
  const html = 'AVATAR To Wally was a fine office';
  const sketch = (style) => {
    const target = mount(`<div style="${style}"><p id="it" style="width: 120px">${html}</p></div>`);
    return (splitText(target, { lines: true, chars: true }), target.innerHTML);
  };
  expect(sketch('rotate: 40deg; scale: 0.3')).toBe(sketch(''));
  expect(document.getAnimations()).toEqual([]);
});
