import { expect, onTestFinished, test, vi } from 'vitest';
import { animate, createSeededRandom, createTimeline, engine, stagger } from '../../src/index.ts';
import { scrambleText } from '../../src/text/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

const paragraph = (html) => mount(`<p id="it">${html}</p>`);
const scramble = (target, parameters, property = 'innerHTML') =>
  animate(target, { [property]: scrambleText(parameters), autoplay: false });
const textAt = (animation, time) => animation.seek(time).targets[0].textContent;

test.each(['innerHTML', 'textContent', 'innerText'])('text stays text in %s', (property) => {
  const [target, text] = [paragraph('old'), '<b>x</b> &amp; $& <i>'];
  const animation = scramble(target, { text, chars: '<b>&', cursor: '<i>' }, property);
  for (let time = 0; time < animation.duration; time += 10) {
    animation.seek(time);
    expect(target.childElementCount).toBe(0);
  }
  expect(textAt(animation, animation.duration)).toBe(text);
  animation.revert();
  expect(target.innerHTML).toBe('old');
});

test('any order of seeks gives the same text', () => {
  const animation = scramble(paragraph('The quick brown fox'), { from: 'random', perturbation: 0.5, cursor: true });
  const frames = Array.from({ length: 61 }, (_, index) => textAt(animation, index * 10));
  const random = createSeededRandom(1, 0, 60);
  for (const index of frames.map(() => random())) expect(textAt(animation, index * 10)).toBe(frames[index]);
});

test('a seed repeats the scramble, and without one each differs', () => {
  const [a, b, c, d] = [7, 7, undefined, undefined].map((seed) =>
    textAt(scramble(paragraph('abcdefghijkl'), { seed }), 99),
  );
  expect(a).toBe(b);
  expect(c).not.toBe(d);
});

test('characters change settleRate times a second', () => {
  const animation = scramble(paragraph('abcdefghijkl'), { settleRate: 10, revealDelay: 1000, seed: 1 });
  expect(new Set(Array.from({ length: 100 }, (_, index) => textAt(animation, index * 10))).size).toBe(10);
});

test('perturbation settles characters out of order', () => {
  const isOrdered = (perturbation) => {
    const animation = scramble(paragraph('a'.repeat(40)), { chars: '#', perturbation, seed: 1 });
    return /^a+#+$/.test(textAt(animation, 600));
  };
  expect([isOrdered(0), isOrdered(1)]).toEqual([true, false]);
});

test('emoji and marks are never cut, in the text or the set', () => {
  const animation = scramble(paragraph('👨‍👩‍👧e\u0301🇯🇵'), { chars: '👍🏽😀-😂', revealRate: 10 });
  for (let time = 0; time <= 500; time += 20)
    expect(textAt(animation, time)).toMatch(/^(👍🏽|😀|😁|😂|👨‍👩‍👧|e\u0301|🇯🇵){3}$/u);
});

test('the default text is the original, not the noise of an interrupted scramble, until the page changes it', () => {
  const target = paragraph('first');
  scramble(target).seek(50);
  scramble(target, { text: 'other' }).seek(9999);
  expect(textAt(scramble(target), 9999)).toBe('first');
  target.textContent = 'second';
  expect(textAt(scramble(target), 9999)).toBe('second');
});

test('in a timeline, each scramble starts from the text that the last one leaves', () => {
  const target = paragraph('a');
  const to = (text) => ({ innerHTML: scrambleText({ text, override: false, chars: '#' }) });
  const timeline = createTimeline({ autoplay: false }).add(target, to('bbbbbbbb')).add(target, to('cc'));
  const texts = [440, 9999, 417, 0].map((time) => (timeline.seek(time), target.textContent));
  expect(texts).toEqual(['bbbbbb##', 'cc', 'bbbbbbbb', 'a']);
});

test('onChange is told of each new text, as plain text, with the eased progress', () => {
  const onChange = vi.fn();
  const animation = scramble(paragraph('ab'), { chars: '<', onChange, duration: 1000, ease: 'in(2)' });
  [100, 110, 800].forEach((time) => animation.seek(time));
  expect(onChange.mock.calls).toEqual([
    ['<<', expect.closeTo(0.01)],
    ['a<', expect.closeTo(0.64)],
  ]);
});

test('a field of a plain object can be scrambled', () => {
  const target = { label: '' };
  scramble(target, { text: 'a<b' }, 'label').seek(9999);
  expect(target.label).toBe('a<b');
});

test("times follow the engine's unit", () => {
  engine.timeUnit = 's';
  onTestFinished(() => void (engine.timeUnit = 'ms'));
  const animation = scramble(paragraph('abcdefghij'), { chars: '#', revealDelay: 1 });
  expect(animation.duration).toBeCloseTo(1.45);
  expect(textAt(animation, 1.41)).toMatch(/^abcde\w*#+$/);
});

test.each(['text', 'chars', 'from', 'revealRate', 'settleDuration', 'duration', 'delay', 'seed', 'ease'])(
  'an unusable %s warns once, and the text still arrives',
  (name) => {
    const warnings = catchWarnings();
    const targets = [paragraph('one'), paragraph('two')];
    const animation = scramble(targets, { [name]: NaN });
    expect(textAt(animation, 100)).toMatch(/^\S{3}$/);
    expect(textAt(animation, 333)).toBe('one');
    expect(warnings).toEqual([`kit: unusable ${name}: NaN`]);
  },
);

test('an onChange that throws is reported', () => {
  const errors = catchErrors();
  const onChange = () => {
    throw new Error('no');
  };
  expect(textAt(scramble(paragraph('ab'), { chars: '#', onChange }), 100)).toBe('##');
  expect(errors.length).toBe(1);
});

test.each(['', 'old'])('a scramble without a text keeps that of the one before it, from %j', (html) => {
  const target = paragraph(html);
  const timeline = createTimeline({ autoplay: false });
  for (const text of ['Ready', undefined, undefined]) timeline.add(target, { innerHTML: scrambleText({ text }) });
  timeline.seek(timeline.duration);
  expect(target.textContent).toBe('Ready');
});

test('a staggered delay applies, given to the animation or to the scramble', () => {
  for (const [outer, inner] of [[stagger(500)], [undefined, stagger(500)]]) {
    const targets = [paragraph('one'), paragraph('two')];
    const textContent = scrambleText({ duration: 200, delay: inner, text: 'new', chars: '#' });
    const animation = animate(targets, { textContent, delay: outer, autoplay: false }).seek(400);
    expect([animation.duration, targets[0].textContent]).toEqual([700, 'new']);
    expect(targets[1].textContent).toBe(inner ? 'two' : '###');
  }
});

test('it gives a tween from 0 to 1, whose modifier can be called and wrapped', () => {
  const target = paragraph('a&lt;b c');
  const tween = scrambleText({ chars: '#' })(target, 0, [target]);
  expect([tween.from, +tween.to, tween.modifier(0.1), tween.modifier(1)]).toEqual([0, 1, '### #', 'a<b c']);
  const innerHTML = { ...tween, modifier: (progress) => tween.modifier(progress).toUpperCase() };
  expect(textAt(animate(target, { innerHTML, autoplay: false }), 9999)).toBe('A<B C');
});
