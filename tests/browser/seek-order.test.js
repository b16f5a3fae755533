import fc from 'fast-check';
import { expect, test } from 'vitest';
import { animate, createTimeline, stagger } from '../../src/index.ts';
import { step, useSteppedClock } from '../support/clock.js';

useSteppedClock();

const tens = (min, max) => fc.integer({ min, max }).map((count) => count * 10);
const number = fc.integer({ min: -50, max: 50 });
const value = fc.oneof(
  number,
  fc.constant('+=20'),
  fc.array(number, { minLength: 2, maxLength: 4 }),
  fc.record({ from: number }),
);
const playback = {
  loop: fc.nat(2),
  alternate: fc.boolean(),
  reversed: fc.boolean(),
  loopDelay: tens(0, 2),
  delay: tens(0, 4),
};
const position = fc.oneof(fc.constantFrom(undefined, '<<', '-=20'), tens(0, 30));

const tween = fc.record({
  kind: fc.constantFrom('add', 'add', 'add', 'set', 'staggered', 'animation'),
  targets: fc.subarray([0, 1], { minLength: 1 }),
  position,
  parameters: fc.record(
    {
      x: value,
      scale: value,
      color: fc.constantFrom('#f00', '#00f', ['#0f0', '#fff']),
      duration: tens(0, 12),
      ease: fc.constantFrom('linear', 'outBack', 'steps(3)'),
      composition: fc.constantFrom('replace', 'add', 'none'),
      ...playback,
    },
    { requiredKeys: ['x', 'duration', 'composition'] },
  ),
});

const timelineOf = (child) =>
  fc.record({
    kind: fc.constant('timeline'),
    position,
    parameters: fc.record(playback, { requiredKeys: [] }),
    children: fc.array(child, { minLength: 1, maxLength: 4 }),
  });
const scene = timelineOf(
  fc.oneof({ arbitrary: tween, weight: 3 }, timelineOf(fc.oneof({ arbitrary: tween, weight: 4 }, timelineOf(tween)))),
);

function build({ parameters, children }, all) {
  const timeline = createTimeline({ ...parameters, autoplay: false });
  for (const child of children) {
    const targets = child.targets?.map((index) => all[index]);
    if (child.kind === 'timeline') timeline.sync(build(child, all), child.position);
    else if (child.kind === 'animation') timeline.sync(animate(targets, child.parameters), child.position);
    else if (child.kind === 'staggered')
      timeline.add(targets, { ...child.parameters, delay: stagger(30) }, child.position);
    else timeline[child.kind](targets, child.parameters, child.position);
  }
  return timeline;
}

const KINDS = {
  objects: [() => ({ x: 1, scale: 2, color: '#123' }), (target) => ({ ...target })],
  // Declarations come in the order they were first written, which is no part of the picture.
  elements: [
    () => document.body.appendChild(document.createElement('div')),
    ({ style }) => [style.transform, style.color],
  ],
};

// Whole tens land on the boundaries of children and iterations.
const time = fc.oneof(tens(0, 60), fc.integer({ min: -20, max: 900 }));

test.each(Object.keys(KINDS))('any sequence of seeks writes what one seek does, on %s', (kind) => {
  const [make, look] = KINDS[kind];
  fc.assert(
    fc.property(
      scene,
      fc.array(fc.tuple(time, fc.boolean()), { minLength: 1, maxLength: 5 }),
      time,
      fc.boolean(),
      (description, detours, last, init) => {
        const pictureAfter = (seeks) => {
          const targets = [make(), make()];
          const timeline = build(description, targets);
          if (init) timeline.init();
          for (const [to, muted] of seeks) timeline.seek(to, muted);
          const picture = targets.map(look);
          document.body.replaceChildren();
          return picture;
        };
        expect(pictureAfter([...detours, [last]])).toEqual(pictureAfter([[last]]));
      },
    ),
    { seed: 11, numRuns: 600 },
  );
});

test('playing to a time writes what seeking to it does', () => {
  const [make, look] = KINDS.objects;
  fc.assert(
    fc.property(
      scene,
      fc.array(fc.integer({ min: 5, max: 90 }), { minLength: 1, maxLength: 12 }),
      (description, frames) => {
        const [played, sought] = [
          [make(), make()],
          [make(), make()],
        ];
        const timeline = build(description, played).resume();
        frames.forEach((frame) => step(frame));
        build(description, sought).seek(timeline.currentTime);
        timeline.cancel();
        expect(played.map(look)).toEqual(sought.map(look));
      },
    ),
    { seed: 12, numRuns: 400 },
  );
});

// Children that no callback hears of take short cuts.
test.each(Object.keys(KINDS))('a listener changes nothing about a child, on %s', (kind) => {
  const [make, look] = KINDS[kind];
  const FIELDS = ['currentTime', 'iterationCurrentTime', 'deltaTime', 'backwards', 'began', 'completed', 'paused'];
  const child = fc.record({
    position,
    parameters: fc.record(
      { x: value, duration: tens(0, 12), delay: tens(0, 4), loop: fc.constantFrom(0, 0, 0, 1) },
      { requiredKeys: ['x', 'duration'] },
    ),
  });
  fc.assert(
    fc.property(
      fc.array(child, { minLength: 1, maxLength: 5 }),
      fc.array(time, { minLength: 1, maxLength: 8 }),
      (children, times) => {
        const historyWith = (defaults) => {
          const targets = children.map(make);
          let renders = 0;
          const timeline = createTimeline({ autoplay: false, defaults, onRender: () => renders++ });
          children.forEach((each, index) => timeline.add(targets[index], each.parameters, each.position));
          const history = times.map((to) => [
            timeline.seek(to)._children.map((each) => FIELDS.map((field) => each[field])),
            targets.map(look),
            renders,
          ]);
          document.body.replaceChildren();
          return history;
        };
        expect(historyWith({})).toEqual(historyWith({ onUpdate() {} }));
      },
    ),
    { seed: 13, numRuns: 400 },
  );
});
