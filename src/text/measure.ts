import { lineageOf } from './dom.js';
import type { Piece } from './read.js';
import { charsOf, graphemesOf } from './segment.js';

/** A rectangle in the terms of horizontal text: `x` runs along the line. */
type Box = DOMRect;

/** Overrides styles until it is cancelled, without touching the `style` attribute. */
const override = (element: Element, styles: Keyframe): Animation => element.animate([styles, styles], 1e4);

/** The boxes of a piece, or of a part of its text: one for each line and direction it runs in. */
function boxesOf(range: Range, piece: Piece, start = piece._offset!, length = piece._text?.length): ArrayLike<Box> {
  const node = piece._node;
  if (length) {
    range.setStart(node, start);
    range.setEnd(node, start + length);
  }
  const boxes = (length ? range : (node as Element)).getClientRects();
  return /vertical/.test(piece._look.writingMode)
    ? Array.from(boxes, (box) => new DOMRect(box.y, box.x, box.height, box.width))
    : boxes;
}

function charBoxesOf(range: Range, piece: Piece, chars = charsOf(piece._text!)): (Box | undefined)[] {
  let start = piece._offset!;
  return chars.map((char) => {
    // A hyphen that ends a line is listed with its soft hyphen, and first with the character after that.
    const length = char.replace('\xad', '').length;
    const box = length ? Array.from(boxesOf(range, piece, start, length)).pop() : undefined;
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
function cut(range: Range, piece: Piece, boxes: Box[]): [Piece, Box | undefined][] {
  const chars = graphemesOf(piece._text!);
  const parts: [Piece, Box | undefined][] = [];
  let offset = piece._offset!;
  charBoxesOf(range, piece, chars).forEach((char, index) => {
    const last = parts.at(-1);
    const box = boxes.find(
      (each) => char && each.y === char.y && overlap(each.x, each.width, char.x, char.width) > 0.5,
    );
    if (last && (!box || box === last[1])) last[0]._text += chars[index];
    else {
      const rest = last && { _offset: offset, _glued: true, _first: false, _spoken: undefined };
      parts.push([{ ...piece, ...rest, _text: chars[index], _gap: '' }, box]);
    }
    offset += chars[index].length;
  });
  parts.at(-1)![0]._gap = piece._gap;
  return parts;
}

/** Boxes lose kerning and ligatures; comparing the text with and without them tells by how much. */
function measureKerning(range: Range, target: Element, pieces: Piece[]): void {
  const words = pieces.filter((piece) => piece._text);
  const kerned = words.map((word) => charBoxesOf(range, word));
  const unkerned = override(target, { fontKerning: 'none', fontVariantLigatures: 'none' });
  words.forEach((word, order) => {
    word._kerning = charBoxesOf(range, word).map(
      (box, index) => ((kerned[order][index]?.width ?? 0) - (box?.width ?? 0)) / parseFloat(word._look.fontSize),
    );
  });
  unkerned.cancel();
}

/** Finds where lines start in the text as it stands. It only reads, so it takes one layout, or two with kerning. */
export function measure(target: Element, pieces: Piece[], withKerning: boolean): Piece[] {
  const range = new Range();
  const upright = lineageOf(target).flatMap((element) => {
    const { transform, rotate, scale } = getComputedStyle(element);
    return /\d/.test(transform + rotate + scale)
      ? override(element, { transform: 'none', rotate: 'none', scale: 'none' })
      : [];
  });
  const measured: Piece[] = [];
  let before: Box | undefined;
  for (const whole of pieces) {
    const boxes = boxesOf(range, whole);
    for (const [piece, box] of whole._text && boxes.length > 1
      ? cut(range, whole, Array.from(boxes))
      : [[whole, boxes[0]] as const]) {
      if (box && !piece._look._enclosed) {
        piece._first ||= piece._wrapped = before && isNewLine(box, before, piece._look.direction);
        before = box;
      }
      if (piece._first && piece._offset !== whole._offset) {
        const last = measured.at(-1)!;
        last._hyphen = (piece._look.hyphens === 'auto' ? /[\p{Ll}\xad]$/u : /\xad$/).test(last._text!);
      }
      piece._box = box;
      measured.push(piece);
    }
  }
  if (withKerning) measureKerning(range, target, measured);
  upright.forEach((each) => each.cancel());
  return measured;
}

/**
 * Measures words again as elements. Returns the new pieces if a template has changed the room that words take,
 * since the lines of the original text then no longer hold.
 */
export function remeasure(target: Element, pieces: Piece[]): Piece[] | undefined {
  const elements = pieces.map(({ _node, _look, _first, _wrapped }) => ({ _node, _look, _first: _first && !_wrapped }));
  const now = measure(target, elements, false);
  const differ = (size: (list: Piece[]) => number): boolean => Math.abs(size(now) - size(pieces)) > 3;
  const hasChanged = (piece: Piece, index: number): boolean =>
    differ((list) => list[index]._box?.width ?? 0) ||
    // Margins only show in the distance to the word before.
    (!piece._first &&
      !pieces[index]._first &&
      differ((list) => (list[index]._box?.x ?? 0) - (list[index - 1]?._box?.x ?? 0)));
  return now.some(hasChanged) ? now : undefined;
}
