import { describe, expect, test } from 'vitest';
import * as root from '../../src/index.ts';
import * as text from '../../src/text/index.ts';
import { useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { anime } from '../support/oracle.js';
import { expectParityOf } from '../support/parity.js';

useSteppedClock();

const kit = { ...root, ...text };
const paragraph = (html) => mount(`<p id="it" style="width: 100px; font: 16px monospace">${html}</p>`);

/** Runs a program with each library, waiting where Anime.js does, and expects the same result. */
async function expectSame(program) {
  const expected = await program(anime);
  expect(expected.length).toBeGreaterThan(0);
  expect(await program(kit)).toEqual(expected);
}

async function splitWith(library, html, parameters) {
  const splitter = library.splitText(paragraph(html), parameters);
  await document.fonts.ready;
  await Promise.resolve();
  return splitter;
}

const isLine = (node) => node.matches('[data-line]:not([data-word])');

/** The shape of what is shown: elements, attributes and the styles that Anime.js sets. */
function outline(node) {
  if (node.nodeType === 3) return node.data;
  const { display, position, top, left, overflow, outline: line } = node.style;
  const attributes = [...node.attributes].flatMap(({ name, value }) => (name === 'style' ? [] : `${name}=${value}`));
  const children = [...node.childNodes].filter((child) => child.data !== '' && !child.style?.clipPath);
  // Anime.js keeps the space at the end of a line in some places. It does not show.
  if (isLine(node) && children.at(-1).data === ' ') children.pop();
  return [node.localName, ...attributes.sort(), display, position, top, left, overflow, line, children.map(outline)];
}

const unitsOf = ({ lines, words, chars }) =>
  [lines, words, chars].map((list) => list.map((each) => each.textContent.replace(/ $/, '')));

test('the same names are exported', async () => {
  expect(Object.keys(text).sort()).toEqual(Object.keys(await import('animejs/text')).sort());
});

describe('splitText makes the same elements', () => {
  const clones = [true, 'top', 'right', 'bottom', 'left', 'center'].map((clone) => ({ words: { clone } }));
  test.each([
    undefined,
    { chars: true },
    { lines: true },
    { lines: true, words: false },
    { lines: true, chars: true, accessible: false },
    { lines: true, chars: true, debug: true },
    { words: false },
    { words: { class: 'a b', wrap: true } },
    { lines: { wrap: 'hidden', class: 'line' }, chars: { wrap: 'clip', class: false } },
    ...clones,
    { lines: { clone: 'top', wrap: true }, words: { clone: 'left' }, chars: true },
    { words: '<i class="w{i}">{value}<u>{value}</u></i>' },
    { lines: '<div class="l{i}">{value}</div>', chars: '<i><u>{value}</u></i>' },
    { lines: true, words: '<i style="margin-right: 20px">{value}</i>' },
    { lines: true, chars: '<i style="padding: 0 3px">{value}</i>' },
    { chars: () => '<span class="char" data-char="{i}">{value}</span>' },
  ])('%j', (parameters) =>
    expectSame(async (library) => {
      const splitter = await splitWith(library, 'aaaa <b>bbbb cccc</b> d', parameters);
      return [outline(splitter.$target), unitsOf(splitter)];
    }),
  );
});

test.each([
  ["Hi, (it's) 3.14 a/b — 👍🏽", { chars: true }],
  ['a<b>b</b>c <img> d', {}],
  [' a \n b  c', { includeSpaces: true, chars: true }],
  ['a b', { includeSpaces: true, chars: true, words: false }],
  ['a<br>b', { lines: true }],
])('the same units in %j', (html, parameters) =>
  expectSame(async (library) => unitsOf(await splitWith(library, html, parameters))),
);

test('template functions are passed the same nodes', () =>
  expectSame(async (library) => {
    const calls = [];
    const template = (node) => (calls.push(node.nodeName, node.nodeName === 'P' || node.textContent), '<i>{value}</i>');
    await splitWith(library, 'ab <b>c</b>', { lines: template, words: template, chars: template });
    return calls;
  }));

test.each([{}, { lines: true }])('effects, split, html, refresh and revert: %j', (parameters) =>
  expectSame(async (library) => {
    const splitter = await splitWith(library, 'aaaa bbbb cccc', parameters);
    const { ready, html, width, debug, accessible, includeSpaces, linesOnly } = splitter;
    const log = [ready, html, width, debug, accessible, includeSpaces, !!linesOnly];
    let animation;
    splitter.addEffect((self) => {
      log.push('effect', self === splitter, self.words.length);
      return (given) => log.push('cleanup', given === splitter);
    });
    splitter.addEffect(({ words }) => (animation = library.animate(words, { x: 100, autoplay: false })));
    animation.seek(400);
    log.push(splitter.split() === splitter);
    splitter.html = 'x <i>y</i>';
    splitter.refresh();
    log.push(unitsOf(splitter), animation.currentTime, splitter.words[1].style.transform, splitter.effects.length);
    log.push(splitter.revert() === splitter, unitsOf(splitter), splitter.$target.innerHTML);
    return log;
  }),
);

describe('scrambleText', () => {
  const LONGER = 'klmnopq rstuvwxyz';
  // Sets of one character leave nothing to chance. Times lie between the moments at which characters change.
  const BASE = { chars: '#', override: '*', revealRate: 20, settleDuration: 100, settleRate: 1000 };
  test.each([
    {},
    ...[false, true, '', ' '].map((override) => ({ override })),
    ...[true, 65, '123'].map((cursor) => ({ cursor })),
    ...['left', 'center', 'right', 3].map((from) => ({ from })),
    { from: 'center', reversed: true },
    { from: 'right', cursor: '12' },
    ...['xyz', '', LONGER].flatMap((goal) => [{ text: goal }, { text: goal, override: false }]),
    { text: (_target, index, targets) => `${index} of ${targets.length}`, chars: () => '%' },
    { duration: 1000 },
    { revealDelay: 300 },
    { revealDelay: () => 300, duration: () => 1000 },
    { delay: 100 },
    { ease: 'in(2)' },
    { settleDuration: 300, revealRate: 10 },
  ])('%j', (parameters) =>
    expectParityOf(kit, ({ animate, scrambleText }, log, keep) => {
      const target = paragraph('abcd efghi');
      const innerHTML = scrambleText({ ...BASE, ...parameters });
      const animation = keep(animate(target, { innerHTML, duration: 5000, autoplay: false }));
      const look = () => log(target.textContent.replaceAll('\xa0', ' '));
      log(animation.duration);
      look();
      for (const time of [20, 115, 215, 335, 425, 520, animation.duration]) (animation.seek(time), look());
    }),
  );

  test.each([
    undefined,
    'lowercase',
    'uppercase',
    'numbers',
    'symbols',
    'braille',
    'blocks',
    'shades',
    '-a-c',
    'z-a',
    '',
  ])('the set %j, and the default duration', (chars) =>
    expectParityOf(kit, ({ animate, scrambleText }, log, keep) => {
      const target = paragraph('x'.repeat(5000));
      log(keep(animate(target, { innerHTML: scrambleText({ chars, seed: 1 }), autoplay: false })).duration);
      log([...new Set(target.textContent)].sort().join(' '));
    }),
  );
});
