import type { TweenKeyValue } from '../animation/types.js';
import { parseEase } from '../eases/parse.js';
import { currentValue } from '../utils/get.js';
import { isTransformPart } from '../targets/properties.js';
import type { DOMTarget } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import type { Value } from '../values/quantity.js';
import type { Changes } from './arrange.js';
import { isResized, type Move } from './moves.js';
import type { Pins } from './pins.js';
import { type Place, type Timing, timingAt, valueAt } from './timing.js';
import type { LayoutAnimationTimingsParams, LayoutStateParams } from './types.js';

/** The properties that a state gives values to. */
export const namesIn = (state: LayoutStateParams): string[] =>
  Object.keys(state).filter((name) => !/^(delay|duration|ease)$/.test(name));

const atHalfway = (progress: number): number => +(progress >= 0.5);

/** Collects the keyframes of a transition by property, so that each property is one animation. */
export class Tweens {
  private _keyframes = new Map<string, Map<DOMTarget, TweenKeyValue[]>>();
  private _timings = new Map<Move | undefined, Timing>();

  constructor(
    private _pins: Pins,
    private _properties: Set<string>,
    private _shared: LayoutAnimationTimingsParams,
  ) {}

  /** Adds what an element does, given the changes to its box and the state that goes with its role. */
  _add(move: Move, changes: Changes, state: LayoutStateParams, place: Place): void {
    const swaps = move._role === 'swapping';
    const inherited = swaps && { ...this._timings.get(move._parent), ease: 'inOut(1.75)' };
    const timing = timingAt({ ...this._shared, ...inherited, ...state }, place);
    this._timings.set(move, timing);
    this._compareStyles(move, changes);
    for (const [name, [from, to]] of changes)
      this._keep(move, name, [{ from, to, ...timing, ease: swaps ? atHalfway : timing.ease }]);
    // Only the outermost of what swaps shows it, and only where there is a change of size to cover up.
    if (swaps && (move._parent!._role === 'swapping' || !isResized(move._parent!))) return;
    for (const name of namesIn(state)) {
      const value = (valueAt(state[name], place) ?? NaN) as Value;
      const ends = changes.get(name) ?? (isTransformPart(name) ? [] : [move._from[name], move._to[name]]);
      this._keep(move, name, keyframesThrough(move, name, value, ends, timing));
    }
  }

  private _compareStyles(move: Move, changes: Changes): void {
    for (const name of [...this._properties, 'transform']) {
      const to = move._to[name];
      const from = move._from[name] || to;
      if (!to) continue;
      if (from !== to) changes.set(name, [from, to]);
      else if (to !== move._node.properties[name]) this._pins._set(move._element, { [name]: `${to}` });
    }
    const { _before: before, _after: after, _parent: parent } = move;
    if (move._role === 'swapping' && ((!before && parent!._before) || (!after && parent!._after)))
      changes.set('opacity', [before ? move._from.opacity : 0, after ? move._to.opacity : 0]);
  }

  private _keep({ _element: element }: Move, name: string, keyframes: TweenKeyValue[]): void {
    this._keyframes.set(name, (this._keyframes.get(name) ?? new Map()).set(element, keyframes));
    this._pins._set(element, { [isTransformPart(name) ? 'transform' : name]: undefined });
  }

  /** Puts them on a timeline. With nothing to animate it still gets an end, so that it completes. */
  _addTo(timeline: Timeline): void {
    for (const [name, keyframes] of this._keyframes)
      timeline.add([...keyframes.keys()], { [name]: (element: DOMTarget) => keyframes.get(element) }, 0);
    if (!this._keyframes.size) timeline.add({ duration: 0 });
  }
}

/** The keyframes of a property that starts at, ends at or passes through a state's value. */
function keyframesThrough(
  move: Move,
  name: string,
  value: Value,
  [from, to]: (Value | undefined)[],
  timing: Timing,
): TweenKeyValue[] {
  if (move._role === 'entering') return [{ from: value, to, ...timing }];
  if (move._role === 'leaving') return [{ from, to: value, ...timing }];
  const duration = timing.duration / 2;
  const ease = parseEase(timing.ease);
  return [
    { from, to: value, delay: timing.delay, duration, ease },
    { to: to ?? currentValue(move._element, name), duration, ease: (progress: number) => 1 - ease(1 - progress) },
  ];
}
