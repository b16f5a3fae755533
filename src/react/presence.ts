import {
  Children,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
  useContext,
  useReducer,
  useRef,
  useState,
} from 'react';
import { attempt } from '../base/report.js';
import { leave, setLeaving, withLeavers } from '../ui/presence.js';
import { type PresenceSlot, SlotContext } from './contexts.js';
import { useBeforePaint, useLatest } from './lifecycle.js';

/** The props of `Presence`. */
export interface PresenceProps {
  /** Elements, each with a `key` if there are several. @defaultValue none */
  children?: ReactNode;
  /** With `false`, the children of its first render make no entrance. @defaultValue true */
  initial?: boolean;
  /** With `'wait'`, new children are held back until the old have left. @defaultValue 'sync' */
  mode?: 'sync' | 'wait';
  /** Called when the last of the children that were leaving is gone. */
  onExitComplete?: () => unknown;
}

interface SlotProps {
  children?: ReactNode;
  isPresent: boolean;
  isSettled: boolean;
  onGone: () => void;
}

function Slot({ children, isPresent, isSettled, onGone }: SlotProps): ReactElement {
  const outer = useContext(SlotContext);
  const [slot] = useState<PresenceSlot>(() => ({ _members: new Set(), _isSettled: isSettled, _outer: outer }));
  const latest = useLatest(onGone);
  useBeforePaint(() => {
    slot._isSettled = false;
    if (!isPresent) return leave([...slot._members], () => latest.current());
    setLeaving([...slot._members], false);
  }, [isPresent]);
  return createElement(SlotContext.Provider, { value: slot }, children);
}

const keyOf = (child: ReactNode, index: number): string => (isValidElement(child) ? child.key! : `${index}`);

/**
 * Keeps children that are removed on the page until the `exit` of every animated element in them has ended.
 * @example <Presence>{open && <animated.div exit={{ opacity: 0 }} />}</Presence>
 */
export function Presence({ children, initial = true, mode, onExitComplete }: PresenceProps): ReactElement {
  /** What the latest commit showed, less what has gone since. */
  const committed = useRef<Map<string, ReactNode>>(undefined);
  const [, render] = useReducer((count: number) => count + 1, 0);
  const present = new Map(Children.toArray(children).map((child, index) => [keyOf(child, index), child as ReactNode]));
  const before = committed.current ?? new Map<string, ReactNode>();
  const hasLeavers = (shown: typeof before): boolean => [...shown.keys()].some((key) => !present.has(key));
  const waits = mode === 'wait' && hasLeavers(before);
  const keys = withLeavers([...before.keys()], [...present.keys()]).filter((key) => !waits || before.has(key));
  const shown = new Map(keys.map((key) => [key, present.get(key) ?? before.get(key)]));

  useBeforePaint(() => {
    committed.current = shown;
  });

  const slots = [...shown].map(([key, child]) => {
    const onGone = (): void => {
      // A child with no exit is gone before this render has been noted.
      for (const each of [shown, committed.current]) each?.delete(key);
      render();
      if (!hasLeavers(shown) && onExitComplete) attempt(onExitComplete);
    };
    return createElement(
      Slot,
      { key, isPresent: present.has(key), isSettled: !initial && !committed.current, onGone },
      child,
    );
  });
  return createElement(Fragment, null, slots);
}
