import { checkFunction } from '../base/checks.js';
import { report } from '../base/report.js';
import { adapters } from '../writers/choose-writer.js';
import type { Writer } from '../targets/writer.js';
import type { Target } from '../targets/types.js';
import { Adapter } from './adapter.js';
import { AdapterWriter } from './writer.js';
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

function writerFor(target: Target, name: string): Writer | undefined {
  try {
    const entry = entryFor(target, name);
    return entry && new AdapterWriter(target, name, entry);
  } catch (error) {
    report(error);
  }
}

/** Makes an adapter, through which kit animates objects that have no plain properties. `detect` rules out unrelated targets. */
export function registerAdapter<Of extends object = object>(detect?: Detect<Of> | null): Adapter<Of> {
  const adapter = new Adapter<Of>(detect && checkFunction('detect', detect) ? detect : null);
  if (registered.push(adapter as Adapter) === 1) {
    const previous = adapters._writerFor;
    adapters._writerFor = (target, name) => writerFor(target, name) ?? previous?.(target, name);
  }
  return adapter;
}
