/** One command of path data, with one set of its numbers. */
export type Command = [letter: string, numbers: number[]];

const ARITY: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };
const LETTER = /\s*([mlhvcsqtaz])/iy;
const NUMBER = /[\s,]*([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?)/iy;
// An arc's flags need nothing after them: `a1 1 0 011 1` is valid.
const FLAG = /[\s,]*([01])/y;

/** Reads path data up to its first error, as a browser does, or until it has more than `limit` commands. */
export function parseCommands(data: string, limit = Infinity): Command[] {
  const commands: Command[] = [];
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const match = pattern.exec(data);
    if (match) position = pattern.lastIndex;
    return match?.[1];
  };

  let letter = take(LETTER);
  if (letter !== 'M' && letter !== 'm') return commands;
  while (letter && commands.length <= limit) {
    const kind: string = letter.toLowerCase();
    const numbers: number[] = [];
    for (let index = 0; index < ARITY[kind]; index++) {
      numbers.push(Number(take(kind === 'a' && (index === 3 || index === 4) ? FLAG : NUMBER)));
    }
    if (!numbers.every(isFinite)) break;
    commands.push([letter, numbers]);
    // Further numbers repeat the command, except that after a move they are lines.
    letter = take(LETTER) ?? (kind === 'z' ? undefined : letter === 'M' ? 'L' : letter === 'm' ? 'l' : letter);
  }
  return commands;
}
