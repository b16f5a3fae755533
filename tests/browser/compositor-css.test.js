import { expect, test } from 'vitest';
import { toCSS } from '../../src/compositor/index.ts';
import { animate, createDrawable, createTimeline, morphTo, stagger, utils } from '../../src/index.ts';
import { createScene } from '../../src/scene/index.ts';
import { drawLine } from '../../src/svg/index.ts';
import { catchWarnings, mount } from '../support/dom.js';

const PAUSED = { autoplay: false, ease: 'inOutQuad' };
const NUMBER = /-?\d*\.?\d+(?:e-?\d+)?/g;

/** Expects a stylesheet to give the computed values that script gives, each number within `tolerance`. */
function expectSameAsCSS(timer, elements, properties, tolerance = 0.25) {
  const warnings = catchWarnings();
  const times = [0.001, 0.13, 0.37, 0.5, 0.81, 1].map((share) => share * timer.duration);
  const read = () =>
    elements.flatMap((each) => properties.map((name) => getComputedStyle(each).getPropertyValue(name)));
  const css = toCSS(timer);
  const expected = times.map((time) => timer.seek(time) && read());
  timer.revert();
  mount(`<style>${css}</style>`);
  times.forEach((time, step) => {
    for (const animation of document.getAnimations()) {
      animation.pause();
      animation.currentTime = time;
    }
    read().forEach((value, index) => {
      const goal = expected[step][index];
      const label = `${value} for ${goal} at ${time}`;
      expect(value.replace(NUMBER, '0'), label).toBe(goal.replace(NUMBER, '0'));
      const numbers = goal.match(NUMBER);
      value.match(NUMBER)?.forEach((each, at) => expect(Math.abs(each - numbers[at]), label).toBeLessThan(tolerance));
    });
  });
  expect(warnings).toEqual([]);
}

const shape = (markup) => mount(`<svg viewBox="0 0 200 200" width="200">${markup}</svg>`);
const STROKE = ['stroke-dasharray', 'stroke-dashoffset', 'stroke-linecap'];
const LINE = '<path id="it" d="M10 10H190V100" stroke="red" stroke-linecap="round" fill="none" />';

test('lengths, shadows and clips', () => {
  const element = mount('<p id="it" style="width: 50px; box-shadow: 0 0 2px #000">a</p>');
  const values = { width: 200, boxShadow: '4px 8px 20px #000', clipPath: ['inset(1px 2px)', 'inset(9px 30px)'] };
  expectSameAsCSS(animate(element, { ...values, ...PAUSED }), [element], ['width', 'box-shadow', 'clip-path']);
});

test('colours', () => {
  const element = mount('<p id="it" style="background: #f80">a</p>');
  const animation = animate(element, { backgroundColor: '#08f', color: ['#000', '#fff', '#0f0'], ...PAUSED });
  expectSameAsCSS(animation, [element], ['background-color', 'color'], 5);
});

test('a custom property is registered, so that it is mixed', () => {
  const element = mount('<p id="it" style="--gap: 10px; padding-left: var(--gap)">a</p>');
  expectSameAsCSS(animate(element, { '--gap': '90px', ...PAUSED }), [element], ['padding-left']);
});

test('attributes of SVG shapes', () => {
  const element = shape('<circle id="it" cx="20" cy="20" r="10" stroke-width="1" />');
  const animation = animate(element, { cx: 150, r: 40, 'stroke-width': 9, ...PAUSED });
  expectSameAsCSS(animation, [element], ['cx', 'r', 'stroke-width']);
});

test('a morph, or a warning where CSS has no paths', () => {
  const element = shape('<path id="it" d="M10 10H90V90Z" /><path id="goal" d="M50 10L90 90H10Z" />');
  const animation = animate(element, { d: morphTo('#goal'), ...PAUSED });
  if (CSS.supports('d', 'path("M0 0")')) return expect(toCSS(animation)).toMatch(/{d:path\("M.*#it{animation:/s);
  const warnings = catchWarnings();
  expect([toCSS(animation), warnings]).toEqual(['', ['kit: CSS cannot carry: d']]);
});

test('a drawable', () => {
  const element = shape(LINE);
  const animation = animate(createDrawable(element), { draw: ['0 0', '0 1', '1 1'], ...PAUSED });
  expectSameAsCSS(animation, [element], STROKE);
});

test('a line that is drawn', () => {
  const element = shape(LINE);
  const timeline = createTimeline(PAUSED).add(element, { strokeDashoffset: drawLine() }, 300).init();
  expectSameAsCSS(timeline, [element], STROKE);
});

test('a scene', () => {
  const root = mount('<p class="card">a</p><p class="card">b</p>');
  const steps = [
    { targets: '.card', props: { y: [40, 0], opacity: [0, 1] }, stagger: 120, ease: 'outBack' },
    { targets: '.card', props: { x: 30 }, at: '-=200' },
  ];
  const scene = createScene({ version: 1, autoplay: false, steps }, { root });
  expectSameAsCSS(scene, [...root.children], ['transform']);
});

test('a stagger shares its keyframes, and a selector can be chosen', () => {
  const elements = [...mount('<p></p>'.repeat(6)).children];
  const timeline = createTimeline(PAUSED).add(elements, { x: 100 }, stagger(50, { start: 50 }));
  const css = toCSS(timeline, { selector: (_, index) => `.item${index}` });
  expect(css.match(/@keyframes/g)).toHaveLength(1);
  expect(css.match(/^\.item\d(?={animation:)/gm)).toEqual(elements.map((_, index) => `.item${index}`));
});

test('it does not move or call back what it reads', () => {
  catchWarnings();
  const element = mount('<p id="it">a</p>');
  let calls = 0;
  const animation = animate(element, { x: 100, onUpdate: () => calls++, ...PAUSED }).seek(500);
  toCSS(animation);
  expect([animation.currentTime, utils.get(element, 'x', false), calls]).toEqual([500, 50, 1]);
});

test('it warns once of all that CSS cannot carry', () => {
  const warnings = catchWarnings();
  const element = mount('<p id="it">1</p>');
  const timeline = createTimeline(PAUSED)
    .add(element, { x: 9, textContent: 5 })
    .add({ level: 0 }, { level: 1 })
    .call(() => {});
  expect(toCSS(timeline)).toContain('#it{animation:');
  expect(warnings).toEqual(['kit: CSS cannot carry: callbacks, textContent, level of an object']);
});

test('ids, values and selectors cannot break out of it', () => {
  const warnings = catchWarnings();
  const element = mount('<p id="it">a</p>');
  element.id = '1</style><b>{}';
  const escapes = () => '1px;}}body{display:none';
  const animation = animate(element, { x: [5, 5], width: { to: 9, modifier: escapes }, ...PAUSED });
  const css = toCSS(animation, { selector: () => 'p{}body' });
  animation.revert();
  const wrapper = mount(`<style>${css}</style>`);
  expect([css.includes('<'), css.includes('body'), wrapper.children.length]).toEqual([false, false, 1]);
  expect(new DOMMatrix(getComputedStyle(element).transform).e).toBe(5);
  expect(warnings).toEqual(['kit: unusable selector: p{}body', 'kit: CSS cannot carry: width']);
});
