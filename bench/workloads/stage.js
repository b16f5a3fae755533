// What the everyday jobs play on.
import { matrixOf } from './shared.js';

/** Adds an element to the page and to a list. */
export function addBox(list) {
  const element = Object.assign(document.createElement('div'), { className: 'small' });
  list.push(document.body.appendChild(element));
  return element;
}

export function boxes(size, css = 'position:absolute') {
  const list = [];
  document.head.appendChild(document.createElement('style')).textContent = `.small{width:4px;height:4px;${css}}`;
  while (list.length < size) addBox(list);
  document.body.getBoundingClientRect();
  return list;
}

export const points = (size) => Array.from({ length: size }, () => ({ x: 0, y: 0, dirty: false }));

function drawing(size, markupOf) {
  const markup = Array.from({ length: size }, (_, index) => markupOf(index)).join('');
  document.body.insertAdjacentHTML('beforeend', `<svg width="400" height="400">${markup}</svg>`);
  document.body.getBoundingClientRect();
  return [...document.querySelectorAll('svg > :not([id])')];
}

export const circles = (size) => drawing(size, () => '<circle cx="5" cy="5" r="2"/>');

function star(corners, radius) {
  const cornerAt = (_, index) => {
    const angle = (2 * Math.PI * index) / corners;
    const reach = index % 2 ? radius * 0.6 : radius;
    return [200 + reach * Math.cos(angle), 200 + reach * Math.sin(angle)].map((number) => number.toFixed(2));
  };
  return `M${Array.from({ length: corners }, cornerAt).join('L')}Z`;
}

/** Stars of 8 to 24 segments, each with a larger goal `#goal<index>` of 12 to 36. */
export const shapes = (size) =>
  drawing(size, (index) => {
    const goal = star(12 + 2 * (index % 13), 100);
    return `<path d="${star(8 + 2 * (index % 9), 50)}"/><path id="goal${index}" d="${goal}"/>`;
  });

export const xOf = (element) => matrixOf(element).m41;

export function between(value, low, high) {
  if (!(value > low && value < high)) throw new Error(`wrote ${value}, expected ${low} to ${high}`);
}
