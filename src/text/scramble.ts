import type { CustomValue, FunctionValue, Tween, ValueMaker } from '../animation/types.js';
import { attempt, numberOr, warn } from '../base/report.js';
import { FOREVER, globals } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import { clamp } from '../math/number.js';
import { random } from '../math/random.js';
import type { Target } from '../targets/types.js';
import { alphabetOf } from './alphabet.js';
import { graphemesOf } from './segment.js';
import type { ScrambleTextParams, ScrambleTextTween } from './types.js';
import { createWave, type Wave } from './wave.js';

/** What is known of a target's text, so that a scramble that interrupts another does not take noise for it. */
interface History {
  _original: string;
  /** What the latest scramble ends on. */
  _goal?: string;
  /** The last text that a scramble showed. */
  _shown?: string;
}

const histories = /* @__PURE__ */ new WeakMap<Target, History>();

/** A target's history, the text it will have when a new scramble starts, and the one to end on if none is given. */
function recall(target: Target, previous: Tween | null): [History, old: string, goal: string] {
  const shown = (target as Partial<Node>).textContent ?? '';
  let history = histories.get(target);
  if (!history || !(shown === history._original || shown === history._shown))
    histories.set(target, (history = { _original: shown }));
  const isQueued = previous && !previous.parent.began;
  const left = isQueued ? history._goal : undefined;
  return [history, left ?? shown, left ?? history._original];
}

function originOf(from: ScrambleTextParams['from'] = 'auto', count: number, shrinks: boolean): Wave['_origin'] {
  if (from === 'random') return from;
  if (from === 'center') return (count - 1) / 2;
  if (from === 'right' || (from === 'auto' && shrinks)) return count;
  return from === 'left' || from === 'auto' ? 0 : clamp(numberOr('from', from, 0), 0, count);
}

function cursorOf(cursor: ScrambleTextParams['cursor']): string[] {
  if (typeof cursor === 'number' && cursor) return [String.fromCharCode(cursor)];
  return graphemesOf(cursor === true ? '_' : `${cursor || ''}`);
}

function textOr(parameter: string, value: unknown, fallback: string): string {
  if (typeof value === 'string' || Number.isFinite(value)) return `${value}`;
  if (value != null) warn(parameter, value);
  return fallback;
}

/** Settles the parameters for one target, whose functions have been called. */
function waveOf(parameters: ScrambleTextParams, oldText: string, goalText: string): Wave {
  const { override = true, from } = parameters;
  const second = 1000 * globals.timeScale;
  const time = (name: keyof ScrambleTextParams): number => Math.min(numberOr(name, parameters[name], 0, 0), FOREVER);
  const [old, goal] = [oldText, goalText].map(graphemesOf);
  const count = Math.max(override === '' ? 0 : old.length, goal.length);
  const alphabet = alphabetOf(textOr('chars', parameters.chars, '') || 'a-zA-Z0-9!%#_');
  const settle = time('settleDuration') || 0.3 * second;
  const needed = Math.max(((count - 1) * second) / (time('revealRate') || 60) + settle, 0);
  return {
    _old: override === '' ? [] : old,
    _goal: goal,
    _alphabet: alphabet,
    // Plain spaces would collapse.
    _ahead: override
      ? typeof override === 'string'
        ? alphabetOf(override.replaceAll(' ', '\xa0'))
        : alphabet
      : undefined,
    _cursor: cursorOf(parameters.cursor),
    _origin: originOf(from, count, goal.length < old.length),
    _reversed: parameters.reversed,
    _seed: numberOr('seed', parameters.seed, random(0, 2 ** 31)),
    _perturbation: time('perturbation'),
    _revealDelay: time('revealDelay'),
    _duration: time('duration') || Math.round(needed / globals.timeScale) * globals.timeScale,
    _settle: settle,
    _step: second / (time('settleRate') || 30),
  };
}

const escapeMarkup = (text: string): string => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

/**
 * Reveals a text through a wave of random characters. Use it as the value of `textContent` or `innerHTML`: either way,
 * the text stays text.
 * @example animate('h1', { innerHTML: scrambleText({ text: 'Hello' }) });
 */
export function scrambleText(parameters?: ScrambleTextParams): ValueMaker<ScrambleTextTween> {
  return (target: Target, index = 0, targets = [target], previous = null) => {
    const own = { ...parameters };
    for (const name of ['text', 'chars', 'duration', 'revealDelay', 'delay'] as const) {
      const value = own[name];
      if (typeof value === 'function')
        own[name] = attempt(value as FunctionValue, target, index, targets, previous) as never;
    }
    const [history, old, usualGoal] = recall(target, previous);
    const goal = (history._goal = textOr('text', own.text, usualGoal));
    const wave = waveOf(own, old, goal);
    const textAt = createWave(wave);
    const ease = parseEase(own.ease ?? 'linear');
    const duration = wave._revealDelay + wave._duration;
    const delay = numberOr('delay', own.delay, 0, 0);
    let announced: string | undefined;

    function valueAt(progress: number): string {
      if (progress >= 1) return goal;
      if (progress <= 0) return delay ? old : textAt(0);
      const eased = clamp(attempt(ease, progress) ?? progress, 0, 1);
      const text = textAt(eased * duration);
      if (own.onChange && text !== announced) attempt(own.onChange, (announced = text), eased);
      return text;
    }

    const mixing: CustomValue = {
      kind: 'scramble',
      _mixFrom(_from, _writer, property) {
        const isMarkup = property.endsWith('HTML');
        let isBuilt = false;
        return {
          _from: [],
          _to: [],
          _print(_numbers, modifier = valueAt, progress) {
            const text = `${modifier(progress)}`;
            // An animation first asks for the end value while it is built, without showing it.
            if (isBuilt) history._shown = text;
            isBuilt = true;
            return isMarkup ? escapeMarkup(text) : text;
          },
        };
      },
    };
    // The goal is the number 1, boxed so that it learns the property, and so whether the text must be escaped.
    const to = Object.assign(1, mixing);
    // Without a delay of its own, the animation's applies.
    return { from: 0, to, duration, ...(own.delay != null && { delay }), ease: 'linear', modifier: valueAt };
  };
}
