import type { Effect } from '../types.js';
import { preset } from './shapes.js';

/** Everything that gives a box height. */
const FLAT = {
  height: 0,
  minHeight: 0,
  paddingTop: 0,
  paddingBottom: 0,
  borderTopWidth: 0,
  borderBottomWidth: 0,
  marginTop: 0,
  marginBottom: 0,
};

// The longhands, since an element may have only one of them inline, and must get it back.
const CLIPPED = { overflowX: 'hidden', overflowY: 'hidden' };

/** Opens from no height to its own. */
export const slideDown: Effect = /* @__PURE__ */ preset('entrance', 400, 'inOut(2)', { '0%': FLAT }, CLIPPED);

/** Closes to no height. */
export const slideUp: Effect = /* @__PURE__ */ preset('exit', 400, 'inOut(2)', { '100%': FLAT }, CLIPPED);
