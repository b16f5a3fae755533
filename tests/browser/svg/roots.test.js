import { afterEach, beforeEach, describe, expect, onTestFinished, test } from 'vitest';
import { animate, createDrawable, createMotionPath, createScope, morphTo } from '../../../src/index.ts';
import { catchWarnings, mount } from '../../support/dom.js';
import { frames } from '../../support/scroll.js';
import { areaOf } from '../../support/shapes.js';

const PAUSED = { duration: 1000, ease: 'linear', autoplay: false };

// The styles exist only inside the root, and the goal takes its size from them.
const CONTENT = `
  <style>
    #line { stroke-linecap: round; stroke-dasharray: 3 }
    #goal { width: 80px; height: 80px }
  </style>
  <div style="position: relative; margin: 17px">
    <svg style="display: block" width="200" height="120" viewBox="0 0 100 100" preserveAspectRatio="xMidYMid slice">
      <path id="line" d="M10 40C60 0 40 100 90 60" fill="none" stroke="red" />
      <path id="square" d="M30 30H70V70H30Z" />
      <polygon points="30 30 70 30 70 70 30 70" />
      <rect id="goal" x="10" y="10" />
      <g transform="translate(9 5) scale(.5)"><circle r="1" /></g>
    </svg>
    <i style="position: absolute; left: 0; top: 0"></i>
  </div>`;

const ROOTS = {
  'a shadow root': () => Object.assign(mount('').attachShadow({ mode: 'open' }), { innerHTML: CONTENT }),
  async 'an iframe'() {
    const frame = Object.assign(document.createElement('iframe'), { srcdoc: CONTENT });
    await new Promise((resolve) => {
      frame.onload = resolve;
      mount('').append(frame);
    });
    return frame.contentDocument;
  },
};

function distanceFromLine(follower, line, share) {
  const point = line.getPointAtLength(line.getTotalLength() * share).matrixTransform(line.getScreenCTM());
  const { x, y, width, height } = follower.getBoundingClientRect();
  return Math.hypot(x + width / 2 - point.x, y + height / 2 - point.y);
}

describe.each(Object.keys(ROOTS))('in %s', (name) => {
  let root;
  let warnings;
  const find = (selector) => root.querySelector(selector);

  beforeEach(async () => {
    warnings = catchWarnings();
    root = await ROOTS[name]();
  });
  afterEach(() => expect(warnings).toEqual([]));

  test.each(['i', 'circle'])('<%s> follows a motion path, also after a resize', async (selector) => {
    const [follower, line] = [find(selector), find('#line')];
    const animation = animate(follower, { ...createMotionPath(line), ...PAUSED });
    for (const time of [0, 130, 500, 1000]) {
      animation.seek(time);
      expect(distanceFromLine(follower, line, time / 1000), `at ${time}`).toBeLessThan(0.5);
    }
    find('svg').setAttribute('width', 120);
    await expect.poll(() => (animation.seek(0).seek(870), distanceFromLine(follower, line, 0.87))).toBeLessThan(0.5);
  });

  test.each([
    ['#square', 'd', (data) => data],
    ['polygon', 'points', (points) => `M${points}Z`],
  ])('%s morphs into a shape of the same root, and into one of the page', (selector, attribute, toData) => {
    const shape = find(selector);
    const before = shape.getAttribute(attribute);
    for (const goal of [find('#goal'), mount('<svg><path id="it" d="M90 90V10H10V90Z" /></svg>')]) {
      const animation = animate(shape, { [attribute]: morphTo(goal), ...PAUSED });
      const areas = [500, 1000].map((time) => (animation.seek(time), areaOf(toData(shape.getAttribute(attribute)))));
      expect(areas.map(Math.round)).toEqual([60 * 60, 80 * 80]);
      animation.revert();
      expect(shape.getAttribute(attribute)).toBe(before);
    }
  });

  test('a line found by a scope is drawn over the styles of its root, and reverted', () => {
    const line = find('#line');
    const before = line.cloneNode();
    const stroke = () => {
      const { strokeLinecap, strokeDasharray, strokeDashoffset } = getComputedStyle(line);
      return [strokeLinecap, strokeDasharray, strokeDashoffset];
    };
    let animation;
    const scope = createScope({ root: find('svg') }).add(() => {
      animation = animate(createDrawable('#line'), { draw: '0.5 1', ...PAUSED });
    });
    expect(stroke()).toEqual(['butt', '0px, 1010px', '0px']);
    animation.seek(500);
    expect([line.pathLength.baseVal, ...stroke()]).toEqual([1000, 'round', '250px, 760px', '-250px']);
    scope.revert();
    expect(line.isEqualNode(before), line.outerHTML).toBe(true);
  });
});

test('removing an iframe with a motion path raises no error in the page', async () => {
  const errors = [];
  const listener = ({ message }) => errors.push(message);
  addEventListener('error', listener);
  onTestFinished(() => removeEventListener('error', listener));
  const page = await ROOTS['an iframe']();
  animate(page.querySelector('i'), { ...createMotionPath(page.querySelector('#line')), ...PAUSED });
  await frames();
  page.defaultView.frameElement.remove();
  await frames(3);
  expect(errors).toEqual([]);
});
