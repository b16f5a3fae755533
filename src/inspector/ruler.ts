import { globals } from '../base/settings.js';
import { html } from './dom.js';
import { fixedText, shortText } from './names.js';
import type { View } from './view.js';

/** The least room, in pixels, for a tick's time and for a label's name. */
const TICK_SPACING = 64;
const LABEL_SPACING = 24;

/** The smallest of 1, 2, 5, 10, 20 and so on that is at least this large. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
}

/** Times, labels and the playhead. A slider lies unseen over it, so it scrubs by pointer and by keyboard. */
export class Ruler {
  private _marks = html('div', { class: 'marks' });
  private _playhead = html('div', { class: 'playhead' });
  private _slider = html('input', { type: 'range', step: 'any', 'aria-label': 'Time' });
  _element = html('div', { class: 'ruler' }, this._marks, this._playhead, this._slider);

  constructor(
    private _view: View,
    scrub: (time: number) => void,
    step: (frames: number) => void,
  ) {
    this._slider.addEventListener('input', () => scrub(this._slider.valueAsNumber));
    this._slider.addEventListener('keydown', (event) => {
      const frames = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
      if (!frames) return;
      event.preventDefault();
      step(frames * (event.shiftKey ? 10 : 1));
    });
  }

  private _mark(kind: string, time: number, text: string): HTMLElement {
    const mark = html('div', { class: kind }, html('span', {}, text));
    mark.style.left = this._view._percentOf(time);
    mark.classList.toggle('late', this._view._placeOf(time) > 0.94);
    return mark;
  }

  /** Draws the ticks and the labels that are in view, as many as there is room for. */
  _draw(labels: Record<string, number>): void {
    const { _start: start, _length: length } = this._view;
    const pixel = length / (this._element.clientWidth || 1);
    const step = roundStep(Math.max(TICK_SPACING * pixel, globals.timeScale));
    const marks: HTMLElement[] = [];
    for (let count = Math.ceil(start / step); count * step < start + length; count++)
      marks.push(this._mark('tick', count * step, shortText(count * step)));
    let free = start;
    for (const [name, time] of Object.entries(labels).sort((a, b) => a[1] - b[1])) {
      if (time < free || time > start + length) continue;
      marks.push(this._mark('label', time, name));
      free = time + LABEL_SPACING * pixel;
    }
    this._marks.replaceChildren(...marks);
    Object.assign(this._slider, { min: start, max: start + length });
  }

  /** Moves the playhead. */
  _update(time: number): void {
    const place = this._view._placeOf(time);
    this._playhead.hidden = place < -1e-6 || place > 1 + 1e-6;
    this._playhead.style.translate = this._view._percentOf(time);
    this._slider.valueAsNumber = time;
    this._slider.setAttribute('aria-valuetext', `${fixedText(time)} seconds`);
  }
}
