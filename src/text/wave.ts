import { clamp } from '../math/number.js';
import { createSeededRandom, shuffle } from '../math/random.js';

/** A scramble of one target, with every parameter settled. Times count from the end of its delay. */
export interface Wave {
  _old: string[];
  _goal: string[];
  _alphabet: string[];
  /** The characters to show ahead of the wave. Without them, the old text shows. */
  _ahead: string[] | undefined;
  _cursor: string[];
  /** The index at which the wave starts; a fraction lies between two characters. */
  _origin: number | 'random';
  _reversed: boolean | undefined;
  _seed: number;
  _perturbation: number;
  _revealDelay: number;
  /** How long the wave takes, from reaching its first character to leaving its last. */
  _duration: number;
  /** How long it stays on each character. */
  _settle: number;
  /** The time between changes. */
  _step: number;
}

/** Sets the random sequences of neighbouring steps far apart. */
const STEP_STRIDE = 0x9e3779b1;

const isSpace = (char: string | undefined): boolean => char?.trim() === '';

/** When the wave reaches and leaves each character. */
function scheduleOf(wave: Wave, count: number, interval: number): [start: number, end: number][] {
  const { _origin: origin, _settle: settle, _duration: duration } = wave;
  const random = createSeededRandom(wave._seed);
  const stray = (): number => random(-1, 1, 4) * wave._perturbation * settle;
  const order = Array.from({ length: count }, (_, index) => index);
  if (origin === 'random') shuffle(order, random);
  else order.sort((a, b) => Math.abs(a - origin) - Math.abs(b - origin));
  if (wave._reversed) order.reverse();
  const schedule = new Array<[number, number]>(count);
  order.forEach((index, turn) => {
    const start = clamp(turn * interval + stray(), 0, duration);
    schedule[index] = [start, clamp(turn * interval + settle + stray(), start, duration)];
  });
  return schedule;
}

/** Gives the text of a scramble at any time, whatever times were asked for before. */
export function createWave(wave: Wave): (time: number) => string {
  const { _old: old, _goal: goal, _ahead: ahead, _cursor: cursor, _revealDelay: revealDelay } = wave;
  const count = Math.max(old.length, goal.length);
  const interval = Math.max(wave._duration - wave._settle, 0) / count;
  const schedule = scheduleOf(wave, count, interval);
  return (time) => {
    const step = Math.floor(time / wave._step);
    const random = createSeededRandom(wave._seed + Math.imul(step, STEP_STRIDE));
    const now = time - revealDelay;
    // Characters settle on a step, as one of its changes.
    const settledBy = step * wave._step - revealDelay;
    let text = '';
    schedule.forEach(([start, end], index) => {
      // Each character draws a number in every state, so that it keeps it for the whole step.
      const chance = random(0, 0xffffff);
      const pick = (chars: string[]): string => chars[chance % chars.length];
      const before = old[index];
      if (settledBy >= end) text += goal[index] ?? '';
      else if (now <= start) text += before && ahead && !isSpace(before) ? pick(ahead) : (before ?? '');
      else if (isSpace(goal[index])) text += goal[index];
      else if (isSpace(before)) text += before;
      else text += cursor[cursor.length - 1 - Math.floor((now - start) / interval)] ?? pick(wave._alphabet);
    });
    return text;
  };
}
