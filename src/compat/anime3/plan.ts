import type { AnimationParams, DefaultsParams, TweenKeyValue } from '../../animation/types.js';
import { resetWarnings, warn } from '../../base/report.js';
import { defaults, globals, identity, noop } from '../../base/settings.js';
import { camelCase } from '../../targets/computed.js';
import { isElement, requireTargets } from '../../targets/resolve.js';
import { isForbidden } from '../../base/options.js';
import type { Target } from '../../targets/types.js';
import { PLAIN } from '../../base/options.js';
import { get } from '../../utils/get.js';
import { isTransform } from '../ordered-transform.js';
import { drivenBy } from './stand-ins.js';
import { millisecondsOr, resolveTweens, type Span, tweensOf } from './tweens.js';
import type { AnimeAnimatable, AnimeAnimation, AnimeParams } from './types.js';

/** Keeps the defaults of the engine and of a scope away from what only carries out a v3 call. */
export const NEUTRAL = {
  ...PLAIN,
  autoplay: false,
  playbackRate: 1,
  playbackEase: '',
  modifier: identity,
  onBegin: noop,
  onBeforeUpdate: noop,
  onUpdate: noop,
  onRender: noop,
  onPause: noop,
  onComplete: noop,
} satisfies DefaultsParams;

/** The arguments of one of kit's animations, and when it starts, in milliseconds. */
export interface Part {
  _targets: Target[];
  _parameters: AnimationParams;
  _start: number;
}

/** A v3 call, translated. */
export interface Plan extends Span {
  animatables: AnimeAnimatable[];
  animations: AnimeAnimation[];
  _parts: Part[];
}

/** One property of what kit animates: a target, or the stand-in for its transform. */
interface Row {
  _name: string;
  _delay: number;
  _keyframes: TweenKeyValue[];
}

/** v3 leaves alone what a target does not have. The names of kit's own options cannot be passed on as properties. */
function canAnimate(target: Target, name: string): boolean {
  const has = isElement(target)
    ? isTransform(name) ||
      name.startsWith('--') ||
      camelCase(name) in target.style ||
      target.hasAttribute(name) ||
      name in target
    : (target as Record<string, unknown>)[name] != null;
  const usable = has && !Object.hasOwn(defaults, name) && name !== 'priority' && !isForbidden(name);
  if (!usable) warn('property', name);
  return usable;
}

/** The span of things that each have a span from the same zero. */
export function spanOf(spans: Span[]): Span {
  const most = (of: (span: Span) => number): number => spans.reduce((max, span) => Math.max(max, of(span)), -Infinity);
  const duration = Math.max(
    most((span) => span.duration),
    0,
  );
  return {
    duration,
    delay: -most((span) => -span.delay),
    endDelay: duration - most((span) => span.duration - span.endDelay),
  };
}

/** Targets with the same properties share one animation. */
function partsOf(rowsByTarget: Map<Target, Row[]>): Part[] {
  const groups = new Map<string, Target[]>();
  for (const [target, rows] of rowsByTarget) {
    const key = rows.map((row) => row._name).join();
    if (!groups.get(key)?.push(target)) groups.set(key, [target]);
  }
  return [...groups.values()].map((targets) => {
    const table = targets.map((target) => rowsByTarget.get(target)!);
    // Delays may be negative, which kit's are not: they are counted from the earliest.
    const start = table.flat().reduce((min, row) => Math.min(min, row._delay), Infinity);
    for (const row of table.flat()) row._keyframes[0].delay = (row._delay - start) * globals.timeScale;
    const parameters: AnimationParams = { ...NEUTRAL, ease: identity };
    table[0].forEach(
      (row, column) => (parameters[row._name] = (_: Target, index: number) => table[index][column]._keyframes),
    );
    return { _targets: targets, _parameters: parameters, _start: start };
  });
}

/** With nothing to animate, it is a timer whose duration includes its delays. */
const emptySpan = (parameters: AnimeParams): Span => {
  const read = (name: keyof Span, fallback: number): number =>
    typeof parameters[name] === 'function' ? fallback : millisecondsOr(name, parameters[name], fallback);
  return { duration: read('duration', 1000), delay: read('delay', 0), endDelay: read('endDelay', 0) };
};

/** Translates the parameters of a v3 call, calling its function values. */
export function planOf(parameters: AnimeParams): Plan {
  resetWarnings();
  const properties = tweensOf(parameters);
  const targets = parameters.targets === undefined && !properties.length ? [] : requireTargets(parameters.targets!);
  const animatables = targets.map((target, id) => ({ target, id, total: targets.length }));
  const animations: AnimeAnimation[] = [];
  const rowsByTarget = new Map<Target, Row[]>();
  for (const animatable of animatables) {
    const { target } = animatable;
    for (const [property, tweens] of properties) {
      if (!canAnimate(target, property)) continue;
      const driven = drivenBy(target, property);
      const { _keyframes: keyframes, ...span } = resolveTweens(
        tweens,
        animatable,
        driven !== target && isTransform(property),
      );
      const row = { _name: property, _delay: span.delay, _keyframes: keyframes };
      if (!rowsByTarget.get(driven)?.push(row)) rowsByTarget.set(driven, [row]);
      animations.push({
        ...span,
        property,
        animatable,
        get currentValue() {
          return get(isTransform(property) ? target : driven, property);
        },
      });
    }
  }
  const span = animations.length ? spanOf(animations) : emptySpan(parameters);
  return { ...span, animatables, animations, _parts: partsOf(rowsByTarget) };
}
