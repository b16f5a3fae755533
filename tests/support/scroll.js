import { onTestFinished } from 'vitest';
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
  container.scrollTo(left, top);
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
