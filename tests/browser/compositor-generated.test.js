// Generated timelines must give the same boxes in script, accelerated, and as CSS.
import { expect, onTestFinished, test } from 'vitest';
import { accelerate, explain, toCSS } from '../../src/compositor/index.ts';
import { animate, createTimeline, onScroll, spring, stagger, steps, utils } from '../../src/index.ts';
import { diceFor } from '../support/dice.js';
import { catchWarnings, mount } from '../support/dom.js';

const SEEDS = Array.from({ length: 24 }, (_, seed) => seed + 1);
const EASES = [
  'linear',
  'out(3)',
  'inOutSine',
  'outBack',
  'outElastic',
  'outBounce',
  'inOutCirc',
  steps(4),
  spring({ bounce: 0.5, duration: 200 }),
  (progress) => progress + Math.sin(progress * 4 * Math.PI) / 8,
];
const RANGES = { x: 300, y: 200, rotate: 800, scale: 2, scaleX: 2, skewX: 30, opacity: 1 };
const STYLES = ['', '', 'transform: translate(-50%, 10px) rotate(10deg)', 'opacity: 0.6; transform-origin: 0 0'];

function parametersOf({ below, pick, odds }, isChild) {
  const parameters = { duration: pick([200, 350, 600]), ease: pick(EASES) };
  for (let count = pick([1, 2, 3]); count--;) {
    const name = pick(Object.keys(RANGES));
    const value = () => below(RANGES[name]);
    parameters[name] = pick([
      value,
      () => [value(), value()],
      () => ({ to: value(), ease: pick(EASES), delay: pick([0, 70]) }),
      () => [{ to: value() }, { to: value(), ease: pick(EASES), delay: pick([0, 50]) }],
      () => (name === 'x' ? `${value()}%` : value()),
      () => (name === 'y' ? { to: value(), modifier: utils.snap(25) } : value()),
    ])();
  }
  if (odds(0.4)) parameters.delay = pick([stagger(60), 90]);
  if (odds(0.25)) Object.assign(parameters, playbackOf({ pick, odds }));
  if (isChild && odds(0.15)) parameters.composition = pick(['add', 'none']);
  if (isChild && odds(0.1)) parameters.playbackRate = 2;
  return parameters;
}

const playbackOf = ({ pick, odds }) => ({
  loop: pick([0, 1, 2, true]),
  alternate: odds(0.5),
  reversed: odds(0.2),
  loopDelay: pick([0, 0, 130]),
  playbackEase: odds(0.15) ? 'inOutQuad' : undefined,
});

function timelineOf(dice, elements, depth) {
  const { pick, odds } = dice;
  const timeline = createTimeline({ autoplay: false, fill: odds(0.3), ...(odds(0.5) && playbackOf(dice)) });
  for (let count = pick([1, 2, 4]); count--;) {
    const targets = pick([elements, elements, elements[0], elements.slice(1)]);
    const position = pick([0, 120, 400, 730]);
    if (!depth && odds(0.2)) timeline.sync(timelineOf(dice, elements, 1), position);
    else if (odds(0.15)) timeline.set(targets, { [pick(['x', 'rotate'])]: dice.below(90) }, position);
    else timeline.add(targets, parametersOf(dice, true), pick([position, stagger(45, { start: position })]));
  }
  return timeline;
}

/** Makes the program of a seed, on elements of its own. */
function build(seed, name) {
  const dice = diceFor(seed);
  const box = 'position: absolute; left: 0; top: 0; width: 60px; height: 40px';
  const root = mount(`<style>#${name} p { ${box}; ${dice.pick(STYLES)} }</style><div id="${name}"><p><p><p></div>`);
  const elements = [...root.querySelectorAll('p')];
  const timer = dice.odds(0.25)
    ? animate(elements, { ...parametersOf(dice), autoplay: false })
    : timelineOf(dice, elements, 0);
  return { timer, elements, root };
}

function expectSameLook(actual, expected, label) {
  actual.forEach((element, index) => {
    const [box, goal] = [element, expected[index]].map((each) => each.getBoundingClientRect());
    const [opacity, goalOpacity] = [element, expected[index]].map((each) => +getComputedStyle(each).opacity);
    const miss = Math.max(...['left', 'top', 'right', 'bottom'].map((side) => Math.abs(box[side] - goal[side])));
    const [shown, wanted] = [element, expected[index]].map((each) => getComputedStyle(each).transform);
    expect(miss, `${label}, element ${index}: ${shown} for ${wanted}`).toBeLessThanOrEqual(0.25);
    expect(Math.abs(opacity - goalOpacity), `${label}, opacity ${index}`).toBeLessThanOrEqual(0.005);
  });
}

/** A time that is often a round one, where jumps are. */
const timeIn = (timer, { below, odds }) => {
  const time = below(Math.min(timer.duration, 5000));
  return (odds(0.4) ? Math.floor(time / 10) * 10 : Math.floor(time)) || 1;
};

test.each(SEEDS)('accelerated, program %d follows script under random controls', (seed) => {
  const plain = build(seed, 'plain');
  const fast = build(seed, 'fast');
  const dice = diceFor(seed + 1000);
  accelerate(fast.timer);
  const reasons = explain(fast.timer).map(({ reason }) => reason);
  // Only endless loops can be beyond keyframes.
  if (fast.timer.iterationDuration < 1e12) expect(reasons.filter(Boolean)).toEqual([]);
  expectSameLook(fast.elements, plain.elements, 'at first');
  for (let turn = 0; turn < 30; turn++) {
    const time = timeIn(plain.timer, dice);
    const isFinite = plain.timer.duration < 1e12;
    const control = dice.odds(0.75)
      ? (timer) => timer.seek(time)
      : dice.pick([
          (timer) => timer.resume(),
          (timer) => timer.pause(),
          (timer) => timer.restart(),
          (timer) => (timer.speed = 2),
          (timer) => timer.refresh(),
          (timer) => timer.cancel(),
          (timer) => isFinite && timer.reverse(),
          (timer) => isFinite && timer.complete(),
          (timer) => isFinite && timer.stretch(1500),
        ]);
    control(plain.timer);
    control(fast.timer);
    expect(fast.timer.currentTime).toBe(plain.timer.currentTime);
    expectSameLook(fast.elements, plain.elements, `after ${control} at ${plain.timer.currentTime}`);
  }
  const styles = ({ elements }) => elements.map(({ style }) => [style.transform, style.opacity]);
  for (const end of ['cancel', 'revert']) {
    plain.timer[end]();
    fast.timer[end]();
    expect(styles(fast).join(' | '), end).toBe(styles(plain).join(' | '));
    expect(fast.root.getAnimations({ subtree: true })).toEqual([]);
  }
});

test.each(SEEDS)('as CSS, program %d follows script', (seed) => {
  const warnings = catchWarnings();
  const plain = build(seed, 'plain');
  const styled = build(seed, 'styled');
  const dice = diceFor(seed + 2000);
  const css = toCSS(styled.timer);
  styled.timer.revert();
  if (plain.timer.iterationDuration < 1e12) expect(warnings).toEqual([]);
  if (warnings.length) return;
  mount(`<style>${css}</style>`);
  const animations = styled.root.getAnimations({ subtree: true });
  // An animation's `currentTime` starts after its delay, and a stylesheet's before it.
  const delay = -plain.timer.seek(-1e6).currentTime;
  for (let turn = 0; turn < 30; turn++) {
    const time = timeIn(plain.timer, dice);
    plain.timer.seek(time);
    for (const animation of animations) {
      animation.pause();
      animation.currentTime = time + delay;
    }
    expectSameLook(styled.elements, plain.elements, `at ${time}`);
  }
});

test.each(SEEDS.slice(0, 10))('linked to scrolling, program %d follows script', async (seed) => {
  const scroller = mount(`<div id="it" style="position: absolute; right: 0; height: 100px; overflow: auto">
    <div style="height: 300px"></div><div style="width: 50px; height: 900px"></div><div style="height: 300px"></div></div>`);
  const [plain, fast] = ['plain', 'fast'].map((name) => build(seed, name));
  const dice = diceFor(seed + 3000);
  accelerate(fast.timer);
  for (const { timer } of [plain, fast]) {
    const observer = onScroll({ container: scroller, target: scroller.children[1], sync: true }).link(timer);
    onTestFinished(() => void observer.revert());
  }
  for (const top of [201 + dice.below(998), 1400, 201 + dice.below(998), 0]) {
    scroller.scrollTop = Math.floor(top);
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
    expect(fast.timer.currentTime).toBe(plain.timer.currentTime);
    expectSameLook(fast.elements, plain.elements, `at ${scroller.scrollTop}px, ${plain.timer.currentTime}`);
  }
  const isScrollDriven = fast.root.getAnimations({ subtree: true }).some((each) => each.timeline !== document.timeline);
  if (plain.timer.duration < 1e12) expect(isScrollDriven).toBe(!!globalThis.ScrollTimeline);
});
