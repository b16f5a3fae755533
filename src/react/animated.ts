import {
  type ComponentPropsWithRef,
  createElement,
  type CSSProperties,
  type ElementType,
  forwardRef,
  type JSX,
  type ReactElement,
  type ReactNode,
  useContext,
  useMemo,
  useState,
} from 'react';
import { resetWarnings, warn } from '../base/report.js';
import type { BoundValues } from '../reactive/bind-values.js';
import { isReactive, type ReadableValue } from '../reactive/value.js';
import { isTransformPart } from '../targets/properties.js';
import type { TransformName } from '../targets/property-names.js';
import { isElement } from '../targets/resolve.js';
import type { DOMTarget } from '../targets/types.js';
import { ElementStates } from '../ui/element-states.js';
import { styleOf } from '../ui/first-style.js';
import { LAYERS } from '../ui/layers.js';
import type { StateProps } from '../ui/types.js';
import type { Value } from '../values/quantity.js';
import { wrappersByType } from './by-type.js';
import { ParentContext, type PresenceSlot, SlotContext } from './contexts.js';
import { useBeforePaint } from './lifecycle.js';
import { currentOf, sharedRef } from './refs.js';

/** Inline styles, among which may be reactive values and the parts of a transform. */
export type AnimatedStyle = { [Name in keyof CSSProperties]?: CSSProperties[Name] | ReadableValue<unknown> } & {
  [Name in Exclude<TransformName, keyof CSSProperties> | `--${string}`]?: Value | ReadableValue<unknown>;
};

/** The props of an animated element: its own, and its states. */
export type AnimatedProps<Type extends ElementType, Name extends string = string> = Omit<
  ComponentPropsWithRef<Type>,
  keyof StateProps | 'style' | 'children'
> &
  StateProps<Name> & {
    /** Reactive values in it are written with no render. @defaultValue none */
    style?: AnimatedStyle;
    /** A reactive value as the only child is shown as text, with no render. @defaultValue none */
    children?: ComponentPropsWithRef<Type>['children'] | ReadableValue<unknown>;
  };

/** A component that takes states. */
export type AnimatedComponent<Type extends ElementType> = <Name extends string = string>(
  props: AnimatedProps<Type, Name>,
) => ReactElement;

/** `animated.div` for any tag, and `animated(Component)`. */
export type Animated = (<Type extends ElementType>(type: Type) => AnimatedComponent<Type>) & {
  [Tag in keyof JSX.IntrinsicElements]: AnimatedComponent<Tag>;
};

type Props = Record<string, unknown>;

/** Motion's `whileTap` is among them only to get a hint. */
const isStateProp = (name: string): boolean =>
  LAYERS.includes(name as never) || /^(variants|transition|viewport|onAnimationComplete|whileTap)$/.test(name);

const isBound = (name: string, value: unknown): boolean =>
  isReactive(value) || (value != null && name !== 'perspective' && isTransformPart(name));

/** The entries that pass a test, and the rest. */
function split(entries: object, test: (name: string, value: unknown) => boolean): [Props, Props] {
  const halves: [Props, Props] = [{}, {}];
  for (const [name, value] of Object.entries(entries)) halves[test(name, value) ? 0 : 1][name] = value;
  return halves;
}

/** Ties states to whichever element a ref holds. A wrapped component may change that without a render of ours. */
class Link {
  _element: DOMTarget | null = null;
  /** The states, the bound values and the other inline styles of the latest render, while mounted. */
  _latest: [StateProps, BoundValues, Props] | undefined = undefined;
  private _attached: DOMTarget | null = null;

  constructor(
    public _states: ElementStates,
    private _slot: PresenceSlot | undefined,
  ) {}

  _hold(element: DOMTarget | null): void {
    const isUsable = !element || isElement(element);
    resetWarnings();
    if (!isUsable) warn('ref', element);
    this._element = isUsable ? element : null;
    // A forwarded ref that is new in each render is emptied and filled again at once.
    if (!element) queueMicrotask(() => this._element || this._sync());
    else if (element !== this._attached) this._sync();
  }

  _sync(): void {
    const { _states: states, _latest: latest } = this;
    const element = latest ? this._element : null;
    if (element !== this._attached) {
      if (this._attached) states._detach();
      if (element) states._attach(element, latest![1], undefined, styleOf(latest![2]));
      for (let slot = this._slot; slot; slot = slot._outer) slot._members[element ? 'add' : 'delete'](states);
      this._attached = element;
    }
    if (!latest) return;
    const [props, bound] = latest;
    const root = currentOf(props.viewport?.root);
    states._update(props.viewport ? { ...props, viewport: { ...props.viewport, root } } : props, bound);
  }
}

function wrap(type: ElementType): ElementType {
  const Component = forwardRef<DOMTarget, Props>(({ style, children, ...props }, forwarded) => {
    const [stateProps, rest] = split(props, isStateProp);
    const [bound, fixed] = split(style ?? {}, isBound) as [BoundValues, Props];
    const parent = useContext(ParentContext);
    const slot = useContext(SlotContext);
    const [link] = useState(() => new Link(new ElementStates(stateProps, parent, slot?._isSettled), slot));
    // These never change, so React never writes them again.
    const [firstStyle] = useState(() => {
      const first = link._states._firstStyle(bound);
      return first.transform && fixed.transform
        ? { ...first, transform: `${fixed.transform} ${first.transform}` }
        : first;
    });
    const [firstText] = useState(() => (isReactive(children) ? `${children._peek()}` : ''));
    const ref = useMemo(() => sharedRef(forwarded, (element) => link._hold(element)), [forwarded]);
    if (isReactive(children)) bound.textContent = children;

    useBeforePaint(() => {
      link._latest = [stateProps, bound, fixed];
      link._sync();
      // A ref on an ancestor is filled after this effect.
      if (currentOf((stateProps as StateProps).viewport?.root) === null) queueMicrotask(() => link._sync());
    });
    useBeforePaint(
      () => () => {
        link._latest = undefined;
        link._sync();
      },
      [],
    );

    const content = isReactive(children) ? firstText : (children as ReactNode);
    const element = createElement(type, { ...rest, ref, style: { ...fixed, ...firstStyle }, children: content });
    return createElement(ParentContext.Provider, { value: link._states }, element);
  });
  Component.displayName = `animated(${typeof type === 'string' ? type : (type.displayName ?? type.name)})`;
  return Component;
}

/**
 * Elements that animate between states: `animated.div` for any tag, or `animated(Component)` for a component that
 * passes on its `ref` and `style`.
 * @example <animated.li initial={{ opacity: 0 }} animate={{ opacity: 1 }} whileHover={{ x: 4 }} />
 */
export const animated = /* @__PURE__ */ wrappersByType(wrap) as Animated;
