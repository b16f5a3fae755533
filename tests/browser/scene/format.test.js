import { describe, expect, onTestFinished, test } from 'vitest';
import { createSeededRandom, engine, shuffle, spring, Timeline } from '../../../src/index.ts';
import { createScope } from '../../../src/scope/index.ts';
import { createScene } from '../../../src/scene/index.ts';
import { step, useSteppedClock } from '../../support/clock.js';
import { catchWarnings, mount } from '../../support/dom.js';
import { errorOf, mapScalars, mountChart, open, sceneOf } from '../../support/scene.js';
import fixture from '../fixtures/scene-v1.json?raw';

useSteppedClock();

const handlers = { note() {}, done() {} };
const numbers = (root, selector, name) =>
  [...root.querySelectorAll(selector)].map((element) => parseFloat(getComputedStyle(element)[name]));

function film(json, scale = 1) {
  const root = mountChart();
  const timeline = open(json, { root, handlers });
  return [0, 130, 480, 760, 930, 1300, 2600].map((time) => (timeline.seek(time * scale), root.innerHTML));
}

describe('version 1', () => {
  test('plays the fixture as the first release did', () => {
    const warnings = catchWarnings();
    const root = mountChart();
    const calls = [];
    const timeline = open(fixture, {
      root,
      handlers: { note: () => calls.push('note'), done: () => calls.push('done') },
    });
    const [note, total] = root.querySelectorAll('p');
    expect(timeline).toBeInstanceOf(Timeline);
    expect([timeline.paused, timeline.duration, timeline.labels]).toEqual([true, 4100, { entrée: 700 }]);
    expect(numbers(root, '.cell', 'r')).toEqual([2, 2, 2, 2, 2, 2]);

    timeline.seek(175);
    expect(total.style.getPropertyValue('--glow')).toBe('0.75');
    timeline.seek(300);
    expect(numbers(root, '.bar', 'height')).toEqual([30, 40, 30]);
    expect(numbers(root, '.bar', 'opacity')).toEqual([0.75, 0.5, 0.25]);
    // A spring of period 628 ms and damping ratio 0.5, from its equation.
    const [decay, rate] = [0.5, Math.sqrt(0.75)].map((share) => ((2 * Math.PI) / 0.628) * share * 0.3);
    const position = 1 - Math.exp(-decay) * (Math.cos(rate) + (decay / rate) * Math.sin(rate));
    expect(new DOMMatrix(total.style.transform).a).toBeCloseTo(0.5 + position / 2, 3);

    timeline.seek(850);
    expect(numbers(root, '.cell', 'r')).toEqual([4, 8, 4, 4, 8, 4]);
    expect(total.textContent).toBe('50');
    // Colours mix by the squares of their channels: 158 is 200 times the root of 250 / 400.
    timeline.seek(950);
    expect([note.style.transform, note.style.color]).toEqual(['translateX(112.5px)', 'rgb(158, 0, 0)']);
    expect([note.style.visibility === 'hidden', calls]).toEqual([false, ['note']]);
    timeline.seek(1300);
    expect([note.style.visibility, calls]).toEqual(['hidden', ['note', 'note']]);
    timeline.seek(3800);
    expect(numbers(root, '.bar', 'height')).toEqual([30, 40, 30]);
    timeline.seek(4100);
    expect([calls.at(-1), warnings]).toEqual(['done', []]);
  });

  test("means the same whatever the page's defaults and time unit", () => {
    const bare = { version: 1, autoplay: false, steps: [{ targets: '#note', props: { x: 100 } }] };
    const expected = [film(fixture), film(bare)];
    const before = { ...engine.defaults };
    onTestFinished(() => {
      engine.timeUnit = 'ms';
      Object.assign(engine.defaults, before);
    });
    engine.timeUnit = 's';
    Object.assign(engine.defaults, { duration: 7, delay: 3, ease: 'inExpo', loop: 4, playbackEase: 'inQuad' });
    expect([film(fixture, 0.001), film(bare, 0.001)]).toEqual(expected);
  });

  test('shows the same frames in any order', () => {
    const times = Array.from({ length: 42 }, (_, index) => index * 100);
    const picture = (order) => {
      const root = mountChart();
      const timeline = open(fixture, { root, handlers });
      const look = (element) =>
        ['height', 'r', 'transform', 'color', 'visibility'].map((name) => getComputedStyle(element)[name]);
      const frameAt = (time) => (
        timeline.seek(time),
        [time, [root.textContent, [...root.querySelectorAll('*')].map(look)]]
      );
      return Object.fromEntries(order.map(frameAt));
    };
    expect(picture(shuffle([...times], createSeededRandom(3)))).toEqual(picture(times));
  });

  test('plays by itself unless told not to, and reverts to the markup it found', () => {
    const root = mountChart();
    const before = root.innerHTML;
    const timeline = open({ ...JSON.parse(fixture), autoplay: null }, { root, handlers });
    step(100, 14);
    expect(numbers(root, '.bar', 'height')).toEqual([40, 80, 120]);
    timeline.revert();
    expect(root.innerHTML).toBe(before);
  });

  test.each([
    [{ each: 100, from: 'last' }, [500, 400, 300, 200, 100, 0]],
    [{ each: 100, from: 1, reversed: true }, [300, 400, 300, 200, 100, 0]],
    [{ each: 100, ease: 'inQuad' }, [0, 20, 80, 180, 320, 500]],
    [{ each: 100, grid: [3, 2] }, [0, 100, 200, 100, 141, 224]],
    [{ each: 100, grid: [3, 2], axis: 'y', from: 'last' }, [100, 100, 100, 0, 0, 0]],
  ])("staggers by %j, on top of a keyframe's delay", (stagger, waits) => {
    const root = mountChart();
    open(sceneOf({ targets: '.cell', props: { r: { from: 0, to: 1000, delay: 100 } }, stagger }), { root }).seek(700);
    expect(numbers(root, '.cell', 'r').map((radius) => Math.round(600 - radius))).toEqual(waits);
  });

  test('takes a spring as bounce and duration', () => {
    const scene = sceneOf({ targets: 'p', props: { x: 1 }, ease: 'Spring( -0.2, 300 )' });
    expect(open(scene, { root: mountChart() }).duration).toBe(spring({ bounce: -0.2, duration: 300 }).settlingDuration);
  });

  test('warns of a step that matches nothing, and keeps its time', () => {
    const warnings = catchWarnings();
    const timeline = open(sceneOf({ targets: '.none', props: { x: '5px' } }, { wait: 50 }), { root: mountChart() });
    expect([timeline.duration, warnings]).toEqual([1050, ['kit: unusable steps[0].targets: .none']]);
  });

  test("uses a scope's root, and is reverted with it", () => {
    const [inside, outside] = [mount('<p></p>'), mount('<p></p>')];
    const scope = createScope({ root: inside }).add(() => {
      createScene(sceneOf({ targets: 'p', props: { x: 10 } })).seek(500);
    });
    expect([inside.firstChild.style.transform, outside.innerHTML]).toEqual(['translateX(5px)', '<p></p>']);
    scope.revert();
    expect(inside.innerHTML).toBe('<p></p>');
  });
});

describe('files as people save them', () => {
  const data = JSON.parse(fixture);
  const utf16 = (text, little) => {
    const view = new DataView(new ArrayBuffer(text.length * 2));
    [...text].forEach((character, index) => view.setUint16(index * 2, character.charCodeAt(0), little));
    return view;
  };
  const withBlanks = (blank) => ({
    ...data,
    steps: data.steps.map((each) => ({ label: blank, props: blank, wait: blank, ease: blank, at: blank, ...each })),
  });

  test.each([
    ['an object', data],
    ['a byte-order mark and CRLF', `\uFEFF${fixture.replaceAll('\n', '\r\n')}`],
    ['UTF-8 bytes', new TextEncoder().encode(`\uFEFF${fixture}`).buffer],
    ['UTF-16 with a mark', utf16(`\uFEFF${fixture}`, true)],
    ['big-endian UTF-16 without one', utf16(fixture, false)],
    ['numbers and flags as padded text', mapScalars(data, (value) => ` ${value === true ? 'TRUE' : value} `)],
    ["R's lists of one", mapScalars(data, (value) => [value])],
    ['empty cells of a table', withBlanks(null)],
    ["R's NULL", withBlanks({})],
    ['an accent typed as two characters', fixture.replace('"entrée"', '"entre\u0301e"')],
  ])('%s', (_, json) => expect(film(json)).toEqual(film(fixture)));

  test.each([
    [new Uint8Array([0x22, 0xe9, 0x22]), /save it as UTF-8/],
    [new TextDecoder().decode(utf16(fixture, true)), /pass its bytes/],
    ['{ "version": 1, }', /not JSON/],
    ['', /not JSON/],
  ])('says why it cannot read %#', (json, message) => {
    expect(errorOf(json)).toBeInstanceOf(SyntaxError);
    expect(errorOf(json).message).toMatch(message);
  });
});

describe('text swaps', () => {
  const textsAt = (steps, times) => {
    const root = mount('<p>Before</p><p>Other</p>');
    const timeline = open(sceneOf(...steps), { root });
    const seen = times.map((time) => timeline.seek(time) && root.firstChild.innerHTML);
    timeline.revert();
    expect(root.textContent).toBe('BeforeOther');
    return seen;
  };

  test('texts take equal turns in any order of seeks, and stay text', () => {
    const step = { targets: 'p', text: ['0', '1,000', '<b>+=5</b>', ''], props: { opacity: [0, 1] }, ease: 'inExpo' };
    expect(textsAt([step], [0, 240, 1000, 260, 600, 0])).toEqual([
      '0',
      '0',
      '',
      '1,000',
      '&lt;b&gt;+=5&lt;/b&gt;',
      '0',
    ]);
  });

  test('a lone text waits for its step', () => {
    const steps = ['One', 'Two'].map((text) => ({ targets: 'p', text, duration: 100, at: '+=200', stagger: 10 }));
    expect(textsAt(steps, [0, 250, 450, 600, 450, 100])).toEqual(['Before', 'One', 'One', 'Two', 'One', 'Before']);
  });

  test('they leave children and styles alone', () => {
    const root = mount('<p><b>a</b></p><style></style>');
    for (const targets of ['p', 'style'])
      expect(errorOf(sceneOf({ targets, text: 'a' }), { root }).path).toBe('steps[0].text');
  });
});

test('playbackRate speeds a scene up, and its handlers hear of frames and pauses', () => {
  const root = mount('<p>a</p>');
  const heard = new Set();
  const events = ['onBeforeUpdate', 'onRender', 'onPause'];
  const named = Object.fromEntries(events.map((name) => [name, name]));
  const scene = { ...sceneOf({ targets: 'p', props: { opacity: [0, 1] } }), autoplay: true, playbackRate: 2, ...named };
  const timeline = open(scene, {
    root,
    handlers: Object.fromEntries(events.map((name) => [name, () => heard.add(name)])),
  });
  step(10, 2);
  const before = timeline.currentTime;
  step(10, 10);
  expect(timeline.pause().currentTime - before).toBeCloseTo(200);
  expect([...heard].sort()).toEqual([...events].sort());
  expect(errorOf({ version: 1, playbackRate: 0 }).path).toBe('playbackRate');
});

test("a step's playbackRate changes how fast it plays, and moves no other step", () => {
  const root = mount('<p>a</p><p>b</p>');
  const fade = { props: { opacity: [0, 1] }, duration: 1000 };
  const steps = [
    { targets: 'p:first-child', ...fade, playbackRate: 2 },
    { targets: 'p:last-child', ...fade, playbackRate: 0.5 },
  ];
  const timeline = open(sceneOf(...steps), { root });
  expect(timeline.duration).toBe(2000);
  expect([250, 1500].map((time) => timeline.seek(time) && numbers(root, 'p', 'opacity'))).toEqual([
    [0.5, 0],
    [1, 0.25],
  ]);
  expect(errorOf(sceneOf({ ...steps[0], playbackRate: -1 }), { root }).path).toBe('steps[0].playbackRate');
});

test.each([{ steps: [] }, {}])('a scene may have no steps: %j', (fields) => {
  expect(open({ version: 1, ...fields }).duration).toBeCloseTo(0);
});

test('times may have units', () => {
  const warnings = catchWarnings();
  const steps = [{ wait: '0.8s' }, { wait: ' 200 ms', at: '+=1.500s' }, { wait: 1, at: '3s' }];
  expect([1, 2, 3].map((count) => open(sceneOf(...steps.slice(0, count))).duration)).toEqual([800, 2500, 3001]);
  expect(warnings).toEqual([]);
});

test.each([
  [{ duration: '1.500' }, 'steps[0].duration', 1.5],
  [{ at: '+=2.000' }, 'steps[0].at', 1002],
  [{ props: { opacity: { from: 0, to: null } } }, 'steps[0].props.opacity.to', 1000],
  [{ props: { opacity: [{ from: 0, to: [null] }] } }, 'steps[0].props.opacity[0].to', 1000],
])('%j plays as it is written, with a warning', (fields, path, duration) => {
  const warnings = catchWarnings();
  const timeline = open(sceneOf({ targets: 'p', props: { opacity: 0 }, ...fields }), { root: mount('<p>a</p>') });
  expect(warnings).toEqual([expect.stringContaining(path)]);
  expect(timeline.duration).toBe(duration);
});

test('SVG presentation properties are written', () => {
  const root = mount('<svg><text>a</text></svg>');
  const set = { 'stroke-linecap': 'round', textAnchor: 'middle', fillRule: 'evenodd', strokeMiterlimit: '7' };
  open(sceneOf({ targets: 'text', set }), { root }).seek(1);
  const style = getComputedStyle(root.querySelector('text'));
  expect(Object.keys(set).map((name) => style[name])).toEqual(Object.values(set));
});
