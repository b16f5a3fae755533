import { describe, expect, test } from 'vitest';
import { animate, createTimeline, utils } from '../../src/index.ts';
import { isChromium } from '../support/browser.js';
import { useSteppedClock } from '../support/clock.js';
import { catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const box = (css = '', content = '') =>
  mount(
    `<style>#it { ${css} }</style><div style="position: relative; width: 400px; height: 400px; font-size: 20px"><div id="it">${content}</div></div>`,
  );
const tween = (targets, parameters) => animate(targets, { ease: 'linear', autoplay: false, ...parameters });
const css = (element, property) => element.ownerDocument.defaultView.getComputedStyle(element)[property];

/** The computed value halfway through. */
function halfway(style, property, value) {
  const element = box(style);
  tween(element, { [property]: value }).seek(500);
  const result = css(element, property);
  element.parentNode.parentNode.remove();
  return result;
}

describe('colours', () => {
  test.each([
    'teal',
    ' TEAL ',
    '#008080',
    '#008080FF',
    'rgb(0 128 128)',
    'RGB(0, 128, 128)',
    'rgb(0% 50.2% 50.2% / 100%)',
    'hsl(180 100% 25.1%)',
    'hsl(0.5turn 100% 25.1%)',
    'hwb(180 0% 49.8%)',
    'var(--teal)',
    'var(--none, var(--nor, teal))',
  ])('black to %s', (teal) => expect(halfway('color: black; --teal: teal', 'color', teal)).toBe('rgb(0, 91, 91)'));

  test('currentcolor is the colour of the element', () => {
    expect(halfway('color: teal; background: #000', 'backgroundColor', 'currentcolor')).toBe('rgb(0, 91, 91)');
  });

  test.each(['oklch(0.7 0.15 140)', 'color(display-p3 0 1 0)', 'lab(60 -90 60)', 'color-mix(in oklch, red, blue)'])(
    '%s keeps its gamut and ends as written',
    (goal) => {
      const element = box('background: #000');
      const animation = tween(element, { backgroundColor: goal }).seek(500);
      const reference = mount(`<i id="it" style="background: color-mix(in oklab, #000, ${goal})"></i>`);
      const numbers = (of) =>
        css(of, 'backgroundColor')
          .match(/-?[\d.]+/g)
          .map((number) => +(+number).toFixed(3));
      expect(numbers(element)).toEqual(numbers(reference));
      animation.seek(1000);
      reference.style.backgroundColor = goal;
      expect(element.style.backgroundColor).toBe(reference.style.backgroundColor);
    },
  );

  test('names work on objects, attributes and custom properties', () => {
    const object = { tint: 'black' };
    const circle = mount('<svg><circle id="it" fill="black" style="--tint: black"/></svg>');
    tween(object, { tint: 'teal' }).seek(500);
    tween(circle, { fill: 'teal', '--tint': 'teal' }).seek(500);
    expect([object.tint, circle.getAttribute('fill'), circle.style.getPropertyValue('--tint')]).toEqual(
      Array(3).fill('rgba(0,91,91,1)'),
    );
  });
});

describe('lengths', () => {
  test.each([
    ['width: 0', 'width', 'calc(100% - 40px)', '180px'],
    ['position: absolute', 'top', ['25%', '300px'], '200px'],
    ['position: absolute', 'top', [100, '50%'], '150px'],
    ['width: 10em', 'width', 'min(25%, 300px)', '150px'],
    ['width: 100px', 'width', '+=50%', '200px'],
    ['--a: 40px; --b: 50%', 'width', ['var(--a)', 'var(--b)'], '120px'],
    ['--a: 40px', 'width', [0, 'var(--a)', 0], '40px'],
    ['width: 0; --a: 40px', 'width', 'calc(var(--a) * 2)', '40px'],
    ['width: 0', 'width', 'var(--missing, 60px)', '30px'],
    ['position: relative', 'left', 30, '15px'],
    ['', 'maxWidth', 100, '50px'],
    ['line-height: 20px', 'lineHeight', 2, '30px'],
    ['', 'lineHeight', 2, '32px'],
    ['', 'lineHeight', '2em', '32px'],
    ['', 'lineHeight', [1.5, '50px'], '40px'],
    ['filter: brightness(50%)', 'filter', 'brightness(150%)', 'brightness(1)'],
    ['width: 10px; --a: 40px', 'width', '+=var(--a)', '30px'],
    ['font-family: serif', 'fontFamily', '"Sans 3"', '"Sans 3"'],
    ['opacity: 1', 'opacity', '50%', '0.75'],
    ['position: relative', 'zIndex', 5, '3'],
    ['', 'fontWeight', 'bold', '550'],
    ['margin: 0', 'margin', '10px 2em', '5px 20px'],
  ])('%s; %s to %j', (style, property, value, expected) => expect(halfway(style, property, value)).toBe(expected));

  test.each([['100px'], [' 100PX '], ['1e2px'], ['100'], [100], ['+100.0px'], ['+= 100'], ['5em'], ['.5E1EM']])(
    '%j as people type it',
    (value) => {
      expect(halfway('padding-left: 0', 'padding-left', value)).toBe('50px');
    },
  );

  test.each(['calc(100% - 40px)', '50%', 'var(--w)', 'auto', 'fit-content', 'clamp(10px, 50%, 90px)', '3.14159em'])(
    'ends as %s',
    (goal) => {
      const element = box('width: 10px; --w: 30px', 'text');
      tween(element, { width: goal }).seek(500).seek(1000);
      expect(element.style.width).toBe(goal);
    },
  );

  test('a variable that holds a bare number is that many of the usual unit, at both ends too', () => {
    const element = box('--near: 20; --far: 100');
    const animation = tween(element, { x: ['var(--near)', 'var(--far)'], width: ['var(--near)', 'var(--far)'] });
    const at = (time) => animation.seek(time) && [new DOMMatrix(css(element, 'transform')).e, element.offsetWidth];
    expect([0, 500, 1000].flatMap(at)).toEqual([20, 20, 60, 60, 100, 100]);
  });

  test('unlike units stay right on resize', () => {
    const element = box();
    tween(element, { width: ['100px', '50%'] }).seek(500);
    element.parentNode.style.width = '800px';
    expect(css(element, 'width')).toBe('250px');
  });

  test('an overshoot below zero shows zero, not the frame before', () => {
    const element = box('width: 100px');
    tween(element, { width: 0, ease: 'outBack' }).seek(100).seek(700);
    expect(css(element, 'width')).toBe('0px');
  });

  test('interrupting a mix of units again and again keeps one flat sum', () => {
    const element = box();
    for (let round = 0; round < 50; round++) tween(element, { x: round % 2 ? '50%' : '100px' }).seek(300);
    expect(element.style.transform).toMatch(/^translateX\(calc\([\d.]+% \+ [\d.]+px\)\)$/);
  });
});

describe('auto', () => {
  const content = '<div style="height: 120px"></div>';

  test.each([
    ['', 60],
    ['box-sizing: content-box; padding: 10px; border: 5px solid', 90],
    ['box-sizing: border-box; padding: 10px; border: 5px solid', 75],
  ])('height from 0, with %j', (style, outer) => {
    const element = box(`height: 0; overflow: hidden; ${style}`, content);
    const animation = tween(element, { height: [0, 'auto'] }).seek(500);
    expect(element.offsetHeight).toBe(outer);
    animation.seek(1000);
    expect(element.style.height).toBe('auto');
  });

  test('from auto, and back to it on rewinding', () => {
    const element = box('overflow: hidden', content);
    const animation = tween(element, { height: ['auto', 0] }).seek(500);
    expect(element.offsetHeight).toBe(60);
    animation.seek(0);
    expect(element.style.height).toBe('auto');
  });

  // Measuring it takes a browser that can animate `display`.
  test.runIf(isChromium)('of an element that the same call shows', () => {
    const element = box('display: none; overflow: hidden', content);
    tween(element, { display: 'block', height: [0, 'auto'] }).seek(500);
    expect(element.offsetHeight).toBe(60);
  });

  test('as the base of a relative value', () => {
    const element = box('', content);
    element.style.height = 'auto';
    tween(element, { height: '+=100' }).seek(500);
    expect(element.offsetHeight).toBe(170);
  });

  test('measuring moves no scroll position', () => {
    const element = mount(
      '<div style="height: 100px; overflow: auto"><div id="it" style="height: 900px; overflow: auto"><div style="height: 120px"></div></div></div>',
    );
    element.parentNode.scrollTop = 700;
    tween(element, { height: 'auto' });
    expect(element.parentNode.scrollTop).toBe(700);
  });
});

describe('lists', () => {
  test.each([
    ['box-shadow: 0 0 4px #000', 'boxShadow', '0 8px 20px #0a0', 'rgb(0, 85, 0) 0px 4px 12px 0px'],
    [
      'background-image: linear-gradient(#000, #00f)',
      'backgroundImage',
      'linear-gradient(to right, red 20%, #00f, #00f)',
      'linear-gradient(135deg, rgb(128, 0, 0) 10%, rgb(0, 0, 255) 80%, rgb(0, 0, 255) 100%)',
    ],
    [
      '',
      'backgroundImage',
      ['linear-gradient(0deg, #000 0%, #000 40px)', 'linear-gradient(90deg, red 10%, blue 50%)'],
      'linear-gradient(45deg, rgb(128, 0, 0) 5%, rgb(0, 0, 128) calc(25% + 20px))',
    ],
    [
      'background-image: radial-gradient(circle at 0% 0%, red, blue)',
      'backgroundImage',
      'radial-gradient(circle at 50% 20%, red, blue 50%)',
      'radial-gradient(circle at 25% 10%, rgb(255, 0, 0) 0%, rgb(0, 0, 255) 75%)',
    ],
  ])('%s; %s to %j', (style, property, value, expected) => expect(halfway(style, property, value)).toBe(expected));

  test('a custom property mixes the numbers and colours it holds', () => {
    const element = box('--shadow: 0 0 4px black; box-shadow: var(--shadow)');
    tween(element, { '--shadow': '0 8px 20px lime' }).seek(500);
    expect(css(element, 'boxShadow')).toBe('rgb(0, 128, 0) 0px 4px 12px 0px');
  });

  test('numbers in a URL are not mixed', () => {
    expect(halfway('', 'backgroundImage', ['url("data:,1")', 'url("data:,3")'])).toBe('url("data:,3")');
  });
});

describe('transforms', () => {
  const matrix = (element) =>
    [...new DOMMatrix(css(element, 'transform')).toFloat64Array()].map((number) => +number.toFixed(2) || 0);
  const expected = (transform) =>
    matrix(mount(`<div id="it" style="width: 100px; height: 50px; transform: ${transform}"></div>`));

  test.each([
    ['translateX(-50%) rotate(30deg)', { y: 40 }, 'translate(-50%, 20px) rotate(30deg)'],
    ['translateX(-50%) rotate(30deg)', { y: [0, 40] }, 'translate(-50%, 20px) rotate(30deg)'],
    ['translate(-50%, -50%) scale(2)', { x: '+=20px', scale: '+=1' }, 'translate(-40px, -50%) scale(2.5)'],
    ['rotate(30deg)', { rotate: '+=60' }, 'rotate(60deg)'],
    // Only the typed value tells the order of a stylesheet's functions.
    ...(isChromium
      ? [
          ['rotate(90deg) translateX(10px)', { x: 20 }, 'rotate(90deg) translateX(15px)'],
          ['scale(0) translate(-50%, -50%)', { scale: 1 }, 'scale(0.5) translate(-50%, -50%)'],
        ]
      : []),
    ['translateY(20px) rotateY(120deg)', { rotateY: 0, y: 0 }, 'translateY(10px) rotateY(60deg)'],
    ['rotateX(40deg)', { rotateX: [40, 0] }, 'rotateX(20deg)'],
    ['scale3d(0, 0, 1)', { scale: [0, 1] }, 'scale(0.5)'],
    ['scale(0)', { scaleX: 1, scaleY: 2 }, 'scale(0.5, 1)'],
    ['rotateZ(40deg)', { rotateZ: 0 }, 'rotate(20deg)'],
    ['matrix(1, 0.5, 0.2, 2, 5, 6)', { y: '+=10' }, 'matrix(1, 0.5, 0.2, 2, 5, 11)'],
    ['rotateY(40deg) rotateX(20deg)', { x: 20 }, 'translateX(10px) rotateY(40deg) rotateX(20deg)'],
    [
      'none',
      { x: ['50%', '10px'], rotate: ['90deg', '.5turn'], scale: [1, '200%'] },
      'translateX(30px) rotate(135deg) scale(1.5)',
    ],
    ['none', { x: 'calc(100% - 20px)', 'translate-y': 'var(--none, 10px)' }, 'translate(40px, 5px)'],
  ])('over %s from a stylesheet, %j', (transform, parameters, result) => {
    const element = box(`width: 100px; height: 50px; transform: ${transform}`);
    const animation = tween(element, parameters).seek(500);
    const actual = matrix(element);
    animation.revert();
    expect(element.hasAttribute('style')).toBe(false);
    element.parentNode.parentNode.remove();
    expect(actual).toEqual(expected(result));
  });

  test('a transform set by hand between animations is the next start', () => {
    const element = box();
    tween(element, { x: 100 }).seek(1000);
    element.style.transform = 'translateX(10px) scale(2)';
    tween(element, { x: 20 }).seek(500);
    expect(element.style.transform).toBe('translateX(15px) scale(2)');
  });
});

describe('keywords', () => {
  test.each([
    ['display', 'block', 'none', ['block', 'block', 'block', 'none']],
    ['display', 'none', 'flex', ['none', 'flex', 'flex', 'flex']],
    ['visibility', 'visible', 'hidden', ['visible', 'visible', 'visible', 'hidden']],
    ['visibility', 'hidden', 'visible', ['hidden', 'visible', 'visible', 'visible']],
    ['overflow', 'visible', 'hidden', ['visible', 'hidden', 'hidden', 'hidden']],
    ['position', 'static', 'absolute', ['static', 'absolute', 'absolute', 'absolute']],
  ])('%s from %s to %s', (property, from, to, expected) => {
    const element = box(`${property}: ${from}`);
    const animation = tween(element, { [property]: to });
    expect([0, 1, 999, 1000].map((time) => animation.seek(time) && css(element, property))).toEqual(expected);
  });

  test('text outside CSS keeps its letters', () => {
    const target = { size: '0MB', list: '0 of 1GB', title: '' };
    tween(target, { size: '10MB', list: '4 of 3GB', title: 'Infinity War' }).seek(500);
    expect(target).toEqual({ size: '5MB', list: '2 of 2GB', title: 'Infinity War' });
  });

  test('text on an object switches', () => {
    const target = { label: 'one' };
    tween(target, { label: 'two' }).seek(1000);
    expect(target.label).toBe('two');
  });

  test('set writes a value exactly as given', () => {
    const element = box();
    utils.set(element, { height: 'auto', color: 'var(--x)', gridTemplateColumns: 'repeat(3, 1fr)' });
    expect(element.style.cssText).toBe('height: auto; color: var(--x); grid-template-columns: repeat(3, 1fr);');
  });
});

describe('targets', () => {
  test('nested paths, where an own key with a dot wins', () => {
    const nested = { position: { x: 0 } };
    const dotted = { 'position.x': 2, position: { x: 0 } };
    tween([nested, dotted], { 'position.x': 10 }).seek(500);
    expect([nested, dotted]).toEqual([{ position: { x: 5 } }, { 'position.x': 6, position: { x: 0 } }]);
  });

  test('a function gives each target its own keyframes', () => {
    const targets = [{ y: 0 }, { y: 0 }, { y: 0 }];
    const animation = tween(targets, { y: (_, index) => (index ? [{ to: index * 10 }, { to: 0 }] : 8) });
    expect([250, 500, 1000].map((time) => animation.seek(time) && targets.map(({ y }) => y))).toEqual([
      [2, 5, 10],
      [4, 10, 20],
      [8, 0, 0],
    ]);
  });

  test('objects, strings and elements in one call', () => {
    const targets = [{ x: 0 }, box(), { x: '4em' }, { x: 2 }, {}];
    tween(targets, { x: 10 }).seek(500);
    expect(targets.map((target) => target.style?.transform ?? target.x)).toEqual([5, 'translateX(5px)', '7em', 6, 5]);
  });

  test('in a shadow root and in an iframe', () => {
    const markup = '<style>p { color: black; width: 20px; transform: rotate(90deg); --w: 60px }</style><p></p>';
    const shadow = mount('<div id="it"></div>').attachShadow({ mode: 'open' });
    const frame = mount('<iframe id="it"></iframe>').contentDocument.body;
    for (const root of [shadow, frame]) {
      root.innerHTML = markup;
      const element = root.querySelector('p');
      tween(root.querySelectorAll('p'), { color: 'teal', width: 'var(--w)', x: 10 }).seek(500);
      expect([css(element, 'color'), css(element, 'width'), element.style.transform]).toEqual([
        'rgb(0, 91, 91)',
        '40px',
        'translateX(5px) rotate(90deg)',
      ]);
    }
  });

  test('nothing is stored on a target', () => {
    const target = { x: 0 };
    tween(target, { x: 1 }).seek(500);
    expect(Reflect.ownKeys(target)).toEqual(['x']);
  });
});

describe('revert', () => {
  test.each([
    [null, { x: 10, width: 5, color: 'red', '--a': 1 }],
    ['width: 10px !important; color: blue', { width: 50, color: 'red' }],
    ['margin-top: 3px', { margin: 10 }],
    ['margin: 1px 2px', { marginLeft: 10 }],
    ['margin: var(--m, 4px)', { marginLeft: 10 }],
    ['transform: rotate(10deg) translateX(5px)', { y: 10, rotate: 50 }],
    ['--a: 3px; background: red', { '--a': 9, backgroundColor: 'blue' }],
  ])('style=%j after %j', (style, parameters) => {
    const element = mount(`<div id="it" ${style ? `style="${style}"` : ''}></div>`);
    const meaning = () => [
      element.hasAttribute('style'),
      css(element, 'margin'),
      [...element.style]
        .sort()
        .map((name) => [name, element.style.getPropertyValue(name), element.style.getPropertyPriority(name)]),
    ];
    const before = meaning();
    for (const make of [
      () => tween(element, parameters),
      () => createTimeline().add(element, parameters).add(element, parameters, 200),
    ]) {
      make().seek(500).revert();
      expect(meaning()).toEqual(before);
    }
  });

  test('leaves no attribute or key that was not there, and a transform as it was last set by hand', () => {
    const [element, object] = [mount('<p id="it"></p>'), { position: {} }];
    tween(element, { tabIndex: 4 }).seek(500).revert();
    tween(object, { 'position.x': 4, y: 4 }).seek(500).revert();
    expect([element.outerHTML, object]).toStrictEqual(['<p id="it"></p>', { position: {} }]);
    utils.set(element, { x: 10 });
    element.style.transform = 'rotate(5deg) translateX(3px)';
    tween(element, { y: 9 }).seek(500).revert();
    expect(element.style.transform).toBe('rotate(5deg) translateX(3px)');
  });

  test("keeps other people's styles, and restores attributes", () => {
    const element = mount('<svg><rect id="it" width="50%"/></svg>');
    const animation = tween(element, { width: [1, 2], height: 5, opacity: 0 }).seek(500);
    element.style.color = 'red';
    animation.revert();
    expect(element.outerHTML).toBe('<rect id="it" width="50%" style="color: red;"></rect>');
  });
});

test.each([
  [{ color: 'redd' }, 'color: redd'],
  [{ width: '10pz' }, 'width: 10pz'],
  [{ width: NaN }, 'width: NaN'],
  [{ width: undefined }, 'width: undefined'],
  [{ keyframes: 'abc' }, 'keyframes: abc'],
  [{ reducedMotion: 'reduce' }, 'reducedMotion: reduce'],
  [{ x: 'left' }, 'x: left'],
  [{ width: '+=much' }, 'width: +=much'],
  [{ width: () => undefined }, 'width'],
])('%j is named once and not written, and the rest still moves', (bad, text) => {
  const warnings = catchWarnings();
  const elements = [...mount('<p></p><p></p>').children];
  tween(elements, { ...bad, opacity: 0 })
    .seek(500)
    .seek(750);
  expect(warnings).toEqual([expect.stringContaining(text)]);
  expect(elements.map((element) => element.style.cssText)).toEqual(['opacity: 0.25;', 'opacity: 0.25;']);
});
