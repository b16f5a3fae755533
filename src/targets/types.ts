import type { Value } from '../values/quantity.js';

/** An element that can be animated. */
export type DOMTarget = HTMLElement | SVGElement;
/** Any other object that can be animated. */
export type JSTarget = object;
/** Anything that can be animated. */
export type Target = DOMTarget | JSTarget;
/** A target, a list of nodes or a CSS selector. */
export type TargetSelector = Target | NodeList | string;
/** An element, a list of nodes or a CSS selector. */
export type DOMTargetSelector = Element | NodeList | HTMLCollection | string;
/** Any way of naming elements. */
export type DOMTargetsParam = DOMTargetSelector | readonly DOMTargetSelector[];
/** Resolved elements. */
export type DOMTargetsArray = DOMTarget[];
/** Any way of naming objects. */
export type JSTargetsParam = JSTarget | JSTarget[];
/** Resolved objects. */
export type JSTargetsArray = JSTarget[];
/** Any way of naming targets. Nothing at all is accepted, with a warning. */
export type TargetsParam = TargetSelector | readonly TargetSelector[] | null | undefined;
/** Resolved targets. */
export type TargetsArray = Target[];

/** The type of the targets that a `TargetsParam` names. */
export type TargetOf<Param> = Param extends string | NodeList | HTMLCollection
  ? HTMLElement
  : Param extends readonly (infer Item)[]
    ? TargetOf<Item>
    : Param extends object
      ? Param
      : never;

/** An object seen as a bag of values. */
export type Fields = Record<string, Value>;
