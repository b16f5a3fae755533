// Types that Anime.js exports and kit has no use for itself. They are here so that its programs compile.
import type { Animation, Target, Timeline, Tween, TweenParamValue } from './types.js';

/** What a callback that is shared by timers, animations and timelines is called with. */
export type CallbackArgument = Animation & Timeline;

/** Red, green and blue from 0 to 255, and alpha from 0 to 1. */
export type ColorArray = [number, number, number, number];

/** The ends of a tween, each of which may be a list. */
export type TweenObjectValue = Partial<Record<'from' | 'to' | 'fromTo', TweenParamValue | TweenParamValue[]>>;

/** A value that Anime.js's editor can change. kit does not take one. */
export interface TweakRegister {
  /** The kind of control. */
  type: string;
  /** Its first value. */
  defaultValue: unknown;
}

/** A value as Anime.js parses it: its type, number, unit, operator, and the numbers and texts of a list. */
export type TweenDecomposedValue = { t: number; n: number; u: string; o: string; d: number[]; s: string[] };

/** The first and last tweens on a property, in Anime.js's lists. */
export type TweenPropertySiblings = Record<'_head' | '_tail', Tween | null>;

/** Anime.js's tweens on a target, by property. */
export type TweenLookups = Record<string, TweenPropertySiblings | Tween>;

/** Anime.js's tweens that replace one another, by target. */
export type TweenReplaceLookups = WeakMap<Target, TweenLookups>;

/** Anime.js's tweens that add up, by target. */
export type TweenAdditiveLookups = Map<Target, TweenLookups>;
