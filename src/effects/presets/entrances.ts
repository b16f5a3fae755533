import type { Effect } from '../types.js';
import { enter, springIn } from './shapes.js';

/** Fades in. */
export const fadeIn: Effect = /* @__PURE__ */ enter({});

/** Turns into view from side to side. */
export const flipXIn: Effect = /* @__PURE__ */ enter({ rotateY: -80 });

/** Turns into view from top to bottom. */
export const flipYIn: Effect = /* @__PURE__ */ enter({ rotateX: -80 });

/** Turns into view from side to side, and wobbles. */
export const flipBounceXIn: Effect = /* @__PURE__ */ springIn('rotateY', -90, 18, -7);

/** Turns into view from top to bottom, and wobbles. */
export const flipBounceYIn: Effect = /* @__PURE__ */ springIn('rotateX', -90, 18, -7);

/** Swoops in from afar. */
export const swoopIn: Effect = /* @__PURE__ */ enter({ x: -240, y: -60, rotate: -12, scale: 0.2 });

/** Spins in from a point. */
export const whirlIn: Effect = /* @__PURE__ */ enter({ rotate: -200, scale: 0.1 });

/** Shrinks into place. */
export const shrinkIn: Effect = /* @__PURE__ */ enter({ scale: 1.4 });

/** Grows into place. */
export const expandIn: Effect = /* @__PURE__ */ enter({ scale: 0.6 });

/** Pops in. */
export const bounceIn: Effect = /* @__PURE__ */ springIn('scale', 0.3, 1.1, 0.96);

/** Springs in from below. */
export const bounceUpIn: Effect = /* @__PURE__ */ springIn('y', 320, -22, 7);

/** Springs in from above. */
export const bounceDownIn: Effect = /* @__PURE__ */ springIn('y', -320, 22, -7);

/** Springs in from the left. */
export const bounceLeftIn: Effect = /* @__PURE__ */ springIn('x', -320, 22, -7);

/** Springs in from the right. */
export const bounceRightIn: Effect = /* @__PURE__ */ springIn('x', 320, -22, 7);

/** Slides in from below. */
export const slideUpIn: Effect = /* @__PURE__ */ enter({ y: 24 });

/** Slides in from above. */
export const slideDownIn: Effect = /* @__PURE__ */ enter({ y: -24 });

/** Slides in from the left. */
export const slideLeftIn: Effect = /* @__PURE__ */ enter({ x: -24 });

/** Slides in from the right. */
export const slideRightIn: Effect = /* @__PURE__ */ enter({ x: 24 });

/** Slides in a long way from below. */
export const slideUpBigIn: Effect = /* @__PURE__ */ enter({ y: 96 });

/** Slides in a long way from above. */
export const slideDownBigIn: Effect = /* @__PURE__ */ enter({ y: -96 });

/** Slides in a long way from the left. */
export const slideLeftBigIn: Effect = /* @__PURE__ */ enter({ x: -96 });

/** Slides in a long way from the right. */
export const slideRightBigIn: Effect = /* @__PURE__ */ enter({ x: 96 });

/** Swings into view, hinged on its bottom edge. */
export const perspectiveUpIn: Effect = /* @__PURE__ */ enter({ rotateX: 100 }, '50% 100%');

/** Swings into view, hinged on its top edge. */
export const perspectiveDownIn: Effect = /* @__PURE__ */ enter({ rotateX: -100 }, '50% 0');

/** Swings into view, hinged on its left edge. */
export const perspectiveLeftIn: Effect = /* @__PURE__ */ enter({ rotateY: 100 }, '0 50%');

/** Swings into view, hinged on its right edge. */
export const perspectiveRightIn: Effect = /* @__PURE__ */ enter({ rotateY: -100 }, '100% 50%');
