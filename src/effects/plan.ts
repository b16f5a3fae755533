import type { Properties, TweenKeyValue } from '../animation/types.js';
import { isTransformPart } from '../targets/properties.js';
import { isElement } from '../targets/resolve.js';
import type { DOMTarget, Target } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { rememberDisplay, withDisplay } from './display.js';
import { absoluteKeyframes } from './relative.js';
import { borrow, borrowed, type Rest } from './rest.js';
import { yieldToToggles } from './top-layer.js';
import type { Effect, EffectParams } from './types.js';

/** What an effect does to one target: values set at its start, tweens, and values set at its end. */
export interface Plan {
  _before: Properties;
  _tweens: Record<string, TweenKeyValue[]>;
  _after: Properties;
}

type Borrow = (name: string) => Rest;

/** Makes a relative effect's values absolute. Its transform is put back at the end; with `returns`, all else too. */
function planRelative(plan: Plan, lend: Borrow, entrance: boolean, returns: boolean): void {
  for (const [name, keyframes] of Object.entries(plan._tweens)) {
    const { _value: value, _inline: inline } = lend(name);
    // Pages often hide what is to enter with `opacity: 0`.
    const own = entrance && name === 'opacity' && !+value ? '1' : value;
    plan._tweens[name] = absoluteKeyframes(keyframes, name, own);
    // Reduced motion skips to a track's last value, so a transform that returns within its track never moves.
    if (isTransformPart(name)) plan._tweens[name].push({ to: own, duration: 0 });
    else if (returns) plan._after[name] = name === 'opacity' ? own : inline;
  }
}

/** Takes over from an entrance or exit under way: shared properties carry on from where they are, the others end. */
function planTakeover(plan: Plan, earlier: Map<string, Rest>): void {
  for (const [name, { _owner: owner, _transition: transition, _inline: inline }] of earlier) {
    if (!transition || owner.paused || !owner.began) continue;
    if (plan._tweens[name]) plan._tweens[name][0].from = undefined;
    else plan._before[name] ??= inline;
  }
}

function planDisplay(plan: Plan, element: DOMTarget, shown: string, { kind }: Effect, changes: boolean): void {
  const { display, visibility } = getComputedStyle(element);
  const entrance = changes && kind === 'entrance';
  if (entrance) plan._before.display = shown;
  if (entrance && visibility === 'hidden') plan._before.visibility = 'visible';
  // An inline box takes neither a transform nor a height.
  const needsBox = Object.keys(plan._tweens).some((name) => isTransformPart(name) || name === 'height');
  if (needsBox && display === 'inline' && !('ownerSVGElement' in element)) {
    plan._before.display = 'inline-block';
    plan._after.display = shown;
  }
  if (changes && kind === 'exit') {
    rememberDisplay(element, shown);
    plan._after.display = 'none';
  }
}

/** Fits an effect to a target. It reads the page and leaves it as it was. */
export function planFor(
  target: Target,
  effect: Effect,
  tweens: Plan['_tweens'],
  display: EffectParams['display'],
  timeline: Timeline,
): Plan {
  const plan: Plan = { _before: {}, _tweens: tweens, _after: {} };
  if (isElement(target)) {
    const entrance = effect.kind === 'entrance';
    const transition = entrance || effect.kind === 'exit';
    const changes = transition && display !== false;
    if (changes) yieldToToggles(target, entrance ? undefined : timeline);
    const earlier = borrowed(target);
    const lend: Borrow = (name) => borrow(target, name, timeline, transition);
    const own = changes ? lend('display')._inline : (earlier.get('display')?._inline ?? target.style.display);
    const shown = (entrance && display) || own;
    withDisplay(target, changes && entrance ? shown : target.style.display, () => {
      if (effect.relative) planRelative(plan, lend, entrance, changes || effect.kind !== 'exit');
      for (const [name, value] of Object.entries(effect.during ?? {})) {
        const { _inline: inline } = lend(name);
        plan._before[name] = isTransformPart(name) ? [inline, value] : value;
        plan._after[name] = inline;
      }
      planDisplay(plan, target, shown, effect, changes);
    });
    if (transition) planTakeover(plan, earlier);
  }
  Object.assign(plan._after, effect.reset);
  return plan;
}
