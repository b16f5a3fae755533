// A strict program that compiles against Anime.js compiles against kit, but for what the migration guide lists.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { incompatibilitiesWith, namesExportedBy } from '../support/assignability.js';

/** Types of Anime.js that are wider than what works there, or that hold its private state. */
const NARROWED = {
  // kit refuses a duration such as 'long' and a composition such as 'mix'.
  TweenParamValue: 'number | `${number}` | ours.FunctionValue',
  TweenComposition: 'ours.TweenComposition',
  compositionTypes: 'never',
  // A function that gives a function.
  ScrollObserverAxisCallback: "'x'",
  ScrollThresholdCallback: 'number',
  TweakRegister: 'never',
  Tween: 'ours.Tween',
  LayoutSnapshot: "ours.AutoLayout['oldState']",
  Engine: 'typeof ours.engine',
};

/** Types that programs are given, rather than write. */
const RESULTS = /^(Chain|Animatable(Object|Property(Setter)?$))/;

/** Uses that do not compile, by the reason. */
const EXCEPTIONS = {
  'the machinery of Anime.js is absent': [
    '(utils.)?(forEachChildren|addChild|removeChild)|scrollContainers|stretchAnimation|refreshTweens',
    '.*.(requestTick|computeDeltaTime)',
    'Draggable.(manual|updated|transforms|updateTicker|velocity(Time|Stack.*)|overshoot.*|.*Styles)',
    'ScrollObserver.(forceEnter|debugStyles)|TextSplitter.(cache|splitNode)',
    'Spring.(timeStep|rest.*|max.*|bn|pd|[msdvb]|w0|zeta|wd|solverDuration|calculate.*)',
  ],
  'working state has another shape': [
    'Draggable.(animate|handleDown|handleMove|parameters)|ScrollObserver.container|WAAPIAnimation.autoplay',
    'Scope.(revertC|c)onstructors(Once)?|Scope.revertibles(Once)?',
    'AutoLayout.(children|.*[pP]arams|transformAnimation)|type LayoutNode(Iterator|Properties)?',
  ],
  'what is worked out cannot be set': ['.*.(parent|deltaTime) =|Draggable.(delta[XY]|coords|.*Bounds) ='],
  'what may be missing says so': [
    '(globals|Timeline|Scope).defaults|Draggable.(containerArray|snap[XY])|Spring.parent|TextSplitter.resizeObserver',
    'ScrollObserver.(enter|leave|syncEase|syncSmooth|.debug)',
  ],
  'the value made for a target has another shape': [
    '(svg.|text.)?(morphTo|createMotionPath|scrambleText)|type ScrambleTextTween',
  ],
  'with `true` as the unit, the value keeps its unit and is no number': ['(utils.)?get'],
  'it is narrowed, or lists placeholders among its names': [
    'type (TweenParamValue|TweenComposition|(WAAPI)?EaseStringParamNames)',
  ],
};

const patterns = Object.values(EXCEPTIONS).flat();
const EXCEPTED = new RegExp(`^(${patterns.join('|')})(\\(\\)| =)?$`);

test.each(['animejs', 'anime5'])('every use of every export of %s compiles', (library) => {
  const { count, problems } = incompatibilitiesWith(library, NARROWED, RESULTS);
  expect(count).toBeGreaterThan(1000);
  expect(problems.filter(([use]) => !EXCEPTED.test(use))).toEqual([]);
});

test.each(['animejs', 'anime5'])('each entry point has the names that it has in %s', (library) => {
  const { exports } = JSON.parse(readFileSync(`node_modules/${library}/package.json`, 'utf8'));
  const subpaths = Object.keys(exports).flatMap((key) => (key.endsWith('.json') ? [] : key.slice(1)));
  const names = namesExportedBy([library, 'kit'].flatMap((name) => subpaths.map((subpath) => name + subpath)));
  const missing = subpaths.flatMap((subpath, index) =>
    names[index]
      .filter((name) => !names[subpaths.length + index].includes(name))
      .map((name) => `kit${subpath} ${name}`),
  );
  const machinery = new RegExp(` (${EXCEPTIONS['the machinery of Anime.js is absent'][0]})$`);
  expect(missing.filter((name) => !machinery.test(name))).toEqual([]);
});
