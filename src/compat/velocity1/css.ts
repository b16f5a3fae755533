import { camelCase } from '../../targets/computed.js';
import { transformUnit } from '../../targets/transform-parts.js';
import type { DOMTarget } from '../../targets/types.js';
import { parseColor } from '../../values/color.js';
import { isTransform } from '../ordered-transform.js';
import type { Dialect } from '../velocity/dialect.js';
import { normalizationOf } from '../velocity/normalizations.js';
import { readStyle, writeStyle } from '../velocity/style.js';
import type { VelocityCSS } from './types.js';

/** Velocity 1's way to read and write one property of one element, by any name that a call takes. */
export function createCSS(dialect: Dialect): VelocityCSS {
  return {
    getPropertyValue(element, name) {
      const value = readStyle([element as DOMTarget], name === 'transformPerspective' ? 'perspective' : name) as
        string | number;
      return name === 'width' || name === 'height' ? parseFloat(`${value}`) || 0 : value;
    },
    setPropertyValue(element, name, value) {
      const { style } = element as DOMTarget;
      const isPlain = camelCase(name) in style && !isTransform(name) && !normalizationOf(element as DOMTarget, name);
      // As it is, so that an empty text takes a declaration away.
      if (isPlain && typeof value === 'string' && !('ownerSVGElement' in element))
        style[camelCase(name) as 'top'] = value;
      else writeStyle([element as DOMTarget], [name, value], dialect);
      return [name, value];
    },
    // Transforms are written at once.
    flushTransformCache() {},
    Names: { camelCase },
    Values: {
      hexToRgb: (hex) => parseColor(hex.startsWith('#') ? hex : `#${hex}`)?.slice(0, 3) ?? [0, 0, 0],
      getUnitType: (name) =>
        isTransform(name)
          ? transformUnit(name)
          : /^(opacity|zIndex|fontWeight|flexGrow)$|color/i.test(name)
            ? ''
            : 'px',
      addClass: (element, name) => element.classList.add(name),
      removeClass: (element, name) => element.classList.remove(name),
    },
  };
}
