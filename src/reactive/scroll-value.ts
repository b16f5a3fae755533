import { context } from '../base/settings.js';
import { onScroll, type ScrollObserver } from '../scroll/observer.js';
import type { ScrollObserverParams } from '../scroll/types.js';
import { optionalElement } from '../targets/elements.js';
import { ReadableValue } from './value.js';

/** More pixels than any page has. */
const FAR = 1e9;

/** The progress of a scroll range, from 0 to 1. */
export class ScrollValue extends ReadableValue<number> {
  override _held = 0;
  private _observer: ScrollObserver | undefined = undefined;

  /** Starts to watch. On a server it stays at 0. */
  _connect(parameters?: ScrollObserverParams): this {
    this.revert();
    if (!globalThis.document) return this;
    const onUpdate = (observer: ScrollObserver): void => {
      this._change(observer.progress);
      parameters?.onUpdate?.(observer);
    };
    const whole = parameters?.target == null && wholeRangeOf(parameters);
    this._observer = onScroll({ ...whole, ...withoutBlanks(parameters), onUpdate });
    return this;
  }

  /** Stops watching. */
  revert(): this {
    this._observer?.revert();
    this._observer = undefined;
    return this;
  }
}

const withoutBlanks = (parameters?: ScrollObserverParams): ScrollObserverParams =>
  Object.fromEntries(Object.entries(parameters ?? {}).filter(([, value]) => value != null));

/** A range from where a container's scrolling starts to where it ends. */
function wholeRangeOf(parameters?: ScrollObserverParams): ScrollObserverParams {
  const container = optionalElement('container', parameters?.container);
  // These two sides move in from beyond the ends to where scrolling reaches.
  return {
    target: container?.firstElementChild ?? document.body,
    enter: { container: 'max', target: -FAR },
    leave: { container: 'min', target: FAR },
  };
}

/**
 * Makes a value of the progress through an `onScroll` range. With no `target`, the range is the whole page or container.
 * @example bindValues('.progress', { scaleX: scrollValue() });
 */
export function scrollValue(parameters?: ScrollObserverParams): ScrollValue {
  const value = new ScrollValue();
  context._scope?.register(value);
  return value._connect(parameters);
}
