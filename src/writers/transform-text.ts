import { nameOfPart, Part, type TransformParts, TRANSFORMS } from '../targets/transform-parts.js';

/** How a set of parts is written: pieces of text, with the part that goes between each and the next. */
export interface TransformLayout {
  _pieces: string[];
  _parts: number[];
}

/** Layouts in the standard order, by the bits of the parts that are present. Most elements share a few. */
const layouts: Record<number, TransformLayout> = {};

function arrange(parts: TransformParts, order: number[]): TransformLayout {
  const kept = order.filter((part) => parts[part]);
  const pieces: string[] = [];
  let turn = 0;
  const present = TRANSFORMS.flatMap((_, part) => (part === Part.RotateZ ? [part, Part.Rotate3d] : part))
    .filter((part) => parts[part])
    .map((part) => (kept.includes(part) ? kept[turn++] : part));
  for (let at = 0; at < present.length; at++) {
    const part = present[at];
    const name = nameOfPart(part);
    const mayJoin = part === Part.TranslateX || (part === Part.ScaleX && !parts[Part.Scale]);
    const joined = mayJoin && present[at + 1] === part + 1 ? (present[at + 2] === part + 2 ? 2 : 1) : 0;
    pieces.push(`${at ? ') ' : ''}${joined ? name.slice(0, -1) + (joined > 1 ? '3d' : '') : name}(`);
    for (let axis = 0; axis < joined; axis++, at++) pieces.push(', ');
  }
  pieces.push((present.length ? ')' : '') + (parts[Part.Rest] ?? ''));
  return { _pieces: pieces, _parts: present };
}

/** The layout of these parts. Those in `order` keep that order; X, Y and Z join into one function when they can. */
export function layoutOf(parts: TransformParts, order: number[]): TransformLayout {
  if (order.length || parts[Part.Rest]) return arrange(parts, order);
  let bits = 0;
  for (let part = 0; part < parts.length; part++) if (parts[part]) bits |= 1 << part;
  return (layouts[bits] ??= arrange(parts, order));
}

let lastLayout: TransformLayout | undefined;
let lastText = '';
const lastArguments: TransformParts = [];

/** Writes parts in a layout. Elements that move alike come one after another, and share one text. */
export function printTransform(parts: TransformParts, layout: TransformLayout): string {
  const { _pieces: pieces, _parts: present } = layout;
  let same = layout === lastLayout;
  for (let at = 0; at < present.length; at++) {
    same &&= lastArguments[at] === parts[present[at]];
    lastArguments[at] = parts[present[at]];
  }
  if (same) return lastText;
  let text = pieces[0];
  for (let at = 0; at < present.length; at++) text += lastArguments[at]! + pieces[at + 1];
  lastLayout = layout;
  return (lastText = text);
}
