// Scroll events come in real frames, so both libraries run side by side on the real clock.
import * as anime from 'animejs';
import { expect, test } from 'vitest';
import * as core from '../../src/index.ts';
import * as events from '../../src/scroll/index.ts';
import { frames, kept, listening, scroller } from '../support/scroll.js';

const kit = { ...core, ...events };

async function expectSame(program) {
  const [expected, actual] = await Promise.all([anime, kit].map(program));
  expect(expected.length).toBeGreaterThan(0);
  expect(actual).toEqual(expected);
}

const rangeOf = (observer) =>
  ['offset', 'offsetStart', 'offsetEnd', 'distance', 'thresholds', 'coords', 'horizontal', 'repeat', 'progress'].map(
    (name) => observer[name],
  );

test.each([
  [{}],
  [{ enter: 'top', leave: 'bottom' }],
  [{ enter: 'center center', leave: 'top+=20 bottom-=10%' }],
  [{ enter: 150, leave: 20 }],
  [{ enter: '80% 20%', leave: '1em 2rem' }],
  [{ enter: { target: 'top', container: 'center' }, leave: { target: 30 } }],
  [{ enter: 'bottom-=50 top', leave: '10vh 100' }],
  [{ enter: 'bottom*=.5 top+=1em', leave: '-20 -10%' }],
  [{ enter: 'max min', leave: 'min max' }],
  [{ enter: 'max min', leave: 'min max' }, { above: 30 }],
  [{ enter: 'max min', leave: 'min max' }, { below: 30 }],
  [{}, { above: 30 }],
  [{}, { target: 'transform: translateY(40px)' }],
  [{ axis: 'x' }],
  [{ axis: 'x', enter: 'right left', leave: 'center right' }],
  [{ axis: () => 'x', enter: () => 'center start', leave: () => ({ container: 10 }), repeat: () => false }],
])('the range of %o %o', (parameters, layout) =>
  expectSame(async ({ onScroll }) => {
    const observer = kept(onScroll({ ...scroller(layout), ...parameters }));
    await frames(3);
    return rangeOf(observer);
  }),
);

test.each([
  ['an animation', ({ animate }, target, autoplay) => animate(target, { y: [100, 200], autoplay })],
  [
    'a timeline',
    ({ createTimeline }, target, autoplay) =>
      createTimeline({ autoplay }).add({ x: 0 }, { x: 1 }).add(target, { y: 50 }),
  ],
])('the target comes from %s', (_, make) =>
  expectSame(async (library) => {
    const { container, target } = scroller();
    const observer = library.onScroll({ container });
    const linked = make(library, target, observer);
    await frames(3);
    const found = [observer.target === target, observer.linked === linked, linked.paused, ...rangeOf(observer)];
    linked.revert();
    return [...found, observer.reverted];
  }),
);

test.each([
  [{}],
  [{ sync: 'play' }],
  [{ sync: 'play reverse' }],
  [{ sync: 'play pause reverse' }],
  [{ sync: 'resume pause reverse reset' }],
  [{ sync: false }],
  [{ sync: true }],
  [{ sync: 1 }],
  [{ sync: 'inOutQuad' }],
  [{ sync: (time) => time ** 3 }],
  [{ sync: true, repeat: false }],
  [{ repeat: false }],
])('callbacks, methods and state with %o', (parameters) =>
  expectSame(async ({ animate, onScroll }) => {
    const { container, target } = scroller();
    const calls = [];
    const observer = onScroll({ container, ...parameters, ...listening(calls) });
    const animation = kept(animate(target, { opacity: 0, duration: 1e9, autoplay: observer }));
    const scrubs = !!(observer.syncSmooth || observer.syncEase);
    // Stand-ins, so that only the observer's own calls are seen.
    for (const method of scrubs ? [] : ['play', 'pause', 'resume', 'reverse', 'reset']) {
      animation[method] = () => (observer.isInView && method === 'pause') || calls.push(method);
    }
    await frames(3);
    calls.length = 0;
    const lines = [];
    // Anime.js samples the direction 30 times a second, so each turn starts with a step that crosses nothing.
    for (const top of [290, 300, 330, 450, 600, 700, 650, 540, 300, 200]) {
      container.scrollTop = top;
      await frames(5);
      // Anime.js also updates on frames in which nothing has moved.
      const heard = calls.splice(0).filter((name, index, all) => name !== 'Update' || all[index - 1] !== name);
      if (heard[0] === 'Update' && heard.length > 1 && heard[1].includes('Enter')) heard.shift();
      const { progress, isInView, began, completed, hasEntered, reverted } = observer;
      lines.push([top, heard, isInView, began, completed, hasEntered, reverted, reverted || progress]);
      if (scrubs) lines.push(animation.progress.toFixed(4));
    }
    return lines;
  }),
);

test('it has every public member but the bookkeeping of the drawing and of forced entry', async () => {
  const [theirs, ours] = [anime, kit].map(({ onScroll }) => kept(onScroll(scroller())));
  const names = [...Object.keys(theirs), ...Object.getOwnPropertyNames(anime.ScrollObserver.prototype)];
  expect(names.filter((name) => name[0] !== '_' && !(name in ours))).toEqual(['forceEnter', 'debugStyles']);
  expect(ours).toBeInstanceOf(kit.ScrollObserver);
});
