import type { Effect } from '../types.js';
import { leave, springOut } from './shapes.js';

/** Fades out. */
export const fadeOut: Effect = /* @__PURE__ */ leave({});

/** Turns away from side to side. */
export const flipXOut: Effect = /* @__PURE__ */ leave({ rotateY: 80 });

/** Turns away from top to bottom. */
export const flipYOut: Effect = /* @__PURE__ */ leave({ rotateX: 80 });

/** Draws back, then turns away from side to side. */
export const flipBounceXOut: Effect = /* @__PURE__ */ springOut('rotateY', -18, 90);

/** Draws back, then turns away from top to bottom. */
export const flipBounceYOut: Effect = /* @__PURE__ */ springOut('rotateX', -18, 90);

/** Swoops off into the distance. */
export const swoopOut: Effect = /* @__PURE__ */ leave({ x: -240, y: -60, rotate: -12, scale: 0.2 });

/** Spins down to a point. */
export const whirlOut: Effect = /* @__PURE__ */ leave({ rotate: 200, scale: 0.1 });

/** Shrinks away. */
export const shrinkOut: Effect = /* @__PURE__ */ leave({ scale: 0.6 });

/** Grows and fades. */
export const expandOut: Effect = /* @__PURE__ */ leave({ scale: 1.4 });

/** Swells, then pops away. */
export const bounceOut: Effect = /* @__PURE__ */ springOut('scale', 1.12, 0.3);

/** Draws back, then shoots off upwards. */
export const bounceUpOut: Effect = /* @__PURE__ */ springOut('y', 22, -320);

/** Draws back, then shoots off downwards. */
export const bounceDownOut: Effect = /* @__PURE__ */ springOut('y', -22, 320);

/** Draws back, then shoots off to the left. */
export const bounceLeftOut: Effect = /* @__PURE__ */ springOut('x', 22, -320);

/** Draws back, then shoots off to the right. */
export const bounceRightOut: Effect = /* @__PURE__ */ springOut('x', -22, 320);

/** Slides off upwards. */
export const slideUpOut: Effect = /* @__PURE__ */ leave({ y: -24 });

/** Slides off downwards. */
export const slideDownOut: Effect = /* @__PURE__ */ leave({ y: 24 });

/** Slides off to the left. */
export const slideLeftOut: Effect = /* @__PURE__ */ leave({ x: -24 });

/** Slides off to the right. */
export const slideRightOut: Effect = /* @__PURE__ */ leave({ x: 24 });

/** Slides off a long way upwards. */
export const slideUpBigOut: Effect = /* @__PURE__ */ leave({ y: -96 });

/** Slides off a long way downwards. */
export const slideDownBigOut: Effect = /* @__PURE__ */ leave({ y: 96 });

/** Slides off a long way to the left. */
export const slideLeftBigOut: Effect = /* @__PURE__ */ leave({ x: -96 });

/** Slides off a long way to the right. */
export const slideRightBigOut: Effect = /* @__PURE__ */ leave({ x: 96 });

/** Swings away, hinged on its bottom edge. */
export const perspectiveUpOut: Effect = /* @__PURE__ */ leave({ rotateX: 100 }, '50% 100%');

/** Swings away, hinged on its top edge. */
export const perspectiveDownOut: Effect = /* @__PURE__ */ leave({ rotateX: -100 }, '50% 0');

/** Swings away, hinged on its left edge. */
export const perspectiveLeftOut: Effect = /* @__PURE__ */ leave({ rotateY: 100 }, '0 50%');

/** Swings away, hinged on its right edge. */
export const perspectiveRightOut: Effect = /* @__PURE__ */ leave({ rotateY: -100 }, '100% 50%');
