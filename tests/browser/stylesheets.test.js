// Transforms, transitions and values, on pages that have stylesheets of their own.
import { expect, test } from 'vitest';
import { animate, createScope, createTimeline, svg, utils, waapi } from '../../src/index.ts';
import { realFrame, step, useSteppedClock } from '../support/clock.js';
import { catchWarnings } from '../support/dom.js';
import { $, box, css, html, matrix, near, play, rgb, same, settle, still, tick } from '../support/styled-page.js';

useSteppedClock();

test('a scale tween overrides a zero `scale` property', async () => {
  const e = html('<style>p{width:100px;scale:0}</style><p>Hi</p>');
  animate(e, { scale: 1, ...still }).seek(1000);
  near(box(e).width, 100);
});

test('mounting again under a transition still fades in', async () => {
  const e = html('<p style="transition:opacity .15s">Hi</p>');
  const mount = () =>
    createScope().add(() => {
      animate(e, { opacity: { from: 0 }, duration: 300, delay: 500 });
    });
  const first = mount();
  step();
  css(e).opacity;
  e.getAnimations().forEach((a) => a.finish());
  first.revert();
  mount();
  play(1000);
  e.getAnimations().forEach((a) => a.finish());
  near(+css(e).opacity, 1, 0.01);
});

test('a native move is not replayed by a transition', async () => {
  const e = html('<style>p{transition:all 5s}</style><p>Hi</p>');
  css(e).opacity;
  await waapi.animate(e, { x: 200, duration: 50 });
  await realFrame();
  await realFrame();
  near(matrix(e).e, 200);
});

test('a transform that a class gave is not frozen by a tween', async () => {
  const e = html('<style>p{width:100px}p.on{transform:scale(1.2)}</style><p class="on">Hi</p>');
  animate(e, { y: -8, duration: 100 });
  play(200);
  e.className = '';
  animate(e, { y: 0, duration: 100 });
  play(200);
  near(box(e).width, 100);
});

test('y takes over a translateY that follows a translateZ', () => {
  const e = html('<style>p{width:100px;transform:translateZ(0) translateY(60px)}</style><p>a');
  animate(e, { y: [60, 0], ...still }).seek(1000);
  near(matrix(e).f, 0);
});

test('scale takes over a scaleX(0)', () => {
  const e = html('<style>p{width:100px;transform:scaleX(0)}</style><p>a');
  animate(e, { scale: [0, 1], ...still }).seek(1000);
  near(box(e).width, 100);
});

test('a class that is removed after a tween takes its transform along', () => {
  const e = html('<style>.up{transform:translateY(-8px)}</style><p class="up">a');
  animate(e, { scale: [0.9, 1], duration: 100 });
  play(200);
  e.className = '';
  near(matrix(e).f, 0);
});

test('keepTransform: false replaces the transform', () => {
  const e = html('<style>p{width:100px;transform:translateY(40px) scale(.8)}</style><p>a');
  animate(e, { y: [40, 0], keepTransform: false, ...still }).seek(1000);
  near(box(e).width, 100);
  same(e.hasAttribute('keepTransform'), false);
});

test('a `translate` property that makes a tween pointless is named', () => {
  const e = html('<style>p{translate:-100% 0}</style><p>a'),
    said = catchWarnings();
  animate(e, { x: 0, ...still }).seek(1000);
  same(said.filter((line) => /\btranslate\b/.test(line)).length, 1);
});

test('a transition does not trail a tween, and is kept', async () => {
  const e = html('<p style="transition:all 5s">a');
  css(e).opacity;
  animate(e, { opacity: [0, 1], duration: 1000, ease: 'linear' });
  await settle();
  await settle();
  near(+css(e).opacity, +e.style.opacity, 0.02);
  play(1200);
  await settle();
  same(css(e).transitionDuration, '5s');
});

test("scale takes over Tailwind 3's chain", () => {
  const e = html('<style>p{transform:translate(0,0) rotate(0) skewX(0) skewY(0) scaleX(0) scaleY(0)}</style><p>a');
  animate(e, { scale: [0, 1], ...still }).seek(1000);
  near(matrix(e).a, 1, 0.01);
  near(matrix(e).d, 1, 0.01);
});

test('y takes over one of two translations', () => {
  const e = html('<style>p{width:100px;transform:translateX(-50%) translateY(40px)}</style><p>a');
  animate(e, { y: 0, ...still }).seek(1000);
  near(matrix(e).f, 0);
});

test('scale takes over a scale3d', () => {
  const e = html('<style>p{transform:scale3d(.3,.3,.3)}</style><p>a');
  animate(e, { scale: 1, ...still }).seek(1000);
  near(matrix(e).a, 1, 0.01);
});

test('scaleX takes over a mirror', () => {
  const e = html('<style>p{transform:scaleX(-1)}</style><p>a');
  animate(e, { scaleX: 1, ...still }).seek(1000);
  near(matrix(e).a, 1, 0.01);
});

test('rotateY takes over a turn under perspective', () => {
  const e = html('<style>p{transform:perspective(600px) rotateY(60deg)}</style><p>a');
  animate(e, { rotateY: 0, ...still }).seek(1000);
  near(matrix(e).m11, 1, 0.01);
});

test('a hidden element keeps its centring', () => {
  const e = html('<style>p{width:100px;transform:translateX(-50%)}</style><div style="display:none"><p>b</div>');
  const a = animate(e, { y: 40, ...still });
  e.parentNode.style.display = '';
  a.seek(1000);
  near(matrix(e).e, -50);
});

test('grid fractions mix', () => {
  const e = html(
    '<style>p{display:grid;grid-template-rows:1fr}</style><p><i style="overflow:hidden"><b style="display:block;height:120px">',
  );
  animate(e, { gridTemplateRows: '0fr', ...still }).seek(500);
  near(e.offsetHeight, 60);
});

test("a colour's name is found whatever the target's rules", () => {
  const e = html('<style>button{outline:none!important;color:#000}p{background:#00f}</style><button>a</button><p>b');
  animate('button', { backgroundColor: 'red', ...still });
  animate(e, { backgroundColor: 'red', ...still }).seek(900);
  near(rgb(e, 'backgroundColor')[0], 242, 20);
});

test('a variable is read on a hidden element', () => {
  const e = html('<div style="display:none;--w:200px"><p style="width:0">b</div>');
  const a = animate(e, { width: 'var(--w)', ...still });
  e.parentNode.style.display = '';
  a.seek(500);
  near(e.offsetWidth, 100);
});

test('named colours in a gradient mix', () => {
  const e = html('<p>');
  animate(e, { backgroundImage: ['linear-gradient(black,black)', 'linear-gradient(red,blue)'], ...still }).seek(500);
  same(/rgb\(128, 0, 0\)/.test(css(e).backgroundImage) || css(e).backgroundImage, true);
});

test('a native animation leaves its variable at the goal', async () => {
  const e = html('<p>a');
  await waapi.animate(e, { '--u': 3, duration: 50 });
  await realFrame();
  same(css(e).getPropertyValue('--u'), '3');
});

test("an SVG element's transform attribute is kept", () => {
  html('<svg><g transform="translate(50 50)"><rect width="10" height="10"/></g></svg>');
  const g = document.querySelector('g'),
    x = g.getBoundingClientRect().x;
  animate(g, { scale: 2, ...still }).seek(1);
  near(g.getBoundingClientRect().x, x);
});

test('a native fade is not replayed by a transition', async () => {
  const e = html('<p style="transition:opacity 5s">a');
  css(e).opacity;
  await realFrame();
  await waapi.animate(e, { opacity: 0.2, duration: 100 });
  await realFrame();
  await realFrame();
  near(+css(e).opacity, 0.2, 0.01);
});

test('an SVG length mixes unlike units', () => {
  html('<svg width="400" height="100"><line x2="50%" y2="10" stroke="red"/></svg>');
  const r = document.querySelector('line');
  animate(r, { x2: '100px', ...still }).seek(500);
  near(r.getBBox().width, 150);
});

test('a bare SVG length is no percentage', () => {
  html('<svg width="400" height="100"><rect width="40" height="10"/></svg>');
  const r = document.querySelector('rect');
  animate(r, { width: '50%', ...still }).seek(1);
  near(r.getBoundingClientRect().width, 40);
});

test('a list of sums mixes', () => {
  const e = html('<p style="padding:0">');
  animate(e, { padding: 'calc(1rem + 4px) calc(2rem + 8px)', ...still }).seek(500);
  same(css(e).padding, '10px 20px');
});

test('a native ease may be a variable', () => {
  const e = html('<p style="--e:ease-in">');
  waapi.animate(e, { opacity: [1, 0], ...still, ease: 'var(--e)' }).seek(1000);
  near(+css(e).opacity, 0, 0.01);
});

test('gradients to unlike corners mix', () => {
  const e = html('<p style="background-image:linear-gradient(to right,#f00,#00f)">');
  animate(e, { backgroundImage: 'linear-gradient(to bottom right,#0f0,#ff0)', ...still }).seek(500);
  same(/255, 0, 0/.test(css(e).backgroundImage), false);
});

test.each([
  ['translateX(10px) translateX(20px)', { x: 0 }, 'none'],
  ['translateY(40px) skewX(10deg)', { skewX: 0, y: 0 }, 'none'],
  ['skew(10deg)', { skewX: 0 }, 'none'],
  ['rotateZ(45deg)', { rotate: 0 }, 'none'],
  ['rotate(45deg)', { rotateZ: 0 }, 'none'],
  ['scale(0)', { scaleX: 1 }, 'none'],
  ['scaleY(0)', { scale: 1 }, 'none'],
  ['scale(2) scale(0.25)', { scale: 1 }, 'none'],
  ['scaleX(-1)', { scale: 2 }, 'scale(-2, 2)'],
  ['translate(-50%, -50%)', { x: 30 }, 'translate(30px, -10px)'],
  ['matrix(-1, 0, 0, 1, 5, 0)', { scaleX: 1 }, 'translateX(5px)'],
])('over %s, %j ends as %s', (transform, goal, result) => {
  for (const player of [animate, waapi.animate]) {
    const element = html(`<style>p{width:100px;height:20px;transform:${transform}}</style><p>a`);
    const animation = player(element, { ...goal, ...still }).seek(1000);
    const expected = new DOMMatrix(result);
    // A native animation may use the `scale` property, which applies on top of the transform.
    const shown = new DOMMatrix().scale(+css(element).scale || 1).multiply(matrix(element));
    for (const entry of 'abcdef') near(shown[entry], expected[entry], 0.01);
    animation.revert();
    expect(element.style.transform).toBe('');
  }
});

test.each([
  ['animate', (element, parameters) => animate(element, parameters).complete()],
  ['a timeline', (element, parameters) => createTimeline().add(element, parameters).complete()],
  ['waapi', (element, parameters) => waapi.animate(element, parameters).complete()],
])("after an entrance by %s, a class's transform applies", (_, enter) => {
  const element = html('<style>.lifted{transform:translateY(-8px)}</style><p>a');
  enter(element, { y: [40, 0] });
  element.className = 'lifted';
  near(matrix(element).f, -8, 0.01);
});

test('an animation that plays again borrows the transform that the stylesheet has by then', () => {
  const element = html('<style>p{transform:scale(2)}.small{transform:scale(0.5)}</style><p>a');
  const animation = animate(element, { x: [0, 10, 0], ...still })
    .seek(500)
    .seek(1000);
  element.className = 'small';
  animation.seek(500);
  expect([matrix(element).a, matrix(element).e]).toEqual([0.5, 10]);
});

test('a zero `scale` property comes back on revert', () => {
  const element = html('<style>p{width:100px;scale:0}</style><p>a');
  const animation = animate(element, { scaleX: [0, 1], ...still }).seek(1000);
  near(box(element).width, 100);
  animation.revert();
  expect([box(element).width, element.style.cssText]).toEqual([0, '']);
});

test('a tween suspends the transition of its own property alone, and utils.set none', async () => {
  const element = html('<style>p{transition:all 5s;color:#000}.red{color:red}</style><p>a');
  css(element).opacity;
  animate(element, { x: 100, opacity: 0, ...still }).seek(500);
  element.className = 'red';
  expect([matrix(element).e, css(element).opacity, css(element).color]).toEqual([50, '0.5', 'rgb(0, 0, 0)']);
  await tick();
  expect([matrix(element).e, element.style.transition]).toEqual([50, '']);
  utils.set(element, { x: 500 });
  near(matrix(element).e, 50, 5);
});

test('a start value is the one that a running transition leads to', () => {
  const element = html('<style>p{transition:opacity 5s}.dim{opacity:0.2}</style><p>a');
  css(element).opacity;
  element.className = 'dim';
  animate(element, { opacity: 1, ...still }).seek(500);
  near(+css(element).opacity, 0.6, 0.01);
});

test.each([
  ['boxShadow', ['0 0 20px red', '0 0 0px red']],
  ['filter', ['blur(20px) brightness(2)', 'blur(0px) brightness(1)']],
  ['padding', ['20px 20px', '0px 5px']],
])('an overshoot leaves %s valid', (property, values) => {
  const element = html('<p>a');
  const animation = animate(element, { [property]: values, ...still, ease: 'outBack' });
  const start = element.style[property];
  animation.seek(600);
  expect(element.style[property]).not.toBe(start);
});

test('many elements that are made and moved in turn each start from their own stylesheet transform', () => {
  html('<style>i{display:block;transform:translateX(40px)}</style><p>');
  const timeline = createTimeline({ autoplay: false, defaults: { ease: 'linear' } });
  const elements = Array.from({ length: 30 }, () => {
    const element = $('p').appendChild(document.createElement('i'));
    timeline.add(element, { x: 0 }, 0).add(element, { x: '+=10' }, 500);
    return element;
  });
  timeline.seek(1000);
  expect(elements.map((element) => matrix(element).e)).toEqual(Array(30).fill(25));
});

test('centring by `translate` stays while a zero `scale` is overridden', () => {
  const e = html('<style>p{width:100px;position:absolute;left:300px;translate:-50% 0;scale:0%}</style><p>a');
  animate(e, { scale: [0, 1], ...still }).seek(1000);
  near(box(e).width, 100);
  near(box(e).left, 250);
});

test('a native scaleX overrides a zero `scale` property', () => {
  const e = html('<style>p{width:100px;scale:0}</style><p>a');
  waapi.animate(e, { scaleX: [0, 1], y: 4, ...still }).seek(1000);
  near(box(e).width, 100);
});

test('a zero `scale` is overridden beside an inline transform', () => {
  const e = html('<style>p{width:100px;scale:0}</style><p style="transform:translateX(4px)">a');
  animate(e, { scale: [0, 1], ...still }).seek(1000);
  near(box(e).width, 100);
});

test('a zero `scale` is overridden without keepTransform', () => {
  const e = html('<style>p{width:100px;scale:0}</style><p>a');
  animate(e, { scale: [0, 1], keepTransform: false, ...still }).seek(1000);
  near(box(e).width, 100);
});

test('a native tween names the `translate` that makes it pointless', () => {
  const e = html('<style>p{translate:-100% 0}</style><p>a'),
    said = catchWarnings();
  waapi.animate(e, { x: 0, ...still }).seek(1000);
  same(said.filter((l) => /\btranslate\b/.test(l)).length, 1);
});

test('a `scale` property that makes a tween pointless is named', () => {
  const e = html('<style>p{scale:.5}</style><p>a'),
    said = catchWarnings();
  animate(e, { scale: 1, ...still }).seek(1000);
  same(said.length, 1);
});

test('a rule that is edited in place counts', () => {
  html('<style>p{color:red}</style><p>a</p><p id=b>b');
  animate('p:first-of-type', { x: 5, ...still }).seek(1000);
  return tick().then(() => {
    document.querySelector('body style').sheet.cssRules[0].style.transform = 'scale(2)';
    animate('#b', { x: 5, ...still }).seek(1000);
    near(matrix($('#b')).a, 2, 0.01);
  });
});

test('a rule that the same script inserts counts', async () => {
  html('<style></style><p>a</p><p id=b>b');
  animate('p:first-of-type', { x: 5, ...still });
  $('body style').sheet.insertRule('#b{transform:scale(2)}');
  animate('#b', { x: 5, ...still }).seek(1000);
  near(matrix($('#b')).a, 2, 0.01);
});

test('a rule that is inserted into a layer counts', async () => {
  html('<style>@layer x{}</style><p>a</p><p id=b>b');
  animate('p:first-of-type', { x: 5, ...still });
  await tick();
  $('body style').sheet.cssRules[0].insertRule('#b{transform:scale(2)}');
  animate('#b', { x: 5, ...still }).seek(1000);
  near(matrix($('#b')).a, 2, 0.01);
});

test('a frame of a CSS animation is not kept', () => {
  const e = html(
    '<style>@keyframes k{from{transform:translateY(20px)}to{transform:translateY(0)}}p{animation:k 10s}</style><p>a',
  );
  animate(e, { x: 50, ...still }).seek(1000);
  e.getAnimations().forEach((a) => a.finish());
  near(matrix(e).f, 0);
  near(matrix(e).e, 50);
});

test('an element that is appended after the call keeps its transform', () => {
  html('<style>.t{width:100px;transform:translateX(-50%)}</style>');
  const e = document.createElement('p');
  e.className = 't';
  animate(e, { y: [20, 0], duration: 100 });
  document.body.append(e);
  play(50);
  near(matrix(e).e, -50);
  play(200);
  near(matrix(e).e, -50);
});

test('a transition that comes after the call does not trail the tween', async () => {
  const e = html('<style>.t{transition:all 5s}</style><p>a');
  const a = animate(e, { opacity: [1, 0], ...still });
  await tick();
  e.className = 't';
  await settle();
  a.play();
  await settle();
  await settle();
  play(300);
  near(+css(e).opacity, +e.style.opacity, 0.01);
  near(+e.style.opacity, 0.55, 0.05);
});

test('a transition does not trail an SVG attribute', async () => {
  html('<style>circle{transition:all 5s}</style><svg><circle r=10 cx=50 cy=50 fill="#000"/></svg>');
  const e = $('circle');
  box(e);
  animate(e, { r: 40, fill: '#fff', ...still }).seek(1000);
  await settle();
  near(box(e).width, 80);
  near(rgb(e, 'fill')[0], 255);
});

test('a transition does not trail a line drawing', async () => {
  html('<style>path{transition:all 5s}</style><svg><path d="M0 0H100" stroke=red /></svg>');
  const e = $('path');
  css(e).strokeDasharray;
  const [d] = svg.createDrawable(e);
  await settle();
  animate(d, { draw: ['0 0', '0 1'], ...still }).seek(500);
  await settle();
  near(parseFloat(css(e).strokeDasharray), 500, 5);
});

test('a tween after utils.set starts from the value that was set', async () => {
  const e = html('<style>p{transition:all 5s}</style><p>a');
  css(e).color;
  utils.set(e, { opacity: 0 });
  animate(e, { opacity: 1, duration: 1000, ease: 'linear' });
  await settle();
  near(+css(e).opacity, 0.08, 0.06);
});

test('a transition does not spoil measuring `auto`', async () => {
  const e = html(
    '<style>p{height:0;overflow:hidden;transition:all 5s}</style><p><i style="display:block;height:100px"></i>',
  );
  css(e).height;
  animate(e, { height: 'auto', ...still }).seek(500);
  near(box(e).height, 50);
});

test('an overshoot gives no negative radius', () => {
  html('<svg><circle r=20 /></svg>');
  const e = $('circle');
  animate(e, { r: 0, ...still, ease: 'outBack(4)' }).seek(500);
  same(+e.getAttribute('r') >= 0, true);
});

test('an overshoot gives no negative width attribute', () => {
  html('<svg><rect width=20 height=20 /></svg>');
  const e = $('rect');
  animate(e, { width: 0, ...still, ease: 'outBack(4)' }).seek(500);
  same(+e.getAttribute('width') >= 0, true);
});

test('an attribute that counts gets whole numbers', () => {
  html('<svg><filter><feGaussianBlur stdDeviation=5 /><feTurbulence numOctaves=1 /></filter></svg>');
  const e = $('feTurbulence');
  animate(e, { numOctaves: 4, ...still }).seek(500);
  same(e.numOctaves.baseVal >= 2, true);
});

test('an overshoot gives a valid font weight', () => {
  const e = html('<p>a');
  animate(e, { fontWeight: [400, 1000], ...still, ease: 'outBack(4)' }).seek(500);
  near(+css(e).fontWeight, 1000);
});

test("an arc's flags stay whole", () => {
  html('<svg><path d="M0 0A50 50 0 0 0 100 0"/></svg>');
  const e = $('path');
  animate(e, { d: 'M0 0A50 50 0 1 1 100 0', ...still }).seek(500);
  same(e.getTotalLength() > 100, true);
});

test('a span of grid tracks stays whole', () => {
  const e = html('<p>a');
  animate(e, { gridColumn: ['span 1', 'span 4'], ...still }).seek(500);
  same(/span [23]/.test(css(e).gridColumnStart) || css(e).gridColumnStart, true);
});

test('a count of repeats stays whole', () => {
  const e = html('<p style="display:grid;width:300px">a');
  animate(e, { gridTemplateColumns: ['repeat(2, 1fr)', 'repeat(3, 1fr)'], ...still }).seek(700);
  same(/repeat\(3/.test(e.style.gridTemplateColumns) || e.style.gridTemplateColumns, true);
});

test('rules inside a shadow root count', () => {
  html('<div></div>');
  const r = $('div').attachShadow({ mode: 'open' });
  r.innerHTML = '<style>p{width:100px;transform:scale(2);transition:all 5s;--c:#fff;color:#000}</style><p>a';
  const e = r.querySelector('p');
  css(e).color;
  animate(e, { x: 10, color: 'var(--c)', ...still }).seek(500);
  near(matrix(e).a, 2);
  near(rgb(e, 'color')[0], 180, 3);
});

test("an iframe's rules count", async () => {
  html('<iframe></iframe>');
  const d = $('iframe').contentDocument;
  d.open();
  d.write('<!doctype html><style>p{transform:scale(2);color:#000}</style><p>a');
  d.close();
  const e = d.querySelector('p');
  animate(e, { x: 10, color: 'white', ...still }).seek(500);
  near(matrix(e).a, 2);
  near(rgb(e, 'color')[0], 180, 3);
});

test("a page's own attributes may be negative, whatever their names", () => {
  const element = html('<p data-size="0" data-width="0" data-r="0">a');
  animate(element, { 'data-size': -10, 'data-width': -20, 'data-r': -30, ...still }).seek(500);
  expect({ ...element.dataset }).toEqual({ size: '-5', width: '-10', r: '-15' });
});
