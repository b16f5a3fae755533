// A CSS transition would trail every value that a tween writes, and hide the value that a tween is to start from.
import { computed, kebabCase } from './computed.js';
import { readSoon, runDeferredReads } from './deferred-reads.js';
import { restoreStyle } from './inline-style.js';
import { mayBeStyled } from './stylesheets.js';
import type { DOMTarget } from './types.js';

/** An element's computed `transition`, and the properties that it names. */
interface Transition {
  _list: string;
  _properties: string;
}

/** Made when the first element with a transition is met, so that writes on other pages look nothing up. */
let transitions: WeakMap<DOMTarget, Transition> | undefined;

/** The elements whose transitions are off until the running script ends, and their `style` attributes from before. */
const suspended = /* @__PURE__ */ new Map<DOMTarget, { _attribute: string | null; _list: string }>();

let allowed = false;

/** Finds out whether an element that is about to be read or animated has a transition. */
export function noteTransition(element: DOMTarget): void {
  if (suspended.has(element)) resumeTransitions();
  if (allowed) return;
  const isStyled = mayBeStyled(element, 'transition');
  if (isStyled) element.getRootNode().addEventListener('transitionrun', noteLateTransition, true);
  if (isStyled || (element.hasAttribute('style') && element.style.transitionDuration))
    readSoon(() => readTransition(element));
}

/** An element gets a transition after it was noted when it is appended, or given a class. The next write ends it. */
function noteLateTransition({ target }: Event): void {
  const element = target as DOMTarget;
  if (element.hasAttribute('style') && !suspended.has(element)) readTransition(element);
}

function readTransition(element: DOMTarget): void {
  if (!/[1-9]/.test(computed(element, 'transitionDuration') + computed(element, 'transitionDelay')))
    return void transitions?.delete(element);
  const transition = { _list: computed(element, 'transition'), _properties: computed(element, 'transitionProperty') };
  (transitions ??= new WeakMap()).set(element, transition);
}

/** Keeps the next change to a property from starting a transition. The element's other transitions go on. */
export function suspendTransition(element: DOMTarget, property: string): void {
  const transition = !allowed && transitions?.get(element);
  if (!transition) return;
  const name = kebabCase(property);
  // The first word also finds the shorthand of a longhand, and the longhands of a shorthand.
  if (!RegExp(`all|inset|${name.split('-')[0]}`).test(transition._properties)) return;
  if (!suspended.size) queueMicrotask(resumeTransitions);
  const state = suspended.get(element) ?? { _attribute: element.getAttribute('style'), _list: transition._list };
  suspended.set(element, state);
  // Of two entries for a property, the later one counts.
  if (!state._list.includes(`,${name} 0s`))
    element.style.setProperty('transition', (state._list += `,${name} 0s`).replace(/^,/, ''), 'important');
}

/** Lets the browser see what was written without transitions, then gives them back. */
export function resumeTransitions(): void {
  suspended.forEach((_, element) => computed(element, 'opacity'));
  suspended.forEach(({ _attribute: attribute }, element) => {
    restoreStyle(element, 'transition', attribute);
    if (attribute !== '' && element.getAttribute('style') === '') element.removeAttribute('style');
  });
  suspended.clear();
}

/** Runs something whose writes do start transitions. */
export function withTransitions<Result>(action: () => Result): Result {
  const outer = allowed;
  if (suspended.size) resumeTransitions();
  allowed = true;
  try {
    return action();
  } finally {
    allowed = outer;
  }
}

/** Reads a noted element's style as it will be once its transitions are over, without disturbing them. */
export function readSettled<Result>(element: DOMTarget, read: () => Result): Result {
  runDeferredReads();
  return transitions?.has(element) ? readWithout(element, (each) => 'transitionProperty' in each, read) : read();
}

/** Reads an element's style as it would be without some of its native animations, which go on undisturbed. */
export function readWithout<Result>(
  element: DOMTarget,
  isLeftOut: (animation: Animation) => boolean,
  read: () => Result,
): Result {
  const effects = (element.getAnimations?.() ?? []).filter(isLeftOut).map(({ effect }) => effect as KeyframeEffect);
  for (const effect of effects) effect.target = null;
  const result = read();
  for (const effect of effects) effect.target = element;
  return result;
}
