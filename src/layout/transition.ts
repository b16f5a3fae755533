import type { DOMTarget } from '../targets/types.js';
import { PLAIN } from '../base/options.js';
import type { TimelineParams } from '../timeline/types.js';
import { Arrangement } from './arrange.js';
import type { AutoLayout } from './layout.js';
import { findMoves, type Move, type Role } from './moves.js';
import { Pins } from './pins.js';
import { planScrollBack } from './scrollers.js';
import { LayoutTimeline } from './timeline.js';
import type { Place } from './timing.js';
import { namesIn, Tweens } from './tweens.js';
import type { LayoutAnimationParams, LayoutStateParams } from './types.js';

/** What swaps comes last, as it takes its timing from its parent. */
const ROLES = [undefined, 'animating', 'entering', 'leaving', 'swapping'];

/** The state that goes with each role. */
export type States = Record<Role, LayoutStateParams>;

/** Measures the new state with CSS transitions off, or it would show where they start from. */
function recordNewState({ root: given, oldState, newState, transitionMuteStore: muted }: AutoLayout): void {
  const root = oldState._frame?.$el ?? given;
  const pins = new Pins();
  muted.clear();
  for (const element of root ? [root, ...root.querySelectorAll<DOMTarget>('*')] : []) {
    if (!/[1-9]/.test(getComputedStyle(element).transitionDuration)) continue;
    muted.set(element, element.style.transition || null);
    pins._set(element, { transition: 'none' });
  }
  pins._putOn();
  newState.record();
  pins._takeOff();
}

/** Fills the layout's lists, and gives each element's place in its own. The root counts as the first that animates. */
function listMoves(layout: AutoLayout, moves: Move[]): Map<Move, Place> {
  const places = new Map<Move, Place>();
  // One list after another, since a stagger works its offsets out again whenever it meets a different list.
  for (const move of ROLES.flatMap((role) => moves.filter((each) => each._role === role))) {
    const { _element: element, _role: role } = move;
    const list = layout[role ?? 'animating'];
    const isListed = role && layout.root.contains(element) && (element !== layout.root || role !== 'animating');
    places.set(move, [element, isListed ? list.push(element) - 1 : 0, list]);
  }
  layout.pendingRemoval = new WeakSet(layout.leaving);
  layout.absoluteCoords = moves.some(({ _before: before, _after: after }) =>
    [before, after].some((node) => node && !node.measuredIsInsideRoot),
  );
  return places;
}

/** Makes the timeline of a transition, with nothing on it yet. */
export function createTransition(root: DOMTarget, parameters: LayoutAnimationParams): LayoutTimeline {
  // Its tweens take no property over from the page's own animations, and the engine's defaults stay out of them.
  const defaults = { ...PLAIN, composition: 'none', playbackEase: null, modifier: undefined } as const;
  const timings = { delay: 0, duration: undefined, ease: undefined };
  return new LayoutTimeline({ ...parameters, ...timings, defaults } as TimelineParams, root);
}

/** Fills a timeline with what leads from a layout's old state to what the page looks like now. */
export function fillTransition(
  timeline: LayoutTimeline,
  layout: AutoLayout,
  { delay, duration, ease }: LayoutAnimationParams,
  states: States,
): void {
  recordNewState(layout);
  const scrollBack = planScrollBack(layout.oldState._scrollPositions);
  const moves = findMoves(layout.oldState, layout.newState);
  const pins = new Pins();
  const names = [states.entering, states.leaving].flatMap(namesIn);
  const arrangement = new Arrangement(pins, /width|height|margin|padding|size/i.test(names.join()));
  const tweens = new Tweens(pins, layout.properties, { delay, duration, ease });
  for (const element of layout.transitionMuteStore.keys()) pins._set(element, { transition: 'none' });
  if (moves[0]) arrangement._arrange(moves[0]);
  for (const [move, place] of listMoves(layout, moves))
    tweens._add(move, arrangement._changes.get(move)!, states[move._role ?? 'animating'], place);
  // What nothing is written to keeps its CSS transitions.
  for (const [element, styles] of pins._styles)
    if (Object.keys(styles).join() === 'transition') pins._styles.delete(element);

  timeline._pins = pins;
  timeline._hold();
  tweens._addTo(timeline);
  timeline.init();
  scrollBack();
}
