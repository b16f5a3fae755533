import { describe, expect, test } from 'vitest';
import { animate, createTimeline, utils } from '../../../src/index.ts';
import { createScope } from '../../../src/scope/index.ts';
import { createDrawable, drawLine } from '../../../src/svg/index.ts';
import { realFrame } from '../../support/clock.js';
import { catchWarnings, mount } from '../../support/dom.js';

const PAUSED = { duration: 1000, ease: 'linear', autoplay: false };

/** A line 80 units long and 10 wide, painted at twice that size. */
const lineWith = (attributes = '', css = '') =>
  mount(`<svg width="200" height="40" viewBox="0 0 100 20"><style>#it { ${css} }</style>
    <path id="it" d="M10 10H90" stroke="red" stroke-width="10" ${attributes} /></svg>`);

/** The first and last unit along a line that the browser paints; nothing if it paints none. */
async function painted(line) {
  const svg = line.ownerSVGElement;
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg))}`;
  await image.decode();
  const pen = new OffscreenCanvas(image.width, image.height).getContext('2d');
  pen.drawImage(image, 0, 0);
  const row = pen.getImageData(0, image.height / 2, image.width, 1).data.filter((_, index) => index % 4 === 3);
  const edges = [row.findIndex((alpha) => alpha > 20), row.findLastIndex((alpha) => alpha > 20) + 1];
  return edges[0] < 0 ? [] : edges.map((pixel) => (pixel * 100) / image.width);
}

describe('createDrawable', () => {
  test.each(['round', 'square'])('%s caps from a stylesheet paint nothing while nothing is drawn', async (cap) => {
    const line = lineWith('', `stroke-linecap: ${cap}`);
    const animation = animate(createDrawable(line), { draw: ['0 0', '0 1', '1 1'], ...PAUSED });
    const at = (time) => animation.seek(time) && painted(line);
    expect([await at(0), await at(250), await at(500), await at(1000)]).toEqual([[], [5, 55], [5, 95], []]);
    line.draw = '.5 .5';
    expect(await painted(line)).toEqual([]);
  });

  test.each([
    ['a plain stroke', '', ''],
    ['dashes from a stylesheet', '', 'stroke-dasharray: 2 2; stroke-dashoffset: 1'],
    ['its own pathLength', 'pathLength="3"', ''],
    ['a non-scaling stroke', '', 'vector-effect: non-scaling-stroke'],
  ])('paints the range with %s', async (_name, attributes, css) => {
    const [line] = createDrawable(lineWith(attributes, css), 0.25, 0.75);
    expect(await painted(line)).toEqual([30, 70]);
  });

  test('a non-scaling stroke follows the size of its <svg>', async () => {
    const [line] = createDrawable(lineWith('vector-effect="non-scaling-stroke"'));
    line.ownerSVGElement.setAttribute('width', 400);
    line.ownerSVGElement.setAttribute('height', 80);
    await realFrame();
    await realFrame();
    line.draw = '0 .5';
    expect(await painted(line)).toEqual([10, 50]);
  });

  test.each([
    ['.75 .25', [30, 70]],
    ['-.2 .5', [10, 50]],
    ['.5, 1.3', [50, 90]],
    ['0 -.1', []],
    [0.5, [10, 50]],
  ])('draws %s', async (draw, edges) => {
    const [line] = createDrawable(lineWith());
    utils.set(line, { draw });
    expect(await painted(line)).toEqual(edges);
  });

  // Squares whose top side is the painted line.
  test.each([
    ['M10 10H90V90H10Z', '-1 -.875', [10, 50]],
    ['M10 10H90V90H10Z', '2.125 2.1875', [50, 70]],
    ['M10 10H90V90H10V10', '1.0625 1.125', [30, 50]],
    ['M30 10H90V90H10V10Z', '.96875 1.0625', [20, 50]],
    ['M10 10H90V90H10Z', '0 -.1', []],
    ['M10 10H90V90H10Z', '1.1 1', []],
    ['M10 10H90V90H10Z', '-.2 1.1', [5, 95]],
    ['M10 10H90V90H10', '1.0625 1.125', []],
  ])('on %s, draws %s', async (data, draw, edges) => {
    const [line] = createDrawable(lineWith('fill="none"'));
    line.setAttribute('d', data);
    line.draw = draw;
    expect(await painted(line)).toEqual(edges);
  });

  test('a range before the start of a circle shows on its way round', () => {
    const [circle] = createDrawable(mount('<svg><circle id="it" r="50" /></svg>'), -0.4, -0.1);
    const dashes = ['stroke-dasharray', 'stroke-dashoffset'].map((name) => circle.getAttribute(name));
    expect(dashes).toEqual(['300 710', '-600']);
  });

  test('set, get and revert work, beside other properties', async () => {
    const line = lineWith('', 'stroke-linecap: round');
    const drawables = createDrawable(line);
    const before = line.cloneNode(true);
    const setting = utils.set(drawables, { draw: '0 .5', stroke: '#00f', strokeWidth: 4 });
    expect([utils.get(drawables, 'draw'), line.draw, await painted(line)]).toEqual(['0 .5', '0 .5', [8, 52]]);
    expect(utils.get(drawables, 'strokeWidth', 'px')).toBe('4px');
    setting.revert();
    // The same attributes with the same values, in any order.
    expect(line.isEqualNode(before), line.outerHTML).toBe(true);
  });

  test('a drawable is the element itself, so their animations are on one target', () => {
    const line = lineWith();
    expect(createDrawable(line)[0]).toBe(line);
    const animation = animate('#it', { draw: '0 1', ...PAUSED }).seek(500);
    utils.remove(line, animation);
    animation.seek(1000);
    expect(line.getAttribute('stroke-dasharray')).toBe('500 510');
  });

  test('a second call changes the range only if it gives one', () => {
    const [line] = createDrawable(lineWith(), 0, 0.5);
    expect([createDrawable(line)[0].draw, createDrawable(line, 0.1, 0.2)[0].draw]).toEqual(['0 0.5', '0.1 0.2']);
  });

  test('a scope takes it all back, and it can be made again', async () => {
    const line = lineWith('pathLength="3"', 'stroke-linecap: round; stroke-dasharray: 9');
    const before = line.outerHTML;
    const scope = createScope().add(() => void animate(createDrawable('#it'), { draw: '0 1', ...PAUSED }).seek(500));
    scope.revert();
    expect([line.outerHTML, Object.getOwnPropertyNames(line)]).toEqual([before, []]);
    expect(await painted(createDrawable(line, 0, 0.5)[0])).toEqual([5, 55]);
  });

  test('bad input warns once each, and leaves the stroke as it was', () => {
    const warnings = catchWarnings();
    expect(createDrawable('#missing')).toEqual([]);
    const [line, ...others] = createDrawable([document.body, lineWith()], NaN, 0.5);
    animate(line, { draw: 'all of it', ...PAUSED })
      .seek(300)
      .seek(600);
    expect([others, line.getAttribute('stroke-dasharray')]).toEqual([[], '500 510']);
    expect(warnings.map((warning) => /unusable (\w+)/.exec(warning)[1])).toEqual([
      'targets',
      'drawable',
      'start',
      'draw',
    ]);
  });
});

describe('drawLine', () => {
  const IN_AND_OUT = {
    keyframes: (line) =>
      animate(line, { strokeDashoffset: [{ to: drawLine('in') }, { to: drawLine('out') }], ...PAUSED }),
    'a timeline': (line) =>
      createTimeline({ autoplay: false, defaults: { duration: 500, ease: 'linear' } })
        .add(line, { strokeDashoffset: drawLine() })
        .add(line, { strokeDashoffset: drawLine('out') }),
  };

  test.each(Object.keys(IN_AND_OUT))('draws in and out in %s, and reverts', async (name) => {
    const line = lineWith('', 'stroke-linecap: round; stroke-dasharray: 3');
    const before = line.outerHTML;
    const timer = IN_AND_OUT[name](line);
    const seen = [];
    for (const time of [250, 500, 750, 1000, 0, 750]) seen.push(await (timer.seek(time) && painted(line)));
    expect(seen).toEqual([[5, 55], [5, 95], [45, 95], [], [], [45, 95]]);
    timer.revert();
    expect(line.outerHTML).toBe(before);
  });

  test.each(['', 'pathLength="1"', 'vector-effect="non-scaling-stroke"', 'stroke-dashoffset="3"'])(
    'is half drawn halfway, with %s',
    async (attributes) => {
      const line = lineWith(attributes);
      animate(line, { strokeDashoffset: drawLine(), ...PAUSED }).seek(500);
      expect(await painted(line)).toEqual([10, 50]);
    },
  );

  test('hides the line while it waits, and holds under an ease that overshoots', async () => {
    const line = lineWith();
    const animation = animate(line, { strokeDashoffset: drawLine(), ...PAUSED, delay: 100, ease: (t) => t * 2 });
    expect(await painted(line)).toEqual([]);
    animation.seek(900);
    expect(await painted(line)).toEqual([10, 90]);
  });

  test('each target has its own length, rendered or not', () => {
    const shapes = mount('<svg display="none"><path d="M0 0H40" /><rect width="30" height="20" /></svg>').firstChild;
    animate(shapes.children, { strokeDashoffset: drawLine(), ...PAUSED }).seek(500);
    expect([...shapes.children].map((shape) => getComputedStyle(shape).strokeDashoffset)).toEqual(['20px', '50px']);
  });

  test('an unknown direction warns and draws in; a target that is no shape warns', () => {
    const warnings = catchWarnings();
    const line = lineWith();
    animate([line, mount('<p id="it"></p>')], { strokeDashoffset: drawLine('up'), ...PAUSED }).seek(250);
    expect(getComputedStyle(line).strokeDashoffset).toBe('60px');
    expect(warnings).toEqual(['kit: unusable direction: up', expect.stringContaining('drawLine target')]);
  });
});

test.each([
  ['<svg display="none"><rect id="it" width="30" height="20" /></svg>', 100],
  ['<svg><g style="display: none"><circle id="it" r="10" /></g></svg>', 20 * Math.PI],
  ['<div hidden><svg><line id="it" x2="30" y2="40" /></svg></div>', 50],
  ['<svg><polygon id="it" display="none" points="0,0 30,0 30,40" /></svg>', 120],
  ['<svg><defs><polyline id="it" points="0,0 30,0 30,40" /></defs></svg>', 70],
])('drawLine measures a shape that is not rendered: %s', (html, length) => {
  const shape = mount(html);
  animate(shape, { strokeDashoffset: drawLine(), ...PAUSED }).seek(500);
  expect(Math.abs(parseFloat(shape.style.strokeDashoffset) - length / 2)).toBeLessThan(0.3);
});
