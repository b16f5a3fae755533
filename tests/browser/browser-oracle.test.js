// The browser's own interpolation is the oracle: every pair of a property's values, at several points.
import { expect, test } from 'vitest';
import { animate } from '../../src/index.ts';
import { isChromium, isWebKit } from '../support/browser.js';
import { useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';

useSteppedClock();

const LENGTHS = ['0px', '12px', '25%', '2em', '3vw', 'calc(50% - 10px)', 'min(40px, 5%)', 'var(--length)'];
const WIDE_COLORS = ['oklch(0.7 0.15 140)', 'color(display-p3 1 0 0.3)', 'lab(40 30 -50 / 0.5)'];

const VALUES = {
  ...Object.fromEntries(
    ['width', 'height', 'top', 'marginLeft', 'paddingTop', 'textIndent', 'flexBasis', 'rowGap'].map((name) => [
      name,
      LENGTHS,
    ]),
  ),
  fontSize: ['12px', '2em', '150%', 'large', 'calc(1em + 5px)'],
  opacity: ['0', '0.6', '30%', 'var(--number)'],
  letterSpacing: ['normal', '2px', '-0.1em'],
  // WebKit's own animations do not snap a border to whole pixels, as its styles do.
  ...(!isWebKit && { borderTopWidth: ['thin', 'thick', '20px'] }),
  fontWeight: ['normal', 'bold', '250'],
  margin: ['0px', '4px 8px', '1px 2% 3em', '1px 2px 3px 4px'],
  borderRadius: ['0px', '50%', '4px 8px', '10px 20px / 5%'],
  backgroundPosition: ['left top', 'center', '10px 80%', 'right 10px bottom 5px'],
  backgroundSize: ['10px 20px', '50% 2em'],
  transformOrigin: ['left top', 'center', '10px 80%'],
  // Firefox animates every colour in sRGB, against the specification.
  ...(isChromium && { backgroundColor: WIDE_COLORS }),
  boxShadow: ['none', '0 0 4px #000', 'green 0 8px 20px 2px', '1px 1px red, 0 0 1em 3px blue', 'var(--shadow)'],
  textShadow: ['none', '1px 2px red', 'blue 0 0 4px, 3px 3px 1px #0f0'],
  filter: ['none', 'blur(4px)', 'blur(0.5em) brightness(150%)', 'blur(1px) brightness(2) hue-rotate(0.25turn)'],
  backdropFilter: ['none', 'saturate(2)', 'saturate(50%) drop-shadow(2px 2px 3px red)'],
  clipPath: ['inset(0px)', 'inset(10px 20%)', 'inset(1px 2px 3px 4px round 8px)'],
  shapeOutside: ['circle(10px at 0% 0%)', 'circle(40% at left 10px top 50%)'],
  offsetPath: ['path("M0 0L10 10")', 'path("M 5 5 l 20 40")'],
  transform: [
    'none',
    'translateX(50%)',
    'rotate(170deg)',
    'translate(10px, 2em) scale(2)',
    'scale(0.5) rotate(-0.25turn)',
    'matrix(0, 1, -1, 0, 5, 5)',
    'matrix(2, 0, 0, 1, 0, 0)',
    'rotate3d(1, 1, 0, 60deg)',
  ],
  translate: ['none', '10px', '50% 2em'],
  gridTemplateColumns: ['1fr 2fr', '3fr 1fr'],
  aspectRatio: ['1 / 2', '3'],
  strokeDasharray: ['4px', '2px 6px', '1px 2px 3px'],
};

const NUMBER = /-?\d*\.?\d+(?:e[-+]?\d+)?/g;

function pair() {
  const style =
    'position: relative; display: grid; width: 100px; height: 50px; border-style: solid; --length: 30%; --number: 0.9; --shadow: 2px 2px teal';
  return mount(
    `<div id="it" style="width: 400px; height: 300px"><div style="${style}"></div><div style="${style}"></div></div>`,
  ).children;
}

function resolved(element, property) {
  const value = getComputedStyle(element)[property];
  if (property === 'transform') return `${new DOMMatrix(value).toFloat64Array()}`;
  // Percentages that the browser leaves in a computed value are settled against 100px.
  return value.replace(
    /calc\((?:[^()]|\((?:[^()]|\([^()]*\))*\))*\)|-?[\d.]+%/g,
    (length) => `${+new DOMMatrix(`translateX(${length.replaceAll('%', 'px')})`).e.toFixed(3)}px`,
  );
}

test.each(Object.entries(VALUES))('%s', (property, values) => {
  const [ours, theirs] = pair();
  const mismatches = [];
  for (const from of values) {
    for (const to of values.filter((value) => value !== from)) {
      const animation = animate(ours, { [property]: [from, to], ease: 'linear', autoplay: false });
      const native = theirs.animate({ [property]: [from, to] }, { duration: 1000, fill: 'both' });
      native.pause();
      for (const time of [130, 500, 870]) {
        animation.seek((native.currentTime = time));
        const [actual, expected] = [resolved(ours, property), resolved(theirs, property)];
        const numbers = actual.match(NUMBER) ?? [];
        // Colour channels are whole numbers, and may round either way.
        const near = (number, index) =>
          Math.abs(number - numbers[index]) <= (/rgb/.test(expected) && number % 1 === 0 ? 1 : 0.03);
        const same =
          actual.replace(NUMBER, '') === expected.replace(NUMBER, '') && (expected.match(NUMBER) ?? []).every(near);
        if (!same) mismatches.push(`${from} → ${to} at ${time}: ${actual}, not ${expected}`);
      }
      native.cancel();
      animation.seek(1000);
      const saved = theirs.style.cssText;
      theirs.style[property] = to;
      if (resolved(ours, property) !== resolved(theirs, property))
        mismatches.push(`${from} → ${to} ends as ${ours.style[property]}`);
      theirs.style.cssText = saved;
      animation.revert();
    }
  }
  expect(mismatches).toEqual([]);
});
