import { memo } from '../base/memo.js';
import { splitOutside } from '../values/split.js';
import type { DOMTarget } from './types.js';

/** Counts reads of computed style, so that a run of new animations can tell when it is thrashing. */
export const styleReads = { _count: 0 };

/** The name of a property as JavaScript spells it. Custom properties stay as they are. */
export const camelCase = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/-[a-z]/g, (pair) => pair[1].toUpperCase());

/** The name of a property as CSS spells it. */
export const kebabCase = /* @__PURE__ */ memo((name) =>
  name.startsWith('--') ? name : name.replace(/[A-Z]|^webkit/g, '-$&').toLowerCase(),
);

const takes = /* @__PURE__ */ memo((declaration) => {
  const [property] = declaration.split(':', 1);
  return globalThis.CSS?.supports?.(kebabCase(property), declaration.slice(property.length + 1)) ?? true;
});

/** Whether the browser takes this declaration. Without a browser nothing is a colour and all else goes. */
export const supports = (property: string, value: string): boolean => takes(`${property}:${value}`);

/** The computed value of a property. */
export function computed(element: DOMTarget, property: string): string {
  styleReads._count++;
  // The typed value keeps a transform's functions and percentages and a grid's fractions, and needs no layout.
  const name = kebabCase(property);
  const typed = /^(transform$|grid-template)/.test(name) && element.computedStyleMap?.().get(name)?.toString();
  return typed && !typed.includes('matrix') ? typed : getComputedStyle(element).getPropertyValue(name).trim();
}

/** A text with its `var()`s replaced by what they hold on an element, which may be hidden. */
export function resolveVariables(text: string, element: DOMTarget): string {
  const at = text.search(/var\(/i);
  if (at < 0) return text;
  const [call] = splitOutside(text.slice(at), ')');
  const [name, ...fallback] = call.slice(4).split(',');
  const value = computed(element, name.trim()) || resolveVariables(fallback.join().trim(), element);
  return text.slice(0, at) + value + resolveVariables(text.slice(at + call.length + 1), element);
}

/** Shows keyframes on an element without touching its inline style or starting a CSS transition. They last 1 ms. */
export function tryOn(element: Element, keyframes: Keyframe[] | PropertyIndexedKeyframes): Animation {
  // Without a timeline, since the document's keeps every animation until the next frame and slows down.
  const animation = new Animation(new KeyframeEffect(element, keyframes, { duration: 1, fill: 'both' }), null);
  animation.currentTime = 0;
  return animation;
}

/** Shows one keyframe on some elements, and returns what takes it off. A DOM with no animations has no layout to change. */
export function tryOnAll(elements: Element[], keyframe: Keyframe): () => void {
  const trials = globalThis.KeyframeEffect ? elements.map((element) => tryOn(element, [keyframe, keyframe])) : [];
  return () => trials.forEach((trial) => trial.cancel());
}

/**
 * As `computed`, for a property without an inline value. In a browser without typed values, only what an animation
 * commits keeps a transform's functions and a grid's fractions; that fails on an element that is not rendered.
 */
export function specifiedValue(element: DOMTarget, property: string): string {
  const value = computed(element, property);
  const isMatrix = value.startsWith('matrix');
  if (
    !(isMatrix || property.startsWith('gridTemplate')) ||
    (element.computedStyleMap as unknown) ||
    !globalThis.KeyframeEffect
  )
    return value;
  const hadAttribute = element.hasAttribute('style');
  const animation = tryOn(
    element,
    isMatrix ? { transform: ['none', 'none'], composite: 'add' } : { [property]: 'none' },
  );
  try {
    animation.commitStyles();
    return element.style.removeProperty(kebabCase(property));
  } catch {
    return value;
  } finally {
    animation.cancel();
    if (!hadAttribute) element.removeAttribute('style');
  }
}

/** What the browser computes for a property at points between two values. */
export function probe(element: DOMTarget, property: string, from: string, to = from, points = [0]): string[] {
  if (!globalThis.KeyframeEffect) return [];
  const animation = tryOn(element, { [property]: [from, to] });
  const values = points.map((point) => {
    animation.currentTime = point;
    // With the sign on the number, sums have one outline however they turn out.
    return computed(element, property).replaceAll(' - ', ' + -');
  });
  animation.cancel();
  return values;
}

/** What a keyword such as `auto` comes to. Trying a size can scroll the page, so that is undone. */
export function measure(element: DOMTarget, property: string, keyword: string): string | undefined {
  const scrolled: [Element, number, number][] = [];
  for (let node = element as Element; node; node = (node.parentNode ?? (node as Node as ShadowRoot).host) as Element) {
    if (node.scrollTop || node.scrollLeft) scrolled.push([node, node.scrollLeft, node.scrollTop]);
  }
  const shown =
    globalThis.KeyframeEffect &&
    computed(element, 'display') === 'none' &&
    tryOn(element, { display: ['block', 'block'] });
  const [value] = probe(element, property, keyword);
  if (shown) shown.cancel();
  for (const [node, left, top] of scrolled) {
    if (node.scrollTop !== top || node.scrollLeft !== left) node.scrollTo?.({ left, top, behavior: 'instant' });
  }
  return value;
}
