import type { DOMTarget } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Callback } from '../timer/types.js';

/** What a page gives a scene. */
export interface SceneOptions {
  /** The element that selectors are looked up inside, or a selector for it. @defaultValue the scope's root, or the document */
  root?: string | DOMTarget | ParentNode;
  /** The functions that the scene may name. Nothing else is ever called. @defaultValue none */
  handlers?: Record<string, Callback<Timer>>;
}

/** Milliseconds, or a time with its unit. */
export type SceneTime = number | `${number}ms` | `${number}s`;

/** A value, or one for each target in turn. */
export type SceneValue = number | string | { values: (number | string)[] };

/** How a tween runs. A keyframe's settings win over its step's, and those over the scene's `defaults`. */
export interface SceneTiming {
  /** In milliseconds, shared out evenly among keyframes. @defaultValue 1000 */
  duration?: SceneTime;
  /** A wait before the tween, in milliseconds. @defaultValue 0 */
  delay?: SceneTime;
  /** An ease string, or `'spring(bounce, duration)'`. @defaultValue 'out(2)' */
  ease?: string;
  /** How many decimal places are written. */
  round?: number;
}

/** One tween of one property. The end left out is the value the property has by then. */
export interface SceneKeyframe extends SceneTiming {
  /** Where it starts. */
  from?: SceneValue;
  /** Where it ends. */
  to?: SceneValue;
}

/** How the starts of a step's targets are spread out. */
export interface SceneStagger {
  /** Milliseconds between neighbours. */
  each: SceneTime;
  /** The target that starts first. @defaultValue 'first' */
  from?: 'first' | 'center' | 'last' | number;
  /** `[columns, rows]`. */
  grid?: number[];
  /** On a grid, counts distance along one axis only. */
  axis?: 'x' | 'y';
  /** Shapes the spread. @defaultValue 'linear' */
  ease?: string;
  /** Starts the farthest target first. @defaultValue false */
  reversed?: boolean;
}

/** How a scene or a step repeats, and the names of the handlers that hear of it. */
export interface ScenePlayback {
  /** How many times it repeats; `true` for ever. @defaultValue 0 */
  loop?: boolean | number;
  /** Milliseconds between iterations. @defaultValue 0 */
  loopDelay?: SceneTime;
  /** Changes direction on each iteration. @defaultValue false */
  alternate?: boolean;
  /** Plays from the end. @defaultValue false */
  reversed?: boolean;
  /** How many times faster it plays. @defaultValue 1 */
  playbackRate?: number;
  /** The handler for each frame, before its values are written. */
  onBeforeUpdate?: string;
  /** The handler for each frame that writes values. */
  onRender?: string;
  /** The handler for a pause. */
  onPause?: string;
  /** The handler for its start. */
  onBegin?: string;
  /** The handler for each frame. */
  onUpdate?: string;
  /** The handler for each new iteration. */
  onLoop?: string;
  /** The handler for its end. */
  onComplete?: string;
}

/** A step that animates elements. */
export interface SceneAnimation extends SceneTiming, ScenePlayback {
  /** One selector or several. */
  targets: string | string[];
  /** For each property: a goal, a keyframe, or a list of those. A plain value first in a list is the start. */
  props: Record<string, SceneValue | SceneKeyframe | (SceneValue | SceneKeyframe)[]>;
  /** Texts that the targets show in turn, each for an equal share of the duration. */
  text?: string | (string | number)[];
  /** Milliseconds between targets, or a fuller description. */
  stagger?: SceneTime | SceneStagger;
}

/** An animation, a change made at once, a label, a call of a handler or a wait; each at the position `at`. */
export type SceneStep = { at?: number | string; meta?: unknown } & (
  | SceneAnimation
  | (Partial<SceneAnimation> & Required<Pick<SceneAnimation, 'targets' | 'text'>>)
  | { targets: string | string[]; set: Record<string, SceneValue> }
  | { label: string }
  | { call: string }
  | { wait: SceneTime }
);

/** An animation as data. */
export interface Scene extends ScenePlayback {
  /** Where editors find the JSON Schema. */
  $schema?: string;
  /** The version of the format. */
  version: 1;
  /** Anything that its author wants to keep with it. kit ignores it. */
  meta?: unknown;
  /** The timing of steps that do not give their own. */
  defaults?: SceneTiming;
  /** Whether it starts at once. @defaultValue true */
  autoplay?: boolean;
  /** What happens, in order. There may be none. */
  steps: SceneStep[];
}
