import { Hold } from '../composition/index.js';
import { isMotionReduced } from '../base/reduced-motion.js';
import { resetWarnings, numberOr } from '../base/report.js';
import { globals } from '../base/settings.js';
import { parseEase } from '../eases/parse.js';
import type { Spring } from '../eases/spring.js';
import type { EasingParam } from '../eases/types.js';
import { clamp } from '../math/number.js';
import { isElement } from '../targets/resolve.js';
import { timeOr } from '../base/options.js';
import { Area } from './area.js';
import type { Axis } from './axis.js';
import { type Plan, straight } from './paths.js';
import { DraggablePosition, positionOr } from './position.js';
import { excess, sidesOf, widen } from './range.js';
import { plainTimer, startGlide, valueOf } from './timers.js';
import type { DraggableAnimator, Sides } from './types.js';

/** A spring brings its own duration. */
const durationOf = (given: unknown, ease: EasingParam, milliseconds: number): number =>
  timeOr('duration', given, (ease as Spring)?.settlingDuration ?? milliseconds * globals.timeScale);

/** What a draggable does on its own: gliding, scrolling its container, and settling. */
export abstract class DraggableMotion extends DraggablePosition {
  /** Animates x or y: `draggable.animate[draggable.xProp](100, 300, 'outQuad')`. */
  animate = this._createAnimator();
  declare _area: Area;
  /** Runs while anything moves. The priority puts it after the timers of the glides. */
  _ticker = plainTimer({ priority: 2, onUpdate: () => this.update() });
  /** Whether `onSettle` is due once nothing glides. */
  _unsettled = false;
  private _reducedMotion = globals.defaults.reducedMotion;

  /** Follows the pointer for a frame. */
  abstract _follow(): void;

  private _createAnimator(): DraggableAnimator {
    const animator = { targets: [this.$target], animations: {} } as unknown as DraggableAnimator;
    for (const axis of this._axes) {
      animator[axis._name] = ((to?: number, duration?: number, ease: EasingParam = this.releaseEase) => {
        if (to === undefined) return axis._read();
        const goal = positionOr(axis._name, to);
        if (isFinite(goal))
          this._glide(axis, straight(axis._sync(), goal, durationOf(duration, ease, 350), parseEase(ease)));
        return animator;
      }) as DraggableAnimator[string];
    }
    return animator;
  }

  _glide(axis: Axis, plan: Plan): void {
    if (!this._moving.includes(axis)) return;
    axis._take();
    axis._destination = plan[0];
    axis._glide = startGlide(...plan);
    this.animate.animations[axis._name] = axis._glide._timer;
    this._unsettled = true;
    this._ticker.resume();
  }

  /** Scrolls until each axis's destination is no more than `slack` out of view. */
  _reveal(slack: number, duration: (axis: Axis) => number, ease: EasingParam): void {
    const { _area: area } = this;
    for (const axis of this._moving) {
      const index = axis._index;
      const distance = area._canScroll(index) && excess(axis._destination, widen(area._inView(index), slack));
      if (!distance) continue;
      const from = area._scrolled()[index];
      axis._haltScroll();
      axis._scrollGlide = startGlide(
        ...straight(from, from + distance / area._scales[index], duration(axis), parseEase(ease)),
      );
      this._ticker.resume();
    }
  }

  private _advance(axis: Axis, skip: boolean): void {
    const { _glide: glide, _scrollGlide: scroll } = axis;
    axis._delta = 0;
    if (scroll) this._area._scrollTo(axis._index, valueOf(scroll, skip));
    if (scroll?._timer.paused) axis._haltScroll();
    if (glide && !axis._isReplaced()) axis._write(valueOf(glide, skip));
    if (glide?._timer.paused || axis._isReplaced()) axis._halt();
  }

  /** Does one frame's work. The engine calls it while anything moves. */
  update(): void {
    const skip = isMotionReduced(this._reducedMotion);
    for (const axis of this._moving) this._advance(axis, skip);
    if (this.dragged) this._follow();
    else if (this._unsettled) this.computeVelocity(this.deltaX, this.deltaY);
    if (!this.dragged && (this.deltaX || this.deltaY)) this._emit(this.onUpdate);
    if (this.canScroll) this.updateScrollCoords();
    if (!this.grabbed && !this._axes.some((axis) => axis._glide)) this._settle();
    if (!this.grabbed && !this._axes.some((axis) => axis._glide ?? axis._scrollGlide)) this._ticker.pause();
  }

  private _settle(): void {
    if (!this._unsettled) return;
    this._unsettled = this.released = false;
    this._speedometer._reset();
    for (const axis of this._axes) axis._delta = 0;
    this._emit(this.onSettle);
  }

  /** Stops it where it is: its throw, its scrolling, and animations of its `x`, `y`, `progressX` and `progressY`. */
  stop(): this {
    for (const axis of this._axes) {
      axis._halt();
      axis._haltScroll();
    }
    for (const name of ['x', 'y', 'progressX', 'progressY']) new Hold()._take(this, name);
    if (!this.grabbed) this._settle();
    return this;
  }

  /** Reads the container's scroll position into `scroll`. */
  updateScrollCoords(): void {
    [this.scroll.x, this.scroll.y] = this._area._scrolled();
  }

  /** Measures the target and its container again. It does this itself on each grab and resize. */
  updateBoundingValues(): void {
    const { $target: target, $container: container } = this;
    const area = (this._area = new Area(this, this._axes, this.released || this.dragged ? this._area : undefined));
    const { innerWidth, innerHeight } = container.ownerDocument.defaultView ?? window;
    const { x, y, width, height } = container.getBoundingClientRect();
    this.containerBounds = sidesOf(area._limits);
    this.canScroll = area._canScroll(0) || area._canScroll(1);
    this.fixed = isElement(target) && getComputedStyle(target).position === 'fixed';
    this.window = [innerWidth, innerHeight];
    this.dragArea = this.useWin ? [0, 0, ...this.window] : [x, y, width, height];
    this.scrollView = this.canScroll
      ? [container.scrollWidth, container.scrollHeight]
      : [this.dragArea[2], this.dragArea[3]];
    this.updateScrollCoords();
  }

  /** The positions beyond which a drag scrolls the container. */
  get scrollBounds(): Sides {
    return sidesOf([0, 1].map((index) => widen(this._area._inView(index), this.scrollThreshold)));
  }

  /** Each edge of the target at position 0, less the same edge of its unscrolled container. */
  get targetBounds(): Sides {
    return sidesOf(this._area._edges);
  }

  /** Gets ready for a move into view, and gives its gap. */
  private _prepare(gap: unknown): number {
    resetWarnings();
    this.updateBoundingValues();
    for (const axis of this._moving) if (!axis._glide) axis._destination = axis._sync();
    return numberOr('gap', gap, 0);
  }

  /** Scrolls the container until the target is within `scrollThreshold`, less `gap`, of its visible area. */
  scrollInView(duration?: number, gap?: number, ease: EasingParam = 'inOutQuad'): this {
    this._reveal(this.scrollThreshold - this._prepare(gap), () => durationOf(duration, ease, 350), ease);
    return this;
  }

  /** Moves the target until it is `gap` inside the visible area of its container. */
  animateInView(duration?: number, gap?: number, ease: EasingParam = 'inOutQuad'): this {
    const inset = this._prepare(gap);
    for (const axis of this._moving) {
      const goal = clamp(axis._destination, ...widen(this._area._inView(axis._index), -inset));
      if (goal !== axis._destination) this.animate[axis._name](goal, duration, ease);
    }
    return this;
  }
}
