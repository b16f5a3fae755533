// The CSS properties `translate`, `rotate` and `scale`, which apply on top of an element's `transform`.
import { warn } from '../base/report.js';
import { computed } from './computed.js';
import { mayBeStyled } from './stylesheets.js';
import { isNeutral, TRANSFORMS } from './transform-parts.js';
import { readSettled } from './transitions.js';
import type { DOMTarget } from './types.js';

/** The numbers that an element has for one of these properties. */
export function amountsOf(element: DOMTarget, property: string): string[] {
  const mayBeSet =
    (element.hasAttribute('style') && element.style.getPropertyValue(property)) || mayBeStyled(element, `${property}:`);
  const value = mayBeSet ? readSettled(element, () => computed(element, property)) : '';
  return /\d/.test(value) ? value.split(' ') : [];
}

/** Whether a zero in its `scale` would keep an element collapsed, whatever its transform. */
export const isCollapsed = (element: DOMTarget): boolean => amountsOf(element, 'scale').includes('0');

/** Names the property that a part cannot undo: `x: 0` does nothing for an element that `translate` has moved. */
export function warnIfOffset(element: DOMTarget, part: number): void {
  const [, property, axis] = /^(translate|rotate|scale)?(.?)/.exec(TRANSFORMS[part])!;
  const amounts = property ? amountsOf(element, property) : [];
  const amount = property === 'translate' ? amounts['XYZ'.indexOf(axis)] : amounts.at(axis === 'X' ? 0 : -1);
  if (!isNeutral(part, amount))
    warn(`${TRANSFORMS[part]}, which cannot undo the CSS property ${property}`, amounts.join(' '));
}
