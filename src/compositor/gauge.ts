// How far on screen an error in a number goes.
import type { DOMTarget } from '../targets/types.js';

/** What the numbers of an element's properties come to in pixels. Both are rounded up, so that like elements match. */
export interface Gauge {
  /** How much its surroundings magnify it. */
  _zoom: number;
  /** The distance from its transform origin to its farthest corner. */
  _radius: number;
}

/** Taken for the radius of an element that has no box yet. */
const UNKNOWN_RADIUS = 256;

/** A quarter of a pixel counts as much as 0.005 of opacity. */
const PER_FRACTION = 50;

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?([a-z%]*)/gi;

const roundUp = (number: number): number => 2 ** Math.ceil(Math.log2(Math.max(number, 1)) - 0.01);

function zoomInside(parent: Element | null): number {
  const matrix = (parent as SVGGraphicsElement | null)?.getScreenCTM?.();
  if (matrix) return Math.max(Math.hypot(matrix.a, matrix.b), Math.hypot(matrix.c, matrix.d));
  const width = (parent as HTMLElement | null)?.offsetWidth;
  return width ? parent!.getBoundingClientRect().width / width : 1;
}

function radiusOf(element: DOMTarget): number {
  const { offsetWidth, offsetHeight } = element as HTMLElement;
  const isShape = offsetWidth === undefined && element.getClientRects().length;
  const box = (isShape && (element as SVGGraphicsElement).getBBox?.()) || { x: 0, y: 0 };
  const { x, y, width = offsetWidth, height = offsetHeight } = box as DOMRect;
  const { transformOrigin, transformBox } = getComputedStyle(element);
  const [left, top] = transformOrigin.split(' ').map(parseFloat);
  const reach = (start: number, size: number, origin: number): number =>
    Math.abs((transformBox === 'view-box' ? start : 0) + size / 2 - origin) + size / 2;
  return Math.hypot(reach(x, width, left), reach(y, height, top)) || UNKNOWN_RADIUS;
}

/** Makes a function that measures elements. It remembers their parents, so it is for use at once. */
export function createMeasurer(): (element: DOMTarget) => Gauge {
  const zooms = new Map<Element | null, number>();
  return (element) => {
    const parent = element.parentElement;
    if (!zooms.has(parent)) zooms.set(parent, roundUp(zoomInside(parent)));
    return { _zoom: zooms.get(parent)!, _radius: roundUp(radiusOf(element)) };
  };
}

function pixelsPer(unit: string, name: string, { _zoom: zoom, _radius: radius }: Gauge): number {
  // Perspective magnifies what comes towards the viewer.
  const size = zoom * (/^(rotate[XY]|translateZ)$/.test(name) ? 2 : 1);
  const turn = { deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 }[unit];
  if (turn) return (size * radius * (name.startsWith('skew') ? 6 : 2) * Math.PI) / turn;
  if (unit === 'px') return size;
  if (unit === '%') return /^translate/.test(name) ? (size * radius) / 50 : 20;
  // Lengths such as `em` and `vw` are taken to be large.
  if (unit) return size * 64;
  if (name.startsWith('scale')) return size * radius;
  return /^(stroke-?(dash|width)|[cr]?[xy]$|[dr]$|width|height)/i.test(name) ? size : PER_FRACTION;
}

/** Values as numbers in pixels. The browser can mix two that have the same outline. */
export interface Point {
  _outline: string;
  _numbers: number[];
  /** How much the element's own scale magnifies them. */
  _scale: number;
}

/** Reads the values of some properties of an element as a point. */
export function pointOf(names: string[], values: string[], gauge: Gauge): Point {
  const numbers: number[] = [];
  let outline = '';
  let scale = 1;
  values.forEach((value, at) => {
    const name = names[at];
    if (name.startsWith('scale')) scale *= Math.max(Math.abs(parseFloat(value)) || 0, 1);
    const withoutColors = value.replace(/rgba?\(([^()]*)\)/g, (_, list: string) => {
      const [red, green, blue, alpha = 1] = list.split(/[ ,/]+/).map(parseFloat);
      // Browsers mix colours after multiplying them by their alpha.
      numbers.push(...[red, green, blue].map((level) => (level * alpha) / 16), alpha * PER_FRACTION);
      return 'rgb';
    });
    outline += withoutColors.replace(NUMBER, (text, unit: string) => {
      numbers.push(parseFloat(text) * pixelsPer(unit, name, gauge));
      return `0${unit}`;
    });
  });
  return { _outline: outline, _numbers: numbers, _scale: scale };
}
