// Every workload eases out quadratically over DURATION, in each library's own words.
export const DURATION = 4000;
export const easeOut = (progress) => 1 - (1 - Math.min(Math.max(progress, 0), 1)) ** 2;

export const KIT = { duration: DURATION, ease: 'outQuad' };
export const GSAP = { duration: DURATION / 1000, ease: 'power1.out' };
export const MOTION = { duration: DURATION / 1000, ease: easeOut };

export const objects = (size) => Array.from({ length: size }, () => ({ x: 0, y: 0 }));

export function elements(size) {
  const list = Array.from({ length: size }, () => Object.assign(document.createElement('div'), { className: 'box' }));
  for (const element of list) document.body.append(element);
  document.body.getBoundingClientRect();
  return list;
}

export const matrixOf = (element) => new DOMMatrix(getComputedStyle(element).transform);

/** Libraries start up to a frame apart, so a value may be off by that much of its range. */
export function expectNear(actual, expected, range = 100) {
  if (!(Math.abs(actual - expected) <= range * 0.02)) throw new Error(`wrote ${actual}, expected ${expected}`);
}

/** Checks the first, the last and some items between. */
export function checkSome(list, check) {
  for (const part of [0, 0.1, 0.37, 0.5, 1]) {
    const index = Math.round((list.length - 1) * part);
    check(list[index], index);
  }
}
