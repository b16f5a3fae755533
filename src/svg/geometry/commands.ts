import { memo } from '../../base/memo.js';
import { measurePath } from './measure.js';

/** One command of path data, with one set of its numbers. */
export interface Command {
  _letter: string;
  _numbers: number[];
}

const ARITY: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };

/** A number, or any other character but a separator. */
const TOKEN = /[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?|[^, \t\n\f\r]/gi;

/** Places that the grammar forbids and some browsers read on from: a comma beside no number, and a bare point. */
const DOUBTFUL = /([\d.a-z])\s*,\s*(?=[,a-z])|([a-z])\s*,|\d\.(?!\d)/gi;

/** Rules most path data out, in much less time. */
const MAY_BE_DOUBTFUL = /[,a-z]\s*,|,\s*[a-z]|\.(?!\d)/i;

const readsThrough = /* @__PURE__ */ memo((data) => measurePath(data) > 1.5);

/** Path data of length 2 that has the same fault halfway. */
function sampleOf({ 0: fault, 1: before, 2: letter, index, input }: RegExpExecArray): string {
  if (!fault.includes(',')) return 'M0 0H1. H2';
  if (/z/i.test(fault)) return 'M0 0Z,H2';
  if (letter || before > '9') return 'M0 0H,2';
  return input[index + fault.length] === ',' ? 'M0 0H1,,2' : 'M0 0H1,H2';
}

/** Cuts path data off at the first doubtful place where this browser stops drawing it. */
function drawnPartOf(data: string): string {
  if (!MAY_BE_DOUBTFUL.test(data)) return data;
  DOUBTFUL.lastIndex = 0;
  for (let fault; (fault = DOUBTFUL.exec(data));) {
    if (readsThrough(sampleOf(fault))) continue;
    if (fault[0].includes(',')) return data.slice(0, fault.index + 1);
    // A number that ends in a point is lost as a whole.
    let start = fault.index;
    while (/\d/.test(data[start - 1])) start--;
    return data.slice(0, start);
  }
  return data;
}

/** Reads path data up to its first error, as the browser does, or until it has more than `limit` commands. */
export function parseCommands(data: string, limit = Infinity): Command[] {
  const tokens: string[] = drawnPartOf(data).match(TOKEN) ?? [];
  const commands: Command[] = [];
  if (tokens[0] !== 'M' && tokens[0] !== 'm') return commands;
  let letter = '';
  for (let next = 0; next < tokens.length && commands.length <= limit;) {
    if (tokens[next] >= 'A') letter = tokens[next++];
    // Further numbers repeat the command, except that after a move they are lines.
    else if (letter === 'M' || letter === 'm') letter = letter === 'M' ? 'L' : 'l';
    else if (letter === 'Z' || letter === 'z') break;
    const count = ARITY[letter.toLowerCase()];
    if (count === undefined) break;
    const numbers: number[] = [];
    for (let index = 0; index < count; index++) {
      let token = tokens[next++];
      if (count === ARITY.a && (index === 3 || index === 4)) {
        // An arc's flags need nothing after them: `a1 1 0 011 1` is valid.
        if (token?.length > 1) tokens[--next] = token.slice(1);
        if (!/^[01]/.test(token)) return commands;
        token = token[0];
      }
      const number = +token;
      if (!isFinite(number)) return commands;
      numbers.push(number);
    }
    commands.push({ _letter: letter, _numbers: numbers });
  }
  return commands;
}
