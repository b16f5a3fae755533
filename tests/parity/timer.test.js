import { describe, test } from 'vitest';
import { step, useSteppedClock, wait } from '../support/clock.js';
import { drive, expectParity, logging, stateOf } from '../support/parity.js';

useSteppedClock();

const PARAMETERS = {
  plain: {},
  delay: { delay: 50 },
  loop: { loop: 2 },
  'alternate, odd': { loop: 2, alternate: true },
  'alternate, even': { loop: 1, alternate: true },
  reversed: { reversed: true },
  'reversed loop': { reversed: true, loop: 1 },
  paused: { autoplay: false },
  playbackRate: { playbackRate: 1.5 },
};

const SCRIPTS = {
  'plays to the end': [20, 20, 70, 45, 45, 90, 90, 20, 20],
  'pauses and resumes': [20, ['pause'], 30, ['resume'], 30, ['pause'], ['pause'], ['play'], 30],
  restarts: [70, ['restart'], 20, 90, 90, 90, 90, 20, ['restart'], 70],
  'turns around': [70, ['reverse'], 10, ['play'], 10, ['alternate'], 10, ['restart'], 70],
  'reverses after the end': [['play'], 90, 90, 90, 90, 20, ['reverse'], 20, 90, 90, 90, 90],
  seeks: [['seek', 30], ['seek', 30], ['seek', 0], ['seek', 80], ['seek', 20, true], 10, ['seek', -20], 10, 50],
  completes: [20, ['complete'], 20, ['resume'], 20, ['reset'], ['complete', true]],
  cancels: [70, ['cancel'], 20, ['play'], 10, ['cancel'], ['seek', 10], ['cancelled', false], 70],
  resets: [70, ['reset'], 20, ['play'], 70, ['reset', true], ['init'], 20],
  'takes setters': [
    ['currentTime', 40],
    10,
    ['progress', 0.25],
    ['iterationProgress', 0.5],
    ['iterationCurrentTime', 20],
    ['speed', 2],
    10,
    ['reversed', true],
    10,
  ],
  stretches: [['stretch', 600], 70, 100, 100],
};

describe.each(['createTimer', 'animate', 'createTimeline'])('%s', (kind) => {
  describe.each(Object.entries(PARAMETERS))('%s', (_, parameters) => {
    test.each(Object.entries(SCRIPTS))('%s', (_, script) => {
      expectParity((library, log, keep) => {
        const target = { x: 0 };
        const tween = { x: 100, duration: 100 };
        const options = { ...parameters, ...logging(log) };
        // Anime.js calls a timeline's onRender by what its children happened to write.
        if (kind !== 'animate') delete options.onRender;
        const make = {
          createTimer: () => library.createTimer({ duration: 100, ...options }),
          animate: () => library.animate(target, { ...tween, ...options }),
          createTimeline: () => library.createTimeline(options).add(target, tween),
        };
        const timer = keep(make[kind]());
        drive(timer, script, (action) => {
          // Anime.js leaves a timeline's values stale when one jump skips an iteration.
          const stale = kind === 'createTimeline' && parameters.loop > 1 && script === SCRIPTS.completes;
          log(action, stateOf(timer), stale || target.x);
        });
      });
    });
  });
});

test.each([
  ['an endless timer', {}, [20, ['speed', 2], 20, ['pause'], 20]],
  ['no duration', { duration: 0 }, [20, ['restart'], 20]],
  ['no duration, paused', { duration: 0, autoplay: false }, [20, ['seek', 0], ['seek', 1], ['seek', 0], ['play']]],

  ['an endless loop', { duration: 100, loop: true }, [20, 100, 100, ['reverse'], 10, 50, ['play'], 10]],
  ['loop: -1', { duration: 100, loop: -1 }, [20, 100, ['currentIteration', 5], 10]],
  ['loopDelay', { duration: 100, loop: 2, loopDelay: 50 }, [60, 40, 20, 30, 100, 100, 100]],
  ['a negative delay', { duration: 100, delay: -40 }, [20, 20, 20]],
  ['a numeric string', { duration: '200' }, [100, 100]],
])('createTimer with %s', (_, parameters, script) => {
  expectParity((library, log, keep) => {
    const timer = keep(library.createTimer({ ...parameters, ...logging(log) }));
    drive(timer, script, (action) => log(action, stateOf(timer)));
  });
});

test.each([30, 60, 10])('frameRate %d', (frameRate) => {
  expectParity((library, log, keep) => {
    const times = [];
    keep(library.createTimer({ frameRate, onUpdate: (self) => times.push(self.currentTime) }));
    step(8, 100);
    log(times.slice(2, 8).map((time, index) => time - times[index + 1]));
  });
});

test('priority orders a frame', () => {
  expectParity((library, log) => {
    for (const priority of [1, 0, undefined, 2, -1, 1])
      library.createTimer({ priority, duration: 5, onComplete: () => log(priority) });
    step(20);
  });
});

test('a timer made or resumed between frames counts from that moment', () => {
  expectParity((library, log, keep) => {
    keep(library.createTimer());
    step(20);
    wait(7);
    const timer = keep(library.createTimer());
    step(13);
    wait(5);
    timer.pause();
    wait(3);
    timer.resume();
    step(12);
    log(timer.currentTime);
  });
});

test('engine speed, pause and resume', () => {
  expectParity(({ createTimer, engine }, log, keep) => {
    const timer = keep(createTimer());
    step(20);
    engine.speed = 2;
    step(20);
    log(timer.currentTime);
    engine.pause();
    step(100);
    engine.resume();
    step(20);
    log(timer.currentTime);
    engine.speed = 1;
  });
});

test('seconds as the time unit', () => {
  expectParity(({ animate, createTimeline, engine, spring, stagger, utils }, log, keep) => {
    engine.timeUnit = 's';
    const targets = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    const animation = keep(animate(targets, { x: 100, delay: stagger(0.1) }));
    const timeline = keep(createTimeline().add(targets, { y: 10, duration: 0.3 }, 0.1).label('end'));
    log(engine.defaults.duration, spring().settlingDuration, keep(utils.sync()).duration, timeline.labels);
    for (let frame = 0; frame < 8; frame++) {
      step(150);
      log(targets, stateOf(animation), stateOf(timeline));
    }
    engine.timeUnit = 'ms';
    log(engine.defaults.duration);
  });
});

test('engine.defaults apply to later calls', () => {
  expectParity(({ animate, engine }, log, keep) => {
    const saved = { ...engine.defaults };
    Object.assign(engine.defaults, {
      duration: 200,
      ease: 'inQuad',
      loop: 1,
      alternate: true,
      delay: 10,
      onLoop: () => log('loop'),
    });
    const target = { x: 0 };
    const animation = keep(animate(target, { x: 10 }));
    Object.assign(engine.defaults, saved);
    drive(animation, [100, 100, 100], () => log(target, stateOf(animation)));
  });
});
