import { Field, UNSIGNED } from './field.js';
import type { Reading } from './reading.js';

/** A label cannot be mistaken for a time or for any other position. */
const LABEL = '[^\\s\\d<=+*.-](?:[^<=]*[^\\s<=])?';
const NAME = /* @__PURE__ */ new RegExp(`^\\s*(?!__proto__\\s*$)${LABEL}\\s*$`);
const ANCHOR = /* @__PURE__ */ new RegExp(`^(?:<<?|${LABEL})?$`);

/** Reads a new label's name. */
export function readLabel(field: Field, reading: Reading): string {
  const name = field._text('a name that does not start like a number, without "<" or "="', NAME).normalize();
  if (reading._labels.has(name)) field._expected('a label that no earlier step has');
  reading._labels.add(name);
  return name;
}

/** Reads a place on the timeline. */
export function readPosition(field: Field, reading: Reading): number | string {
  const what = 'a time, "<", "<<" or a label, or an offset such as "+=200" or "intro-=200"';
  if (typeof field._scalar !== 'string' || /^\s*[\d.]/.test(field._scalar)) return field._time();
  const text = field._text(what).normalize();
  const offset = new RegExp(`([-+]=)\\s*(${UNSIGNED}(?:\\s*m?s)?)$`).exec(text);
  const anchor = text.slice(0, offset?.index).trim();
  if (!ANCHOR.test(anchor)) field._expected(what);
  if (anchor && anchor[0] !== '<' && !reading._labels.has(anchor)) field._expected('the label of an earlier step');
  if (!offset) return anchor;
  return anchor + offset[1] + new Field(offset[2], field._path)._time();
}
