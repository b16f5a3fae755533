import type { CustomValue, FunctionValue } from '../animation/types.js';
import { resetWarnings, warn } from '../base/report.js';
import { globals } from '../base/settings.js';
import { clamp, round } from '../math/number.js';
import { StyleWriter } from '../writers/style-writer.js';
import type { Writer } from '../targets/writer.js';
import type { Mixer } from '../values/mixer.js';
import { formatNumber } from '../values/quantity.js';
import { isShape, totalLengthOf } from './shapes.js';
import { capSwitchOf, dashScaleOf } from './stroke.js';

/** Whether a line appears from its start, or vanishes towards its end. */
export type DrawDirection = 'in' | 'out';

/** The length of the dash that goes with each writer of an offset. */
export const dashLengths = /* @__PURE__ */ new WeakMap<Writer, number>();

/** A shape's length in the units of its dashes. */
function dashLengthOf(shape: SVGGeometryElement): number {
  const declared = Number(shape.getAttribute('pathLength'));
  return declared > 0 ? declared : totalLengthOf(shape);
}

/** Has the writer of an offset write the dash pattern too, and so put it back when it is restored. */
function attachDash(writer: Writer, shape: SVGGeometryElement): void {
  const pattern = new StyleWriter(shape, 'strokeDasharray');
  const showCaps = capSwitchOf(shape);
  const write = writer._write.bind(writer);
  const restore = writer._restore.bind(writer);
  writer._write = (offset) => {
    const length = dashLengths.get(writer)!;
    // The long gap keeps the next dash well clear of the far end.
    pattern._write(`${length} ${2 * length}`);
    showCaps(Math.abs(parseFloat(offset as string)) < length);
    write(offset);
  };
  writer._restore = () => {
    showCaps(true);
    pattern._restore();
    restore();
  };
}

function slideDash(shape: SVGGeometryElement, length: number, from: number, to: number): CustomValue {
  return {
    kind: 'drawLine',
    _mixFrom(_from, writer): Mixer {
      if (writer && !dashLengths.has(writer)) attachDash(writer, shape);
      if (writer) dashLengths.set(writer, length);
      return {
        _from: [from],
        _to: [to],
        _print([offset], modifier) {
          // An ease that overshoots would open a gap in the finished line.
          const held = clamp(offset, to, from);
          return `${modifier ? modifier(held) : formatNumber(held)}`;
        },
      };
    },
  };
}

/**
 * A value for `strokeDashoffset` that draws each target's stroke in, or wipes it out.
 * @param direction `'in'` by default.
 */
export function drawLine(direction: DrawDirection = 'in'): FunctionValue {
  resetWarnings();
  if (direction !== 'in' && direction !== 'out') warn('direction', direction);
  return (target) => {
    if (!isShape(target)) {
      warn('drawLine target', target);
      return {};
    }
    const length = round(dashLengthOf(target) * dashScaleOf(target)(), globals.precision);
    const [from, to] = direction === 'out' ? [0, -length] : [length, 0];
    return { from, to: slideDash(target, length, from, to) };
  };
}
