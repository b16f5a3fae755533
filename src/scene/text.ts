import { identity } from '../base/settings.js';
import { checkProperty } from './allowed.js';
import type { Field } from './field.js';
import type { Keyframe } from './props.js';
import type { Reading } from './reading.js';
import { checkLimit } from './limits.js';

function readText(field: Field): string {
  const text = field._scalar;
  if (typeof text !== 'string' && typeof text !== 'number') field._expected('a text');
  checkLimit(field._path, 'characters in one text', `${text}`.length);
  return `${text}`;
}

/** Reads texts that take turns, as each target's keyframe for `textContent`. They never reach a parser. */
export function readSwaps(field: Field, targets: Element[], reading: Reading): Keyframe[] {
  reading._spend(field, targets.length);
  checkProperty(field, 'textContent', targets);
  const texts = field._items().map(readText);
  const last = texts.length - 1;
  return targets.map((target) => {
    // As with values, the first of a list is the start, and a lone one is a goal.
    const start = last ? texts[0] : (reading._texts.get(target) ?? target.textContent);
    reading._texts.set(target, texts[last]);
    const modifier = (turn: number): string => (turn > 0 ? texts[Math.min(Math.floor(turn), last)] : start);
    return { from: 0, to: texts.length, ease: identity, modifier };
  });
}
