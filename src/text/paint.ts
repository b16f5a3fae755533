import { shownTextIn, span, styled } from './dom.js';

/** A background ends with its box, so padding stretches that over descenders, accents and italics. */
const COAT = {
  display: 'inline-block',
  font: 'inherit',
  textDecoration: 'inherit',
  textIndent: '0',
  padding: '0.5em 0.25em',
  margin: '-0.5em -0.25em',
  transition: 'none',
  webkitBackgroundClip: 'text',
  backgroundClip: 'text',
};

const BARE = { backgroundSize: '0 0', backgroundColor: 'transparent' };

/** Whether an element's background shows only through its text. */
export const paintsText = (style: CSSStyleDeclaration): boolean =>
  /text/.test(style.backgroundClip + style.webkitBackgroundClip);

/** The two lengths of each layer in a computed size or position. */
const layersOf = (list: string): string[][] => list.split(', ').map((layer) => layer.match(/\w+\(.*?\)+|\S+/g)!);

const withoutPercent = (length: string, whole: number): string =>
  length.replace(/[\d.]+%/g, (share) => `${(parseFloat(share) * whole) / 100}px`);

/**
 * A background that is clipped to text misses every unit that moves or fades. This gives the text of each unit its
 * own part of that background.
 */
export class Paint {
  private _coats: HTMLElement[];
  private _overrides: Animation[] = [];

  constructor(
    /** The element with the background, then what stands in for it on later lines. */
    private _parts: HTMLElement[],
    private _target: HTMLElement,
    /** The text that an element further in has already painted. */
    painted: Set<Text>,
  ) {
    const inside = _target.contains(_parts[0]) ? _parts : [_target];
    this._coats = inside.flatMap(shownTextIn).flatMap((text) => {
      if (painted.has(text)) return [];
      const coat = span(COAT);
      painted.add(text);
      text.replaceWith(coat);
      coat.append(text);
      return coat;
    });
  }

  /** Measures where each unit lies in the background. Returns a function that paints them. */
  _plan(): () => void {
    this._remove();
    const { _parts: parts, _coats: coats, _target: target } = this;
    const style = getComputedStyle(parts[0]);
    const { backgroundImage, backgroundColor, backgroundRepeat, direction } = style;
    // The lines of an inline element share one background, as if they lay end to end.
    const boxes = parts.flatMap((part) => [...part.getClientRects()]);
    if (direction === 'rtl') boxes.reverse();
    const sumOf = (some: DOMRect[]): number => some.reduce((sum, box) => sum + box.width, 0);
    const zoom = parts[0].currentCSSZoom ?? 1;
    const whole = [sumOf(boxes) / zoom, boxes[0]?.height / zoom];
    const isPicture = backgroundImage.startsWith('url');
    const sizes = layersOf(style.backgroundSize).map((layer) =>
      whole.map((length, axis) => {
        if (/\d/.test(layer[axis])) return withoutPercent(layer[axis], length);
        return isPicture && (axis || layer[0] === 'auto') ? 'auto' : `${length}px`;
      }),
    );
    const positions = layersOf(style.backgroundPosition).map((layer, index) =>
      layer.map((length, axis) =>
        withoutPercent(length, whole[axis] - parseFloat(sizes[index % sizes.length][axis]) || 0),
      ),
    );
    const backgroundSize = sizes.map((layer) => layer.join(' ')).join();
    const places = coats.map((coat) => {
      const { left, top, height } = coat.getBoundingClientRect();
      const distances = boxes.map((box) => Math.abs(box.top + box.height / 2 - top - height / 2));
      const line = distances.indexOf(Math.min(...distances));
      const offset = [boxes[line]?.left - sumOf(boxes.slice(0, line)) - left, boxes[line]?.top - top];
      return positions
        .map((layer) => layer.map((length, axis) => `calc(${length} + ${offset[axis] / zoom}px)`).join(' '))
        .join();
    });
    return () => {
      coats.forEach((coat, index) =>
        styled(coat, {
          backgroundImage,
          backgroundColor,
          backgroundRepeat,
          backgroundSize,
          backgroundPosition: places[index],
        }),
      );
      // The original would show where a unit has left, but other text around the target may still need it.
      if (target.contains(parts[0]) || parts[0].textContent!.trim() === target.textContent!.trim())
        this._overrides = parts.map((part) => part.animate(BARE, { fill: 'forwards' }));
    };
  }

  /** Gives the element its background back. */
  _remove(): void {
    for (const override of this._overrides.splice(0)) override.cancel();
  }
}
