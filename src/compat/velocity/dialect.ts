import type { Command } from './call.js';
import type { Action } from './dispatch.js';
import type { QueueHost } from './host-queue.js';
import type { Settings } from './options.js';
import type { Run } from './run.js';
import type { VelocityOptions, VelocityRedirect } from './types.js';
import type { Place, Tweens } from './values.js';

/** What a version of Velocity has of its own. The optional members are where it departs from 2.0.6. */
export interface Dialect {
  _defaults: VelocityOptions;
  /** `true` makes calls take no time. */
  _mock: boolean | number;
  _redirects: Record<string, VelocityRedirect>;
  /** Actions and commands that come before the usual ones. */
  _actions?: Record<string, Action>;
  _commands?: Map<string, Command>;
  /** Restates a call's options in the terms of 2.0.6. */
  _restate?(settings: Settings, command: Command): Settings;
  /** Changes the tweens that a map of properties gives. */
  _refine?(tweens: Tweens, place: Place): void;
  /** The arguments of `progress` that follow the time remaining. */
  _progressArguments?(run: Run, tweenValue: string | undefined): unknown[];
  /** Whose queues calls wait in, if they were not made on a jQuery object. With one, named queues wait to be dequeued. */
  _queueHost?(): QueueHost;
  /** Whether `begin` is called during the call, rather than on its first frame. */
  _beginsAtOnce?: boolean;
  /** Whether the way back in a loop is eased like the way out, rather than being its mirror image. */
  _easesBack?: boolean;
}

/** The function of a version of Velocity, untyped. */
export type Dispatch = (this: unknown, ...args: unknown[]) => unknown;
