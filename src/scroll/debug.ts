import { lengthOf } from '../targets/elements.js';
import { createBox, namesOf } from './geometry.js';
import type { ScrollRange } from './range.js';

/** Draws a labelled line for each half of each threshold. Gives the drawing, and a function that removes it. */
export function drawThresholds(range: ScrollRange): [HTMLElement, () => void] {
  const { container, horizontal, coords, offset } = range;
  const { element, useWin, _scroller: scroller, _overrides: overrides } = container;
  const [side, size] = namesOf(horizontal, range._sign);
  const drawing = createBox({ width: `${scroller.scrollWidth}px`, height: `${scroller.scrollHeight}px` });
  // A scroller's padding counts towards a sticky inset.
  const inset = useWin ? 0 : -lengthOf(element, `padding-${side}`);
  const viewport = createBox({ position: 'sticky', [side]: `${inset}px`, [size]: '0' });
  if (range._sign < 0) {
    drawing.style.display = 'flex';
    drawing.style.flexFlow = horizontal ? 'row-reverse' : 'column-reverse';
    drawing.style.direction = 'ltr';
  }
  drawing.style.cssText += `position:absolute;${side}:0;${namesOf(!horizontal)[0]}:0;overflow:clip;z-index:99999;pointer-events:none;font:11px monospace;white-space:pre;color:hsl(${range.index * 137} 80% 45%)`;
  drawing.ariaHidden = 'true';
  drawing.append(viewport);
  coords.forEach((place, index) => {
    // The target's lines scroll with it, and are labelled further in than the container's.
    const onTarget = index < 2;
    const line = createBox({
      position: 'absolute',
      [side]: `${onTarget ? offset + place : place}px`,
      [`border-${side}`]: onTarget ? '1px dashed' : '2px solid',
      [`padding-${namesOf(!horizontal)[0]}`]: onTarget ? '16em' : '0',
    });
    // A label stays inside the view when its line is at the far edge.
    if (!onTarget && place > container[size] - 20)
      line.style.translate = `${horizontal ? '' : '0 '}${-100 * range._sign}%`;
    line.append(`${range.id} ${index % 2 ? 'leave' : 'enter'}: ${range.thresholds[index]}`);
    (onTarget ? drawing : viewport).append(line);
  });
  const isStatic = !useWin && getComputedStyle(element).position === 'static';
  if (isStatic) overrides._set(drawing, element, { position: 'relative' });
  scroller.append(drawing);
  return [drawing, () => (drawing.remove(), overrides._undo(drawing, false))];
}
