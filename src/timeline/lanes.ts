import { composedValue, finalTime } from '../animation/additive.js';
import type { Animation } from '../animation/animation.js';
import { itemAt, numberAt } from '../animation/column.js';
import { endsWithin } from '../animation/free.js';
import type { Move } from '../animation/moves.js';
import { type Claim, takeOver } from '../animation/owners.js';
import { type Entry, isLive } from '../animation/stack.js';
import { type Row, RowState, type Track } from '../animation/track.js';
import type { Target } from '../targets/types.js';
import type { Value } from '../values/quantity.js';
import type { Draft } from './draft.js';
import { Lane } from './lane.js';
import type { Timeline } from './timeline.js';

const composes = (entry: Entry): boolean => entry._track._composition !== 'none' && isLive(entry);

/** Every tween of a timeline and of those synced into it, by property and target. */
export class Lanes {
  /** Present while the timeline owns its properties. */
  _ownership: Claim | undefined = { _owner: this };
  private _byProperty = new Map<string, Map<Target, Lane>>();
  /** The draft on each target that has one. It has its fields to itself, and so no lanes. */
  private _drafts = new Map<Target, Draft>();
  /** Rows that took their start value from the tween before them, until they are added. */
  private _heirs = new Map<Track, Set<number>>();

  constructor(private _timeline: Timeline) {}

  /** The lane of a property of a target, if that has a tween yet. */
  _laneOf(target: Target, property: string): Lane | undefined {
    this._realize(target);
    return this._byProperty.get(property)?.get(target);
  }

  /** Makes an animation of a target's draft, if it has one. */
  _realize(target: Target): void {
    const draft = this._drafts.get(target);
    if (!draft) return;
    this._drafts.delete(target);
    this._enter(draft._realize(this._timeline), draft._offset + draft._delay, false);
  }

  _realizeAll(): void {
    for (const target of this._drafts.keys()) this._realize(target);
  }

  /** Adds a draft whose fields are free. */
  _addDraft(draft: Draft): void {
    const target = draft.targets[0];
    this._drafts.set(target, draft);
    for (let move: Move | undefined = draft._moves; move; move = move._next) {
      this._timeline._liveRows++;
      this._take(target, move._name, draft._offset + draft._delay);
    }
  }

  /** The last tween on a property that starts by a time. For a track already added, the one before it. */
  _before(target: Target, property: string, time: number, track: Track): Entry | undefined {
    const lane = this._laneOf(target, property);
    if (!lane) return;
    const added = track._animation._time > -Infinity || track._animation._entries;
    const own = added ? lane._entries.findIndex((entry) => entry._track === track) : -1;
    let index = own < 0 ? lane._indexAt(time) : own - 1;
    while (index >= 0 && (!composes(lane._entries[index]) || lane._entries[index]._track === track)) index--;
    return lane._entries[index];
  }

  /** The start value that a row gets from the tween before it: its value by then or, to add to it, its goal. */
  _inherit(track: Track, row: number): Value | undefined {
    const position = track._animation._offset;
    const entry = this._before(
      track._target(row),
      itemAt(track._property, row),
      position + numberAt(track._start, row),
      track,
    );
    if (!entry || track._composition === 'none') return;
    if (track._composition === 'add') return entry._track._valueAt(entry._row, finalTime(entry._track));
    if (numberAt(track._start, row) || track._animation._delay)
      this._heirs.set(track, (this._heirs.get(track) ?? new Set<number>()).add(row));
    return composedValue(entry, position);
  }

  /** Adds the rows of an animation whose time 0 falls at `zero`. */
  _add(animation: Animation, zero: number, nested: boolean): void {
    this._enter(animation, zero, nested);
    if (this._heirs.size) this._heirs.clear();
    for (const track of animation._tracks) {
      for (let row = 0; row < animation.targets.length; row++) {
        track._mark(row, RowState.Evicted, false);
        if (track._composition !== 'none') this._take(animation.targets[row], itemAt(track._property, row), zero);
      }
    }
  }

  /** Takes a property that is needed from a time on. An animation that will be over by then is left to finish. */
  private _take(target: Target, property: string, time: number): void {
    if (!this._ownership) return;
    if (endsWithin(time, target, property)) this._timeline._yielded = true;
    else takeOver(target, property, this._ownership);
  }

  private _enter(animation: Animation, zero: number, nested: boolean): void {
    // How a nested timeline maps time is its own affair, so its tweens may be running at any time.
    const end = nested ? Infinity : zero + animation.duration;
    for (const track of animation._tracks) {
      const heirs = this._heirs.size ? this._heirs.get(track) : undefined;
      for (let row = 0; row < animation.targets.length; row++) {
        const target = animation.targets[row];
        const property = itemAt(track._property, row);
        const start = animation._reversed ? 0 : numberAt(track._start, row);
        let lane = this._laneOf(target, property);
        let lanes = this._byProperty.get(property);
        if (!lanes) this._byProperty.set(property, (lanes = new Map()));
        if (!lane) lanes.set(target, (lane = new Lane(this._timeline)));
        lane._filled ||= nested && animation._fills;
        // An heir holds its start value through its delay, which stops the tween before it there.
        lane._add(track, row, zero, zero + start, end, heirs?.has(row) ? -animation._delay - 1e-9 : start);
      }
    }
  }

  _rowsOn(target: Target, property: string): Row[] {
    const entries = this._laneOf(target, property)?._entries;
    return entries?.some(composes) ? entries : [];
  }

  /** Takes the properties of a tween that begins, which may have been left to others until now. */
  _retake({ _tracks: tracks, targets }: Animation): void {
    for (const track of tracks) {
      targets.forEach((target, row) => {
        const writes = track._composition !== 'none' && !track._is(row, RowState.Silent);
        if (this._ownership && writes) takeOver(target, itemAt(track._property, row), this._ownership);
      });
    }
  }

  private _each(visit: (lane: Lane, property: string, target: Target) => void): void {
    this._byProperty.forEach((lanes, property) => lanes.forEach((lane, target) => visit(lane, property, target)));
  }

  /** Takes every property back, and rewrites those that others may have changed meanwhile. */
  _claim(): void {
    const released = !this._ownership;
    const claim = (this._ownership ??= { _owner: this });
    if (released) this._drafts.forEach((draft) => this._reclaim(draft, claim));
    this._each((lane, property, target) => {
      const entries = lane._entries;
      const lost = released || entries.some((entry) => entry._track._is(entry._row, RowState.Evicted));
      if (!lost || !entries.some(composes)) return;
      takeOver(target, property, claim);
      for (const entry of entries) {
        entry._track._mark(entry._row, RowState.Evicted, false);
        if (entry._track._animation._time >= entry._opens) lane._touch(entry);
      }
    });
  }

  private _reclaim(draft: Draft, claim: Claim): void {
    for (let move: Move | undefined = draft._moves; move; move = move._next)
      takeOver(draft.targets[0], move._name, claim);
    if (draft._shown && !draft._child) draft._draw(this._timeline);
  }

  _release(): void {
    if (this._ownership) this._ownership = this._ownership._owner = undefined;
  }

  /** Multiplies the times of all entries. */
  _scale(factor: number): void {
    this._each((lane) => {
      for (const entry of lane._entries) {
        entry._zero *= factor;
        entry._start *= factor;
        entry._end *= factor;
        entry._reach *= factor;
        if (entry._track._animation.parent === this._timeline) entry._opens *= factor;
      }
    });
  }
}
