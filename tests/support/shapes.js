// Shapes for morph tests, in a box of 100 by 100, and measures of how well a morph goes.

/** A regular polygon, or with `inner` a star. */
export function star(tips, outer, inner, turn = 0) {
  const count = inner ? tips * 2 : tips;
  const points = Array.from({ length: count }, (_, index) => {
    const radius = inner && index % 2 ? inner : outer;
    const angle = turn + (index / count) * 2 * Math.PI;
    return `${(50 + radius * Math.sin(angle)).toFixed(2)} ${(50 - radius * Math.cos(angle)).toFixed(2)}`;
  });
  return `M${points.join('L')}Z`;
}

/** A circle of two arcs, clockwise unless `sweep` is 0. */
export const ring = (x, y, radius, sweep = 1) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 ${sweep} ${2 * radius} 0a${radius} ${radius} 0 1 ${sweep} ${-2 * radius} 0z`;

export const SHAPES = {
  square: 'M15 15H85V85H15Z',
  bar: 'M95 60V40H5V60Z',
  circle: ring(50, 50, 40, 0),
  triangle: star(3, 46),
  star: star(5, 46, 19),
  burst: star(12, 46, 32, 0.1),
  heart: 'M50 88C20 66 6 50 6 33C6 10 40 6 50 29C60 6 94 10 94 33C94 50 80 66 50 88Z',
  moon: 'M62 8A43 43 0 1 0 92 64A34 34 0 0 1 62 8Z',
  arrow: 'M8 38H54V16L94 50L54 84V62H8Z',
  bolt: 'M58 4L20 56H45L38 96L80 40H54Z',
  cross: 'M38 8H62V38H92V62H62V92H38V62H8V38H38Z',
  cloud: 'M26 76a19 19 0 0 1-2-38a26 26 0 0 1 49-4a21 21 0 0 1 1 42z',
  letterE: 'M22 10H80V26H42V42H74V58H42V74H80V90H22Z',
  letterA: 'M8 90L40 10H60L92 90H73L67 73H33L27 90ZM39 57H61L50 28Z',
  letterB:
    'M22 10H56C82 10 84 42 66 48C88 54 86 90 58 90H22ZM39 24V42H53C65 42 65 24 53 24ZM39 56V76H55C68 76 68 56 55 56Z',
  donut: ring(50, 50, 42) + ring(50, 50, 20, 0),
  dots: ring(18, 50, 12) + ring(50, 50, 12) + ring(82, 50, 12),
  play: 'M24 12L88 50L24 88Z',
  pause: 'M22 14H42V86H22ZM58 14H78V86H58Z',
};

const SIZE = 100;
let pen;

/** How much of each pixel some path data fills, from 0 to 1. */
export function fillOf(data, rule = 'nonzero') {
  // Painted at twice the size, since a browser's curves stray by up to a quarter of a pixel.
  const width = 2 * SIZE;
  pen ??= new OffscreenCanvas(width, width).getContext('2d', { willReadFrequently: true });
  pen.reset();
  pen.scale(2, 2);
  pen.fill(new Path2D(data), rule);
  const { data: pixels } = pen.getImageData(0, 0, width, width);
  const fill = new Float64Array(SIZE * SIZE);
  for (let y = 0; y < width; y++) {
    for (let x = 0; x < width; x++) fill[(y >> 1) * SIZE + (x >> 1)] += pixels[(y * width + x) * 4 + 3];
  }
  return fill.map((sum) => sum / (4 * 255));
}

/** The area that some path data fills. */
export const areaOf = (data, rule) => fillOf(data, rule).reduce((sum, pixel) => sum + pixel);

/** The area that only one of two shapes fills. */
export function difference(first, second, rule) {
  const other = fillOf(second, rule);
  return fillOf(first, rule).reduce((sum, pixel, index) => sum + Math.abs(pixel - other[index]), 0);
}

/** How many pixels differ between two shapes by more than the smoothing of their edges can explain. */
export function wrongPixels(first, second, rule) {
  const other = fillOf(second, rule);
  return fillOf(first, rule).filter((pixel, index) => Math.abs(pixel - other[index]) > 0.5).length;
}
