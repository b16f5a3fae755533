import fc from 'fast-check';
import { test } from 'vitest';
import { useSteppedClock } from '../support/clock.js';
import { drive, expectParity, logging, stateOf } from '../support/parity.js';

useSteppedClock();

const optional = (fields) => fc.record(fields, { requiredKeys: [] });
const tens = (min, max) => fc.integer({ min, max }).map((count) => count * 10);
const number = fc.integer({ min: -100, max: 100 });
const ease = fc.constantFrom('linear', 'inQuad', 'outBack', 'inOutSine', 'outBounce');
const keyframe = fc.record({ to: number, duration: tens(1, 9), delay: tens(0, 3), ease }, { requiredKeys: ['to'] });
const value = fc.oneof(
  number,
  fc.constantFrom('+=20', '*=2'),
  fc.array(number, { minLength: 2, maxLength: 3 }),
  fc.array(keyframe, { minLength: 1, maxLength: 2 }),
);
const playback = optional({
  loop: fc.nat(2),
  alternate: fc.boolean(),
  reversed: fc.boolean(),
  delay: tens(0, 5),
  ease,
});

// Frames and seeks have odd fractions, so that none lands on a boundary, where rounding decides the side.
const frame = fc.integer({ min: 5, max: 70 }).map((ms) => ms + 1 / 64);
const control = fc
  .constantFrom('play', 'pause', 'resume', 'reverse', 'alternate', 'restart', 'reset', 'cancel', 'complete')
  .map((name) => [name]);
const seek = fc.integer({ min: 0, max: 55 }).map((time) => ['seek', time + 1 / 128]);
const actions = fc.array(fc.oneof({ arbitrary: frame, weight: 3 }, { arbitrary: control, weight: 2 }, seek), {
  maxLength: 12,
});

const options = { seed: 4, numRuns: 400 };

test('an animation under any controls', () => {
  fc.assert(
    fc.property(value, value, tens(6, 20), playback, actions, (x, y, duration, parameters, script) => {
      expectParity((library, log, keep) => {
        const target = { x: 3, y: 5 };
        const names = ['onBegin', 'onPause', 'onLoop', 'onComplete'];
        const animation = keep(library.animate(target, structuredClone({ x, y, duration, ...parameters })));
        Object.assign(animation, logging(log, '', names));
        drive(animation, script, (action) => log(action, target, stateOf(animation)));
      });
    }),
    options,
  );
});

const position = fc.oneof(fc.constantFrom(undefined, '<', '<<', '+=20', '<<+=30'), tens(0, 30));

test('a timeline of any children, played through', () => {
  const child = fc.record({ x: value, duration: tens(2, 12), parameters: playback, position });
  fc.assert(
    fc.property(
      fc.array(child, { minLength: 1, maxLength: 4 }),
      fc.array(frame, { minLength: 15, maxLength: 15 }),
      (children, frames) => {
        expectParity((library, log, keep) => {
          const timeline = keep(library.createTimeline()).add({ duration: 10 });
          const heard = [];
          const targets = children.map(({ x, duration, parameters, position }, index) => {
            const target = { x: 3 };
            const callbacks = logging((name) => heard.push(name), `${index} `, ['onBegin', 'onLoop', 'onComplete']);
            timeline
              .add(target, { ...structuredClone({ x, duration, ...parameters }), ...callbacks }, position)
              .label(`${index}`, '<<');
            // Anime.js writes a reversed child's values before its turn.
            return () => (parameters.reversed && timeline.currentTime < timeline.labels[index]) || target;
          });
          // Within a frame kit calls back in time order, so only which callbacks fired is compared.
          drive(timeline, frames, () =>
            log(
              targets.map((look) => look()),
              stateOf(timeline),
              heard.splice(0).sort(),
            ),
          );
        });
      },
    ),
    options,
  );
});

test('tweens that follow or overlap on one property', () => {
  const child = fc.record({
    x: fc.oneof(number, fc.constant('+=20')),
    duration: tens(4, 12),
    ease,
    position: fc.constantFrom(undefined, '<', '+=20', '<<+=30', '<-=10'),
  });
  fc.assert(
    fc.property(
      fc.array(child, { minLength: 2, maxLength: 5 }),
      fc.array(frame, { minLength: 12, maxLength: 12 }),
      (children, frames) => {
        expectParity((library, log, keep) => {
          const target = { x: 3 };
          const timeline = keep(library.createTimeline()).add({ duration: 10 });
          // Each starts no earlier than the one before it, and after any that it cut short.
          children.forEach(({ position, ...parameters }) => timeline.add(target, parameters, position));
          drive(timeline, frames, () => log(target));
        });
      },
    ),
    options,
  );
});
