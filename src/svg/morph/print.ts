import { type Mixer, templateMixer } from '../../values/mixer.js';
import type { Command } from '../geometry/commands.js';
import { endOf, isStraight, startOf } from '../geometry/curve.js';
import type { Strand } from './match.js';

/** One command of a morph, with its numbers at the start and at the end. */
export type Step = [letter: string, from: number[], to: number[]];

/** The commands that draw strands. A polygon closes by itself, so with `implied` its last line is left out. */
export function stepsOf(strands: Strand[], implied: boolean): Step[] {
  return strands.flatMap(({ _ends: [from, to], _closed: closed }) => {
    const steps = from.map((curve, index): Step => {
      const goal = to[index];
      return isStraight(curve) && isStraight(goal)
        ? ['L', endOf(curve), endOf(goal)]
        : ['C', curve.slice(2), goal.slice(2)];
    });
    if (closed && implied && steps.at(-1)![0] === 'L') steps.pop();
    if (closed) steps.push(['Z', [], []]);
    return [['M', startOf(from[0]), startOf(to[0])], ...steps];
  });
}

/** The commands of two shapes side by side, if only their coordinates differ. */
export function stepsAsDrawn(from: Command[], to: Command[]): Step[] | undefined {
  const outline = (commands: Command[]): string =>
    commands.map(([letter, numbers]) => letter + (/a/i.test(letter) ? numbers.slice(3, 5) : '')).join();
  if (outline(from) === outline(to)) return from.map(([letter, numbers], index) => [letter, numbers, to[index][1]]);
}

/** Mixes steps, and writes them as path data or as a list of points. */
export function stepMixer(steps: Step[], asPoints: boolean): Mixer {
  const pieces = [''];
  const starts: number[] = [];
  const ends: number[] = [];
  for (const [letter, from, to] of steps) {
    const skipped = asPoints ? Math.max(from.length - 2, 0) : 0;
    pieces[pieces.length - 1] += asPoints ? (from.length && starts.length ? ' ' : '') : letter;
    for (let index = skipped; index < from.length; index++) {
      starts.push(from[index]);
      ends.push(to[index]);
      pieces.push(index === from.length - 1 ? '' : asPoints ? ',' : ' ');
    }
  }
  // Two morphs number their points differently, so they cannot be added together.
  return { ...templateMixer(pieces, starts, ends), _shape: undefined };
}
