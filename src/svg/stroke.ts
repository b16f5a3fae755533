import { computed } from '../targets/computed.js';
import { restoreStyle } from '../targets/inline-style.js';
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

/** The cap that a shape has while its caps are shown. */
export function shownCapOf(shape: SVGGeometryElement): string {
  const showCaps = capSwitchOf(shape);
  const wasShown = !hidden.has(shape);
  showCaps(true);
  const cap = computed(shape, 'strokeLinecap');
  showCaps(wasShown);
  return cap;
}

function endsMeet(shape: SVGGeometryElement): boolean {
  try {
    const length = shape.getTotalLength();
    const [start, end] = [0, length].map((distance) => shape.getPointAtLength(distance));
    return Math.hypot(end.x - start.x, end.y - start.y) <= length / 1000;
  } catch {
    // It is empty or not rendered, so nothing shows either way.
    return false;
  }
}

/** Gives whether a shape's stroke ends where it starts. An unclosed one is measured, once for each outline it has. */
export function loopTestOf(shape: SVGGeometryElement): () => boolean {
  let measured: string | null | undefined;
  let isLoop = false;
  return () => {
    const outline = shape.getAttribute('d') ?? shape.getAttribute('points');
    if (/^(circle|ellipse|rect|polygon)$/.test(shape.localName) || /z\s*$/i.test(outline ?? '')) return true;
    if (outline !== measured) isLoop = endsMeet(shape);
    measured = outline;
    return isLoop;
  };
}
