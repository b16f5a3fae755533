import { numberOr, resetWarnings, warn } from '../base/report.js';
import { context } from '../base/settings.js';
import { computed } from '../targets/computed.js';
import { runDeferredReads } from '../targets/deferred-reads.js';
import { isElement, requireTargets } from '../targets/resolve.js';
import { restoreStyle } from '../targets/inline-style.js';
import { noteTransition, suspendTransition } from '../targets/transitions.js';
import type { Target, TargetsParam } from '../targets/types.js';
import { dashesFor, LENGTH, parseRange, shownRange } from './dashes.js';
import { capSwitchOf, dashScaleOf, loopTestOf } from './stroke.js';

/** A shape with a `draw` attribute: the two shares of its length between which its stroke shows. */
export type DrawableSVGGeometry = SVGGeometryElement & {
  setAttribute(name: 'draw', value: `${number} ${number}`): void;
  draw: `${number} ${number}`;
};

const DASHES = ['stroke-dashoffset', 'stroke-dasharray'];

const drawables = /* @__PURE__ */ new WeakSet<Target>();

/**
 * Gives a shape its `draw` attribute. The shape itself gains it, rather than a stand-in, so that it stays
 * one target to every other animation, and an element to the page. This writes nothing yet.
 */
function makeDrawable(shape: SVGGeometryElement): void {
  const setAttribute = shape.setAttribute.bind(shape);
  const scale = dashScaleOf(shape);
  const isLoop = loopTestOf(shape);
  const showCaps = capSwitchOf(shape);
  // Attributes lose to any CSS, so dashes that may come from there are overridden inline.
  const isStyled = DASHES.some((name) => !/^(none|0px|0|)$/.test(computed(shape, name)));
  const style = shape.getAttribute('style');
  const originals = ['pathLength', 'draw', ...DASHES].map((name) => [name, shape.getAttribute(name)] as const);

  const draw = (value: string): void => {
    const given = parseRange(value);
    if (!given) return warn('draw', value);
    const range = shownRange(given, isLoop);
    showCaps(range[0] < range[1]);
    dashesFor(range, LENGTH * scale()).forEach((text, index) => {
      suspendTransition(shape, DASHES[index]);
      setAttribute(DASHES[index], text);
      if (isStyled) shape.style.setProperty(DASHES[index], text);
    });
    setAttribute('draw', value);
  };

  const additions: PropertyDescriptorMap = {
    draw: { configurable: true, get: () => shape.getAttribute('draw'), set: draw },
    setAttribute: {
      configurable: true,
      writable: true,
      value: (name: string, value: string) => (name === 'draw' ? draw(value) : setAttribute(name, value)),
    },
  };
  drawables.add(Object.defineProperties(shape, additions));

  context._scope?.register({
    revert() {
      drawables.delete(shape);
      for (const name in additions) Reflect.deleteProperty(shape, name);
      showCaps(true);
      if (isStyled) for (const name of DASHES) restoreStyle(shape, name, style);
      for (const [name, value] of originals) {
        if (value === null) shape.removeAttribute(name);
        else setAttribute(name, value);
      }
    },
  });
}

function isStrokable(target: Target): target is DrawableSVGGeometry {
  const isSvg = isElement(target) && 'ownerSVGElement' in target;
  if (!isSvg) warn('drawable', target);
  return isSvg;
}

/**
 * Gives shapes a `draw` attribute to animate: `'0 1'` shows the whole stroke, and `'0.5 1'` its second half. @param
 * start Where the stroke starts at first, from 0 to 1. 0 by default. @param end Where it ends at first. By default at
 * `start`, so that nothing shows.
 * @example animate(createDrawable('path'), { draw: ['0 0', '0 1'] });
 */
export function createDrawable(selector: TargetsParam, start?: number, end?: number): DrawableSVGGeometry[] {
  resetWarnings();
  const shapes = requireTargets(selector).filter(isStrokable);
  const from = numberOr('start', start, 0);
  const to = numberOr('end', end, from);
  const fresh = shapes.filter((shape) => !drawables.has(shape));
  // All reads come before the first write.
  fresh.forEach(noteTransition);
  runDeferredReads();
  fresh.forEach(makeDrawable);
  for (const shape of start == null && end == null ? fresh : shapes) {
    shape.setAttribute('pathLength', `${LENGTH}`);
    shape.draw = `${from} ${to}`;
  }
  return shapes;
}
