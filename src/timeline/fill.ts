import type { Animation } from '../animation/animation.js';

/** Makes a child show its start values before it starts: with `draw` at once, and otherwise when it is rewound. */
export function fill(child: Animation, draw: boolean): void {
  child._fills = true;
  child._hid = false;
  if (!draw) return;
  child._goal = -Infinity;
  child._render(true, true);
}
