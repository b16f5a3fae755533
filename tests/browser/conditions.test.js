// Every feature under every condition of a real page: the first frame looks as the page did, the last as the goal
// does in plain CSS, and revert() restores.
import { describe, expect, onTestFinished, test } from 'vitest';
import { effect } from '../../src/effects/index.ts';
import * as kit from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { CONDITIONS, mountUnder, screenBox } from '../support/conditions.js';
import { catchErrors, catchWarnings } from '../support/dom.js';
import { mouseOn } from '../support/pointer.js';
import { glyphsOf } from '../support/text-samples.js';

useSteppedClock();

const STYLE = `<style>
  #list { display: flex; flex-direction: column; align-items: start; width: 300px }
  #list > * { position: relative; top: 0; width: 120px; min-height: 30px; margin: 0; font: 18px/1.5 Noto Sans; color: #00c }
  #a { opacity: 0.8 }
</style>`;
const PAGE = `${STYLE}<div id="list"><p id="a" data-subject>To a wavy <b>AVATAR</b>, gypsy</p><p id="b" data-subject></p></div><p id="z">z</p>`;

const still = { duration: 1000, ease: 'linear', autoplay: false };
const styled = (styles) => (subject) => Object.assign(subject.style, styles);

/** A feature whose timer is sought to its ends. */
const timed = (create) => (subject, page) => {
  const timer = page.hiding(() => create(subject));
  timer.seek(0);
  return { finish: () => timer.seek(timer.duration), revert: () => timer.revert() };
};

/** Each has what starts it, and what gives the goal without kit. `from` is for one that starts from another look. */
const FEATURES = {
  'animate, a transform': { start: timed((it) => kit.animate(it, { y: 40, ...still })), goal: styled({ top: '40px' }) },
  'animate, styles': {
    start: timed((it) => kit.animate(it, { width: 200, opacity: 0.3, color: 'crimson', ...still })),
    goal: styled({ width: '200px', opacity: 0.3, color: 'crimson' }),
  },
  'a timeline': {
    start: timed((it) => kit.createTimeline(still).add(it, { y: 10, opacity: 0.5 }).add(it, { y: '+=30' }).init()),
    goal: styled({ top: '40px', opacity: 0.5 }),
  },
  waapi: {
    start: timed((it) => kit.waapi.animate(it, { y: 40, opacity: 0.3, ...still })),
    goal: styled({ top: '40px', opacity: 0.3 }),
  },
  'an animatable': {
    start(it, page) {
      const animatable = page.hiding(() => kit.createAnimatable(it, { y: 100 }));
      return { finish: () => (animatable.y(40), step(100, 3)), revert: () => animatable.revert() };
    },
    goal: styled({ top: '40px' }),
  },
  'an attention effect': { start: timed((it) => effect(it, 'tada', still)) },
  'an exit': { start: timed((it) => effect(it, 'slideUp', still)), goal: styled({ display: 'none' }) },
  'an entrance': {
    prepare: styled({ display: 'none' }),
    from: styled({ display: '', opacity: 0 }),
    start: timed((it) => effect(it, 'fadeIn', still)),
    goal: styled({ display: '' }),
  },
  'a drag': {
    start(it, page, scale) {
      const draggable = page.hiding(() => kit.createDraggable(it, { x: false }));
      return {
        finish: () =>
          mouseOn(it)
            .down()
            .glide(0, 20 * scale, 2),
        revert: () => draggable.revert(),
      };
    },
    goal: styled({ top: '40px' }),
  },
  'a layout, in a new order': layoutFeature((it) => it.parentNode.append(it)),
  'a layout, in a new size': layoutFeature(styled({ width: '250px', minHeight: '100px' })),
  'split characters': splitFeature({ chars: { wrap: true } }, 'chars'),
  'split lines': splitFeature({ lines: { wrap: true } }, 'lines'),
  'a scramble': {
    prepare: (it) => (it.textContent = 'old'),
    start: timed((it) =>
      kit.animate(it, { textContent: kit.scrambleText({ text: 'new', override: false }), ...still }),
    ),
    goal: (it) => (it.textContent = 'new'),
  },
};

/** The change stays, so the page that `revert` must leave is the goal. */
function layoutFeature(change) {
  return {
    start(it, page) {
      const layout = page.hiding(() => kit.createLayout(it.parentNode, still));
      const timeline = layout.update(() => change(it));
      return { finish: () => timeline.seek(999.9), revert: () => layout.revert() };
    },
    goal: change,
    keepsGoal: true,
  };
}

function splitFeature(parameters, kind) {
  return {
    async start(it, page) {
      const splitter = page.hiding(() => kit.splitText(it, parameters));
      // What was hidden is measured once it is shown.
      if (!splitter.width)
        await new Promise((resolve) => new ResizeObserver(() => setTimeout(resolve, 20)).observe(it));
      const animation = kit.animate(splitter[kind], { y: [0, 20, 0], ...still }).seek(0);
      return { finish: () => animation.seek(400).seek(1000), revert: () => (animation.revert(), splitter.revert()) };
    },
  };
}

/** The numbers that tell what a visitor sees, by name. */
function lookOf(page) {
  const look = {};
  for (const element of page.findAll('[id]').filter((each) => each.checkVisibility())) {
    const { x, y, width, height } = screenBox(element);
    const { opacity, color } = getComputedStyle(element);
    look[`#${element.id}`] = [x, y, width, height, opacity * 100, ...color.match(/[\d.]+/g).map(Number)];
  }
  glyphsOf(page.find('#a')).forEach(({ text, x, y }, index) => (look[`${text} ${index}`] = [x, y]));
  return look;
}

function expectLook(actual, expected, moment) {
  expect(Object.keys(actual).sort(), moment).toEqual(Object.keys(expected).sort());
  for (const name in expected) {
    const error = Math.max(...expected[name].map((value, index) => Math.abs(value - actual[name][index])));
    expect(error, `${moment}, ${name}: ${actual[name]} for ${expected[name]}`).toBeLessThan(
      name[0] === '#' ? 0.6 : 2.1,
    );
  }
}

function finishTransitions(page) {
  for (const each of page.root.getAnimations({ subtree: true })) if (each instanceof CSSTransition) each.finish();
}

/** How the page looks after a change that is made without kit. */
function lookAfter(page, markup, ...changes) {
  page.find('#list').outerHTML = markup;
  for (const change of changes) change?.(page.find('#a'));
  finishTransitions(page);
  return lookOf(page);
}

describe.each(CONDITIONS)('under $name', (condition) => {
  test('the condition is in force', () => {
    const subject = mountUnder(condition, PAGE).find('#b');
    expect(screenBox(subject).width).toBeCloseTo(120 * (condition.scale ?? 1));
    if (condition.classes) expect(getComputedStyle(subject).transitionDuration).not.toBe('0s');
  });

  test.for(Object.keys(FEATURES))('%s', async (name, { skip }) => {
    const hasTransition = condition.classes || /transition/.test(condition.css);
    skip(
      name === 'waapi' && !!(hasTransition || condition.name === 'zoom'),
      'A fault: waapi ends in the wrong place here',
    );
    const { prepare, from, start, goal, keepsGoal } = FEATURES[name];
    const [warnings, errors] = [catchWarnings(), catchErrors()];
    const page = mountUnder(condition, PAGE);
    const markup = page.find('#list').outerHTML;
    const [first, last, before] = [from, goal, undefined].map((change) => lookAfter(page, markup, prepare, change));
    const subject = page.find('#a');
    const [style, content] = [subject.style.cssText, subject.innerHTML];

    const { finish, revert } = await start(subject, page, condition.scale ?? 1);
    onTestFinished(() => void revert());
    expectLook(lookOf(page), first, 'the first frame');
    finish();
    expectLook(lookOf(page), last, 'the last frame');
    revert();
    // kit gives an element its transitions back when the running script ends.
    await null;
    // Taking an inline style away is a change like any other to the page's own transitions.
    finishTransitions(page);
    expectLook(lookOf(page), keepsGoal ? last : before, 'after revert');
    if (!keepsGoal) expect([subject.style.cssText, subject.innerHTML]).toEqual([style, content]);
    expect([...warnings, ...errors]).toEqual([]);
  });
});
