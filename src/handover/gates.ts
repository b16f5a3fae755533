import { animationOf, type Channel } from '../reader/index.js';
import type { Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import { Silence, Track } from '../tracks/track.js';
import { Gate, type Keeper } from './gate.js';
import type { Pace } from './pace.js';
import type { Stage } from './stage.js';

/** The gates before each element, and who keeps them. */
const gatesOn = /* @__PURE__ */ new WeakMap<Target, Map<Gate, Gates>>();

/** The gates before the channels that a stage has taken. A channel that anyone else wants goes back to script. */
export class Gates implements Keeper {
  _all = new Set<Gate>();
  /** The animations that still write for themselves. */
  _scripted = new Set<Timer>();
  /** Whether those are about to be counted again. */
  private _recounts = false;
  /** The channels that script plays. */
  private _left: Channel[] = [];
  private _mutations = new MutationObserver(surrenderOverwritten);

  constructor(
    public _stage: Stage,
    public _pace: Pace,
  ) {}

  /** Gives the stage what it can take. */
  _putUp(): void {
    const [taken, left] = this._pace._move(() => this._stage._take());
    this._left = left;
    for (const channel of taken) {
      const gate = new Gate(channel, this);
      const element = channel._target;
      this._all.add(gate);
      gatesOn.set(element, (gatesOn.get(element) ?? new Map()).set(gate, this));
      this._mutations.observe(element, { attributeFilter: ['style'] });
      for (const { _track: track } of channel._tracks) track._mark = markHeard;
    }
    this._findScripted();
  }

  /** Returns every channel to script. */
  _takeDown(): void {
    this._mutations.disconnect();
    this._stage._drop();
    for (const gate of this._all) this._remove(gate);
  }

  _isMoving(): boolean {
    return this._pace._depth > 0;
  }

  _surrender(gate: Gate): void {
    this._pace._catchUp();
    this._stage._drop(gate._channel);
    this._remove(gate);
    this._left.push(gate._channel);
    for (const own of gate._channel._tracks) this._scripted.add(animationOf(own));
    // Once the rival has taken all it wants, what is left may need no script.
    if (!this._recounts) queueMicrotask(() => this._findScripted());
    this._recounts = true;
    this._pace._stir();
  }

  /** Makes the inline styles what script would have written. */
  _letThrough(): void {
    for (const gate of this._all) gate._letThrough();
  }

  private _remove(gate: Gate): void {
    this._all.delete(gate);
    gatesOn.get(gate._channel._target)!.delete(gate);
    gate._remove();
  }

  private _findScripted(): void {
    const writing = this._left.flatMap(({ _tracks: tracks }) => tracks);
    this._scripted = new Set(writing.filter((own) => !own._track._is(own._index, Silence.Lost)).map(animationOf));
    this._recounts = false;
  }
}

/** Brings the inline styles of a target up to date, for someone who is about to read them. */
export function reveal(target: Target): void {
  gatesOn.get(target)?.forEach((gates, gate) => {
    gates._pace._catchUp();
    gate._letThrough();
  });
}

function surrenderOverwritten(records: MutationRecord[]): void {
  for (const { target } of records)
    gatesOn.get(target)?.forEach((gates, gate) => gate._isOverwritten() && gates._surrender(gate));
}

/** Stands in for the method of a track by which it loses a target, or comes to share it. */
function markHeard(this: Track, index: number, silence: Silence, on: boolean): void {
  if (this._is(index, silence) !== on) {
    gatesOn.get(this._animation.targets[index])?.forEach((gates, gate) => {
      if (gate._channel._tracks.some((own) => own._track === this)) gates._surrender(gate);
    });
  }
  Track.prototype._mark.call(this, index, silence, on);
}
