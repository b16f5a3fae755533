import * as anime from 'animejs';
import * as animeAdapters from 'animejs/adapters';
import { describe, expect, test } from 'vitest';
import * as adapters from '../../src/adapters/index.ts';
import * as core from '../../src/index.ts';
import { catchErrors, catchWarnings } from '../support/dom.js';

const kit = { ...core, ...adapters };
const oracle = { ...anime, ...animeAdapters };
const PAUSED = { ease: 'linear', autoplay: false };

/** A kind of object whose one property, `value`, holds this at first. `last` is what its setter was last given. */
function adapt({ registerAdapter }, initial, gate) {
  class Widget {}
  const setter = (widget, value, tween) => {
    widget.last = [
      value ?? tween._numbers.map((number) => +number.toFixed(0)),
      tween.property,
      tween.target === widget,
    ];
  };
  registerAdapter((target) => target instanceof Widget)
    .registerTargetAdapter(() => true)
    .registerProperty('value', () => initial, setter, gate);
  return new Widget();
}

test('kit/adapters exports what animejs/adapters does', () => {
  expect(Object.keys(adapters)).toEqual(Object.keys(animeAdapters));
});

describe('a setter is given the same as by Anime.js', () => {
  test.each([
    [1, { value: 3 }],
    [1, { value: '+=2' }],
    [1, { value: [10, 20, 0] }],
    [1, { value: 3, modifier: (value) => value * 2 }],
    ['10px', { value: '20px' }],
    [false, { value: true }],
    [undefined, { value: 2 }],
    ['#000', { value: '#f80' }],
    ['rgb(0, 0, 255)', { value: 'hsl(0, 100%, 50%)' }],
    ['10 20', { value: '30 60' }],
    ['10 20', { value: '30 60', modifier: (value) => value * 2 }],
  ])('from %o with %o', (initial, parameters) => {
    const run = (library) => {
      const widget = adapt(library, initial);
      const animation = library.animate(widget, { ...parameters, ...PAUSED });
      const seen = [250, 500, 1000].map((time) => (animation.seek(time), widget.last));
      animation.revert();
      return [seen, widget.last, 'value' in widget];
    };
    expect(run(kit)).toEqual(run(oracle));
  });

  test('by set(), in a timeline, and not past a gate', () => {
    const run = (library) => {
      const [color, number, gated] = [adapt(library, '#000'), adapt(library, 2), adapt(library, 2, () => false)];
      library.utils.set([color], { value: '#f00' });
      library.createTimeline({ autoplay: false, defaults: PAUSED }).add([number, gated], { value: 4 }).seek(500);
      return [...[color, number, gated].map(Object.entries), library.utils.get(color, 'value')];
    };
    expect(run(kit)).toEqual(run(oracle));
  });
});

test('as in Anime.js, declared properties come before resolvers, and those before plain fields', () => {
  const run = ({ registerAdapter, utils }) => {
    const target = { plain: 4 };
    const entry = (value) => ({ get: () => value, set() {} });
    const isTarget = (each) => each === target;
    registerAdapter(isTarget).registerPropertyResolver((_, name) => (/declared|found/.test(name) ? entry(1) : null));
    const second = registerAdapter(isTarget);
    second.registerTargetAdapter(isTarget).registerProperty('declared', () => 2, entry().set);
    second.registerPropertyResolver((_, name) => (/found|late/.test(name) ? entry(3) : null));
    return [
      ['declared', 'found', 'late', 'plain'].map((name) => utils.get(target, name)),
      utils.get({ found: 5 }, 'found'),
    ];
  };
  expect(run(kit)).toEqual([[2, 1, 3, 4], 5]);
  expect(run(oracle)).toEqual([[2, 1, 3, 4], 5]);
});

test('a later target adapter can add names to a kind that an earlier one detects', () => {
  const target = {};
  const adapter = kit.registerAdapter((each) => each === target);
  adapter.registerTargetAdapter(() => true);
  adapter.registerTargetAdapter(() => true).registerProperty('extra', () => 7, Function.prototype);
  expect(kit.utils.get(target, 'extra')).toBe(7);
});

test('a keyword reaches the setter as text', () => {
  const widget = adapt(kit, 'left');
  kit.utils.set(widget, { value: 'right' });
  expect(widget.last[0]).toBe('right');
});

test('added tweens reach the setter as their sum', () => {
  const widget = adapt(kit, 0);
  const timeline = kit.createTimeline({ autoplay: false, defaults: { ease: 'linear', composition: 'add' } });
  timeline.add(widget, { value: 100 }, 0).add(widget, { value: 0 }, 500).seek(750);
  expect(widget.last[0]).toBe(50);
});

describe('bad input', () => {
  test('what is not a function is refused with a warning', () => {
    const warnings = catchWarnings();
    const target = { value: 1 };
    const adapter = kit.registerAdapter('all');
    adapter.registerTargetAdapter();
    adapter.registerPropertyResolver(4);
    adapter.registerTargetAdapter((each) => each === target).registerProperty('value', () => 2);
    expect(warnings.map((text) => text.slice(14))).toEqual([
      'detect: all',
      'detect: undefined',
      'resolver: 4',
      'setter: undefined',
    ]);
    expect(kit.utils.get(target, 'value')).toBe(1);
  });

  test.each(['detect', 'get', 'set'])('an exception in %s is reported, and other properties animate', (failing) => {
    const errors = catchErrors();
    const target = { plain: 0 };
    const part = (name) => (each) => {
      if (each === target && name === failing) throw new Error(name);
      return each === target;
    };
    kit.registerAdapter().registerTargetAdapter(part('detect')).registerProperty('odd', part('get'), part('set'));
    kit.animate(target, { odd: 1, plain: 10, ...PAUSED }).seek(500);
    expect([errors[0].message, target.plain]).toEqual([failing, 5]);
  });
});
