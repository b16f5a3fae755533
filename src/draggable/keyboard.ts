/** Pixels that an arrow key moves, without and with Shift. */
const STEP = 10;
const LONG_STEP = 50;

/** The axis and direction of an arrow key pressed on the trigger itself, and not as part of a shortcut. */
export function arrowOf(event: KeyboardEvent): [index: number, direction: number] | undefined {
  const arrow = ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'].indexOf(event.key);
  const taken = event.defaultPrevented || event.altKey || event.ctrlKey || event.metaKey;
  if (arrow >= 0 && !taken && event.composedPath()[0] === event.currentTarget) return [arrow >> 1, arrow % 2 ? 1 : -1];
}

/** Where an arrow key leads: to the next snap point if there are any, and else a step further. */
export function nextStop(from: number, direction: number, snap: number | number[], long: boolean): number {
  const tolerance = 1e-3;
  if (!snap) return from + direction * (long ? LONG_STEP : STEP);
  if (!Array.isArray(snap)) return (Math.floor((from * direction + tolerance) / snap) + 1) * snap * direction;
  const ahead = snap.filter((point) => (point - from) * direction > tolerance);
  return ahead.sort((a, b) => (a - b) * direction)[0] ?? from;
}
