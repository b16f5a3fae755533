import { resizeObserverFor } from '../targets/elements.js';

/** The size of each outermost `<svg>`, kept up to date so that a frame need not ask the page. */
const sizes = /* @__PURE__ */ new WeakMap<Element, string>();

/** The outermost `<svg>` around an element, or the element itself if there is none. */
export function rootOf(element: SVGElement): SVGElement {
  return element.ownerSVGElement ? rootOf(element.ownerSVGElement) : element;
}

function watchSize(root: Element): void {
  const update = (): unknown => sizes.set(root, `${root.clientWidth} ${root.clientHeight}`);
  // Nothing but the element keeps the observer alive, so there is nothing to disconnect.
  if (!sizes.has(root) && globalThis.ResizeObserver) resizeObserverFor(root, update).observe(root);
  update();
}

/** Maps one element's coordinates to another's. Gives nothing if either is not laid out, or is flattened. */
export function matrixBetween(from: SVGGraphicsElement, to: SVGGraphicsElement): DOMMatrix | undefined {
  const [source, goal] = [from, to].map((element) => element.getScreenCTM?.());
  if (source && goal && goal.a * goal.d !== goal.b * goal.c) return goal.inverse().multiply(source);
}

function matrixToPixels(shape: SVGGraphicsElement): DOMMatrix | undefined {
  const root = rootOf(shape);
  // getCTM() stops at the nearest <svg>, so a nested one is crossed by way of the screen.
  let outer = shape;
  while (outer.ownerSVGElement && outer.ownerSVGElement !== root) outer = outer.ownerSVGElement;
  const matrix = outer.getCTM?.() ?? undefined;
  const inner = outer === shape ? undefined : matrixBetween(shape, outer);
  return inner ? matrix?.multiply(inner) : matrix;
}

/**
 * Gives the matrix from a shape's coordinates to CSS pixels from the top left of its outermost `<svg>`.
 * It is measured now, and again only after the `<svg>` has changed size.
 */
export function pixelMatrixOf(shape: SVGGraphicsElement): () => DOMMatrix | undefined {
  const root = rootOf(shape);
  watchSize(root);
  let size = sizes.get(root);
  let matrix = matrixToPixels(shape);
  return () => {
    if (size !== sizes.get(root)) matrix = matrixToPixels(shape);
    size = sizes.get(root);
    return matrix;
  };
}
