import type { Value } from '../values/quantity.js';
import type { ChainablesMap } from './chainable.js';

export type { RandomFunction, RandomNumberGenerator } from '../math/random.js';
export type { ChainablesMap, ChainableUtil } from './chainable.js';
export type { Random, RandomParams } from './random.js';

/** A function of numbers that can be made chainable. */
export type UtilityFunction = { method(...args: unknown[]): Value }['method'];

/** What a chain is called as. */
export type ChainedUtilsResult = (value: number) => number;

/** `clamp` as a step of a chain. */
export type ChainedClamp = ChainablesMap['clamp'];

/** `round` as a step of a chain. */
export type ChainedRound = ChainablesMap['round'];

/** `snap` as a step of a chain. */
export type ChainedSnap = ChainablesMap['snap'];

/** `wrap` as a step of a chain. */
export type ChainedWrap = ChainablesMap['wrap'];

/** `lerp` as a step of a chain. */
export type ChainedLerp = ChainablesMap['lerp'];

/** `damp` as a step of a chain. */
export type ChainedDamp = ChainablesMap['damp'];

/** `mapRange` as a step of a chain. */
export type ChainedMapRange = ChainablesMap['mapRange'];

/** `roundPad` as a step of a chain. */
export type ChainedRoundPad = ChainablesMap['roundPad'];

/** `padStart` as a step of a chain. */
export type ChainedPadStart = ChainablesMap['padStart'];

/** `padEnd` as a step of a chain. */
export type ChainedPadEnd = ChainablesMap['padEnd'];

/** `degToRad` as a step of a chain. */
export type ChainedDegToRad = ChainablesMap['degToRad'];

/** `radToDeg` as a step of a chain. */
export type ChainedRadToDeg = ChainablesMap['radToDeg'];
