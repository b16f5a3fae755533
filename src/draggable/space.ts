import { tryOn } from '../targets/computed.js';
import { parentOf, screenBox } from '../targets/elements.js';
import { isElement } from '../targets/resolve.js';
import type { Target } from '../targets/types.js';
import type { Pair } from './types.js';

/** Turns a distance on screen into one in the coordinates that the target moves in: a 2 by 2 matrix. */
export type Space = [xFromX: number, yFromX: number, xFromY: number, yFromY: number];

/** A rectangle in those coordinates. */
export interface Box {
  _start: Pair;
  _size: Pair;
}

const TRIAL = 100;

/** A distance on screen as a distance for the target. */
export const toLocal = ([a, b, c, d]: Space, x: number, y: number): Pair => [a * x + c * y, b * x + d * y];

/**
 * Finds the space by trying translations, which takes in every transform, zoom and `viewBox` around
 * the element.
 */
function spaceOfElement(element: Element): Space {
  const transform = ['0,0', `${TRIAL}px,0`, `0,${TRIAL}px`].map((offset) => `translate(${offset})`);
  const trial = tryOn(element, { transform });
  const [origin, right, down] = transform.map((_, index) => {
    trial.currentTime = index / 2;
    return screenBox(element);
  });
  trial.cancel();
  const [a, b, c, d] = [right.x - origin.x, right.y - origin.y, down.x - origin.x, down.y - origin.y];
  const scale = TRIAL / (a * d - b * c);
  // Rectangles come in single precision, which would otherwise show as drift in a plain page.
  return [d, -b, -c, a].map((entry) => +(entry * scale).toFixed(5)) as Space;
}

/** The space of a target. An object moves in the pixels of the element that stands for it. */
export function spaceOf(target: Target, standIn: HTMLElement): Space {
  const scale = standIn.offsetWidth / screenBox(standIn).width;
  const space: Space = !isElement(target)
    ? [scale, 0, 0, scale]
    : globalThis.KeyframeEffect
      ? spaceOfElement(target)
      : [1, 0, 0, 1];
  // Something hidden has no space to measure.
  return space.every(isFinite) ? space : [1, 0, 0, 1];
}

/** A rectangle on screen as a box. Under rotation it is only the bounds of one, so the element gives the size. */
export function boxOf(space: Space, { x, y, width, height }: DOMRect, element?: HTMLElement): Box {
  const [centerX, centerY] = toLocal(space, x + width / 2, y + height / 2);
  const size = (
    (space[1] || space[2]) && element?.offsetWidth
      ? [element.offsetWidth, element.offsetHeight]
      : toLocal(space.map(Math.abs) as Space, width, height)
  ) as Pair;
  return { _start: [centerX - size[0] / 2, centerY - size[1] / 2], _size: size };
}

/** The element that carries another along when it scrolls or moves; none for a fixed one. */
function carrierOf(element: Element): Element | null | undefined {
  const { position } = getComputedStyle(element);
  if (position === 'fixed') return;
  return (position === 'absolute' && (element as HTMLElement).offsetParent) || parentOf(element);
}

/** Everything that carries an element along, from the inside out. */
export function carriersOf(element: Element): Element[] {
  const carriers: Element[] = [];
  for (let node = carrierOf(element); node; node = carrierOf(node)) carriers.push(node);
  return carriers;
}

/** How far these elements have scrolled in all. */
export function totalScroll(space: Space, carriers: Element[]): Pair {
  const total: Pair = [0, 0];
  for (const carrier of carriers) {
    const { scrollLeft: x, scrollTop: y, ownerDocument: page } = carrier;
    const scrolled = carrier === page.scrollingElement ? toLocal(space, x, y) : [x, y];
    total[0] += scrolled[0];
    total[1] += scrolled[1];
  }
  return total;
}
