import type { Animation } from '../animation/animation.js';
import { explain, type Explanation } from '../compositor/index.js';
import { isAccelerated } from '../handover/index.js';
import type { Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import type { Row } from './rows.js';

/** How a row of an accelerated timer is played. */
export interface Verdict {
  /** For how many of its targets the browser plays it. */
  _native: 'all' | 'some' | 'none';
  /** The same in words, with the reason for what is left to script. */
  _text: string;
}

/** The verdict on each row of a timer. There are none unless it is accelerated. */
export function verdictsOf(timer: Timer | undefined, rows: Row[]): Map<Row, Verdict> {
  const verdicts = new Map<Row, Verdict>();
  if (!timer || !isAccelerated(timer)) return verdicts;
  const byTarget = new Map<Target, Explanation[]>();
  for (const each of explain(timer)) byTarget.set(each.target, [...(byTarget.get(each.target) ?? []), each]);
  for (const row of rows.filter((each) => each._property >= 0)) {
    const own = (row._timer as Animation).targets.flatMap(
      (target) => byTarget.get(target)?.find(({ property }) => property === row._detail) ?? [],
    );
    const reason = own.find(({ native }) => !native)?.reason;
    if (own.some(({ native }) => native))
      verdicts.set(
        row,
        reason ? { _native: 'some', _text: `partly native: ${reason}` } : { _native: 'all', _text: 'native' },
      );
    else if (reason) verdicts.set(row, { _native: 'none', _text: `in script: ${reason}` });
  }
  return verdicts;
}
