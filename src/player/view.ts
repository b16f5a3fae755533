import { round } from '../math/number.js';
import { adoptStyles } from '../targets/elements.js';
import { STYLES } from './styles.js';
import type { PlayerLabels } from './types.js';

/** Seconds as `1:05.3`. */
function clockText(seconds: number): string {
  const tenths = Math.round(seconds * 10);
  return `${Math.floor(tenths / 600)}:${((tenths % 600) / 10).toFixed(1).padStart(4, '0')}`;
}

/** Rewriting an attribute with its own value can make a screen reader say it again. */
function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

/** The player's elements. They are native controls, so the browser gives them keys, touch and roles. */
export class View {
  _host: HTMLElement;
  _button: HTMLButtonElement;
  /** Runs from 0 to 100, so that an arrow key moves it by a hundredth in every browser. */
  _slider: HTMLInputElement;
  private _time: Text;

  constructor(
    page: Document,
    private _labels: PlayerLabels,
  ) {
    const make = <Tag extends keyof HTMLElementTagNameMap>(tag: Tag, attributes: Record<string, string>) => {
      const element = page.createElement(tag);
      for (const name in attributes) element.setAttribute(name, attributes[name]);
      return element;
    };
    const bar = make('div', { part: 'bar', role: 'group', 'aria-label': _labels.player });
    const time = make('span', { part: 'time', role: 'timer' });
    this._button = make('button', { type: 'button' });
    this._slider = make('input', { part: 'scrub', type: 'range', step: 'any', 'aria-label': _labels.scrub });
    this._time = time.appendChild(page.createTextNode(''));
    bar.append(this._button, this._slider, time);

    this._host = page.createElement('kit-player');
    const shadow = this._host.attachShadow({ mode: 'open' });
    adoptStyles(shadow, STYLES);
    shadow.append(bar);
  }

  /** Shows a state, with times in seconds. With `quiet`, what a screen reader says of the time stays as it is. */
  _show(playing: boolean, time: number, length: number, quiet: boolean): void {
    const { _slider: slider, _labels: labels } = this;
    const finite = isFinite(length);
    const percent = length ? (100 * time) / length : 0;
    const text = finite ? `${clockText(time)} / ${clockText(length)}` : clockText(time);
    setAttribute(this._button, 'part', playing ? 'button playing' : 'button');
    setAttribute(this._button, 'aria-label', playing ? labels.pause : labels.play);
    if (this._time.data !== text) this._time.data = text;
    slider.disabled = !finite;
    slider.valueAsNumber = percent;
    slider.style.setProperty('--played', `${round(percent, 2)}%`);
    if (finite && !quiet) setAttribute(slider, 'aria-valuetext', labels.position(round(time, 2), round(length, 2)));
  }
}
