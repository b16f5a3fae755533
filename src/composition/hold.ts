import type { Target } from '../targets/types.js';
import { Claim, ownerOf, takeOver } from './claims.js';

/** Lets something that is no animation, such as a drag, take properties from animations and lose them to others. */
export class Hold {
  private _claim = new Claim({ _tracksOn: () => [] });

  /** Takes a property of a target, named by `propertyOf`, from whoever has it. */
  _take(target: Target, property: string): void {
    takeOver(target, property, this._claim);
  }

  /** Whether nobody has taken it since. */
  _has(target: Target, property: string): boolean {
    return ownerOf(target, property) === this._claim._owner;
  }
}
