import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createDraggable } from '../../src/draggable/index.ts';
import { animate, engine, spring, utils } from '../../src/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { realFrame, step, useSteppedClock } from '../support/clock.js';
import { screenBox } from '../support/conditions.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';
import { board, mouseOn, noting, scrollingBoard } from '../support/pointer.js';

useSteppedClock();

function setUp(parameters = {}, markup = board(), target = undefined) {
  const element = mount(markup);
  const heard = [];
  const made = createDraggable(target ?? element, { ...noting(heard), ...parameters });
  onTestFinished(() => made.revert());
  return { element, made, heard, mouse: mouseOn(element) };
}

const count = (heard, name) => heard.filter((each) => each === name).length;
const finish = () => step(100, 40);

describe('throws', () => {
  test.each([{}, { y: false }, { releaseEase: spring() }])('onSettle comes once, at rest, with %j', (parameters) => {
    const settled = [];
    const { made, mouse } = setUp({ ...parameters, onSettle: ({ x }) => settled.push(x) });
    mouse.down().glide(20, 0, 5).up();
    finish();
    expect(settled).toEqual([250]);
    expect([made.velocity, made.released, engine.paused]).toEqual([0, false, true]);
  });

  test.each(['onGrab', 'onDrag', 'onUpdate', 'onSnap', 'onRelease', 'onSettle'])(
    'nothing is written or called after revert() in %s',
    (name) => {
      const writes = new MutationObserver(() => {});
      const revert = (self) => {
        self.revert();
        heard.length = 0;
        writes.observe(document.body, { attributes: true, subtree: true });
      };
      const { element, heard, mouse } = setUp({ snap: 10, container: '#board', [name]: revert });
      mouse.enter().down().glide(20, 0, 5).up();
      finish();
      expect([writes.takeRecords(), heard, engine.paused]).toEqual([[], [], true]);
      expect(element.style.cssText).toBe('position: absolute; left: 50px; top: 40px; width: 60px; height: 60px;');
      writes.disconnect();
    },
  );

  test('the throw does not depend on the frame rate', () => {
    for (const frame of [4, 8, 16, 32]) {
      const { made, mouse } = setUp();
      mouse.down();
      for (let time = 0; time < 160; time += frame) (mouse.move(frame), step(frame));
      mouse.up();
      expect(made.destX).toBe(160 + 150);
    }
  });

  test('a throw bounces past a limit, less with more friction', () => {
    const peaks = [0, 0.5, 1].map((releaseContainerFriction) => {
      const { made, mouse } = setUp({ container: [0, 100, 0, 0], releaseContainerFriction });
      mouse.down().glide(20, 0, 4).up();
      const path = Array.from({ length: 100 }, () => (step(20), made.x));
      expect(path.at(-1)).toBe(100);
      return Math.max(...path);
    });
    expect(peaks.map(Math.round)).toEqual([119, 108, 100]);
  });

  test('caught beyond a limit, it does not jump', () => {
    const { made, mouse } = setUp({ container: [0, 100, 100, 0] });
    mouse.down().glide(300).rest().up().down().glide(0, 10);
    expect(made.x).toBe(140);
  });

  test('a click settles after it is released, and a move after the last frame counts', () => {
    const { made, heard, mouse } = setUp({ velocityMultiplier: 0 });
    mouse.down().up();
    step();
    expect(heard).toEqual(['Grab', 'Release', 'Settle']);
    mouse.down().move(30).up();
    expect(made.x).toBe(30);
  });

  test('a spring that is given is not changed', () => {
    const releaseEase = spring({ velocity: 7 });
    setUp({ releaseEase }).mouse.down().glide(20, 0, 3).up();
    expect(releaseEase.velocity).toBe(7);
  });

  test('under reduced motion it follows the pointer, and lands at once', () => {
    const { made, heard, mouse } = createScope({ reducedMotion: 'always' }).execute(() => setUp());
    mouse.down().glide(20, 0, 5);
    expect(made.x).toBe(100);
    mouse.up();
    step();
    expect([made.x, count(heard, 'Settle')]).toEqual([250, 1]);
  });

  test('times follow the engine’s unit', () => {
    engine.timeUnit = 's';
    onTestFinished(() => void (engine.timeUnit = 'ms'));
    const { made, mouse } = setUp();
    mouse.down().glide(20, 0, 5).up();
    expect([made.destX, made.animate.animations.translateX.duration]).toEqual([250, expect.closeTo(1.46, 1)]);
  });
});

describe('layout', () => {
  test.each(['transform: scale(0.5)', 'scale: 2 0.5', 'zoom: 0.5', 'rotate: 45deg', 'transform: scaleX(-1)'])(
    'under %s the grabbed point follows, and the limits hold',
    (style) => {
      const { element, made, mouse } = setUp({ container: '#board' }, board(style));
      const before = screenBox(element);
      mouse.down().glide(12, 10);
      const after = screenBox(element);
      expect([after.x - before.x, after.y - before.y]).toEqual([expect.closeTo(12, 1), expect.closeTo(10, 1)]);
      expect(made.containerBounds).toEqual([-40, 290, 200, -50].map((side) => expect.closeTo(side, 1)));
    },
  );

  test('an SVG shape moves in the units of its viewBox', () => {
    const markup = '<svg width="200" height="200" viewBox="0 0 20 20"><rect id="it" x="2" width="4" height="4"/></svg>';
    const { made, mouse } = setUp({ container: 'svg' }, markup);
    mouse.down().glide(50, 30);
    expect([made.x, made.y, made.containerBounds]).toEqual([5, 3, [0, 14, 16, -2]]);
  });

  test('a transition on the target does not upset measuring, and is not started by it', () => {
    const { element, made } = setUp(
      { container: '#board' },
      board('scale: 0.5', 'transition: transform 9s; transform: translate(0, 0)'),
    );
    made.refresh();
    expect([made.containerBounds, element.getAnimations()]).toEqual([[-40, 290, 200, -50], []]);
  });

  test('centring and rotation from a stylesheet stay', () => {
    const { element, mouse } = setUp({}, `<style>#it { transform: translateX(-50%) rotate(30deg) }</style>${board()}`);
    mouse.down().glide(10, 5);
    expect(element.style.transform).toBe('translate(-20px, 5px) rotate(30deg)');
  });

  test('mapTo moves another property, through the modifier', () => {
    const parameters = { container: '#board', x: { mapTo: 'left' }, y: { mapTo: 'rotate', modifier: (y) => y * 2 } };
    const { element, made, mouse } = setUp(parameters);
    expect([made.containerBounds[3], made.containerBounds[1]]).toEqual([0, 340]);
    mouse.down().glide(10, 5).rest().up().down().glide(10, 5);
    expect([element.style.left, element.style.transform, made.y]).toEqual(['70px', 'rotate(20deg)', 20]);
  });

  test('a target larger than its container pans over it', () => {
    expect(setUp({ container: '#board' }, board('', 'width: 1000px')).made.containerBounds).toEqual([
      -40, -50, 200, -650,
    ]);
  });

  test('it stays under the pointer when something scrolls it away', () => {
    const { element, made, mouse } = setUp({}, scrollingBoard());
    mouse.down().glide(10);
    element.parentNode.scrollTop = 70;
    step();
    expect([made.x, made.y]).toEqual([10, 70]);
  });

  test.each([
    ['ltr', 400, 600, 890],
    ['rtl', -200, -600, -650],
  ])('auto-scroll in %s ends with the content', (direction, distance, scrolled, limit) => {
    const { element, made, mouse } = setUp({ container: '#board' }, scrollingBoard(`direction: ${direction}`));
    mouse.down().glide(distance).glide(0, 0, 80).up();
    finish();
    expect([element.parentNode.scrollLeft, made.x]).toEqual([scrolled, limit]);
  });

  test('a resize is announced once it ends, and brings the target back inside', async () => {
    const { element, made, heard } = setUp({
      container: '#board',
      snap: ({ $container }) => $container.offsetWidth / 10,
    });
    const frames = async () => (await realFrame(), await realFrame(), step(100));
    made.setX(280, true);
    await frames();
    for (const width of ['350px', '300px']) ((element.parentNode.style.width = width), await frames());
    expect(heard).toEqual([]);
    step(100);
    expect([heard, made.x, made.snapX]).toEqual([['Resize', 'AfterResize'], 190, 30]);
  });

  test('a hidden draggable keeps its position', () => {
    const { element, made } = setUp({ container: '#board' });
    made.x = 100;
    element.parentNode.hidden = true;
    made.refresh();
    expect(made.x).toBe(100);
  });

  test('refresh looks for the container in the scope it was made in', () => {
    mount('<div class="box"></div>');
    const root = mount('<div id="it"><div class="box"><p></p></div></div>');
    const scope = createScope({ root });
    const made = scope.execute(() => createDraggable('p', { container: '.box' }));
    made.refresh();
    expect(made.$container).toBe(root.firstChild);
    scope.revert();
  });

  test('an object moves inside its container, by a trigger', () => {
    const target = { x: 5, y: 6, width: 10, height: 20 };
    const { made, mouse } = setUp({ trigger: '#it', container: '#board' }, board('scale: 0.5'), target);
    mouse.down().glide(10, 20);
    expect([target.x, target.y, made.containerBounds]).toEqual([25, 46, [0, 390, 280, 0]]);
    made.revert();
    expect(target).toEqual({ x: 5, y: 6, width: 10, height: 20 });
  });
});

describe('with the rest of kit', () => {
  test('utils.get and utils.set see and move the same position', () => {
    const { element, made, mouse } = setUp();
    utils.set(element, { x: 40, scale: 2 });
    expect(made.x).toBe(40);
    mouse.down().glide(10);
    const matrix = `${new DOMMatrix(element.style.transform)}`;
    expect([utils.get(element, 'x'), matrix]).toEqual(['50px', 'matrix(2, 0, 0, 2, 50, 0)']);
  });

  test('a grab takes the position from an animation, and leaves it the rest', () => {
    const { element, made, mouse } = setUp({ y: false });
    animate(element, { x: 100, y: 100, ease: 'linear' });
    step(488);
    mouse.down().glide(10);
    finish();
    expect([made.x, made.y]).toEqual([60, 100]);
  });

  test('with composition none, a grab leaves an animation running', () => {
    const { element, made, mouse } = setUp({ x: { composition: 'none' } });
    animate(element, { x: 100 });
    mouse.down().up();
    finish();
    expect(made.x).toBe(100);
  });

  test('an animation started in onRelease takes over from the throw', () => {
    const { made, heard, mouse } = setUp({ onRelease: ({ $target }) => animate($target, { x: -5, duration: 100 }) });
    mouse.down().glide(20, 0, 5).up();
    finish();
    expect([made.x, count(heard, 'Settle')]).toEqual([-5, 1]);
  });

  test('the draggable itself can be animated, until it is grabbed', () => {
    const { made, mouse } = setUp();
    const animation = animate(made, { x: 100, ease: 'linear' });
    step(488);
    mouse.down();
    step(100);
    expect([made.x, animation.paused]).toEqual([50, true]);
  });

  test('the engine’s default loop and callbacks do not reach a throw', () => {
    const onUpdate = vi.fn();
    const { made, mouse } = setUp();
    const scope = createScope({ defaults: { loop: true, delay: 900, onUpdate } });
    scope.execute(() => mouse.down().glide(20, 0, 5).up());
    finish();
    expect([made.x, made.released, onUpdate.mock.calls]).toEqual([250, false, []]);
  });
});

describe('input', () => {
  test('dragThreshold is chosen by the kind of pointer', () => {
    const { element, made } = setUp({ dragThreshold: { mouse: 10, touch: 20 } });
    for (const [pointerType, threshold] of [
      ['mouse', 10],
      ['touch', 20],
    ]) {
      const pointer = mouseOn(element, { pointerType }).down().move(threshold);
      expect(made.dragged).toBe(false);
      expect(pointer.move(1) && made.dragged).toBe(true);
      pointer.up();
    }
  });

  test('other buttons, other pointers and sliders are left alone', () => {
    const { element, made, mouse } = setUp();
    element.innerHTML = '<input type="range">';
    mouseOn(element, { button: 2 }).down();
    mouseOn(element.firstChild).down();
    expect(made.grabbed).toBe(false);
    mouse.down().glide(10);
    mouseOn(element, { pointerId: 2 }).down().glide(50).up();
    expect([made.x, made.grabbed]).toEqual([10, true]);
  });

  test('of nested draggables only the inner one moves', () => {
    const { made, mouse } = setUp();
    const outer = createDraggable('#board');
    mouse.down().glide(10);
    expect([made.x, outer.x]).toEqual([10, 0]);
    outer.revert();
  });

  test('disable in mid-drag lets go without a throw', () => {
    const { element, made, heard, mouse } = setUp();
    mouse.down().glide(20, 0, 3);
    made.disable();
    mouse.glide(20).up();
    finish();
    expect([made.x, heard.slice(-2), document.body.style.cursor]).toEqual([60, ['Release', 'Settle'], '']);
    made.revert();
    expect(element.hasAttribute('class')).toBe(false);
  });

  test('what was grabbed last lies on top', () => {
    const [first, second] = [setUp({}, board('', 'z-index: 500')), setUp()];
    for (const { mouse } of [first, second]) mouse.down().up();
    expect([first, second].map(({ element }) => element.style.zIndex)).toEqual(['501', '502']);
  });
});

describe('bad input', () => {
  test.each([
    ['container', '#none'],
    ['container', [0, 500, NaN, 0]],
    ['trigger', '#none'],
    ['snap', 'near'],
    ['snap', [0, 60, NaN]],
    ['containerPadding', [1, 2]],
    ['containerFriction', -1],
    ['dragSpeed', Infinity],
    ['dragThreshold', 'far'],
    ['releaseMass', NaN],
    ['maxVelocity', {}],
  ])('%s: %j warns once, and it still drags', (name, value) => {
    const warnings = catchWarnings();
    const { made, mouse } = setUp({ [name]: value });
    mouse.down().glide(20, 0, 3).rest().up();
    finish();
    expect([made.x, made.y]).toEqual([60, 0]);
    expect(warnings).toEqual([expect.stringContaining(`unusable ${name}:`)]);
  });

  test('no target, and no number, warn and do nothing', () => {
    const warnings = catchWarnings();
    createDraggable('#none').setX(5).animateInView().scrollInView().reset().disable().revert();
    expect(setUp().made.setX(5).setX(NaN).setX().x).toBe(5);
    expect(warnings).toEqual(['targets: #none', 'x: NaN', 'x: NaN'].map((text) => `kit: unusable ${text}`));
  });

  test('a callback, ease or modifier that throws is reported, and the drag goes on', () => {
    const errors = catchErrors();
    catchWarnings();
    const fail = (message) => () => {
      throw message;
    };
    const { made, mouse } = setUp({
      onGrab: fail('grab'),
      releaseEase: fail('ease'),
      y: { modifier: fail('modifier') },
    });
    mouse.down().glide(20, 0, 5).up();
    finish();
    expect([made.x, new Set(errors)]).toEqual([250, new Set(['grab', 'ease', 'modifier'])]);
  });
});

test('destX and destY keep their values when given no number, with a warning', () => {
  const warnings = catchWarnings();
  const { made } = setUp();
  made.setX(5).setY(6);
  Object.assign(made, { destX: 'far', destY: Infinity });
  expect([made.destX, made.destY]).toEqual([5, 6]);
  expect(warnings).toEqual(['kit: unusable x: far', 'kit: unusable y: Infinity']);
});
