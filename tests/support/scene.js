import { onTestFinished } from 'vitest';
import { createScene } from '../../src/scene/index.ts';
import { mount } from './dom.js';

/** The elements that the version 1 fixture animates. */
export const mountChart = () =>
  mount(`<svg>${'<rect class="bar" width="9" height="1"/>'.repeat(3)}${'<circle class="cell" r="1"/>'.repeat(6)}</svg>
    <p id="note">Note</p><p id="total">0</p>`);

/** Makes a scene that is reverted when the test ends. */
export function open(json, options) {
  const timeline = createScene(json, options);
  onTestFinished(() => void timeline.revert());
  return timeline;
}

/** A paused, linear scene of these steps. */
export const sceneOf = (...steps) => ({ version: 1, autoplay: false, defaults: { ease: 'linear' }, steps });

/** The error that a scene gives, if any. */
export function errorOf(json, options) {
  try {
    createScene(json, options).revert();
  } catch (error) {
    return error;
  }
}

/** A copy of a scene with each scalar changed. */
export const mapScalars = (value, change) =>
  typeof value !== 'object'
    ? change(value)
    : Array.isArray(value)
      ? value.map((item) => mapScalars(item, change))
      : Object.fromEntries(Object.entries(value).map(([name, item]) => [name, mapScalars(item, change)]));
