import { warn } from '../base/report.js';
import { resolveTargets } from '../targets/resolve.js';
import type { DOMTarget } from '../targets/types.js';
import type { AngularRef, ReactRef, ScopeParams } from './types.js';

/** The node that a `root` parameter names, or else the document. */
export function resolveRoot(root: ScopeParams['root']): Document | DOMTarget {
  const ref = root as (ReactRef & AngularRef) | undefined;
  const [node] = resolveTargets(ref?.current ?? ref?.nativeElement ?? root) as DOMTarget[];
  if (typeof node?.querySelectorAll === 'function') return node;
  if (root != null) warn('root', root);
  return globalThis.document;
}
