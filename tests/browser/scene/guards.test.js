import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { pendingFrames, step, useSteppedClock } from '../../support/clock.js';
import { catchWarnings, mount } from '../../support/dom.js';
import { errorOf, mountChart, open, sceneOf } from '../../support/scene.js';

useSteppedClock();

const move = { targets: 'p', props: { x: [5, 10] } };

describe('an invalid scene', () => {
  test.each([
    [{ ease: 'outBanana' }, 'ease', /expected an ease.*found "outBanana"/],
    [{ ease: 'steps(0)' }, 'ease', /an ease/],
    [{ ease: 'spring(1,80,10,0)' }, 'ease', /an ease/],
    [{ duration: -1 }, 'duration', /milliseconds.*found -1/],
    [{ duration: '1,5' }, 'duration', /found "1,5"/],
    [{ duration: NaN }, 'duration', /found NaN/],
    [{ durration: 5 }, 'durration', /unknown field.*duration/],
    [{ label: 'both' }, 'label', /unknown field/],
    [{ at: 'later' }, 'at', /label of an earlier step/],
    [{ at: '+=soon' }, 'at', /an offset/],
    [{ targets: 'p[' }, 'targets', /CSS selector/],
    [{ targets: ['p', 4] }, 'targets[1]', /CSS selector, found 4/],
    [{ targets: null }, 'targets', /missing/],
    [{ stagger: { each: 5, grid: [3, 0] } }, 'stagger.grid[1]', /1 or more/],
    [{ props: { x: [{ to: 1 }, { duration: 5 }] } }, 'props.x[1]', /"from" or "to"/],
    [{ props: { x: { values: [1, 'NA'] } } }, 'props.x.values[1]', /found "NA"/],
    [{ props: { opacity: '0,5' } }, 'props.opacity', /such as 1234.5/],
    [{ props: { scale: ['n/a', 1] } }, 'props.scale[0]', /found "n\/a"/],
    [{ props: { width: '1,000,000' } }, 'props.width', /such as 1234.5/],
    [{ props: { x: () => 1 } }, 'props.x', /found a function/],
    [{ onComplete: 'absent' }, 'onComplete', /handlers option/],
  ])('%j throws before anything moves', (fault, place, cause) => {
    const root = mountChart();
    const before = root.innerHTML;
    step(16, 3);
    const error = errorOf({ version: 1, steps: [move, move, { ...move, ...fault }] }, { root });
    expect(error).toBeInstanceOf(TypeError);
    expect(error.path).toBe(`steps[2].${place}`);
    expect(error.message).toContain(`steps[2].${place}: `);
    expect(error.message).toMatch(cause);
    expect([root.innerHTML, pendingFrames()]).toEqual([before, 0]);
  });

  test.each([
    [null, /scene: expected an object, found null/],
    [[move], /scene: expected an object, found a list/],
    [{ steps: [move] }, /version: missing/],
    [{ version: 2, acts: [1] }, /version: expected 1, the latest version/],
    [sceneOf({ label: 'a' }, { label: 'a' }), /steps\[1\].label: .*no earlier step/],
    [sceneOf({ label: 'a', at: 'a' }), /steps\[0\].at/],
  ])('%j', (json, message) => expect(errorOf(json).message).toMatch(message));
});

describe("a stranger's scene", () => {
  test('selects only inside the root', () => {
    catchWarnings();
    const page = mount('<p></p><div><p></p></div><p></p>');
    const root = page.querySelector('div');
    const selectors = ['*', 'p', ':scope', ':scope ~ p', ':root', 'body', ':has(> :scope)'];
    open(sceneOf(...selectors.map((targets) => ({ targets, props: { width: 5 } }))), { root }).seek(7000);
    expect([...document.querySelectorAll('[style*="width: 5px"]')]).toEqual([root.firstChild]);
  });

  test.each([[null], ['#absent'], [{}]])('is not given the document when the root is %j', (root) => {
    expect(errorOf(sceneOf(move), { root }).message).toMatch(/root is not an element/);
  });

  test.each(
    `innerHTML outerHTML srcdoc href xlink:href src action onclick onload style cssText className id values position
    attributeName background backgroundImage cursor content __proto__ constructor style.color ownerDocument.title
    onUpdate modifier`.split(/\s+/),
  )('cannot write %s', (name) => {
    for (const kind of ['props', 'set']) {
      const json = JSON.stringify(sceneOf({ targets: 'p', [kind]: { NAME: 1 } })).replace('NAME', name);
      expect(errorOf(json, { root: mountChart() }).message).toContain(`${kind}.${name}: not a property`);
    }
  });

  test.each(['url(a.png)', 'URL(a.png)', 'red url(#a)', 'u\\72l(a)', 'image-set(a)', '"a.png"', '<b>', 'red;top:0'])(
    'cannot write the value %s in any place',
    (value) => {
      const root = mountChart();
      for (const form of [value, [value, 1], { from: value }, [{ to: 1 }, { to: { values: [1, value] } }]])
        expect(errorOf(sceneOf({ targets: 'p', props: { '--x': form } }), { root }).message).toMatch(/without URLs/);
    },
  );

  test('writes only numbers as text, and only in place of plain text', () => {
    const root = mount('<p><b>1</b></p><style></style><script></script>');
    const attempt = (targets, textContent) => errorOf(sceneOf({ targets, set: { textContent } }), { root })?.message;
    expect(attempt('b', 5)).toBeUndefined();
    expect(attempt('b', 'words')).toMatch(/expected a number/);
    for (const targets of ['p', 'style', 'script']) expect(attempt(targets, 5)).toMatch(/only plain text/);
  });

  test('calls nothing but own functions of the handlers', () => {
    window.sceneGlobal = vi.fn();
    onTestFinished(() => void delete window.sceneGlobal);
    for (const call of ['sceneGlobal', 'constructor', 'toString', '__proto__', 'text'])
      expect(errorOf(sceneOf({ call }), { handlers: { text: 'a' } }).message).toMatch(/handlers option/);
  });

  test('cannot reach a prototype', () => {
    expect(errorOf('{"version":1,"__proto__":{"steps":1},"steps":{"wait":1}}').path).toBe('__proto__');
    expect(errorOf(sceneOf({ label: '__proto__' })).path).toBe('steps[0].label');
    expect(open(sceneOf({ wait: 5 }, { label: 'constructor' }, { wait: 1, at: 'constructor+=5' })).duration).toBe(11);
  });
});

describe('limits', () => {
  const cyclic = { version: 1 };
  cyclic.meta = cyclic;
  const doubled = Array.from({ length: 28 }).reduce((inner) => [inner, inner], 0);
  const springs = Array.from({ length: 201 }, (_, index) => ({ ...move, ease: `spring(0,${index})` }));

  test.each([
    ['characters', () => ' '.repeat(8e6 + 1)],
    ['levels of nesting', () => '['.repeat(1e5) + ']'.repeat(1e5)],
    ['levels of nesting', () => cyclic],
    ['values', () => ({ version: 1, meta: doubled })],
    ['values', () => ({ version: 1, steps: Array(1e9) })],
    ['steps', () => sceneOf(...Array(10001).fill({ wait: 1 }))],
    ['characters in one text', () => sceneOf({ targets: 'p', props: { d: 'M'.repeat(100001) } })],
    ['characters in a selector', () => sceneOf({ ...move, targets: 'p,'.repeat(1000) + 'p' })],
    ['different springs', () => sceneOf(...springs)],
    ['tweens', () => sceneOf({ targets: '*', props: { x: Array(20000).fill(1) } })],
    ['tweens', () => sceneOf({ ...move, targets: Array(20000).fill('*') })],
    ['as a number', () => sceneOf({ wait: '1e999' })],
    ['as a number', () => sceneOf({ ...move, ease: 'out(1e999)' })],
  ])('%s', (what, make) => {
    const error = errorOf(make(), { root: mountChart() });
    expect(error).toBeInstanceOf(RangeError);
    expect(error.message).toMatch(new RegExp(`limit of \\d+ ${what}$`));
  });

  // A pattern that backtracked would not finish these within the test's time.
  test.each([' ', '1', 'a', 'a ', '(', '1,', '+=', '-'])(
    'reads the longest run of %j in every kind of text',
    (piece) => {
      const text = (head) => `${head}${piece.repeat(99980 / piece.length)}=!`;
      for (const head of ['', 'a', 'linear(0', '+=1']) {
        const faults = [{ at: text(head) }, { ease: text(head) }, { delay: text(head) }, { props: { x: text(head) } }];
        for (const each of [...faults.map((fault) => ({ ...move, ...fault })), { label: text(head) }])
          expect(errorOf(sceneOf(each), { root: mountChart() })).toBeInstanceOf(TypeError);
      }
    },
  );

  test('opens a scene of the most steps', () => {
    const steps = Array.from({ length: 10000 }, (_, index) => ({ targets: '#note', props: { x: index }, duration: 1 }));
    expect(open(sceneOf(...steps), { root: mountChart() }).duration).toBe(10000);
  });
});
