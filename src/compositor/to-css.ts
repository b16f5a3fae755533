import type { Animation } from '../animation/animation.js';
import { attempt, resetWarnings, warn } from '../base/report.js';
import { globals, noop } from '../base/settings.js';
import { round } from '../math/number.js';
import {
  animationOf,
  type Channel,
  channelsOf,
  drivesStranger,
  type ElementChannel,
  motionModeOf,
  passesOf,
  readoutOf,
  timersIn,
} from '../reader/index.js';
import { isElement } from '../targets/resolve.js';
import type { DOMTarget } from '../targets/types.js';
import { Timer } from '../timer/timer.js';
import { escapeMarkup, isSelector, isSound, keyframesText, nameFor, selectorOf } from './css-text.js';
import { declarationsOf, registrationOf } from './declarations.js';
import { createChoreographer, type Motion } from './motion.js';

/** The options of `toCSS`. */
export interface ToCSSOptions {
  /** Names each element, in the order they first come. @defaultValue its id, or else its path from one that has an id */
  selector?: (element: DOMTarget, index: number) => string;
}

/** The rules of a stylesheet that is being written. */
interface Sheet {
  /** `@keyframes` and `@property` rules, each once. */
  _definitions: Set<string>;
  /** What CSS cannot carry. */
  _omitted: Set<string>;
}

/** The entries of an `animation` property that play a motion; none if a value is not fit to write. */
function entriesOf(timer: Timer, property: string, motion: Motion, sheet: Sheet): string[] {
  const values = [...new Set(motion.flatMap(({ _frames: frames }) => frames.map(([, value]) => value)))];
  const registration = property.startsWith('--') ? registrationOf(property, values) : '';
  if (registration === undefined || !values.every((value) => isSound(property, value))) throw new RangeError();
  if (registration) sheet._definitions.add(registration);
  const inMilliseconds = (time: number): number => round(time / globals.timeScale / timer.speed, 3);
  return motion.map(({ _frames: frames, _length: length, _start: start, _count: count, _alternates: turns }, index) => {
    const blocks = keyframesText(CSS.escape(property), frames, length / globals.timeScale);
    const name = nameFor(blocks);
    const delay = inMilliseconds(start + passesOf(timer)._delay);
    sheet._definitions.add(`@keyframes ${name}{${blocks}}`);
    return [
      name,
      `${inMilliseconds(length)}ms linear`,
      delay && `${delay}ms`,
      count !== 1 && (count < Infinity ? round(count, 9) : 'infinite'),
      turns && 'alternate',
      // What repeats must not hide the opening before it.
      index ? 'forwards' : 'both',
    ]
      .filter(Boolean)
      .join(' ');
  });
}

/** The `animation` property of each element, when the animations that `reduces` picks skip their movement. */
function animationsOf(
  timer: Timer,
  channels: Channel[],
  sheet: Sheet,
  reduces: (animation: Animation) => boolean,
): Map<DOMTarget, string[]> {
  const choreographers = new Map<string, ReturnType<typeof createChoreographer>>();
  const animations = new Map<DOMTarget, string[]>();
  for (const channel of channels as ElementChannel[]) {
    const { _target: element, _property: name } = channel;
    if (!isElement(element)) {
      sheet._omitted.add(`${name} of an object`);
      continue;
    }
    const readout = readoutOf(timer, channel, reduces);
    const declarations = readout ? declarationsOf(channel, readout) : [];
    const entries = animations.get(element) ?? [];
    animations.set(element, entries);
    if (!declarations.length) sheet._omitted.add(name);
    for (const [property, own] of declarations) {
      if (!choreographers.has(property)) choreographers.set(property, createChoreographer(timer));
      try {
        entries.push(...entriesOf(timer, property, choreographers.get(property)!(channel, own), sheet));
      } catch {
        sheet._omitted.add(name);
      }
    }
  }
  return animations;
}

/** A rule for each different `animation`. */
function rulesOf(animations: [DOMTarget, string[]][], selectors: Map<DOMTarget, string>): string[] {
  const groups = new Map<string, Set<string>>();
  for (const [element, entries] of animations) {
    const value = entries.join();
    if (value) groups.set(value, (groups.get(value) ?? new Set<string>()).add(selectors.get(element)!));
  }
  return [...groups].map(([value, list]) => `${[...list]}{animation:${value}}`);
}

const hasCallback = (timer: Timer): boolean =>
  ['onBegin', 'onBeforeUpdate', 'onUpdate', 'onRender', 'onLoop', 'onComplete', 'onTargetComplete'].some(
    (name) => (timer[name as 'onBegin'] ?? noop) !== noop,
  );

/**
 * Writes an animation or timeline as a stylesheet that plays it from its start, with no script. The text is safe to
 * put in a `<style>` element. What CSS cannot carry is left out, with a warning.
 * @example const css = toCSS(animate('#logo', { scale: [0, 1], ease: spring(), autoplay: false }));
 */
export function toCSS(timer: Timer, options?: ToCSSOptions): string {
  resetWarnings();
  if (!(timer instanceof Timer) || !globalThis.CSS) {
    warn('timer', timer);
    return '';
  }
  const sheet: Sheet = { _definitions: new Set(), _omitted: new Set() };
  const timers = timersIn(timer);
  if (timers.some(hasCallback)) sheet._omitted.add('callbacks');
  if (timers.some(drivesStranger)) sheet._omitted.add('synced native animations');

  const channels = channelsOf(timer);
  const full = animationsOf(timer, channels, sheet, (animation) => motionModeOf(animation) === 'always');
  const asksUser = channels.some(({ _tracks: tracks }) =>
    tracks.some((own) => motionModeOf(animationOf(own)) === 'user'),
  );
  const reduced = asksUser ? animationsOf(timer, channels, sheet, (each) => motionModeOf(each) !== 'never') : [];

  const selectors = new Map<DOMTarget, string>();
  for (const element of full.keys()) {
    const given = options?.selector && attempt(options.selector, element, selectors.size);
    const isUsable = isSelector(given);
    if (options?.selector && !isUsable) warn('selector', given);
    selectors.set(element, isUsable ? given : selectorOf(element));
  }
  const changed = [...reduced].filter(([element, entries]) => `${entries}` !== `${full.get(element)}`);
  const rules = [...sheet._definitions, ...rulesOf([...full], selectors)];
  if (changed.length) rules.push(`@media (prefers-reduced-motion:reduce){${rulesOf(changed, selectors).join('')}}`);
  if (sheet._omitted.size) console.warn(`kit: CSS cannot carry: ${[...sheet._omitted].join(', ')}`);
  return escapeMarkup(rules.join('\n'));
}
