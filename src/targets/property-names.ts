// Names for an editor to offer. Any other name compiles too.

/** The parts of an element's `transform`. */
export type TransformName =
  | 'x'
  | 'y'
  | 'z'
  | `translate${'X' | 'Y' | 'Z'}`
  | `${'rotate' | 'scale'}${'' | 'X' | 'Y' | 'Z'}`
  | `skew${'' | 'X' | 'Y'}`;

/** The CSS properties that the DOM's types know, without prefixed ones. */
export type StyleName = Exclude<
  {
    [Name in keyof CSSStyleDeclaration & string]: CSSStyleDeclaration[Name] extends string ? Name : never;
  }[keyof CSSStyleDeclaration & string],
  `webkit${string}` | `css${string}`
>;

/** The attributes of SVG that are often animated, and the `draw` of a drawable. */
type SVGName =
  | `${'c' | 'd' | 'f' | 'r'}${'x' | 'y'}`
  | `${'x' | 'y'}${1 | 2}`
  | 'r'
  | 'd'
  | 'points'
  | 'viewBox'
  | 'pathLength'
  | 'startOffset'
  | 'textLength'
  | 'baseFrequency'
  | 'numOctaves'
  | 'stdDeviation'
  | 'draw';

/** What can be animated on an element. */
export type ElementPropertyName =
  TransformName | StyleName | SVGName | 'scrollTop' | 'scrollLeft' | 'innerHTML' | 'textContent' | 'value';

/** What can be animated on a target: for an object, its keys other than methods. */
export type PropertyNameOf<Of> = Of extends Element
  ? ElementPropertyName
  : [keyof Of] extends [never]
    ? ElementPropertyName
    : { [Name in keyof Of & string]: Of[Name] extends CallableFunction ? never : Name }[keyof Of & string];
