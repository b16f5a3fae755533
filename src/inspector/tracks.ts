import { FOREVER, globals } from '../base/settings.js';
import { Timeline } from '../timeline/timeline.js';
import type { Timer } from '../timer/timer.js';
import { childCount } from '../reader/index.js';
import { html, iconButton, setText } from './dom.js';
import type { Highlight } from './highlight.js';
import { type Verdict, verdictsOf } from './native.js';
import { firstPassEnd, type Row, rowsOf } from './rows.js';
import { Ruler } from './ruler.js';
import { drawRow } from './track-row.js';
import { scrubTo, stepFrames } from './transport.js';
import { View } from './view.js';
import { VirtualList } from './virtual-list.js';

const labelsOf = (timer: Timer | undefined): Record<string, number> => (timer instanceof Timeline ? timer.labels : {});

/** Differs when a timer has been added to, cut or stretched. */
const outlineOf = (timer: Timer): string =>
  `${childCount(timer)} ${timer.iterationDuration} ${Object.keys(labelsOf(timer)).length}`;

/** The tracks of the selected timer, under a ruler. */
export class Tracks {
  _element: HTMLElement;
  private _timer: Timer | undefined = undefined;
  private _outline = '';
  private _time = NaN;
  private _view = new View();
  private _verdicts = new Map<Row, Verdict>();
  private _count = html('span');
  private _ruler: Ruler;
  private _list: VirtualList<Row>;

  constructor(highlight: Highlight) {
    this._ruler = new Ruler(
      this._view,
      (time) => this._timer && scrubTo(this._timer, time),
      (frames) => this._timer && stepFrames(this._timer, frames),
    );
    this._list = new VirtualList('Tracks', {
      _draw: (row) => drawRow(row, this._view, this._verdicts.get(row)),
      _point: (row) => highlight._show(row?._timer),
    });
    const corner = html(
      'div',
      { class: 'corner' },
      this._count,
      iconButton('Zoom out', 'M3 7h10v2H3z', () => this._zoom(0.5, this._time)),
      iconButton('Zoom in', 'M7 3h2v4h4v2H9v4H7V9H3V7h4z', () => this._zoom(2, this._time)),
    );
    const head = html('div', { class: 'head' }, corner, this._ruler._element);
    this._element = html('div', { class: 'tracks' }, head, this._list._element);
    this._element.addEventListener('wheel', (event) => this._onWheel(event), { passive: false });
  }

  private _zoom(factor: number, around: number): void {
    this._view._zoom(factor, around || 0);
    this._draw();
  }

  /** A pinch, which arrives as a wheel with Control held, zooms. A sideways wheel pans. */
  private _onWheel(event: WheelEvent): void {
    const { _start: start, _length: length } = this._view;
    const { left, width } = this._ruler._element.getBoundingClientRect();
    if (event.ctrlKey) this._zoom(2 ** (-event.deltaY / 200), start + ((event.clientX - left) / width) * length);
    else if (Math.abs(event.deltaX) > Math.abs(event.deltaY)) {
      this._view._moveTo(start + (event.deltaX / width) * length);
      this._draw();
    } else return;
    event.preventDefault();
  }

  /** Shows a timer, or none. Given the same again, it only catches up with changes to it. */
  _show(timer: Timer | undefined): void {
    const outline = timer ? outlineOf(timer) : '';
    if (timer !== this._timer || outline !== this._outline) this._fill(timer, outline);
    const { _verdicts: before, _list: list } = this;
    this._verdicts = verdictsOf(timer, list._items);
    if (list._items.some((row) => before.get(row)?._text !== this._verdicts.get(row)?._text)) list._redraw();
  }

  private _fill(timer: Timer | undefined, outline: string): void {
    if (timer !== this._timer) this._list._element.scrollTop = 0;
    const rows = timer ? rowsOf(timer) : [];
    const length = timer?.iterationDuration ?? 0;
    const endless = length >= FOREVER;
    this._timer = timer;
    this._outline = outline;
    this._time = NaN;
    this._view._fit(endless ? firstPassEnd(rows) || 10_000 * globals.timeScale : length, endless);
    setText(this._count, `${rows.length.toLocaleString('en')} track${rows.length === 1 ? '' : 's'}`);
    this._list._setItems(rows);
    this._ruler._draw(labelsOf(timer));
  }

  /** Draws everything in sight anew. */
  _draw(): void {
    this._ruler._draw(labelsOf(this._timer));
    this._list._redraw();
    this._ruler._update(this._time || 0);
  }

  /** Moves the playhead, and the view with it. */
  _update(): void {
    const time = this._timer?.iterationCurrentTime ?? 0;
    if (time === this._time) return;
    this._time = time;
    if (this._view._follow(time)) this._draw();
    else this._ruler._update(time);
  }
}
