import type { Timer } from '../timer/timer.js';
import { copyButton } from './copy.js';
import { html, iconButton, setIcon, setText } from './dom.js';
import type { Metrics } from './monitor.js';
import { fixedText } from './names.js';
import { stepFrames, togglePlayback } from './transport.js';

const PLAY = 'M4.5 2.5l9 5.5-9 5.5z';
const PAUSE = 'M4 3h3v10H4zM9 3h3v10H9z';
const FOLD = 'M3 6.2l1.3-1.3L8 8.6l3.7-3.7L13 6.2l-5 5z';
const UNFOLD = 'M3 9.8l1.3 1.3L8 7.4l3.7 3.7L13 9.8l-5-5z';
const SPEEDS = [0.1, 0.25, 0.5, 1, 2, 4];

/** The controls of the selected timer, and the monitor's figures. */
export class Toolbar {
  _element: HTMLElement;
  private _timer: Timer | undefined = undefined;
  private _shownSpeed = NaN;
  private _play = iconButton('Play', PLAY, () => this._timer && togglePlayback(this._timer));
  private _speed = html('select', { 'aria-label': 'Speed', title: 'Speed' });
  private _time = html('b');
  private _length = html('span');
  private _transport: HTMLFieldSetElement;
  private _figures = html('div', { class: 'figures' });

  /** `fold` folds the panel away or brings it back, and returns whether it is now folded. */
  constructor(fold: () => boolean) {
    const step = (frames: number) => (): void => this._timer && stepFrames(this._timer, frames);
    this._play.className = 'play';
    this._speed.addEventListener('change', () => this._timer && (this._timer.speed = +this._speed.value));
    this._transport = html(
      'fieldset',
      {},
      iconButton('Previous frame', 'M3 3h2v10H3zM13 3v10L6 8z', step(-1)),
      this._play,
      iconButton('Next frame', 'M11 3h2v10h-2zM3 3v10l7-5z', step(1)),
      this._speed,
      copyButton(() => this._timer),
      html('div', { class: 'time' }, this._time, this._length),
    );
    const folder = iconButton('Collapse', FOLD, () =>
      fold() ? setIcon(folder, 'Expand', UNFOLD) : setIcon(folder, 'Collapse', FOLD),
    );
    this._element = html('div', { class: 'toolbar' }, this._transport, this._figures, folder);
  }

  /** Shows the state of a timer, or of none. */
  _update(timer: Timer | undefined): void {
    const speed = timer?.speed ?? 1;
    this._timer = timer;
    if (this._transport.disabled !== !timer) this._transport.disabled = !timer;
    if (timer?.paused === false) setIcon(this._play, 'Pause', PAUSE);
    else setIcon(this._play, 'Play', PLAY);
    setText(this._time, fixedText(timer?.iterationCurrentTime ?? 0));
    setText(this._length, ` / ${fixedText(timer?.iterationDuration ?? 0)}`);
    if (speed === this._shownSpeed) return;
    const speeds = [...new Set([...SPEEDS, speed])].sort((a, b) => a - b);
    this._speed.replaceChildren(...speeds.map((each) => html('option', { value: each }, `${+each.toFixed(2)}×`)));
    this._speed.value = `${(this._shownSpeed = speed)}`;
  }

  /** Shows a reading of the monitor. */
  _report({ fps, frameTime, droppedFrames, engineShare }: Metrics): void {
    const figures = [
      [fps.toFixed(0), 'fps'],
      [frameTime.toFixed(1), 'ms'],
      [`${droppedFrames}`, 'dropped'],
      [`${(100 * engineShare).toFixed(0)}%`, 'engine'],
    ];
    this._figures.replaceChildren(
      ...figures.map(([value, unit]) => html('span', {}, html('b', {}, value), ` ${unit}`)),
    );
  }
}
