// Which CSS properties show a channel.
import { type ElementChannel, type Readout } from '../reader/index.js';
import { kebabCase, supports } from '../targets/computed.js';

/** A CSS property, and how to read it at any time. */
export type Declaration = [property: string, readout: Readout];

/** The attributes of SVG elements that a CSS property of the same name overrides. Others have a property that is ignored. */
function isPresentation(element: Element, name: string): boolean {
  if (/^([xy]|width|height)$/.test(name)) return /^(rect|image|foreignObject)$/.test(element.localName);
  if (/^(c[xy]|r[xy]?|d)$/.test(name)) return /^(rect|circle|ellipse|path)$/.test(element.localName);
  return /^(fill|stroke|stop-|flood-|font-|color|visibility|display|filter|clip-path|l.*-(color|spacing))/.test(name);
}

const through = (readout: Readout, convert: (value: string) => string): Readout => ({
  ...readout,
  _valuesAt: (time, repeating) => readout._valuesAt(time, repeating).map(convert),
});

/** The CSS properties that show what a channel does; none if CSS cannot. */
export function declarationsOf(channel: ElementChannel, readout: Readout): Declaration[] {
  const { _target: element, _property: name } = channel;
  const property = kebabCase(name);
  if (channel._isStyle) return [[property, readout]];
  if (!('ownerSVGElement' in element) || !isPresentation(element, property)) return [];
  if (property === 'd') return [[property, through(readout, (value) => `path("${value.replace(/\s+/g, ' ')}")`)]];
  return [
    [property, through(readout, (value) => (isNaN(+value) || !supports(property, '1px') ? value : `${value}px`))],
  ];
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
