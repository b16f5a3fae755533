import type { AnimationParams, TweenKeyValue } from '../animation/types.js';
import type { Target } from '../targets/types.js';
import type { Timeline } from '../timeline/timeline.js';
import type { TimelinePosition } from '../timeline/types.js';
import { type Field, type Fields, required } from './field.js';
import { PLAYBACK, readPlayback, readTiming, TIMING, type Timing } from './options.js';
import { readLabel, readPosition } from './position.js';
import { type Keyframe, readProperties } from './props.js';
import type { Reading } from './reading.js';
import { readStagger } from './stagger.js';
import { readSwaps } from './text.js';

/** Puts a step that has been read on a timeline. */
export type Step = (timeline: Timeline) => unknown;

type Placer = (timeline: Timeline, position?: TimelinePosition) => unknown;

/** A step that matches nothing still takes its time, so that the others stay where their author put them. */
const orStandIn = (targets: Element[]): Target[] => (targets.length ? targets : [{}]);

function readAnimation(step: Field, fields: Fields, reading: Reading, defaults: Timing): Placer {
  const targets = reading._select(required(step, fields, 'targets'));
  const timing = { ...defaults, ...readTiming(fields, reading) };
  const waits = fields.stagger && readStagger(fields.stagger, targets.length || 1, reading);
  const staggered = ([first, ...rest]: Keyframe[]): TweenKeyValue[] => {
    const delay = first.delay ?? timing.delay ?? 0;
    return [{ ...first, delay: waits ? (_, index) => delay + waits[index] : delay }, ...rest] as TweenKeyValue[];
  };
  const props = fields.text ? fields.props : required(step, fields, 'props');
  const properties: AnimationParams = props
    ? readProperties(props, targets, reading, (reader, field) => staggered(reader._keyframes(field)))
    : {};
  if (fields.text) {
    if (properties.textContent || properties['text-content']) fields.text._fail('the step also animates textContent');
    const swaps = readSwaps(fields.text, targets, reading);
    properties.textContent = (_: Target, index: number) => ({
      to: 0,
      ...swaps[index],
      delay: (timing.delay ?? 0) + (waits?.[index] ?? 0),
    });
  }
  const parameters = { ...timing, ...readPlayback(fields, reading), ...properties } as AnimationParams;
  return (timeline, position) => timeline.add(orStandIn(targets), parameters, position);
}

function readSet(step: Field, fields: Fields, reading: Reading): Placer {
  const targets = reading._select(required(step, fields, 'targets'));
  const values = readProperties(fields.set!, targets, reading, (reader, field) => reader._value(field));
  return (timeline, position) => timeline.set(orStandIn(targets), values, position);
}

/** The field that marks a step's kind tells which others it may have. */
function readKind(step: Field, reading: Reading, defaults: Timing): Placer {
  const only = (...names: string[]): Fields => step._fields([...names, 'at', 'meta']);
  const { props, text, set, label, call, wait } = step._fields();
  if (props || text || !(set || label || call || wait))
    return readAnimation(step, only('targets', 'props', 'text', 'stagger', ...TIMING, ...PLAYBACK), reading, defaults);
  if (set) return readSet(step, only('targets', 'set'), reading);
  only(label ? 'label' : call ? 'call' : 'wait');
  if (label) {
    const name = readLabel(label, reading);
    return (timeline, position) => timeline.label(name, position);
  }
  if (call) {
    const handler = reading._handler(call);
    return (timeline, position) => timeline.call(handler, position);
  }
  const duration = wait!._time();
  return (timeline, position) => timeline.add({ duration }, position);
}

/** Reads a step without touching the page. */
export function readStep(step: Field, reading: Reading, defaults: Timing): Step {
  const { at } = step._fields();
  // The position comes first, so that a label cannot be placed by its own name.
  const position = at && readPosition(at, reading);
  const place = readKind(step, reading, defaults);
  return (timeline) => place(timeline, position);
}
