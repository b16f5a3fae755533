// Every entry point at work in a page that is served with a strict Content Security Policy and Trusted Types.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { bundle, usePages } from '../support/page.js';

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

/** Vue and Svelte each make a Trusted Types policy as they load, which their users allow by name. */
const FRAMEWORK_POLICIES = { 'kit/vue': 'vue', 'kit/svelte': 'svelte-trusted-html' };

const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const ENTRY_POINTS = Object.keys(manifest.exports)
  .filter((subpath) => !subpath.endsWith('.json'))
  .map((subpath) => `kit${subpath.slice(1)}`);

/** Resolves each entry point to the source that it is built from. */
const fromExports = {
  name: 'from-exports',
  setup(bundler) {
    bundler.onResolve({ filter: /^kit(\/|$)/ }, ({ path }) => {
      const built = manifest.exports[`.${path.slice(3)}`].import.default;
      const source = built.replace('./dist/esm', '../../src').replace(/js$/, 'ts');
      return { path: fileURLToPath(new URL(source, import.meta.url)) };
    });
  },
};

const HTML = `<!doctype html>
  <link rel="stylesheet" href="style.css" />
  <script src="script.js"></script>
  <div id="box">Box</div>
  <p>Some <a href="#box">linked</a> words, on more lines than one</p>
  <ul><li>One</li><li>Two</li></ul>
  <svg width="100" height="100"><path d="M10 10H90V90" /><rect width="40" height="40" /></svg>
  <div id="root"></div>
  <section></section>`;

const CSS = `
  body { margin: 0; height: 3000px }
  #box { width: 100px; height: 50px; transform: translateX(10px) }
  p { width: 100px }
  b { display: inline-block }
  path { stroke: red; stroke-linecap: round; stroke-dasharray: 2 }
  #root { height: 250px }
  section { height: 100px; margin-top: 300px }`;

// The page's own script runs each case, from a task of its own: what Playwright evaluates is exempt from the policy.
const scriptWith = (names, cases) => `
  ${names.map((name, index) => `import * as entry${index} from '${name}';`).join('\n')}
  import * as react from 'react';
  import { createRoot } from 'react-dom/client';
  import { Mesh } from 'three';

  const entries = { ${names.map((name, index) => `'${name}': entry${index}`)} };
  const cases = { ${Object.entries(cases).map(([name, [use]]) => `'${name}': ${use}`)} };
  const violations = (window.violations = []);
  addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective));

  const find = (selector) => document.querySelector(selector);
  const frames = async (count = 3) => { while (count--) await new Promise(requestAnimationFrame); };
  const left = (element = find('#box')) => new DOMMatrix(getComputedStyle(element).transform).e;

  window.run = async (name) => {
    await new Promise((resolve) => setTimeout(resolve));
    const tools = { kit: entries.kit, box: find('#box'), find, frames, left, react, createRoot, Mesh };
    const result = await cases[name](entries[name], tools);
    await frames();
    return result;
  };`;

/** The case of an entry point whose one job is to give an ease. */
const easing = (make) => [
  `async (entry, { kit, box, left }) => {
    await kit.animate(box, { x: 50, duration: 30, ease: (${make})(entry) });
    return left();
  }`,
  50,
];

/** For each entry point, a function that uses it in the page, and what that must give. */
const CASES = {
  kit: [
    async ({ animate }, { box }) => {
      const before = box.outerHTML;
      const animation = animate(box, {
        y: 40,
        width: '50%',
        height: 'auto',
        color: 'teal',
        backgroundColor: 'oklch(0.7 0.15 140)',
        boxShadow: '0 8px 20px #0a0',
        '--size': [0, 4],
        duration: 50,
      });
      await animation;
      const { transform, width } = box.style;
      animation.revert();
      return [transform, width, box.outerHTML === before];
    },
    ['translate(10px, 40px)', '50%', true],
  ],
  'kit/timer': [({ createTimer }) => createTimer({ duration: 30 }).ended, 'completed'],
  'kit/animation': [
    async ({ animate }) => {
      const target = { position: { x: 0 }, level: 0 };
      await animate(target, { 'position.x': 5, level: '+=2', duration: 30, ease: 'steps(2)' });
      return target;
    },
    { position: { x: 5 }, level: 2 },
  ],
  'kit/timeline': [
    async ({ createTimeline }, { box, left }) => {
      await createTimeline().set(box, { x: 20 }).label('on').add(box, { x: '*=3', duration: 30 }, 'on+=5');
      return left();
    },
    60,
  ],
  'kit/engine': [
    ({ engine }, { kit, box, left }) => {
      engine.useDefaultMainLoop = false;
      engine.update(0);
      kit.animate(box, { x: 110, ease: 'linear' });
      engine.update(100);
      return left();
    },
    20,
  ],
  'kit/easings': easing(({ eases }) => eases.outBack(2)),
  'kit/easings/eases': easing(({ eases }) => eases.inQuad),
  'kit/easings/linear': easing(({ linear }) => linear(0, '0.25 75%', 1)),
  'kit/easings/steps': easing(({ steps }) => steps(3)),
  'kit/easings/irregular': easing(({ irregular }) => irregular(5)),
  'kit/easings/cubic-bezier': easing(({ cubicBezier }) => cubicBezier(0.1, 0.7, 0.3, 1)),
  'kit/easings/spring': easing(({ spring }) => spring({ duration: 50 })),
  'kit/utils': [
    ({ cleanInlineStyles, get, set, stagger }, { box }) => {
      const setting = set(box, { width: stagger('2rem', { start: 2 }) });
      const width = get(box, 'width', 'px');
      cleanInlineStyles(setting);
      return [width, box.offsetWidth];
    },
    ['32px', 100],
  ],
  'kit/scope': [
    ({ createScope }, { kit, left }) => {
      const scope = createScope({ mediaQueries: { wide: '(width > 1px)' } });
      scope.add(({ matches }) => void kit.set('#box', { x: matches.wide ? 70 : 0 }));
      return [left(), (scope.revert(), left())];
    },
    [70, 10],
  ],
  'kit/animatable': [
    async ({ createAnimatable }, { box, frames, left }) => {
      createAnimatable(box, { x: 1 }).x(80);
      await frames();
      return left();
    },
    80,
  ],
  'kit/draggable': [
    async ({ createDraggable }, { box, left }) => {
      const draggable = await new Promise((onSettle) => {
        createDraggable(box, { container: 'body', snap: 200, keyboard: true, velocityMultiplier: 0, onSettle });
        window.mouseDrag([50, 25], [230, 25]);
      });
      const settled = left();
      draggable.revert();
      return settled;
    },
    200,
  ],
  'kit/events': [
    async ({ onScroll }, { kit, box, find, frames, left }) => {
      const range = { target: 'section', leave: 'top top+=200', sync: true, pin: true, snap: 0.5, debug: true };
      const observer = onScroll(range);
      kit.waapi.animate(box, { x: 110, ease: 'linear', autoplay: observer });
      await frames();
      scrollTo(0, observer.offsetStart + 100);
      await frames();
      const positions = [observer.$debug, find('section')].map((each) => getComputedStyle(each).position);
      const result = [Math.round(left()), ...positions];
      observer.revert();
      return result;
    },
    [60, 'absolute', 'sticky'],
  ],
  'kit/layout': [
    async ({ createLayout }, { find }) => {
      const layout = createLayout('ul', { duration: 60, enterFrom: { opacity: 0 }, leaveTo: { opacity: 0 } });
      await layout.update(({ root }) => {
        root.firstChild.style.display = 'none';
        root.appendChild(document.createElement('li')).append('Three');
      });
      const changed = [layout.leaving, layout.entering].map(([element]) => element.textContent);
      layout.revert();
      return [...changed, find('ul').children.length];
    },
    ['One', 'Three', 3],
  ],
  'kit/svg': [
    async ({ createDrawable, createMotionPath, drawLine, morphTo }, { kit, box, find, left }) => {
      const timeline = kit
        .createTimeline({ defaults: { duration: 30 } })
        .add(box, createMotionPath('path'))
        .add('rect', { strokeDashoffset: drawLine() })
        .add(createDrawable('path'), { draw: '0 0.5', d: morphTo('rect') });
      await timeline;
      return [left(), getComputedStyle(find('path')).strokeDasharray, find('path').getAttribute('d')];
    },
    [90, '500px, 510px', 'M0 0H40V40H0Z'],
  ],
  'kit/text': [
    async ({ scrambleText, splitText }, { kit, box, find }) => {
      const before = find('p').innerHTML;
      const templates = { lines: { wrap: true }, words: { class: 'word', clone: 'bottom' }, chars: { wrap: 'hidden' } };
      await document.fonts.ready;
      const splitter = splitText('p', { ...templates, debug: true });
      await kit.animate(splitter.refresh().chars, { y: ['100%', '0%'], duration: 30 });
      const look = [splitter.lines.length > 1, getComputedStyle(splitter.chars[0].parentNode).overflow];
      splitter.revert();
      await kit.animate(box, { textContent: scrambleText({ text: '<b>&', cursor: true, duration: 60 }) });
      return [...look, find('p').innerHTML === before, box.textContent];
    },
    [true, 'hidden', true, '<b>&'],
  ],
  'kit/waapi': [
    async ({ waapi }, { box, left }) => {
      const animation = waapi.animate(box, { x: 50, opacity: 0.5, ease: 'outBounce', duration: 30 });
      await animation;
      return [left(), box.style.opacity, (animation.revert(), left())];
    },
    [50, '0.5', 10],
  ],
  'kit/adapters': [
    async ({ registerAdapter }, { kit }) => {
      const maps = registerAdapter().registerTargetAdapter((target) => target instanceof Map);
      maps.registerProperty(
        'level',
        (map) => map.get('level'),
        (map, value) => map.set('level', value),
      );
      const map = new Map([['level', 0]]);
      await kit.animate(map, { level: 9, duration: 30 });
      return map.get('level');
    },
    9,
  ],
  'kit/adapters/three': [
    async (_, { kit, Mesh }) => {
      const mesh = new Mesh();
      await kit.animate(mesh, { x: 2, color: 'teal', duration: 30 });
      return [mesh.position.x, mesh.material.color.getHexString()];
    },
    [2, '008080'],
  ],
  'kit/effects': [
    async ({ effect, scrollTo, shake }, { box }) => {
      await effect(box, shake, { duration: 30 });
      await effect(box, 'slideUpOut', { duration: 30 });
      await scrollTo(200, { duration: 30 });
      return [box.style.display, scrollY];
    },
    ['none', 200],
  ],
  'kit/anime3': [
    async ({ default: anime }, { box, left }) => {
      await anime
        .timeline({ duration: 30, easing: 'easeInOutSine' })
        .add({ targets: 'path', strokeDashoffset: [anime.setDashoffset, 0] })
        .add({ targets: box, translateX: 250, width: '4em' }).finished;
      return [left(), box.offsetWidth];
    },
    [250, 64],
  ],
  'kit/velocity': [
    async ({ default: Velocity }, { box }) => {
      await Velocity(box, { width: 200 }, { duration: 30 });
      const width = box.offsetWidth;
      await Velocity(box, 'callout.shake', { duration: 30 }).velocity('slideUp', { duration: 30 });
      return [width, box.style.display];
    },
    [200, 'none'],
  ],
  'kit/scene': [
    async ({ createScene }, { left }) => {
      const steps = [{ targets: '#box', props: { x: 40 } }];
      const json = JSON.stringify({ version: 1, defaults: { duration: 30 }, onComplete: 'done', steps });
      await new Promise((done) => void createScene(json, { root: 'body', handlers: { done: () => done() } }));
      return left();
    },
    40,
  ],
  'kit/player': [
    async ({ createPlayer }, { kit, box, left }) => {
      const animation = kit.animate(box, { x: 50, duration: 60, autoplay: false });
      const player = createPlayer(animation, { container: '#root' });
      const { shadowRoot } = player.element;
      shadowRoot.querySelector('button').click();
      await animation;
      const styled = shadowRoot.adoptedStyleSheets[0].cssRules.length > 0;
      player.revert();
      return [left(), styled];
    },
    [50, true],
  ],
  'kit/inspector': [
    async ({ createInspector, createMonitor }, { kit, box, find, frames }) => {
      const timer = kit.createTimeline({ id: 'intro', loop: true });
      timer.add(box, { x: 200, ease: 'outBounce' }).label('fade').set(box, { opacity: 0.5 });
      const inspector = createInspector({ timer });
      const { running } = await new Promise((onUpdate) => createMonitor({ interval: 50, onUpdate }));
      const { shadowRoot } = inspector.element;
      const shown = ['intro', 'fade'].map((name) => shadowRoot.textContent.includes(name));
      const { x, y } = shadowRoot.querySelector('.entry').getBoundingClientRect();
      await window.mouseDrag([x + 9, y + 9], [x + 19, y + 9]);
      await frames();
      const highlight = find('kit-highlight').offsetWidth;
      for (const button of shadowRoot.querySelectorAll('button')) button.click();
      await frames();
      const { position } = getComputedStyle(inspector.element);
      inspector.revert();
      return [running, ...shown, highlight, position];
    },
    [1, true, true, 100, 'fixed'],
  ],
  'kit/controls': [
    async ({ bindData, compose, createControls, createStateMachine, sequence }, { box, find, frames, left }) => {
      const quick = { duration: 1 };
      const controls = createControls(box, { variants: { away: { x: 90 } }, defaults: quick });
      await sequence([{ target: controls, keyframes: 'away' }]);
      await compose(document.querySelectorAll('li'), 'staggered', { stagger: 5 }).start({ x: 30, ...quick });
      const states = { off: { transitions: { go: 'on' } }, on: { animation: { x: 20 }, transition: quick } };
      createStateMachine(states, 'off', { target: find('p') }).send('go');
      bindData({ target: 'section', data: 1, generator: (x) => ({ x, ...quick }) }).data = 7;
      await frames();
      return ['#box', 'li', 'p', 'section'].map((selector) => left(find(selector)));
    },
    [90, 30, 20, 7],
  ],
  'kit/velocity1': [
    async ({ default: Velocity }, { box }) => {
      await Velocity(box, { width: 200, backgroundColorAlpha: 0.5 }, { duration: 30 });
      const width = box.offsetWidth;
      await Velocity(box, 'fadeOut', { duration: 30 });
      return [width, box.style.display];
    },
    [200, 'none'],
  ],
  'kit/compositor': [
    async ({ accelerate, explain, toCSS }, { kit, box, left }) => {
      const animation = accelerate(kit.animate(box, { x: 50, duration: 100 }));
      const found = [explain(animation)[0].native, toCSS(animation).includes('@keyframes')];
      await animation;
      return [...found, left()];
    },
    [true, true, 50],
  ],
  'kit/gestures': [
    async ({ hover, inView, press }, { box, frames }) => {
      const heard = [];
      for (const [name, gesture] of Object.entries({ hover, inView, press })) gesture(box, () => void heard.push(name));
      await window.mouseDrag([50, 25], [60, 25]);
      await frames();
      return heard.sort();
    },
    ['hover', 'inView', 'press'],
  ],
  'kit/reactive': [
    async ({ bindValues, createValue, mapValue }, { kit, box, frames, left }) => {
      const value = createValue(0);
      bindValues(box, { x: value, color: mapValue(value, [0, 40], ['#000', '#f00']) });
      await kit.animate(value, { value: 40, duration: 30 });
      await frames();
      return [left(), getComputedStyle(box).color];
    },
    [40, 'rgb(255, 0, 0)'],
  ],
  'kit/testing': [
    ({ advance, resetEngine }, { kit, box, left }) => {
      advance(0);
      kit.animate(box, { x: 110, ease: 'linear' });
      advance(500);
      const place = left();
      resetEngine();
      return place;
    },
    60,
  ],
  'kit/vue': [
    async ({ vAnimated }, { box, left }) => {
      await new Promise((onAnimationComplete) => {
        const value = { initial: { x: 0 }, animate: { x: 30, duration: 30 }, onAnimationComplete };
        for (const hook of ['created', 'beforeMount', 'mounted']) vAnimated[hook]?.(box, { value });
      });
      return left();
    },
    30,
  ],
  'kit/svelte': [
    async ({ animated }, { box, left }) => {
      await new Promise((onAnimationComplete) =>
        animated({ initial: { x: 0 }, animate: { x: 30, duration: 30 }, onAnimationComplete })(box),
      );
      return left();
    },
    30,
  ],
  'kit/react': [
    async (hooks, { kit, react, createRoot, find, frames, left }) => {
      const states = { on: { animation: { x: 4 }, transition: { duration: 1 } } };
      const root = createRoot(find('#root'));
      await new Promise((done) => {
        function App() {
          const scope = hooks.useScope(() => void kit.set('b', { x: 1 }));
          const controls = hooks.useAnimationControls({ defaults: { duration: 1 } });
          const timeline = hooks.useTimeline();
          const machine = hooks.useAnimationStateMachine(states, 'on');
          const { fps } = hooks.useAnimationPerformance();
          react.useEffect(() => {
            timeline.add({ target: 'b', keyframes: { x: 3 }, duration: 1 });
            controls.start({ x: 2 }).then(() => done());
          }, []);
          const holders = [scope, timeline].map(({ ref }) =>
            react.createElement('p', { ref }, react.createElement('b')),
          );
          const moved = [controls, machine].map(({ ref }) => react.createElement('b', { ref }));
          return react.createElement('div', null, ...holders, ...moved, fps);
        }
        root.render(react.createElement(App));
      });
      await frames();
      const places = [...document.querySelectorAll('b')].map((each) => left(each));
      root.unmount();
      return places;
    },
    [1, 3, 2, 4],
  ],
};

/** Does each thing that the policy forbids, and names those that worked. */
function offend(_, { box }) {
  const offences = {
    eval: () => new Function('return true')(),
    markup: () => (box.innerHTML = '<b>bold</b>'),
    policy: () => window.trustedTypes.createPolicy('any', {}),
    attribute: () => (box.setAttribute('style', 'width: 1px'), box.offsetWidth === 1),
    sheet: () => (box.appendChild(document.createElement('style')).append('#box{height:1px}'), box.offsetHeight === 1),
  };
  return Object.keys(offences).filter((name) => {
    try {
      return offences[name]();
    } catch {
      return false;
    }
  });
}

const open = usePages();
const scripts = {};

/** One script has every entry point but those that need a policy of their own, and each of those has one more. */
function scriptFor(name) {
  const own = name in FRAMEWORK_POLICIES && name;
  const names = own ? ['kit', own] : ENTRY_POINTS.filter((each) => !(each in FRAMEWORK_POLICIES));
  const options = { format: 'iife', minify: true, plugins: [fromExports] };
  return (scripts[own] ??= bundle(scriptWith(names, { ...CASES, control: [offend] }), options));
}

/** Runs a case in a fresh page under a policy. */
async function run(name, policy = POLICY.replace(/'none'$/, FRAMEWORK_POLICIES[name] ?? '$&')) {
  const script = await scriptFor(name);
  const page = await open('', { path: '/tests/support/blank.html' });
  const files = { '': ['html', HTML], 'style.css': ['css', CSS], 'script.js': ['javascript', script] };
  const folder = new URL('/strict/', page.url());
  for (const [file, [type, body]] of Object.entries(files)) {
    const headers = { 'content-type': `text/${type}; charset=utf-8`, 'content-security-policy': policy };
    await page.route(`${folder}${file}`, (route) => route.fulfill({ headers, body }));
  }
  await page.exposeFunction('mouseDrag', async (from, to) => {
    await page.mouse.move(...from);
    await page.mouse.down();
    await page.mouse.move(...to, { steps: 5 });
    await page.mouse.up();
  });
  await page.goto(folder.href);
  const result = await page.evaluate((each) => window.run(each), name);
  return { page, result, violations: await page.evaluate(() => window.violations) };
}

test.each(ENTRY_POINTS)('%s works, with no violation', { timeout: 30000 }, async (name) => {
  const { page, result, violations } = await run(name);
  expect([result, violations, page.warnings]).toEqual([CASES[name][1], [], []]);
});

test('the policy stops and reports what works without it', async () => {
  const free = await run('control', '');
  expect([free.result, free.violations]).toEqual([['eval', 'markup', 'policy', 'attribute', 'sheet'], []]);
  const { page, result, violations } = await run('control');
  expect(result).toEqual([]);
  expect(new Set(violations)).toEqual(
    new Set(['require-trusted-types-for', 'trusted-types', 'style-src-attr', 'style-src-elem']),
  );
  expect(page.errors.splice(0)).not.toEqual([]);
});
