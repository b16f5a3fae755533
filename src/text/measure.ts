import { tryOnAll } from '../targets/computed.js';
import { isTransformed, lineageOf } from '../targets/elements.js';
import type { Piece } from './read.js';
import { graphemesOf } from './segment.js';

/** A rectangle in the terms of horizontal text: `x` runs along the line. */
type Box = DOMRect;

const UPRIGHT = { transform: 'none', rotate: 'none', scale: 'none' };

/** Reads something while elements are neither turned nor scaled, without touching their `style` attributes. */
export function upright<Result>(elements: Element[], read: () => Result): Result {
  const undo = tryOnAll(elements.filter(isTransformed), UPRIGHT);
  const result = read();
  undo();
  return result;
}

/** The boxes of a piece, or of a part of its text: one for each line and direction it runs in. */
function boxesOf(range: Range, piece: Piece, start = piece._offset!, length = piece._text?.length): Box[] {
  const node = piece._node;
  if (length) {
    range.setStart(node, start);
    range.setEnd(node, start + length);
  }
  const isVertical = /vertical/.test(piece._look.writingMode);
  const boxes = Array.from((length ? range : (node as Element)).getClientRects?.() ?? [], (box) =>
    isVertical ? new DOMRect(box.y, box.x, box.height, box.width) : box,
  );
  // WebKit adds an empty box for a neighbouring run of text that the range only touches.
  return boxes[1] ? boxes.filter((box) => box.width) : boxes;
}

function charBoxesOf(range: Range, piece: Piece, chars: string[]): (Box | undefined)[] {
  let start = piece._offset!;
  return chars.map((char) => {
    // A hyphen that ends a line is listed with its soft hyphen, and first with the character after that.
    const length = char.replace('\xad', '').length;
    const box = length ? boxesOf(range, piece, start, length).pop() : undefined;
    start += char.length;
    return box;
  });
}

/** How much two stretches share, as a fraction of the shorter. */
const overlap = (start: number, length: number, otherStart: number, otherLength: number): number =>
  (Math.min(start + length, otherStart + otherLength) - Math.max(start, otherStart)) / Math.min(length, otherLength);

/** Tight lines overlap, and a subscript drops without leaving its line: going backwards tells them apart. */
function isNewLine(box: Box, before: Box, direction: string): boolean {
  const advances = direction === 'rtl' ? box.x + box.width < before.x + 1 : box.x > before.x + before.width - 1;
  return overlap(box.y, box.height, before.y, before.height) < (advances ? 0.25 : 0.75);
}

/** Cuts a word where it breaks over lines or changes direction, since one box can do neither. */
function cut(range: Range, piece: Piece, boxes: Box[]): Piece[] {
  const chars = graphemesOf(piece._text!);
  const parts: Piece[] = [];
  let offset = piece._offset!;
  charBoxesOf(range, piece, chars).forEach((char, index) => {
    const last = parts.at(-1);
    const box = boxes.find(
      (each) => char && each.y === char.y && overlap(each.x, each.width, char.x, char.width) > 0.5,
    );
    if (last && (!box || box === last._box)) last._text += chars[index];
    else {
      const rest = last && { _offset: offset, _glued: true, _first: false, _spoken: undefined };
      parts.push({ ...piece, ...rest, _text: chars[index], _gap: '', _box: box });
    }
    offset += chars[index].length;
  });
  parts.at(-1)!._gap = piece._gap;
  return parts;
}

/** Marks the pieces that start a line, and cuts those that one box cannot hold. */
function findLines(range: Range, pieces: Piece[]): Piece[] {
  const measured: Piece[] = [];
  let before: Box | undefined;
  for (const whole of pieces) {
    const boxes = boxesOf(range, whole);
    whole._box = boxes[0];
    for (const piece of whole._text && boxes[1] ? cut(range, whole, boxes) : [whole]) {
      const { _box: box, _look: look } = piece;
      if (box && !look._enclosed) {
        piece._first ||= piece._wrapped = before && isNewLine(box, before, look.direction);
        before = box;
      }
      if (piece._first && piece._offset !== whole._offset) {
        const last = measured.at(-1)!;
        last._hyphen = (look.hyphens === 'auto' ? /[\p{Ll}\xad]$/u : /\xad$/).test(last._text!);
      }
      measured.push(piece);
    }
  }
  return measured;
}

/** Measures the text as it stands, but upright. It only reads, so it takes as many layouts for any length. */
export const measure = (target: Element, pieces: Piece[]): Piece[] =>
  upright(lineageOf(target), () => findLines(new Range(), pieces));

/**
 * Measures words again as elements. If a template has changed the room that they take, the lines of the original
 * text no longer hold, and the pieces get those of the elements. Returns whether it has.
 */
export function remeasure(target: Element, pieces: Piece[]): boolean {
  const elements = pieces.map(({ _node, _look, _first, _wrapped }) => ({ _node, _look, _first: _first && !_wrapped }));
  const now = measure(target, elements);
  const differ = (size: (list: Piece[]) => number): boolean => Math.abs(size(now) - size(pieces)) > 3;
  const hasChanged = (piece: Piece, index: number): boolean =>
    differ((list) => list[index]._box?.width ?? 0) ||
    // Margins only show in the distance to the word before.
    (!piece._first &&
      !pieces[index]._first &&
      differ((list) => (list[index]._box?.x ?? 0) - (list[index - 1]?._box?.x ?? 0)));
  const isResized = now.some(hasChanged);
  if (isResized) pieces.forEach((piece, index) => (piece._first = now[index]._first));
  return isResized;
}
