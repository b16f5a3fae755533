import { expect, test, vi } from 'vitest';
import { animate, createTimeline } from '../../../src/index.ts';
import { createMotionPath } from '../../../src/svg/index.ts';
import { realFrame } from '../../support/clock.js';
import { catchWarnings, mount } from '../../support/dom.js';

const PAUSED = { duration: 1000, ease: 'linear', autoplay: false };
const CURVE = '<path id="line" d="M10 40C60 0 40 100 90 60" />';
const CORNER = '<path id="line" d="M10 10H110V60" />';

/** An `<svg>`, with an HTML follower of no size at its top left. */
function scene(content, attributes = 'width="200" height="200"') {
  const wrapper = mount(`<div id="it" style="position: relative; margin: 17px">
    <svg style="display: block" ${attributes}>${content}</svg>
    <i style="position: absolute; left: 0; top: 0"></i></div>`);
  const [svg, line, html, inner] = ['svg', '#line', 'i', '#follower'].map((each) => wrapper.querySelector(each));
  return { svg, line, html, inner };
}

/** Expects a follower to be on the line as the browser paints it, from its first point to its last. */
function expectOnLine(animation, follower, line, times = [0, 130, 500, 870, 1000]) {
  for (const time of times) {
    animation.seek(time);
    const point = line.getPointAtLength((line.getTotalLength() * time) / 1000).matrixTransform(line.getScreenCTM());
    const { x, y, width, height } = follower.getBoundingClientRect();
    expect(Math.hypot(x + width / 2 - point.x, y + height / 2 - point.y), `at ${time}`).toBeLessThan(0.5);
  }
}

const follow = (follower, line, offset) => animate(follower, { ...createMotionPath(line, offset), ...PAUSED });
const transformAt = (animation, time) => animation.seek(time) && animation.targets[0].style.transform;

/** A transform as this browser spells it. */
const serialised = (transform) => Object.assign(document.createElement('i').style, { transform }).transform;

test.each(['xMidYMid slice', 'xMaxYMin meet', 'none'])('an HTML follower is on the line under %s', (ratio) => {
  const { line, html } = scene(
    CURVE,
    `width="400" height="150" viewBox="-5 10 100 100" preserveAspectRatio="${ratio}"`,
  );
  expectOnLine(follow(html, line), html, line);
});

test.each([
  ['in a turned group', `<g transform="translate(90 5) rotate(40) scale(.8 1.2)">${CURVE}</g>`],
  ['in a nested <svg>', `<g transform="scale(.9)"><svg x="20" width="50" viewBox="0 0 100 100">${CURVE}</svg></g>`],
  ['a circle', '<circle id="line" cx="50%" cy="50" r="30" />'],
  ['an ellipse', '<ellipse id="line" cx="50" cy="50" rx="30" ry="10" />'],
  ['a rect', '<rect id="line" x="5" y="5" width="70" height="30" />'],
  ['a line', '<line id="line" x1="5" x2="70" y2="30" />'],
  ['a polyline', '<polyline id="line" points="5,5 70,30 10,60" />'],
  ['several subpaths', '<path id="line" d="M5 5h50m0 30v31zM9 9q9 40 50 0" />'],
  ['a curve with a cusp', '<path id="line" d="M10 90C90 10 10 10 90 90" />'],
])('both kinds of follower are on a line that is %s', (_name, content) => {
  const follower = '<g transform="translate(7 9) scale(.5)"><circle id="follower" r="1" /></g>';
  const { line, html, inner } = scene(content + follower, 'width="300" height="300" viewBox="0 0 150 150"');
  expectOnLine(follow(html, line), html, line);
  expectOnLine(follow(inner, line), inner, line);
});

test('an HTML follower stays on the line when the <svg> changes size', async () => {
  const { svg, line, html } = scene(CURVE, 'width="100" height="100" viewBox="0 0 100 100"');
  const animation = follow(html, line);
  expectOnLine(animation, html, line);
  svg.style.width = svg.style.height = '340px';
  await realFrame();
  await realFrame();
  expectOnLine(animation, html, line);
});

// By formula, since the browser's own measure of a small arc is a fifth of a unit out.
test('a follower goes round the corner of a rounded rect at an even pace', () => {
  const { line } = scene('<rect id="line" x="10" y="20" width="120" height="80" rx="15" />');
  const follower = { translateX: 0, translateY: 0, rotate: 0 };
  const animation = follow(follower, line);
  for (const angle of [0.1, 0.5, 0.9, 1.4]) {
    animation.seek((1000 * (90 + 15 * angle)) / (280 + 30 * Math.PI));
    expect(follower.translateX).toBeCloseTo(115 + 15 * Math.sin(angle), 1);
    expect(follower.translateY).toBeCloseTo(35 - 15 * Math.cos(angle), 1);
    expect(Math.abs(follower.rotate - (angle * 180) / Math.PI)).toBeLessThan(0.2);
  }
});

test('refresh reads the path again', () => {
  const { line, html } = scene(CURVE);
  const animation = follow(html, line);
  line.setAttribute('d', 'M5 5L180 90V20');
  expectOnLine(animation.refresh(), html, line, [130, 1000]);
});

test('the angle is that of the painted line, at any scale', () => {
  const squeezed = 'width="200" height="100" viewBox="0 0 1 1" preserveAspectRatio="none"';
  const { line, html } = scene('<path id="line" d="M0 0L.5 1V0" />', squeezed);
  const animation = follow(html, line);
  expect(transformAt(animation, 250)).toMatch('rotate(45deg)');
  expect(transformAt(animation, 750)).toMatch('rotate(-90deg)');
});

test('with an offset, the follower does not turn towards the far end of an open path', () => {
  const { line, html } = scene(CORNER);
  expect(transformAt(follow(html, line, 0.25), 750)).toBe('translate(10px, 10px) rotate(0deg)');
});

test('an ease that overshoots holds at the ends', () => {
  const { line, html } = scene(CORNER);
  const animation = animate(html, { ...createMotionPath(line), ...PAUSED, ease: (t) => t * 3 - 1 });
  expect(transformAt(animation, 100)).toBe('translate(10px, 10px) rotate(0deg)');
  expect(transformAt(animation, 900)).toBe('translate(110px, 60px) rotate(90deg)');
});

test('x, y and angle are other names, which spreading leaves out', () => {
  const path = createMotionPath(scene(CORNER).line);
  expect([path.x, path.y, path.angle]).toEqual([path.translateX, path.translateY, path.rotate]);
  expect(Object.keys({ ...path })).toEqual(['translateX', 'translateY', 'rotate']);
});

test('its values suit styles and attributes, with options of their own', () => {
  const { line, html, inner } = scene(`${CORNER}<circle id="follower" r="1" />`);
  const { x, y } = createMotionPath(line);
  html.style.transform = 'translateY(-50%)';
  animate(html, { left: { to: x, duration: 2000 }, top: { to: y, modifier: (top) => top * 2 }, y, ...PAUSED }).seek(
    1000,
  );
  animate(inner, { cx: x, cy: y, ...PAUSED }).seek(500);
  expect([html.style.left, html.style.top, html.style.transform]).toEqual(['85px', '120px', 'translateY(60px)']);
  expect([inner.getAttribute('cx'), inner.getAttribute('cy')]).toEqual(['85', '10']);
});

test('a later tween starts from the end of the path, and revert undoes both', () => {
  const { line, html } = scene(CORNER);
  const timeline = createTimeline({ autoplay: false, defaults: { ease: 'linear' } })
    .add(html, { ...createMotionPath(line) })
    .add(html, { x: 0, y: 0, rotate: 0 })
    .seek(1500);
  expect(html.style.transform).toBe('translate(55px, 30px) rotate(45deg)');
  timeline.revert();
  expect(html.style.transform).toBe('');
});

test('a shape that is hidden or not in the page can be followed', () => {
  const { line, html } = scene('<g display="none"><rect id="line" width="30" height="20" /></g>');
  expect(transformAt(follow(html, line), 400)).toBe('translate(30px, 10px) rotate(90deg)');
  line.remove();
  expect(transformAt(follow(html, line), 100)).toBe(serialised('translate(10px, 0px) rotate(0deg)'));
});

test('frames measure nothing', async () => {
  const { line, html, inner } = scene(`${CURVE}<circle id="follower" r="1" />`);
  const animation = follow([html, inner], line);
  await realFrame();
  await realFrame();
  const spies = ['getPointAtLength', 'getTotalLength', 'getCTM', 'getScreenCTM', 'getAttribute'].map((name) =>
    vi.spyOn(line, name),
  );
  expect(transformAt(animation, 1000)).toMatch('translate(90px, 60px)');
  expect(spies.flatMap((spy) => spy.mock.calls)).toEqual([]);
});

test.each([
  ['a missing path', () => ['#missing'], 'path: #missing'],
  ['an element that is no shape', ({ svg }) => [svg], 'path'],
  ['an empty path', ({ line }) => (line.removeAttribute('d'), [line]), 'path'],
])('%s warns once, and the target stays where it is', (_name, pick, warning) => {
  const warnings = catchWarnings();
  const parts = scene(CORNER);
  parts.html.style.transform = 'translateX(5px)';
  animate(parts.html, { ...createMotionPath(...pick(parts)), opacity: 0, ...PAUSED }).seek(500);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
  expect(getComputedStyle(parts.html)).toMatchObject({ transform: 'matrix(1, 0, 0, 1, 5, 0)', opacity: '0.5' });
});

test.each([NaN, Infinity, 'half'])('an offset of %s warns and counts as 0', (offset) => {
  const warnings = catchWarnings();
  const { line, html } = scene(CORNER);
  expect(transformAt(follow(html, line, offset), 500)).toBe('translate(85px, 10px) rotate(0deg)');
  expect(warnings).toEqual([`kit: unusable offset: ${offset}`]);
});

test('a path without length holds the follower on its point', () => {
  const { line, html } = scene('<path id="line" d="M7 8h0" />');
  expect(transformAt(follow(html, line, 0.5), 500)).toBe('translate(7px, 8px) rotate(0deg)');
});

test.each([
  'M0,0 L100,0, L100,100',
  'M0,0 L100,0 ,l0,100',
  'M0,0 L100,0 L,100,100',
  'M0,0 L100,0 L100,,100',
  'M0,0 L100,0 100,50,,50,50',
  'M0,0 H100 V50 Z, L0,100',
  'M0,0 H100 V50. H20',
  'M0,0 H100 V50,',
  'M0,0 H100 V50 Z 5,5',
  'M0,0 H100 a20,20,0,0,1,0,40, H20',
  'M0,0 H100 a20 20 0 010 40H20',
  'M0,0 H1e2 V5e+1 X20',
])('a follower ends where this browser stops drawing %s', (data) => {
  const { line, html } = scene(`<path id="line" d="${data}" />`);
  expectOnLine(follow(html, line), html, line, [500, 1000]);
});
