import { describe, expect, onTestFinished, test } from 'vitest';
import { animate, createTimeline, engine, spring, stagger, Timeline } from '../../src/index.ts';
import { createLayout } from '../../src/layout/index.ts';
import { createScope } from '../../src/scope/index.ts';
import { step, useSteppedClock } from '../support/clock.js';
import { catchErrors, catchWarnings, mount } from '../support/dom.js';

useSteppedClock();

const $ = (id) => document.getElementById(id);
const STYLE = `<style>
  .row { display: flex; width: 300px }
  .item { width: 50px; height: 20px }
  .hidden { display: none !important }
</style>`;
const items = (names) => [...names].map((id) => `<div id="${id}" class="item"></div>`).join('');
const ROW = `<div id="root" class="row">${items('abc')}</div>`;
const reorder = () => $('root').append($('a'));

function setUp(html = ROW, parameters = {}) {
  const page = mount(STYLE + html);
  const layout = createLayout('#root', { duration: 1000, ease: 'linear', autoplay: false, ...parameters });
  onTestFinished(() => void layout.revert());
  return { page, layout };
}

function boxOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [left, top, width, height];
}

const xOf = (id) => boxOf($(id))[0] - boxOf($('root'))[0];
const opacityOf = (id) => +getComputedStyle($(id)).opacity;
const picture = (page) => Object.fromEntries([...page.querySelectorAll('[id]')].map((each) => [each.id, boxOf(each)]));
const markupOf = (page) => page.innerHTML.replace(/ data-layout-id="node-\d+"/g, '');

function expectPicture(page, expected) {
  const actual = picture(page);
  for (const id in expected) {
    if (!expected[id][2] || !actual[id]) continue;
    const error = Math.max(...expected[id].map((value, index) => Math.abs(value - actual[id][index])));
    expect(error, `${id}: ${actual[id]} for ${expected[id]}`).toBeLessThan(0.6);
  }
}

const grow = () => ($('a').className += ' big');
const BIG = '<style>.item.big, .big { width: 120px; height: 60px }</style>';
const table = (
  borders,
) => `<table id="t" style="border-collapse: ${borders}"><style>td, th { border: 1px solid; padding: 3px }</style>
  <thead><tr><th>N</th><th id="h">S</th></tr></thead><tbody id="root"><tr id="a"><td>Anna</td><td>1</td></tr>
  <tr id="b"><td id="x">Bartholomew the Long</td><td id="y">22</td></tr><tr><td>Cy</td><td id="u">333</td></tr></tbody></table><p id="z">z</p>`;
const SCENES = {
  'a grid with areas': [
    `<div id="root" style="display: grid; grid: 'l r' 40px / 1fr 2fr; gap: 8px; padding: 4px">
      <div id="a" style="grid-area: l"></div><div id="b" style="grid-area: r"></div></div>`,
    () => ($('root').style.gridTemplateAreas = '"r l"'),
  ],
  'margins that collapse through the root': [
    '<div id="root"><div id="w"><p id="a" class="item"></p></div><p id="b" class="item"></p></div><div id="z">z</div>',
    grow,
  ],
  'padding, borders and limits': [
    `<div id="root" class="row" style="border: 3px solid; padding: 7px">
      <div id="a" class="item" style="padding: 5px; border: 2px solid; margin: 4px; min-width: 40px"></div>
      <div id="b" style="flex: 1; max-width: 200px"></div></div>`,
    grow,
  ],
  'right to left': [`<div id="root" class="row" dir="rtl">${items('abc')}</div>`, () => (reorder(), grow())],
  'a scaled and turned ancestor': [
    `<div style="scale: 0.5; transform: rotate(20deg)">${ROW}</div>`,
    () => (reorder(), grow()),
  ],
  'children with transforms': [
    `<div id="root" class="row"><div id="a" class="item" style="rotate: 30deg; translate: 5px 50%"></div>
      <div id="b" class="item" style="transform: scale(2)">${items('x')}</div></div>`,
    reorder,
  ],
  'the rows of a table': [
    `<table><tbody id="root"><tr id="a"><td id="x">one</td><td id="y">two<br>lines</td></tr>
      <tr id="b"><td id="u">three</td><td id="v">4</td></tr></tbody></table>`,
    reorder,
  ],
  'running text': [
    '<div id="root" class="row"><p id="a" class="item">a <b id="x">b</b></p><p id="b">c <i id="y">d</i> e</p></div>',
    grow,
  ],
  'inline tags and icons': [
    `<div id="root" style="line-height: 3"><span id="a">one</span> <span id="b">two</span>
      <svg id="c" width="20" height="20"><circle id="d" r="5" /></svg></div>`,
    reorder,
  ],
  'display: contents': [
    `<div id="root" class="row"><div style="display: contents">${items('ab')}</div>${items('c')}</div>`,
    () => (reorder(), grow()),
  ],
  'positioned children': [
    `<div style="position: relative; padding: 9px"><div id="root" class="row">${items('ab')}
      <div id="c" class="item" style="position: absolute; right: 0; top: 0"></div></div></div>`,
    () => (reorder(), ($('c').style.right = '100px')),
  ],
  'CSS transitions': [`<style>.item { transition: all 9s }</style>${ROW}`, () => (reorder(), grow())],
  'a zoomed ancestor': [`<div style="zoom: 1.5">${ROW}</div>`, () => (reorder(), grow())],
  'a zoomed child': [ROW.replace('id="b"', 'id="b" style="zoom: 2"'), () => (reorder(), grow())],
  'a row that leaves a table with automatic columns': [table('collapse'), () => ($('a').hidden = true)],
  'a row whose leaving narrows a column': [table('separate'), () => ($('b').hidden = true)],
  'a row that enters a table': [table('collapse').replace('id="b"', 'id="b" hidden'), () => ($('b').hidden = false)],
  'a table with sticky cells': [
    `<style>th { position: sticky; top: 0 }</style>
      <div id="root" style="height: 60px; overflow: auto">${table('separate').replace(/id="(root|t|b)"/g, '')}${items('b')}</div>`,
    () => ($('a').hidden = true),
  ],
  'pictures that fill what grows': [
    `<style>#a > * { position: absolute; width: 100%; height: 100% }</style><div id="root" class="row">
      <div id="a" class="item" style="position: relative"><svg id="x" viewBox="0 0 1 1"></svg><canvas id="y"></canvas></div>${items('b')}</div>`,
    grow,
  ],
  'a marker that changes tabs': [
    `<style>button { position: relative; height: 32px; border: 0 } #x { position: absolute; inset: 0 }</style>
      <ul id="root" class="row"><li id="a"><button><span id="u">a</span><span id="x"></span></button></li>
      <li id="b"><button id="y"><span id="v">long</span></button></li></ul><p id="z">z</p>`,
    () => $('y').append($('x')),
  ],
  'a root that stands in a line': [
    `<div><span id="z">text</span> <div id="root" style="display: inline-flex; align-items: baseline">
      <div id="a" class="item">a</div><div id="b" class="item">b</div></div></div>`,
    () => (reorder(), ($('a').style.width = '90px')),
  ],
  'inline blocks that leave their lines': [
    `<style>code span { display: inline-block } .gone span { display: none }</style><div id="root"><pre>
<code>
<span id="a">aaa</span> <span id="b">bbb</span>
<span id="c">ccc</span></code></pre></div>`,
    () => ($('root').className = 'gone'),
  ],
  'a new parent that also moves': [
    `<div id="root" class="row"><div id="a" class="item" style="border: 4px solid">${items('x')}</div>${items('b')}</div>`,
    () => (reorder(), $('b').append($('x'))),
  ],
};

describe.each(Object.keys(SCENES))('with %s', (name) => {
  const [html, change] = SCENES[name];

  test('a transition starts as things were, ends as they are, and leaves no trace', () => {
    const { page: plain, layout: unused } = setUp(`${BIG}<style>.item { transition: none !important }</style>${html}`);
    unused.revert();
    change();
    const [end, markup] = [picture(plain), $('root').outerHTML];
    plain.remove();

    const { page, layout } = setUp(BIG + html);
    const start = picture(page);
    const timeline = layout.update(change);
    expect(timeline.duration).toBe(1000);
    expectPicture(page, start);
    timeline.seek(999.9);
    expectPicture(page, end);
    timeline.seek(1000);
    expectPicture(page, end);
    expect(document.getAnimations()).toEqual([]);
    layout.revert();
    const tidy = (text) =>
      text.replace(/style="([^"]*)"/g, (_, css) =>
        Object.assign(document.createElement('i').style, { cssText: css })
          .cssText.split('; ')
          .map((each) => each.replace(';', ''))
          .sort(),
      );
    expect(tidy($('root').outerHTML)).toBe(tidy(markup));
  });

  test('an interruption continues from what is on screen', () => {
    const { page, layout } = setUp(BIG + html);
    layout.update(change).seek(400);
    const shown = picture(page);
    layout.update(() => $('root').prepend($('b')));
    expectPicture(page, shown);
  });
});

describe('interrupting', () => {
  test('an entrance carries on from its opacity and transform', () => {
    const { layout } = setUp(ROW, { enterFrom: { opacity: 0, transform: 'scale(0)' } });
    layout.update(({ root }) => root.insertAdjacentHTML('beforeend', items('d'))).seek(400);
    const next = layout.update(reorder);
    expect([opacityOf('d'), boxOf($('d'))[2]]).toEqual([0.4, 20]);
    next.seek(500);
    expect([opacityOf('d'), boxOf($('d'))[2]]).toEqual([0.7, 35]);
  });

  test('an exit goes on, or turns back', () => {
    const { layout } = setUp();
    layout.update(() => $('a').classList.add('hidden')).seek(500);
    layout.update(() => $('root').append($('b'))).seek(500);
    expect([layout.leaving, opacityOf('a'), xOf('a')]).toEqual([[$('a')], 0.25, 0]);
    layout.update(() => $('a').classList.remove('hidden')).seek(500);
    expect([layout.leaving, layout.entering, opacityOf('a')]).toEqual([[], [], 0.625]);
  });

  test('the earlier timeline ends as replaced, and never writes again', async () => {
    const { page, layout } = setUp(BIG + ROW);
    const first = layout.update(grow).seek(500);
    layout.update(reorder).seek(1000);
    const markup = markupOf(page);
    expect(await first.ended).toBe('replaced');
    first.restart().seek(200);
    expect(markupOf(page)).toBe(markup);
    first.revert();
    expect(markupOf(page)).toBe(markup);
  });

  test('an onComplete that starts the next transition does not get in the way', () => {
    const { page, layout } = setUp(BIG + ROW, { autoplay: true });
    const again = () => layout.update(() => $('b').classList.toggle('big'), { onComplete: again });
    again().seek(500);
    const shown = picture(page);
    const timeline = layout.update(reorder);
    expectPicture(page, shown);
    timeline.seek(1000);
    expect(page.querySelectorAll('[style], .is-animated')).toHaveLength(0);
  });

  test('animate() without record() does not measure what is held', () => {
    const { layout } = setUp(BIG + ROW);
    layout.update(grow).seek(500);
    reorder();
    const timeline = layout.animate();
    expect(xOf('b')).toBe(85);
    timeline.seek(500);
    expect(xOf('b')).toBe(42.5);
  });

  test('layouts that overlap leave nothing behind', () => {
    const { page, layout } = setUp(`${BIG}<div id="outer">${ROW}</div>`);
    const outer = createLayout('#outer', { autoplay: false });
    const first = outer.update(grow).seek(100);
    const second = layout.update(reorder);
    first.seek(1000);
    second.seek(1000);
    expect(page.querySelectorAll('[style], .is-animated')).toHaveLength(0);
  });
});

describe('the timeline', () => {
  test('can be sought in any order, even after its end', () => {
    const { page, layout } = setUp(BIG + ROW, { delay: stagger(300), duration: 400 });
    const timeline = layout.update(() => (reorder(), grow()));
    const times = [0, 200, 500, 900];
    const pictures = times.map((time) => (timeline.seek(time), picture(page)));
    for (const index of [3, 0, 2, 1]) {
      timeline.seek(timeline.duration);
      expect(page.querySelectorAll('[style]')).toHaveLength(0);
      timeline.seek(times[index]);
      expectPicture(page, pictures[index]);
    }
  });

  test.each(['cancel', 'revert', 'complete'])('lets go of the elements on %s()', (method) => {
    const { page, layout } = setUp(BIG + ROW);
    layout.update(grow).seek(500)[method]();
    expect(page.querySelectorAll('[style], .is-animated')).toHaveLength(0);
    expect(xOf('b')).toBe(120);
  });

  test('holds them while paused, and does not complete', () => {
    let completed = false;
    const { layout } = setUp(ROW, { autoplay: true, onComplete: () => (completed = true) });
    layout.update(reorder).seek(500).pause();
    step(1000);
    expect([xOf('a'), completed]).toEqual([50, false]);
  });

  test('loops', () => {
    const { layout } = setUp(ROW, { loop: 1, alternate: true });
    layout.update(reorder).seek(1750);
    expect(xOf('a')).toBe(25);
  });

  test('can be synced into another', () => {
    const { page, layout } = setUp();
    const outer = createTimeline({ autoplay: false }).sync(layout.update(reorder), 100).add({ duration: 500 });
    outer.seek(600);
    expect(xOf('a')).toBe(50);
    outer.seek(1200).seek(1300);
    expect(page.querySelectorAll('[style]')).toHaveLength(0);
    outer.seek(350);
    expect(xOf('a')).toBe(25);
  });

  test('completes when nothing changed', async () => {
    const { layout } = setUp(ROW, { autoplay: true });
    const timeline = layout.update(() => {});
    step();
    expect(timeline).toBeInstanceOf(Timeline);
    expect(await timeline.ended).toBe('completed');
  });

  test('can start the next from onComplete, after leaving elements are removed', async () => {
    const { layout } = setUp(ROW, { autoplay: true });
    const onComplete = () => (
      layout.leaving.forEach((each) => each.remove()),
      layout.update(() => $('root').append($('b')))
    );
    const first = layout.update(() => $('a').classList.add('hidden'), { onComplete });
    step(1000);
    expect([await first.ended, $('a')]).toEqual(['completed', null]);
    layout.timeline.seek(500);
    expect(xOf('b')).toBe(25);
  });

  test('takes an ease for each element', () => {
    const { layout } = setUp(ROW, { ease: (element) => (element.id === 'a' ? 'in(2)' : 'linear') });
    layout.update(reorder).seek(500);
    expect([xOf('a'), xOf('b')]).toEqual([25, 25]);
  });

  test('takes its duration from a spring', () => {
    const ease = spring({ bounce: 0.5, duration: 300 });
    const timeline = setUp(ROW, { ease })
      .layout.update(reorder)
      .seek(ease.settlingDuration / 4);
    expect(timeline.duration).toBe(ease.settlingDuration);
    expect(xOf('a')).toBeCloseTo(100 * ease.ease(0.25), 1);
  });

  test("leaves the page's own animations running", () => {
    const { layout } = setUp();
    const fade = animate($('a'), { opacity: [1, 0], autoplay: true });
    layout.update(() => (reorder(), ($('a').style.opacity = 0.5)), { autoplay: true });
    step(100);
    expect(fade.paused).toBe(false);
    fade.cancel();
  });

  test('follows the time unit', () => {
    engine.timeUnit = 's';
    onTestFinished(() => void (engine.timeUnit = 'ms'));
    expect(setUp(ROW, { duration: undefined }).layout.update(reorder).duration).toBeCloseTo(0.35);
  });

  test('under reduced motion, fades but does not move', () => {
    const { layout } = setUp(ROW, { reducedMotion: 'always' });
    layout.update(() => $('a').classList.add('hidden')).seek(250);
    expect([xOf('b'), opacityOf('a')]).toEqual([0, 0.75]);
  });
});

describe('a shared data-layout-id', () => {
  test('leads from the element that is hidden to the one that is shown', () => {
    const { layout } = setUp(`<div id="root" class="row"><div id="a" class="item" data-layout-id="card"></div>
      ${items('b')}<div id="c" class="item hidden" style="width: 100px" data-layout-id="card"></div></div>`);
    layout.update(() => ['a', 'c'].forEach((id) => $(id).classList.toggle('hidden'))).seek(500);
    expect([xOf('c'), boxOf($('c'))[2], opacityOf('c'), boxOf($('a'))[2]]).toEqual([25, 75, 1, 0]);
    expect([layout.entering, layout.leaving]).toEqual([[], []]);
    layout.revert();
    expect($('c').dataset.layoutId).toBe('card');
  });

  test('survives rendering the markup again', () => {
    const render = (names) => items(names).replace(/id="(.)"/g, '$& data-layout-id="$1"');
    const { layout } = setUp(`<div id="root" class="row">${render('abc')}</div>`);
    layout.update(({ root }) => (root.innerHTML = render('bca'))).seek(500);
    expect(xOf('a')).toBe(50);
  });

  test('does not stop a clone from entering beside its original', () => {
    const { layout } = setUp();
    layout.update(({ root }) => root.append(Object.assign($('a').cloneNode(), { id: 'd' })));
    expect(layout.entering).toEqual([$('d')]);
  });

  test('takes a clone into a modal dialog and back', () => {
    const { layout } = setUp(`${items('a')}<dialog id="root" style="overflow: visible"></dialog>`, {
      children: '.item',
    });
    const home = boxOf($('a'));
    $('root').append(Object.assign($('a').cloneNode(), { id: 'copy', style: 'width: 200px' }));
    const opening = layout.update(({ root }) => (root.showModal(), ($('a').style.visibility = 'hidden')));
    expectPicture(document, { copy: home });
    opening.seek(1000);
    const open = { copy: boxOf($('copy')), root: boxOf($('root')) };
    const closing = layout.update(({ root }) => (root.close(), ($('a').style.visibility = '')));
    expectPicture(document, open);
    expect([getComputedStyle($('a')).visibility, layout.absoluteCoords]).toEqual(['hidden', true]);
    closing.seek(999.9);
    expectPicture(document, { copy: home });
    closing.seek(1000);
    expect([getComputedStyle($('a')).visibility, boxOf($('root'))[2]]).toEqual(['visible', 0]);
  });
});

describe('states', () => {
  test('take transform shorthands and function values', () => {
    const { layout } = setUp(ROW, { leaveTo: { y: (_, index) => 100 * (index + 1) }, enterFrom: { scale: 0 } });
    const top = boxOf($('a'))[1];
    const timeline = layout.update(({ root }) => {
      $('a').className = $('b').className = 'item hidden';
      root.insertAdjacentHTML('beforeend', items('d'));
    });
    timeline.seek(500);
    expect([boxOf($('a'))[1] - top, boxOf($('b'))[1] - top, boxOf($('d'))[2]]).toEqual([50, 100, 25]);
    timeline.seek(1000);
    expect($('root').querySelectorAll('[style]')).toHaveLength(0);
  });

  test('may change a size without pushing the neighbours', () => {
    const { layout } = setUp(ROW, { enterFrom: { width: 0 } });
    layout.update(({ root }) => root.insertAdjacentHTML('afterbegin', items('d'))).seek(500);
    expect([boxOf($('d'))[2], xOf('a')]).toEqual([25, 25]);
  });

  test('what is not among the children appears and disappears halfway', () => {
    const inside = '<p id="old">old</p><p id="new" class="hidden">new</p>';
    const { layout } = setUp(`<div id="root"><div class="item">${inside}</div></div>`, { children: '.item' });
    const timeline = layout.update(() => ['old', 'new'].forEach((id) => $(id).classList.toggle('hidden')));
    expect([400, 600].map((time) => (timeline.seek(time), [opacityOf('old'), opacityOf('new')]))).toEqual([
      [1, 0],
      [0, 1],
    ]);
  });
});

test('a scrolled list stays scrolled while its last item moves', () => {
  const { page, layout } = setUp(`<div id="root" style="height: 50px; overflow: auto">${items('abcdef')}</div>`);
  $('root').scrollTop = 70;
  $('root').style.overflowAnchor = 'none';
  const start = picture(page);
  const timeline = layout.update(() => $('root').prepend($('f')));
  expectPicture(page, start);
  for (const time of [250, 500, 1000]) expect((timeline.seek(time), $('root').scrollTop)).toBe(70);
});

describe('a scroller', () => {
  const rows = (style = '') =>
    [...'abcdefghij'].map((id) => `<p id="${id}" style="height: 50px; ${style}"></p>`).join('');
  const SCROLLER = 'height: 200px; overflow: auto';

  test.each(['block', 'grid', 'flex; flex-direction: column'])(
    'of display: %s keeps its place at its end while a row grows',
    (display) => {
      const { page, layout } = setUp(
        `<div id="root" style="${SCROLLER}; padding: 20px; display: ${display}">${rows('flex: none')}</div>`,
      );
      $('root').scrollTop = 9999;
      const [start, { scrollTop }] = [picture(page), $('root')];
      const timeline = layout.update(() => ($('i').style.height = '150px'));
      expectPicture(page, start);
      expect((timeline.seek(500), boxOf($('j'))[1])).toBeCloseTo(start.j[1] + 50, 0);
      expect((timeline.seek(1000), $('root').scrollTop)).toBe(scrollTop);
    },
  );

  test.each([
    ['around the root', `<div id="s" style="${SCROLLER}"><div id="root">${rows('margin: 0')}</div></div>`],
    ['that is the root', `<div id="root" style="${SCROLLER}">${rows('margin: 0')}</div>`],
    ['that is the page', `<div style="height: 100vh"></div><div id="root">${rows('margin: 0')}</div>`],
  ])('%s glides back from its end when a row leaves', (name, html) => {
    const { page, layout } = setUp(html);
    (name.endsWith('page') ? document.scrollingElement : ($('s') ?? $('root'))).scrollTop = 9999;
    const start = picture(page);
    const timeline = layout.update(() => ($('i').hidden = true));
    expectPicture(page, start);
    for (const time of [500, 1000])
      expect((timeline.seek(time), boxOf($('h'))[1])).toBeCloseTo(start.h[1] + time / 20, 0);
  });

  test.each([(head) => head + rows(), (head) => `<section>${head}${rows()}</section>`])(
    'keeps a head stuck, also while it is scrolled',
    (content) => {
      const head = '<h4 id="head" style="position: sticky; top: 0; margin: 0; height: 30px"></h4>';
      const { layout } = setUp(`<div id="root" style="${SCROLLER}">${content(head)}</div>`);
      $('root').scrollTop = 200;
      layout.update(() => ($('e').style.height = '150px')).seek(500);
      expect(boxOf($('head'))[1]).toBe(boxOf($('root'))[1]);
      $('root').scrollTop += 60;
      expect(boxOf($('head'))[1]).toBe(boxOf($('root'))[1]);
    },
  );
});

test('a drawing takes the sizes in between', () => {
  const [html, change] = SCENES['pictures that fill what grows'];
  setUp(BIG + html)
    .layout.update(change)
    .seek(500);
  expect(['x', 'y'].map((id) => boxOf($(id)).slice(2))).toEqual([
    [85, 40],
    [85, 40],
  ]);
});

test('the columns of a table glide, and only the rows of the root are listed', () => {
  const { layout } = setUp(table('collapse'));
  const from = xOf('u');
  const timeline = layout.update(() => ($('b').hidden = true));
  const to = (timeline.seek(1000), xOf('u'));
  timeline.seek(500);
  for (const id of ['u', 'h']) expect(xOf(id)).toBeCloseTo((from + to) / 2, 0);
  expect([from - to > 50, layout.animating.every((each) => $('root').contains(each))]).toEqual([true, true]);
});

describe('an async callback', () => {
  const later = async () => (await null, reorder());
  const settled = () => new Promise((resolve) => setTimeout(resolve));

  test('is waited for, by the timeline that is returned at once', async () => {
    const heard = [];
    const { layout } = setUp(ROW, {
      autoplay: true,
      onPause: () => heard.push('pause'),
      onBegin: () => heard.push('begin'),
    });
    const timeline = layout.update(later);
    step(300);
    await settled();
    expect([xOf('a'), timeline.duration, timeline.paused]).toEqual([0, 1000, false]);
    step(500);
    expect(Math.abs(xOf('a') - 50)).toBeLessThan(2);
    step(500);
    expect([await timeline.ended, heard]).toEqual(['completed', ['begin']]);
  });

  test('that rejects is reported, and what it changed is animated', async () => {
    const errors = catchErrors();
    const timeline = setUp().layout.update(() => later().then(() => Promise.reject(new Error('oops'))));
    await settled();
    expect([errors.length, timeline.paused, (timeline.seek(500), xOf('a'))]).toEqual([1, true, 50]);
  });

  test('writes nothing once the layout is reverted', async () => {
    const { page, layout } = setUp();
    const timeline = layout.update(later);
    layout.revert();
    await settled();
    expect([await timeline.ended, page.querySelectorAll('[style], [data-layout-id]').length]).toEqual(['reverted', 0]);
  });
});

test('a layout works in a shadow root', () => {
  const shadow = mount('<div id="it"></div>').attachShadow({ mode: 'open' });
  shadow.innerHTML = STYLE + ROW;
  const [root, first] = ['root', 'a'].map((id) => shadow.getElementById(id));
  const layout = createLayout(root, { children: '.item', duration: 1000, ease: 'linear', autoplay: false });
  layout.update(() => root.append(first)).seek(500);
  expect(boxOf(first)[0] - boxOf(root)[0]).toBe(50);
});

test('a scope reverts its layouts', () => {
  const page = mount(STYLE + BIG + ROW);
  const scope = createScope({ root: page }).add(() => void createLayout('.row').update(grow).seek(100));
  expect($('a').style.width).not.toBe('');
  scope.revert();
  expect(page.querySelectorAll('[style], [data-layout-id], .is-animated')).toHaveLength(0);
});

describe('bad input', () => {
  test('a missing root warns once, and the change is still made', async () => {
    const warnings = catchWarnings();
    let changed = false;
    const timeline = createLayout('#nowhere').update(() => (changed = true));
    step();
    expect([warnings, changed, await timeline.ended]).toEqual([['kit: unusable root: #nowhere'], true, 'completed']);
  });

  test.each([
    [{ ease: 'wobbly' }, 'ease: wobbly'],
    [{ duration: 'long' }, 'duration: long'],
    [{ delay: () => NaN }, 'delay: NaN'],
    [{ leaveTo: { opacity: () => undefined } }, 'opacity: NaN'],
  ])('%o warns once, and the rest still moves', (parameters, warning) => {
    const warnings = catchWarnings();
    const { page, layout } = setUp();
    const timeline = layout.update(() => $('a').classList.add('hidden'), parameters);
    timeline.seek(timeline.duration / 2);
    expect([warnings, xOf('b')]).toEqual([[`kit: unusable ${warning}`], 25]);
    expect(page.innerHTML).not.toMatch(/NaN|undefined/);
  });

  test('a malformed selector for the children warns', () => {
    const warnings = catchWarnings();
    setUp(ROW, { children: '>>' });
    expect(warnings).toEqual(['kit: unusable children: >>']);
  });

  test('an exception in the callback is reported, and what it changed is animated', () => {
    const errors = catchErrors();
    const fail = () => {
      reorder();
      throw new Error('oops');
    };
    setUp().layout.update(fail).seek(500);
    expect([errors.map((error) => error.message), xOf('a')]).toEqual([['oops'], 50]);
  });
});
