// Which CSS properties show a channel.
import { type ElementChannel, type Readout, writerOf } from '../reader/index.js';
import { dashesFor, LENGTH, parseRange, shownRange } from '../svg/dashes.js';
import { dashLengths } from '../svg/draw-line.js';
import { dashScaleOf, loopTestOf, shownCapOf } from '../svg/stroke.js';
import { kebabCase, supports } from '../targets/computed.js';

/** A CSS property, and how to read it at any time. */
export type Declaration = [property: string, readout: Readout];

/** The attributes of SVG elements that a CSS property of the same name overrides. Others have a property that is ignored. */
function isPresentation(element: Element, name: string): boolean {
  if (/^([xy]|width|height)$/.test(name)) return /^(rect|image|foreignObject)$/.test(element.localName);
  if (/^(c[xy]|r[xy]?|d)$/.test(name)) return /^(rect|circle|ellipse|path)$/.test(element.localName);
  return /^(fill|stroke|stop-|flood-|font-|color|visibility|display|filter|clip-path|l.*-(color|spacing))/.test(name);
}

/** A CSS property whose value follows from a channel's. */
const derived = (property: string, readout: Readout, convert: (value: string) => string): Declaration => [
  property,
  { ...readout, _names: [property], _valuesAt: (time, repeating) => readout._valuesAt(time, repeating).map(convert) },
];

/** Hides a shape's caps while none of its stroke is drawn, if it has caps. */
function capsOf(shape: SVGGeometryElement, readout: Readout, isDrawn: (value: string) => boolean): Declaration[] {
  const cap = shownCapOf(shape);
  return cap === 'butt' ? [] : [derived('stroke-linecap', readout, (value) => (isDrawn(value) ? cap : 'butt'))];
}

/** What the `draw` attribute of a drawable stands for. */
function drawingOf(shape: SVGGeometryElement, readout: Readout): Declaration[] {
  const length = LENGTH * dashScaleOf(shape)();
  const isLoop = loopTestOf(shape);
  const rangeOf = (value: string): number[] => shownRange(parseRange(value) ?? [0, 0], isLoop);
  return [
    derived('stroke-dashoffset', readout, (value) => dashesFor(rangeOf(value), length)[0]),
    derived('stroke-dasharray', readout, (value) => dashesFor(rangeOf(value), length)[1]),
    ...capsOf(shape, readout, (value) => rangeOf(value)[0] < rangeOf(value)[1]),
  ];
}

/** What `drawLine` writes beside the offset that it animates; nothing for any other channel. */
function dashOf({ _target: shape, _tracks: tracks }: ElementChannel, readout: Readout): Declaration[] {
  const length = tracks.map((own) => dashLengths.get(writerOf(own)!)).find(Boolean);
  if (!length) return [];
  return [
    derived('stroke-dasharray', readout, () => `${length} ${2 * length}`),
    ...capsOf(shape as SVGGeometryElement, readout, (offset) => Math.abs(parseFloat(offset)) < length),
  ];
}

/** The CSS properties that show what a channel does; none if CSS cannot. */
export function declarationsOf(channel: ElementChannel, readout: Readout): Declaration[] {
  const { _target: element, _property: name } = channel;
  const property = kebabCase(name);
  if (channel._isStyle) return [[property, readout], ...dashOf(channel, readout)];
  if (!('ownerSVGElement' in element)) return [];
  if (name === 'draw' && name in element) return drawingOf(element as unknown as SVGGeometryElement, readout);
  if (!isPresentation(element, property)) return [];
  const asPath = (value: string): string => `path("${value.replace(/\s+/g, ' ')}")`;
  const withUnit = (value: string): string => (isNaN(+value) || !supports(property, '1px') ? value : `${value}px`);
  return [derived(property, readout, property === 'd' ? asPath : withUnit), ...dashOf(channel, readout)];
}

/** The types that a custom property can be mixed as, each with a property that takes it and a value to start from. */
const TYPES = [
  ['number', 'opacity', '0', /^[^%]*$/],
  ['length-percentage', 'margin-top', '0px', /\d/],
  ['angle', 'rotate', '0deg', /^\S*\d\S*$/],
  ['color', 'color', 'transparent', /./],
] as const;

/** The rule without which the browser would not mix the values of a custom property; none if it cannot. */
export function registrationOf(property: string, values: string[]): string | undefined {
  const type = TYPES.find(([, taker, , pattern]) =>
    values.every((value) => pattern.test(value) && supports(taker, value)),
  );
  return type && `@property ${CSS.escape(property)}{syntax:"<${type[0]}>";inherits:true;initial-value:${type[2]}}`;
}
