import { isRecord } from '../../base/checks.js';
import { warn } from '../../base/report.js';
import { mergeOptions } from './options.js';
import { active, end, runsOn, wake } from './queues.js';
import type { Run } from './run.js';
import type { VelocityOptions } from './types.js';

/** Every unfinished run, of any element. */
export const allRuns = (): Run[] => [...new Set([...active].map((run) => run.element))].flatMap(runsOn);

/** The runs that an action's arguments pick: of one queue if it is named, and with `true` those that wait too. */
function pick(runs: Run[], args: unknown[]): Run[] {
  const [queue] = args;
  const named = typeof queue === 'string' || queue === false;
  const chosen = runs.filter((run) => !named || run.options.queue === queue);
  const waiting = args.includes(true) ? chosen.filter((run) => !active.has(run)) : [];
  return [...chosen.filter((run) => active.has(run)), ...waiting];
}

/** Stops runs where they are. Their promises resolve, and `complete` is not called. */
export function stop(runs: Run[], args: unknown[]): void {
  for (const run of pick(runs, args)) end(run, false);
}

/** Takes runs to their ends. */
export function finish(runs: Run[], args: unknown[]): void {
  for (const run of pick(runs, args)) {
    run._finish();
    end(run, true);
  }
}

/** Pauses or resumes runs. */
export function setPaused(runs: Run[], args: unknown[], paused: boolean): void {
  for (const run of pick(runs, args)) run._paused = paused;
  if (!paused && active.size) wake();
}

/** An option of runs: one value if they agree, and otherwise each one's. */
export function getOption(runs: Run[], name: string): unknown {
  const values = runs.map((run) => run.options[name as keyof VelocityOptions]);
  return new Set(values).size > 1 ? values : values[0];
}

/** Changes options of runs. The time that has passed stays as it is. */
export function setOptions(runs: Run[], [first, value]: unknown[]): void {
  const changes = typeof first === 'string' ? { [first]: value } : first;
  if (!isRecord(changes)) return warn('option', first);
  if ('queue' in changes) warn('option', 'queue');
  for (const run of runs) run.options = mergeOptions(run.options, changes, { queue: run.options.queue });
}
