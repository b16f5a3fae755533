import { test } from 'vitest';
import { step, useSteppedClock } from '../support/clock.js';
import { mount } from '../support/dom.js';
import { drive, expectParity, logging, stateOf } from '../support/parity.js';

useSteppedClock();

const defaults = { duration: 100, ease: 'linear' };

const SCENES = {
  // First, since Anime.js loses a set at time 0 to rounding once its engine has run for a while.
  set: (timeline, a) => timeline.set(a, { y: 7 }, 0).add(a, { x: 100 }).set(a, { x: 9 }).add(a, { x: 50 }, '+=30'),
  'a sequence': (timeline, a) =>
    timeline
      .add(a, { x: 100 })
      .add(a, { x: 200 })
      .add(a, { y: [5, 50] }, '+=50'),
  'an overlap': (timeline, a) => timeline.add(a, { x: 100, duration: 200 }).add(a, { x: 0, duration: 50 }, 100),
  'children out of order': (timeline, a) => timeline.add(a, { x: 200 }, 150).add(a, { x: 100 }, 0),
  'the same start': (timeline, a) => timeline.add(a, { x: 100 }).add(a, { x: -100 }, 0),
  'relative values': (timeline, a) =>
    timeline
      .add(a, { x: 100 })
      .add(a, { x: '+=100' }, 50)
      .add(a, { x: ['+=10', '+=20'] }),
  'from alone': (timeline, a) => timeline.add(a, { x: 100 }).add(a, { x: { from: 20 } }),
  'from alone, staggered': (timeline, a, b, { stagger }) =>
    timeline.add([a, b], { x: 100 }).add([a, b], { x: { from: 20 }, delay: stagger(120) }),
  'percentages with a spring': (timeline, a, _, { spring }) =>
    timeline.add(a, {
      keyframes: { '0%': { x: 10 }, '30%': { x: 90 }, '100%': { x: 50 } },
      ease: spring(),
      duration: 300,
    }),
  'a delayed overlap': (timeline, a) => timeline.add(a, { x: 400, duration: 400 }).add(a, { x: 0, delay: 100 }, 50),
  'cut keyframes': (timeline, a) =>
    timeline.add(a, { x: [{ to: 100 }, { to: 300 }], duration: 400 }).add(a, { x: 0 }, 100),
  'a looping child': (timeline, a) =>
    timeline.add(a, { x: 100, loop: 1, alternate: true, loopDelay: 20 }).add(a, { x: 200 }),
  'a reversed child': (timeline, a) => timeline.add(a, { x: 100, reversed: true }).add(a, { x: 200 }),
  'composition none': (timeline, a) => timeline.add(a, { x: 100 }).add(a, { x: 200, composition: 'none' }),
  'a negative position': (timeline, a) => timeline.add(a, { x: 100 }, -50),
  'staggered positions': (timeline, a, b, { stagger }) =>
    timeline
      .add({ duration: 50 })
      .add([a, b], { x: (_, index, all) => 100 * index + all.length }, stagger(50))
      .label('one', '<<')
      .add([a, b], { y: 5 }, stagger(10, { start: '<<' }))
      .add([a, b], { x: 1 }, stagger([0, 30], { start: 'one+=105' }))
      .label('two', '<<'),
  'a range of positions': (timeline, a, b, { stagger }) =>
    timeline
      .add({ duration: 50 })
      .add([a, b], { x: 1 }, stagger([10, 40]))
      .add([a, b], { y: 1 }, stagger([10, 40], { start: 0 })),
  'staggered delays': (timeline, a, b, { stagger }) => timeline.add([a, b], { x: [1, 2], delay: stagger(70) }, 40),
  'every position form': (timeline, a) => {
    timeline
      .add(a, { x: 1, delay: 20, loop: 1, loopDelay: 5 }, 300)
      .label('a', '<')
      .label('b', '<<')
      .add(a, { y: 1 }, 50);
    for (const position of [
      '<',
      '<<+=5',
      '*=.5',
      '<-=10',
      'a+=5',
      'b-=5',
      'a',
      undefined,
      '40',
      -20,
      '<*=2',
      '+=5',
      '-=5',
    ]) {
      timeline.label(`at ${position}`, position);
    }
  },
  stretch: (timeline, a) => timeline.add(a, { x: 100, delay: 20 }).label('a').add(a, { x: 0 }, '+=80').stretch(600),
  remove: (timeline, a, b) => timeline.add([a, b], { x: 100 }).add(a, { y: 5 }).remove(a, 'y').remove(b),
  init: (timeline, a, b) =>
    timeline
      .add(a, { x: [5, 9] }, 100)
      .add(b, { x: [3, 4] })
      .add(a, { x: [20, 30] })
      .init(),
  'a synced animation': (timeline, a, b, { animate }) =>
    timeline.add(b, { x: 5 }).sync(animate(a, { x: [10, 100], ...defaults, loop: 1 }), '-=20'),
  'a synced timeline': (timeline, a, b, { createTimeline }) =>
    timeline
      .add(b, { x: 5 })
      .sync(createTimeline({ defaults }).add(a, { x: 10 }).add(a, { y: 10 }))
      .add(b, { x: 0 }),
};

test.each(Object.entries(SCENES))('%s', (_, build) => {
  expectParity((library, log, keep) => {
    const [a, b] = [
      { x: 0, y: 0 },
      { x: 0, y: 0 },
    ];
    const timeline = keep(library.createTimeline({ defaults }));
    build(timeline, a, b, library);
    log(timeline.labels);
    drive(timeline, Array(24).fill(27), () => log(a, b, stateOf(timeline)));
  });
});

test.each([
  ['playing', {}, [20, 80, 20, 100, 100, 100]],
  ['seeking', { autoplay: false }, [150, 100, 50, 350, 0, 350, 260, 0].map((time) => ['seek', time])],
  ['reversing', {}, [220, ['reverse'], 60, 60, 100, ['restart'], 20]],
  ['a delay', { delay: 40 }, [20, 40, 400]],
  ['playbackEase', { playbackEase: 'inQuad' }, [100, 100, 100, 100]],
])('callback order when %s', (_, parameters, script) => {
  expectParity((library, log, keep) => {
    const target = { x: 0, y: 0, z: 0 };
    const names = ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onComplete'];
    const timeline = keep(library.createTimeline({ defaults, ...parameters, ...logging(log, 'timeline ', names) }))
      .add(target, { x: [0, 100], ...logging(log, 'a ') })
      .call(() => log('call'))
      .add(target, { y: 200, ...logging(log, 'b ') })
      .add({ duration: 100, ...logging(log, 'timer ') }, '+=50');
    drive(timeline, script, (action) => log(action, target, stateOf(timeline)));
  });
});

test('calls at both ends fire on the way out and on the way back', () => {
  expectParity((library, log, keep) => {
    const timeline = keep(library.createTimeline())
      .call(() => log('first'), 0)
      .add({ duration: 100 })
      .call(() => log('last'));
    drive(timeline, [20, 100, ['seek', 50], ['seek', 0], ['seek', 10], ['seek', 100], ['restart'], 20], log);
  });
});

test('a looping timeline plays out each pass', () => {
  expectParity((library, log, keep) => {
    const target = { x: 0 };
    const timeline = keep(
      library.createTimeline({ defaults, loop: 2, loopDelay: 30, ...logging(log, '', ['onLoop', 'onComplete']) }),
    )
      .add(target, { x: 100, ...logging(log, 'child ', ['onBegin', 'onComplete']) })
      .call(() => log('call'), 150);
    drive(timeline, Array(14).fill(41), () => log(target, stateOf(timeline)));
  });
});

test('adding to a running timeline starts it over', () => {
  expectParity((library, log, keep) => {
    const target = { x: 0, y: 0 };
    const timeline = keep(library.createTimeline({ defaults })).add(target, { x: 100 });
    drive(timeline, [40], () => log(target));
    timeline.add(target, { y: 100 });
    log(stateOf(timeline));
    step(20);
    drive(timeline, [20, 500, 20], () => log(target, stateOf(timeline)));
  });
});

test('a pair of bare numbers takes the unit of the tween before it', () => {
  expectParity(({ createTimeline }, log, keep) => {
    const element = mount('<p id="it" style="width: 40px">a</p>');
    const timeline = keep(createTimeline({ autoplay: false, defaults }))
      .add(element, { y: ['100%', '0%'], rotate: '1turn', width: '3em', opacity: 0.5 })
      .add(element, { y: [0, -100], rotate: [0, 2], width: [1, 2], opacity: [0, 1] });
    for (const time of [150, 200]) log(timeline.seek(time) && element.style.transform, element.style.width);
  });
});
