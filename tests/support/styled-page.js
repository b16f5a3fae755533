// Short words for tests that set up a small page and look at it.
import { expect, onTestFinished } from 'vitest';
import { realFrame, step } from './clock.js';

/** A second of linear movement that waits to be sought. */
export const still = { autoplay: false, duration: 1000, ease: 'linear' };

export const $ = (selector) => document.querySelector(selector);

/** Replaces the body until the test ends, and gives its first `p`. */
export function html(markup) {
  document.body.innerHTML = markup;
  onTestFinished(() => document.body.replaceChildren());
  return $('p');
}

export const box = (element) => element.getBoundingClientRect();
export const css = (element) => getComputedStyle(element);
export const matrix = (element) => new DOMMatrix(css(element).transform);

/** The red, green, blue and alpha that a colour property paints. */
export function rgb(element, property) {
  const pen = document.createElement('canvas').getContext('2d');
  pen.fillStyle = css(element)[property];
  pen.fillRect(0, 0, 1, 1);
  return [...pen.getImageData(0, 0, 1, 1).data];
}

/** Steps through some milliseconds, ten at a time. */
export const play = (time) => step(10, Math.ceil(time / 10));

export const tick = () => new Promise((resolve) => setTimeout(resolve));

/** Runs four frames that the browser draws. */
export async function settle() {
  for (let count = 0; count < 4; count++) {
    step();
    await realFrame();
  }
}

export const near = (actual, expected, within = 1) =>
  expect(Math.abs(actual - expected), `${actual} is not near ${expected}`).toBeLessThanOrEqual(within);

export const same = (actual, expected) => expect(actual).toBe(expected);
