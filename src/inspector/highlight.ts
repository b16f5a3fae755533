import { isElement } from '../targets/resolve.js';
import type { DOMTarget, Target } from '../targets/types.js';
import type { Timer } from '../timer/timer.js';
import { targetsOf } from './rows.js';

/** Each box is measured on every frame, so there is a limit. */
const MAX_BOXES = 100;

const BOX_STYLE =
  'position: fixed; left: 0; top: 0; z-index: 2147483646; pointer-events: none; border-radius: 2px;' +
  'outline: 1.5px solid #3d9bff; outline-offset: 2px; background: #3d9bff38';

function boxFor({ ownerDocument: page }: DOMTarget): HTMLElement {
  const box = page.createElement('kit-highlight');
  box.style.cssText = BOX_STYLE;
  return page.documentElement.appendChild(box);
}

const isOnPage = (target: Target): target is DOMTarget => isElement(target) && target.isConnected;

/** Boxes laid over the elements that a timer moves. The elements themselves are not touched. */
export class Highlight {
  private _timer: Timer | undefined = undefined;
  private _boxes: [target: DOMTarget, box: HTMLElement][] = [];

  /** Marks the targets of a timer, or none. */
  _show(timer: Timer | undefined): void {
    if (timer === this._timer) return;
    this._timer = timer;
    for (const [, box] of this._boxes) box.remove();
    const elements = [...new Set(timer && targetsOf(timer))].filter(isOnPage).slice(0, MAX_BOXES);
    this._boxes = elements.map((element) => [element, boxFor(element)]);
    this._update();
  }

  /** Moves the boxes to where the elements are now. */
  _update(): void {
    const rectangles = this._boxes.map(([target]) => target.getBoundingClientRect());
    rectangles.forEach(({ left, top, width, height }, index) => {
      const place = { translate: `${left}px ${top}px`, width: `${width}px`, height: `${height}px` };
      Object.assign(this._boxes[index][1].style, place);
    });
  }
}
