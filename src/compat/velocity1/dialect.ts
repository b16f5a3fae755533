import type { Command } from '../velocity/call.js';
import { propertiesCommand } from '../velocity/commands.js';
import { finish, stop } from '../velocity/control.js';
import type { Dialect } from '../velocity/dialect.js';
import type { Action } from '../velocity/dispatch.js';
import { asQueueHost, FX, type QueueHost } from '../velocity/host-queue.js';
import { createDefaults, type Settings } from '../velocity/options.js';
import { refineTweens } from './tweens.js';
import { utilities } from './utilities.js';

/** The page's jQuery, or what stands in for it. */
export const queueHost = (): QueueHost => asQueueHost((globalThis as { jQuery?: unknown }).jQuery) ?? utilities;

const fade = (opacity: number, display: string): Command => ({
  _play: propertiesCommand({ opacity })._play,
  _defaults: { display },
});

/** An action on the running calls of a queue, the default one unless it is named. With `true` or a name it empties it. */
const emptying =
  (act: typeof stop): Action =>
  (subject, [given]) => {
    const queue = typeof given === 'string' || given === false ? given : '';
    const runs = subject
      ._runs()
      .filter(({ options }) => options.queue === queue || (options.queue === false && typeof given !== 'string'));
    if (given === true || typeof given === 'string') {
      // The running step keeps its place at the head, and gives it up when it ends.
      for (const { element, _call: call } of runs) {
        const steps = call._host!.queue(element, queue || FX);
        steps.length = +(typeof steps[0] === 'string');
      }
    }
    return subject._chain(act(runs, []));
  };

/** Makes the meanings of Velocity 1.5.2. */
export function createDialect(): Dialect {
  const restate = (settings: Settings, command: Command): Settings => {
    const { loop, duration, delay } = settings;
    const scale = (typeof dialect._mock === 'number' && dialect._mock) || 1;
    return {
      ...settings,
      ...(command._isMap && { stagger: 0, drag: false, backwards: false }),
      sync: false,
      duration: duration * scale,
      delay: Math.max(delay, 0) * scale,
      // Each loop is a round trip.
      loop: loop === true || Math.max(2 * +loop! - 1, 0),
    };
  };
  const dialect: Dialect = {
    _defaults: createDefaults(),
    _mock: false,
    _redirects: {},
    _actions: { stop: emptying(stop), finish: emptying(finish) },
    _commands: new Map([
      ['fadeIn', fade(1, 'auto')],
      ['fadeOut', fade(0, 'none')],
    ]),
    _restate: restate,
    _refine: refineTweens,
    _progressArguments: (run, value) => [run.timeStart, value === undefined ? null : parseFloat(value)],
    _queueHost: queueHost,
    _beginsAtOnce: true,
    _easesBack: true,
  };
  return dialect;
}
