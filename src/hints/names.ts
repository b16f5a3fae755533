import { OPTIONS } from '../base/options.js';
import { isSimulatedDOM } from '../base/simulated-dom.js';
import { camelCase } from '../targets/computed.js';
import { isSvgAttribute, isTransformPart } from '../targets/properties.js';
import { isElement } from '../targets/resolve.js';
import { TRANSFORMS } from '../targets/transform-parts.js';
import type { DOMTarget } from '../targets/types.js';
import { adapters } from '../writers/choose-writer.js';
import { nearest } from './nearest.js';
import { OPTION_WORDS, PROPERTY_WORDS, spellingByValue } from './words.js';

/** Any shorter name may be meant for an object's new field, as `decay` or `base` is. */
const SHORTEST_SLIP = 7;

function keysOf(object: object): string[] {
  const keys = [];
  for (const key in object) keys.push(key);
  return keys;
}

/** Whether a name means something on an element, or may: a custom element can take any attribute. */
function isKnown(element: DOMTarget, name: string): boolean {
  const camel = camelCase(name);
  if (camel in element.style || isTransformPart(camel) || name in element || /^(--|data-|aria-)|\./.test(name))
    return true;
  if (element.hasAttribute(name) || isSvgAttribute(element, name) || adapters._writerFor?.(element, name)) return true;
  if (element.localName.includes('-')) {
    const definition = element.ownerDocument.defaultView?.customElements?.get(element.localName);
    return !definition || !!(definition as { observedAttributes?: string[] }).observedAttributes?.includes(name);
  }
  // Attributes whose property is spelled otherwise, as `tabindex` and `stdDeviation` are.
  return keysOf(element).some((key) => (key.toLowerCase() === name && !key.startsWith('on')) || key === `${name}X`);
}

/** Only a browser's HTML elements list all that they take. jsdom and happy-dom lack many CSS properties. */
const listsAll = (element: DOMTarget): boolean =>
  element.namespaceURI!.endsWith('xhtml') && !element.localName.includes('-') && !isSimulatedDOM();

const wordIn = (words: Record<string, string>, name: string): string | undefined =>
  Object.hasOwn(words, name) ? words[name] : undefined;

/** What to say of a key that is not an option, if it means nothing to any of the targets. */
export function hintForName(name: string, value: unknown, targets: object[]): string | undefined {
  const isForeign = targets.every((target) => isElement(target) || !(name in target)) && spellingByValue(name, value);
  if (isForeign) return `${name} is another library's word; use ${isForeign}`;
  if (targets.some((target) => (isElement(target) ? isKnown(target, name) : name in target))) return;
  const element = targets.find(isElement);
  const spelling = wordIn(OPTION_WORDS, name) ?? (element && wordIn(PROPERTY_WORDS, name));
  if (spelling) return `${name} is another library's word; use ${spelling}`;
  if (!element) {
    const option = targets.length && name.length < SHORTEST_SLIP ? undefined : nearest(name, OPTIONS);
    return option && `${name} is not an option; did you mean ${option}?`;
  }
  // Event handlers, and the numbered and hyphenated keys of a style, would only crowd out better guesses.
  const own = [...keysOf(element.style), ...keysOf(element)].filter((key) => !/^(on|\d)|-/.test(key));
  const guess = nearest(camelCase(name), [...OPTIONS, 'x', 'y', 'z', ...TRANSFORMS, ...own]);
  const unknown = `${name} is neither an option nor a property of <${element.localName}>`;
  if (guess) return `${unknown}; did you mean ${guess}?`;
  if (listsAll(element)) return `${unknown}, so it is written as an attribute`;
}
