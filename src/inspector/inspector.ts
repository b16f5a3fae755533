import { resetWarnings, warn } from '../base/report.js';
import { context, globals } from '../base/settings.js';
import { adoptStyles, optionalElement, resizeObserverFor } from '../targets/elements.js';
import type { DOMTarget, DOMTargetSelector } from '../targets/types.js';
import { Timeline } from '../timeline/timeline.js';
import { Timer } from '../timer/timer.js';
import { runningTimers } from '../reader/index.js';
import { html } from './dom.js';
import { Highlight } from './highlight.js';
import { Monitor } from './monitor.js';
import { Roster } from './roster.js';
import { STYLES } from './styles.js';
import { Toolbar } from './toolbar.js';
import { Tracks } from './tracks.js';

/** The parameters of `createInspector`. */
export interface InspectorParams {
  /** The element that the panel fills. @defaultValue none: it floats at the bottom of the window */
  container?: DOMTargetSelector;
  /** What it shows first. @defaultValue the first timeline that is playing, or else the first of anything */
  timer?: Timer;
  /** Its colours. @defaultValue 'auto', which follows the system */
  theme?: 'auto' | 'light' | 'dark';
}

/** Milliseconds between readings, and between looks for timers that have started or ended. */
const REFRESH_INTERVAL = 250;

/** A panel that lists live animations, draws the tracks of one, and controls it. */
export class Inspector {
  /** The panel. What is in it is in a shadow root. */
  element: HTMLElement = document.createElement('kit-inspector');
  private _selected: Timer | undefined = undefined;
  private _highlight = new Highlight();
  private _roster = new Roster(this._highlight, (timer) => this._select(timer));
  private _tracks = new Tracks(this._highlight);
  private _toolbar = new Toolbar(() => this.element.toggleAttribute('collapsed'));
  private _resizes?: ResizeObserver;
  private _monitor: Monitor;
  /** The pending frame request; 0 once reverted. The panel has frames of its own, as the engine may be paused. */
  private _request: number;

  constructor({ container, timer, theme = 'auto' }: InspectorParams = {}) {
    resetWarnings();
    if (theme === 'light' || theme === 'dark') this.element.setAttribute('theme', theme);
    else if (theme !== 'auto') warn('theme', theme);
    this._mount(optionalElement('container', container));
    this._monitor = new Monitor({ interval: REFRESH_INTERVAL * globals.timeScale, onUpdate: () => this._refresh() });
    this._request = requestAnimationFrame(this._onFrame);
    if (timer != null) this.inspect(timer);
    this._refresh();
    context._scope?.register(this);
  }

  private _mount(container: DOMTarget | undefined): void {
    const { element, _tracks: tracks } = this;
    const body = html('div', { class: 'body' }, this._roster._list._element, tracks._element);
    const root = element.attachShadow({ mode: 'open' });
    root.append(html('section', { 'aria-label': 'Animation inspector' }, this._toolbar._element, body));
    element.toggleAttribute('floating', !container);
    (container ?? document.body ?? document.documentElement).append(element);
    adoptStyles(root, STYLES);
    this._resizes = resizeObserverFor(tracks._element, () => tracks._draw());
    this._resizes.observe(tracks._element);
  }

  private _onFrame = (): void => {
    this._request = requestAnimationFrame(this._onFrame);
    // An empty panel does not wait for the next refresh.
    if (!this._selected && runningTimers().length) this._refresh();
    else this._update();
  };

  /** Shows what changes from frame to frame. */
  private _update(): void {
    this._highlight._update();
    this._toolbar._update(this._selected);
    this._tracks._update();
    this._roster._update();
  }

  /** Catches up with what has started, ended or been added to. */
  private _refresh(): void {
    this._toolbar._report(this._monitor);
    this._select(this._selected);
    if (this._selected) return;
    const timers = this._roster._list._items;
    if (timers.length) this._select(timers.find((timer) => timer instanceof Timeline) ?? timers[0]);
  }

  private _select(timer: Timer | undefined): void {
    this._selected = timer;
    this.element.toggleAttribute('empty', !timer);
    this._roster._refresh(timer);
    this._tracks._show(timer);
    this._update();
  }

  /** The timer whose tracks are shown. */
  get selected(): Timer | undefined {
    return this._selected;
  }

  /** Shows a timer, playing or not, and keeps it in the list. */
  inspect(timer: Timer): this {
    resetWarnings();
    if (!(timer instanceof Timer)) warn('timer', timer);
    else if (this._request) {
      this._roster._pinned.add(timer);
      this._select(timer);
    }
    return this;
  }

  /** Removes the panel and lets go of every timer. They stay as they are: paused or playing, at their speed. */
  revert(): this {
    cancelAnimationFrame(this._request);
    this._request = 0;
    this._monitor.revert();
    this._resizes?.disconnect();
    this._highlight._show(undefined);
    this._select(undefined);
    this._roster._clear();
    this.element.remove();
    return this;
  }
}

/**
 * Opens a panel that lists live animations, draws their tracks, and scrubs, steps and slows them.
 * @example createInspector({ theme: 'dark' });
 */
export const createInspector = (parameters?: InspectorParams): Inspector => new Inspector(parameters);
