import { lengthOf } from '../targets/elements.js';
import { shownTextIn, span, styled } from './dom.js';
import { fontOf, metricsOf } from './fonts.js';

/** Lengths at the top, right, bottom and left. */
type Sides = number[];

/** Ink that sticks out by less than this many pixels is only the rounding of its bounds. */
const ROUNDING = 0.5;

/** The elements that were put in to clip wider than the mask they stand in. */
const widened = /* @__PURE__ */ new WeakSet<Element>();

/** How far the ink of a unit's text sticks out of its box, in the unit's own pixels. */
function overhangOf(unit: HTMLElement, range: Range): Sides {
  const box = unit.getBoundingClientRect();
  let sides = [0, 0, 0, 0];
  for (const text of shownTextIn(unit)) {
    // A clone is meant to lie outside the mask.
    if (text.parentElement!.closest('[inert]') !== unit.closest('[inert]')) continue;
    const style = getComputedStyle(text.parentElement!);
    const drawn = /upper|capital/.test(style.textTransform) ? text.data.toUpperCase() + text.data : text.data;
    const ink = metricsOf(unit.ownerDocument, fontOf(style), drawn.trim());
    range.selectNodeContents(text);
    for (const line of range.getClientRects()) {
      const scale = line.height / (ink.fontBoundingBoxAscent + ink.fontBoundingBoxDescent);
      sides = [
        (box.top - line.top) / scale + ink.actualBoundingBoxAscent - ink.fontBoundingBoxAscent,
        (line.right - box.right) / scale + ink.actualBoundingBoxRight - ink.width,
        (line.bottom - box.bottom) / scale + ink.actualBoundingBoxDescent - ink.fontBoundingBoxDescent,
        (box.left - line.left) / scale + ink.actualBoundingBoxLeft,
      ].map((length, side) => (length > ROUNDING ? Math.max(length + 1, sides[side]) : sides[side]));
    }
  }
  return sides;
}

/** Leaves a unit's mask to hold its place in the line, and has a new one inside it do the clipping. */
function widen(unit: HTMLElement): HTMLElement {
  const holder = unit.parentElement!;
  if (widened.has(holder)) return holder;
  const mask = span({ display: 'block', overflow: holder.style.overflow });
  // The margins of neighbouring lines would otherwise collapse into one.
  styled(holder, { overflow: 'visible', display: holder.style.display === 'block' ? 'flow-root' : '' });
  widened.add(mask);
  unit.replaceWith(mask);
  mask.append(unit);
  return mask;
}

/** An element's padding or margin with some pixels added, in em so that it follows the size of the font. */
function plus(element: Element, property: string, added: Sides): string {
  const style = getComputedStyle(element);
  return ['top', 'right', 'bottom', 'left']
    .map((side, index) => parseFloat(style.getPropertyValue(`${property}-${side}`)) + added[index])
    .map((length) => `${length / parseFloat(style.fontSize)}em`)
    .join(' ');
}

/**
 * Measures what masks cut off these units, and returns a function that mends it. The unit grows with its mask, so
 * that a move by 100% still hides it, and a negative margin takes the room back.
 */
export function planMasks(units: HTMLElement[]): () => void {
  const range = new Range();
  const masked = units.filter((unit) => {
    const { overflow, display, writingMode } = getComputedStyle(unit.parentElement!);
    return overflow !== 'visible' && display !== 'inline' && writingMode === 'horizontal-tb';
  });
  const overhangs = masked.map((unit) => overhangOf(unit, range));
  // Units of one kind stay equally high, or they would move at different speeds.
  const [top, bottom] = [0, 2].map((side) => overhangs.reduce((most, each) => Math.max(most, each[side]), 0));
  const plans = masked.flatMap((unit, index) => {
    const sides = [top, overhangs[index][1], bottom, overhangs[index][3]];
    if (!sides.some(Boolean)) return [];
    const mask = unit.parentElement!;
    const fontSize = lengthOf(mask, 'font-size');
    const taken = sides.map((length) => -length);
    const margin = widened.has(mask)
      ? plus(mask, 'margin', taken)
      : taken.map((each) => `${each / fontSize}em`).join(' ');
    return [[unit, plus(unit, 'padding', sides), margin] as const];
  });
  return () => {
    for (const [unit, padding, margin] of plans) styled(widen(styled(unit, { padding })), { margin });
  };
}
