import { Animation } from '../animation/animation.js';
import type { Target } from '../targets/types.js';

/** What targets held before anything was written to them. It grows with targets and properties, not with time. */
export class Originals {
  private _noted = new WeakMap<Target, Set<string>>();
  /** Animations that never play: reverting one puts back what it found. */
  private _snapshots: Animation[] = [];

  /** Notes those of the properties that are new for these targets. */
  _note(targets: Target[], properties: string[]): void {
    for (const property of properties) {
      const fresh = targets.filter((target) => !this._noted.get(target)?.has(property));
      if (!fresh.length) continue;
      this._forgetDetached(targets);
      for (const target of fresh) this._noted.set(target, (this._noted.get(target) ?? new Set<string>()).add(property));
      this._snapshots.push(new Animation(fresh, { [property]: {}, duration: 0, composition: 'none' }));
    }
  }

  /** Lets go of elements that have left the page, or a list that keeps changing would keep them all alive. */
  private _forgetDetached(inUse: Target[]): void {
    const kept = new Set(inUse);
    this._snapshots = this._snapshots.filter(({ targets }) => {
      if (targets.some((target) => (target as Node).isConnected !== false || kept.has(target))) return true;
      for (const target of targets) this._noted.delete(target);
    });
  }

  /** Puts it all back, latest first, and forgets it. */
  _restore(): void {
    while (this._snapshots.length) this._snapshots.pop()!.revert();
    this._noted = new WeakMap();
  }
}
