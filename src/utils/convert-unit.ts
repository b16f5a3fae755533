import { warn } from '../base/report.js';
import { isSimulatedDOM } from '../base/simulated-dom.js';
import { measure, probe } from '../targets/computed.js';
import { TRANSFORMS, transformUnit } from '../targets/transform-parts.js';
import type { DOMTarget } from '../targets/types.js';

/** How many pixels, degrees or seconds a value comes to on a property of an element. */
function sizeOf(element: DOMTarget, property: string, value: string, unit: string): number {
  if (/^(deg|rad|grad|turn)$/.test(unit)) return parseFloat(probe(element, 'rotate', value)[0]);
  if (/^m?s$/.test(unit)) return parseFloat(value) * (value.endsWith('ms') ? 0.001 : 1);
  if (!value.includes('%')) return parseFloat(probe(element, 'textIndent', value)[0]);
  if (!TRANSFORMS.includes(property))
    return parseFloat(measure(element, property.startsWith('--') ? 'width' : property, value) ?? '');
  if (!transformUnit(property)) return parseFloat(value) / 100;
  if (isSimulatedDOM()) return NaN;
  // A translation's percentages are of the element's own box, which only the resolved matrix knows.
  const animation = element.animate({ transform: `${property}(${value})` }, { duration: 0, fill: 'both' });
  const { m41, m42 } = new DOMMatrix(getComputedStyle(element).transform);
  animation.cancel();
  return m41 + m42;
}

/** A CSS value as a number of another unit, measured on an element. */
export function convertUnit(element: DOMTarget, property: string, value: string, unit: string): number {
  const number = (sizeOf(element, property, value, unit) / sizeOf(element, property, `100${unit}`, unit)) * 100;
  if (isFinite(number)) return number;
  warn('unit', unit);
  return 0;
}
