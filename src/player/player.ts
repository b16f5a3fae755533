import { attempt, resetWarnings, warn } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { resolveTargets } from '../targets/resolve.js';
import { createTimer, type Timer } from '../timer/timer.js';
import { lengthOf, seekTo, timeOf } from './span.js';
import type { Player, PlayerLabels, PlayerParams } from './types.js';
import { View } from './view.js';
import { watch } from './watch.js';

const inSeconds = (time: number, length: number): string => `${time} of ${length} seconds`;

const withDefaults = (given: Partial<PlayerLabels> = {}): PlayerLabels => ({
  player: given.player ?? 'Animation player',
  play: given.play ?? 'Play',
  pause: given.pause ?? 'Pause',
  scrub: given.scrub ?? 'Time',
  position: (time, length) => attempt(given.position ?? inSeconds, time, length) ?? inSeconds(time, length),
});

function containerOf(given: PlayerParams['container']): ParentNode | undefined {
  const root = context._scope?.root ?? document;
  if (given === undefined) return (root as Document).body ?? root;
  const [container] = resolveTargets(given) as Partial<ParentNode>[];
  if (container?.append && container.ownerDocument) return container as ParentNode;
  warn('container', given);
}

/** Lets the controls drive a timer. Returns a function that ends a drag in progress. */
function connect(view: View, timer: Timer, refresh: () => void): () => void {
  const { _button: button, _slider: slider } = view;
  let held = false;
  const toggle = (): void => {
    if (!timer.paused) timer.pause();
    else if (timer.completed) timer.restart();
    else timer.resume();
    refresh();
  };
  const release = (): void => {
    if (held && !timer.completed) timer.resume();
    held = false;
    refresh();
  };
  button.addEventListener('click', toggle);
  slider.addEventListener('keydown', (event) => {
    if (event.key !== ' ') return;
    event.preventDefault();
    if (!event.repeat) toggle();
  });
  slider.addEventListener('input', () => {
    seekTo(timer, slider.valueAsNumber / 100);
    refresh();
  });
  slider.addEventListener('pointerdown', ({ button: pressed }) => {
    if (pressed) return;
    held ||= !timer.paused;
    timer.pause();
  });
  for (const type of ['pointerup', 'pointercancel', 'blur']) slider.addEventListener(type, release);
  view._host.addEventListener('focusin', refresh);
  return release;
}

/**
 * Adds a play button, a scrub bar and the time for a timer, an animation or a timeline.
 * @example createPlayer(animate('.dot', { x: 200, autoplay: false }));
 */
export function createPlayer(timer: Timer, parameters: PlayerParams = {}): Player {
  resetWarnings();
  const usable = typeof timer?.resume === 'function' && typeof timer.iterationDuration === 'number';
  if (!usable) warn('timer', timer);
  const container = usable ? containerOf(parameters.container) : undefined;
  if (!usable) timer = createTimer({ autoplay: false });
  const view = new View(container?.ownerDocument ?? document, withDefaults(parameters.labels));

  const show = (quiet: boolean): void => {
    const second = 1000 * globals.timeScale;
    view._show(!timer.paused, timeOf(timer) / second, lengthOf(timer) / second, quiet);
  };
  // A screen reader would read out a focused slider's new value on every frame.
  const look = (): void => show(!timer.paused && view._slider.matches(':focus'));
  const watcher = watch(view._host, look, () => !timer.paused);
  const player: Player = {
    element: view._host,
    refresh() {
      show(false);
      watcher._wake();
      return player;
    },
    revert() {
      release();
      watcher._stop();
      view._host.remove();
      return player;
    },
  };
  const release = connect(view, timer, player.refresh);
  container?.append(view._host);
  context._scope?.register(player);
  return player.refresh();
}
