import { asOneCall } from '../../base/report.js';
import { globals, MAX_FPS, noop } from '../../base/settings.js';
import { within } from '../../base/within.js';
import type { DOMTarget } from '../../targets/types.js';
import { createTimer, type Timer } from '../../timer/timer.js';
import { FX, Ticket } from './host-queue.js';
import { SOUGHT } from './motion.js';
import type { Run } from './run.js';

const ANIMATING = 'velocity-animating';

/** Each element's unfinished runs, oldest first. */
const queued = /* @__PURE__ */ new WeakMap<DOMTarget, Run[]>();

/** The run that each element started last, by queue; the very last is at the end. */
const started = /* @__PURE__ */ new WeakMap<DOMTarget, Map<string | false, Run>>();

/** The runs that are first in their queues. */
export const active: Set<Run> = /* @__PURE__ */ new Set();

/** The one timer that gives every run its time, while any needs it. */
let driver: Timer | undefined;

/** Whether time passes for a run. */
export const isDue = (run: Run): boolean =>
  active.has(run) && !run._paused && run._ticket?._called !== false && !(run.options.sync && run._call._waiting);

function tick({ deltaTime }: Timer): void {
  const due = [...active].filter(isDue);
  // All read before any writes, so that the page is laid out once.
  asOneCall(() => due.forEach((run) => run._paused || run._advance(deltaTime / globals.timeScale)));
  for (const run of due) if (!run._paused && run._draw()) end(run, true);
  for (const run of active) if (isDue(run)) return;
  driver?.cancel();
  driver = undefined;
}

/** Makes sure that frames are coming. */
export function wake(): void {
  if (driver && !driver.cancelled) return;
  // The timer serves every call, so it belongs to no scope and takes no defaults.
  const timing = { ...SOUGHT, autoplay: true, duration: Infinity, playbackRate: 1, frameRate: MAX_FPS };
  driver = within(undefined, () =>
    createTimer({ ...timing, onUpdate: tick, onBegin: noop, onBeforeUpdate: noop, onPause: noop }),
  );
}

function activate(run: Run): void {
  active.add(run);
  run._call._waiting--;
  wake();
}

/** An element's unfinished runs, oldest first. */
export const runsOn = (element: DOMTarget): Run[] => queued.get(element) ?? [];

const firstInQueue = ({ element, options: { queue } }: Run): Run | undefined =>
  queue === false ? undefined : runsOn(element).find((other) => other.options.queue === queue);

/** Ends the runs that jQuery's `.stop(true)` or `.clearQueue()` has taken out of an element's queues. */
function dropCleared(element: DOMTarget): void {
  for (const run of runsOn(element).filter((each) => each._ticket?._isVoid())) end(run, false);
}

/** Gives a run a place in jQuery's queue as well, where its call has one. */
function joinHost(run: Run): void {
  const { _host: host, _dialect: dialect } = run._call;
  const { queue } = run.options;
  if (!host || queue === false || (queue && !dialect._queueHost)) return;
  run._ticket = new Ticket(host, run.element, queue || FX, wake);
  run._ticket._join();
}

/** Puts a run at the back of its element's queue. */
export function enqueue(run: Run): void {
  dropCleared(run.element);
  if (!firstInQueue(run)) activate(run);
  if (!queued.get(run.element)?.push(run)) queued.set(run.element, [run]);
  run.element.classList.add(ANIMATING);
  joinHost(run);
}

/** Ends a run where it is, and lets the next in its queue go. */
export function end(run: Run, completed: boolean): void {
  if (run._ended) return;
  const { element } = run;
  const runs = runsOn(element);
  runs.splice(runs.indexOf(run), 1);
  if (!active.delete(run)) run._call._waiting--;
  const next = firstInQueue(run);
  if (next && !active.has(next)) activate(next);
  // The other elements of its call may have been waiting for this one.
  else if (active.size) wake();
  if (!runs.length) element.classList.remove(ANIMATING);
  run._close(completed);
  run._call._end(run, completed);
  run._ticket?._leave();
  if (run._ticket?._called) dropCleared(element);
}

/** Notes that a run has started, for `'reverse'`. */
export function noteStart(run: Run): void {
  const runs = started.get(run.element) ?? new Map<string | false, Run>();
  runs.delete(run.options.queue);
  started.set(run.element, runs.set(run.options.queue, run));
}

/** The run that an element started last in a queue, or else in any. */
export function lastStarted(element: DOMTarget, queue: string | false): Run | undefined {
  const runs = started.get(element);
  return runs && (runs.get(queue) ?? [...runs.values()].at(-1));
}
