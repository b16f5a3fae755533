// The public types. Lower folders may name the types of upper ones through this file alone.
export type { Animation } from './animation/animation.js';
export type * from './animation/types.js';
export type { ReducedMotion } from './base/reduced-motion.js';
export type { Revertible } from './base/settings.js';
export type { EasesFunctions } from './eases/family.js';
export type { SpringParams } from './eases/spring.js';
export type * from './eases/types.js';
export type { StaggerFunction, StaggerParams } from './stagger/stagger.js';
export type {
  DOMTarget,
  DOMTargetsArray,
  DOMTargetSelector,
  DOMTargetsParam,
  JSTarget,
  JSTargetsArray,
  JSTargetsParam,
  Target,
  TargetOf,
  TargetsArray,
  TargetSelector,
  TargetsParam,
} from './targets/types.js';
export type { Timeline } from './timeline/timeline.js';
export type * from './timeline/types.js';
export type * from './timer/types.js';
export type * from './utils/types.js';
export type { TweenModifier } from './values/mixer.js';
