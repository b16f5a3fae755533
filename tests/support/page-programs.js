// The parts of generated pages. Each takes a library and dice, and plays on its own section of the page.
import { mouseOn } from './pointer.js';

const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join('');

export const PAGE = `<style>
  #page, #page * { box-sizing: border-box }
  #page { position: absolute; left: 0; top: 0; width: 600px; font: 16px/20px monospace }
  #page section { position: relative; height: 90px }
  .card { float: left; width: 40px; height: 30px; margin: 4px; background: #39f; color: #fff; border-radius: 4px }
  #grid { display: grid; grid-template-columns: repeat(5, 20px); gap: 4px; align-content: start }
  .cell { height: 20px; background: rgb(250, 80, 20) }
  .dot { position: absolute; left: 50px; top: 20px; width: 20px; height: 20px; background: #222 }
  #list { display: flex; flex-wrap: wrap; gap: 5px; width: 300px; align-content: start }
  .item { width: 60px; height: 24px; background: #0a6 }
  .item.wide { width: 140px; background: #a06 }
  .item.gone { display: none }
  #title { width: 200px; margin: 0 }
  #scroller { overflow: auto; scrollbar-width: none }
  .panel { height: 100px; margin: 150px 0; background: #eee }
  .panel div { width: 30px; height: 30px; background: #c3c }
</style><div id="page">
  <section>${repeat(4, (index) => `<div class="card">${index}</div>`)}</section>
  <section id="grid">${repeat(15, () => '<div class="cell"></div>')}</section>
  <section>${repeat(3, () => '<div class="dot added"></div>')}</section>
  <section>${repeat(2, () => '<div class="dot follower"></div>')}</section>
  <section id="board"><div class="dot" id="puck"></div></section>
  <section><div id="list">${repeat(5, () => '<div class="item"></div>')}</div></section>
  <section><h2 id="title" style="font: inherit">Motion for every page, one word at a time</h2></section>
  <section id="scroller"><div class="panel"><div></div><div></div></div></section>
</div>`;

const STEADY_EASES = ['linear', 'out(3)', 'inOutQuad', 'inOutSine', 'outBounce', 'inCirc'];
const EASES = [...STEADY_EASES, 'outBack', 'outElastic(1, .5)'];

// `y` never meets another unit, since Anime.js takes a translation's percentages from the parent.
const VALUES = {
  x: ({ between }) => between(-80, 160),
  y: ({ between }) => `${between(-90, 90)}%`,
  rotate: ({ between }) => between(-200, 400),
  skewX: ({ between }) => `${between(-30, 30)}deg`,
  width: ({ between, pick }) => pick([between(10, 90), `${between(1, 5)}em`]),
  scale: ({ between }) => between(2, 20) / 10,
  opacity: ({ between }) => between(1, 10) / 10,
  backgroundColor: ({ pick }) => pick(['#f00', '#12ab5680', 'rgb(10, 20, 200)', 'hsl(40, 80%, 50%)']),
  color: ({ pick }) => pick(['#000', 'rgba(200, 0, 90, 0.5)']),
};

/** The parameters of a tween of some of the given properties. */
function tween(library, dice, among = Object.keys(VALUES)) {
  const { pick, between, odds } = dice;
  const names = [pick(among), pick(among), pick(among)];
  // A colour channel that overshoots below zero comes back up in Anime.js.
  const eases = /color/i.test(names) ? STEADY_EASES : EASES;
  const parameters = { duration: between(15, 60) * 10, ease: pick(eases) };
  if (eases === EASES && odds(0.2))
    parameters.ease = library.spring({ stiffness: between(100, 300), damping: between(15, 30) });
  for (const name of names) {
    const [first, second] = [VALUES[name](dice), VALUES[name](dice)];
    parameters[name] = pick([
      first,
      [first, second],
      [first, second, first],
      name === 'y' ? first : { from: first },
      { to: first, ease: pick(eases), delay: between(0, 9) * 10 },
      [{ to: first }, { to: second, duration: 120, delay: pick([0, 40]) }],
      (_, index) => (index % 2 ? first : second),
    ]);
  }
  if (odds(0.15)) {
    const [name] = names;
    const frames = [0, 1, 2].map(() => ({ [name]: VALUES[name](dice) }));
    delete parameters[name];
    parameters.keyframes = pick([frames, { '0%': frames[0], '30%': frames[1], '100%': frames[2] }]);
  }
  return parameters;
}

const playback = ({ pick, odds }) => ({
  loop: pick([0, 0, 1, true]),
  alternate: odds(0.5),
  loopDelay: pick([0, 0, 90]),
});

function timeline(library, dice) {
  const { pick, between, odds } = dice;
  const cards = [...document.querySelectorAll('.card')];
  const control = pick([undefined, 'pause', 'restart', 'reverse']);
  // Where Anime.js jumps as a loop turns around, kit does not.
  const passes = control === 'reverse' ? {} : playback(dice);
  const played = library.createTimeline({ delay: pick([0, 100]), ...passes }).add({ duration: 10 });
  for (let count = between(1, 4); count--;) {
    const targets = pick([cards, cards, cards[0], cards.slice(1, 3)]);
    const parameters = tween(library, dice);
    if (odds(0.15)) played.set(targets, { x: between(0, 50) });
    else if (odds(0.3)) played.add(targets, parameters, library.stagger(50));
    else played.add(targets, { ...parameters, delay: pick([0, library.stagger(40)]) }, pick([undefined, '<', '+=80']));
  }
  // Without it, kit puts back what was there when it rewinds past a tween.
  if (control === 'reverse' || odds(0.4)) played.init();
  return {
    5: () => control && played[control](),
    9: () => control === 'pause' && !played.completed && played.resume(),
  };
}

function grid(library, dice) {
  const { pick, between, odds } = dice;
  const from = pick(['first', 'center', 'last', 7, 11]);
  const spread = (value, more) => library.stagger(value, { grid: [5, 3], from, ...more });
  const delay = () =>
    spread(pick([between(10, 60), [0, 200]]), { reversed: odds(0.3), ease: pick([undefined, 'inQuad']) });
  library.animate('.cell', {
    ...tween(library, dice, ['scale', 'rotate', 'opacity', 'backgroundColor']),
    ...(odds(0.6) && { x: spread(pick([8, '-0.5rem']), { axis: 'x' }), y: spread(6, { axis: 'y' }) }),
    delay: delay(),
    ...playback(dice),
  });
  const settle = () => library.animate('.cell', { x: 0, scale: 1, duration: 300, delay: delay() });
  // In Anime.js 4, a target that is still waiting for its turn ignores a newer animation.
  return { [between(9, 20)]: () => odds(0.5) && settle() };
}

function follower(library, { pick, between }) {
  const cursor = library.createAnimatable('.follower', {
    x: pick([200, library.stagger(100, { start: 150 })]),
    y: { duration: 300, ease: pick(EASES) },
    ease: pick(EASES),
  });
  const point = () => cursor.x(between(0, 300)).y(between(0, 60));
  return Object.fromEntries([1, 2, 3, 4, 12, 13].map((frame) => [frame, point]));
}

function added(library, dice) {
  const { pick, between } = dice;
  const push = () =>
    library.animate('.added', {
      x: between(-50, 200),
      [pick(['y', 'rotate'])]: between(-30, 60),
      duration: between(20, 70) * 10,
      delay: pick([0, library.stagger(30)]),
      ease: pick(EASES),
      composition: 'blend',
    });
  push();
  return Object.fromEntries([3, 7, 8, 15].map((frame) => [frame, push]));
}

function thrown(library, { pick, between }) {
  const puck = document.querySelector('#puck');
  const draggable = library.createDraggable(puck, {
    container: [-3000, 3000, 3000, -3000],
    ...pick([{}, { releaseStiffness: 20, velocityMultiplier: 1.5 }, { releaseMass: 2 }, { releaseEase: 'outQuad' }]),
    ...pick([{}, { snap: 40 }, { y: false }, { dragSpeed: 1.5 }, { maxVelocity: 0.4 }]),
  });
  const mouse = mouseOn(puck);
  const move = () => mouse.move(between(5, 40), between(-10, 10));
  return { 1: mouse.down, 2: move, 3: move, 4: move, 5: move, 6: move, 7: mouse.up, end: () => draggable.revert() };
}

function layout(library, { pick, between, odds }) {
  const list = document.querySelector('#list');
  const items = [...list.children];
  // Anime.js counts hidden items in a stagger, and snaps a colour that is interrupted.
  const [hides, interrupts] = [odds(0.5), odds(0.5)];
  const played = library.createLayout(list, {
    duration: between(20, 45) * 10,
    ease: pick(STEADY_EASES),
    delay: hides ? 0 : library.stagger(25),
    enterFrom: { transform: 'scale(0.2)', opacity: 0 },
    leaveTo: { transform: 'translateY(20px)', opacity: 0 },
  });
  const changes = [
    () => list.append(pick(items)),
    () => (list.style.flexDirection = list.style.flexDirection ? '' : 'row-reverse'),
    ...(hides ? [() => pick(items).classList.toggle('gone')] : []),
    ...(interrupts ? [] : [() => pick(items).classList.toggle('wide')]),
  ];
  const change = () => played.update(pick(changes));
  return { 1: change, [interrupts ? 5 : 17]: change };
}

function text(library, dice) {
  const { pick } = dice;
  const kind = pick(['words', 'chars']);
  const split = library.splitText('#title', { [kind]: pick([true, { wrap: 'clip' }]), accessible: false });
  for (const part of split[kind]) part.classList.add('part');
  library.animate(split[kind], {
    ...tween(library, dice, ['y', 'rotate', 'opacity', 'color']),
    delay: library.stagger(15, { from: pick(['first', 'center', 'last']) }),
    ...playback(dice),
  });
}

function scroll(library, dice) {
  const { pick, between } = dice;
  const container = document.querySelector('#scroller');
  const observer = library.onScroll({
    container,
    target: '.panel',
    sync: pick([true, true, 'inOutQuad']),
    ...pick([{}, { enter: 'center top', leave: 'top+=10 bottom' }, { enter: 'max min', leave: 'min max' }]),
  });
  library
    .createTimeline({ autoplay: observer })
    .add('.panel div', { ...tween(library, dice, ['x', 'scale', 'opacity']), delay: library.stagger(100) })
    .add('.panel div', tween(library, dice, ['rotate', 'backgroundColor']), pick([undefined, '<<', '-=100']));
  const goesBack = dice.odds(0.5);
  if (goesBack) observer.linked.init();
  const move = () => (container.scrollTop = goesBack ? between(0, 310) : container.scrollTop + between(1, 120));
  return { 4: move, 12: move, 20: move, end: () => observer.revert() };
}

/** Each part, and what it moves. A part may give actions for some frames, and one for the `end`. */
export const PARTS = {
  timeline: [timeline, '.card'],
  grid: [grid, '.cell'],
  added: [added, '.added'],
  follower: [follower, '.follower'],
  thrown: [thrown, '#puck'],
  layout: [layout, '.item'],
  text: [text, '.part'],
  scroll: [scroll, '.panel div'],
};
