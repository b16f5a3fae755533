import { warn } from '../base/report.js';
import { context } from '../base/settings.js';
import type { DOMTarget, Target, TargetsParam } from './types.js';

/** Whether a target is an element with a style. `instanceof` would miss those of an iframe. */
export const isElement = (target: object): target is DOMTarget => (target as Node).nodeType === 1 && 'style' in target;

/** A Vue ref. It stands for what it holds if that is a template's: an element, a component, or a list of them. */
interface VueRef {
  __v_isRef?: boolean;
  value: unknown;
}

function collect(source: unknown, found: Set<Target>): void {
  if ((source as VueRef | undefined)?.__v_isRef) {
    const held = [(source as VueRef).value].flat() as ({ $el?: Node } | undefined)[];
    const nodes = held.map((each) => (each?.$el ?? each) as Node | undefined);
    if (nodes[0]?.nodeType) source = nodes;
  }
  if (typeof source === 'string') {
    try {
      collect((context._scope?.root ?? document).querySelectorAll(source), found);
    } catch {
      // A malformed selector, or no document: the caller reports that nothing was found.
    }
  } else if (source && (typeof source === 'object' || typeof source === 'function')) {
    // Forms and selects have `item` too, but are targets themselves.
    const isList = Array.isArray(source) || (typeof (source as NodeList).item === 'function' && !isElement(source));
    if (!isList) found.add(source);
    else for (const item of source as unknown[]) collect(item, found);
  }
}

/** The distinct targets named by selectors, elements, objects and nested lists of those. */
export function resolveTargets(targets: TargetsParam): Target[] {
  const isOne = typeof targets === 'object' && targets && (targets as Target[]).length === undefined;
  if (isOne && !(targets as VueRef).__v_isRef) return [targets];
  const found = new Set<Target>();
  collect(targets, found);
  return [...found];
}

/** As `resolveTargets`, with a warning when there are none. */
export function requireTargets(targets: TargetsParam): Target[] {
  const found = resolveTargets(targets);
  if (!found.length) warn('targets', targets);
  return found;
}
