import {
  createElement,
  type ElementType,
  forwardRef,
  type HTMLAttributes,
  type ReactElement,
  type RefAttributes,
  useMemo,
  useRef,
} from 'react';
import { type ReorderParams, Sortable } from '../ui/sortable.js';
import { useBeforePaint } from './lifecycle.js';
import { sharedRef } from './refs.js';

/** The props of `Reorder`. Others go to its element. */
export interface ReorderProps<Item> extends ReorderParams<Item>, HTMLAttributes<HTMLElement> {
  /** The element to render. @defaultValue 'ul' */
  as?: ElementType;
}

/**
 * A list whose children are sorted by dragging or with the arrow keys.
 * @example <Reorder values={items} onReorder={setItems}>{items.map((item) => <li key={item}>{item}</li>)}</Reorder>
 */
export const Reorder = /* @__PURE__ */ forwardRef<HTMLElement, ReorderProps<unknown>>(function Reorder(
  { as = 'ul', values, onReorder, axis, handle, transition, announce, ...rest },
  forwarded,
) {
  const parameters = { values, onReorder, axis, handle, transition, announce };
  const list = useRef<HTMLElement>(null);
  const sortable = useRef<Sortable<unknown>>(undefined);
  const ref = useMemo(() => sharedRef(forwarded, (element) => (list.current = element)), [forwarded]);
  useBeforePaint(() => {
    const made = (sortable.current = list.current ? new Sortable(list.current, parameters) : undefined);
    return () => made?.revert();
  }, [as, axis, handle]);
  useBeforePaint(() => sortable.current?._update(parameters));
  return createElement(as, { ...rest, ref });
}) as <Item>(props: ReorderProps<Item> & RefAttributes<HTMLElement>) => ReactElement;
