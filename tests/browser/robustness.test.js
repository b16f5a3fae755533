import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { animate, createTimeline, createTimer, spring, stagger } from '../../src/index.ts';
import { isChromium, isWebKit } from '../support/browser.js';
import { realFrame, step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const PIECES = [
  ...'()#,%+-*=./ <e"',
  '0',
  '1',
  '255',
  '1e999',
  'px',
  'deg',
  'calc(',
  'var(--',
  'rgb(',
  'hsl(',
  'url(',
  'linear-gradient(',
  'auto',
  'none',
  'fff',
  'steps(',
  'linear(',
  'cubicBezier(',
  'inOut',
  'Elastic(',
  '<<',
  '+=',
  'scale(',
];
const text = fc.oneof(fc.string(), fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 8 }));
const options = { seed: 21, numRuns: 400 };

describe('arbitrary strings', () => {
  test('as values never throw or write NaN', () => {
    catchWarnings();
    const errors = catchErrors();
    const element = mount('<p id="it" data-n="1"></p>');
    const property = fc.constantFrom('width', 'color', 'x', 'transform', 'backgroundImage', '--v', 'data-n');
    fc.assert(
      fc.property(property, text, text, (name, from, to) => {
        const object = { [name]: 0 };
        const animation = animate([object, element], { [name]: [from, to], autoplay: false }).seek(400);
        expect(`${object[name]} ${element.outerHTML}`).not.toMatch(/NaN|undefined|Infinity/);
        animation.revert();
      }),
      { ...options, numRuns: 1500 },
    );
    expect(errors).toEqual([]);
  });

  test('as eases, positions and staggers give finite numbers', () => {
    catchWarnings();
    fc.assert(
      fc.property(text, text, text, (ease, position, spread) => {
        const targets = [{ x: 0 }, { x: 0 }];
        const timeline = createTimeline({ autoplay: false }).add(
          targets,
          { x: 1, ease, delay: stagger(spread) },
          position,
        );
        timeline.seek(timeline.duration * 0.9);
        expect([timeline.duration, targets[0].x, targets[1].x].every(Number.isFinite)).toBe(true);
      }),
      { ...options, numRuns: 1500 },
    );
  });

  // Quadratic parsing of these would take minutes, and so fail by the test's time limit.
  // WebKit's own `CSS.supports` takes quadratic time over brackets that nest.
  const nesting = isWebKit ? [] : ['(', 'rgb(', 'calc(1px + ', 'a-gradient('];
  test.each(['1', ' ', 'a', '1 ', '1.', 'url(', '"', '+=', ...nesting])('300,000 repeats of %j are parsed', (piece) => {
    catchWarnings();
    const long = `${piece.repeat(300000)}!`;
    const target = { value: long };
    const timeline = createTimeline({ autoplay: false }).add(target, { value: `1 ${long}`, ease: long }, long);
    expect(timeline.seek(1000) && target.value.endsWith('!')).toBe(true);
  });
});

test('any control from any callback, on itself or a neighbour, skips and repeats no one', () => {
  const errors = catchErrors();
  const calls = [
    ['play'],
    ['pause'],
    ['resume'],
    ['reverse'],
    ['alternate'],
    ['restart'],
    ['reset'],
    ['cancel'],
    ['complete'],
    ['revert'],
    ['seek', 30],
    ['seek', 999],
    ['stretch', 70],
    ['init'],
  ];
  const wire = fc.record({
    from: fc.nat(3),
    to: fc.nat(3),
    callback: fc.constantFrom('onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onLoop', 'onPause', 'onComplete'),
    call: fc.constantFrom(...calls),
  });
  fc.assert(
    fc.property(fc.array(wire, { minLength: 1, maxLength: 4 }), (wires) => {
      const target = { x: 0, y: 0 };
      const ticks = [];
      const witnesses = [];
      const watch = () => witnesses.push(createTimer({ onUpdate: () => ticks.push(witnesses.length) }));
      const child = {};
      const timers = [
        (watch(), createTimer({ duration: 50, loop: 1 })),
        (watch(), animate(target, { x: 1, duration: 50, loop: 1 })),
        (watch(),
        createTimeline({ loop: 1 })
          .add(target, { y: 1, duration: 50, onUpdate: (self) => child.onUpdate?.(self) })
          .call(() => child.onComplete?.(), 20)),
      ];
      watch();
      for (const { from, to, callback, call } of wires)
        (timers[from] ?? child)[callback] = () => timers[to % 3][call[0]](...call.slice(1));
      for (let frame = 0; frame < 8; frame++) {
        step(17);
        expect(ticks.splice(0)).toHaveLength(4);
        expect([target.x, target.y, ...timers.map((timer) => timer.currentTime)].every(Number.isFinite)).toBe(true);
      }
      for (const { from, callback } of wires) (timers[from] ?? child)[callback] = undefined;
      [...timers, ...witnesses].forEach((timer) => timer.cancel());
    }),
    { ...options, numRuns: 1500 },
  );
  expect(errors).toEqual([]);
});

test.each(['onBegin', 'onBeforeUpdate', 'onUpdate', 'onLoop', 'onComplete'])(
  'nothing is written after revert() inside %s',
  (name) => {
    const element = mount('<p id="it"></p>');
    const parameters = { loop: 1, [name]: (self) => self.revert() };
    for (const make of [
      () => animate(element, { x: 9, duration: 50, ...parameters }),
      () => createTimeline(parameters).add(element, { x: 9, duration: 50 }),
    ]) {
      make();
      step(20, 8);
      expect(element.hasAttribute('style')).toBe(false);
    }
  },
);

test('a frame gap of an hour lands everything where it should be', () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 5000 }), (duration) => {
      const target = { x: 0, y: 0, z: 0 };
      const log = [];
      const timers = [
        animate(target, { x: 1, duration, onComplete: () => log.push('complete') }),
        animate(target, { y: duration, duration, ease: 'linear', loop: true, onLoop: () => log.push('loop') }),
        createTimeline({ loop: true }).add(target, { z: duration, duration, ease: 'linear' }),
      ];
      step(3600000 - 12);
      expect([target.x, Math.round(target.y), Math.round(target.z), log]).toEqual([
        1,
        3600000 % duration,
        3600000 % duration,
        ['complete', 'loop'],
      ]);
      timers.forEach((timer) => timer.cancel());
    }),
    { ...options, numRuns: 100 },
  );
});

// Only Chromium lets a page collect garbage and read the size of its heap.
describe.runIf(isChromium)('memory', () => {
  async function collect() {
    for (let round = 0; round < 3; round++) {
      await realFrame();
      await globalThis.gc({ type: 'major', execution: 'async' });
    }
  }

  const survivor = { x: 0 };
  const shared = spring();
  const MAKERS = {
    animation: (targets, parameters) => animate(targets, parameters),
    timeline: (targets, parameters) => createTimeline().add(targets, parameters).add(targets, parameters, 5),
  };

  test.each(
    ['replace', 'add', 'none'].flatMap((mode) =>
      Object.keys(MAKERS).flatMap((kind) => [
        [mode, kind, 'finished'],
        [mode, kind, 'cancelled'],
      ]),
    ),
  )('with composition %s, the targets of a %s that %s can be collected', async (composition, kind, how) => {
    const run = () => {
      const targets = [{ x: 0 }, document.createElement('p')];
      const timers = [1, 2].map((x) => MAKERS[kind]([...targets, survivor], { x, composition, ease: shared }));
      step(20);
      if (how === 'cancelled') timers.forEach((timer) => timer.cancel());
      else step(2000, 2);
      return targets.map((target) => new WeakRef(target));
    };
    const references = run();
    await collect();
    expect(references.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  });

  test.each(['replace', 'add'])('100,000 %s tweens on one property leave the heap flat', async (composition) => {
    const target = { x: 0 };
    const run = async (count) => {
      for (let index = 0; index < count; index++) {
        animate(target, { x: index, duration: 50, composition });
        if (composition === 'add' || index % 5000 === 0) step(20);
      }
      await collect();
      return performance.memory.usedJSHeapSize;
    };
    const before = await run(5000);
    expect((await run(100000)) - before).toBeLessThan(300000);
  });
});
