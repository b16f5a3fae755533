import type { Effect } from '../types.js';
import { excite, preset } from './shapes.js';

/** Hops twice. */
export const bounce: Effect = /* @__PURE__ */ preset('attention', 700, 'out(2)', {
  '25%': { y: -28, ease: 'in(2)' },
  '50%': { y: 0 },
  '66%': { y: -11, ease: 'in(2)' },
  '82%': { y: 0 },
  '91%': { y: -3, ease: 'in(2)' },
});

/** Shakes from side to side, as if to say no. */
export const shake: Effect = /* @__PURE__ */ excite(600, { x: [-12, 11, -9, 6, -3] });

/** Dims twice. */
export const flash: Effect = /* @__PURE__ */ excite(1000, { opacity: [0.1, 1, 0.1] });

/** Swells once. */
export const pulse: Effect = /* @__PURE__ */ excite(600, { scale: [1.12] });

/** Swings from its top edge. */
export const swing: Effect = /* @__PURE__ */ excite(1000, { rotate: [14, -10, 6, -3] }, '50% 0');

/** Crouches, swells and wiggles. */
export const tada: Effect = /* @__PURE__ */ excite(900, {
  scale: [0.9, 1.14, 1.14, 1.14],
  rotate: [-2, -4, 5, -5, 4, -2],
});
