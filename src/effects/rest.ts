import { computed, kebabCase } from '../targets/computed.js';
import { isTransformPart } from '../targets/properties.js';
import type { DOMTarget } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import { get } from '../utils/get.js';
import { shownDisplay } from './display.js';

/** What a property of an element is when no effect is playing. */
export interface Rest {
  /** The value that relative keyframes build on. */
  _value: string;
  /** What to write to put it back. */
  _inline: string;
  /** The effect that last borrowed the property. */
  _owner: Timeline;
  /** Whether that is an entrance or an exit. */
  _transition: boolean;
  /** What that effect left behind, if it was stopped on the way. */
  _left?: string;
}

const rests = /* @__PURE__ */ new WeakMap<DOMTarget, Map<string, Rest>>();

const inlineOf = (element: DOMTarget, name: string): string =>
  isTransformPart(name) ? `${get(element, name)}` : element.style.getPropertyValue(kebabCase(name));

function read(element: DOMTarget, name: string): Pick<Rest, '_value' | '_inline'> {
  if (name === 'display') return { _value: '', _inline: shownDisplay(element) };
  const inline = inlineOf(element, name);
  if (!isTransformPart(name)) return { _value: computed(element, name), _inline: inline };
  const value = name === 'perspective' && !parseFloat(inline) ? 'none' : inline;
  return { _value: value, _inline: value };
}

/** Whether the element may still show the values of an effect, rather than its own. */
const isBorrowed = (element: DOMTarget, name: string, { _owner: owner, _left: left }: Rest): boolean =>
  !owner.completed && (!owner.paused || left === undefined || left === inlineOf(element, name));

/** The properties of an element that an unfinished effect has borrowed. */
export const borrowed = (element: DOMTarget): Map<string, Rest> =>
  new Map([...(rests.get(element) ?? [])].filter(([name, rest]) => isBorrowed(element, name, rest)));

/**
 * Lends a property to an effect, and tells it what to put back. An effect that interrupts another is
 * told what the first was, so that elements do not drift.
 */
export function borrow(element: DOMTarget, name: string, owner: Timeline, transition: boolean): Rest {
  const known = rests.get(element) ?? new Map<string, Rest>();
  const earlier = known.get(name);
  const values = earlier && isBorrowed(element, name, earlier) ? earlier : read(element, name);
  const rest: Rest = { _value: values._value, _inline: values._inline, _owner: owner, _transition: transition };
  rests.set(element, known.set(name, rest));
  void owner.ended.then((outcome) => {
    if (known.get(name) !== rest || outcome === 'completed') return;
    if (outcome === 'reverted') known.delete(name);
    else rest._left = inlineOf(element, name);
  });
  return rest;
}
