import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { hover, inView, press } from '../../src/gestures/index.ts';
import { createScope } from '../../src/index.ts';
import { realFrame } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

const point = (element, type, init) =>
  element.dispatchEvent(new PointerEvent(`pointer${type}`, { bubbles: true, pointerType: 'mouse', ...init }));
const key = (element, type, init) =>
  element.dispatchEvent(new KeyboardEvent(`key${type}`, { bubbles: true, cancelable: true, ...init }));

/** Listens for a gesture, and gives the list of its starts and ends. */
function record(gesture, targets, options) {
  const heard = [];
  const onStart = ({ id }) => (
    heard.push(`+${id}`),
    (_, info) => heard.push(`-${id}${info ? ` ${info.success}` : ''}`)
  );
  onTestFinished(gesture(targets, onStart, options));
  return heard;
}

test('hover treats each element apart, and ignores touch', () => {
  const [a, b] = mount('<p id="a">a</p><p id="b">b</p>').children;
  const heard = record(hover, [a, b]);
  point(a, 'enter');
  point(b, 'enter', { pointerType: 'touch' });
  point(b, 'leave');
  point(a, 'leave');
  expect(heard).toEqual(['+a', '-a']);
});

describe('press', () => {
  test('says whether it was let go on the element, and follows one pointer', () => {
    const element = mount('<p id="it"><b>a</b></p>');
    const heard = record(press, element);
    point(element, 'down', { button: 2 });
    point(element.firstChild, 'down');
    point(element, 'up', { pointerId: 7 });
    expect(heard).toEqual(['+it']);
    point(element, 'up');
    point(element, 'down');
    point(document.body, 'up');
    point(element, 'down');
    point(element, 'cancel');
    expect(heard).toEqual(['+it', '-it true', '+it', '-it false', '+it', '-it false']);
  });

  test('works by keyboard, but not for keys typed inside it', () => {
    const element = mount('<p id="it"><input></p>');
    const heard = record(press, element);
    expect(element.tabIndex).toBe(0);
    expect(key(element.firstChild, 'down', { key: ' ' })).toBe(true);
    expect(key(element, 'down', { key: ' ' })).toBe(false);
    key(element, 'down', { key: ' ', repeat: true });
    key(element, 'up', { key: ' ' });
    key(element, 'down', { key: 'Enter' });
    element.dispatchEvent(new FocusEvent('blur'));
    expect(heard).toEqual(['+it', '-it true', '+it', '-it false']);
  });

  test('leaves a disabled button alone', () => {
    const element = mount('<button id="it" disabled>a</button>');
    const heard = record(press, element);
    point(element, 'down');
    expect(heard).toEqual([]);
  });
});

describe('inView', () => {
  const scroller = (height) =>
    mount(`<div id="it" style="height: 100px; overflow: auto"><div style="height: 200px"></div>
      <div id="a" style="height: ${height}px"></div><div style="height: 200px"></div></div>`);

  async function scroll(root, ...positions) {
    for (root.scrollTop of positions) for (let frame = 0; frame < 3; frame++) await realFrame();
  }

  test('enters and leaves, or enters once', async () => {
    const root = scroller(50);
    const [always, once] = [false, true].map((once) => record(inView, '#a', { root, once }));
    await scroll(root, 0, 150, 0, 150);
    expect([always, once]).toEqual([['+a', '-a', '+a'], ['+a']]);
  });

  test.each([
    [50, { amount: 'all' }, 140, 160],
    [50, { margin: -20 }, 110, 130],
    [400, { amount: 0.9 }, 130, 220],
  ])('an element of %d px with %o', async (height, options, outside, inside) => {
    const root = scroller(height);
    const heard = record(inView, '#a', { root, ...options });
    await scroll(root, outside);
    expect(heard).toEqual([]);
    await scroll(root, inside);
    expect(heard).toEqual(['+a']);
  });
});

test('a scope stops its gestures, and takes their attribute away', () => {
  const element = mount('<p id="it">a</p>');
  const onStart = vi.fn();
  createScope()
    .add(() => [hover(element, onStart), press(element, onStart)])
    .revert();
  point(element, 'enter');
  point(element, 'down');
  expect([onStart.mock.calls, element.outerHTML]).toEqual([[], '<p id="it">a</p>']);
});

test('mistakes are named, and a handler that throws is reported', () => {
  const [element, warnings, errors] = [mount('<p id="it">a</p>'), catchWarnings(), catchErrors()];
  hover('.none', () => {})();
  press(element)();
  inView(element, () => {}, { margin: '2em', amount: 'most' })();
  expect(warnings.map((text) => /unusable (\w+)/.exec(text)[1])).toEqual(['targets', 'handler', 'amount', 'margin']);
  hover(element, () => null.x);
  for (const type of ['enter', 'leave', 'enter']) point(element, type);
  expect(errors).toHaveLength(2);
});
