import { checkFunction } from '../base/checks.js';
import { report } from '../base/report.js';
import { adapters } from '../targets/slots.js';
import type { Slot, Target } from '../targets/types.js';
import { Adapter } from './adapter.js';
import { AdapterSlot } from './slot.js';
import type { Detect, TargetAdapterEntry } from './types.js';

const registered: Adapter[] = [];

const applies = (adapter: Adapter, target: Target): unknown => !adapter.detect || adapter.detect(target);

const admits = (entry: TargetAdapterEntry, target: Target): unknown => !entry.gate || entry.gate(target);

/** Declared properties come before resolved ones, whichever adapter they belong to. */
function entryFor(target: Target, name: string): TargetAdapterEntry | undefined {
  for (const adapter of registered) {
    if (!applies(adapter, target)) continue;
    for (const kind of adapter.targetAdapters) {
      const entry = kind.props[name];
      if (entry && kind.detect(target) && admits(entry, target)) return entry;
    }
  }
  for (const adapter of registered) {
    if (!applies(adapter, target)) continue;
    for (const resolver of adapter.propertyResolvers) {
      const entry = resolver(target, name);
      if (entry && admits(entry, target)) return entry;
    }
  }
}

function slotFor(target: Target, name: string): Slot | undefined {
  try {
    const entry = entryFor(target, name);
    return entry && new AdapterSlot(target, name, entry);
  } catch (error) {
    report(error);
  }
}

/** Makes an adapter, through which kit animates objects that have no plain properties. `detect` rules out unrelated targets. */
export function registerAdapter<Of extends object = object>(detect?: Detect<Of> | null): Adapter<Of> {
  const adapter = new Adapter<Of>(detect && checkFunction('detect', detect) ? detect : null);
  if (registered.push(adapter as Adapter) === 1) {
    const previous = adapters._slotFor;
    adapters._slotFor = (target, name) => slotFor(target, name) ?? previous?.(target, name);
  }
  return adapter;
}
