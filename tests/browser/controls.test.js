import { afterEach, describe, expect, test, vi } from 'vitest';
import { bindData, compose, createControls, createStateMachine, sequence } from '../../src/controls/index.ts';
import { engine, spring } from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

let time = 0;
engine.update(time);
const pass = (ms) => engine.update((time += ms));
const linear = { duration: 1000, ease: 'linear' };
const points = (count) => Array.from({ length: count }, () => ({ x: 0, y: 0 }));
const xs = (list) => list.map((point) => point.x);

afterEach(() => {
  pass(1e5);
  pass(1);
  expect(engine.paused, 'nothing is left running').toBe(true);
});

describe('createControls', () => {
  test('starts with values, and can be awaited', async () => {
    const [point] = points(1);
    const done = vi.fn();
    const finished = createControls(point).start({ x: 100, transition: linear }).then(done);
    pass(500);
    expect([point.x, done.mock.calls.length]).toEqual([50, 0]);
    pass(500);
    await finished;
    expect(point).toEqual({ x: 100, y: 0 });
  });

  test('starts variants by name; later names and then options win', () => {
    const [point] = points(1);
    const variants = { rest: { x: 10 }, far: { x: 110, y: 40 }, low: { y: 80, duration: 4000 } };
    const controls = createControls(point, { variants, initial: 'rest', defaults: linear });
    expect(point.x).toBe(10);
    controls.start(['far', 'low'], { duration: 200 });
    pass(100);
    expect(point).toEqual({ x: 60, y: 40 });
  });

  test('reports its state', () => {
    const controls = createControls(points(1), { defaults: linear });
    expect(controls.getState()).toEqual({ animating: [], target: {}, progress: 0 });
    controls.start({ x: [0, 5, 100], y: { to: 7 } });
    pass(100);
    controls.start({ y: 9, duration: 200 });
    pass(50);
    expect(controls.getState()).toEqual({ animating: ['x', 'y'], target: { x: 100, y: 9 }, progress: 0.25 });
    pass(150);
    expect(controls.getState()).toMatchObject({ animating: ['x'], progress: 1 });
  });

  test('stop leaves values where they are, and what awaited completion does not go on', async () => {
    const [point] = points(1);
    const controls = createControls(point, { defaults: linear });
    const done = vi.fn();
    const runs = [controls.start({ x: 100 }), controls.start({ y: 100 })];
    runs[0].then(done);
    pass(300);
    controls.stop();
    pass(1000);
    expect(await Promise.all(runs.map((run) => run.ended))).toEqual(['cancelled', 'cancelled']);
    expect([point, controls.getState().animating, done.mock.calls]).toEqual([{ x: 30, y: 30 }, [], []]);
  });

  test('set takes its properties from a running animation, and shows the end of a variant', () => {
    const [point] = points(1);
    const onComplete = vi.fn();
    const variants = { away: { x: [1, { to: 2, duration: 300 }, { to: -5 }], delay: 50, loop: true, onComplete } };
    const controls = createControls(point, { defaults: linear, variants });
    controls.start({ x: 100, y: 100 });
    pass(200);
    expect(controls.set('away').getState().animating).toEqual(['y']);
    expect(point.x).toBe(-5);
    pass(200);
    expect([point, onComplete.mock.calls]).toEqual([{ x: -5, y: 40 }, []]);
  });

  test('sets, reports and reverts properties that only the keyframes option names', () => {
    const [point] = points(1);
    const controls = createControls(point).set({ keyframes: { '100%': { x: 3 }, '50%': { x: 9, y: 4, ease: 'in' } } });
    expect([point, controls.getState().target]).toEqual([
      { x: 3, y: 4 },
      { x: 3, y: 4 },
    ]);
    controls.revert();
    expect(point).toEqual({ x: 0, y: 0 });
  });

  test('revert restores the style after many runs, and nothing starts afterwards', async () => {
    const element = mount('<div id="it" style="width: 10px; transform: rotate(5deg);"></div>');
    const before = element.style.cssText;
    const controls = createControls(element, { initial: { opacity: 0 }, defaults: linear });
    for (const values of [{ x: 10 }, { width: 50, x: 20 }, { opacity: 1, rotate: 90 }, { scale: [2, 3] }]) {
      controls.start(values);
      pass(700);
    }
    controls.revert();
    expect(await controls.start({ x: 5 }).ended).toBe('reverted');
    pass(500);
    expect(element.style.cssText).toBe(before);
  });

  test('keeps the root and defaults of its scope, finds new elements, and is reverted with it', () => {
    const page = mount('<p class="a"></p><div><p class="a"></p></div>');
    const root = page.lastChild;
    const scope = createScope({ root, defaults: linear });
    const controls = scope.execute(() => createControls('.a'));
    root.append(root.firstChild.cloneNode());
    controls.start({ opacity: 0 });
    pass(250);
    const opacities = () => [...page.querySelectorAll('.a')].map((element) => element.style.opacity);
    expect(opacities()).toEqual(['', '0.75', '0.75']);
    expect(scope.revertibles).toHaveLength(1);
    scope.revert();
    pass(100);
    expect(opacities()).toEqual(['', '', '']);
  });

  test('names an unknown variant or missing targets once', () => {
    const warnings = catchWarnings();
    const [point] = points(1);
    createControls(point, { variants: { far: { x: 1 } } }).set(['constructor', 'far']);
    createControls('.nothing').start({ x: 1, y: 1 });
    expect(warnings).toEqual(['kit: unusable variant: constructor', 'kit: unusable targets: .nothing']);
    expect(point.x).toBe(1);
  });
});

describe('sequence', () => {
  test('places steps after one another, at a time, or relative to the last', () => {
    const list = points(4);
    const step = (index, at) => ({ target: list[index], keyframes: { x: 100 }, options: linear, at });
    const timeline = sequence([step(0), step(1), step(2, 200), step(3, '<<+=500')]);
    pass(1100);
    expect([timeline.duration, xs(list)]).toEqual([2000, [100, 10, 90, 40]]);
  });

  test('takes controls and their variants; stopping those leaves the other steps playing', () => {
    const list = points(2);
    const controls = createControls(list[0], { variants: { far: { x: 100 } }, defaults: linear });
    sequence([
      { target: controls, keyframes: 'far' },
      { target: list[1], keyframes: { x: 100, ...linear }, at: 0 },
    ]);
    pass(200);
    expect(controls.getState().animating).toEqual(['x']);
    controls.stop();
    pass(300);
    expect(xs(list)).toEqual([20, 50]);
    controls.revert();
    expect(list[0].x).toBe(0);
  });

  test('with no usable steps it still completes', async () => {
    const warnings = catchWarnings();
    const timelines = [sequence([]), sequence([null]), sequence(3)];
    pass(16);
    expect(await Promise.all(timelines.map((timeline) => timeline.ended))).toEqual(Array(3).fill('completed'));
    expect(warnings).toEqual(['kit: unusable step: null', 'kit: unusable steps: 3']);
  });
});

describe('compose', () => {
  test.each([
    ['parallel', undefined, 1000, [100, 100, 100]],
    ['sequential', undefined, 3000, [100, 10, 0]],
    ['staggered', undefined, 1200, [100, 100, 90]],
    ['staggered', { stagger: 400, from: 'last' }, 1800, [30, 70, 100]],
    ['staggered', { stagger: 400, ease: 'in(2)' }, 1800, [100, 90, 30]],
  ])('%s %j', (mode, options, duration, expected) => {
    const list = points(3);
    const members = list.map((point) => createControls(point, { defaults: linear }));
    const run = compose(members, mode, options).start({ x: 100 });
    pass(1100);
    expect([run.duration, xs(list)]).toEqual([duration, expected]);
  });

  test('alternating gives each start to the next member', () => {
    const list = points(2);
    const group = compose(list, 'alternating');
    const seen = [1, 2, 3].map((x) => (group.start({ x }), pass(1000), xs(list)));
    expect(seen.join(' ')).toBe('1,0 1,2 3,2');
  });

  test('groups nest, and each member reads a name as its own variant', () => {
    const list = points(3);
    const [a, b, c] = list.map((point, index) =>
      createControls(point, { variants: { on: { x: 100, ease: 'linear', duration: [800, 400, 1000][index] } } }),
    );
    const group = compose([compose([a, b]), c], 'sequential');
    group.start('on');
    pass(900);
    expect(xs(list)).toEqual([100, 100, 10]);
    expect(group.getState()).toEqual({ animating: ['x'], target: { x: 100 }, progress: 0.5 });
  });

  test('stop, set and revert reach members that have not had their turn', async () => {
    const list = points(2);
    const group = compose(list, 'sequential');
    const run = group.start({ x: 100, ...linear });
    pass(500);
    group.stop();
    pass(2000);
    expect([await run.ended, xs(list)]).toEqual(['cancelled', [50, 0]]);
    expect(xs((group.set({ x: 7 }), list))).toEqual([7, 7]);
    expect(xs((group.revert(), list))).toEqual([0, 0]);
  });

  test('a second start takes over from where the first is', async () => {
    const list = points(2);
    const group = compose(list, 'staggered', { stagger: 200 });
    const first = group.start({ x: 100, ...linear });
    pass(600);
    group.start({ x: 0, ...linear });
    pass(500);
    expect([await first.ended, xs(list)]).toEqual(['replaced', [30, 28]]);
  });

  test('an unknown mode warns and is parallel', () => {
    const warnings = catchWarnings();
    expect(compose(points(2), 'together').start({ x: 1 }).duration).toBe(1000);
    expect(warnings).toEqual(['kit: unusable mode: together']);
  });
});

describe('createStateMachine', () => {
  const door = (extra = {}) => ({
    shut: { animation: { x: 10 }, transition: linear, transitions: { push: 'open' }, ...extra.shut },
    open: { animation: { x: 110 }, transition: linear, transitions: { pull: 'shut', push: 'open' }, ...extra.open },
  });

  test('shows its first state at once, and follows only the events it has', () => {
    const [target] = points(1);
    const machine = createStateMachine(door(), 'shut', { target });
    expect([target.x, machine.getPossibleEvents()]).toEqual([10, ['push']]);
    expect(['push', 'pull', 'toString'].map((event) => machine.canTransition(event))).toEqual([true, false, false]);
    expect(machine.send('pull').send('constructor').currentState).toBe('shut');
    expect(machine.send('push').currentState).toBe('open');
    pass(500);
    expect(target.x).toBe(60);
  });

  test('an interrupted transition continues from where it is', () => {
    const [target] = points(1);
    const machine = createStateMachine(door(), 'shut', { target }).send('push');
    pass(400);
    machine.send('pull');
    expect(target.x).toBe(50);
    pass(500);
    expect(target.x).toBe(30);
  });

  test('an interrupted spring keeps its speed', () => {
    const [target] = points(1);
    const transition = { ease: spring({ stiffness: 50, damping: 14 }) };
    const machine = createStateMachine(door({ shut: { transition }, open: { transition } }), 'shut', { target });
    machine.send('push');
    pass(150);
    const before = target.x;
    machine.send('pull');
    pass(16);
    expect(target.x).toBeGreaterThan(before + 2);
  });

  test('actions run in order, and an event sent by one waits its turn', () => {
    const log = [];
    const actions = (name, then) => ({
      onEntry: (machine) => (then?.(machine), log.push(`enter ${name}`)),
      onExit: () => log.push(`exit ${name}`),
    });
    const states = door({ shut: actions('shut'), open: actions('open', (machine) => machine.send('pull')) });
    const onChange = (...args) => log.push(args.join(' '));
    createStateMachine(states, 'shut', { target: points(1), onChange }).send('push');
    expect(log.join(', ')).toBe(
      'enter shut, exit shut, enter open, open shut push, exit open, enter shut, shut open pull',
    );
  });

  test('an endless animation plays from the start, and ends with its state', () => {
    const [target] = points(1);
    const states = door({ shut: { animation: { y: [0, 100], loop: true } } });
    const machine = createStateMachine(states, 'shut', { target });
    pass(1300);
    machine.send('push');
    pass(400);
    expect(target.y).toBe(30);
  });

  test('a throwing action is reported and the transition goes on', () => {
    const errors = catchErrors();
    const fail = () => {
      throw new Error('no');
    };
    const states = door({ shut: { onExit: fail }, open: { onEntry: fail } });
    const machine = createStateMachine(states, 'shut', { target: points(1) });
    expect([machine.send('push').currentState, errors.length]).toEqual(['open', 2]);
  });

  test('unknown states are named, and lead nowhere', () => {
    const warnings = catchWarnings();
    expect(createStateMachine({ a: {} }, 'b').currentState).toBe('a');
    expect(createStateMachine({ a: { transitions: { go: 'c' } } }, 'a').canTransition('go')).toBe(false);
    expect(warnings).toEqual(['kit: unusable state: b', 'kit: unusable state: c']);
  });

  test('revert restores the target and ignores later events', () => {
    const [target] = points(1);
    const machine = createStateMachine(door(), 'shut', { target }).send('push');
    pass(100);
    machine.revert().send('pull');
    pass(100);
    expect([target.x, machine.currentState]).toEqual([0, 'open']);
  });
});

describe('bindData', () => {
  const bind = (target, more) => bindData({ target, generator: (x) => ({ x }), options: linear, ...more });

  test('follows data, with a list as one value for each target', () => {
    const list = points(3);
    const binding = bind(list, { data: [10, 20, 30] });
    pass(1000);
    binding.data = [20, 0];
    pass(500);
    expect(xs(list)).toEqual([15, 10, 30]);
  });

  test('the same number again is no change; the same object may be', () => {
    const generator = vi.fn(() => ({ x: 1 }));
    const binding = bind(points(1), { generator });
    const data = {};
    for (const next of [1, 1, data, data]) binding.data = next;
    expect(generator.mock.calls).toEqual([[1], [data], [data]]);
  });

  test('on an interval, until stopped', () => {
    const seen = [];
    const binding = bind(points(1), { trigger: 'time', interval: 200, data: 1, generator: (x) => void seen.push(x) });
    binding.data = 2;
    for (let frame = 0; frame < 9; frame++) pass(50);
    binding.stop();
    pass(1000);
    expect(seen).toEqual([1, 2, 2]);
  });

  test('on request', () => {
    const [point] = points(1);
    const binding = bind(point, { trigger: 'manual', data: 10 });
    binding.data = 40;
    pass(500);
    expect(point.x).toBe(0);
    binding.update();
    pass(500);
    expect(point.x).toBe(20);
    binding.update(0);
    pass(500);
    expect([point.x, binding.data]).toEqual([10, 0]);
  });

  test('a scope reverts it, interval and all', () => {
    const [point] = points(1);
    const scope = createScope().add(() => bind(point, { trigger: 'time', data: 10 }));
    pass(1500);
    scope.revert();
    pass(2000);
    expect(point.x).toBe(0);
  });

  test('a throwing generator is reported, and the next data still works', () => {
    const errors = catchErrors();
    const [point] = points(1);
    const binding = bind(point, { data: null, generator: (data) => ({ x: data.value }) });
    binding.data = { value: 8 };
    pass(1000);
    expect([errors.length, point.x]).toEqual([1, 8]);
  });

  test('names a missing generator and an unknown trigger', () => {
    const warnings = catchWarnings();
    bindData({ target: points(1), trigger: 'often', data: 1 });
    expect(warnings).toEqual(['kit: unusable generator: undefined', 'kit: unusable trigger: often']);
  });
});
