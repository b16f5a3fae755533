import { computed } from '../targets/computed.js';
import { restoreStyle } from '../targets/style-slot.js';
import { pixelMatrixOf } from './space.js';

/** Gives how many units of a dash pattern go to one unit of a shape. A non-scaling stroke is dashed in pixels. */
export function dashScaleOf(shape: SVGGeometryElement): () => number {
  if (computed(shape, 'vectorEffect') !== 'non-scaling-stroke') return () => 1;
  const matrixNow = pixelMatrixOf(shape);
  return () => {
    const matrix = matrixNow();
    return (matrix && (Math.hypot(matrix.a, matrix.b) + Math.hypot(matrix.c, matrix.d)) / 2) || 1;
  };
}

/** The shapes whose caps are hidden, each with the `style` attribute it had before. */
const hidden = /* @__PURE__ */ new WeakMap<Element, string | null>();

/** Gives a switch for a shape's caps. A round or square cap shows even on a dash without length. */
export function capSwitchOf(shape: SVGGeometryElement): (shown: boolean) => void {
  const hasCaps = hidden.has(shape) || computed(shape, 'strokeLinecap') !== 'butt';
  return (shown) => {
    if (!hasCaps || shown !== hidden.has(shape)) return;
    if (shown) {
      restoreStyle(shape, 'strokeLinecap', hidden.get(shape)!);
      hidden.delete(shape);
    } else {
      hidden.set(shape, shape.getAttribute('style'));
      shape.style.strokeLinecap = 'butt';
    }
  };
}
