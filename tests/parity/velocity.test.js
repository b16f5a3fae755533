import { describe, expect, test } from 'vitest';
import { catchWarnings } from '../support/dom.js';
import { useManualClock } from '../support/manual-clock.js';
import { runKit, runOracle } from '../support/velocity.js';

useManualClock();

const NUMBER = /(-?\d+(?:\.\d+)?(?:e[-+]\d+)?)/;

/** Runs a program with kit and with an oracle, and expects the same log, but for small differences in numbers. */
async function expectSame(oracle, program, { tolerance = 0.01, argument, entry } = {}) {
  const warnings = catchWarnings();
  const expected = await runOracle(oracle, program, argument);
  const actual = await runKit(oracle, program, argument, entry);
  const nearest = (line, index) => {
    const parts = expected[index]?.split(NUMBER) ?? [];
    const snap = (part, at) => (at % 2 && Math.abs(part - parts[at]) <= tolerance ? parts[at] : part);
    return line.split(NUMBER).map(snap).join('');
  };
  expect(new Set(expected).size).toBeGreaterThan(1);
  expect(actual.map(nearest)).toEqual(expected);
  expect(warnings).toEqual([]);
}

describe('as Velocity 2.0.6', () => {
  const same = (name, program, options) => test(name, () => expectSame('2.0.6', program, options));

  same('every form of call', async (Velocity, { $, box, first, watch, log }) => {
    const all = Array.from({ length: 11 }, () => box());
    const goal = { marginLeft: 100 };
    const options = { duration: 300, easing: 'linear' };
    Velocity(all[0], goal);
    Velocity(all[1], goal, 200);
    Velocity(all[2], goal, 'slow', 'easeInQuad', () => log('done'));
    Velocity(all[3], goal, [0.1, 0.9, 0.2, 1]);
    Velocity(all[4], goal, options);
    Velocity({ e: [all[5]], p: goal, o: options });
    Velocity({ elements: [all[6]], properties: goal, options });
    all[7].velocity(goal, options);
    $(all[8]).velocity({ p: goal, o: options });
    all[9].parentNode.querySelectorAll(':scope > :nth-child(10)').velocity(goal, 'fast');
    Velocity($(all[10]), goal, options);
    await first();
    await watch(all, 7);
  });

  same('forcefeeding, value functions and units', async (Velocity, { box, first, watch, log }) => {
    const all = [box('top: 7px; left: 0em'), box('top: 7px; left: 0em')];
    const properties = {
      top: [500, 0],
      left: '4em',
      width(index, total) {
        log(this === all[index], index, total);
        return ['80%', `${index * 10 + 10}%`];
      },
      transform: ['translateX(100px) rotate(10deg)', 'translateX(0px) rotate(0deg)'],
    };
    Velocity(all, properties, 400, 'linear');
    await first();
    const names = Object.keys(properties);
    await watch(() => all.map((each) => names.map((name) => each.style[name])), 4);
  });

  same('chaining, callbacks and promises', async (Velocity, { box, first, watch, log }) => {
    const all = [box(), box()];
    const logging = (name) => ({
      duration: 250,
      begin(elements) {
        log('begin', name, this === elements, elements.length, all[0].className);
      },
      progress: (elements, done, remaining, tween) => log(name, elements.length, done, remaining, tween),
      complete: (elements) => log('complete', name, elements[1] === all[1]),
    });
    Velocity(all, { marginLeft: 100 }, logging('a'))
      .velocity({ marginLeft: 20, tween: [10, 2] }, logging('b'))
      .then((elements) => log('then', elements.length, typeof elements.velocity, all[1].className));
    await first();
    await watch(all, 7);
  });

  for (const options of [{ loop: 1 }, { loop: 2, delay: 100 }, { loop: true }, { repeat: 2 }, { speed: 2, delay: 300 }])
    same(
      JSON.stringify(options),
      async (Velocity, { box, first, watch, log }, given) => {
        const element = box();
        const callbacks = { begin: () => log('begin'), complete: () => log('complete') };
        Velocity(element, { marginLeft: 100 }, { duration: 250, easing: 'easeInQuad', ...callbacks, ...given });
        await first();
        await watch(element, 14);
      },
      { argument: options },
    );

  same('queues, sync and stagger', async (Velocity, { box, first, watch }) => {
    const all = [box('top: 0px; left: 0px; width: 0px'), box('top: 0px; left: 0px; width: 0px')];
    Velocity(all[0], { height: [10, 0] }, 150);
    Velocity(all, { top: 100 }, 250);
    Velocity(all[0], { left: 100 }, { queue: 'side', duration: 250 });
    Velocity(all[0], { left: 50 }, { queue: 'side', duration: 250 });
    Velocity(all, { width: 100 }, { queue: false, stagger: 150 });
    await first();
    await watch(all, 7);
  });

  for (const action of [['stop'], ['stop', true], ['stop', 'side'], ['finish', true], ['finish', 'side'], ['pause']])
    same(
      action.join(' '),
      async (Velocity, { box, first, watch, log }, given) => {
        const element = box('top: 0px; left: 0px; width: 0px');
        const play = (name, queue) =>
          Velocity(element, { [name]: 100 }, { duration: 350, queue, complete: () => log(name) });
        play('top', '');
        play('width', '');
        play('left', 'side').then(() => log('resolved'));
        await first();
        await watch(element, 1);
        Velocity(element, ...given);
        log(element);
        await watch(element, 2);
        Velocity('resume');
        await watch(element, 6);
      },
      { argument: action },
    );

  same('an action on a result, and on the page', async (Velocity, { box, first, watch }) => {
    const all = [box('top: 0px; left: 0px'), box('top: 0px; left: 0px')];
    const result = Velocity(all, { top: 100 });
    Velocity(all, { left: 100 }, { queue: false, duration: 900 });
    await first();
    for (const act of [
      () => result.velocity('stop'),
      ...['pause', 'resume', 'stop'].map((name) => () => Velocity(name)),
    ]) {
      act();
      await watch(all, 1);
    }
  });

  same('style, option and tween', async (Velocity, { box, first, log }) => {
    const [a, b] = [box('width: 7px'), box('width: 9px')];
    for (const action of ['style', 'property']) {
      log(Velocity(a, action, 'width'), Velocity([a, b], action, 'width'), Velocity(a, action, ['width', 'opacity']));
      log(Velocity(a, action, 'transform'), Velocity(a, action, 'scrollTop'));
    }
    Velocity([a, b], 'style', { opacity: 0.5, display: 'flex' });
    Velocity(a, 'style', 'top', '4px');
    log(a, b);
    log(Velocity(a, 'tween', 0.5, { width: 107, opacity: [0, 1] }), a);
    log(Velocity(a, 'tween', 0.25, 'width', [100, 0]), Velocity('tween', 0.25, 'width', ['8em', '0em']));
    const result = Velocity(a, { width: 100 }, { duration: 2000, loop: 3 });
    await first();
    log(...['duration', 'loop', 'delay', 'queue'].map((name) => result.velocity('option', name)));
  });

  same(
    'every named easing, steps and Bézier curves',
    async (Velocity, { box, first, step, log }) => {
      const easings = [...Object.keys(Velocity.Easings).sort(), [4], [1, 0, 0, 1]];
      const all = easings.map((easing) => Velocity(box(), { marginLeft: 1000 }, 1000, easing)[0]);
      const seen = [];
      await first();
      for (let frame = 0; frame < 10; frame++) {
        await step(100);
        seen.push(all.map((each) => parseFloat(each.style.marginLeft)));
      }
      easings.forEach((easing, index) => log(easing, ...seen.map((values) => values[index])));
    },
    { tolerance: 1 },
  );

  // Velocity cuts a spring off at a moment that depends on its integrator's error, so only the shape can agree.
  same(
    'spring physics: the overshoot, the rebound and the end',
    async (Velocity, { box, step, log }) => {
      for (const easing of ['250,15', '500,20', '100,10', '300,8', '50,20'].map((text) =>
        text.split(',').map(Number),
      )) {
        const [element] = Velocity(box(), { marginLeft: 100 }, 4000, easing);
        const seen = [];
        for (let frame = 0; frame < 250; frame++)
          seen.push((await step(1000 / 60), parseFloat(element.style.marginLeft)));
        const peak = Math.max(...seen);
        log(easing, peak, Math.min(...seen.slice(seen.indexOf(peak))), seen.at(-1));
      }
    },
    { tolerance: 1 },
  );

  same('registerEasing and registerNormalization', async (Velocity, { box, first, watch }) => {
    const element = box();
    Velocity('registerEasing', 'square', (progress, start, end) => start + (end - start) * progress ** 2);
    const access = (target, value) => (value === undefined ? '5px' : void (target.dataset.glow = value));
    Velocity('registerNormalization', Element, 'glow', access, 'px');
    Velocity(element, { marginLeft: 100, glow: 105 }, 400, 'square');
    await first();
    await watch(() => [element, element.dataset.glow], 4);
  });

  same('registerSequence', async (Velocity, { box, first, watch }) => {
    const all = [box(), box(), box(), box()];
    const moved = (pixels) => ({ transform: `translateY(${pixels}px)` });
    Velocity('registerSequence', 'hop', { duration: 600, '0%': moved(0), '50%': moved(-30), '100%': moved(5) });
    Velocity('registerSequence', {
      eased: {
        duration: 600,
        '0%': { marginLeft: '0px' },
        '50%': { marginLeft: ['100px', 'easeInQuint'] },
        '100%': { marginLeft: '20px' },
      },
      shared: { duration: 600, '0%,100%': { marginLeft: '10px' }, '30%': { marginLeft: '90px' } },
    });
    Velocity(all[0], 'hop');
    Velocity(all[1], 'hop', { duration: 400, easing: 'linear' });
    Velocity(all[2], 'eased');
    Velocity(all[3], 'shared', { easing: 'linear' });
    await first();
    await watch(all, 7);
  });

  same('fades go between 0 and 1, whatever the opacity was', async (Velocity, { box, first, watch }) => {
    const all = [box('opacity: 0.5'), box('opacity: 0.5')];
    Velocity(all[0], 'fadeIn');
    Velocity(all[1], 'fadeOut');
    await first();
    await watch(() => all.map((each) => each.style.opacity), 10);
  });

  same('the scrollTop property', async (Velocity, { box, first, watch }) => {
    const element = box('height: 100px; overflow: auto');
    element.append(box('height: 900px'));
    Velocity(element, { scrollTop: '300px' });
    await first();
    await watch(() => element.scrollTop, 4);
  });
});

describe.each(['velocity', 'velocity1'])('kit/%s as Velocity 1.5.2', (entry) => {
  const same = (name, program, options) => test(name, () => expectSame('1.5.2', program, { ...options, entry }));

  same('jQuery’s queue and promise', async (Velocity, { $, box, first, watch, log }) => {
    const element = box();
    let proceed;
    $(element).queue((next) => (proceed = next));
    $(element).velocity({ marginLeft: 100 }, 200, 'linear');
    $(element).queue((next) => (log('after', element), next()));
    $(element)
      .promise()
      .done(() => log('done'));
    await watch(element, 2);
    proceed();
    await first();
    await watch(element, 3);
    $(element).velocity({ marginLeft: 0 }, 200, 'linear').velocity({ top: 5 }).clearQueue();
    await first();
    await watch(() => [element, element.className], 4);
  });

  same('display: auto', async (Velocity, { box, first, log }) => {
    const element = box('display: none; margin-left: 0px');
    log(element);
    Velocity(element, { marginLeft: 9 }, { display: 'auto' });
    await first();
    log(element.style.display);
  });

  same('Redirects', async (Velocity, { box, log }) => {
    const all = [box(), box()];
    Velocity.Redirects.mine = (element, options, index, total, elements, promise) => {
      log(all.indexOf(element), options.delay, options.duration, index, total, elements.length);
      if (index) promise.resolver(elements);
    };
    log((await Velocity(all, 'mine', { duration: 5, stagger: 7, delay: 1 })).length);
    log(['fadeIn', 'transition.slideUpIn', 'nothing'].map((name) => typeof Velocity.Redirects[name]));
  });

  same(
    'operators, transforms and per-property easing',
    async (Velocity, { box, first, watch }) => {
      const element = box('top: 40px; left: 40px; width: 40px; height: 40px; right: 2em');
      const operators = { top: '+=10', left: '-=10', width: '*=3', height: '/=2', right: '+=3em' };
      const fed = { opacity: [0, 'easeInSine', 1], marginLeft: [(index) => index + 50, (index, total) => total] };
      Velocity(
        element,
        { ...operators, ...fed, translateX: 100, rotateZ: [90, 'easeInQuad'], scale: [2, 0.5] },
        400,
        'linear',
      );
      await first();
      await watch(element, 4);
    },
    { tolerance: 0.05 },
  );

  same('reverse, after a chain and twice over', async (Velocity, { $, box, step, log }) => {
    const element = box('margin-left: 5px; opacity: 1');
    const complete = () => log(element);
    $(element)
      .velocity({ marginLeft: 20 }, { complete })
      .velocity({ marginLeft: 50, opacity: 0.5 }, { complete })
      .velocity('reverse', { complete })
      .velocity('reverse', { complete })
      .velocity('reverse', {
        complete() {
          log($(this).removeAttr('style')[0]);
        },
      });
    for (let frame = 0; frame < 12; frame++) await step(500);
  });

  same('the fade and slide commands, and the display option', async (Velocity, { box, first, watch }) => {
    const all = ['none', 'block', 'none', 'block', 'none', 'block'].map((display) =>
      box(`display: ${display}; padding: 10px`),
    );
    all.forEach((each) => each.append(box('height: 80px')));
    ['fadeIn', 'fadeOut', 'slideDown', 'slideUp'].forEach((name, index) =>
      Velocity(all[index], name, { duration: 400 }),
    );
    Velocity(all[4], { opacity: [1, 0] }, { display: 'flex' });
    Velocity(all[5], { opacity: 0 }, { display: 'none' });
    await first();
    const look = (each) => (each.offsetParent ? [each.offsetHeight, getComputedStyle(each).opacity] : 'hidden');
    await watch(() => all.map(look), 5);
  });

  same(
    'the scroll command',
    async (Velocity, { $, box, first, watch }) => {
      const target = box('position: absolute; top: 900px; width: 9px; height: 3000px');
      const container = box('position: relative; width: 100px; overflow: auto');
      const inner = container.appendChild(box('position: relative; left: 300px; width: 900px; height: 9px'));
      $(target).velocity('scroll', { offset: -50 });
      $(inner).velocity('scroll', { container: $(container), axis: 'x', duration: 300 });
      await first();
      await watch(() => [scrollY, container.scrollLeft], 4);
    },
    { tolerance: 1 },
  );

  same('RegisterEffect, with a reset', async (Velocity, { $, box, step, log }) => {
    const all = [box('display: none'), box('display: none')];
    const look = () => all.map((each) => ['display', 'width', 'top'].map((name) => getComputedStyle(each)[name]));
    Velocity.RegisterEffect('growIn', {
      defaultDuration: 600,
      calls: [[{ opacity: 1, width: [200, 0] }, 0.75, { easing: 'linear' }], [{ width: 100 }]],
      reset: { top: 3 },
    }).RegisterEffect('dropOut', { calls: [[{ opacity: 0, top: 50 }]], reset: { top: 0 } });
    for (const name of ['growIn', 'dropOut']) {
      $(all).velocity(name, { begin: (elements) => log('begin', elements.length), complete: () => log('complete') });
      for (let frame = 0; frame < 6; frame++) await step(1000);
      log(look());
    }
  });
});

test.each([
  ['2.0.6', 'Object.entries(Velocity.Sequences).map(([name, each]) => [name, each.duration])', 70],
  [
    '1.5.2',
    'Object.entries(Velocity.RegisterEffect.packagedEffects).map(([name, each]) => [name, each.defaultDuration])',
    50,
  ],
])('every name of the UI pack of %s plays, for as long', async (oracle, list, fewest) => {
  const warnings = catchWarnings();
  const lines = await runOracle(oracle, `(Velocity, { log }) => log(${list})`);
  const pack = JSON.parse(lines[0]);
  const play = async (Velocity, { box, step, log }, names) => {
    const all = names.map(() => box('width: 50px; height: 50px'));
    const durations = names.map((name, index) => Velocity(all[index], name).velocity('option', 'duration'));
    await step(150);
    const early = all.map((each) => each.style.cssText);
    await step(150);
    log(names.map((name, index) => [name, all[index].style.cssText === early[index] ? 'still' : durations[index]]));
  };
  const [played] = await runKit(
    oracle,
    play,
    pack.map(([name]) => name),
  );
  expect(pack.length).toBeGreaterThan(fewest);
  expect([JSON.parse(played), warnings]).toEqual([pack, []]);
});

describe('timing, as Velocity 2.0.6', () => {
  test('a negative delay', () =>
    expectSame('2.0.6', async (Velocity, { box, first, watch }) => {
      const element = box();
      Velocity(element, { marginLeft: 100 }, { delay: -100, easing: 'linear' });
      await first();
      await watch(element, 4);
    }));

  test('fpsLimit', () =>
    expectSame('2.0.6', async (Velocity, { box, first, watch }) => {
      const element = box();
      Velocity.defaults.fpsLimit = 4;
      Velocity(element, { marginLeft: 100 }, 800, 'linear');
      await first();
      await watch(element, 7);
      Velocity.defaults.reset();
    }));

  test('bad arguments of tween throw', () =>
    expectSame('2.0.6', async (Velocity, { box, log }) => {
      const left = { left: [1, 0] };
      for (const args of [[], [2, left], ['half', left], [0.5], [0.5, 7], [0.5, left]]) {
        for (const elements of [box(), [box(), box()]]) {
          try {
            log(Velocity(elements, 'tween', ...args));
          } catch {
            log('throws');
          }
        }
      }
    }));
});

describe('kit/velocity1 where 1.5.2 differs from 2.0.6', () => {
  const linear = { duration: 200, easing: 'linear' };

  test.each([
    ['round trips', 'margin-left: 0px', { marginLeft: 100 }, { easing: 'easeInQuad', loop: 2 }],
    ['a spinner', 'margin-left: 0px', { marginLeft: 100, rotateZ: 360 }, { loop: true }],
    ['the order of transforms', '', { rotateZ: 90, translateX: 100, scale: 2, transformPerspective: 400 }],
    ['a percentage translation', '', { translateY: '50%', rotateX: '+=20' }],
    ['colours', 'color: #f00', { color: '#0000ff', backgroundColor: '#ff0000', backgroundColorAlpha: 0.5 }],
    ['a translucent colour', 'background-color: rgba(0, 0, 0, .2)', { backgroundColor: ['#ff0000', '#00ff00'] }],
    ['shadows and clips', '', { blur: 10, textShadowX: 4, boxShadowBlur: 10, clipTop: 5 }],
    ['a blur that ends', 'filter: blur(4px)', { blur: 0 }],
    ['an origin', 'transform-origin: 10px 20px', { transformOriginX: 50 }],
    ['an outer size', 'width: 10px; padding: 5px; border: 2px solid', { outerWidth: 100 }],
    ['fadeOut', 'opacity: .5', 'fadeOut', { duration: undefined }],
    ['fadeIn', 'display: none', 'fadeIn', { duration: undefined }],
    ['showing with opacity', 'display: none', { opacity: 0.8 }, { display: 'flex' }],
  ])('%s', (_name, css, what, options) =>
    expectSame(
      '1.5.2',
      async (Velocity, { box, first, step, log }, { css, what, options }) => {
        const element = box(css);
        Velocity(element, what, options);
        await first();
        // Whole turns look alike, so the ends of a spinner's passes are left out.
        for (let frame = 0; frame < (options.loop === true ? 5 : 12); frame++) {
          if (options.loop !== true || frame % 3 !== 2) log(element.style.cssText.split(/; ?/).sort());
          // 1.5.2 starts each pass as it does a call.
          await (frame % 3 === 2 && options.loop ? first() : step(100));
        }
      },
      { entry: 'velocity1', tolerance: 0.02, argument: { css, what, options: { ...linear, ...options } } },
    ),
  );

  const same = (name, program) => test(name, () => expectSame('1.5.2', program, { entry: 'velocity1' }));

  same('callbacks', async (Velocity, { box, first, watch, log }) => {
    const progress = (_, done, left, start, value) => log(done, left, typeof start, value);
    const options = { duration: 200, easing: 'linear', begin: () => log('begin'), progress };
    Velocity(box(), { tween: [10, 0] }, options);
    log('called');
    await first();
    await watch('frame', 2);
    Velocity(box(), { top: 1 }, options);
    await first();
  });

  same('named queues wait to be dequeued', async (Velocity, { box, first, watch }) => {
    const element = box();
    for (const marginLeft of [100, 50]) Velocity(element, { marginLeft }, { duration: 200, queue: 'later' });
    await watch(element, 2);
    Velocity.Utilities.dequeue(element, 'later');
    await first();
    await watch(element, 2);
    await first();
    await watch(element, 2);
  });

  same('stop and finish empty the queue', async (Velocity, { box, first, watch, log }) => {
    for (const args of [
      ['stop', true],
      ['stop', ''],
      ['finish', true],
      ['finishAll', true],
    ]) {
      const element = box();
      Velocity(element, { marginLeft: 100 }, 200);
      Velocity(element, { top: [9, 0] }, 200);
      await first();
      Velocity(element, ...args);
      await watch(element, 2);
      log(element.className);
    }
  });

  same('CSS, hook and Utilities', async (Velocity, { box, log }) => {
    const element = box('width: 5px');
    const { CSS, Utilities } = Velocity;
    Velocity.hook(element, 'translateX', '5px');
    CSS.setPropertyValue(element, 'opacity', 0.5);
    CSS.setPropertyValue(element, 'display', 'none');
    CSS.setPropertyValue(element, 'display', '');
    log(element, ...['opacity', 'width', 'translateX'].map((name) => CSS.getPropertyValue(element, name)));
    Utilities.data(element, 'mine', 1);
    log(Utilities.data(element, 'mine'), Utilities.removeData(element, ['mine']), Utilities.data(element, 'mine'));
    log(Utilities.extend(true, { a: { b: 1 } }, { a: { c: [2] } }), CSS.Values.hexToRgb('#f00'), Velocity.version);
  });
});
