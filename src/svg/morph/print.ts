import { type Mixer, templateMixer } from '../../values/mixer.js';
import type { Command } from '../geometry/commands.js';
import { isStraight } from '../geometry/curve.js';
import type { Strand } from './match.js';

/** Collects the commands of a morph, to be written as path data or as a list of points. */
class Template {
  private _pieces = [''];
  private _starts: number[] = [];
  private _ends: number[] = [];

  constructor(private _asPoints: boolean) {}

  /** Adds a command whose numbers, at the start and at the end of the morph, are a range of two lists. */
  _add(letter: string, from: number[], to: number[], first: number, end: number): void {
    const { _pieces: pieces, _asPoints: asPoints } = this;
    pieces[pieces.length - 1] += asPoints ? (end && pieces.length > 1 ? ' ' : '') : letter;
    for (let index = asPoints ? Math.max(end - 2, 0) : first; index < end; index++) {
      this._starts.push(from[index]);
      this._ends.push(to[index]);
      pieces.push(index === end - 1 ? '' : asPoints ? ',' : ' ');
    }
  }

  _toMixer(): Mixer {
    const mixer = templateMixer(this._pieces, this._starts, this._ends);
    // Two morphs number their points differently, so they cannot be added together.
    mixer._shape = undefined;
    return mixer;
  }
}

/** Mixes strands. A polygon closes by itself, so with `implied` its last line is left out. */
export function strandMixer(strands: Strand[], implied: boolean, asPoints: boolean): Mixer {
  const template = new Template(asPoints);
  for (const { _ends: ends, _closed: closed } of strands) {
    const from = ends[0];
    const to = ends[1];
    template._add('M', from[0], to[0], 0, 2);
    for (let index = 0; index < from.length; index++) {
      if (!isStraight(from[index]) || !isStraight(to[index])) template._add('C', from[index], to[index], 2, 8);
      else if (!closed || !implied || index < from.length - 1) template._add('L', from[index], to[index], 6, 8);
    }
    if (closed) template._add('Z', [], [], 0, 0);
  }
  return template._toMixer();
}

const outlineOf = (commands: Command[]): string =>
  commands
    .map(({ _letter: letter, _numbers: numbers }) => letter + (/a/i.test(letter) ? numbers.slice(3, 5) : ''))
    .join();

/** Mixes two shapes command by command, if only their coordinates differ. */
export function mixerAsDrawn(from: Command[], to: Command[], asPoints: boolean): Mixer | undefined {
  if (outlineOf(from) !== outlineOf(to)) return;
  const template = new Template(asPoints);
  from.forEach(({ _letter: letter, _numbers: numbers }, index) =>
    template._add(letter, numbers, to[index]._numbers, 0, numbers.length),
  );
  return template._toMixer();
}
