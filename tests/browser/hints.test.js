import { createElement } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { expect, test } from 'vitest';
import { registerAdapter } from '../../src/adapters/index.ts';
import { createControls } from '../../src/controls/index.ts';
import * as kit from '../../src/development/index.ts';
import { animated } from '../../src/react/index.ts';
import { catchWarnings, mount } from '../support/dom.js';
import { advance, useManualClock } from '../support/manual-clock.js';

const { animate, createTimeline, createTimer, engine, onScroll, svg, utils, waapi } = kit;
useManualClock();

const PAGE = `<p>a</p><p>b</p><input><video></video><table><tr><td></table><my-dial></my-dial>
  <svg><path d="M0 0L9 9"/><circle/><filter><feTurbulence/><feGaussianBlur/><feDisplacementMap/></filter></svg>`;

function warningsOf(program) {
  mount(PAGE);
  const warnings = catchWarnings();
  kit.createScope().add(program).revert();
  return warnings;
}

test.each([
  [{ opactiy: 0 }, /opactiy.*<p>.*opacity\?/],
  [{ duraton: 200 }, /duraton.*duration\?/],
  [{ backgroundcolor: 'red' }, /backgroundColor\?/],
  [{ 'border-raduis': 4 }, /borderRadius\?/],
  [{ tranlsateX: 4 }, /translateX\?/],
  [{ oncomplete: 4 }, /onComplete\?/],
  [{ wobbliness: 4 }, /wobbliness.*attribute/],
  [{ keyframes: [{ widht: 4 }] }, /widht.*width\?/],
  [{ repeat: 2 }, /repeat.*loop/],
  [{ yoyo: true }, /yoyo.*alternate/],
  [{ rotation: 9 }, /rotation.*rotate/],
  [{ autoAlpha: 0 }, /autoAlpha.*opacity/],
  [{ xPercent: 50 }, /xPercent.*x: '50%'/],
  [{ easing: 'linear' }, /easing.*ease/],
  [{ onStart: () => 1 }, /onStart.*onBegin/],
  [{ transition: { duration: 1 } }, /transition.*beside the properties/],
  [{ direction: 'alternate' }, /direction.*alternate: true/],
  [{ x: { value: 9 } }, /value.*use to/],
  [{ x: 9, ease: [0.4, 0, 0.2, 1] }, /cubicBezier\(0.4, 0, 0.2, 1\)/],
  [{ x: 9, ease: 'power2.inOut' }, /'inOut\(3\)'/],
  [{ x: { to: 9, ease: 'back.out(1.7)' } }, /'outBack'/],
  [{ x: 9, duration: 0.5 }, /duration 0.5.*seconds write 500/],
  [{ x: [{ to: 9, delay: 1.25 }] }, /delay 1.25.*1250/],
])('%j gets one hint, however often it runs', (parameters, hint) => {
  const warnings = warningsOf(() => [1, 2].forEach(() => animate('p', parameters)));
  expect(warnings.filter((warning) => !warning.includes('unusable'))).toEqual([expect.stringMatching(hint)]);
});

test.each([
  ['a timer', () => createTimer({ onRepeat() {} }), /onRepeat.*onLoop/],
  ['a timeline', () => createTimeline({ repeatDelay: 9 }), /repeatDelay.*loopDelay/],
  ["a timeline's defaults", () => createTimeline({ defaults: { duration: 0.3 } }), /300/],
  ["a timeline's child", () => createTimeline().add('p', { sacle: 2 }), /scale\?/],
  ['waapi', () => waapi.animate('p', { x: 9, duration: 0.7 }), /700/],
  ['controls', () => createControls('p').start({ x: 9, transition: { type: 'spring' } }), /type.*spring\(/],
  ['an object', () => animate({ x: 0 }, { x: 9, onCompelte: 1 }), /onComplete\?/],
  ['SVG', () => animate('path', { strokeDashofset: 9 }), /strokeDashoffset\?/],
])('%s is checked too', (_, program, hint) => {
  expect(warningsOf(() => void program())).toEqual([expect.stringMatching(hint)]);
});

test("an element's states are checked too", () => {
  const root = createRoot(mount(''));
  const props = { animate: { x: 9 }, whileTap: { x: 1 }, transition: { stiffness: 300, staggerChildren: 50 } };
  const warnings = warningsOf(() => flushSync(() => root.render(createElement(animated.p, props))));
  root.unmount();
  expect(warnings).toEqual([
    expect.stringMatching(/stiffness.*spring\(/),
    expect.stringMatching(/whileTap.*whilePress/),
  ]);
});

test('a hint changes no result', () => {
  const [element, warnings] = [mount('<p id="it"></p>'), catchWarnings()];
  animate(element, { hieght: [0, 8], duration: 100 });
  advance(100);
  expect([element.getAttribute('hieght'), warnings.length]).toEqual(['8', 1]);
});

test('valid programs get none', () => {
  const warnings = warningsOf(() => {
    animate('p', { x: 1, 'font-size': 9, '--a': 1, 'data-n': 1, 'aria-valuenow': 1, scrollTop: 1, 'dataset.n': 1 });
    animate('p', { innerHTML: 9, tabindex: 1, duration: 1, delay: 1000 / 600, ease: 'easeOutQuad' });
    utils.set('p', { transition: 'none', direction: 'rtl' });
    animate('input', { value: 9 });
    animate('video', { volume: 0.5, muted: true });
    animate('td', { colspan: 2 });
    animate('my-dial', { rotation: 9, angle: 9 });
    animate('circle', { r: 9, cx: 9, fill: '#f00', 'stroke-width': 2, pathLength: 1 });
    animate('feTurbulence', { baseFrequency: 0.5 });
    animate('feGaussianBlur', { stdDeviation: 2 });
    animate('feDisplacementMap', { scale: 2 });
    animate(svg.createDrawable('path'), { draw: '0 1' });
    animate({ repeat: 0, rotation: 0, damping: 0 }, { repeat: 1, rotation: 1, damping: 1, decay: 1, alpha: 1 });
    createTimeline({ fill: true, autoplay: onScroll({ target: 'p', sync: true }) }).add('p', { x: 1, duration: 0.2 });
    const adapter = registerAdapter((target) => target.localName === 'td');
    adapter.registerTargetAdapter(() => true).registerProperty('glow', () => 0, Number);
    animate('td', { glow: 1 });
    engine.timeUnit = 's';
    animate('p', { x: 1, duration: 0.9 });
  });
  expect(warnings).toEqual([]);
});
