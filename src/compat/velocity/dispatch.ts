import { isRecord } from '../../base/checks.js';
import { asOneCall, warn } from '../../base/report.js';
import { noop } from '../../base/settings.js';
import type { DOMTarget } from '../../targets/types.js';
import { elementsOf, optionsOf, type Parsed, parseArguments } from './arguments.js';
import { Call, type Command } from './call.js';
import { propertiesCommand, reverseCommand, scrollCommand } from './commands.js';
import { allRuns, finish, getOption, setOptions, setPaused, stop } from './control.js';
import type { Dialect, Dispatch } from './dialect.js';
import { easings } from './easings.js';
import { asQueueHost } from './host-queue.js';
import { hasNormalization, registerNormalization } from './normalizations.js';
import { active, runsOn } from './queues.js';
import { callRedirect } from './redirects.js';
import { registered } from './registry.js';
import { resultOf, runsOfResult, withHidden } from './result.js';
import type { Run } from './run.js';
import { registerSequence } from './sequences.js';
import { computeTween, readStyle, showTween, writeStyle } from './style.js';
import type { VelocityOptions, VelocityProperties, VelocityResult } from './types.js';
import { packCommand } from './ui-pack.js';

/** What an action works on, and how it returns the elements for chaining once it has. */
export interface Subject {
  _dialect: Dialect;
  _elements: DOMTarget[];
  /** The runs of the result it was chained to, of its elements, or of the whole page. */
  _runs(): Run[];
  /** As `_runs`, but of those in a queue only the first. */
  _current(): Run[];
  _chain(_done: void): VelocityResult;
}

/** Does what a name such as `'stop'` asks, with the arguments that follow it. */
export type Action = (subject: Subject, args: unknown[]) => unknown;

function registerEasing(name: unknown, easing: unknown): void {
  if (isRecord(name)) Object.entries(name).forEach((entry) => registerEasing(...entry));
  else if (typeof name !== 'string' || name === '__proto__') warn('easing name', name);
  else if (typeof easing !== 'function') warn('easing', easing);
  else easings[name] = easing as never;
}

const style = (subject: Subject, args: unknown[]): unknown =>
  args[1] === undefined && (typeof args[0] === 'string' || Array.isArray(args[0]))
    ? readStyle(subject._elements, args[0])
    : subject._chain(writeStyle(subject._elements, args, subject._dialect));

const ACTIONS: Record<string, Action> = {
  stop: (subject, args) => subject._chain(stop(subject._runs(), args)),
  finish: (subject, args) => subject._chain(finish(subject._runs(), args)),
  finishAll: (subject, args) => subject._chain(finish(subject._runs(), args)),
  pause: (subject, args) => subject._chain(setPaused(subject._runs(), args, true)),
  resume: (subject, args) => subject._chain(setPaused(subject._runs(), args, false)),
  style,
  property: style,
  option: (subject, args) =>
    args.length === 1 && typeof args[0] === 'string'
      ? getOption(subject._current(), args[0])
      : subject._chain(setOptions(subject._current(), args)),
  tween: (subject, args) =>
    isRecord(args[0]) ? subject._chain(showTween(subject._elements, args)) : computeTween(subject._elements, args),
  registerEasing: (_, [name, easing]) => registerEasing(name, easing),
  registerSequence: (_, [name, sequence]) => registerSequence(name, sequence),
  registerNormalization: (_, args) => registerNormalization(...(args as Parameters<typeof registerNormalization>)),
  hasNormalization: (_, args) => hasNormalization(...(args as Parameters<typeof hasNormalization>)),
};

function subjectOf(dialect: Dialect, source: unknown, elements: DOMTarget[]): Subject {
  const own = runsOfResult.get(source as object);
  const runs = (): Run[] => own ?? (source === undefined ? allRuns() : elements.flatMap(runsOn));
  return {
    _dialect: dialect,
    _elements: elements,
    _runs: runs,
    _current: () => own ?? runs().filter((run) => active.has(run)),
    _chain: () => resultOf(source, elements, Promise.resolve(elements), own),
  };
}

/** What a name stands for, unless a program has put a redirect in its way. */
export const namedCommand = (dialect: Dialect, name: string): Command | undefined =>
  registered.get(name) ?? dialect._commands?.get(name) ?? (name === 'scroll' ? scrollCommand : packCommand(name));

function commandOf(dialect: Dialect, what: unknown, options: VelocityOptions): Command | undefined {
  if (isRecord(what))
    return '_play' in what ? (what as unknown as Command) : propertiesCommand(what as VelocityProperties);
  if (typeof what !== 'string') return;
  return what === 'reverse' ? reverseCommand({ ...options }) : namedCommand(dialect, what);
}

/** Warns, and gives a rejected promise that is no error unless somebody waits for it. */
function refuse(parameter: string, value: unknown): Promise<never> {
  warn(parameter, value);
  const promise = Promise.reject(new Error(`kit: unusable ${parameter}`));
  promise.catch(noop);
  return promise;
}

function start(
  dialect: Dialect,
  { _source: source, _what: what, _rest: rest }: Parsed,
  elements: DOMTarget[],
): VelocityResult {
  const options = optionsOf(rest);
  const { _defaults: defaults, _redirects: redirects } = dialect;
  const { promise = defaults.promise, promiseRejectEmpty = defaults.promiseRejectEmpty } = options;
  const result = (ended: Promise<DOMTarget[]>, runs?: Run[]): VelocityResult =>
    resultOf(source, elements, promise ? ended : undefined, runs);
  const redirect = typeof what === 'string' && Object.hasOwn(redirects, what) && redirects[what];
  const command = commandOf(dialect, what, options);
  if (!command && !redirect) return result(refuse('properties or effect', what));
  if (!elements.length) return result(promiseRejectEmpty ? refuse('elements', source) : Promise.resolve(elements));
  if (redirect) return result(callRedirect(redirect, elements, options));
  const host = asQueueHost((source as object).constructor) ?? dialect._queueHost?.();
  const call = new Call(elements, command!, options, dialect, host);
  return result(call._promise, call._runs);
}

/** Makes the function that does what a call of Velocity asks, in any of its forms. */
export function createDispatch(dialect: Dialect): Dispatch {
  const actions = { ...ACTIONS, ...dialect._actions };
  return function dispatch(...args) {
    const parsed = parseArguments(this, args);
    const { _source: source, _what: what } = parsed;
    const elements = withHidden(elementsOf(source), { velocity: dispatch });
    return asOneCall(() =>
      typeof what === 'string' && Object.hasOwn(actions, what)
        ? actions[what](subjectOf(dialect, source, elements), parsed._rest)
        : start(dialect, parsed, elements),
    );
  };
}
