import { createContext } from 'react';
import type { ElementStates } from '../ui/element-states.js';

/** A child of a `Presence`, as the animated elements inside it know it. */
export interface PresenceSlot {
  _members: Set<ElementStates>;
  /** Whether what is being rendered into it makes no entrance. */
  _isSettled: boolean;
  _outer: PresenceSlot | undefined;
}

/** The nearest animated element above. */
export const ParentContext = /* @__PURE__ */ createContext<ElementStates | undefined>(undefined);

/** The nearest child of a `Presence` above. */
export const SlotContext = /* @__PURE__ */ createContext<PresenceSlot | undefined>(undefined);
