import { Animation } from '../animation/animation.js';
import { itemAt } from '../tracks/per-target.js';
import { drawPostponed } from '../animation/first-draw.js';
import { removeTargets } from '../tracks/remove.js';
import { withTransitions } from '../targets/transitions.js';
import type { AnimationParams, AnimationParamsFor, Renderable } from '../animation/types.js';
import { identity } from '../base/settings.js';
import { active } from '../engine/loop.js';
import { flush } from '../targets/flush.js';
import { removeHooks } from '../targets/remove-hooks.js';
import { resolveTargets } from '../targets/resolve.js';
import type { DOMTarget, Target, TargetOf, TargetsParam } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';

/** The elements that a selector matches, inside the present scope. */
export function $(targets: string | NodeList | HTMLCollection): DOMTarget[];
/** The distinct targets of any way of naming them. */
export function $<Targets extends TargetsParam>(targets: Targets): TargetOf<Targets>[];
export function $(targets: TargetsParam): Target[] {
  return resolveTargets(targets);
}

/**
 * Sets values at once. Running animations carry on, and CSS transitions apply. Reverting the result undoes it.
 * @example utils.set('.card', { opacity: 0, y: 20 });
 */
export function set<Targets extends TargetsParam>(
  targets: Targets,
  parameters: AnimationParamsFor<TargetOf<Targets>>,
): Animation {
  drawPostponed();
  const instant = {
    ...parameters,
    duration: 0,
    delay: 0,
    loop: 0,
    reversed: false,
    ease: identity,
    composition: 'none',
  };
  return withTransitions(() => new Animation(targets, instant as AnimationParams).resume());
}

/** Stops animating targets, or one property of them: in one animation or timeline, or in all that are running. */
export function remove(
  targets: TargetsParam,
  renderable?: Renderable | { targets: Target[] } | null,
  propertyName?: string,
): Target[] {
  const found = resolveTargets(targets);
  const removed = new Set(found);
  for (const each of renderable ? [renderable] : [...active]) {
    if (each instanceof Animation) {
      if (removeTargets(each, removed, propertyName)) each.cancel();
    } else (each as Partial<Timeline> | undefined)?.remove?.(found, propertyName);
  }
  removeHooks._native?.(found, renderable, propertyName);
  return found;
}

/** Puts the inline styles that an animation or timeline wrote back as they were. */
export function cleanInlineStyles<Cleaned extends Renderable>(renderable: Cleaned): Cleaned {
  const children = renderable instanceof Animation ? [renderable] : [...renderable._children].reverse();
  for (const child of children) {
    if (!(child instanceof Animation)) continue;
    child.pause();
    for (const track of [...child._tracks].reverse()) {
      child.targets.forEach((_, index) => itemAt(track._writer, index)?._accepts && track._restore(index));
    }
  }
  flush();
  return renderable;
}
