import { expect, onTestFinished } from 'vitest';
import { onScroll } from '../../src/scroll/index.ts';
import { realFrame } from './clock.js';
import { mount } from './dom.js';

/** A scroller of 300 by 200 pixels with a target 100 high, 500 down. By default its range is 300 to 600. */
export function scroller({ style = '', above = 500, below = 500, target = '' } = {}) {
  const container = mount(`
    <div id="it" style="width: 300px; height: 200px; overflow: auto; scrollbar-width: none; ${style}">
      <div style="height: ${above}px"></div>
      <div style="width: 50px; height: 100px; margin-left: 400px; ${target}"></div>
      <div style="width: 900px; height: ${below}px"></div>
    </div>`);
  return { container, target: container.children[1] };
}

/** Waits for real frames. */
export async function frames(count = 2) {
  while (count--) await realFrame();
}

/** Scrolls an element, and waits until its observers know. */
export function scrollTo(container, top, left = 0) {
  container.scrollTo({ left, top, behavior: 'instant' });
  return frames();
}

/** Reverts something when the test ends. */
export const kept = (revertible) => (onTestFinished(() => void revertible.revert()), revertible);

const NAMES = [
  'Enter',
  'Leave',
  'EnterForward',
  'LeaveForward',
  'EnterBackward',
  'LeaveBackward',
  'Update',
  'SyncComplete',
];

/** The callbacks of a scroll observer, each of which adds its name to a list. */
export const listening = (log) => Object.fromEntries(NAMES.map((name) => [`on${name}`, () => log.push(name)]));

/** Makes an observer, which is reverted when the test ends, and waits until it has measured. */
export async function observe(parameters) {
  const observer = kept(onScroll(parameters));
  await frames(3);
  return observer;
}

/** Puts markup in the page, which is scrolled back to the top when the test ends. */
export function mountPage(html) {
  onTestFinished(() => window.scrollTo({ top: 0, behavior: 'instant' }));
  return mount(html);
}

/** The box of an element in the pixels of the screen. WebKit divides a zoomed element's place in the page by its zoom. */
export function boxOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  let zoom = 1;
  if (!element.currentCSSZoom)
    for (let each = element; each; each = each.parentElement) zoom *= getComputedStyle(each).zoom;
  return {
    x: (x + scrollX) * zoom - scrollX,
    y: (y + scrollY) * zoom - scrollY,
    width: width * zoom,
    height: height * zoom,
  };
}

/** Expects each number of an object to be within a pixel of what is given for it. */
export function expectNear(actual, expected, message) {
  const near = (name) => (Math.abs(actual[name] - expected[name]) <= 1 ? expected[name] : actual[name]);
  expect(Object.fromEntries(Object.keys(expected).map((name) => [name, near(name)])), message).toEqual(expected);
}
